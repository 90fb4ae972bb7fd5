package dev.kilnledger.calculation.methods.ncsc;

/** One facility for tests, and parts for it. */
final class NcscPlants {
  /** 100 × 389.3 × 0.0153 × 0.99 × 44/12 = 2162.13327 t. */
  static final String GAS = "'fuels':[{'fuel':'天然气','consumption':<100 1e4Nm3>}]";

  /** 1000 × 10 % × 0.44 = 44 t. */
  static final String CLAY = "'materials':[{'name':'泥','consumption':<1000 t>,'caco3Percent':10}]";

  /** 10000 × 5 % × 2000 × 0.00197 = 1970 t. */
  static final String STACK =
      "'flueGas':[{'flow':<10000 Nm3/h>,'co2Percent':5,'duration':<2000 h>}]";

  /** 600 × 44/12 = 2200 t. */
  static final String BALANCE = "'carbonBalance':{'input':<610 tC>,'product':<10 tC>}";

  private NcscPlants() {}

  static String plant(String... fields) {
    return "{'method':'ncsc-ceramics-2013','year':2013,'gridFactor':<0.5271 tCO2/MWh>,'facilities':[{'id':'K',"
        + String.join(",", fields)
        + "}]}";
  }
}
