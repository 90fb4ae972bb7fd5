package dev.kilnledger.reporting.activity.earlieryear;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.reporting.documents.forms.ReportInput;
import dev.kilnledger.reporting.methods.LookBack;
import dev.kilnledger.reporting.methods.PastYear;
import dev.kilnledger.reporting.methods.ReportingMethods;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.reports.freezing.Supplement;
import dev.kilnledger.reporting.result.Outlines;
import dev.kilnledger.reporting.submission.revision.Check;
import dev.kilnledger.reporting.submission.revision.Dossier;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** The years before a report: of record where there is one, else as entered. */
@Singleton
public final class History implements Check, Supplement {
  /** How many years are compared under a method that has no look-back. */
  private static final int USUAL_YEARS = 3;

  private final Outlines outlines;

  History(Outlines outlines) {
    this.outlines = outlines;
  }

  /** For the engine. Only a method with a look-back fills a gap from earlier years. */
  public Uni<List<? extends PastYear>> lookedBackOn(String creditCode, String method, int year) {
    return ReportingMethods.lookBack(method).isEmpty()
        ? Uni.createFrom().item(List.of())
        : before(creditCode, method, year).map(years -> years);
  }

  @Override
  public Uni<List<Finding>> findings(Dossier dossier) {
    var submission = dossier.submission();
    return outlines.check(
        dossier.revision(),
        outline ->
            before(dossier)
                .map(
                    years ->
                        new Comparison(submission.method(), submission.year(), outline, years)
                            .findings()));
  }

  @Override
  public Uni<UnaryOperator<ReportInput.Extras>> gather(Dossier dossier) {
    return before(dossier)
        .map(History::baseYears)
        .map(results -> extras -> extras.withBaseYears(results));
  }

  /** A year that was entered for its measured values alone says nothing about its lines. */
  private static List<CalculationResult> baseYears(List<KnownYear> years) {
    return years.stream()
        .map(KnownYear::figures)
        .filter(year -> !year.lines().isEmpty())
        .map(EarlierYear::asResult)
        .toList();
  }

  /** The latest first. */
  public Uni<List<KnownYear>> before(Dossier dossier) {
    var submission = dossier.submission();
    return before(submission.creditCode(), submission.method(), submission.year());
  }

  private Uni<List<KnownYear>> before(String creditCode, String method, int year) {
    int first = year - ReportingMethods.lookBack(method).map(LookBack::years).orElse(USUAL_YEARS);
    return Database.inTurn(
        EarlierYearStore.ofRecord(creditCode, method, first, year - 1)
            .chain(records -> Database.each(records, record -> known(method, record))),
        EarlierYearStore.entered(creditCode, first, year - 1),
        (recorded, entered) -> merged(method, entered, recorded));
  }

  private Uni<KnownYear> known(String method, EarlierYearStore.CalculatedYear record) {
    return outlines
        .of(record)
        .map(
            outline ->
                new KnownYear(
                    EarlierYear.ofRecord(
                        record.year(), method, record.submission(), record.revision(), outline),
                    outline));
  }

  private static List<KnownYear> merged(
      String method, List<EarlierYear> entered, List<KnownYear> recorded) {
    var years = new TreeMap<Integer, KnownYear>(Comparator.reverseOrder());
    entered.stream()
        .filter(year -> year.method().equals(method))
        .forEach(year -> years.put(year.year(), new KnownYear(year, null)));
    recorded.forEach(known -> years.put(known.year(), known));
    return List.copyOf(years.values());
  }
}
