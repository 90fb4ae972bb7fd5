package dev.kilnledger.benchmarks;

import dev.kilnledger.benchmarks.measure.Results;
import dev.kilnledger.benchmarks.measure.Target;
import dev.kilnledger.benchmarks.measure.Timings;
import dev.kilnledger.benchmarks.plants.Plants;
import dev.kilnledger.benchmarks.suite.Call;
import dev.kilnledger.benchmarks.suite.Client;
import dev.kilnledger.benchmarks.suite.Database;
import dev.kilnledger.benchmarks.suite.KafkaEcho;
import dev.kilnledger.benchmarks.suite.ProcessorTime;
import dev.kilnledger.benchmarks.suite.Suite;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Submissions from their post until they are done: many at once, and one on an idle suite. */
final class Submissions {
  static final String ROUTE = "/api/v1/submissions";

  private static final int CLIENTS = 32;
  private static final int MANY = 5_000;
  private static final int WARM_UP = 10_000;
  private static final int SINGLES = 200;
  private static final Duration IDLE = Duration.ofMillis(20);

  private Submissions() {}

  static void run(Suite suite, Plants plants, Results results) throws Exception {
    var gateway = suite.client("gateway");
    try (var database = new Database(suite)) {
      file(gateway, database, plants, WARM_UP);
      many(suite, database, plants, results);
      one(suite, database, plants, results);
    }
  }

  /** Posts that many new plants, and waits until all are done. Gives the posts' timings. */
  static Timings file(Client gateway, Database database, Plants plants, int count) {
    var posts =
        gateway.load(CLIENTS, count, () -> Call.post(ROUTE, plants.submission(plants.nextTile())));
    while (database.hasPending()) {
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
    if (!gateway.json(Call.get(ROUTE + "?calculation=failed&limit=1")).path("items").isEmpty()) {
      throw new IllegalStateException("a submission failed");
    }
    return posts;
  }

  /** Posts one, and asks for it without a pause until it is done. Gives its address. */
  static String fileOne(Client gateway, String submission) {
    var answer = gateway.json(Call.post(ROUTE, submission));
    var address = ROUTE + "/" + answer.path("id").asText();
    while (answer.path("calculation").asText().equals("pending")) {
      answer = gateway.json(Call.get(address));
    }
    if (!answer.has("result")) {
      throw new IllegalStateException("a submission failed: " + answer);
    }
    return address;
  }

  private static void many(Suite suite, Database database, Plants plants, Results results)
      throws Exception {
    double earlier = database.pgbench();
    // Also brings back the pages that pgbench has pushed out of PostgreSQL's buffers.
    file(suite.client("gateway"), database, plants, MANY);
    var before = ProcessorTime.of(suite);
    long start = System.nanoTime();
    var posts = file(suite.client("gateway"), database, plants, MANY);
    double rate = MANY / Timings.secondsSince(start);
    results.note(
        "Milliseconds of processor time for each of the 5,000 submissions: "
            + ProcessorTime.of(suite).describeSince(before, MANY));
    double transactions = (earlier + database.pgbench()) / 2;
    results.add(
        "5,000 submissions from 32 clients, until all are done",
        "%,.0f/s; a post: %s".formatted(rate, posts.describe()),
        "pgbench: %,.0f/s".formatted(transactions),
        rate / transactions,
        Target.atLeast(0.05));
  }

  private static void one(Suite suite, Database database, Plants plants, Results results)
      throws Exception {
    var gateway = suite.client("gateway");
    var service = suite.client("calculation");
    Runnable submit = () -> fileOne(gateway, plants.submission(plants.nextTile()));
    Runnable calculate = () -> service.send(Call.post("/api/v1/calculations", plants.nextTile()));
    try (var kafka = new KafkaEcho(suite)) {
      Runnable roundTrip = () -> kafka.roundTrip(plants.nextTile());
      Timings.of(1_000, Duration.ZERO, submit);
      Timings.of(5_000, Duration.ZERO, calculate);
      Timings.of(5_000, Duration.ZERO, roundTrip);
      Timings.of(3_000, Duration.ZERO, database::commit);

      var whole = Timings.of(SINGLES, IDLE, submit);
      double calculation = Timings.of(SINGLES, IDLE, calculate).median();
      double trip = Timings.of(SINGLES, IDLE, roundTrip).median();
      double commit = Timings.of(SINGLES, IDLE, database::commit).median();
      results.add(
          "One submission on an idle suite, until it is done",
          whole.describe(),
          "calculation %.2f + Kafka %.2f + 3 × commit %.2f ms".formatted(calculation, trip, commit),
          whole.median() / (calculation + trip + 3 * commit),
          Target.atMost(5));
    }
  }
}
