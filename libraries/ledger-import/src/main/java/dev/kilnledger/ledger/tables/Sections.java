package dev.kilnledger.ledger.tables;

import dev.kilnledger.binding.Typed;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.notes.SkipNote;
import dev.kilnledger.ledger.words.Clue;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Labels;
import dev.kilnledger.ledger.words.Period;
import dev.kilnledger.ledger.words.Places;
import dev.kilnledger.ledger.words.Qualifiers;
import dev.kilnledger.ledger.words.UncountedLabels;
import dev.kilnledger.ledger.words.Vocabulary;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the titles and the current section, such as a line, a month or 一、燃料, add to a value. */
final class Sections {
  private static final String LABEL = "^(?:(?:生产线|产线|设施)(?:名称)?|(?:统计|报告)?(?:期间|月份|年度|周期))[:：]\\s*";

  private final Labels labels;
  private final Notes notes;
  private final Clue ofTitles;
  private Clue context;

  Sections(Clue ofTitles, Labels labels, Notes notes) {
    this.labels = labels;
    this.notes = notes;
    this.ofTitles = ofTitles;
    context = ofTitles;
  }

  /** The unit that the section or a title states in brackets, or nothing. */
  String unit() {
    return context.unit();
  }

  /** Reads a row with one text. Says whether it begins another line. */
  boolean begin(Ref ref, String typed, boolean amongPlaces) {
    var text = typed.replaceFirst(LABEL, "");
    var said = labels.parse(text);
    if (!said.place().isEmpty()
        && text.startsWith(said.place())
        && said.period() == null
        && !labels.isKnown(said.name())) {
      said = said.named("");
    }
    if (said.place().isEmpty() && said.name().length() <= 12 && labels.isPlace(said.name())) {
      said = said.at(said.name()).named("");
    } else if (amongPlaces && !said.place().isEmpty()) {
      said = Clue.NONE.at(Vocabulary.is("whole", typed) ? Places.WHOLE : text);
    }
    if (text.matches("合 ?计|总 ?计|汇 ?总")
        && !amongPlaces
        && !context.place().equals(ofTitles.place())) {
      // After the sections of the lines comes one of their sums.
      context = ofTitles.marked(Clue.Mark.SUM);
      return true;
    }
    if (said.name().isEmpty() || labels.isKnown(said.name())) {
      var category = Vocabulary.meaning("category", said.name());
      enter(category.isEmpty() ? said : said.ofCategory(category).named(""));
      return !said.place().isEmpty();
    }
    if (said.is(Clue.Mark.IGNORED)
        && typed.length() <= 12
        && UncountedLabels.isOtherCase(typed)
        && !typed.matches(".*[:：].*")) {
      notes.flag(ref, ImportFinding.PLAN_LEFT_OUT, typed);
      context = context.marked(Clue.Mark.IGNORED);
      return false;
    }
    if (said.is(Clue.Mark.IGNORED) && typed.length() <= 12) {
      notes.flag(ref, ImportFinding.DOUBTFUL_SECTION, typed);
    }
    if (Labels.isNumbered(Typed.narrow(typed)) || context.is(Clue.Mark.IGNORED)) {
      enter(Clue.NONE);
    }
    notes.skip(ref, SkipNote.NOTE, typed);
    return false;
  }

  private void enter(Clue section) {
    var period = section.period();
    var before = context.period();
    if (period != null && before != null && period.year() == 0) {
      period = new Period(before.year(), period.from(), period.to(), period.day());
    }
    context =
        new Clue(
                section.place().isEmpty() ? context.place() : section.place(),
                period == null ? before : period,
                section.category(),
                section.name(),
                section.field().isEmpty() ? ofTitles.field() : section.field(),
                section.unit(),
                section.is(Clue.Mark.RUNNING) || section.is(Clue.Mark.THIS_MONTH)
                    ? section.marks()
                    : ofTitles.marks())
            .over(
                section.category().isEmpty() && section.name().isEmpty()
                    ? ofTitles.in(null).ofField("")
                    : Clue.NONE);
  }

  /** A value's labels, with what they leave open. */
  Clue around(Clue own) {
    boolean open =
        own.field().isEmpty()
            || (own.field().equals(Fields.VALUE) && Fields.isAmount(context.field()));
    var clue = own.over(open ? context : context.ofField(""));
    if (labels.isKnown(context.name())
        && !labels.isKnown(own.name())
        && Qualifiers.isUser(own.name())) {
      clue = clue.named(context.name() + "(" + own.name() + ")");
    }
    // In a month's report, 全年 is the year so far.
    boolean soFar = Period.YEAR.equals(own.period()) && isMonth(context.period());
    return soFar || clue.is(Clue.Mark.RUNNING) ? running(clue) : clue;
  }

  /** A running total is the sum from January on. Beside days it may also start each month anew. */
  private static Clue running(Clue clue) {
    var period = clue.period();
    if (period != null && (period.day() > 0 || clue.is(Clue.Mark.THIS_MONTH))) {
      return clue.withMarks(
          Set.of(Clue.Mark.SUM, period.day() > 0 ? Clue.Mark.MEAN : Clue.Mark.THIS_MONTH));
    }
    return clue.summed("running")
        .in(period == null ? null : new Period(period.year(), 1, period.to(), 0));
  }

  private static boolean isMonth(@Nullable Period period) {
    return period != null && period.isMonth();
  }
}
