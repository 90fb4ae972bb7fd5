package dev.kilnledger.reporting.review;

import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.platform.FilingError;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.RegionCode;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Lets an authority say whether its plants may record opinions and filings. */
@Singleton
final class RecordingRuleService {
  private final Database database;
  private final Workers workers;

  RecordingRuleService(Database database, Workers workers) {
    this.database = database;
    this.workers = workers;
  }

  Uni<RecordingRules> list(Caller caller) {
    caller.require(Role.ADMIN, Role.AUTHORITY, Role.PLATFORM);
    return database
        .read(RecordingRuleStore::inForce)
        .map(settings -> RecordingRules.of(caller, settings));
  }

  Uni<RecordingRule> set(Caller caller, String typed, byte[] body) {
    caller.require(Role.ADMIN, Role.AUTHORITY);
    var region =
        RegionCode.read(typed).orElseThrow(() -> new Problem(400, FilingError.NOT_A_REGION, typed));
    Problem.unless(caller.coversRegion(region), 403, ReviewError.REGION_BEYOND_REACH, region);
    return workers
        .read(body, RecordingRuleResource.RecordingRuleRequest.class)
        .chain(wanted -> database.change(() -> save(region, wanted.allowed(), caller)))
        .map(settings -> RecordingRules.rule(caller, region, settings));
  }

  private static Uni<List<RecordingRuleStore.Setting>> save(
      String region, boolean allowed, Caller caller) {
    return RecordingRuleStore.add(region, allowed, caller.subject())
        .chain(RecordingRuleStore::inForce);
  }
}
