package dev.kilnledger.figures;

import java.util.List;

/** What a quantity measures, and the unit in which the standards' formulas take it. */
public enum Dimension {
  MASS("t", "质量", "mass"),
  VOLUME("L", "体积", "volume"),
  NORMAL_VOLUME("1e4Nm3", "标准状态体积", "gas volume at the normal state"),
  ELECTRICITY("MWh", "电量", "electricity"),
  HEAT("GJ", "热量", "heat"),
  CO2("tCO2", "二氧化碳量", "CO2"),
  CARBON("tC", "碳量", "carbon"),
  TIME("h", "时间", "time"),
  PRESSURE("MPa", "压力", "pressure"),
  AREA("m2", "面积", "area"),
  PIECES("件", "件数", "pieces"),
  SETS("套", "套数", "sets"),
  WEIGHT_CASES("万重量箱", "重量箱", "weight cases"),
  HEAT_PER_MASS("GJ/t", "单位质量热量", "heat per mass"),
  HEAT_PER_NORMAL_VOLUME("GJ/1e4Nm3", "单位标准体积热量", "heat per normal volume"),
  HEAT_PER_VOLUME("GJ/L", "单位体积热量", "heat per volume"),
  CARBON_PER_HEAT("tC/GJ", "单位热值含碳量", "carbon per heat"),
  CO2_PER_ELECTRICITY("tCO2/MWh", "电力排放因子", "CO2 per electricity"),
  CO2_PER_HEAT("tCO2/GJ", "热力排放因子", "CO2 per heat"),
  CO2_PER_MASS("tCO2/t", "单位质量排放因子", "CO2 per mass"),
  DENSITY("t/L", "密度", "density"),
  FLOW("1e4Nm3/h", "标准状态流量", "gas flow at the normal state"),
  MASS_PER_TIME("t/h", "单位时间质量", "mass per time"),
  MASS_PER_AREA("t/m2", "单位面积质量", "mass per area"),
  MASS_PER_PIECE("t/件", "单件质量", "mass per piece");

  private final String symbol;

  @SuppressWarnings("ImmutableEnumChecker") // A unit only remembers its products.
  private final Unit unit;

  private final String zh;
  private final String en;

  Dimension(String symbol, String zh, String en) {
    this.symbol = symbol;
    this.unit = Unit.of(symbol);
    this.zh = zh;
    this.en = en;
  }

  public Unit unit() {
    return unit;
  }

  public Text label() {
    return new Text(zh, en);
  }

  /** The units to suggest. Any other pair of known units of the right kinds is read too. */
  public List<String> usualUnits() {
    return switch (this) {
      case HEAT -> List.of("GJ", "MJ", "TJ", "kJ", "kcal");
      case HEAT_PER_MASS -> List.of("GJ/t", "MJ/kg", "kJ/kg", "kcal/kg");
      case HEAT_PER_NORMAL_VOLUME -> List.of("GJ/1e4Nm3", "MJ/Nm3", "kcal/Nm3");
      case HEAT_PER_VOLUME -> List.of("MJ/m3", "kcal/m3");
      case CARBON_PER_HEAT -> List.of("tC/GJ", "tC/TJ");
      case CO2_PER_ELECTRICITY -> List.of("tCO2/MWh", "kgCO2/kWh");
      case DENSITY -> List.of("kg/L", "kg/m3");
      case FLOW -> List.of("Nm3/h");
      case MASS_PER_TIME -> List.of("t/d", "t/h");
      case MASS_PER_AREA -> List.of("kg/m2");
      case MASS_PER_PIECE -> List.of("kg/件");
      default -> symbol.contains("/") ? List.of(symbol) : UnitSpellings.symbols(this);
    };
  }
}
