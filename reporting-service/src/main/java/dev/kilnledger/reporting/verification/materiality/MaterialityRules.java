package dev.kilnledger.reporting.verification.materiality;

import dev.kilnledger.figures.Fraction;
import dev.kilnledger.http.Problem;
import dev.kilnledger.reporting.verification.ValueProposal;
import dev.kilnledger.reporting.verification.VerifierFinding;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaperError;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Guangdong's rules of 2021, 5.4: errors and omissions over the reported total, against a
 * threshold.
 */
public final class MaterialityRules {
  private static final int PERCENT_PLACES = 2;
  private static final Fraction HUNDRED = Fraction.of(100);

  private MaterialityRules() {}

  /** Of several that propose a value for the same thing, the last. */
  static List<VerifierFinding> standing(List<VerifierFinding> findings, int revision) {
    var standing = new LinkedHashMap<Object, VerifierFinding>();
    findings.stream()
        .filter(finding -> stands(finding, revision))
        .forEach(
            finding ->
                standing.put(
                    finding.proposedValue() == null ? finding.id() : finding.target(), finding));
    return standing.values().stream()
        .sorted(Comparator.comparing(VerifierFinding::number))
        .toList();
  }

  /** One that was closed on a later revision was never settled in this one. */
  private static boolean stands(VerifierFinding finding, int revision) {
    var closure = finding.closure();
    return closure == null
        || closure.uncorrected() != null
        || (closure.revision() != null && closure.revision() > revision);
  }

  /** A year's value first, so that a month's or a batch's then stands within it. */
  static List<ValueProposal> inOrder(List<VerifierFinding> proposing) {
    return proposing.stream()
        .map(ValueProposal::of)
        .sorted(
            Comparator.comparing((ValueProposal each) -> each.target().part() != null)
                .thenComparing(each -> each.target().month().isPresent()))
        .toList();
  }

  /**
   * Sums up the findings that stand.
   *
   * @param calculated the own tonnes of each proposed value that the revision has a place for, by
   *     the finding's number
   * @param together the change of the total with all of those in place
   */
  public static Materiality of(
      int revision,
      BigDecimal reportedTotal,
      BigDecimal thresholdPercent,
      List<VerifierFinding> standing,
      Map<Integer, BigDecimal> calculated,
      BigDecimal together) {
    var counted = new ArrayList<Materiality.CountedFinding>();
    var unquantified = new ArrayList<Integer>();
    var joint = together;
    for (var finding : standing) {
      var estimate = finding.estimatedTonnes();
      var tonnes = estimate == null ? calculated.get(finding.number()) : estimate;
      if (tonnes == null) {
        unquantified.add(finding.number());
      } else {
        counted.add(new Materiality.CountedFinding(finding.number(), tonnes, estimate != null));
        joint = estimate == null ? joint : joint.add(estimate);
      }
    }
    var gross =
        counted.stream().map(each -> each.tonnes().abs()).reduce(BigDecimal.ZERO, BigDecimal::add);
    return new Materiality(
        revision,
        reportedTotal,
        thresholdPercent,
        joint,
        percent(joint, reportedTotal),
        gross,
        percent(gross, reportedTotal),
        isAbove(joint, reportedTotal, thresholdPercent),
        isAbove(gross, reportedTotal, thresholdPercent),
        counted,
        unquantified);
  }

  /** Guangdong's rules, 5.4: a report with a material deviation has to be corrected. */
  public static void requireImmaterial(Materiality sum) {
    if (sum.material()) {
      throw new Problem(
          409,
          WorkingPaperError.MATERIAL_MISSTATEMENT,
          sum.jointTonnes().setScale(2, RoundingMode.HALF_UP),
          sum.thresholdPercent());
    }
  }

  /** Judged before any rounding. Exactly the threshold is not above it. */
  public static boolean isAbove(BigDecimal tonnes, BigDecimal total, BigDecimal thresholdPercent) {
    return tonnes.abs().movePointRight(2).compareTo(total.abs().multiply(thresholdPercent)) > 0;
  }

  /** Absent where the whole is 0. */
  public static @Nullable BigDecimal percent(BigDecimal part, BigDecimal whole) {
    return whole.signum() == 0
        ? null
        : Fraction.of(part).times(HUNDRED).over(Fraction.of(whole.abs())).rounded(PERCENT_PLACES);
  }
}
