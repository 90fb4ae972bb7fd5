package dev.kilnledger.calculation.sources.heat;

import dev.kilnledger.calculation.worksheet.Series;
import dev.kilnledger.figures.Dimension;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Unit;
import java.util.List;

/** The heat of one source and its emissions, named. */
public record UsedHeat(Series amount, Series emissions) {
  public UsedHeat times(Figure share) {
    return new UsedHeat(
        amount.map(heat -> heat.times(share)), emissions.map(co2 -> co2.times(share)));
  }

  public static UsedHeat sum(List<UsedHeat> heats) {
    return new UsedHeat(
        Series.sum(Dimension.HEAT.unit(), heats.stream().map(UsedHeat::amount).toList()),
        total(heats));
  }

  public static Series total(List<UsedHeat> heats) {
    return Series.sum(Unit.TONNES_CO2, heats.stream().map(UsedHeat::emissions).toList());
  }
}
