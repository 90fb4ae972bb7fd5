package dev.kilnledger.reporting.activity.draft;

import dev.kilnledger.contracts.Regions;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.figures.Text;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Grant;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.platform.FilingError;
import dev.kilnledger.reporting.platform.store.Capacity;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.CreditCode;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.registry.entity.EntityStore;
import dev.kilnledger.reporting.submission.intake.VerbatimJson;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a plant's unsent copies for those who enter its reports. A save never replaces one unseen.
 */
@Singleton
final class UnsentReportService {
  private static final Role[] KEEPERS = {Role.PREPARER, Role.PLATFORM, Role.ADMIN};
  private static final int MOST_OF_A_PLANT = 20;
  private static final int MOST_LISTED = 500;
  private static final Preconditions CREATE_ONLY = new Preconditions(null, "*");
  private static final Text WHAT = new Text("未提交的报告", "the unsent report");

  private record Received(UnsentReportRequest request, Packed content) {}

  private final Database database;
  private final Workers workers;

  UnsentReportService(Database database, Workers workers) {
    this.database = database;
    this.workers = workers;
  }

  Uni<List<UnsentReport>> list(Caller caller, @Nullable String creditCode) {
    caller.require(KEEPERS);
    var grants =
        caller.grants().stream()
            .filter(grant -> Arrays.asList(KEEPERS).contains(grant.role()))
            .toList();
    var scope =
        new UnsentReportStore.Scope(
            caller.has(Role.ADMIN),
            grants.stream().map(Grant::entity).filter(Objects::nonNull).toList(),
            grants.stream()
                .map(Grant::region)
                .filter(Objects::nonNull)
                .map(Regions::prefix)
                .toList());
    var asked = Entities.asked(creditCode);
    return database.read(() -> UnsentReportStore.list(scope, asked, MOST_LISTED));
  }

  Uni<UnsentReport> get(Caller caller, String creditCode, int year, String method) {
    return database
        .read(() -> admit(caller, creditCode, year, method).chain(UnsentReportStore::find))
        .map(Problem.ifAbsent(404, UnsentReportError.UNSENT_REPORT_NOT_FOUND, year))
        .chain(
            whole ->
                workers.unpacking(
                    whole.content(), () -> whole.head().with(whole.content().text())));
  }

  Uni<UnsentReport> save(
      Caller caller, String creditCode, int year, String method, Preconditions given, byte[] body) {
    var expected = given.ifMatch() == null || given.ifMatch().isBlank() ? CREATE_ONLY : given;
    return Database.withBoth(
        database.read(() -> admit(caller, creditCode, year, method)),
        workers.reading(body.length, () -> receive(body)),
        (key, received) -> database.change(() -> store(key, received, expected, caller)));
  }

  Uni<Void> discard(
      Caller caller, String creditCode, int year, String method, Preconditions expected) {
    return database.change(
        () ->
            admit(caller, creditCode, year, method)
                .call(key -> lockAndCompare(key, expected))
                .chain(UnsentReportStore::delete));
  }

  private static Received receive(byte[] body) {
    var request = UnsentReportRequest.read(body);
    return new Received(request, VerbatimJson.pack(request.report()));
  }

  private static Uni<UnsentReport> store(
      ReportKey key, Received received, Preconditions expected, Caller caller) {
    return lockAndCompare(key, expected)
        .chain(current -> Unis.when(current.isEmpty(), () -> requireRoom(key)))
        .chain(
            () ->
                UnsentReportStore.save(
                    key, received.request(), received.content(), caller.subject()));
  }

  private static Uni<Optional<String>> lockAndCompare(ReportKey key, Preconditions expected) {
    return UnsentReportStore.lock(key.creditCode())
        .chain(() -> UnsentReportStore.etag(key))
        .invoke(current -> expected.require(current, WHAT));
  }

  private static Uni<?> requireRoom(ReportKey key) {
    var tooMany = UnsentReportError.TOO_MANY_UNSENT_REPORTS;
    return UnsentReportStore.count(key.creditCode())
        .invoke(count -> Capacity.require(count + 1, MOST_OF_A_PLANT, tooMany));
  }

  /** The plant need not be registered yet. A stranger gets the same 404 whether or not it is. */
  private static Uni<ReportKey> admit(Caller caller, String typedCode, int year, String method) {
    caller.require(KEEPERS);
    var code = CreditCode.normalised(typedCode);
    Problem.unless(CreditCode.hasShape(code), 404, FilingError.ENTITY_NOT_FOUND, typedCode);
    return EntityStore.find(code)
        .map(entity -> entity.map(EntityRecord::region))
        .map(region -> EntityPermissions.of(caller, code, region.orElse(null), false))
        .invoke(standing -> standing.admit(typedCode, KEEPERS))
        .map(admitted -> ReportKey.of(code, year, method));
  }
}
