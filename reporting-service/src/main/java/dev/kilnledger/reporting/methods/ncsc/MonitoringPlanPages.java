package dev.kilnledger.reporting.methods.ncsc;

import static dev.kilnledger.documents.model.Cell.centred;
import static dev.kilnledger.documents.model.Cell.head;
import static dev.kilnledger.documents.model.Cell.text;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.reporting.documents.forms.Gaps;
import dev.kilnledger.reporting.documents.forms.PlanTables;
import dev.kilnledger.reporting.documents.plan.PlanInput;
import dev.kilnledger.reporting.methods.ncsc.MonitoringPlan.Approach;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The items of §8.2 in their order, for which the text has no form, and then table 10.10. */
record MonitoringPlanPages(PlanInput input, MonitoringPlan plan, Gaps gaps) {
  static final String TITLE = "二氧化碳排放监测计划";

  List<Section> sections() {
    return List.of(
        Section.of("1-4", "（1）至（4）", opening()),
        Section.of("5", "（5）", parameters()).landscape(),
        Section.of("6-8", "（6）至（8）", closing()),
        Section.of("10.10", "表10.10", grid()));
  }

  private List<Block> grid() {
    var prepared = input.version().prepared().who();
    var signed =
        input.version().signed() == null ? Pages.who(null) : input.version().signed().who();
    var blocks = new ArrayList<>(List.of(Block.heading("表10.10　监测计划表")));
    blocks.addAll(PlannedGrid.of(plan));
    blocks.add(new Block.Space(10));
    blocks.add(Block.body("统计员：" + prepared + "　　审核员：" + Pages.who(null) + "　　负责人：" + signed));
    return blocks;
  }

  private List<Block> opening() {
    var basics =
        Table.of(18, 32, 18, 32)
            .row(head("企业名称"), text(input.entityName()).across(3))
            .row(
                head("统一社会信用代码"),
                text(input.creditCode()),
                head("报告年度"),
                text(input.version().effectiveFrom().getYear() + "年起"))
            .row(head("地理位置"), text(gaps.need(plan.address(), "/address")).across(3))
            .row(
                head("所属行业"),
                text(gaps.need(plan.industry(), "/industry")),
                head("法人代表"),
                text(gaps.need(plan.representative(), "/representative")))
            .row(head("排放源的描述"), text(gaps.need(plan.sources(), "/sources")).across(3));
    gaps.need(plan.facilities().isEmpty() ? null : plan.facilities(), "/facilities");
    var methods = Table.of(26, 34, 20, 20).header("设施和装置", "功能", "燃烧排放", "过程排放");
    for (int i = 0; i < plan.facilities().size(); i++) {
      var facility = plan.facilities().get(i);
      methods.row(
          text(facility.title()),
          text(gaps.need(facility.function(), "/facilities/" + i + "/function")),
          approach(facility.combustion()),
          approach(facility.process()));
    }
    boolean measures =
        plan.facilities().stream()
            .flatMap(facility -> Stream.of(facility.combustion(), facility.process()))
            .anyMatch(Approach.MEASURED::equals);
    return List.of(
        Block.heading(input.entityName()),
        Block.heading(TITLE),
        Block.subheading("版本及更改记录"),
        PlanTables.versions(input),
        Block.subheading("（1）陶瓷企业基本信息"),
        basics.build(),
        Block.subheading("（2）排放边界"),
        words(gaps.need(plan.boundary(), "/boundary")),
        Block.subheading("（3）监测方法的选择"),
        methods.build(),
        Block.subheading("（4）基于测量的方法"),
        words(
            measures
                ? gaps.need(plan.measurement(), "/measurement")
                : requireNonNullElse(plan.measurement(), "不涉及。")));
  }

  private List<Block> parameters() {
    gaps.need(plan.parameters().isEmpty() ? null : plan.parameters(), "/parameters");
    var table = new PlanTables("参数", plan, gaps);
    NcscPlanForms.withoutFactors(plan).forEach(each -> table.row(each.title(), each));
    return table.under("（5）活动水平数据、排放因子和相关参数的来源与采集方法");
  }

  private List<Block> closing() {
    var equipment =
        Table.of(17, 21, 8, 16, 13, 13, 12)
            .header("设施和装置", "用能情况", "设备数量", "运行情况", "额定功率", "实际运行功率", "淘汰情况");
    for (int i = 0; i < plan.facilities().size(); i++) {
      var facility = plan.facilities().get(i);
      var at = "/facilities/" + i;
      equipment.row(
          text(facility.title()),
          text(gaps.need(facility.energyUse(), at + "/energyUse")),
          centred(Objects.toString(gaps.need(facility.count(), at + "/count"), "")),
          text(gaps.need(facility.operation(), at + "/operation")),
          text(facility.ratedPower()),
          text(facility.actualPower()),
          text(facility.phaseOut()));
    }
    var blocks =
        new ArrayList<>(
            List.of(
                Block.subheading("（5）续：数据处理方法和控制活动"),
                words(gaps.need(plan.controls(), "/controls")),
                Block.subheading("（6）备选方法"),
                words(requireNonNullElse(plan.alternative(), "不涉及。")),
                Block.subheading("（7）监测内容和数据"),
                equipment.build(),
                Block.subheading("（8）不确定性分析及其控制措施"),
                words(gaps.need(plan.uncertainty(), "/uncertainty"))));
    plan.attachments().forEach(title -> blocks.add(Block.body("附件：" + title)));
    return blocks;
  }

  private static Block words(@Nullable String words) {
    return Block.prose(requireNonNullElse(words, "　"));
  }

  private static Cell approach(@Nullable Approach approach) {
    return approach == null ? Cell.DASH : centred(approach.words().zh());
  }
}
