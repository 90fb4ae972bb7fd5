package dev.kilnledger.calculation.engine;

import dev.kilnledger.binding.JsonDocument;
import dev.kilnledger.binding.Reading;
import dev.kilnledger.binding.RecordReader;
import dev.kilnledger.calculation.energy.EnergyCheck;
import dev.kilnledger.calculation.methods.Method;
import dev.kilnledger.calculation.methods.Report;
import dev.kilnledger.calculation.worksheet.ActivityError;
import dev.kilnledger.calculation.worksheet.ActivityFinding;
import dev.kilnledger.calculation.worksheet.Factors;
import dev.kilnledger.calculation.worksheet.GraphLimit;
import dev.kilnledger.calculation.worksheet.GraphWeight;
import dev.kilnledger.calculation.worksheet.Topic;
import dev.kilnledger.calculation.worksheet.Worksheet;
import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.contracts.factors.FactorSet;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.results.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Activity data that has been read, and waits for its editions. Nothing here does I/O. */
public final class PendingCalculation<A extends Record & Method.Activity> {
  /** The version that every result of this engine names. */
  public static final String ENGINE = ResultWriter.ENGINE;

  /** The versions whose every result this one repeats figure for figure, its findings aside. */
  public static final Set<String> SAME_FIGURES = Set.of("1.0.0", ENGINE);

  private final Method<A> method;
  private final JsonDocument json;
  private final Context context;
  private final Reading<A> reading;

  private PendingCalculation(Method<A> method, JsonDocument json, Context context) {
    this.method = method;
    this.json = json;
    this.context = context;
    this.reading = RecordReader.read(json, method.activity());
  }

  public static PendingCalculation<?> read(JsonDocument activity, Context context) {
    return new PendingCalculation<>(Methods.of(activity), activity, context);
  }

  /** The ids that the request pins, if it pins any. */
  public List<String> pinned() {
    return reading.value().header().factorSets();
  }

  /** The ids of the published editions for this method, region and year. */
  public List<String> applicable(List<FactorSet> catalogue) {
    var header = reading.value().header();
    var region = Applicability.region(method, context, header.grid().region());
    return Applicability.ordered(
            catalogue.stream()
                .filter(
                    edition ->
                        method.hasOwnTable() || edition.issuer() == FactorSet.Issuer.AUTHORITY)
                .filter(
                    edition -> Applicability.applies(edition, method.id(), region, header.year()))
                .toList())
        .stream()
        .map(FactorSet::id)
        .toList();
  }

  /** The pinned editions that were found, if every one was, and is one of this method's. */
  public List<FactorSet> checkPinned(List<FactorSet> found, boolean draftsAllowed) {
    var faults = new ArrayList<Fault>();
    for (int i = 0; i < pinned().size(); i++) {
      var id = pinned().get(i);
      boolean usable =
          found.stream()
              .anyMatch(
                  edition ->
                      edition.id().equals(id)
                          && Applicability.serves(edition, method.id())
                          && (draftsAllowed || edition.status() != FactorSet.Status.DRAFT));
      if (!usable) {
        faults.add(ActivityError.UNKNOWN_FACTOR_SET.at("/factorSets/" + i, id, method.id()));
      }
    }
    if (!faults.isEmpty()) {
      reading.refuseWith(faults);
    }
    return Applicability.ordered(found);
  }

  /** Throws a Refusal with the faults that reading found, if there are any. */
  public void refuseIfUnread() {
    reading.refuseWith(List.of());
  }

  /**
   * The result, or a Refusal with every fault.
   *
   * @param applicable the editions that apply now, which differ from the factors' if some are
   *     pinned
   * @param reference the tables that the result is compared with
   */
  public CalculationResult run(
      Factors factors,
      List<String> applicable,
      Factors reference,
      boolean trace,
      GraphLimit limit) {
    var unread = reading.faults().stream().map(Fault::pointer).collect(Collectors.toSet());
    var sheet =
        new Worksheet(
            json,
            unread,
            reading.value().header().year(),
            factors,
            reference,
            context,
            method::clause,
            new GraphWeight(limit, method.layout().formCells()));
    var report = calculate(sheet);
    reading.refuseWith(sheet.faults());
    EnergyCheck.run(report.made(), method.layout(), sheet);
    if (departsFrom(applicable, factors)) {
      sheet.flag(ActivityFinding.OTHER_EDITIONS_APPLY, Topic.QUALITY, "/factorSets", applicable);
    }
    return ResultWriter.of(method.id(), report, sheet, reading, trace);
  }

  /** The same, compared with no table and in whatever room it takes. */
  public CalculationResult run(Factors factors, List<String> applicable, boolean trace) {
    return run(factors, applicable, Factors.NONE, trace, GraphLimit.NONE);
  }

  /** A method without a table is meant to pin one, so there only leaving an edition out counts. */
  private boolean departsFrom(List<String> applicable, Factors used) {
    return !used.ids().containsAll(applicable)
        || (method.hasOwnTable() && !applicable.containsAll(used.ids()));
  }

  private Report calculate(Worksheet sheet) {
    try {
      return method.calculate(reading.value(), sheet);
    } catch (Refusal pastALimit) {
      reading.refuseWith(pastALimit.faults());
      throw pastALimit;
    }
  }
}
