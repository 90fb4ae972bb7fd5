package dev.kilnledger.reporting.compliance.estimate;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.allowances.AllocationPlan;
import dev.kilnledger.contracts.allowances.AllocationSector;
import dev.kilnledger.contracts.allowances.AllocationSector.AllocationShape;
import dev.kilnledger.contracts.allowances.AllocationTerms;
import dev.kilnledger.contracts.allowances.AllocationTerms.CitedPercent;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Origin;
import dev.kilnledger.figures.Unit;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The formulas of an allocation plan. Each value and each clause comes from the plan. */
public final class AllowanceRules {
  public static final Figure NOTHING = Figure.constant(Fraction.ZERO, Unit.TONNES_CO2, "0");

  private final AllocationPlan plan;
  private final AllocationTerms terms;
  private final AllowanceSheet sheet;

  public AllowanceRules(AllocationPlan plan, AllowanceSheet sheet) {
    this.plan = plan;
    this.terms = plan.terms();
    this.sheet = sheet;
  }

  /**
   * The allowance less the covered emissions, within the plan's caps. It is named on the sheet, as
   * are the emissions and the allowance, which follows a cap.
   */
  public Figure position(List<CoveredPart> parts, boolean productMixChanged) {
    var emissions = sheet.name(AllowanceTerm.EMISSIONS, sum(parts, CoveredPart::emissions));
    var gasShare = gasShare(parts, emissions);
    var allowances = new LinkedHashMap<CoveredPart, Figure>();
    parts.forEach(part -> allowances.put(part, allowance(part, gasShare)));
    var byFormula = Figure.sum(Unit.TONNES_CO2, List.copyOf(allowances.values()));
    var uncapped = byFormula.minus(emissions);
    var position =
        withinCaps(
            productMixChanged ? afterMixChange(allowances, emissions, uncapped) : uncapped,
            emissions);
    if (position.value().equals(uncapped.value())) {
      return sheet.name(
          AllowanceTerm.POSITION, sheet.name(AllowanceTerm.ALLOWANCE, byFormula).minus(emissions));
    }
    var capped = sheet.name(AllowanceTerm.POSITION, position);
    sheet.name(AllowanceTerm.ALLOWANCE, emissions.plus(capped));
    return capped;
  }

  /** A value of the plan, which cites its document and its clause. */
  public Figure cited(String row, BigDecimal value, Unit unit, String clause) {
    return new Figure(
        Fraction.of(value),
        unit,
        new Origin.Factor(plan.id(), row, terms.source() + " " + clause),
        null);
  }

  /** Of the whole plant, whatever its parts. */
  private @Nullable Figure gasShare(List<CoveredPart> parts, Figure emissions) {
    var banded =
        parts.stream()
            .map(CoveredPart::sector)
            .filter(sector -> !sector.gasBands().isEmpty())
            .findFirst();
    if (banded.isEmpty()) {
      return null;
    }
    var share = sum(parts, part -> requireNonNull(part.gas())).overOrZero(emissions).asPercent();
    return sheet.name(AllowanceTerm.GAS_SHARE, banded.get().clause(), share);
  }

  /** The shape's base × the decline factor × the factor for the gas share × the free share. */
  private Figure allowance(CoveredPart part, @Nullable Figure gasShare) {
    var sector = part.sector();
    var at = part.on(sheet);
    var allowance =
        switch (sector.shape()) {
          case BENCHMARK -> benchmark(sector, at).times(requireNonNull(part.output()));
          case HISTORICAL_INTENSITY ->
              historicalIntensity(part, at).times(requireNonNull(part.output()));
          case HISTORICAL_TOTAL -> historicalTotal(part, at);
          case EQUAL_TO_EMISSIONS -> part.emissions();
        };
    if (sector.declinePercent() != null) {
      var decline = value(at, AllowanceTerm.DECLINE, sector, sector.declinePercent(), Unit.PERCENT);
      allowance = allowance.times(decline.share());
    }
    if (!sector.gasBands().isEmpty()) {
      var factor = gasFactor(sector, requireNonNull(gasShare));
      allowance = allowance.times(at.name(AllowanceTerm.GAS_FACTOR, sector.clause(), factor));
    }
    if (sector.freePercent() != null) {
      var free = value(at, AllowanceTerm.FREE_SHARE, sector, sector.freePercent(), Unit.PERCENT);
      allowance = allowance.times(free.share());
    }
    return at.name(AllowanceTerm.ALLOWANCE, sector.clause(), allowance);
  }

