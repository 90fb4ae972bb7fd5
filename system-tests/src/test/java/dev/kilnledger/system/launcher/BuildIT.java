package dev.kilnledger.system.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.kilnledger.system.harness.Launch;
import dev.kilnledger.system.harness.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the start script asks of Maven, in a skeleton checkout where a script plays Maven. */
class BuildIT {
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final String SOURCE = "libraries/http/src/main/Source.java";

  @TempDir Path checkout;

  @BeforeEach
  void layOutACheckoutThatWasBuiltAnHourAgo() throws IOException {
    touch(SOURCE, Duration.ofHours(2));
    touch("pom.xml", Duration.ofHours(2));
    touch("deploy/local/launcher/target/launcher.jar", Duration.ofHours(1));
    for (var service : List.of("factor-service", "calculation-service", "gateway")) {
      touch(service + "/target/quarkus-app/quarkus-run.jar", Duration.ofHours(1));
    }
    for (var script : List.of("deploy/local/start", "deploy/local/common.sh")) {
      Files.copy(
          Project.ROOT.resolve(script),
          checkout.resolve(script),
          StandardCopyOption.COPY_ATTRIBUTES);
    }
  }

  @Test
  void onlyWhatIsMissingIsBuiltAndAFailureIsShown() throws IOException {
    var launch = start("home", "echo \"asked: $*\"; exit 1");

    assertThat(launch.awaitExit()).isEqualTo(1);
    assertThat(launch.output()).contains("-pl reporting-service -am package", "The build failed");
  }

  @Test
  void aChangedLibraryMakesEveryServiceStale() throws IOException {
    touch(SOURCE, Duration.ZERO);

    var launch = start("home", "echo \"asked: $*\"; exit 1");

    launch.awaitExit();
    assertThat(launch.output())
        .contains("-pl factor-service,calculation-service,reporting-service,gateway -am");
  }

  @Test
  void aSecondStartWaitsForTheBuildAndAStopEndsIt() throws IOException {
    try (var first = start("first", "echo 'Building gateway 1 [1/1]'; sleep 600")) {
      await().atMost(PATIENCE).until(() -> first.output().contains("1/1 gateway"));
      var builders = first.process().descendants().toList();
      try (var second = start("second", "exit 1")) {
        await().atMost(PATIENCE).until(() -> second.output().contains("Waiting for another start"));
        assertThat(second.output()).doesNotContain("Building");

        first.close();

        assertThat(builders).isNotEmpty().noneMatch(Scripts::runs);
        second.awaitExit();
        assertThat(second.output()).contains("Building reporting-service");
      }
    }
  }

  private Launch start(String home, String mavenScript) throws IOException {
    var maven =
        Files.writeString(checkout.resolve(home + "-mvn"), "#!/bin/sh\n" + mavenScript + "\n");
    assertThat(maven.toFile().setExecutable(true)).isTrue();
    var plan = Launch.of(checkout.resolve(home), Launch.freePort());
    plan.builder().command(checkout.resolve("deploy/local/start").toString());
    return plan.with("KILNLEDGER_MAVEN", maven.toString()).start();
  }

  private void touch(String name, Duration age) throws IOException {
    var file = checkout.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, "");
    for (var path : List.of(file, file.getParent())) {
      Files.setLastModifiedTime(path, FileTime.from(Instant.now().minus(age)));
    }
  }
}
