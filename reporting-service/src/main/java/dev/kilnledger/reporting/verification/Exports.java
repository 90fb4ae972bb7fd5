package dev.kilnledger.reporting.verification;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.contracts.results.Amount;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.results.GridFactorUsed;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Form;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.figures.Caption;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.access.name.Names;
import dev.kilnledger.reporting.documents.forms.PrintedDates;
import dev.kilnledger.reporting.methods.ReportingMethods;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Opinion;
import dev.kilnledger.reporting.submission.revision.Results;
import dev.kilnledger.reporting.submission.revision.Revision;
import dev.kilnledger.reporting.submission.revision.Status;
import dev.kilnledger.reporting.submission.revision.Step;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The two documents of a verification, in the model from which every format is drawn. */
public final class Exports {
  /** A revision, with its figures as the form prints them. */
  public record Figures(int revision, Map<String, BigDecimal> reported, BigDecimal entityTotal) {
    public static Figures of(Revision revision) {
      return new Figures(
          revision.number(),
          requireNonNull(Results.reported(revision)),
          requireNonNull(Results.entityTotal(revision)));
    }

    public boolean hasOtherProduction() {
      return entityTotal.compareTo(reported.get("total")) != 0;
    }
  }

  private Exports() {}

  static Form nonConformities(Dossier dossier, List<VerifierFinding> findings, Names names) {
    var table =
        Table.of(5, 18, 24, 12, 12, 11, 22, 18)
            .header("序号", "涉及数据", "不符合项描述", "报告值", "建议值", "对排放量的影响（tCO₂）", "受核查方原因分析及整改措施", "核查结论");
    findings.forEach(finding -> table.row(row(finding, names)));
    var blocks =
        new ArrayList<>(List.of(Block.title("不符合项清单"), heading(dossier), new Block.Space(6)));
    blocks.add(findings.isEmpty() ? Block.body("核查未提出不符合项。") : table.build());
    blocks.add(
        Block.note(
            "对排放量的影响：在提出该项时的版本中，仅将此数据改为建议值，报告排放总量的变化；没有建议值的，为核查机构的估算；正值表示少报。各项分别计算，不宜直接相加。"));
    var about = about(dossier);
    about.put("findings", findings.size());
    about.put("open", VerifierFinding.countOpen(findings));
    return form(
        dossier,
        "不符合项清单",
        null,
        about,
        Section.of("non-conformities", "不符合项清单", blocks).landscape());
  }

  /** Until an opinion is given on the last revision, it is marked as a draft. */
  static Form conclusion(
      Dossier dossier,
      Figures first,
      Figures last,
      CalculationResult result,
      List<VerifierFinding> findings,
      Names names) {
    var step = DisclosedRevisions.opinion(dossier);
    var graph = requireNonNull(result.trace()).graph();
    boolean verified = step.filter(found -> found.status() == Status.VERIFIED).isPresent();
    Function<String, Optional<Text>> labels =
        name -> graph.find(name).map(Figure::caption).map(Caption::label);
    var blocks = new ArrayList<>(List.of(Block.title("核查结论"), heading(dossier)));
    blocks.add(Block.subheading("排放量"));
    blocks.add(tonnesTable(first, last, verified, labels));
    blocks.add(Block.subheading("结论"));
    blocks.add(Block.body(step.map(Step::opinion).map(Exports::words).orElse("核查机构尚未作出结论。")));
    step.map(Step::comment).ifPresent(comment -> blocks.add(Block.body(comment)));
    blocks.add(
        Block.body(
            "共提出不符合项 "
                + findings.size()
                + " 项，其中未关闭 "
                + VerifierFinding.countOpen(findings)
                + " 项。"));
    Optional.ofNullable(result.gridFactor())
        .filter(GridFactorUsed::provisional)
        .ifPresent(factor -> blocks.add(Block.body(provisional(factor))));
    step.map(Step::external)
        .ifPresent(
            external -> blocks.add(Block.note("该核查在本系统之外完成，此处仅为记录。凭据：" + external.reference())));
    // A step taken here names a person, and one that was only recorded names the firm.
    var outside = step.map(Step::external);
    blocks.add(new Block.Space(36));
    blocks.add(Block.signature("核查机构（盖章）：", outside.map(taken -> taken.by()).orElse(null)));
    if (outside.isEmpty()) {
      blocks.add(Block.signature("核查人员：", step.map(found -> found.by(names)).orElse(null)));
    }
    blocks.add(
        Block.signature("日期：", step.map(found -> PrintedDates.of(found.day())).orElse(null)));

    var about = about(dossier);
    step.map(Step::opinion).ifPresent(opinion -> about.put("opinion", Spelling.of(opinion)));
    step.ifPresent(found -> about.put("recorded", found.external() != null));
    Optional.ofNullable(result.gridFactor())
        .ifPresent(factor -> about.put("provisionalGridFactor", factor.provisional()));
    about.put("first", about(first));
    about.put(verified ? "verified" : "last", about(last));
    about.put("open", VerifierFinding.countOpen(findings));
    return form(dossier, "核查结论", mark(step), about, Section.of("conclusion", "核查结论", blocks));
  }

