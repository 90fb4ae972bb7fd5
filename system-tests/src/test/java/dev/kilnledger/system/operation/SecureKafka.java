package dev.kilnledger.system.operation;

import dev.kilnledger.system.harness.Launch;
import dev.kilnledger.system.harness.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/**
 * A broker that the services reach with TLS and SCRAM, and that has the Strimzi example's topics.
 */
final class SecureKafka {
  private static final String MODULE = "org.apache.kafka.common.security.scram.ScramLoginModule";
  static final String JAAS = MODULE + " required username=\"services\" password=\"a-password\";";
  private static final String SETTINGS =
      """
      process.roles=broker,controller
      node.id=1
      listeners=SASL_SSL://%1$s,PLAINTEXT://%2$s,CONTROLLER://%3$s
      controller.listener.names=CONTROLLER
      controller.quorum.voters=1@%3$s
      listener.security.protocol.map=SASL_SSL:SASL_SSL,PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      sasl.enabled.mechanisms=SCRAM-SHA-512
      listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config=%4$s required;
      ssl.keystore.type=PEM
      ssl.keystore.location=kafka.pem
      log.dirs=kafka
      auto.create.topics.enable=false
      offsets.topic.num.partitions=1
      offsets.topic.replication.factor=1
      group.initial.rebalance.delay.ms=0
      log.cleaner.dedupe.buffer.size=8388608
      """;

  private final String address = "127.0.0.1:" + Launch.freePort();
  private final String plainAddress = "127.0.0.1:" + Launch.freePort();
  private final Map<String, Object> plain = Map.of("bootstrap.servers", plainAddress);

  SecureKafka(Path directory, Servers servers, Certificate certificate)
      throws IOException, ExecutionException, InterruptedException {
    Files.writeString(directory.resolve("kafka.pem"), certificate.keyPem() + certificate.pem());
    Files.writeString(
        directory.resolve("kafka.properties"),
        SETTINGS.formatted(address, plainAddress, "127.0.0.1:" + Launch.freePort(), MODULE));
    servers.start(
        "kafka",
        Shell.command(
            Shell.JAVA,
            "-Xmx512m",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            Project.ROOT.resolve("deploy/local/launcher/target/launcher.jar"),
            "dev.kilnledger.launcher.kafka.Broker",
            "kafka.properties"));
    var example = Project.read(Chart.DIRECTORY.resolveSibling("examples/strimzi.yaml"));
    var topics =
        new Chart(Chart.parse(example))
            .all("KafkaTopic").stream()
                .map(topic -> new NewTopic(topic.at("/metadata/name").asText(), 1, (short) 1))
                .toList();
    try (var admin = Admin.create(plain)) {
      servers.await("Kafka", () -> !admin.describeCluster().nodes().get().isEmpty());
      admin.createTopics(topics).all().get();
      var scram = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
      var user = new UserScramCredentialUpsertion("services", scram, "a-password");
      admin.alterUserScramCredentials(List.of(user)).all().get();
    }
  }

  String address() {
    return address;
  }

  void send(String topic, String value) throws ExecutionException, InterruptedException {
    try (var producer =
        new KafkaProducer<>(plain, new StringSerializer(), new StringSerializer())) {
      producer.send(new ProducerRecord<>(topic, value)).get();
    }
  }

  List<ConsumerRecord<String, String>> read(String topic) {
    var text = new StringDeserializer();
    try (var consumer = new KafkaConsumer<>(plain, text, text)) {
      var partition = new TopicPartition(topic, 0);
      consumer.assign(List.of(partition));
      consumer.seek(partition, 0);
      long end = consumer.endOffsets(List.of(partition)).get(partition);
      var records = new ArrayList<ConsumerRecord<String, String>>();
      while (consumer.position(partition) < end) {
        consumer.poll(Duration.ofMillis(200)).forEach(records::add);
      }
      return records;
    }
  }
}
