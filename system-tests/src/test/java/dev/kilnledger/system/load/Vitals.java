package dev.kilnledger.system.load;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.kilnledger.system.harness.Project;
import dev.kilnledger.system.harness.Suite;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Watches the services as Kubernetes would, and holds them to the chart's memory. */
final class Vitals {
  private static final List<String> SERVICES = List.of("gateway", "calculation", "reporting");
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

  private final Suite suite;
  private final long limitKibibytes;
  private final Map<String, ProcessHandle> processes = new HashMap<>();
  private final Map<String, Integer> logged = new HashMap<>();
  private final List<String> failedProbes = new CopyOnWriteArrayList<>();
  private final ScheduledExecutorService prober = Executors.newSingleThreadScheduledExecutor();
  private final ScheduledFuture<?> probing;

  Vitals(Suite suite) throws IOException {
    this.suite = suite;
    var chart =
        new YAMLMapper()
            .readTree(Project.ROOT.resolve("deploy/helm/kilnledger/values.yaml").toFile());
    var heap = "-Xmx" + chart.requiredAt("/defaults/heap").asText();
    limitKibibytes =
        Long.parseLong(
                chart.requiredAt("/defaults/resources/limits/memory").asText().replace("Gi", ""))
            << 20;
    for (var service : SERVICES) {
      var process = ProcessHandle.of(suite.pid(service)).orElseThrow();
      assertThat(chart.requiredAt("/services/" + service).findValues("heap")).isEmpty();
      assertThat(process.info().arguments().orElseThrow())
          .filteredOn(argument -> argument.startsWith("-Xmx"))
          .as("the heap of %s, which must be the chart's", service)
          .containsExactly(heap);
      processes.put(service, process);
      logged.put(service, log(service).length());
    }
    probing = prober.scheduleWithFixedDelay(this::probe, 0, 250, TimeUnit.MILLISECONDS);
  }

  private void probe() {
    for (var service : SERVICES) {
      for (var probe : List.of("live", service.equals("gateway") ? "gateway" : "ready")) {
        try {
          suite.anonymous().direct(service).get("/q/health/" + probe).expect(200);
        } catch (AssertionError | UncheckedIOException failure) {
          failedProbes.add(service + ": " + failure);
        }
      }
    }
  }

  private String log(String service) {
    return Project.read(suite.home().resolve("logs/" + service + ".log"));
  }

  void check() throws InterruptedException {
    assertThat(probing.cancel(false)).as("the probes ran to the end").isTrue();
    prober.shutdown();
    assertThat(prober.awaitTermination(3, TimeUnit.MINUTES)).isTrue();
    processes.forEach(
        (service, process) -> {
          assertThat(log(service).substring(logged.get(service)).lines())
              .as("the log of %s", service)
              .noneMatch(
                  line ->
                      line.matches(
                          ".*(OutOfMemoryError|OutOfDirectMemory| ERROR |No answer of).*"));
          assertThat(process.isAlive()).as("%s lives", service).isTrue();
          var peak = PEAK.matcher(Project.read(Path.of("/proc/" + process.pid() + "/status")));
          assertThat(peak.results().map(found -> Long.valueOf(found.group(1))))
              .as("the most KiB that %s has ever had resident", service)
              .singleElement()
              .satisfies(most -> assertThat(most).isLessThan(limitKibibytes));
        });
    assertThat(failedProbes).isEmpty();
  }
}
