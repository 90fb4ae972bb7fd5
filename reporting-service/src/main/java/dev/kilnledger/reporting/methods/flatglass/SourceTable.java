package dev.kilnledger.reporting.methods.flatglass;

import static dev.kilnledger.documents.model.Cell.centred;
import static dev.kilnledger.documents.model.Cell.text;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.results.GridFactorUsed;
import dev.kilnledger.contracts.trace.TraceEntry;
import dev.kilnledger.contracts.trace.Variable;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Citations;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.reporting.documents.forms.Gaps;
import dev.kilnledger.reporting.documents.forms.Sources;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** §8.3.2 to §8.4.3: a boundary's values, each with how it was obtained and where it comes from. */
final class SourceTable {

  private final Table.Builder table =
      Table.of(160, 62, 68, 46, 152).header("项目", "数值", "单位", "获取方式", "数据来源");
  private final GlassParticulars.@Nullable GlassSources usual;
  private final ResultIndex ledger;
  private final Gaps gaps;
  private boolean empty = true;

  SourceTable(GlassParticulars.@Nullable GlassSources usual, ResultIndex ledger, Gaps gaps) {
    this.usual = usual;
    this.ledger = ledger;
    this.gaps = gaps;
  }

  Block build() {
    return table.build();
  }

  SourceTable under(TraceEntry line) {
    table.row(text("生产线：" + LinesTable.name(line)).strong().across(5));
    return this;
  }

  SourceTable activityData(String boundary) {
    for (var fuel : ledger.entries(boundary, "fuel")) {
      row(Printed.fuelName(fuel) + "消耗量", fuel.name(), "consumption", "fuelConsumption");
      if (Printed.isCounted(fuel)) {
        row(fuel.title().zh() + "低位发热量", fuel.name(), "ncv", "fuelTests");
      }
    }
    var powder = StableName.field(boundary, "carbonPowder");
    row("碳粉消耗量", powder, "consumption", "materialConsumption");
    row("碳粉含碳量", powder, "carbonPercent", "materialTests");
    for (var ore : ledger.entries(boundary, "ore")) {
      row(ore.title().zh() + "消耗量", ore.name(), "consumption", "materialConsumption");
      carbonates(ore, "质量分数", "massPercent");
    }
    var power = StableName.field(boundary, "electricity");
    row("购入电量", power, "purchased", "electricity");
    row("输出电量", power, "exported", "electricity");
    row("消耗电量", power, "consumed", "electricity");
    row("自备电厂电量", power, "captive", "electricity");
    row("余热电站供电量", power, "wasteHeat", "electricity");
    row("可再生能源发电直供电量", power, "renewable", "electricity");
    return this;
  }

  SourceTable factors(String boundary) {
    for (var fuel : ledger.entries(boundary, "fuel")) {
      if (Printed.isCounted(fuel)) {
        row(fuel.title().zh() + "单位热值含碳量", fuel.name(), "carbonContent", "fuelTests");
        row(fuel.title().zh() + "碳氧化率", fuel.name(), "oxidationPercent", "fuelTests");
      }
    }
    for (var ore : ledger.entries(boundary, "ore")) {
      carbonates(ore, "排放因子", "factor");
      carbonates(ore, "煅烧比例", "calcinationPercent");
    }
    return this;
  }

  /** The enterprise's heat: its amounts, or its factors. */
  SourceTable heat(String words, String field) {
    for (var heats :
        List.of(
            EnterpriseTables.heats("购入", "purchasedHeat", ledger),
            EnterpriseTables.heats("输出", "exportedHeat", ledger))) {
      heats.forEach((name, heat) -> row(name + words, heat.name(), field, "heat"));
    }
    return this;
  }

  SourceTable gridFactor(@Nullable GridFactorUsed used) {
    if (used != null) {
      var stated = ledger.variable("", "gridFactor").flatMap(Sources::stated);
      var source =
          Optional.ofNullable(used.source())
              .map(Citations::of)
              .or(() -> stated)
              .orElse("企业填报，未见于已发布的因子");
      add(
          "全国电网年平均供电排放因子",
          "",
          "gridFactor",
          used.source() == null ? "填报值" : Sources.DEFAULT,
          source);
    }
    return this;
  }

  SourceTable greenPower(String name, String boundary) {
    row(name, StableName.field(boundary, "electricity"), "green", "electricity");
    return this;
  }

  boolean isEmpty() {
    return empty;
  }

  private void carbonates(TraceEntry ore, String words, String field) {
    for (var carbonate : ledger.entries(ore.name(), "carbonate")) {
      row(
          ore.title().zh() + "中" + Printed.formula(carbonate) + "的" + words,
          carbonate.name(),
          field,
          "materialTests");
    }
  }

  /**
   * Nothing for a value that the plant does not have.
   *
   * @param kind the field of the particulars that stands in where it states no source of its own
   */
  private void row(String item, String entry, String field, String kind) {
    var variable = ledger.variable(entry, field).orElse(null);
    if (variable != null) {
      var change = Sources.change(variable).map(words -> "\n变更：" + words).orElse("");
      var source = source(variable, ledger.get(entry, field), field, kind);
      add(item, entry, field, Sources.given(Sources.obtained(variable), source), source + change);
    }
  }

  private String source(Variable variable, Figure figure, String field, String kind) {
    var obtained = Sources.obtained(variable);
    if (obtained.equals(Sources.DEFAULT)) {
      // The standard's table is cited without the book from which it took the value.
      return Sources.cited(figure).orElse("").replaceFirst("(?<=表 C\\.1)，注.*", "");
    }
    if (obtained.equals(Sources.CALCULATED)
        && (field.equals("wasteHeat") || field.equals("renewable"))) {
      return "未单独计量，按消耗电量比例分摊（6.3.4.2）";
    }
    return Sources.stated(variable)
        .orElseGet(() -> requireNonNullElse(gaps.need(usual(kind), "/dataSources/" + kind), ""));
  }

  private @Nullable String usual(String kind) {
    if (usual == null) {
      return null;
    }
    return switch (kind) {
      case "fuelConsumption" -> usual.fuelConsumption();
      case "fuelTests" -> usual.fuelTests();
      case "materialConsumption" -> usual.materialConsumption();
      case "materialTests" -> usual.materialTests();
      case "electricity" -> usual.electricity();
      case "heat" -> usual.heat();
      default -> throw new IllegalArgumentException(kind);
    };
  }

  private void add(String item, String entry, String field, String obtained, String source) {
    empty = false;
    table.row(
        text(item),
        new Printed(ledger).value(entry, field),
        centred(Printed.unit(ledger.get(entry, field))),
        centred(obtained),
        text(source));
  }
}
