package dev.kilnledger.reporting.reports.freezing;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.documents.EveryFormat;
import dev.kilnledger.documents.Format;
import dev.kilnledger.reporting.documents.Reports;
import dev.kilnledger.reporting.documents.forms.ReportInput;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.submission.revision.Revision;
import dev.kilnledger.reporting.submission.revision.SubmissionStore;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Every report of a revision, and its findings, ready to be kept as they are. */
public record FrozenReports(List<FrozenReport> reports, List<Packed> files, Packed findings) {

  /** This is heavy work. */
  public static FrozenReports of(ReportInput input, Packed findings) {
    var reports = new ArrayList<FrozenReport>();
    var files = new ArrayList<Packed>();
    if (Reports.hasForms(input.result().method())) {
      var report = Reports.filled(input);
      var drawn = EveryFormat.of(report.form(), report.appendix().get());
      for (boolean appendix : List.of(false, true)) {
        for (var format : Format.values()) {
          var document = requireNonNull(drawn.get(format)).get(appendix ? 1 : 0);
          var file =
              format == Format.JSON
                  ? Packed.ofBytes(document.bytes())
                  : Packed.ofCompressed(document.bytes());
          files.add(file);
          reports.add(
              new FrozenReport(
                  format.extension(),
                  appendix,
                  document.fileName(),
                  document.mediaType(),
                  file.sha256()));
        }
      }
    }
    return new FrozenReports(reports, files, findings);
  }

  /** In the transaction of the step that freezes it, and before that step is stored. */
  public Uni<Void> store(Revision revision) {
    return ContentStore.put(Stream.concat(files.stream(), Stream.of(findings)).toList())
        .call(() -> SubmissionStore.freeze(revision, findings.sha256()))
        .call(() -> Database.each(reports, report -> FrozenReportStore.add(revision, report)));
  }

  /** The SHA-256 of each file, for the audit chain. */
  public Map<String, String> sums() {
    var sums = new TreeMap<String, String>();
    reports.forEach(report -> sums.put(report.plainName(), report.content()));
    sums.put("findings.json", findings.sha256());
    return sums;
  }
}
