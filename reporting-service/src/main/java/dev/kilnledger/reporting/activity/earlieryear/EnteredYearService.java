package dev.kilnledger.reporting.activity.earlieryear;

import dev.kilnledger.contracts.StableName;
import dev.kilnledger.figures.Text;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.EntityTags;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Problem;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.audit.chain.Change;
import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.reference.MethodSchema;
import dev.kilnledger.reporting.reference.ReferenceData;
import dev.kilnledger.reporting.registry.entity.Entities.Opened;
import dev.kilnledger.reporting.registry.entity.EntityTransactions;
import dev.kilnledger.reporting.result.Outline;
import dev.kilnledger.reporting.result.Outlines;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Keeps the years that an entity reported before it came here. */
@Singleton
final class EnteredYearService {
  private static final int LAST_YEAR = 9999;

  private final EntityTransactions transactions;
  private final ReferenceData references;
  private final Outlines outlines;

  EnteredYearService(EntityTransactions transactions, ReferenceData references, Outlines outlines) {
    this.transactions = transactions;
    this.references = references;
    this.outlines = outlines;
  }

  Uni<Page<EarlierYear>> list(Caller caller, String creditCode, Paging paging) {
    return transactions
        .read(
            caller, creditCode, plant -> EarlierYearStore.entered(plant.creditCode(), 1, LAST_YEAR))
        .map(years -> paging.of(years).map(EarlierYear::tagged));
  }

  Uni<EarlierYear> enter(
      Caller caller, String creditCode, int year, byte[] body, Preconditions expected) {
    return transactions.change(
        caller,
        creditCode,
        EntityTransactions.PLANT_KEEPERS,
        body,
        json ->
            EarlierYearRequest.read(
                json, Parameters.within("year", year, 1, LAST_YEAR), Times.today()),
        (plant, entered) -> enter(plant, entered, expected));
  }

  private Uni<EarlierYear> enter(Opened plant, EarlierYear entered, Preconditions expected) {
    int year = entered.year();
    return EarlierYearStore.ofRecord(plant.creditCode(), entered.method(), year, year)
        .invoke(found -> Problem.unless(found.isEmpty(), 409, HistoryError.YEAR_IS_OF_RECORD, year))
        .call(() -> requireFittingUnits(plant, entered))
        .chain(() -> current(plant, year, expected))
        .call(found -> Unis.when(!found.equals(Optional.of(entered)), () -> save(plant, entered)))
        .chain(() -> EarlierYearStore.entered(plant.creditCode(), year))
        .map(saved -> saved.orElseThrow().tagged());
  }

  Uni<Void> withdraw(Caller caller, String creditCode, int year, Preconditions expected) {
    var change = Change.of("earlier-year.withdrawn", caller.subject(), year);
    return transactions.change(
        caller,
        creditCode,
        EntityTransactions.PLANT_KEEPERS,
        plant ->
            current(plant, year, expected)
                .map(Problem.ifAbsent(404, HistoryError.ENTERED_YEAR_NOT_FOUND, year))
                .chain(() -> EarlierYearStore.remove(plant.creditCode(), year))
                .chain(() -> Journal.record(plant.entity(), change)));
  }

  private Uni<Optional<EarlierYear>> current(Opened plant, int year, Preconditions expected) {
    var title = new Text(year + " 年度的补录数据", "the entered year " + year);
    return EarlierYearStore.entered(plant.creditCode(), year)
        .invoke(found -> expected.require(found.map(EntityTags::of), title));
  }

  private Uni<?> requireFittingUnits(Opened plant, EarlierYear entered) {
    if (entered.measuredNcv().isEmpty()) {
      return Uni.createFrom().voidItem();
    }
    var newest =
        EarlierYearStore.newestCalculated(plant.creditCode(), entered.method())
            .chain(
                found -> found.map(outlines::find).orElse(Uni.createFrom().item(Optional.empty())));
    return references
        .method(entered.method())
        .chain(
            schema ->
                newest.invoke(
                    outline ->
                        EarlierYearRequest.requireFittingUnits(
                            entered, entry -> ncvUnit(entry, outline, schema))));
  }

  /** As the plant's newest report has that entry, else as the method lists its fuel. */
  private static Optional<String> ncvUnit(
      String entry, Optional<Outline> newest, MethodSchema schema) {
    var fuel = entry.substring(entry.lastIndexOf('[') + 1, entry.length() - 1);
    return newest
        .flatMap(outline -> outline.figure(StableName.field(entry, "ncv")))
        .map(Outline.Value::unit)
        .or(() -> Optional.ofNullable(schema.fuelUnits().get(fuel)).map(unit -> "GJ/" + unit));
  }

  private Uni<Void> save(Opened plant, EarlierYear entered) {
    var change =
        Change.of("earlier-year.entered", plant.actor(), entered.year()).with("figures", entered);
    return EarlierYearStore.save(plant.creditCode(), entered)
        .chain(() -> Journal.record(plant.entity(), change));
  }
}
