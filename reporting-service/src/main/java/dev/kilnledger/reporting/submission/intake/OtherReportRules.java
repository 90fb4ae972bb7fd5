package dev.kilnledger.reporting.submission.intake;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.binding.Typed;
import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.contracts.Severity;
import dev.kilnledger.contracts.results.Part;
import dev.kilnledger.reporting.documents.Reports;
import dev.kilnledger.reporting.documents.forms.Gap;
import dev.kilnledger.reporting.documents.forms.OtherProduct;
import dev.kilnledger.reporting.documents.forms.ReportReference;
import dev.kilnledger.reporting.documents.forms.TakenReport;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.registry.entity.MethodId;
import dev.kilnledger.reporting.submission.revision.Calculation;
import dev.kilnledger.reporting.submission.revision.Results;
import dev.kilnledger.reporting.submission.revision.Revision;
import dev.kilnledger.reporting.submission.revision.Status;
import dev.kilnledger.reporting.submission.revision.TakenRevision;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When a report may take its other production from another. */
final class OtherReportRules {
  private static final String REVISION = ReportReference.POINTER + "/revision";

  private OtherReportRules() {}

  /** The id of the method that is named. */
  static String method(ReportReference from) {
    var method = MethodId.normalised(from.method());
    var known = Reports.methodsForOtherProduction();
    if (!known.contains(method)) {
      throw new Refusal(
          OtherReportError.OTHER_REPORT_METHOD.at(ReportReference.POINTER + "/method", known));
    }
    return method;
  }

  /** A verifier learns of a plant's draft only through the report that took it in. */
  static Revision usable(
      @Nullable Revision found,
      ReportReference from,
      int year,
      EntityPermissions caller,
      @Nullable TakenRevision before) {
    if (found == null
        || !(caller.seesDrafts()
            || found.disclosed()
            || new TakenRevision(found.submissionId(), found.number()).equals(before))) {
      throw new Refusal(
          OtherReportError.OTHER_REPORT_NOT_FOUND.at(
              REVISION, from.revision(), String.valueOf(year)));
    }
    if (found.calculation() != Calculation.DONE || found.status() == Status.VOID) {
      throw new Refusal(OtherReportError.OTHER_REPORT_WITHOUT_RESULT.at(REVISION, from.revision()));
    }
    return found;
  }

  /** Its lines, unless they would put a wrong figure into the entity's total. */
  static List<Part> lines(Results.Lines result, int revision, List<OtherProduct> stated) {
    var faults = new ArrayList<Fault>();
    if (result.findings().stream().anyMatch(finding -> finding.severity() == Severity.ERROR)) {
      faults.add(OtherReportError.OTHER_REPORT_HAS_ERRORS.at(REVISION, revision));
    }
    var ids = new HashSet<String>();
    for (var line : result.lines()) {
      var id = requireNonNull(line.id());
      ids.add(Typed.key(id));
      if (TakenReport.emissions(line).signum() < 0) {
        faults.add(OtherReportError.OTHER_LINE_NEGATIVE.at(REVISION, id));
      }
    }
    for (int i = 0; i < stated.size(); i++) {
      if (ids.contains(Typed.key(stated.get(i).line()))) {
        faults.add(
            OtherReportError.OTHER_LINE_STATED_TOO.at(
                Gap.PARTICULARS + "/otherProducts/" + i + "/line", stated.get(i).line()));
      }
    }
    Refusal.ifAny(faults);
    return result.lines();
  }
}