  private Figure benchmark(AllocationSector sector, AllowanceSheet at) {
    var unit = Unit.TONNES_CO2.over(Unit.of(requireNonNull(sector.outputUnit())));
    return value(at, AllowanceTerm.BENCHMARK, sector, requireNonNull(sector.benchmark()), unit);
  }

  /** The base years' emissions over their output. If exactly one of them is odd, it is left out. */
  private Figure historicalIntensity(CoveredPart part, AllowanceSheet at) {
    var sector = part.sector();
    var clause = requireNonNullElse(sector.historyClause(), sector.clause());
    var years = part.history();
    years.stream()
        .filter(year -> !requireNonNull(year.output()).value().isZero())
        .forEach(
            year ->
                at.year(year.year())
                    .name(AllowanceTerm.INTENSITY, clause, intensity(List.of(year))));
    var mean = intensity(years);
    var percent = sector.oddYearPercent();
    if (percent != null) {
      var limit =
          at.name(
              AllowanceTerm.ODD_YEAR_LIMIT,
              clause,
              cited(row(sector, AllowanceTerm.ODD_YEAR_LIMIT), percent, Unit.PERCENT, clause));
      var odd = years.stream().filter(year -> isOdd(year, mean, limit)).toList();
      if (odd.size() == 1) {
        sheet.note(
            AllowanceFinding.BASE_YEAR_LEFT_OUT, clause, part.title(), odd.get(0).year(), percent);
        var others = intensity(years.stream().filter(year -> !odd.contains(year)).toList());
        return at.name(
            AllowanceTerm.HISTORICAL_INTENSITY,
            clause,
            others.insteadOf(List.of(at.name(AllowanceTerm.MEAN_INTENSITY, clause, mean))));
      }
    }
    return at.name(AllowanceTerm.HISTORICAL_INTENSITY, clause, mean);
  }

  private static Figure intensity(List<CoveredPart.BaseYear> years) {
    var outputs = years.stream().map(year -> requireNonNull(year.output())).toList();
    return sum(years, CoveredPart.BaseYear::emissions)
        .overOrZero(Figure.sum(outputs.get(0).unit(), outputs));
  }

  /** Compared in tonnes, so that a year without output is odd only if it emitted something. */
  private static boolean isOdd(CoveredPart.BaseYear year, Figure mean, Figure limit) {
    var expected = mean.value().times(requireNonNull(year.output()).value());
    var off = year.emissions().value().minus(expected).abs();
    return !off.isZero() && !off.isBelow(expected.times(limit.share().value()));
  }

  private static Figure historicalTotal(CoveredPart part, AllowanceSheet at) {
    var sector = part.sector();
    var years = part.history();
    var count =
        Figure.constant(
            Fraction.of(years.size()),
            Unit.ONE,
            sector.firstBaseYear() + "–" + sector.lastBaseYear());
    return at.name(
        AllowanceTerm.HISTORICAL_TOTAL,
        requireNonNullElse(sector.historyClause(), sector.clause()),
        sum(years, CoveredPart.BaseYear::emissions).over(count));
  }

  /** A band includes its upper end. */
  private Figure gasFactor(AllocationSector sector, Figure share) {
    var bands = sector.gasBands();
    int i =
        (int)
            bands.stream()
                .takeWhile(band -> share.value().isAbove(Fraction.of(band.upToPercent())))
                .count();
    var range =
        (i == 0 ? "" : "> " + bands.get(i - 1).upToPercent().toPlainString() + " %, ")
            + "≤ "
            + bands.get(i).upToPercent().toPlainString()
            + " %";
    return new Figure(
        Fraction.of(bands.get(i).factor()),
        Unit.ONE,
        new Origin.Lookup(terms.source() + " " + sector.clause() + ": " + range, List.of(share)),
        null);
  }

