package dev.kilnledger.launcher;

import dev.kilnledger.launcher.backup.Backup;
import dev.kilnledger.launcher.home.Home;
import dev.kilnledger.launcher.kafka.LocalKafka;
import dev.kilnledger.launcher.postgres.Postgres;
import dev.kilnledger.launcher.process.Ports;
import dev.kilnledger.launcher.process.Program;
import dev.kilnledger.launcher.process.Supervisor;
import dev.kilnledger.launcher.token.BundleKey;
import dev.kilnledger.launcher.token.Signer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One run of the suite, from its start to its stop. */
final class Suite {
  static final String ADMIN_TOKEN = "admin.token";

  /** Exists just while the suite is up, so that a script can wait for it. */
  private static final String ADDRESSES = "addresses.properties";

  private final Home home;
  private final Set<Service> services;
  private final Supervisor supervisor;
  private final Ports ports = new Ports();
  private final long startedAt = System.nanoTime();

  Suite(Home home, Set<Service> services) {
    this.home = home;
    this.services = services;
    this.supervisor = new Supervisor(home);
  }

  /** Returns when the suite is ready, with the data of the backup if there is one. */
  Wiring start(@Nullable Backup backup)
      throws IOException, InterruptedException, GeneralSecurityException {
    supervisor.endLeftovers();
    var servicePorts = new EnumMap<Service, Integer>(Service.class);
    var metricsPorts = new EnumMap<Service, Integer>(Service.class);
    for (var service : Service.values()) {
      metricsPorts.put(service, ports.reserve());
      boolean isPublic = service == Service.GATEWAY && services.contains(service);
      servicePorts.put(
          service,
          isPublic ? Ports.chosen(Home.setting("KILNLEDGER_PORT", "8080")) : ports.reserve());
    }
    System.out.println("Starting KilnLedger in " + home.directory());
    Backup.refuseHalfRestored(home);
    if (backup != null) {
      backup.restoreKeys(home);
    }
    writeTokens();
    var kafka = LocalKafka.start(home, supervisor, ports);
    var postgres = Postgres.start(home, supervisor, ports);
    services.stream()
        .filter(Service::hasDatabase)
        .forEach(service -> postgres.createIfMissing(service.database()));
    if (backup != null) {
      backup.restoreDatabases(home, postgres);
    }
    progress("PostgreSQL");
    kafka.createTopics(supervisor);
    progress("Kafka");
    var wiring = new Wiring(servicePorts, metricsPorts, postgres, kafka.address());
    startServices(wiring);
    home.write(ADDRESSES, wiring.addresses(services));
    return wiring;
  }

  boolean isWhole() {
    return services.size() == Service.values().length;
  }

  void watch() throws IOException, InterruptedException {
    supervisor.watch();
  }

  void stop() throws IOException, InterruptedException {
    supervisor.stop(List.of(LocalKafka.NAME, Postgres.NAME));
    Files.deleteIfExists(home.resolve(ADDRESSES));
  }

  private void writeTokens() throws IOException, GeneralSecurityException {
    BundleKey.create(home);
    var signer = Signer.create(home);
    home.write(ADMIN_TOKEN, signer.sign(Signer.Grant.of("admin"), Duration.ofDays(365)));
    // Nothing renews the services' token while they run.
    home.write(
        Wiring.SERVICE_TOKEN, signer.sign(Signer.Grant.of("service"), Duration.ofDays(3650)));
  }

  private void startServices(Wiring wiring) throws IOException, InterruptedException {
    for (var service : services) {
      var jar = List.of("-jar", "programs/" + service.id() + "/quarkus-run.jar");
      supervisor.start(Program.java(service.id(), supervisor, jar, wiring.environment(service)));
    }
    for (var service : services) {
      supervisor.await(service.id(), () -> Ports.isListening(wiring.port(service)));
      progress(service.id());
    }
    if (isWhole()) {
      supervisor.await(Service.GATEWAY.id(), () -> isReady(wiring.url(Service.GATEWAY)));
    }
  }

  private static boolean isReady(String gateway) {
    try {
      var url = URI.create(gateway + "/q/health/ready").toURL();
      var connection = (HttpURLConnection) url.openConnection(Proxy.NO_PROXY);
      connection.setReadTimeout(10_000);
      try {
        return connection.getResponseCode() == HttpURLConnection.HTTP_OK;
      } finally {
        connection.disconnect();
      }
    } catch (IOException notYet) {
      return false;
    }
  }

  private void progress(String part) {
    var elapsed = Duration.ofNanos(System.nanoTime() - startedAt);
    System.out.printf("  %3d s  %s is up%n", elapsed.toSeconds(), part);
  }
}
