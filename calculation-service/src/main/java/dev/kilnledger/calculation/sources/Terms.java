package dev.kilnledger.calculation.sources;

import dev.kilnledger.calculation.worksheet.Term;
import dev.kilnledger.calculation.worksheet.Topic;

/** The figures that more than one method names. */
public final class Terms {
  public static final Term CONSUMPTION =
      new Term("consumption", "消耗量", "Consumption", Topic.FUEL_DATA);
  public static final Term MATERIAL_CONSUMPTION =
      new Term("consumption", "原料消耗量", "Consumption", Topic.MATERIAL_DATA);
  public static final Term NCV = new Term("ncv", "低位发热量", "Net calorific value", Topic.FUEL_DATA);
  public static final Term CARBON_CONTENT =
      new Term("carbonContent", "单位热值含碳量", "Carbon content", Topic.FUEL_DATA);
  public static final Term OXIDATION =
      new Term("oxidationPercent", "碳氧化率", "Oxidation rate", Topic.FUEL_DATA);
  public static final Term FUEL_EMISSIONS =
      new Term("emissions", "燃料燃烧排放量", "Emissions from combustion", Topic.COMBUSTION);
  public static final Term UTILISATION =
      new Term("utilisationPercent", "原料利用率", "Utilisation", Topic.MATERIAL_DATA);
  public static final Term CACO3 =
      new Term("caco3Percent", "碳酸钙质量分数", "Mass fraction of CaCO3", Topic.MATERIAL_DATA);
  public static final Term MGCO3 =
      new Term("mgco3Percent", "碳酸镁质量分数", "Mass fraction of MgCO3", Topic.MATERIAL_DATA);
  public static final Term MATERIAL_EMISSIONS =
      new Term("emissions", "碳酸盐分解排放量", "Emissions from carbonates", Topic.PROCESS);
  public static final Term GRID_FACTOR =
      new Term("gridFactor", "电力排放因子", "Grid factor", Topic.POWER_AND_HEAT_DATA);
  public static final Term HEAT_AMOUNT =
      new Term("amount", "热量", "Heat", Topic.POWER_AND_HEAT_DATA);
  public static final Term ENTHALPY =
      new Term("enthalpy", "蒸汽焓值", "Enthalpy of the steam", Topic.POWER_AND_HEAT_DATA);
  public static final Term HEAT_FACTOR =
      new Term("factor", "热力排放因子", "Heat factor", Topic.POWER_AND_HEAT_DATA);
  public static final Term HEAT_EMISSIONS =
      new Term("emissions", "热力对应的排放量", "Emissions from heat", Topic.POWER_AND_HEAT);
  public static final Term OUTPUT = new Term("output", "产量", "Output", Topic.OUTPUT);
  public static final Term TOTAL = new Term("total", "排放总量", "Total emissions", Topic.TOTAL);

  private Terms() {}
}
