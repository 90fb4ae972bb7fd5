package dev.kilnledger.reporting.verification.sample;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.results.Amount;
import dev.kilnledger.reporting.verification.AppraisedFinding;
import dev.kilnledger.reporting.verification.FindingRequest;
import dev.kilnledger.reporting.verification.FindingSeverity;
import dev.kilnledger.reporting.verification.PrintedAmounts;
import dev.kilnledger.reporting.verification.ProposedValue;
import dev.kilnledger.reporting.verification.ReviewPoint;
import dev.kilnledger.reporting.verification.Stake;
import dev.kilnledger.reporting.verification.StatedValue;
import dev.kilnledger.reporting.verification.materiality.MaterialityRules;
import dev.kilnledger.reporting.verification.workpaper.ItemCheck;
import dev.kilnledger.reporting.verification.workpaper.SampleRound;
import java.math.BigDecimal;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** What a check of a sampled value leads to. */
final class CheckRules {
  private CheckRules() {}

  /** Whether a check says of the original what an earlier one did, and so raises nothing new. */
  static boolean repeats(ItemCheck check, ItemCheck earlier) {
    return check.outcome() == earlier.outcome()
        && check.stated().equals(earlier.stated())
        && Comparator.nullsFirst(Comparator.<BigDecimal>naturalOrder())
                .compare(check.original(), earlier.original())
            == 0;
  }

  /**
   * The MEE's guide, 4.1.5.3, makes a finding of missing evidence too. It is worded in Chinese, as
   * the papers print it.
   */
  static AppraisedFinding finding(
      SampleRound.DrawnItem item,
      StatedValue stated,
      ItemCheck check,
      @Nullable Stake stake,
      BigDecimal total,
      BigDecimal thresholdPercent) {
    var unit = check.stated().unit();
    var original = check.original();
    var reported = stated.label().zh() + "，报告值为 " + PrintedAmounts.of(check.stated());
    var seen =
        original == null ? "，未取得原始凭证" : "，原始凭证为 " + PrintedAmounts.of(new Amount(original, unit));
    var document = check.document() == null ? "。" : "（" + check.document() + "）。";
    var description =
        "抽样第"
            + item.number()
            + "项："
            + reported
            + seen
            + document
            + requireNonNullElse(check.note(), "");
    boolean major =
        stake != null && MaterialityRules.isAbove(stake.change(), total, thresholdPercent);
    var request =
        new FindingRequest(
            stated.name().figure(),
            description,
            null,
            original == null ? null : new ProposedValue(original, unit),
            check.revision(),
            ReviewPoint.of(item.stratum() == SampleRound.Stratum.OUTPUT, unit),
            major ? FindingSeverity.MAJOR : FindingSeverity.MINOR,
            null,
            null);
    return new AppraisedFinding(
        request, stated.name().part(), stated.pinnedIn(check.revision()), stake);
  }
}
