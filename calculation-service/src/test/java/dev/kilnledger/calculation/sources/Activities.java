package dev.kilnledger.calculation.sources;

/** One line, enterprise or facility with the given fields, under each method. */
final class Activities {
  private Activities() {}

  static String chongqing(String line) {
    return "{'method':'cq-ceramics-2025','year':2025,'gridFactor':<0.5 tCO2/MWh>,'lines':[{'id':'L1',"
        + line
        + "}]}";
  }

  static String glass(String enterprise) {
    return "{'method':'gbt-32151.7-2023','year':2025,'enterprise':{" + enterprise + "}}";
  }

  static String ncsc(String facility) {
    return "{'method':'ncsc-ceramics-2013','year':'2025年度','region':'广东','facilities':[{'id':'F',"
        + facility
        + "}]}";
  }

  /** Puts further fields at the top level of activity data. */
  static String with(String fields, String activity) {
    return "{" + fields + "," + activity.substring(1);
  }
}
