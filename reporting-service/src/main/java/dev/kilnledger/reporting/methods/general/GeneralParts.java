package dev.kilnledger.reporting.methods.general;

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

/** Maps the method's stable names into the typed result. */
final class GeneralParts {
  private static final Text POWER = new Text("净购入电力", "Net power purchased");

  private GeneralParts() {}

  static PlantResult of(PartReader top) {
    return top.result(top.each("line").map(GeneralParts::line));
  }

  private static PlantPart line(PartReader line) {

    var products = line.products();
    var output = line.find("output").orElse(null);
    return new PlantPart(
        line.entry(),
        PlantPart.Counted.ALL,
        line.fuels(),
        line.materials(),
        line.power(
            Map.of(PowerUse.Kind.PURCHASED, "purchased", PowerUse.Kind.EXPORTED, "exported")),
        line.tradedHeat(),
        products,
        line.line(
            products.size() == 1 ? products.get(0).entry().title().zh() : null, output, output),
        sources(line));
  }

  private static List<EmissionSource> sources(PartReader line) {
    return Stream.of(
            line.burnt(),
            line.sources("material", Kind.PROCESS, "consumption"),
            line.total("electricity", Kind.POWER, POWER, line.find("electricity/net")),
            line.in("purchasedHeat").sources("heat", Kind.HEAT, "amount"),
            line.in("exportedHeat").sources("heat", Kind.EXPORTED_HEAT, "amount"),
            line.sources("other", Kind.PROCESS, "amount"))
        .flatMap(sources -> sources)
        .toList();
  }
}
