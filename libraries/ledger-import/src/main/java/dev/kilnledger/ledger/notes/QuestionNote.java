package dev.kilnledger.ledger.notes;

import dev.kilnledger.contracts.Code;
import java.util.Arrays;
import java.util.List;

/**
 * What an import asks, where no rule can know. A question lists its answers, the suggested one
 * first, unless they depend on the file.
 */
public enum QuestionNote implements Code {
  WHAT_ITEM(Scope.SERIES, false),
  RAW_MATERIALS(Scope.SERIES, false, ChoiceNote.MATERIAL, ChoiceNote.LEFT_OUT),
  NOT_COUNTED_SERIES(Scope.SERIES, false, ChoiceNote.LEFT_OUT, ChoiceNote.MATERIAL),
  WHICH_UNIT(Scope.SERIES, false),
  UNKNOWN_HEADINGS(Scope.SERIES, false, ChoiceNote.AS_FOUND, ChoiceNote.LEFT_OUT),
  RUNNING_TOTALS(Scope.SERIES, false),
  ONLY_RISES(Scope.SERIES, true),
  METER_INDEXES(Scope.SERIES, false, ChoiceNote.INDEXES, ChoiceNote.LEFT_OUT),
  MINUS_SIGNS(Scope.SERIES, false, ChoiceNote.NEGATED, ChoiceNote.AS_WRITTEN),
  OTHER_HEAT_BASIS(Scope.SERIES, false, ChoiceNote.LEFT_OUT, ChoiceNote.AS_NET),
  HEAT_BASIS_IN_TITLE(Scope.SERIES, true, ChoiceNote.LEFT_OUT, ChoiceNote.AS_NET),
  READ_ON_THE_FIRST(Scope.LAYOUT, true, ChoiceNote.MONTH_BEFORE, ChoiceNote.MONTH_OF_DATE),
  UTC_STAMPS(Scope.LAYOUT, true, ChoiceNote.CHINA_TIME, ChoiceNote.AS_WRITTEN),
  RAISED_DIGITS(Scope.LAYOUT, true, ChoiceNote.FOOTNOTE, ChoiceNote.AS_WRITTEN),
  SUM_OF_OTHERS(Scope.LAYOUT, true),
  NEGATIVE_AMOUNTS(Scope.LAYOUT, false, ChoiceNote.TAKEN_OFF, ChoiceNote.LEFT_OUT),
  VOID_ROWS(Scope.LAYOUT, false, ChoiceNote.LEFT_OUT, ChoiceNote.ALL),
  NO_AMOUNT_FOUND(Scope.LAYOUT, false, ChoiceNote.LEFT_OUT),
  NO_TABLE_FOUND(Scope.LAYOUT, false, ChoiceNote.LEFT_OUT),
  REPEATED_AMOUNTS(Scope.LAYOUT, false),
  PLANT_WIDE_AMOUNT(Scope.LAYOUT, false),
  POWER_ORIGIN(Scope.LAYOUT, false, ChoiceNote.FROM_THE_GRID, ChoiceNote.LEFT_OUT),
  GLASS_OUTPUT(Scope.LAYOUT, false),
  UNWEIGHTED_TESTS(Scope.LAYOUT, false, ChoiceNote.MEAN, ChoiceNote.LEFT_OUT),
  SPAN_OF_MONTHS(Scope.LAYOUT, false, ChoiceNote.LAST_MONTH, ChoiceNote.LEFT_OUT),
  OTHER_YEARS(Scope.LAYOUT, false, ChoiceNote.LEFT_OUT),
  WHICH_LINE(Scope.LAYOUT, false),
  DECIMAL_COMMAS(Scope.LAYOUT, false),
  SPLIT_NUMBERS(Scope.FILE, true, ChoiceNote.ONE_NUMBER, ChoiceNote.AS_WRITTEN),
  OVERLAPPING_PERIODS(Scope.FILE, true, ChoiceNote.ALL, ChoiceNote.FIRST),
  PART_OF_A_MONTH(Scope.FILE, true),
  UNREADABLE_CELLS(Scope.FILE, false, ChoiceNote.LEFT_OUT),
  NOTHING_READ(Scope.FILE, false, ChoiceNote.LEFT_OUT);

  /** How long an answer holds. */
  public enum Scope {
    /** It becomes the meaning of some series, and is remembered as that. */
    SERIES,
    /** It holds for the plant's later files. */
    LAYOUT,
    /** It is about this file's own values, and leaves a warning. */
    FILE
  }

  private final Scope scope;
  private final boolean refuses;

  @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
  private final List<Choice> choices;

  QuestionNote(Scope scope, boolean refuses, ChoiceNote... choices) {
    this.scope = scope;
    this.refuses = refuses;
    this.choices = Choice.among(choices);
  }

  public List<Choice> choices() {
    return choices;
  }

  public Scope scope() {
    return scope;
  }

  /**
   * Whether it is refused as an open question. The others have an error or a warning of their own.
   */
  boolean refuses() {
    return refuses;
  }

  /** Whether a question with this id is answered for later files too. */
  public static boolean isRemembered(String id) {
    return Arrays.stream(values())
        .anyMatch(note -> note.scope == Scope.LAYOUT && id.split(":", 2)[0].equals(note.code()));
  }
}
