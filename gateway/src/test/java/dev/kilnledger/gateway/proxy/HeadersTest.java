package dev.kilnledger.gateway.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.MultiMap;
import org.junit.jupiter.api.Test;

class HeadersTest {
  @Test
  void theHeadersOfOneConnectionStayBehind() {
    var from =
        MultiMap.caseInsensitiveMultiMap()
            .add("Connection", "keep-alive, X-Hop")
            .add("X-Hop", "1")
            .add("Transfer-Encoding", "chunked")
            .add("X-Forwarded-Host", "example.org")
            .add("If-Match", "\"1\"")
            .add("If-Match", "\"2\"");
    var to = MultiMap.caseInsensitiveMultiMap();
    Headers.copy(from, to);
    assertThat(to.names()).containsExactly("If-Match");
    assertThat(to.getAll("If-Match")).containsExactly("\"1\"", "\"2\"");
  }

  @Test
  void aLocationAtTheServiceLosesItsHostAndAnyOtherIsKept() {
    var service = "http://reporting:8080";
    assertThat(Headers.publicLocation(service + "/api/v1/a?b=1", service))
        .isEqualTo("/api/v1/a?b=1");
    assertThat(Headers.publicLocation("/api/v1/a", service)).isEqualTo("/api/v1/a");
    assertThat(Headers.publicLocation(service + "1/a", service)).isEqualTo(service + "1/a");
  }

  @Test
  void theDefaultPortMayBeLeftOutOfALocation() {
    assertThat(Headers.publicLocation("http://reporting/a", "http://reporting:80")).isEqualTo("/a");
  }
}
