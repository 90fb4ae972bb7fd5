package dev.kilnledger.reporting.registry.meter;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.contracts.factors.FactorKeys;
import dev.kilnledger.contracts.factors.FactorRow;
import dev.kilnledger.contracts.factors.FactorSet;
import dev.kilnledger.reporting.methods.QualityChecks;
import dev.kilnledger.reporting.methods.Requirement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Checks the meters that a year names against their register, and the table of accuracy classes.
 */
record MeterRules(QualityChecks checks, int year, FactorSet classes) {

  /** Only the meters of fuels have one. */
  private Optional<BigDecimal> requiredClass(Instrument meter) {
    var key = FactorKeys.meterClass(Spelling.of(meter.details().measures()));
    return requireNonNull(classes.rows()).stream()
        .filter(row -> row.key().equals(key))
        .findFirst()
        .map(FactorRow::value);
  }

  List<Finding> findings(MeterUses uses, Map<String, Instrument> register) {
    var findings = new ArrayList<Finding>();
    for (var named : uses.byId().entrySet()) {
      var use = named.getValue();
      var pointer = "/activity" + use.pointer();
      var meter = register.get(Instrument.key(named.getKey()));
      if (meter == null) {
        var clause = checks.clause(Requirement.METERS_REGISTERED);
        findings.add(MeterFinding.METER_NOT_REGISTERED.finding(pointer, clause, named.getKey()));
      } else {
        lapsed(meter, use, pointer).ifPresent(findings::add);
        aged(meter, use, pointer).ifPresent(findings::add);
        accuracyClass(meter, pointer).ifPresent(findings::add);
      }
    }
    return findings;
  }

  private Optional<Finding> lapsed(Instrument meter, MeterUses.Use use, String pointer) {
    var months =
        use.months().stream()
            .sorted()
            .filter(month -> !meter.in(year, month).calibrated())
            .toList();
    return months.isEmpty()
        ? Optional.empty()
        : Optional.of(
            MeterFinding.CALIBRATION_LAPSED.finding(
                pointer, checks.clause(Requirement.METERS_CALIBRATED), meter.id(), months));
  }

  private Optional<Finding> aged(Instrument meter, MeterUses.Use use, String pointer) {
    boolean ofFuel = requiredClass(meter).isPresent();
    var clause = checks.yearlyCalibration(ofFuel);
    if (clause.isEmpty()) {
      return Optional.empty();
    }
    return use.months().stream()
        .sorted()
        .flatMap(month -> meter.days(year, month))
        .flatMap(day -> meter.on(day).filter(one -> day.isAfter(one.date().plusYears(1))).stream())
        .findFirst()
        .map(
            old ->
                MeterFinding.CALIBRATION_OLDER_THAN_A_YEAR.finding(
                    pointer, clause.get(), meter.id(), old.date()));
  }

  private Optional<Finding> accuracyClass(Instrument meter, String pointer) {
    var accuracy = meter.details().accuracyPercent();
    var code =
        checks.meterClassesBind()
            ? MeterFinding.METER_CLASS_BELOW_TABLE
            : MeterFinding.METER_CLASS_BELOW_REFERENCE;
    return requiredClass(meter)
        .filter(required -> accuracy.compareTo(required) > 0)
        .map(
            required ->
                code.finding(
                    pointer,
                    checks.clause(Requirement.METER_CLASSES),
                    meter.id(),
                    accuracy,
                    required));
  }
}
