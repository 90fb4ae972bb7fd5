package dev.kilnledger.reporting.verification.report;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Form;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.reporting.documents.forms.Gap;
import dev.kilnledger.reporting.submission.revision.Status;
import dev.kilnledger.reporting.submission.revision.Step;
import dev.kilnledger.reporting.verification.Exports;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Puts the verification report together, as every format is given it. */
final class VerificationReport {
  private VerificationReport() {}

  static Form of(VerificationFile file) {
    var gaps = VerificationGaps.of(file);
    var sections =
        new ArrayList<>(
            List.of(
                OpeningPages.cover(file),
                OpeningPages.basics(file),
                AssessmentPages.section(file),
                ConclusionPages.findingsInSum(file),
                ConclusionPages.conclusion(file),
                FindingsAnnex.section(file),
                CheckAnnexes.parameters(file),
                CheckAnnexes.sample(file)));
    if (!gaps.isEmpty()) {
      var table = Table.of(10, 90).header("序号", "未填写的内容");
      for (int i = 0; i < gaps.size(); i++) {
        table.row(Cell.centred(Integer.toString(i + 1)), Cell.text(gaps.get(i).label()));
      }
      sections.add(
          Section.annex(
              "gaps",
              "未填写事项",
              List.of(
                  Block.heading("未填写事项"),
                  Block.body("核查机构未在本系统中填写下列内容，报告中相应位置留空。"),
                  table.build())));
    }
    var name = file.desk().result().year() + "年度碳排放核查报告";
    var revision = "第" + file.last().revision() + "版";
    var form =
        new Form(
            "碳排放核查报告",
            file.plant() + "_" + name + "_" + revision,
            mark(file, gaps),
            name + "　排放报告" + revision,
            about(file, gaps),
            sections,
            ResultIndex.EMPTY);
    return file.firm().map(form::issuedBy).orElse(form);
  }

  private static @Nullable String mark(VerificationFile file, List<Gap> gaps) {
    if (file.at().dossier().revision().status() == Status.VOID) {
      return "已作废";
    }
    var standing = Exports.mark(file.opinion());
    return standing != null || gaps.isEmpty() ? standing : "有 " + gaps.size() + " 项未填写";
  }

  private static Map<String, Object> about(VerificationFile file, List<Gap> gaps) {
    var about = Exports.about(file.at().dossier());
    about.put("revision", file.last().revision());
    file.opinion()
        .map(Step::opinion)
        .ifPresent(opinion -> about.put("opinion", Spelling.of(opinion)));
    about.put("draft", file.opinion().isEmpty());
    about.put("gaps", gaps.stream().map(VerificationReport::about).toList());
    about.put("first", Exports.about(file.first()));
    about.put(file.passed() ? "verified" : "last", Exports.about(file.last()));
    var sum = file.materiality();
    about.put(
        "materiality",
        new TreeMap<>(
            Map.of(
                "thresholdPercent",
                sum.thresholdPercent(),
                "jointTonnes",
                sum.jointTonnes(),
                "grossTonnes",
                sum.grossTonnes(),
                "material",
                sum.material())));
    return about;
  }

  private static Map<String, String> about(Gap gap) {
    var english = gap.in(Language.EN).label();
    return new TreeMap<>(
        Map.of("pointer", gap.pointer(), "label", gap.label(), "english", english));
  }
}
