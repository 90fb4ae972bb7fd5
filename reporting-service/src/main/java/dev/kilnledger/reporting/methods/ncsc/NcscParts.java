package dev.kilnledger.reporting.methods.ncsc;

import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.methods.PartReader;
import dev.kilnledger.reporting.result.EmissionSource;
import dev.kilnledger.reporting.result.EmissionSource.Kind;
import dev.kilnledger.reporting.result.PlantPart;
import dev.kilnledger.reporting.result.PlantResult;
import dev.kilnledger.reporting.result.PowerUse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Maps the method's stable names into the typed result. It counts no heat. */
final class NcscParts {
  private static final Map<PowerUse.Kind, String> POWER =
      Map.of(PowerUse.Kind.PURCHASED, "purchased", PowerUse.Kind.EXPORTED, "exported");

  private NcscParts() {}

  static PlantResult of(PartReader top) {
    return top.result(top.each("facility").map(NcscParts::facility));
  }

  private static PlantPart facility(PartReader facility) {
    return new PlantPart(
        facility.entry(),
        PlantPart.Counted.ALL,
        facility.fuels(),
        facility.materials(),
        facility.power(POWER),
        List.of(),
        facility.products(),
        facility.line(null, null, null),
        sources(facility));
  }

  /**
   * Formula 7.1. What flue gas or a carbon balance replaces, and a process under 1 %, is listed in
   * the graph and has a total of 0: it is no source.
   */
  private static List<EmissionSource> sources(PartReader facility) {
    var sources = new ArrayList<EmissionSource>();
    if (facility.emits("stationary") || facility.emits("mobile")) {
      facility.burnt().forEach(sources::add);
    }
    if (facility.emits("process")) {
      facility.sources("material", Kind.PROCESS, "consumption").forEach(sources::add);
      facility.sources("product", Kind.PROCESS, "output").forEach(sources::add);
    }
    facility.sources("flueGas", Kind.FLUE_GAS, null).forEach(sources::add);
    if (facility.emits("carbonBalance")) {
      sources.add(facility.in("carbonBalance").source(Kind.CARBON_BALANCE, null));
    }
    var power = new Text("净外购电力", "Net purchased power");
    facility
        .total("electricity", Kind.POWER, power, facility.find("electricity/net"))
        .forEach(sources::add);
    return sources;
  }
}
