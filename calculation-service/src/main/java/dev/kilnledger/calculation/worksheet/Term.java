package dev.kilnledger.calculation.worksheet;

import dev.kilnledger.figures.Text;

/** What a kind of figure is called: the last step of its stable name, its label and its subject. */
public record Term(String key, Text label, Topic topic) {
  public Term(String key, String zh, String en, Topic topic) {
    this(key, new Text(zh, en), topic);
  }

  /** The same figure as a form prints it. */
  public Term printed() {
    return new Term(key, new Text(label.zh() + "（填报值）", label.en() + ", as reported"), Topic.FORM);
  }
}
