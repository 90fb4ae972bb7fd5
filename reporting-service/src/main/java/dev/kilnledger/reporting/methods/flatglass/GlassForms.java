package dev.kilnledger.reporting.methods.flatglass;

import dev.kilnledger.contracts.Fault;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.reporting.documents.forms.Cover;
import dev.kilnledger.reporting.documents.forms.Filled;
import dev.kilnledger.reporting.documents.forms.Gaps;
import dev.kilnledger.reporting.documents.forms.MethodForms;
import dev.kilnledger.reporting.documents.forms.OtherProduct;
import dev.kilnledger.reporting.documents.forms.OtherProduction;
import dev.kilnledger.reporting.documents.forms.ReportInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Annex B of the standard, in its order. */
final class GlassForms implements MethodForms<GlassParticulars> {
  private static final String TITLE = "平板玻璃企业碳排放报告";

  @Override
  public Class<GlassParticulars> particulars() {
    return GlassParticulars.class;
  }

  @Override
  public List<Fault> check(GlassParticulars particulars) {
    return OtherProduct.repeats(particulars.otherProducts());
  }

  @Override
  public OtherProduction otherProduction(GlassParticulars particulars) {
    return ApartTables.otherProduction(particulars);
  }

  @Override
  public Optional<String> otherProductionClause() {
    return Optional.of("§4.1.1");
  }

  @Override
  public Filled fill(ReportInput input, GlassParticulars particulars, ResultIndex ledger) {
    var gaps = new Gaps(GlassParticulars.class);
    int year = input.result().year();
    var sections = new ArrayList<Section>();
    sections.add(new Cover(TITLE, "报告主体").section(input, particulars.preparedOn(), gaps));
    sections.addAll(new Narrative(input, particulars, ledger, gaps).sections());
    sections.add(
        Section.of("B.1", "表B.1", EnterpriseTables.totals(year, ledger))
            .starting(Section.Start.SAME_PAGE));
    sections.add(Section.of("B.2", "表B.2", FuelTable.enterprise(ledger)));
    var shortTables =
        List.of(
            GlassProcessTable.blocks(ledger),
            EnterpriseTables.power(ledger),
            EnterpriseTables.heat(ledger));
    sections.add(
        Section.of("B.3-B.5", "表B.3至B.5", spaced(shortTables)).starting(Section.Start.SAME_PAGE));
    sections.addAll(new LinesTable(ledger, gaps).sections(year));
    sections.add(
        Section.of(
            "B.7-B.8",
            "表B.7至B.8",
            spaced(List.of(FuelTable.production(ledger), LinesTable.power(ledger)))));
    return new Filled(TITLE, sections, gaps.list());
  }

  /** Short tables share a page. */
  private static List<Block> spaced(List<List<Block>> tables) {
    return tables.stream()
        .flatMap(table -> Stream.concat(Stream.<Block>of(new Block.Space(18)), table.stream()))
        .skip(1)
        .toList();
  }
}
