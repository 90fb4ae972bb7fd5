package dev.kilnledger.reporting.verification.desk;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.results.Amount;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.activity.earlieryear.EarlierYear.EarlierLine;
import dev.kilnledger.reporting.activity.earlieryear.KnownYear;
import dev.kilnledger.reporting.methods.ReportingMethods;
import dev.kilnledger.reporting.result.PlantPart;
import dev.kilnledger.reporting.result.PlantResult;
import dev.kilnledger.reporting.verification.PrintedAmounts;
import dev.kilnledger.reporting.verification.ReviewPoint;
import dev.kilnledger.reporting.verification.materiality.MaterialityRules;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sets a revision beside last year: its boundary, its total and its outputs. */
public final class LastYearRules {
  /** A change of this many percent is worth a look. */
  private static final BigDecimal NOTABLE = BigDecimal.TEN;

  private static final Text ALL_LINES = new Text("各生产线或设施的排放量合计", "Emissions of all lines");

  private final PlantResult now;
  private final String year;
  private final DeskFacts facts = new DeskFacts();

  private LastYearRules(PlantResult now, int year) {
    this.now = now;
    this.year = Integer.toString(year);
  }

  /** A year that was entered by hand may give only its measured values. */
  public static List<DeskFact> facts(DeskFile file, PlantResult now) {
    var rules = new LastYearRules(now, file.result().year() - 1);
    var last = file.lastYear().filter(known -> !known.figures().lines().isEmpty());
    if (last.isPresent()) {
      rules.boundary(last.get(), file.result().method());
      rules.emissionsAndOutputs(last.get().figures().lines());
    } else {
      rules.facts.say(ReviewPoint.BOUNDARY, false, DeskNote.DESK_NO_LAST_YEAR, rules.year);
      rules.facts.say(ReviewPoint.EMISSIONS, false, DeskNote.DESK_NO_LAST_YEAR, rules.year);
    }
    return rules.facts.all();
  }

  private void boundary(KnownYear last, String method) {
    var present = new LinkedHashMap<String, Text>();
    var earlier = new LinkedHashMap<String, Text>();
    now.lines().forEach((entry, line) -> present.put(line.id(), entry.title()));
    for (var line : last.figures().lines()) {
      earlier.put(line.line(), Text.of(requireNonNullElse(line.name(), line.line())));
    }
    var outline = last.outline();
    if (outline != null) {
      present.putAll(sources(now));
      earlier.putAll(sources(ReportingMethods.result(method, outline)));
    }
    lacking(DeskNote.DESK_NEW_SINCE, present, earlier);
    lacking(DeskNote.DESK_GONE_SINCE, earlier, present);
    if (present.keySet().equals(earlier.keySet())) {
      var same = outline == null ? DeskNote.DESK_SAME_LINES : DeskNote.DESK_SAME_BOUNDARY;
      facts.say(ReviewPoint.BOUNDARY, false, same, year);
    }
  }

  private void emissionsAndOutputs(List<EarlierLine> lines) {
    var before = new HashMap<String, EarlierLine>();
    lines.forEach(line -> before.putIfAbsent(line.line(), line));
    var total =
        Fraction.sum(now.lines().values().stream().map(PlantPart.Line::reportedEmissions).toList());
    var totalBefore =
        before.values().stream().map(EarlierLine::co2).reduce(BigDecimal.ZERO, BigDecimal::add);
    compare(ReviewPoint.EMISSIONS, ALL_LINES, total, new Amount(totalBefore, "tCO2"));
    for (var line : now.lines().entrySet().stream().limit(DeskFacts.MOST_NAMED).toList()) {
      var output = line.getValue().reportedOutput();
      var earlier = Optional.ofNullable(before.get(line.getValue().id())).map(EarlierLine::output);
      if (output != null && earlier.isPresent() && earlier.get().unit().equals(output.unit())) {
        compare(ReviewPoint.OUTPUT, line.getKey().title(), output.year(), earlier.get());
      }
    }
  }

  /** Those that emit, by their stable names. */
  public static Map<String, Text> sources(PlantResult result) {
    var sources = new LinkedHashMap<String, Text>();
    for (var part : result.sources().entrySet()) {
      for (var source : part.getValue()) {
        if (!source.emissions().isZero()) {
          sources.put(
              source.name(), Text.joined(" / ", List.of(part.getKey().title(), source.title())));
        }
      }
    }
    return sources;
  }

  private void lacking(DeskNote note, Map<String, Text> these, Map<String, Text> others) {
    var only = new LinkedHashMap<>(these);
    only.keySet().removeAll(others.keySet());
    if (!only.isEmpty()) {
      facts.say(ReviewPoint.BOUNDARY, true, note, year, DeskFacts.few(List.copyOf(only.values())));
    }
  }

  private void compare(ReviewPoint point, Text what, Fraction exact, Amount before) {
    var value = PrintedAmounts.readable(exact);
    var percent = MaterialityRules.percent(value.subtract(before.value()), before.value());
    if (percent != null) {
      facts.say(
          point,
          percent.abs().compareTo(NOTABLE) >= 0,
          DeskNote.DESK_AGAINST_LAST_YEAR,
          what,
          PrintedAmounts.of(new Amount(value, before.unit())),
          PrintedAmounts.of(before),
          year,
          PrintedAmounts.signed(percent));
    }
  }
}
