package dev.kilnledger.reporting.methods.general;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.reporting.documents.forms.Cover;
import dev.kilnledger.reporting.documents.forms.Filled;
import dev.kilnledger.reporting.documents.forms.Gaps;
import dev.kilnledger.reporting.documents.forms.MethodForms;
import dev.kilnledger.reporting.documents.forms.OtherProduction;
import dev.kilnledger.reporting.documents.forms.ReportContact;
import dev.kilnledger.reporting.documents.forms.ReportInput;
import dev.kilnledger.reporting.documents.forms.WorkingForms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** No standard prescribes these forms, and each page says so. */
final class GeneralForms implements MethodForms<GeneralParticulars>, WorkingForms {
  private static final String TITLE = "二氧化碳排放报告（通用方法）";
  private static final List<String> TOTALS =
      List.of("combustion", "process", "electricity", "heat", "other", "total");

  @Override
  public Class<GeneralParticulars> particulars() {
    return GeneralParticulars.class;
  }

  @Override
  public List<Fault> check(GeneralParticulars particulars) {
    return List.of();
  }

  /** Any production can be one of its lines, so nothing is added to its total. */
  @Override
  public OtherProduction otherProduction(GeneralParticulars particulars) {
    return OtherProduction.NONE;
  }

  @Override
  public Filled fill(ReportInput input, GeneralParticulars particulars, ResultIndex result) {
    var gaps = new Gaps(GeneralParticulars.class);
    var sections = new ArrayList<Section>();
    sections.add(
        new Cover(TITLE + "\n不依据任何核算标准", "报告主体").section(input, particulars.preparedOn(), gaps));
    sections.add(Section.of("basics", "基本情况", basics(input, particulars, gaps)));
    sections.add(
        Section.of("totals", "排放量汇总", headed("二、排放量汇总（tCO₂）", totals(result)))
            .starting(Section.Start.SAME_PAGE));
    var tables = new ParameterTables(input.result(), result, input.extras().evidence(), gaps);
    sections.add(Section.of("sources", "活动数据和排放因子", headed("三、活动数据和排放因子", tables.blocks())));
    return new Filled(TITLE, sections, gaps.list());
  }

  @Override
  public Optional<String> proviso() {
    return Optional.of("通用方法，不依据任何核算标准");
  }

  @Override
  public List<Block> working(CalculationResult calculated, Gaps gaps) {
    var result = new ResultIndex(requireNonNull(calculated.trace()));
    var blocks = new ArrayList<>(List.of(Block.subheading("排放量汇总（tCO₂）")));
    blocks.addAll(totals(result));
    blocks.add(Block.subheading("活动数据和排放因子"));
    blocks.addAll(new ParameterTables(calculated, result, List.of(), gaps).blocks());
    return blocks;
  }

  private static List<Block> headed(String heading, List<Block> blocks) {
    return Stream.concat(Stream.of(Block.heading(heading)), blocks.stream()).toList();
  }

  private static List<Block> basics(ReportInput input, GeneralParticulars particulars, Gaps gaps) {
    var contact = requireNonNullElse(particulars.contact(), ReportContact.NOBODY);
    var table =
        Table.of(22, 78)
            .row(Cell.head("报告主体"), Cell.text(input.entity().name()))
            .row(Cell.head("统一社会信用代码"), Cell.text(input.entity().creditCode()))
            .row(Cell.head("报告年度"), Cell.text(input.result().year() + "年"))
            .row(Cell.head("联系人"), Cell.text(gaps.need(contact.name(), "/contact/name")))
            .row(Cell.head("联系电话"), Cell.text(gaps.need(contact.phone(), "/contact/phone")))
            .row(Cell.head("电子邮箱"), Cell.text(contact.email()))
            .row(Cell.head("核算边界"), Cell.text(gaps.need(particulars.boundary(), "/boundary")))
            .row(Cell.head("报告用途"), Cell.text(particulars.purpose()));
    return List.of(
        Block.heading("一、基本情况"),
        table.build(),
        Block.note(
            "注：本报告不依据任何核算标准。排放因子由报告主体填报，或取自第三部分注明的数据表；核算边界由报告主体自行确定。文中的条款号指本系统使用手册“通用方法”的各节。"));
  }

  private static List<Block> totals(ResultIndex result) {
    var table =
        Table.of(22, 13, 13, 13, 13, 13, 13)
            .header("生产线", "燃料燃烧", "碳酸盐分解", "净购入电力", "净购入热力", "其他", "合计");
    result
        .entries("", "line")
        .forEach(
            line ->
                table.row(row(Printable.name(line.title().zh()), line.name(), result).toList()));
    table.row(row("合计", "", result).map(Cell::strong).toList());
    return List.of(table.build(), Block.note("注：输出的电力和热力已扣除。各数值均由精确值四舍五入，各项之和可能与合计略有差异。"));
  }

  private static Stream<Cell> row(String title, String entry, ResultIndex result) {
    return Stream.concat(
        Stream.of(Cell.text(title)),
        TOTALS.stream().map(key -> Cell.of(result.get(entry, "reported/" + key))));
  }
}
