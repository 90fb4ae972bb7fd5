package dev.kilnledger.benchmarks.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/** The packaged services, PostgreSQL and Kafka, started by the launcher in a new home. */
public final class MeasuredSuite implements AutoCloseable {
  private final Path stage;
  private final Path home;
  private final Process launcher;
  private final Properties addresses = new Properties();
  private final String adminToken;
  private final Context loop =
      Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1).setUseDaemonThread(true))
          .getOrCreateContext();

  private MeasuredSuite(Path stage, Path home, Process launcher) throws IOException {
    this.stage = stage;
    this.home = home;
    this.launcher = launcher;
    try (var file = Files.newBufferedReader(home.resolve("addresses.properties"))) {
      addresses.load(file);
    }
    adminToken = Files.readString(home.resolve("admin.token")).strip();
  }

  /** The build in that directory. Its home and its output are made in {@code place}. */
  public static MeasuredSuite start(Path stage, Path place)
      throws IOException, InterruptedException {
    var home = Files.createDirectories(place.resolve("home"));
    var output = place.resolve("start.log");
    var start =
        new ProcessBuilder(stage.resolve("deploy/local/start").toString(), "--no-build")
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    var environment = start.environment();
    environment.put("KILNLEDGER_HOME", home.toString());
    // The collector that a JVM chooses under the chart's memory limit.
    environment.merge(
        "KILNLEDGER_JAVA_OPTS",
        "-XX:+UseSerialGC -Xms512m -Xmx512m",
        (given, own) -> own + " " + given);
    environment.put("KILNLEDGER_SHARE_CLASSES", "false");
    environment.remove("KILNLEDGER_POSTGRES_URL");
    // It would run beside the next baseline. The benchmark of risks measures it apart.
    environment.put("KILNLEDGER_SCREENING_SWEEP", "off");
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      environment.put("KILNLEDGER_PORT", Integer.toString(socket.getLocalPort()));
    }
    var launcher = start.start();
    Runtime.getRuntime().addShutdownHook(new Thread(launcher::destroy));
    while (!new String(Files.readAllBytes(output), UTF_8).contains("Ctrl-C stops it")) {
      if (!launcher.isAlive()) {
        throw new IOException("the suite did not start; see " + output);
      }
      Thread.sleep(200);
    }
    return new MeasuredSuite(stage, home, launcher);
  }

  /** An administrator, who calls that service directly. */
  public LoadClient client(String service) {
    return new LoadClient(loop, URI.create(address(service)), adminToken);
  }

  /** A caller at the gateway, with these options of {@code deploy/local/token}. */
  public LoadClient clientWith(String... options) throws IOException {
    return clientOf("benchmark", List.of(options));
  }

  public LoadClient clientOf(String subject, List<String> options) throws IOException {
    var command =
        new ArrayList<>(
            List.of(stage.resolve("deploy/local/token").toString(), "--subject", subject));
    command.addAll(options);
    var token = new ProcessBuilder(command);
    token.environment().put("KILNLEDGER_HOME", home.toString());
    return new LoadClient(loop, URI.create(address("gateway")), output(token).strip());
  }

  public Path place() {
    return requireNonNull(home.getParent());
  }

  String address(String name) {
    return requireNonNull(addresses.getProperty(name), name);
  }

  String processId(String service) throws IOException {
    return Files.readAllLines(home.resolve("run/" + service + ".pid")).get(0).strip();
  }

  static String output(ProcessBuilder command) throws IOException {
    var process = command.redirectErrorStream(true).start();
    var output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(command.command().get(0) + " failed: " + output);
    }
    return output;
  }

  @Override
  public void close() {
    launcher.destroy();
    launcher.onExit().join();
  }
}
