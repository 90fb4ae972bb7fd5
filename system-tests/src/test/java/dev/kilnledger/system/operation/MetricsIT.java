package dev.kilnledger.system.operation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.system.harness.Project;
import dev.kilnledger.system.harness.Suite;
import dev.kilnledger.system.harness.SystemTest;
import java.util.List;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SystemTest
class MetricsIT {
  @ParameterizedTest
  @ValueSource(strings = {"gateway", "factor", "calculation", "reporting"})
  void metricsAreOnTheirOwnPortAlone(String service, Suite suite) {
    suite.as("service").direct(service).get("/q/metrics").expect(404);

    assertThat(Metrics.of(suite, service).text())
        .contains("jvm_memory_used_bytes", "http_server_requests_seconds_count");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gateway", "factor", "calculation", "reporting"})
  void noPathOrMethodThatACallerMakesUpBecomesALabel(String service, Suite suite) {
    var madeUp = UUID.randomUUID().toString();
    for (var client : List.of(suite.anonymous(), suite.admin())) {
      for (var path : List.of("/", "/q/health/", "/api/v1/", "/api/v1/submissions/")) {
        client.direct(service).get(path + madeUp);
        client.direct(service).send(madeUp, path, "application/json", new byte[0]);
      }
    }

    assertThat(Metrics.of(suite, service).text()).doesNotContainIgnoringCase(madeUp);
  }

  @Test
  void everyMetricThatAnAlertReadsExists(Suite suite) {
    var rules = Project.read(Chart.DIRECTORY.resolve("alerts.yaml"));
    var scrape = Metrics.of(suite, "reporting").text();

    assertThat(Pattern.compile("kilnledger_\\w+").matcher(rules).results().map(MatchResult::group))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(scrape).containsPattern("(?m)^" + name + "[{ ]"));
  }
}
