package dev.kilnledger.reporting.methods.ncsc;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.StableName;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.reporting.documents.plan.PlannedParameter;
import dev.kilnledger.reporting.documents.plan.Way;
import dev.kilnledger.reporting.methods.ncsc.MonitoringGrid.Approaches;
import dev.kilnledger.reporting.methods.ncsc.MonitoringGrid.FactorRow;
import dev.kilnledger.reporting.methods.ncsc.MonitoringGrid.FuelRow;
import dev.kilnledger.reporting.methods.ncsc.MonitoringGrid.Sourced;
import dev.kilnledger.reporting.methods.ncsc.MonitoringPlan.Approach;
import dev.kilnledger.reporting.methods.ncsc.MonitoringPlan.PlannedFacility;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Table 10.10 as a plan fills it. A value that is still to be tested has no number. */
final class PlannedGrid {
  private static final Set<String> IN_A_FACTOR =
      Set.of(
          "carbonContent",
          "oxidationPercent",
          "caco3Percent",
          "mgco3Percent",
          "caoPercent",
          "mgoPercent");

  private PlannedGrid() {}

  static List<Block> of(MonitoringPlan plan) {
    var fuels = new ArrayList<FuelRow>();
    var factors = new ArrayList<FactorRow>();
    for (var entry : entries(plan.parameters()).entrySet()) {
      var fields = entry.getValue();
      var label = Cell.text(requireNonNullElse(fields.get(0).source(), entry.getKey()));
      if (StableName.kind(entry.getKey()).equals("fuel")) {
        var ncv = sourced(fields, "ncv", null);
        var carbon = sourced(fields, "carbonContent", "tC/TJ");
        fuels.add(
            new FuelRow(label, List.of(ncv, carbon, sourced(fields, "oxidationPercent", null))));
      }
      factors.add(factor(label, fields));
    }
    boolean power =
        plan.parameters().stream()
            .anyMatch(parameter -> StableName.parent(parameter.name()).endsWith("/electricity"));
    factors.add(
        new FactorRow(
            PrintedValues.tick("电力", power),
            sourced(plan.parameters(), "gridFactor", "tCO2/MWh"),
            "tCO₂/MWh",
            Sourced.NONE));
    return MonitoringGrid.of(
        approaches(plan, PlannedFacility::combustion),
        approaches(plan, PlannedFacility::process),
        power,
        fuels,
        factors);
  }

  private static FactorRow factor(Cell label, List<PlannedParameter> fields) {
    boolean tested = factorInputs(fields).anyMatch(input -> input.obtained() != Way.DEFAULT);
    boolean byDefault = factorInputs(fields).anyMatch(input -> input.obtained() == Way.DEFAULT);
    var known = find(fields, NcscPlanForms.FACTOR).filter(stated -> !tested);
    return new FactorRow(
        label,
        new Sourced(tested, byDefault, known.map(stated -> value(stated, null)).orElse(Cell.DASH)),
        known.map(PlannedParameter::unit).map(Printable::unit).orElse("—"),
        sourced(fields, "utilisationPercent", null));
  }

  /** The parameters of each fuel, material and product that has a factor. */
  static Map<String, List<PlannedParameter>> entries(List<PlannedParameter> parameters) {
    var entries = new LinkedHashMap<String, List<PlannedParameter>>();
    parameters.forEach(
        parameter ->
            entries
                .computeIfAbsent(StableName.parent(parameter.name()), entry -> new ArrayList<>())
                .add(parameter));
    entries.values().removeIf(fields -> factorInputs(fields).findAny().isEmpty());
    return entries;
  }

  static Stream<PlannedParameter> factorInputs(List<PlannedParameter> fields) {
    return fields.stream().filter(parameter -> IN_A_FACTOR.contains(parameter.field()));
  }

  private static Approaches approaches(
      MonitoringPlan plan, Function<PlannedFacility, @Nullable Approach> source) {
    var used = plan.facilities().stream().map(source).filter(Objects::nonNull).toList();
    return new Approaches(
        used.stream().anyMatch(approach -> approach != Approach.MEASURED),
        used.contains(Approach.MEASURED));
  }

  private static Sourced sourced(
      List<PlannedParameter> fields, String field, @Nullable String unit) {
    var found = find(fields, field).orElse(null);
    if (found == null) {
      return Sourced.NONE;
    }
    boolean byDefault = found.obtained() == Way.DEFAULT;
    return new Sourced(!byDefault, byDefault, value(found, unit));
  }

  /** In the column's unit, if it has one; else with its own, where that is not the column's. */
  private static Cell value(PlannedParameter parameter, @Nullable String unit) {
    var value = parameter.value();
    if (value == null) {
      return Cell.DASH;
    }
    var converted = Optional.ofNullable(unit).flatMap(parameter::valueIn);
    if (converted.isPresent()) {
      return Cell.centred(converted.get().shortened(8).toPlainString());
    }
    var own = parameter.unit();
    boolean foreign =
        unit != null || (parameter.field().equals("ncv") && own != null && !own.startsWith("GJ/"));
    return Cell.centred(
        value.toPlainString() + (foreign ? " " + Printable.unit(requireNonNullElse(own, "")) : ""));
  }

  private static Optional<PlannedParameter> find(List<PlannedParameter> fields, String field) {
    return fields.stream().filter(parameter -> parameter.field().equals(field)).findFirst();
  }
}
