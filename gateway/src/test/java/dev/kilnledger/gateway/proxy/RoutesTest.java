package dev.kilnledger.gateway.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.http.client.Service;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoutesTest {
  @ParameterizedTest
  @CsvSource({
    "/api/v1/calculations,CALCULATION",
    "/api/v1/calculations/batch,CALCULATION",
    "/api/v1/methods/gbt-32151.7-2023,CALCULATION",
    "/api/v1/factor-sets/a,FACTOR",
    "/api/v1/submissions/a/calculations,REPORTING",
    "/api/v1/submissions/a/figures/line%5BL1%5D%2Ftotal,REPORTING",
    "/api/v1/events,REPORTING"
  })
  void theFirstSegmentChoosesTheService(String path, Service service) {
    assertThat(Routes.serviceOf(path)).contains(service);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/internal/a",
        "//api/v1/events",
        "/api/v2/events",
        "/api/v1/..",
        "/api/v1/../../internal/a",
        "/api/v1/%2e%2E/.%2e/internal/a",
        "/api/v1/a%2f..%2f..%2f..%2finternal",
        "/api/v1/..;a/..;a/internal/a",
        "/api/v1/a%5c..%5cinternal",
        "/api/v1/%zz"
      })
  void noPathLeadsOutOfTheApi(String path) {
    assertThat(Routes.serviceOf(path)).isEmpty();
  }
}