  /** Only what has a historical intensity is capped, in the band of the whole plant's emissions. */
  private Figure afterMixChange(
      Map<CoveredPart, Figure> allowances, Figure emissions, Figure uncapped) {
    var caps = terms.mixCaps();
    var capped =
        allowances.keySet().stream()
            .filter(part -> part.sector().shape() == AllocationShape.HISTORICAL_INTENSITY)
            .toList();
    if (caps == null || capped.isEmpty()) {
      sheet.note(AllowanceFinding.MIX_CHANGE_WITHOUT_CAP, null);
      return uncapped;
    }
    var band =
        caps.bands().stream()
            .filter(each -> !emissions.value().isBelow(Fraction.of(each.fromTonnes())))
            .reduce((lower, higher) -> higher)
            .orElse(caps.bands().get(0));
    var source =
        terms.source() + " " + caps.clause() + ": ≥ " + band.fromTonnes().toPlainString() + " t";
    var percent =
        new Figure(
            Fraction.of(band.percent()),
            Unit.PERCENT,
            new Origin.Lookup(source, List.of(emissions)),
            null);
    var emitted = sum(capped, CoveredPart::emissions);
    var cap = sheet.name(AllowanceTerm.MIX_CAP, caps.clause(), emitted.times(percent.share()));
    var position =
        atMost(
            cap,
            atLeast(cap, sum(capped, part -> requireNonNull(allowances.get(part))).minus(emitted)));
    for (var other : allowances.entrySet()) {
      if (!capped.contains(other.getKey())) {
        position = position.plus(other.getValue().minus(other.getKey().emissions()));
      }
    }
    return position;
  }

  /** The caps in % of the emissions, and then the one in tonnes. */
  private Figure withinCaps(Figure uncapped, Figure emissions) {
    var position = uncapped;
    if (terms.shortfallCap() != null) {
      position =
          atLeast(shareOf(emissions, AllowanceTerm.SHORTFALL_CAP, terms.shortfallCap()), position);
    }
    if (terms.surplusCap() != null) {
      position =
          atMost(shareOf(emissions, AllowanceTerm.SURPLUS_CAP, terms.surplusCap()), position);
    }
    var limit = terms.positionLimit();
    if (limit == null) {
      return position;
    }
    var term = AllowanceTerm.POSITION_LIMIT;
    var cap =
        sheet.name(
            term,
            limit.clause(),
            cited(term.key(), limit.tonnes(), Unit.TONNES_CO2, limit.clause()));
    return atMost(cap, atLeast(cap, position));
  }

  /** So many % of the emissions, named on the sheet. */
  public Figure shareOf(Figure emissions, AllowanceTerm term, CitedPercent share) {
    return sheet.name(
        term,
        share.clause(),
        emissions.times(cited(term.key(), share.percent(), Unit.PERCENT, share.clause()).share()));
  }

  private Figure atMost(Figure cap, Figure position) {
    return position.value().isAbove(cap.value()) ? heldAt(cap, cap, position) : position;
  }

  private Figure atLeast(Figure cap, Figure position) {
    return position.value().isBelow(cap.value().negated())
        ? heldAt(NOTHING.minus(cap), cap, position)
        : position;
  }

  private Figure heldAt(Figure held, Figure cap, Figure position) {
    var caption = requireNonNull(cap.caption());
    sheet.note(AllowanceFinding.POSITION_CAPPED, caption.clause(), position, held, caption.label());
    return held.insteadOf(List.of(position));
  }

  private Figure value(
      AllowanceSheet at, AllowanceTerm term, AllocationSector sector, BigDecimal value, Unit unit) {
    return at.name(term, sector.clause(), cited(row(sector, term), value, unit, sector.clause()));
  }

  private static String row(AllocationSector sector, AllowanceTerm term) {
    return StableName.field(StableName.entry("", "sector", sector.id()), term.key());
  }

  public static <T> Figure sum(List<T> items, Function<T, Figure> tonnes) {
    return Figure.sum(Unit.TONNES_CO2, items.stream().map(tonnes).toList());
  }
}
