package dev.kilnledger.ledger.facts;

import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.notes.SkipNote;
import dev.kilnledger.ledger.shape.StatedAmount;
import dev.kilnledger.ledger.tables.LabelledCell;
import dev.kilnledger.ledger.words.Clue;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Period;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A value whose meaning is settled.
 *
 * @param name the subject as the ledger writes it
 * @param field within the subject's entry in the activity data
 * @param unit empty for a plain number, and for yes and no, which are 1 and 0
 */
record Fact(
    String place,
    ValueSubject subject,
    String name,
    String field,
    BigDecimal value,
    String unit,
    String part,
    LabelledCell seen,
    boolean isAmount) {
  Fact(
      String place,
      ValueSubject subject,
      String name,
      String field,
      BigDecimal value,
      String unit,
      String part,
      LabelledCell seen) {
    this(place, subject, name, field, value, unit, part, seen, isAmount(subject, field, unit));
  }

  Ref ref() {
    return seen.ref();
  }

  Period period() {
    return seen.period();
  }

  /** 0 for the year. */
  int month() {
    return period().isMonth() ? period().from() : 0;
  }

  /** The same for the values of one table. */
  List<String> table() {
    return List.of(ref().sheet(), seen.heading().table());
  }

  /** Its line and its part. */
  String user() {
    return (part.isEmpty() ? place : place + " " + part).strip();
  }

  boolean isSum() {
    return seen.clue().is(Clue.Mark.SUM);
  }

  private static boolean isAmount(ValueSubject subject, String field, String unit) {
    return Fields.isAmount(field)
        || field.equals("amount")
        || field.endsWith("/mass")
        || (subject.is(ValueSubject.Kind.POWER) && !unit.isEmpty());
  }

  boolean isBatchMass() {
    return field.equals(Fields.BATCH_MASS);
  }

  /** An amount that was used or made, as opposed to anything that a test report states. */
  boolean counts() {
    return isAmount() && !isBatchMass();
  }

  Fact at(String other) {
    return new Fact(other, subject, name, field, value, unit, part, seen);
  }

  Fact as(String other) {
    return new Fact(place, subject, name, other, value, unit, part, seen);
  }

  Fact in(Period other) {
    return new Fact(place, subject, name, field, value, unit, part, seen.in(other));
  }

  Fact holding(BigDecimal other, String otherUnit) {
    return new Fact(place, subject, name, field, other, otherUnit, part, seen);
  }

  Fact ofPart(String other) {
    return new Fact(place, subject, name, field, value, unit, other, seen);
  }

  Fact flag(ValueSubject of, String flag, boolean so) {
    return new Fact(place, of, name, flag, so ? BigDecimal.ONE : BigDecimal.ZERO, "", part, seen);
  }

  /** Its value in another's unit, if the two measure the same and the result ends in decimal. */
  Optional<BigDecimal> inUnitOf(Fact other) {
    return unit.equals(other.unit)
        ? Optional.of(value)
        : new StatedAmount(value, unit).in(other.unit);
  }

  boolean equalsInValue(Fact other) {
    return inUnitOf(other).filter(same -> same.compareTo(other.value) == 0).isPresent();
  }

  /** Notes that its cell is not taken. */
  void skip(SkipNote reason, Notes notes) {
    notes.skip(ref(), reason, seen.cell().text());
  }

  static List<Fact> where(List<Fact> facts, Predicate<Fact> test) {
    return facts.stream().filter(test).toList();
  }

  /** What these have amounts of. */
  static Set<ValueSubject> counted(List<Fact> facts) {
    return facts.stream().filter(Fact::counts).map(Fact::subject).collect(Collectors.toSet());
  }

  /** In the order in which the keys first occur. */
  static <K> Map<K, List<Fact>> by(Collection<Fact> facts, Function<Fact, K> key) {
    var groups = new LinkedHashMap<K, List<Fact>>();
    K last = null;
    List<Fact> group = List.of();
    for (var fact : facts) {
      var own = key.apply(fact);
      if (!Objects.equals(own, last)) {
        last = own;
        group = groups.computeIfAbsent(own, first -> new ArrayList<>());
      }
      group.add(fact);
    }
    return groups;
  }
}
