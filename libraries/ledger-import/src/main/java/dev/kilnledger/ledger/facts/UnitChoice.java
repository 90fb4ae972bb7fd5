package dev.kilnledger.ledger.facts;

import dev.kilnledger.figures.Dimension;
import dev.kilnledger.figures.Measure;
import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.shape.SchemaPart;
import dev.kilnledger.ledger.tables.LabelledCell;
import dev.kilnledger.ledger.tables.Numbers;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.RecentAnswers;
import dev.kilnledger.ledger.words.Units;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Picks a value's unit from those that stand around it. None is ever assumed. */
final class UnitChoice {
  private static final RecentAnswers<Optional<Measure>> MEASURES =
      new RecentAnswers<>(unit -> Measure.parse(Units.bare(unit)));

  private final Notes notes;
  private final Set<String> inCalories = new HashSet<>();

  private final Map<Integer, Chosen> lastInColumn = new HashMap<>();

  /** All that decides on a unit. Down a column it seldom changes. */
  private record Surroundings(
      String typed,
      List<String> units,
      List<String> tableUnits,
      String label,
      String field,
      SchemaPart part,
      boolean gas) {}

  private record Chosen(Surroundings among, String unit) {}

  UnitChoice(Notes notes) {
    this.notes = notes;
  }

  /** Empty after a fault. A number without a unit gets an empty text. */
  Optional<String> of(
      LabelledCell seen,
      Numbers.Stated number,
      String field,
      SchemaPart part,
      String name,
      boolean gas) {
    if (!part.isQuantity()) {
      return plain(seen, number, field, name);
    }
    var alike =
        new Surroundings(
            number.unit(), seen.units(), seen.tableUnits(), seen.clue().field(), field, part, gas);
    var above = lastInColumn.get(seen.ref().column());
    if (above != null && above.among().equals(alike)) {
      return Optional.of(above.unit());
    }
    var unit = choose(seen, number, field, part, name, gas);
    // A fault is noted for each cell, and calories are pointed out for each name.
    if (unit.isPresent() && !field.equals("ncv")) {
      lastInColumn.put(seen.ref().column(), new Chosen(alike, unit.get()));
    }
    return unit;
  }

  private Optional<String> choose(
      LabelledCell seen,
      Numbers.Stated number,
      String field,
      SchemaPart part,
      String name,
      boolean gas) {
    var usual = part.units();
    if (field.equals("ncv") && isInCalories(seen, number, usual)) {
      var unit = gas ? "kcal/Nm3" : "kcal/kg";
      if (inCalories.add(name)) {
        notes.flag(seen.ref(), ImportFinding.CALORIES_PER_UNIT, name, unit);
      }
      return Optional.of(unit);
    }
    if (!number.unit().isEmpty() && !fits(number.unit(), usual)) {
      return refuse(seen, ImportError.WRONG_UNIT, number.unit(), name, usual);
    }
    var stated =
        Stream.concat(Stream.of(number.unit()), seen.units().stream())
            .filter(unit -> !unit.isEmpty() && !unit.contains(Units.OR))
            .toList();
    var fitting = stated.stream().filter(unit -> fits(unit, usual)).toList();
    boolean amount = Fields.isAmount(seen.clue().field());
    if (amount && fitting.size() < stated.size()) {
      var wrong = stated.stream().filter(unit -> !fits(unit, usual)).findFirst().orElseThrow();
      return refuse(seen, ImportError.WRONG_UNIT, wrong, name, usual);
    }
    if (fitting.isEmpty()) {
      fitting = offered(seen, usual, gas);
    }
    if (fitting.isEmpty()) {
      return refuse(seen, ImportError.NO_UNIT, name, usual);
    }
    if (fitting.stream().map(MEASURES::of).distinct().count() > 1) {
      return refuse(seen, ImportError.TWO_UNITS, fitting);
    }
    var unit = fitting.get(0);
    return Optional.of(Measure.parse(unit).isPresent() ? unit : Units.bare(unit));
  }

  /** The trade says 大卡 for kcal/kg, and of a gas for kcal/Nm³. */
  private boolean isInCalories(LabelledCell seen, Numbers.Stated number, List<String> usual) {
    var stated = Stream.concat(Stream.of(number.unit()), seen.units().stream()).toList();
    return stated.stream().noneMatch(unit -> fits(unit, usual))
        && stated.stream()
            .flatMap(unit -> MEASURES.of(unit).stream())
            .anyMatch(unit -> unit.unit().symbol().equals("kcal"));
  }

  /** From the units that a title or a heading lists for all its rows. */
  private List<String> offered(LabelledCell seen, List<String> usual, boolean gas) {
    var listed =
        seen.units().stream()
            .filter(unit -> unit.contains(Units.OR))
            .flatMap(unit -> Arrays.stream(unit.split(Units.OR, -1)))
            .toList();
    var fitting =
        (listed.isEmpty() ? seen.tableUnits() : listed)
            .stream().filter(unit -> fits(unit, usual)).toList();
    return fitting.stream()
        .filter(unit -> MEASURES.of(unit).orElseThrow().unit().symbol().contains("m3") == gas)
        .toList();
  }

  private Optional<String> plain(
      LabelledCell seen, Numbers.Stated number, String field, String name) {
    var sign = field.endsWith("Percent") ? "%" : field.endsWith("Celsius") ? "℃" : "";
    if (!number.unit().isEmpty() && !number.unit().equals(sign)) {
      return refuse(seen, ImportError.WRONG_UNIT, number.unit(), name, sign);
    }
    boolean signed =
        !number.unit().isEmpty()
            || Stream.concat(seen.units().stream(), seen.tableUnits().stream())
                .anyMatch(unit -> Units.of(unit).equals("%"));
    if (sign.equals("%")
        && !signed
        && number.value().signum() > 0
        && number.value().compareTo(BigDecimal.ONE) <= 0) {
      notes.flag(seen.ref(), ImportFinding.PERCENT_WITHOUT_SIGN, number.value());
    }
    return Optional.of("");
  }

  boolean measures(LabelledCell seen, Dimension dimension) {
    return seen.units().stream()
        .flatMap(unit -> MEASURES.of(unit).stream())
        .anyMatch(unit -> unit.dimension() == dimension);
  }

  private boolean fits(String unit, List<String> usual) {
    var dimension = MEASURES.of(unit).map(Measure::dimension);
    return dimension.isPresent()
        && usual.stream()
            .anyMatch(other -> MEASURES.of(other).map(Measure::dimension).equals(dimension));
  }

  private Optional<String> refuse(LabelledCell seen, ImportError error, Object... arguments) {
    notes.refuse(seen.ref(), error, arguments);
    return Optional.empty();
  }
}
