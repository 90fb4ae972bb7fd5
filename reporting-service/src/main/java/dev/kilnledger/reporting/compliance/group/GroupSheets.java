package dev.kilnledger.reporting.compliance.group;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.documents.listing.Listing;
import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.compliance.export.ListAnswers;
import dev.kilnledger.reporting.methods.ReportingMethods;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A group's overview, for a spreadsheet. */
record GroupSheets(GroupOverview overview, Language language) {
  /** A value that has no words here is shown as it is. */
  private static final Map<String, String> CHINESE =
      Map.ofEntries(
          Map.entry("filed", "已备案"),
          Map.entry("verified", "已核查"),
          Map.entry("in-progress", "填报中"),
          Map.entry("not-started", "未开始"),
          Map.entry("fuel", "燃料"),
          Map.entry("process", "生产过程"),
          Map.entry("power", "电力"),
          Map.entry("heat", "热力"),
          Map.entry("exported-power", "输出电力"),
          Map.entry("exported-heat", "输出热力"),
          Map.entry("flue-gas", "烟气实测"),
          Map.entry("carbon-balance", "碳平衡"));

  List<Listing<?>> listings() {
    return List.of(plants(), totals(), intensities(), balances());
  }

  private Listing<GroupPlant> plants() {
    return new Listing<>(
        words("集团各企业", "Plants of the group"),
        overview.plants(),
        List.of(
            column("年度", "Year", row -> overview.year()),
            column("统一社会信用代码", "Credit code", row -> row.entity().creditCode()),
            column("名称", "Name", row -> row.entity().name()),
            column("行政区划代码", "Region", row -> row.entity().region()),
            column("核算方法", "Method", row -> method(row.method())),
            column("计入的排放源", "Sources counted", this::sources),
            column("进度", "Progress", row -> word(row.progress())),
            column("核定排放量（tCO2）", "Of record (tCO2)", GroupPlant::ofRecord),
            column("未核查报告（tCO2）", "Not yet verified (tCO2)", GroupPlant::unverified),
            column(
                "全年预测（tCO2）",
                "Forecast (tCO2)",
                row -> row.forecast() == null ? null : row.forecast().total()),
            column("未计入的其他报告", "Other reports, not counted", GroupPlant::otherReports),
            column(
                "配额分配方案",
                "Allocation plan",
                row -> row.plan() == null ? null : language.of(row.plan().title())),
            column("配额结余（tCO2）", "Balance (tCO2)", GroupPlant::balance),
            column("缺口费用（元）", "Cost of the shortfall (yuan)", GroupPlant::cost),
            column("说明", "Remarks", row -> ListAnswers.remarks(row.findings()))));
  }

  private Listing<GroupOverview.GroupTotal> totals() {
    var all =
        overview.mixedMethods()
            ? words("合计（方法和边界不同）", "All, of different methods and boundaries")
            : words("合计", "All");
    return new Listing<>(
        words("分方法合计", "Totals"),
        Stream.concat(overview.byMethod().stream(), Stream.of(overview.total())).toList(),
        List.of(
            column("核算方法", "Method", row -> requireNonNullElse(method(row.method()), all)),
            column("企业数", "Plants", GroupOverview.GroupTotal::plants),
            column("其中已核定", "Of which of record", GroupOverview.GroupTotal::plantsOfRecord),
            column("核定排放量（tCO2）", "Of record (tCO2)", GroupOverview.GroupTotal::ofRecord),
            column(
                "含预测和未核查报告（tCO2）",
                "With forecasts and unverified reports (tCO2)",
                GroupOverview.GroupTotal::expected)));
  }

  private Listing<Map.Entry<GroupPlant, GroupPlant.GroupIntensity>> intensities() {
    var rows =
        overview.plants().stream()
            .flatMap(plant -> plant.intensities().stream().map(each -> Map.entry(plant, each)))
            .toList();
    return new Listing<>(
        words("生产线排放强度", "Intensities of the lines"),
        rows,
        List.of(
            column("名称", "Name", row -> row.getKey().entity().name()),
            column("核算方法", "Method", row -> method(row.getKey().method())),
            column(
                "期间",
                "Period",
                row ->
                    row.getKey().forecast() == null
                        ? words("全年", "The year")
                        : words("迄今", "So far")),
            column("产量", "Output", row -> row.getValue().output().value()),
            column("产量单位", "Unit of output", row -> row.getValue().output().unit()),
            column("kgCO2/单位产量", "kgCO2 a unit", row -> row.getValue().kgCo2PerUnit())));
  }

  private Listing<GroupOverview.GroupBalance> balances() {
    return new Listing<>(
        words("分方案配额结余", "Balances"),
        overview.byPlan(),
        List.of(
            column("配额分配方案", "Allocation plan", row -> language.of(row.plan().title())),
            column("企业数", "Plants", GroupOverview.GroupBalance::plants),
            column("配额结余（tCO2）", "Balance (tCO2)", GroupOverview.GroupBalance::balance),
            column("缺口费用（元）", "Cost of the shortfalls (yuan)", GroupOverview.GroupBalance::cost)));
  }

  private String sources(GroupPlant plant) {
    return plant.sources().stream().map(this::word).collect(Collectors.joining(words("、", ", ")));
  }

  private static @Nullable String method(@Nullable String id) {
    return id == null ? null : ReportingMethods.title(id);
  }

  private <T> Listing.Column<T> column(String zh, String en, Listing.Cell<T> value) {
    return new Listing.Column<>(words(zh, en), value);
  }

  private String word(String code) {
    return words(CHINESE.getOrDefault(code, code), code);
  }

  private String words(String zh, String en) {
    return language.of(new Text(zh, en));
  }
}
