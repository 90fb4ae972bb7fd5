package dev.kilnledger.calculation.methods.ncsc;

import dev.kilnledger.calculation.methods.ncsc.NcscActivity.Facility;
import dev.kilnledger.calculation.worksheet.Entry;
import dev.kilnledger.calculation.worksheet.Term;
import dev.kilnledger.calculation.worksheet.Topic;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * §8.3: compares what a facility counts with its other ways to the same emissions.
 *
 * @param burnt the emissions calculated from its fuels
 * @param fired the emissions calculated from its materials or products
 */
record CrossCheck(Facility facility, Entry entry, Figure burnt, Figure fired) {
  /** The text sets no limit. This one, in % of the counted figure, only decides on a warning. */
  private static final Fraction TOLERATED = Fraction.of(10);

  private static final Term CALCULATED =
      new Term(
          "calculated",
          "排放因子法核算量（仅供核对）",
          "Calculated from factors, as a cross-check",
          Topic.QUALITY);
  private static final Term BALANCED =
      new Term(
          "carbonBalance", "碳平衡法核算量（仅供核对）", "By carbon balance, as a cross-check", Topic.QUALITY);

  /** The figures that are shown and not added, by their keys in the result. */
  Map<String, Figure> against(Figure measured, Optional<Figure> balance) {
    var checks = new LinkedHashMap<String, Figure>();
    boolean isMeasured = !facility.flueGas().isEmpty();
    boolean coversFuels = Approach.toCombustion(facility) != Approach.CALCULATED;
    boolean coversProcess = Approach.toProcess(facility) != Approach.CALCULATED;
    var replaced = new ArrayList<Figure>();
    if (coversFuels && !facility.fuels().isEmpty()) {
      replaced.add(listed(burnt, "fuels"));
    }
    if (coversProcess && !(facility.materials().isEmpty() && facility.products().isEmpty())) {
      replaced.add(listed(fired, facility.products().isEmpty() ? "materials" : "products"));
    }
    if (!replaced.isEmpty()) {
      var counted = isMeasured ? measured : balance.orElseThrow();
      boolean partial = coversFuels && facility.fuels().isEmpty();
      checks.put(
          CALCULATED.key(),
          compare(CALCULATED, Figure.sum(Unit.TONNES_CO2, replaced), counted, partial));
    }
    if (isMeasured && balance.isPresent()) {
      // A balance takes in all of a facility's carbon, also the part that the flue gas leaves out.
      var direct =
          !coversFuels ? measured.plus(burnt) : coversProcess ? measured : measured.plus(fired);
      checks.put(
          BALANCED.key(), compare(BALANCED, listed(balance.get(), "carbonBalance"), direct, false));
    }
    return checks;
  }

  private Figure listed(Figure emissions, String field) {
    entry.sheet().listOnly(facility.at().field(field), "cross-check", facility.id(), emissions);
    return emissions;
  }

  /** A partial check, made without the fuels, is expected to fall short. */
  private Figure compare(Term term, Figure other, Figure counted, boolean partial) {
    var check = entry.part("crossChecks").name(term, other);
    var excess = check.value().minus(counted.value()).times(Fraction.of(100));
    var limit = counted.value().times(TOLERATED);
    if (excess.isAbove(limit) || (!partial && excess.plus(limit).signum() < 0)) {
      entry
          .sheet()
          .flag(
              NcscFinding.CROSS_CHECK_DISAGREES,
              Topic.QUALITY,
              entry.pointer(),
              counted.roundedHalfUp(2),
              term.label(),
              check.roundedHalfUp(2),
              TOLERATED);
    }
    return check;
  }
}
