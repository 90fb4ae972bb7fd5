package dev.kilnledger.reporting.documents.forms.ncsc;

import static dev.kilnledger.reporting.documents.forms.ncsc.Values.tick;
import static dev.kilnledger.reporting.documents.model.Cell.centred;
import static dev.kilnledger.reporting.documents.model.Cell.head;

import dev.kilnledger.figures.Figure;
import dev.kilnledger.reporting.documents.model.Cell;
import dev.kilnledger.reporting.documents.model.Ledger;
import dev.kilnledger.reporting.documents.model.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Table 10.10: how each source is monitored, as a calculation shows it. */
public final class MonitoringTable {
  private static final int COLUMNS = 7;

  /** The two boxes of a value's source, one above the other, and the value beside them. */
  private record Sourced(Cell tested, Cell byDefault, Cell value) {
    static final Sourced NONE = new Sourced(tick("检测值", false), tick("缺省值", false), Cell.DASH);

    Sourced(Basis basis, Figure figure) {
      this(
          tick("检测值", basis != Basis.DEFAULT),
          tick("缺省值", basis != Basis.MEASURED),
          Values.parameter(figure));
    }
  }

  private final Ledger ledger;
  private final List<Facility> facilities;
  private final Table.Builder table = Table.of(25, 12, 13, 12, 13, 12, 13);

  private MonitoringTable(Ledger ledger) {
    this.ledger = ledger;
    this.facilities = Facility.all(ledger);
  }

  public static Table of(Ledger ledger) {
    var monitoring = new MonitoringTable(ledger);
    monitoring.methods();
    monitoring.parameters();
    monitoring.factors();
    return monitoring.table.build();
  }

  private void methods() {
    table.row(head("排放类型与监测方法").across(COLUMNS));
    direct(List.of(centred("直接排放").down(4)), "燃烧排放", Facility.COMBUSTION);
    direct(List.of(), "过程排放", Facility.PROCESS);
    approaches(List.of(centred("间接排放").across(3).down(2)), hasPower(), false);
  }

  private void direct(List<Cell> before, String label, String source) {
    var emitting = facilities.stream().filter(facility -> facility.emits(source)).toList();
    var labels = new ArrayList<>(before);
    labels.add(tick(label, !emitting.isEmpty()).across(2).down(2));
    // §6 counts a carbon balance among the methods that calculate.
    approaches(
        labels,
        emitting.stream().anyMatch(facility -> !facility.isMeasured(source)),
        emitting.stream().anyMatch(facility -> facility.isMeasured(source)));
  }

  private void approaches(List<Cell> labels, boolean calculated, boolean measured) {
    var row = new ArrayList<>(labels);
    row.add(tick("基于计算的方法", calculated).across(4));
    table.row(row).row(tick("基于测量的方法", measured).across(4));
  }

  private void parameters() {
    table.row(head("活动水平数据和相关参数获取方式说明").across(COLUMNS));
    table.row(
        head("燃料/物料名称").down(2), head("低位发热值\n（GJ/t，GJ/万Nm³）").across(2),
        head("单位热值含碳量\n（tC/TJ）").across(2), head("氧化率\n（%）").across(2));
    table.row(Stream.of("来源", "数值", "来源", "数值", "来源", "数值").map(Cell::head).toList());
    each(
        "fuel",
        (label, fuel) -> {
          var values =
              List.of(
                  sourced(fuel, "ncv"),
                  new Sourced(
                      Basis.of(ledger, fuel, "carbonContent"),
                      ledger.get(fuel, "reported/carbonContent")),
                  sourced(fuel, "oxidationPercent"));
          var upper = new ArrayList<>(List.of(label.down(2)));
          values.forEach(value -> upper.addAll(List.of(value.tested, value.value.down(2))));
          table.row(upper).row(values.stream().map(Sourced::byDefault).toList());
        });
  }

  private void factors() {
    table.row(head("排放因子").across(COLUMNS));
    table.row(head("燃料/物料名称").down(2), head("排放因子").across(4), head("转化因子\n（原料利用率，%）").across(2));
    table.row(head("来源"), head("数值"), head("单位").across(2), head("来源"), head("数值"));
    each(
        "fuel",
        (label, fuel) -> factor(label, fuel, "carbonContent", "oxidationPercent", Sourced.NONE));
    each(
        "material",
        (label, material) ->
            factor(
                label,
                material,
                "caco3Percent",
                "mgco3Percent",
                sourced(material, "utilisationPercent")));
    each(
        "product",
        (label, product) -> factor(label, product, "caoPercent", "mgoPercent", Sourced.NONE));
    var grid = ledger.find("", "gridFactor").map(figure -> new Sourced(Basis.DEFAULT, figure));
    factor(tick("电力", hasPower()), grid.orElse(Sourced.NONE), "tCO₂/MWh", Sourced.NONE);
  }

  private void factor(
      Cell label, String entry, String oneInput, String otherInput, Sourced conversion) {
    var figure = ledger.get(entry, "emissionFactor");
    var basis = Basis.of(ledger, entry, oneInput).and(Basis.of(ledger, entry, otherInput));
    var boxes = new Sourced(basis, figure);
    factor(
        label,
        new Sourced(boxes.tested, boxes.byDefault, Cell.of(figure, 6)),
        Values.unit(figure),
        conversion);
  }

  private void factor(Cell label, Sourced factor, String unit, Sourced conversion) {
    table.row(
        label.down(2),
        factor.tested,
        factor.value.down(2),
        centred(unit).across(2).down(2),
        conversion.tested,
        conversion.value.down(2));
    table.row(factor.byDefault, conversion.byDefault);
  }

  private Sourced sourced(String entry, String field) {
    return new Sourced(Basis.of(ledger, entry, field), ledger.get(entry, field));
  }

  private boolean hasPower() {
    return facilities.stream().anyMatch(Facility::hasPower);
  }

  /**
   * Gives each entry of a kind its label and its stable name. Self-produced gas has no parameters.
   */
  private void each(String kind, BiConsumer<Cell, String> rows) {
    for (var facility : facilities) {
      facility.entries(kind).stream()
          .filter(entry -> !"false".equals(entry.facts().get("counted")))
          .forEach(
              entry ->
                  rows.accept(
                      Cell.text(facility.title() + "：" + entry.title().zh()), entry.name()));
    }
  }
}
