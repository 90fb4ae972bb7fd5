package dev.kilnledger.reporting.activity.earlieryear;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.trace.TraceEntry;
import dev.kilnledger.contracts.trace.Variable;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Measure;
import dev.kilnledger.figures.Text;
import dev.kilnledger.figures.Unit;
import dev.kilnledger.reporting.methods.ReportingMethods;
import dev.kilnledger.reporting.methods.Requirement;
import dev.kilnledger.reporting.result.Outline;
import dev.kilnledger.reporting.result.PlantPart;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sets a year against those before it.
 *
 * @param earlier the latest first
 */
record Comparison(String method, int year, Outline now, List<KnownYear> earlier) {
  /** No standard gives a threshold. This one is the suite's own. */
  private static final Fraction JUMP_PERCENT = Fraction.of(20);

  private static final Fraction HUNDRED = Fraction.of(100);

  List<Finding> findings() {
    var findings = new ArrayList<Finding>();
    now.parameters().forEach((name, variable) -> obtained(name, variable).ifPresent(findings::add));
    earlier.stream()
        .filter(known -> known.outline() == null)
        .forEach(known -> findings.addAll(unmatched(known)));
    earlier.stream()
        .filter(known -> known.year() == year - 1)
        .forEach(
            last -> {
              var lines = ReportingMethods.result(method, now).lines();
              findings.addAll(intensities(lines, last));
              findings.addAll(vanished(lines.values(), last));
            });
    return findings;
  }

  /** What was once measured does not go back to the default. */
  private Optional<Finding> obtained(String name, Variable variable) {
    var pointer = "/activity" + variable.pointer();
    var measuredIn = earlier.stream().filter(known -> known.measured(name)).findFirst();
    if ("default".equals(variable.obtained())) {
      return measuredIn.map(
          known ->
              HistoryFinding.STEP_BACK_TO_DEFAULT.finding(
                  pointer,
                  clause(Requirement.MEASUREMENT_CONTINUED),
                  now.title(name),
                  known.year()));
    }
    if (measuredIn.isPresent() || !now.isMeasured(name)) {
      return Optional.empty();
    }
    return ReportingMethods.lookBack(method)
        .flatMap(lookBack -> lookBack.newlyMeasured(name, pointer, now, earlier));
  }

  /** A mistyped name or unit would otherwise drop an entered value without a word. */
  private List<Finding> unmatched(KnownYear entered) {
    var clause = clause(Requirement.MEASUREMENT_CONTINUED);
    var unknown =
        entered
            .enteredParameters()
            .map(StableName::parent)
            .distinct()
            .filter(entry -> !now.entries().containsKey(entry))
            .map(
                entry ->
                    HistoryFinding.EARLIER_VALUE_UNMATCHED.finding(
                        now.pointer(entry), clause, entry, entered.year()));
    var findings = new ArrayList<>(unknown.toList());
    for (var value : entered.measuredNcv()) {
      var entry = value.entry();
      if (now.figure(entry + "/ncv").filter(ncv -> !ncv.unit().equals(value.unit())).isPresent()) {
        findings.add(
            HistoryFinding.EARLIER_VALUE_IN_OTHER_UNIT.finding(
                now.pointer(entry),
                clause,
                now.title(entry),
                entered.year(),
                Unit.of(value.unit())));
      }
    }
    return findings;
  }

  private List<Finding> intensities(Map<TraceEntry, PlantPart.Line> lines, KnownYear last) {
    var before =
        last.figures().lines().stream()
            .collect(
                Collectors.toMap(EarlierYear.EarlierLine::line, line -> line, (one, twin) -> one));
    return lines.entrySet().stream()
        .flatMap(
            line ->
                Optional.ofNullable(before.get(line.getValue().id()))
                    .flatMap(was -> intensity(line.getKey(), line.getValue(), was))
                    .stream())
        .toList();
  }

  private Optional<Finding> intensity(
      TraceEntry entry, PlantPart.Line line, EarlierYear.EarlierLine was) {
    var output = line.output();
    var earlierOutput = was.output();
    if (output == null
        || earlierOutput == null
        || output.year().isZero()
        || earlierOutput.value().signum() == 0
        || was.co2().signum() <= 0) {
      return Optional.empty();
    }
    var unit = Measure.of(output.unit());
    var earlierUnit = Measure.of(earlierOutput.unit());
    if (unit.dimension() != earlierUnit.dimension()) {
      return Optional.empty();
    }
    var before =
        Fraction.of(was.co2())
            .over(Fraction.of(earlierOutput.value()).times(earlierUnit.size()).over(unit.size()));
    var after = line.reportedEmissions().over(output.year());
    var percent = after.minus(before).over(before).times(HUNDRED);
    return percent.abs().isAbove(JUMP_PERCENT)
        ? Optional.of(
            HistoryFinding.INTENSITY_JUMP.finding(
                now.pointer(entry.name()),
                clause(Requirement.INTENSITY_STEADY),
                entry.title(),
                before,
                after,
                "tCO2/" + output.unit(),
                percent.rounded(1)))
        : Optional.empty();
  }

  /** A line that is gone is named once, and not with each of its sources. */
  private List<Finding> vanished(Collection<PlantPart.Line> lines, KnownYear last) {
    var ids = lines.stream().map(PlantPart.Line::id).collect(Collectors.toSet());
    var closed =
        last.figures().lines().stream()
            .filter(line -> !ids.contains(line.line()) && line.co2().signum() != 0)
            .map(
                line ->
                    vanished("/activity", Text.of(requireNonNullElse(line.name(), line.line()))));
    var before = last.outline();
    if (before == null) {
      return closed.toList();
    }
    var gone =
        ReportingMethods.result(method, before).lines().keySet().stream()
            .map(TraceEntry::name)
            .filter(name -> !now.entries().containsKey(name))
            .collect(Collectors.toSet());
    var sources =
        EnteredAmount.vanished(method, before, now).stream()
            .filter(entered -> !gone.contains(entered.part().name()))
            .map(EnteredAmount::name)
            .map(name -> vanished(now.pointer(name), before.title(name)));
    return Stream.concat(closed, sources).toList();
  }

  private Finding vanished(String pointer, Text what) {
    return HistoryFinding.SOURCE_VANISHED.finding(
        pointer, clause(Requirement.SOURCES_COMPLETE), what, year - 1);
  }

  private @Nullable String clause(Requirement requirement) {
    return ReportingMethods.checks(method).clause(requirement);
  }
}
