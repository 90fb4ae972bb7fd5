package dev.kilnledger.calculation.sources.material;

import dev.kilnledger.calculation.sources.Terms;
import dev.kilnledger.calculation.worksheet.Entry;
import dev.kilnledger.calculation.worksheet.Series;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Text;
import dev.kilnledger.figures.Unit;
import java.util.List;
import java.util.Map;

/** A raw material with its parameters and its emissions, all named. */
public record FiredMaterial(
    Entry entry,
    String name,
    Series consumption,
    Figure utilisation,
    Series caco3,
    Series mgco3,
    Series emissions) {
  private static final Figure CO2_PER_CACO3 =
      Figure.constant("44/100", "tCO2/t", "44/100: CO2 / CaCO3");
  private static final Figure CO2_PER_MGCO3 =
      Figure.constant("44/84", "tCO2/t", "44/84: CO2 / MgCO3");
  private static final Figure CO2_PER_CAO = Figure.constant("44/56", "tCO2/t", "44/56: CO2 / CaO");
  private static final Figure CO2_PER_MGO = Figure.constant("44/40", "tCO2/t", "44/40: CO2 / MgO");

  /** CO2 from the carbonates in one raw material: Chongqing's formula 2, and NCSC's 7.4-1. */
  public static Figure calcination(
      Figure consumption, Figure utilisation, Figure caco3, Figure mgco3) {
    return consumption.times(utilisation.share()).times(co2PerTonne(caco3, mgco3));
  }

  public static Figure co2PerTonne(Figure caco3, Figure mgco3) {
    return caco3.share().times(CO2_PER_CACO3).plus(mgco3.share().times(CO2_PER_MGCO3));
  }

  /** The same from the oxides that firing left in a product: NCSC's 7.4-2. */
  public static Figure co2PerTonneOfProduct(Figure cao, Figure mgo) {
    return cao.share().times(CO2_PER_CAO).plus(mgo.share().times(CO2_PER_MGO));
  }

  public static Series total(List<FiredMaterial> materials) {
    return Series.sum(Unit.TONNES_CO2, materials.stream().map(FiredMaterial::emissions).toList());
  }

  /** A share of this material, as a row of its own under another entry. */
  public FiredMaterial part(Entry owner, Figure share, String sharedName) {
    var part = owner.echo(entry, Text.of(name), Map.of("shared", sharedName));
    return new FiredMaterial(
        part,
        name,
        part.name(Terms.MATERIAL_CONSUMPTION, consumption.map(amount -> amount.times(share))),
        part.name(Terms.UTILISATION, utilisation),
        part.name(Terms.CACO3, caco3),
        part.name(Terms.MGCO3, mgco3),
        part.name(Terms.MATERIAL_EMISSIONS, emissions.map(amount -> amount.times(share))));
  }
}
