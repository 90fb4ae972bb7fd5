package dev.kilnledger.system.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.kilnledger.system.harness.ExactJson;
import dev.kilnledger.system.harness.Launch;
import dev.kilnledger.system.harness.Project;
import dev.kilnledger.system.harness.Suite;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;

/** Writes the files of a release. It runs only when it is named: see docs/releasing.md. */
class KeepRelease {
  /** Their rows are work under way. */
  private static final List<String> MAY_BE_EMPTY =
      List.of("outbox", "dispatch", "parcel", "recheck", "screening_due", "sign_in_attempt");

  @Test
  void keep() throws Exception {
    var release = new Release(System.getProperty("kilnledger.release", ""));
    var receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    receiver.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(204, -1);
          exchange.close();
        });
    receiver.start();
    try (var launch =
        Launch.of(Project.emptyDirectory("release"), Launch.freePort())
            .with("KILNLEDGER_WEBHOOKS_ALLOWED_NETWORKS", "127.0.0.1/32")
            .start()) {
      var suite = launch.awaitReady();
      var api = ApiIT.servedBy(suite);
      assertThat(release.version())
          .as("-Dkilnledger.release, which must be the version that is built")
          .isEqualTo(api.at("/info/version").asText());
      var filings = new Filings(suite, "http://127.0.0.1:" + receiver.getAddress().getPort());
      awaitWebhooks(suite);
      var answers = ExactJson.MAPPER.createObjectNode();
      filings.paths.forEach(path -> answers.set(path, Answers.get(suite.admin(), path)));
      assertThat(emptyTables(suite))
          .as("Empty tables. Have Filings store something in each")
          .isSubsetOf(MAY_BE_EMPTY);

      Files.createDirectories(release.directory());
      dump(suite, release);
      Files.writeString(release.figures(), Stable.text(filings.figures));
      Files.writeString(release.answers(), Stable.text(answers));
      Files.writeString(release.api(), Stable.text(api));
      Files.writeString(ApiIT.DOCUMENT, Stable.text(api));
    } finally {
      receiver.stop(0);
    }
  }

  /** One that is behind the feed would move on once it is restored, and so differ. */
  private static void awaitWebhooks(Suite suite) {
    var behind =
        "select 1 from event e, webhook w where e.position is null or e.position > w.position";
    Awaitility.await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () -> {
              try (var database = suite.database("reporting");
                  var statement = database.createStatement();
                  var rows = statement.executeQuery(behind)) {
                return !rows.next();
              }
            });
  }

  private static List<String> emptyTables(Suite suite) throws SQLException {
    var query =
        """
        select tablename from pg_tables where schemaname = 'public' and
          query_to_xml(format('select 1 from %I limit 1', tablename), false, true, '')::text = ''""";
    var empty = new ArrayList<String>();
    for (var service : List.of("factor", "reporting")) {
      try (var database = suite.database(service);
          var statement = database.createStatement();
          var rows = statement.executeQuery(query)) {
        while (rows.next()) {
          empty.add(rows.getString(1));
        }
      }
    }
    return empty;
  }

  /** An operator's backup, less its keys and with a webhook's secret that is plainly none. */
  private static void dump(Suite suite, Release release)
      throws IOException, InterruptedException, SQLException {
    try (var database = suite.database("reporting");
        var update = database.prepareStatement("update webhook set secret = 'whsec_' || ?")) {
      update.setString(
          1, Base64.getEncoder().encodeToString("made up, and no secret at all".getBytes(UTF_8)));
      update.executeUpdate();
    }
    var backup = Project.emptyDirectory("release-backup");
    var command =
        new ProcessBuilder(
            Project.ROOT.resolve("deploy/local/backup").toString(), backup.toString());
    command.environment().put("KILNLEDGER_HOME", suite.home().toString());
    var process = command.redirectErrorStream(true).start();
    var said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    for (var dump : Release.DUMPS) {
      Files.copy(backup.resolve(dump), release.directory().resolve(dump), REPLACE_EXISTING);
    }
  }
}
