package dev.kilnledger.reporting.verification.desk;

import static dev.kilnledger.reporting.verification.desk.DeskFacts.MOST_NAMED;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.results.Amount;
import dev.kilnledger.contracts.trace.Variable;
import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.activity.reading.PlantReading;
import dev.kilnledger.reporting.documents.Reports;
import dev.kilnledger.reporting.documents.forms.Sources;
import dev.kilnledger.reporting.documents.plan.PlanFinding;
import dev.kilnledger.reporting.methods.ReportingMethods;
import dev.kilnledger.reporting.quality.month.PlantMonth;
import dev.kilnledger.reporting.result.EmissionSource;
import dev.kilnledger.reporting.result.PlantResult;
import dev.kilnledger.reporting.submission.revision.Action;
import dev.kilnledger.reporting.verification.PrintedAmounts;
import dev.kilnledger.reporting.verification.ReviewPoint;
import dev.kilnledger.reporting.verification.VerifierFinding;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Fills in each point of the desk review with what the system knows. It judges nothing. */
public final class DeskRules {
  private final DeskFile file;
  private final PlantResult typed;
  private final Map<ReviewPoint, List<Variable>> parameters;
  private final DeskFacts facts = new DeskFacts();

  private DeskRules(DeskFile file) {
    this.file = file;
    typed = file.typed();
    parameters = file.parameters();
  }

  public static List<DeskFact> facts(DeskFile file) {
    var desk = new DeskRules(file);
    desk.basics();
    desk.boundaryAndMethod();
    desk.activityData();
    desk.factors();
    desk.emissionsAndOutput();
    desk.facts.addAll(LastYearRules.facts(file, desk.typed));
    CrossCheckRules.describe(
        file, requireNonNull(desk.parameters.get(ReviewPoint.OUTPUT)), desk.facts);
    desk.management();
    return desk.facts.all();
  }

  private void basics() {
    var entity = file.dossier().entity();
    var name = file.dossier().revision().entityName();
    facts.say(
        ReviewPoint.BASICS, false, DeskNote.DESK_REGISTERED, entity.name(), entity.creditCode());
    if (!name.equals(entity.name())) {
      facts.say(ReviewPoint.BASICS, true, DeskNote.DESK_OTHER_NAME, name);
    }
    for (var each : file.basics()) {
      facts.say(ReviewPoint.BASICS, false, DeskNote.DESK_PARTICULAR, each.label(), each.value());
    }
    if (file.basics().isEmpty()) {
      facts.say(ReviewPoint.BASICS, true, DeskNote.DESK_NO_PARTICULARS);
    }
  }

  private void boundaryAndMethod() {
    var sources = typed.sources();
    for (var part : sources.entrySet().stream().limit(MOST_NAMED).toList()) {
      var emitting =
          part.getValue().stream()
              .filter(source -> !source.emissions().isZero())
              .map(EmissionSource::title)
              .distinct()
              .toList();
      if (!emitting.isEmpty()) {
        facts.say(
            ReviewPoint.BOUNDARY,
            false,
            DeskNote.DESK_SOURCES,
            part.getKey().title(),
            DeskFacts.few(emitting));
      }
    }
    facts.count(ReviewPoint.BOUNDARY, false, DeskNote.DESK_MORE, sources.size() - MOST_NAMED);
    facts.count(
        ReviewPoint.BOUNDARY, true, DeskNote.DESK_NOT_COUNTED, file.result().notCounted().size());
    facts.say(
        ReviewPoint.METHOD,
        false,
        DeskNote.DESK_METHOD,
        ReportingMethods.title(file.result().method()));
    facts.count(
        ReviewPoint.METHOD,
        true,
        DeskNote.DESK_ADJUSTED,
        requireNonNullElse(file.result().adjustments(), List.of()).size());
  }

  private void activityData() {
    var point = ReviewPoint.ACTIVITY_DATA;
    var amounts = requireNonNull(parameters.get(point));
    long supported = amounts.stream().filter(this::hasEvidence).count();
    var particulars = file.particulars().orElse(null);
    long sourced =
        amounts.stream().filter(each -> Sources.stated(each, particulars).isPresent()).count();
    facts.say(
        point,
        supported < amounts.size(),
        DeskNote.DESK_AMOUNTS,
        amounts.size(),
        sourced,
        supported);
    long doubtful =
        amounts.stream().filter(each -> Boolean.FALSE.equals(each.meterCalibrated())).count();
    long metered = amounts.stream().filter(DeskRules::hasMeter).count();
    facts.say(point, doubtful > 0, DeskNote.DESK_METERS, metered, doubtful);
    var records = file.records();
    var ledgers = records.ledgers().stream().map(ledger -> Text.of(ledger.name()));
    facts.list(point, false, DeskNote.DESK_LEDGERS, ledgers.toList());
    var readings = records.readings().values().stream().flatMap(List::stream).map(PlantReading::id);
    facts.count(point, false, DeskNote.DESK_READINGS, readings.distinct().count());
    facts.list(point, false, DeskNote.DESK_CLOSED_MONTHS, months(month -> true));
    facts.list(point, true, DeskNote.DESK_CORRECTED_MONTHS, months(PlantMonth::corrected));
  }

