package dev.kilnledger.system.harness;

import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/** Writes to the suite's own topics, as a faulty service would. */
public final class Records {
  public static final String SUBMITTED = "kilnledger.activity-submitted";
  public static final String FINISHED = "kilnledger.calculation-finished";

  private Records() {}

  public static void send(Suite suite, String topic, String key, String... values) {
    var settings = Map.<String, Object>of("bootstrap.servers", suite.address("kafka"));
    try (var kafka =
        new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
      for (var value : values) {
        kafka.send(new ProducerRecord<>(topic, key, value)).get();
      }
    } catch (ExecutionException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
