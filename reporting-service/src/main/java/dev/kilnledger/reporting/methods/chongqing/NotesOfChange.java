package dev.kilnledger.reporting.methods.chongqing;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.trace.TraceEntry;
import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.activity.earlieryear.HistoryFinding;
import dev.kilnledger.reporting.documents.forms.Gaps;
import dev.kilnledger.reporting.documents.forms.ReportInput;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** §10: a report must tell of each parameter that it takes from the default to a measured value. */
final class NotesOfChange {
  private NotesOfChange() {}

  /** The note is the change of source that table 1.3 prints beside the value. */
  static void require(ReportInput input, Gaps gaps) {
    var changed =
        input.findings().stream()
            .filter(finding -> finding.code().equals(HistoryFinding.FIRST_MEASURED_VALUE.code()))
            .map(Finding::pointer)
            .collect(Collectors.toSet());
    for (var variable : input.trace().variables()) {
      var pointer = "/activity" + variable.pointer();
      var source = variable.dataSource();
      if (variable.name() != null
          && changed.contains(pointer)
          && (source == null || source.change() == null)) {
        int field = pointer.lastIndexOf('/');
        var title = title(input, variable.name());
        gaps.add(
            pointer.substring(0, field) + "/dataSources" + pointer.substring(field) + "/change",
            new Text(
                title.zh() + "：由缺省值改为实测值的变更说明",
                title.en() + ": the note of its change from the default to a measured value"));
      }
    }
  }

  private static Text title(ReportInput input, String name) {
    var entries =
        input.trace().entries().stream()
            .filter(entry -> name.startsWith(entry.name() + "/"))
            .map(TraceEntry::title);
    var label =
        input.trace().figures().stream()
            .filter(figure -> name.equals(figure.name()))
            .map(figure -> requireNonNull(figure.label()));
    return Text.joined(" / ", Stream.concat(entries, label).toList());
  }
}
