package dev.kilnledger.calculation.sources.grid;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.calculation.sources.Plausibility;
import dev.kilnledger.calculation.sources.Terms;
import dev.kilnledger.calculation.worksheet.ActivityError;
import dev.kilnledger.calculation.worksheet.ActivityFinding;
import dev.kilnledger.calculation.worksheet.Factors;
import dev.kilnledger.calculation.worksheet.Obtained;
import dev.kilnledger.calculation.worksheet.Topic;
import dev.kilnledger.calculation.worksheet.Worksheet;
import dev.kilnledger.figures.Dimension;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Measure;
import dev.kilnledger.figures.Unit;
import dev.kilnledger.messages.factors.FactorKeys;
import dev.kilnledger.messages.results.GridFactorUsed;
import dev.kilnledger.reading.Limits;
import dev.kilnledger.reading.Nearest;
import dev.kilnledger.reading.Quantity;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The grid factor of one calculation. A published one is looked up only if there is power to count.
 */
public final class GridFactor {
  private static final Unit UNIT = Dimension.CO2_PER_ELECTRICITY.unit();
  private static final String POINTER = "/gridFactor";

  /** In tCO2/MWh: fifty times what the worst coal plant gives. */
  private static final String HIGHEST = "50";

  private final Worksheet sheet;
  private final Supplier<Optional<Factors.Row>> published;
  private @Nullable Figure figure;
  private @Nullable GridFactorUsed used;

  /** Where the request chooses none, {@code published} gives the method's, or notes a fault. */
  public GridFactor(GridChoice choice, Worksheet sheet, Supplier<Optional<Factors.Row>> published) {
    this.sheet = sheet;
    this.published = published;
    if (choice.gridFactor() != null) {
      if (choice.gridFactorRow() != null) {
        sheet.refuse(
            ActivityError.GIVEN_TWICE.at("/gridFactorRow", List.of("gridFactor", "gridFactorRow")));
      }
      state(choice.gridFactor());
    } else if (choice.gridFactorRow() != null) {
      take(named(choice.gridFactorRow()));
    }
  }

  /** Formula: power × the grid factor. With no power, no factor is needed. */
  public Figure emissions(Figure power) {
    if (figure == null && power.value().isZero()) {
      return power.times(Figure.zero(UNIT));
    }
    return power.times(figure != null ? figure : take(published.get()));
  }

  /** The factor so far: after the last call of {@link #emissions}, the one of the result. */
  public Optional<GridFactorUsed> used() {
    return Optional.ofNullable(used);
  }

  private Optional<Factors.Row> named(String key) {
    var row = rows().stream().filter(found -> found.row().key().equals(key)).findFirst();
    if (row.isEmpty()) {
      sheet.refuse(
          ActivityError.UNKNOWN_GRID_FACTOR.at(
              "/gridFactorRow",
              key,
              Nearest.to(key, rows().stream().map(found -> found.row().key()).toList())));
    }
    return row;
  }

  private Figure take(Optional<Factors.Row> row) {
    var value =
        row.flatMap(found -> sheet.leaves().factor(found.row().key()))
            .orElseGet(() -> Figure.zero(UNIT));
    row.ifPresent(found -> used = describe(value, "factor-set", found));
    figure = sheet.top().parameter(Terms.GRID_FACTOR, value, Obtained.DEFAULT);
    return figure;
  }

  private void state(Quantity stated) {
    var value = Plausibility.atMost(stated, HIGHEST, "tCO2/MWh", sheet);
    var target = value.value().shortened(Limits.DIGITS_AFTER_POINT);
    var listed = rows().stream().filter(found -> valueOf(found).compareTo(target) == 0).findFirst();
    if (listed.isEmpty()) {
      flagUnlisted(value, target);
    }
    used = describe(value, "request", listed.orElse(null));
    figure = sheet.top().parameter(Terms.GRID_FACTOR, value, Obtained.DEFAULT);
  }

  /** The nearest published factor is one with the same digits in another order, if there is one. */
  private void flagUnlisted(Figure value, BigDecimal target) {
    Comparator<Factors.Row> bySlip =
        Comparator.comparing(
            found ->
                !digits(valueOf(found)).equals(digits(target))
                    && !isSwapped(valueOf(found), target));
    rows().stream()
        .min(bySlip.thenComparing(found -> valueOf(found).subtract(target).abs()))
        .ifPresent(
            nearest ->
                sheet.flag(
                    ActivityFinding.UNLISTED_GRID_FACTOR,
                    Topic.POWER_AND_HEAT_DATA,
                    POINTER,
                    target,
                    valueOf(nearest),
                    nearest.row().label(),
                    nearest.row().source()));
    rows().stream()
        .filter(found -> found.row().key().startsWith(FactorKeys.GRID_PREFIX + "national/"))
        .max(Comparator.comparing(found -> found.row().key()))
        .flatMap(found -> sheet.leaves().factor(found.row().key()))
        .ifPresent(
            usual -> Plausibility.compare(value, usual, Topic.POWER_AND_HEAT_DATA, POINTER, sheet));
  }

  private static List<Integer> digits(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString().chars().sorted().boxed().toList();
  }

  /** Two digits taken for each other throughout, as 0.5633 for 0.5366. */
  private static boolean isSwapped(BigDecimal one, BigDecimal other) {
    var a = one.toPlainString();
    var b = other.toPlainString();
    var differing =
        IntStream.range(0, Math.min(a.length(), b.length()))
            .filter(i -> a.charAt(i) != b.charAt(i))
            .boxed()
            .toList();
    return a.length() == b.length()
        && differing.size() > 2
        && differing.stream().flatMap(i -> Stream.of(a.charAt(i), b.charAt(i))).distinct().count()
            == 2;
  }

  private List<Factors.Row> rows() {
    return sheet.factors().startingWith(FactorKeys.GRID_PREFIX);
  }

  private static BigDecimal valueOf(Factors.Row found) {
    var value = requireNonNullElse(found.row().value(), BigDecimal.ZERO);
    var size =
        Measure.parse(requireNonNullElse(found.row().unit(), ""))
            .map(Measure::size)
            .orElse(Fraction.ONE);
    return size.equals(Fraction.ONE)
        ? value
        : Fraction.of(value).times(size).shortened(Limits.DIGITS_AFTER_POINT);
  }

  private static GridFactorUsed describe(Figure value, String origin, Factors.@Nullable Row found) {
    var exact = value.value().shortened(Limits.DIGITS_AFTER_POINT);
    return found == null
        ? new GridFactorUsed(exact, UNIT.symbol(), origin, null, null, null, false)
        : new GridFactorUsed(
            exact,
            UNIT.symbol(),
            origin,
            found.factorSet(),
            found.row().key(),
            found.row().source(),
            false);
  }
}
