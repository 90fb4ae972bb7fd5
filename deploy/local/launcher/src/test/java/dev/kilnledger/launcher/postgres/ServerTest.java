package dev.kilnledger.launcher.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.kilnledger.launcher.home.LaunchFailure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerTest {
  @Test
  void aUrlGivesItsAccountAndKeepsItsOptionsForEachDatabase() {
    var server = Server.parse("postgres://kiln:a%40b+c:d@db.example:6432/main?sslmode=require");

    assertThat(server.user()).isEqualTo("kiln");
    assertThat(server.password()).isEqualTo("a@b+c:d");
    assertThat(server.database()).isEqualTo("main");
    assertThat(server.url("other")).isEqualTo("postgresql://db.example:6432/other?sslmode=require");
  }

  @Test
  void theDatabaseMayBeLeftOut() {
    assertThat(Server.parse("postgresql://kiln:x@db.example").database()).isEqualTo("postgres");
  }

  @ParameterizedTest
  @ValueSource(strings = {"db.example:5432/secret", "postgresql://kiln:secret%@db.example"})
  void aMalformedUrlIsRefusedWithoutShowingItsPassword(String url) {
    assertThatExceptionOfType(LaunchFailure.class)
        .isThrownBy(() -> Server.parse(url))
        .withMessageContaining("KILNLEDGER_POSTGRES_URL")
        .withMessageNotContaining("secret");
  }
}
