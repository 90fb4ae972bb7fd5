package dev.kilnledger.reporting.compliance.account;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.Reading;
import dev.kilnledger.binding.RecordReader;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.allowances.AllocationPlan;
import dev.kilnledger.figures.Text;
import dev.kilnledger.http.AllocationPlanAccess;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Role;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.compliance.estimate.AllocationPlanClient;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.Entities.Opened;
import dev.kilnledger.reporting.registry.entity.EntityTransactions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows a plant its compliance year, and keeps its records. */
@Singleton
final class ComplianceService {
  private static final Text RECORDS = new Text("本年度的配额记录", "this year's records of allowances");

  /** The text to store, what it says, and the plan that it names. */
  private record SentRecords(
      String text, Reading<ComplianceRecords> reading, Optional<AllocationPlan> plan) {}

  private final EntityTransactions entities;
  private final ComplianceLoader loader;
  private final AllocationPlanClient plans;
  private final Workers workers;

  ComplianceService(
      EntityTransactions entities,
      ComplianceLoader loader,
      AllocationPlanClient plans,
      Workers workers) {
    this.entities = entities;
    this.loader = loader;
    this.plans = plans;
    this.workers = workers;
  }

  /** With a body, its measures take the place of the stored ones. */
  Uni<ComplianceYear> show(
      Caller caller,
      String creditCode,
      int year,
      byte @Nullable [] savings,
      boolean trace,
      Language language) {
    return admit(caller, creditCode, ComplianceLoader.readers())
        .chain(
            opened ->
                loader
                    .load(opened.entity(), year, language)
                    .chain(inputs -> show(opened, inputs, savings, trace, language)));
  }

  private Uni<ComplianceYear> show(
      Opened opened,
      ComplianceInputs inputs,
      byte @Nullable [] savings,
      boolean trace,
      Language language) {
    boolean mayEdit = opened.standing().has(keepers());
    return workers.reading(
        inputs.weight() + (savings == null ? 0 : savings.length),
        () -> ComplianceYear.of(with(inputs, savings), mayEdit, trace, language));
  }

  private static ComplianceInputs with(ComplianceInputs inputs, byte @Nullable [] savings) {
    if (savings == null) {
      return inputs;
    }
    var request = RecordReader.read(Json.parse(savings), ComplianceRecords.SavingsRequest.class);
    return inputs.with(request.orRefuse().measures());
  }

  Uni<Page<ComplianceVersion>> versions(Caller caller, String creditCode, int year, Paging paging) {
    return entities.read(
        caller,
        creditCode,
        opened -> {
          opened.standing().require(ComplianceLoader.readers());
          return ComplianceStore.page(opened.creditCode(), year, paging);
        });
  }

  /** The plan is fetched before the entity is locked. */
  Uni<ComplianceVersion> save(
      Caller caller, String creditCode, int year, Preconditions expected, byte[] body) {
    return admit(caller, creditCode, keepers())
        .chain(() -> workers.reading(body.length, () -> read(body)))
        .chain(this::withPlan)
        .chain(
            sent ->
                entities.change(
                    caller,
                    creditCode,
                    AllocationPlanAccess.KEEPERS,
                    opened -> save(opened, year, expected, sent)));
  }

  private Uni<SentRecords> withPlan(SentRecords sent) {
    return plans
        .find(sent.reading().value().plan())
        .map(plan -> new SentRecords(sent.text(), sent.reading(), plan));
  }

  private static Uni<ComplianceVersion> save(
      Opened opened, int year, Preconditions expected, SentRecords sent) {
    var code = opened.creditCode();
    return ComplianceStore.newest(code, year)
        .invoke(old -> expected.require(old.map(ComplianceVersion::etag), RECORDS))
        .invoke(old -> check(sent, old, code, year))
        .map(old -> old.filter(same -> same.records().equals(sent.text())).isEmpty())
        .call(
            changed ->
                Unis.when(
                    changed, () -> ComplianceStore.add(code, year, opened.actor(), sent.text())))
        .chain(() -> ComplianceStore.newest(code, year))
        .map(Optional::orElseThrow);
  }

  private static SentRecords read(byte[] body) {
    var json = Json.parse(body);
    return new SentRecords(
        json.write(), RecordReader.read(json, ComplianceRecords.class), Optional.empty());
  }

  private static void check(
      SentRecords sent, Optional<ComplianceVersion> old, String creditCode, int year) {
    var before =
        old.map(saved -> ComplianceRecords.stored(saved.records())).orElse(ComplianceRecords.NONE);
    sent.reading()
        .refuseWith(
            RecordsCheck.faults(sent.reading().value(), before, sent.plan(), creditCode, year));
  }

  private Uni<Opened> admit(Caller caller, String creditCode, Role... anyOf) {
    return entities
        .read(caller, creditCode, opened -> Uni.createFrom().item(opened))
        .invoke(opened -> opened.standing().require(anyOf));
  }

  private static Role[] keepers() {
    return AllocationPlanAccess.KEEPERS.stream().sorted().toArray(Role[]::new);
  }
}
