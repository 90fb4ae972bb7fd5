package dev.kilnledger.reporting.methods.flatglass;

import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.methods.PartReader;
import dev.kilnledger.reporting.result.EmissionSource;
import dev.kilnledger.reporting.result.EmissionSource.Kind;
import dev.kilnledger.reporting.result.NamedAmount;
import dev.kilnledger.reporting.result.PlantPart;
import dev.kilnledger.reporting.result.PlantResult;
import dev.kilnledger.reporting.result.PowerUse;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Maps the standard's stable names into the typed result. The lines lie within the enterprise. */
final class GlassParts {
  private static final Text PURCHASED = new Text("购入电力", "Power purchased");
  private static final Text EXPORTED = new Text("输出电力", "Power exported");

  private GlassParts() {}

  static PlantResult of(PartReader top) {
    return top.result(
        Stream.concat(
            top.object("enterprise").map(enterprise -> enterprise(enterprise, top)).stream(),
            top.each("line").map(GlassParts::line)));
  }

  private static PlantPart enterprise(PartReader enterprise, PartReader top) {

    return new PlantPart(
        enterprise.entry(),
        PlantPart.Counted.ALL,
        enterprise.fuels(),
        materials(enterprise),
        enterprise.power(power("purchased")),
        enterprise.tradedHeat(),
        List.of(),
        null,
        sources(enterprise, top));
  }

  /** Formula 1. The enterprise's totals stand at the top. */
  private static List<EmissionSource> sources(PartReader enterprise, PartReader top) {
    var power = enterprise.in("electricity");
    return Stream.of(
            direct(enterprise),
            top.total("purchasedElectricity", Kind.POWER, PURCHASED, power.find("purchased")),
            enterprise.in("purchasedHeat").sources("heat", Kind.HEAT, "amount"),
            top.total("exportedElectricity", Kind.EXPORTED_POWER, EXPORTED, power.find("exported")),
            enterprise.in("exportedHeat").sources("heat", Kind.EXPORTED_HEAT, "amount"))
        .flatMap(sources -> sources)
        .toList();
  }

  /** Formula 11. */
  private static List<EmissionSource> sources(PartReader line) {
    var title = new Text("净消耗电力", "Net power consumed");
    return Stream.concat(
            direct(line),
            line.total("electricity", Kind.POWER, title, line.find("electricity/net")))
        .toList();
  }

  private static Stream<EmissionSource> direct(PartReader part) {
    return Stream.concat(
        part.burnt(), batch(part).map(material -> material.source(Kind.PROCESS, "consumption")));
  }

  private static Stream<PartReader> batch(PartReader part) {
    return Stream.concat(part.object("carbonPowder").stream(), part.each("ore"));
  }

  private static PlantPart line(PartReader line) {
    var output = line.find("output").orElse(null);
    return new PlantPart(
        line.entry(),
        PlantPart.Counted.NONE,
        line.fuels(),
        materials(line),
        line.power(power("grid")),
        List.of(),
        line.products(),
        line.line(null, output, output),
        sources(line));
  }

  private static List<NamedAmount> materials(PartReader part) {
    return batch(part).map(material -> material.amount("consumption")).toList();
  }

  private static Map<PowerUse.Kind, String> power(String purchased) {
    return Map.of(
        PowerUse.Kind.PURCHASED,
        purchased,
        PowerUse.Kind.CAPTIVE,
        "captive",
        PowerUse.Kind.RENEWABLE,
        "renewable",
        PowerUse.Kind.WASTE_HEAT,
        "wasteHeat",
        PowerUse.Kind.CONSUMED,
        "consumed",
        PowerUse.Kind.EXPORTED,
        "exported");
  }
}