  /** What each page says, unless a verifier has given the opinion here. */
  public static @Nullable String mark(Optional<Step> opinion) {
    if (opinion.isEmpty()) {
      return "草稿：尚未作出核查结论";
    }
    return opinion.get().external() == null ? null : "仅作记录：核查在本系统之外完成";
  }

  /** The graph has the method's own word for each reported figure. */
  public static Table tonnesTable(
      Figures first, Figures last, boolean verified, Function<String, Optional<Text>> labels) {
    var table =
        Table.of(34, 24, 24, 18)
            .header(
                "排放类别",
                "初始报告（第" + first.revision() + "版，tCO₂）",
                (verified ? "经核查" : "现报告") + "（第" + last.revision() + "版，tCO₂）",
                "差值（tCO₂）");
    for (var figure : last.reported().entrySet()) {
      var label = labels.apply("totals/" + figure.getKey()).map(Text::zh).orElse(figure.getKey());
      var before = first.reported().getOrDefault(figure.getKey(), BigDecimal.ZERO);
      table.row(compared(label, before, figure.getValue()));
    }
    if (first.hasOtherProduction() || last.hasOtherProduction()) {
      table.row(compared("企业排放总量（含其他产品，tCO₂e）", first.entityTotal(), last.entityTotal()));
    }
    return table.build();
  }

  private static List<Cell> compared(String label, BigDecimal before, BigDecimal after) {
    return List.of(
        Cell.text(label),
        PrintedAmounts.cell(before),
        PrintedAmounts.cell(after),
        PrintedAmounts.cell(after.subtract(before)));
  }

  private static List<Cell> row(VerifierFinding finding, Names names) {
    var stated = finding.raisedOn().value();
    var proposed = finding.proposedValue();
    var stake = finding.atStake();
    var closure = finding.closure();
    return List.of(
        Cell.centred(Integer.toString(finding.number())),
        Cell.text(
            Printable.name(finding.raisedOn().label())
                + "（第"
                + finding.raisedOn().revision()
                + "版）"),
        Cell.text(
            finding.description() + (finding.clause() == null ? "" : "\n依据：" + finding.clause())),
        stated == null ? Cell.DASH : Cell.text(PrintedAmounts.readable(stated)),
        proposed == null ? Cell.DASH : Cell.text(PrintedAmounts.of(proposed)),
        PrintedAmounts.cell(stake == null ? finding.estimatedTonnes() : stake.reportedChange()),
        Cell.text(
            finding.answers().stream()
                .map(note -> note.signed(names))
                .collect(Collectors.joining("\n"))),
        Cell.text(closure == null ? "未关闭" : "已关闭\n" + closure.signed(names)));
  }

  /** What a verification must say of a grid factor that is not the designated one. */
  public static String provisional(GridFactorUsed factor) {
    return "本报告的电力排放因子 "
        + PrintedAmounts.of(new Amount(factor.value(), factor.unit()))
        + " 为暂用值，不是主管部门的指定值。指定值发布后，排放量可能改变。";
  }

  private static String words(Opinion opinion) {
    return switch (opinion) {
      case CONFORMING -> "经核查，排放报告符合所用核算方法的要求。";
      case ADJUSTED -> "经核查并调整，排放量以上表“经核查”一栏为准。";
      case ADVERSE -> "经核查，排放报告不符合所用核算方法的要求，其排放量不予确认。";
    };
  }

  private static Block heading(Dossier dossier) {
    return Table.of(20, 36, 16, 28)
        .row(
            Cell.head("受核查方"),
            Cell.text(dossier.revision().entityName()),
            Cell.head("报告年度"),
            Cell.text(Integer.toString(dossier.submission().year())))
        .row(
            Cell.head("统一社会信用代码"),
            Cell.text(dossier.entity().creditCode()),
            Cell.head("核算方法"),
            Cell.text(ReportingMethods.title(dossier.submission().method())))
        .build();
  }

  public static Map<String, Object> about(Figures figures) {
    return new TreeMap<>(
        Map.of(
            "revision",
            figures.revision(),
            "reported",
            figures.reported(),
            "entityTotal",
            figures.entityTotal()));
  }

  public static Map<String, Object> about(Dossier dossier) {
    var about = new LinkedHashMap<String, Object>();
    about.put("creditCode", dossier.entity().creditCode());
    about.put("year", dossier.submission().year());
    about.put("method", dossier.submission().method());
    return about;
  }

  private static Form form(
      Dossier dossier,
      String title,
      @Nullable String mark,
      Map<String, Object> about,
      Section section) {
    var name = dossier.submission().year() + "年度" + title;
    return new Form(
            title,
            dossier.revision().entityName() + "_" + name,
            dossier.revision().status() == Status.VOID ? "已作废" : mark,
            name,
            about,
            List.of(section),
            ResultIndex.EMPTY)
        .issuedBy(dossier.revision().entityName());
  }
}
