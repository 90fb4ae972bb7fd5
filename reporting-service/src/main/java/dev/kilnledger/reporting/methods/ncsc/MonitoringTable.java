package dev.kilnledger.reporting.methods.ncsc;

import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.reporting.methods.ncsc.MonitoringGrid.Approaches;
import dev.kilnledger.reporting.methods.ncsc.MonitoringGrid.FactorRow;
import dev.kilnledger.reporting.methods.ncsc.MonitoringGrid.FuelRow;
import dev.kilnledger.reporting.methods.ncsc.MonitoringGrid.Sourced;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Table 10.10: how each source is monitored, as a calculation shows it. */
final class MonitoringTable {
  private final ResultIndex ledger;
  private final List<Facility> facilities;

  private MonitoringTable(ResultIndex ledger) {
    this.ledger = ledger;
    this.facilities = Facility.all(ledger);
  }

  static List<Block> of(ResultIndex ledger) {
    var year = new MonitoringTable(ledger);
    return MonitoringGrid.of(
        year.approaches(Facility.COMBUSTION),
        year.approaches(Facility.PROCESS),
        year.hasPower(),
        year.each("fuel", year::fuel),
        year.factors());
  }

  private Approaches approaches(String source) {
    var emitting = facilities.stream().filter(facility -> facility.emits(source)).toList();
    return new Approaches(
        emitting.stream().anyMatch(facility -> !facility.isMeasured(source)),
        emitting.stream().anyMatch(facility -> facility.isMeasured(source)));
  }

  private FuelRow fuel(Cell label, String fuel) {
    return new FuelRow(
        label,
        List.of(
            sourced(fuel, "ncv"),
            sourced(
                Basis.of(ledger, fuel, "carbonContent"),
                PrintedValues.parameter(ledger.get(fuel, "reported/carbonContent"))),
            sourced(fuel, "oxidationPercent")));
  }

  private List<FactorRow> factors() {
    var rows = new ArrayList<FactorRow>();
    rows.addAll(
        each(
            "fuel",
            (label, fuel) ->
                factor(label, fuel, "carbonContent", "oxidationPercent", Sourced.NONE)));
    rows.addAll(each("material", this::material));
    rows.addAll(
        each(
            "product",
            (label, product) -> factor(label, product, "caoPercent", "mgoPercent", Sourced.NONE)));
    var grid =
        ledger
            .find("", "gridFactor")
            .map(figure -> sourced(Basis.DEFAULT, PrintedValues.parameter(figure)));
    rows.add(
        new FactorRow(
            PrintedValues.tick("电力", hasPower()),
            grid.orElse(Sourced.NONE),
            "tCO₂/MWh",
            Sourced.NONE));
    return rows;
  }

  private FactorRow material(Cell label, String material) {
    var utilisation = sourced(material, "utilisationPercent");
    return factor(label, material, "caco3Percent", "mgco3Percent", utilisation);
  }

  private FactorRow factor(
      Cell label, String entry, String oneInput, String otherInput, Sourced conversion) {
    var figure = ledger.get(entry, "emissionFactor");
    var basis = Basis.of(ledger, entry, oneInput).and(Basis.of(ledger, entry, otherInput));
    return new FactorRow(
        label, sourced(basis, Cell.of(figure, 6)), PrintedValues.unit(figure), conversion);
  }

  private Sourced sourced(String entry, String field) {
    return sourced(
        Basis.of(ledger, entry, field), PrintedValues.parameter(ledger.get(entry, field)));
  }

  private static Sourced sourced(Basis basis, Cell value) {
    return new Sourced(basis != Basis.DEFAULT, basis != Basis.MEASURED, value);
  }

  private boolean hasPower() {
    return facilities.stream().anyMatch(Facility::hasPower);
  }

  /** A row from the label and stable name of each entry. Self-produced gas has no parameters. */
  private <R> List<R> each(String kind, BiFunction<Cell, String, R> row) {
    var rows = new ArrayList<R>();
    for (var facility : facilities) {
      for (var entry : facility.entries(kind)) {
        if (!"false".equals(entry.facts().get("counted"))) {
          rows.add(row.apply(Cell.text(facility.title() + "：" + entry.title().zh()), entry.name()));
        }
      }
    }
    return rows;
  }
}
