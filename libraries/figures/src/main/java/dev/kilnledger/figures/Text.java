package dev.kilnledger.figures;

/** Words in Chinese and in English. */
public record Text(String zh, String en) {
  /** Words that are the same in both, such as a name that a user typed. */
  public static Text of(String both) {
    return new Text(both, both);
  }
}
