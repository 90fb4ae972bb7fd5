package dev.kilnledger.reporting.activity.running;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.reporting.platform.store.StoreTest;
import dev.kilnledger.reporting.platform.store.TestDatabase;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@StoreTest
class RunningYearStoreTest {
  @Test
  void theMainReportsMethodIsTheUsualOneWhileItSharesTheReadings(TestDatabase database) {
    var plant = database.plant(null);
    database.report(plant, "general");
    database.update(
        "insert into obligation (id, credit_code, year, method, due) values (gen_random_uuid(), $1, 2024, 'cq-ceramics-2025', current_date)",
        plant);
    assertThat(database.run(() -> RunningYearStore.usualMethod(plant, 2025)))
        .contains(Readings.CHONGQING);
    assertThat(database.run(() -> RunningYearStore.usualMethod(plant, 2026))).contains("general");
  }

  @Test
  void anAlertIsGivenOnceAndAFewAtATime(TestDatabase database) {
    var year = new RunningYearStore.Watched(database.plant(null), 2025);
    assertThat(
            Stream.generate(
                    () ->
                        database.run(
                            () -> RunningYearStore.addAlerts(year, List.of("c", "b", "a"), 2)))
                .limit(3))
        .containsExactly(List.of("a", "b"), List.of("c"), List.of());
  }

  @Test
  void anAssemblyStandsForLaterRevisionsWhileTheirActivityIsTheSame(TestDatabase database) {
    var report = database.report(database.plant(null), "any");
    var assembly = new RunningYearStore.Assembly(database.content("origins"), List.of());
    var first = database.dossier(report).revision();
    assertThat(database.run(() -> RunningYearStore.addAssembly(first, assembly))).isTrue();
    assertThat(database.run(() -> RunningYearStore.addAssembly(first, assembly))).isFalse();

    database.revise(report, "{}");
    var same = database.dossier(report).revision();
    database.revise(report, "edited by hand");
    var edited = database.dossier(report).revision();
    assertThat(database.run(() -> RunningYearStore.assembly(same))).contains(assembly);
    assertThat(database.run(() -> RunningYearStore.assembly(edited))).isEmpty();
  }
}
