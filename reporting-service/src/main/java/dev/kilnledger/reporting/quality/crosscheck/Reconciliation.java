package dev.kilnledger.reporting.quality.crosscheck;

import dev.kilnledger.binding.Quantity;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.reporting.quality.crosscheck.CrossCheckTable.CrossCheckRow;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets a second source against a subject that it fits. */
final class Reconciliation {
  /** No standard gives a tolerance. This one, 1 % of the second source, is the suite's own. */
  private static final Fraction TOLERANCE = Fraction.of(1, 100);

  private static final int PLACES = 6;

  private record Balance(Fraction second, Fraction counted, Fraction excluded) {
    Fraction difference() {
      return second.minus(counted).minus(excluded);
    }

    Balance plus(Balance other) {
      return new Balance(
          second.plus(other.second), counted.plus(other.counted), excluded.plus(other.excluded));
    }
  }

  private final SecondSource second;
  private final Subject subject;
  private final List<Exclusions.Excluded> excluded;

  Reconciliation(SecondSource second, Subject subject, Exclusions exclusions) {
    this.second = second;
    this.subject = subject;
    this.excluded = exclusions.of(subject, second.exclusions());
  }

  List<CrossCheckRow> months() {
    return second.months().stream()
        .sorted(Comparator.comparing(SecondSource.SecondMonth::month))
        .map(this::row)
        .toList();
  }

  private CrossCheckRow row(SecondSource.SecondMonth month) {
    if (isMonthly()) {
      return row(month.month(), balance(month), month.explanation());
    }
    var stated = amount(month.amount()).shortened(PLACES);
    return new CrossCheckRow(
        month.month(), stated, null, null, null, null, null, month.explanation());
  }

  /** Empty where the source has some months, and the report only the year. */
  Optional<CrossCheckRow> total() {
    return sum().map(balance -> row(null, balance, second.explanation()));
  }

  /**
   * Whether the total differs by more than the tolerance, once the explained months are set aside.
   */
  boolean isUnexplained() {
    var total = sum().orElse(null);
    if (total == null || second.explanation() != null) {
      return false;
    }
    var explained =
        Fraction.sum(
            second.months().stream()
                .filter(month -> isMonthly() && month.explanation() != null)
                .map(month -> balance(month).difference())
                .toList());
    var tolerance = total.second().times(TOLERANCE);
    return total.difference().abs().isAbove(tolerance)
        && total.difference().minus(explained).abs().isAbove(tolerance);
  }

  /** A yearly figure is never divided, be it an entry's or an exclusion's. */
  private boolean isMonthly() {
    return !subject.months().isEmpty() && excluded.stream().allMatch(part -> part.month() != null);
  }

  private Optional<Balance> sum() {
    if (second.amount() != null || second.months().size() == 12) {
      var amounts =
          Stream.concat(
              Stream.ofNullable(second.amount()),
              second.months().stream().map(SecondSource.SecondMonth::amount));
      return Optional.of(
          new Balance(
              sum(amounts),
              subject.year(),
              sum(excluded.stream().map(Exclusions.Excluded::amount))));
    }
    return isMonthly()
        ? second.months().stream().map(this::balance).reduce(Balance::plus)
        : Optional.empty();
  }

  private Fraction sum(Stream<Quantity> amounts) {
    return Fraction.sum(amounts.map(this::amount).toList());
  }

  private Balance balance(SecondSource.SecondMonth month) {
    return new Balance(
        amount(month.amount()),
        subject.months().getOrDefault(month.month(), Fraction.ZERO),
        sum(
            excluded.stream()
                .filter(part -> Objects.equals(part.month(), month.month()))
                .map(Exclusions.Excluded::amount)));
  }

  private Fraction amount(Quantity quantity) {
    return subject.convert(quantity, second.density()).orElseThrow();
  }

  private CrossCheckRow row(
      @Nullable Integer month, Balance balance, @Nullable String explanation) {
    var difference = balance.difference();
    var factor = subject.tonnesPerUnit();
    return new CrossCheckRow(
        month,
        balance.second().shortened(PLACES),
        balance.counted().shortened(PLACES),
        balance.excluded().shortened(PLACES),
        difference.shortened(PLACES),
        balance.second().isZero()
            ? null
            : difference.over(balance.second()).times(Fraction.of(100)).rounded(2),
        factor == null ? null : difference.times(factor).shortened(PLACES),
        explanation);
  }
}
