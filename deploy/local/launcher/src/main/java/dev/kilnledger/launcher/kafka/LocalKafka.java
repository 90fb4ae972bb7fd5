package dev.kilnledger.launcher.kafka;

import static java.util.Map.entry;

import dev.kilnledger.launcher.home.Home;
import dev.kilnledger.launcher.home.LaunchFailure;
import dev.kilnledger.launcher.process.Ports;
import dev.kilnledger.launcher.process.Program;
import dev.kilnledger.launcher.process.Supervisor;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.TopicExistsException;

/** One KRaft node. Its size limits are Kafka's defaults, so what passes here passes anywhere. */
public record LocalKafka(int port) {
  public static final String NAME = "kafka";
  private static final String CONFIGURATION = "run/kafka.properties";
  private static final List<NewTopic> TOPICS =
      List.of(
          new NewTopic("kilnledger.activity-submitted", 4, (short) 1),
          new NewTopic("kilnledger.calculation-finished", 4, (short) 1),
          new NewTopic("kilnledger.factor-sets", 1, (short) 1));

  /** Starts the broker, and does not wait for it. */
  public static LocalKafka start(Home home, Supervisor supervisor, Ports ports)
      throws IOException, InterruptedException {
    var kafka = new LocalKafka(ports.reserve());
    var controller = Ports.HOST + ":" + ports.reserve();
    home.write(
        CONFIGURATION,
        Map.ofEntries(
            entry("process.roles", "broker,controller"),
            entry("node.id", "1"),
            entry("listeners", "PLAINTEXT://" + kafka.address() + ",CONTROLLER://" + controller),
            entry("controller.listener.names", "CONTROLLER"),
            entry("controller.quorum.voters", "1@" + controller),
            entry("log.dirs", NAME),
            entry("offsets.topic.num.partitions", "4"),
            entry("offsets.topic.replication.factor", "1"),
            entry("transaction.state.log.replication.factor", "1"),
            entry("transaction.state.log.min.isr", "1"),
            entry("group.initial.rebalance.delay.ms", "0"),
            entry("log.cleaner.dedupe.buffer.size", "8388608")));
    var arguments =
        List.of(
            "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
            "-Dorg.slf4j.simpleLogger.showDateTime=true",
            "-Dorg.slf4j.simpleLogger.dateTimeFormat=yyyy-MM-dd HH:mm:ss",
            "-cp",
            "programs/launcher/launcher.jar",
            Broker.class.getName(),
            CONFIGURATION);
    supervisor.start(Program.java(NAME, supervisor, arguments, Map.of()));
    return kafka;
  }

  public String address() {
    return Ports.HOST + ":" + port;
  }

  /** Waits for the broker, and makes the topics that it lacks. */
  public void createTopics(Supervisor supervisor) throws IOException, InterruptedException {
    supervisor.await(NAME, () -> Ports.isListening(port));
    try (var admin = Admin.create(Map.of("bootstrap.servers", address()))) {
      for (var creation : admin.createTopics(TOPICS).values().values()) {
        try {
          creation.get();
        } catch (ExecutionException e) {
          if (!(e.getCause() instanceof TopicExistsException)) {
            throw new LaunchFailure("Kafka made no topics: " + e.getCause(), "Kafka 未能创建主题。");
          }
        }
      }
    }
  }
}