  private List<Text> months(Predicate<PlantMonth> wanted) {
    return new TreeMap<>(file.records().closedMonths())
        .entrySet().stream()
            .filter(month -> wanted.test(month.getValue()))
            .map(month -> new Text(month.getKey() + "月", month.getKey().toString()))
            .toList();
  }

  private void factors() {
    var all =
        requireNonNull(parameters.get(ReviewPoint.FACTORS)).stream()
            .filter(each -> !"gridFactor".equals(each.name()))
            .toList();
    var own = all.stream().filter(each -> !"default".equals(each.obtained())).toList();
    long supported = own.stream().filter(this::hasEvidence).count();
    facts.say(
        ReviewPoint.FACTORS,
        supported < own.size(),
        DeskNote.DESK_FACTORS,
        all.size() - own.size(),
        own.size(),
        supported);
    var grid = file.result().gridFactor();
    if (grid != null) {
      facts.say(
          ReviewPoint.FACTORS,
          grid.provisional(),
          grid.provisional() ? DeskNote.DESK_PROVISIONAL_GRID_FACTOR : DeskNote.DESK_GRID_FACTOR,
          PrintedAmounts.of(new Amount(grid.value(), grid.unit())));
    }
  }

  private void emissionsAndOutput() {
    facts.say(ReviewPoint.EMISSIONS, false, DeskNote.DESK_TOTAL, file.reportedTotal());
    var outputs = file.outputs();
    for (var output : outputs.stream().limit(MOST_NAMED).toList()) {
      var made =
          PrintedAmounts.of(new Amount(PrintedAmounts.readable(output.year()), output.unit()));
      facts.say(
          ReviewPoint.OUTPUT,
          false,
          DeskNote.DESK_PARTICULAR,
          file.outline().title(output.name()),
          made);
    }
    facts.count(ReviewPoint.OUTPUT, false, DeskNote.DESK_MORE, outputs.size() - MOST_NAMED);
    if (outputs.isEmpty()) {
      facts.say(ReviewPoint.OUTPUT, true, DeskNote.DESK_NO_OUTPUT);
    }
  }

  private void management() {
    var reviewed = file.dossier().last(Action.REVIEW);
    var signed = file.dossier().last(Action.SIGN);
    if (reviewed.isPresent() && signed.isPresent()) {
      facts.say(
          ReviewPoint.QUALITY_ASSURANCE,
          false,
          DeskNote.DESK_REVIEWED_AND_SIGNED,
          reviewed.get().day(),
          signed.get().day());
    } else {
      facts.say(ReviewPoint.QUALITY_ASSURANCE, false, DeskNote.DESK_ENTERED_BY_VERIFIER);
    }
    facts.say(
        ReviewPoint.QUALITY_ASSURANCE,
        file.records().evidence().isEmpty(),
        DeskNote.DESK_FILES,
        file.records().evidence().size());
    boolean inForce =
        CheckPoints.under(file, ReviewPoint.PLAN).stream()
            .anyMatch(check -> check.code().equals(PlanFinding.PLAN_IN_FORCE.code()));
    if (Reports.plan(file.result().method()).isEmpty()) {
      facts.say(ReviewPoint.PLAN, false, DeskNote.DESK_NO_PLAN_ASKED);
    } else if (inForce && CheckPoints.under(file, ReviewPoint.PLAN_FOLLOWED).isEmpty()) {
      facts.say(ReviewPoint.PLAN_FOLLOWED, false, DeskNote.DESK_PLAN_FOLLOWED);
    }
    var found = file.lastYearsFindings().orElse(null);
    if (found != null) {
      long open = VerifierFinding.countOpen(found);
      var year = Integer.toString(file.result().year() - 1);
      facts.say(
          ReviewPoint.OTHER, open > 0, DeskNote.DESK_EARLIER_FINDINGS, year, found.size(), open);
    }
  }

  private boolean hasEvidence(Variable parameter) {
    return !file.records().filesForAnyMonth(requireNonNull(parameter.name())).isEmpty();
  }

  private static boolean hasMeter(Variable amount) {
    return amount.meterAccuracyPercent() != null || amount.meterCalibrated() != null;
  }
}
