package dev.kilnledger.ledger.words;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a label, or all the labels around a cell, say of a value. An empty text says nothing.
 *
 * @param category fuel, material, power, heat, product or mobile
 * @param name of the fuel, material or the like, as typed
 * @param field a meaning of the vocabulary's group {@code field}
 */
public record Clue(
    String place,
    @Nullable Period period,
    String category,
    String name,
    String field,
    String unit,
    Set<Mark> marks) {
  public static final Clue NONE = new Clue("", null, "", "", "", "", Set.of());

  /** Why a value may not count on its own. */
  public enum Mark {
    /** A sum or a mean of others. */
    SUM,
    /** Beside SUM: a mean, which its parts do not add up to. */
    MEAN,
    /** Beside SUM: the sum so far. */
    RUNNING,
    /** 本月: of one month, which something else must name. */
    THIS_MONTH,
    /** A part of the row above: 其中. */
    PART,
    /** Beside SUM: the reading of a main meter, such as 总表. */
    MAIN_METER,
    /** A mass without its moisture: 干重. */
    DRY,
    /** Taken off its month: a return to store. */
    RETURN,
    /** A price, a plan or the like. */
    IGNORED
  }

  public boolean is(Mark mark) {
    return !marks.isEmpty() && marks.contains(mark);
  }

  public Clue marked(Mark mark) {
    return NONE.withMarks(Set.of(mark)).over(this);
  }

  /** With the marks of a word of the vocabulary's group {@code sum}. */
  public Clue summed(String meaning) {
    return marked(Mark.SUM)
        .marked(
            switch (meaning) {
              case "mean" -> Mark.MEAN;
              case "running" -> Mark.RUNNING;
              default -> Mark.SUM;
            });
  }

  public Clue without(Mark... dropped) {
    var kept = marks.stream().filter(mark -> !Arrays.asList(dropped).contains(mark));
    return withMarks(kept.collect(Collectors.toUnmodifiableSet()));
  }

  public Clue withMarks(Set<Mark> others) {
    return new Clue(place, period, category, name, field, unit, others);
  }

  public Clue at(String other) {
    return new Clue(other, period, category, name, field, unit, marks);
  }

  public Clue in(@Nullable Period other) {
    return new Clue(place, other, category, name, field, unit, marks);
  }

  public Clue ofCategory(String other) {
    return new Clue(place, period, other, name, field, unit, marks);
  }

  public Clue named(String other) {
    return new Clue(place, period, category, other, field, unit, marks);
  }

  public Clue ofField(String other) {
    return new Clue(place, period, category, name, other, unit, marks);
  }

  public Clue inUnit(String other) {
    return other.equals(unit) ? this : new Clue(place, period, category, name, field, other, marks);
  }

  /** This, with what it leaves open taken from a wider label. */
  public Clue over(Clue wider) {
    return new Clue(
        either(place, wider.place),
        period == null ? wider.period : wider.period == null ? period : period.within(wider.period),
        either(category, wider.category),
        either(name, wider.name),
        Fields.both(field, wider.field),
        either(unit, wider.unit),
        marks.isEmpty() || wider.marks.isEmpty()
            ? (marks.isEmpty() ? wider.marks : marks)
            : Stream.concat(marks.stream(), wider.marks.stream())
                .collect(Collectors.toUnmodifiableSet()));
  }

  private static String either(String own, String wider) {
    return own.isEmpty() ? wider : own;
  }
}
