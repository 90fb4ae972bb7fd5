package dev.kilnledger.reporting.methods.chongqing;

import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.methods.PartReader;
import dev.kilnledger.reporting.result.EmissionSource;
import dev.kilnledger.reporting.result.EmissionSource.Kind;
import dev.kilnledger.reporting.result.PlantPart;
import dev.kilnledger.reporting.result.PlantResult;
import dev.kilnledger.reporting.result.PowerUse;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Maps the guide's stable names into the typed result. */
final class ChongqingParts {
  private static final Map<PowerUse.Kind, String> POWER =
      Map.of(
          PowerUse.Kind.PURCHASED,
          "grid",
          PowerUse.Kind.CAPTIVE,
          "captive",
          PowerUse.Kind.RENEWABLE,
          "renewable",
          PowerUse.Kind.WASTE_HEAT,
          "wasteHeat",
          PowerUse.Kind.CONSUMED,
          "consumed");

  private static final Text POWER_USED = new Text("消耗电力", "Power consumed");
  private static final Text HEAT_USED = new Text("消耗热力", "Heat consumed");

  private ChongqingParts() {}

  static PlantResult of(PartReader top) {
    return top.result(
        Stream.concat(
            top.each("line").map(ChongqingParts::line),
            top.each("shared").map(ChongqingParts::shared)));
  }

  private static PlantPart line(PartReader line) {
    var product = line.in("product");
    var output = product.find("output");
    var converted = product.each("converted").map(other -> other.amount("output")).toList();
    return new PlantPart(
        line.entry(),
        PlantPart.Counted.ALL,
        line.fuels(),
        line.materials(),
        line.power(POWER),
        line.heat(false),
        output.map(made -> product.product(converted)).stream().toList(),
        line.line(
            line.object("product").map(main -> main.entry().facts().get("name")).orElse(null),
            output.orElse(null),
            product.find("reported/output").or(() -> output).orElse(null)),
        sources(line));
  }

  /** §8. A line's heat is one sum, as in table 1.3. */
  private static List<EmissionSource> sources(PartReader line) {
    return Stream.of(
            line.burnt(),
            line.within("material").map(material -> material.source(Kind.PROCESS, "consumption")),
            line.total("electricity", Kind.POWER, POWER_USED, line.find("electricity/consumed")),
            line.total("heat", Kind.HEAT, HEAT_USED, line.find("heat/consumed")))
        .flatMap(sources -> sources)
        .toList();
  }

  /**
   * A line's power already includes its share of this. Its other shares stand apart from its own.
   */
  private static PlantPart shared(PartReader system) {
    return new PlantPart(
        system.entry(),
        PlantPart.Counted.ALL_BUT_POWER,
        system.fuels(),
        system.materials(),
        system.power(POWER),
        system.heat(false),
        List.of(),
        null,
        List.of());
  }
}
