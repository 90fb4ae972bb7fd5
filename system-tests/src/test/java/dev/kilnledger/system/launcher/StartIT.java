package dev.kilnledger.system.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.kilnledger.system.harness.Launch;
import dev.kilnledger.system.harness.Suite;
import dev.kilnledger.system.harness.SystemTest;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds of a running suite, and of the starts that are refused beside it. */
@SystemTest
class StartIT {
  private final Suite suite;

  StartIT(Suite suite) {
    this.suite = suite;
  }

  @Test
  void aSecondStartInOneDirectoryIsRefusedAndHarmsNothing() {
    var second = Launch.of(suite.home(), Launch.freePort()).start();

    assertRefused(second, "already running");
    new Suite(suite.home()).anonymous().get("/q/health/ready").expect(200);
  }

  @Test
  void aNumberOfReplicasThatCannotBeIsRefused(@TempDir Path home) {
    assertRefused(Launch.of(home, Launch.freePort(), "--replicas", "0").start(), "from 1 to 4");
  }

  @Test
  void aTakenPortIsNamed(@TempDir Path home) {
    int taken = URI.create(suite.address("gateway")).getPort();

    assertRefused(
        Launch.of(home, taken, "--only", "gateway").start(),
        "Port " + taken + " is already in use");
  }

  @ParameterizedTest
  @CsvSource({
    "KILNLEDGER_PORT, eighty, from 1 to 65535",
    "KILNLEDGER_POSTGRES_URL, mysql://x, must have the form",
    "KILNLEDGER_POSTGRES_BIN, /nowhere, needs PostgreSQL 15+",
    "KILNLEDGER_JAVA_OPTS, -XX:+NoSuchOption, kafka ended while starting"
  })
  void aWrongSettingEndsTheStartWithItsCause(
      String variable, String value, String cause, @TempDir Path home) {
    var plan = Launch.of(home, Launch.freePort(), "--only", "gateway").with(variable, value);

    assertRefused(plan.start(), cause);
  }

  @ParameterizedTest
  @CsvSource({"fsync, on", "server_encoding, UTF8", "listen_addresses, 127.0.0.1"})
  void theDatabaseIsDurableUnicodeAndLocal(String setting, String value) throws SQLException {
    try (var database = suite.database("reporting");
        var statement = database.createStatement();
        var row = statement.executeQuery("SHOW " + setting)) {
      assertThat(row.next()).isTrue();
      assertThat(row.getString(1)).isEqualTo(value);
    }
  }

  @Test
  void theDatabaseWantsItsPassword() {
    var user = suite.address("postgres.user");

    assertThatExceptionOfType(SQLException.class)
        .isThrownBy(
            () -> DriverManager.getConnection(suite.jdbcUrl("factor"), user, "not-it").close())
        .satisfies(refusal -> assertThat(refusal.getSQLState()).isEqualTo("28P01"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"admin.token", "addresses.properties", "keys/token-private.jwk"})
  void secretsAreForTheirOwnerAlone(String file) throws Exception {
    assertThat(Files.getPosixFilePermissions(suite.home().resolve(file)))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void temporaryFilesStayInTheHomeWhereNoOtherUsersSuiteMeetsThem() {
    assertThat(suite.home().resolve("run/tmp")).isDirectoryContaining("glob:**vertx-cache*");
  }

  private static void assertRefused(Launch launch, String words) {
    try (launch) {
      assertThat(launch.awaitExit()).isEqualTo(1);
      assertThat(launch.output())
          .contains(words)
          .containsPattern("\\p{IsHan}")
          .doesNotContain("\tat ");
    }
  }
}
