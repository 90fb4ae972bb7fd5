package dev.kilnledger.reporting.submission.facts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.platform.store.StoreTest;
import dev.kilnledger.reporting.platform.store.TestDatabase;
import dev.kilnledger.reporting.result.NamedAmount;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

@StoreTest
class FactStoreTest {
  private final TestDatabase database;
  private final String plant;

  FactStoreTest(TestDatabase database) {
    this.database = database;
    plant = database.plant(null);
  }

  @Test
  void factsAreWrittenOnceAndComeBackExactlyWithoutTheirTotal() {
    var revision = database.calculate(database.report(plant, "own"));
    var both = List.of(revision, database.report(plant, "pending"));
    assertThat(database.run(() -> FactStore.lackingAmong(both)))
        .map(FactStore.Lacking::revision)
        .containsExactly(revision);

    var amount = new NamedAmount("line[L1]/fuel[coke]", Fraction.of(1, 3), "t", new TreeMap<>());
    var total =
        new ResultFact("", "totals/total", "TOTAL", Text.of("合计"), null, null, Fraction.of(5, 3));
    var coke =
        new ResultFact(
            "line[L1]",
            amount.name(),
            "FUEL",
            new Text("焦炭", "Coke"),
            "coke",
            amount,
            Fraction.of(11, 3));
    var sold = new ResultFact("", "heat", "HEAT", Text.of("外供"), null, null, Fraction.of(-2));
    var facts = new ResultFacts.Facts(List.of(total, coke, sold), "[]");
    database.run(() -> FactStore.add(Map.of(revision, facts)));
    database.run(() -> FactStore.add(Map.of(revision, facts)));

    assertThat(database.run(() -> FactStore.sources(both, 10)))
        .isEqualTo(Map.of(revision, List.of(coke, sold)));
    assertThat(database.run(() -> FactStore.totals(both)))
        .isEqualTo(Map.of(revision, new BigDecimal("1.666667")));
    assertThat(database.run(() -> FactStore.lines(both))).isEqualTo(Map.of(revision, "[]"));
    assertThat(database.run(() -> FactStore.lackingAmong(both))).isEmpty();
  }
}
