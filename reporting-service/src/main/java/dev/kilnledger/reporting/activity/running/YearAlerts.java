package dev.kilnledger.reporting.activity.running;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.reporting.audit.chain.Change;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What events should tell of a running year, each under a subject by which it is told only once.
 */
final class YearAlerts {
  private static final String ACTOR = "kilnledger";

  private YearAlerts() {}

  static Map<String, Change> of(YearCalculator.Calculated calculated) {
    var records = calculated.loaded().records();
    var findings = calculated.loaded().year().findings();
    var alerts = new LinkedHashMap<String, Change>();
    for (var month : findings.missingMonths()) {
      alerts.put("month " + month, alert("readings.month-missing", records).with("month", month));
    }
    for (var id : findings.oddReadings()) {
      alerts.put("odd " + id, alert("readings.odd", records).with("reading", id));
    }
    var budget = records.targets().map(YearTargets.StoredTargets::budget).orElse(null);
    if (budget != null) {
      var subject = "budget " + budget.stripTrailingZeros().toPlainString();
      var over = alert("forecast.over-budget", records).with("budget", budget);
      YearToDate.forecast(calculated, Language.EN)
          .map(Forecast::total)
          .filter(total -> total.compareTo(budget) > 0)
          .ifPresent(total -> alerts.put(subject, over.with("forecast", total)));
    }
    return alerts;
  }

  private static Change alert(String action, YearRecords records) {
    return Change.undisclosed(action, ACTOR, records.year());
  }
}
