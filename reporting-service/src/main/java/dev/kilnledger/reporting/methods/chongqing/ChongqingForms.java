package dev.kilnledger.reporting.methods.chongqing;

import dev.kilnledger.contracts.Fault;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.reporting.documents.forms.Cover;
import dev.kilnledger.reporting.documents.forms.Filled;
import dev.kilnledger.reporting.documents.forms.Gaps;
import dev.kilnledger.reporting.documents.forms.MethodForms;
import dev.kilnledger.reporting.documents.forms.OtherProduct;
import dev.kilnledger.reporting.documents.forms.OtherProduction;
import dev.kilnledger.reporting.documents.forms.ParticularsError;
import dev.kilnledger.reporting.documents.forms.ReportInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Annex 1 of the guide, in its order. */
final class ChongqingForms implements MethodForms<ChongqingParticulars> {
  private static final String TITLE = "重庆市企业温室气体排放报告";

  @Override
  public Class<ChongqingParticulars> particulars() {
    return ChongqingParticulars.class;
  }

  @Override
  public List<Fault> check(ChongqingParticulars particulars) {
    var years = particulars.baseYears();
    var faults =
        new ArrayList<>(ParticularsError.repeats(years, year -> year.year(), "/baseYears", "year"));
    for (int i = 0; i < years.size(); i++) {
      faults.addAll(
          ParticularsError.repeats(
              years.get(i).lines(), line -> line.line(), "/baseYears/" + i + "/lines", "line"));
    }
    faults.addAll(OtherProduct.repeats(particulars.otherProducts()));
    var changes = particulars.majorChanges();
    for (int i = 0; i < changes.size(); i++) {
      var change = changes.get(i);
      boolean oneSide = (change.before() == null) != (change.after() == null);
      if (oneSide && (change.before() == null || change.date().getMonthValue() < 12)) {
        var missing = change.before() == null ? "before" : "after";
        faults.add(ParticularsError.CHANGE_OF_ONE_SIDE.at("/majorChanges/" + i + "/" + missing));
      }
    }
    return faults;
  }

  @Override
  public OtherProduction otherProduction(ChongqingParticulars particulars) {
    return new OtherProduction(
        particulars.otherProducts(), particulars.otherProductionFrom(), Figure::roundedUp);
  }

  @Override
  public Optional<String> otherProductionClause() {
    return Optional.of("§4.1");
  }

  @Override
  public Filled fill(ReportInput input, ChongqingParticulars particulars, ResultIndex ledger) {
    var gaps = new Gaps(ChongqingParticulars.class);
    var summary = new SummaryTable(ledger, otherProduction(particulars).lines(input));
    var sections = new ArrayList<Section>();
    sections.add(new Cover(TITLE, "重点排放单位").section(input, particulars.preparedOn(), gaps));
    sections.add(BasicsTable.section(input, particulars, summary.total(), gaps));
    sections.add(summary.section());
    sections.add(new BaseYearsTable(input, particulars, summary.lines(), ledger, gaps).section());
    var lines = ledger.entries("", "line");
    for (int i = 0; i < lines.size(); i++) {
      sections.add(new LineTable(input, particulars, ledger, gaps).section(lines.get(i), i + 1));
    }
    NotesOfChange.require(input, gaps);
    if (!input.extras().pictures().isEmpty()) {
      var blocks = new ArrayList<>(List.of(Block.heading("附件　生产工艺流程图")));
      blocks.addAll(input.extras().pictures());
      sections.add(Section.annex("pictures", "工艺流程图", blocks));
    }
    return new Filled(TITLE, sections, gaps.list());
  }
}
