package dev.kilnledger.calculation.batch;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kilnledger.binding.JsonText;
import dev.kilnledger.calculation.engine.Engine;
import dev.kilnledger.calculation.engine.FactorsUnavailable;
import dev.kilnledger.calculation.work.CalculationRoom;
import dev.kilnledger.calculation.work.Purpose;
import dev.kilnledger.calculation.work.Workload;
import dev.kilnledger.calculation.work.WrittenAnswer;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.results.Context;
import dev.kilnledger.http.BodyLimits;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.server.Failures;
import io.smallrye.mutiny.Uni;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;

/** Answers the lines of one batch, which take their turns like any other calculation. */
final class BatchAnswers {
  /** How many short lines are under way at once. Their answers are held until they are sent. */
  private static final int AHEAD = 16;

  /** Whose batch it is, and what holds for all its lines. The two limits are in bytes. */
  record Batch(
      String party,
      Language language,
      boolean trace,
      String requestId,
      long longestLine,
      long mostUnread) {}

  private final Engine engine;
  private final Workload workload;
  private final ObjectMapper mapper;
  private final Batch batch;
  private final Deque<CompletableFuture<WrittenAnswer>> underWay = new ArrayDeque<>();
  private boolean abandoned;

  BatchAnswers(Engine engine, Workload workload, ObjectMapper mapper, Batch batch) {
    this.engine = engine;
    this.workload = workload;
    this.mapper = mapper;
    this.batch = batch;
  }

  /**
   * The answer to the line at this index, with its line break. Ask in the order of the lines.
   * Throws CancellationException once the batch is abandoned.
   */
  WrittenAnswer to(List<LineSplitter.Line> lines, int index) {
    var answer = begin(lines, index).join();
    synchronized (this) {
      underWay.poll();
    }
    return answer;
  }

  /** An answer with a trace may be many megabytes, so only one of those is held at a time. */
  private synchronized CompletableFuture<WrittenAnswer> begin(
      List<LineSplitter.Line> lines, int index) {
    if (abandoned) {
      throw new CancellationException("its client has gone");
    }
    int end = Math.min(lines.size(), index + (batch.trace ? 1 : AHEAD));
    for (int next = index + underWay.size();
        next < end && (next == index || isShort(lines.get(next)));
        next++) {
      underWay.add(calculate(lines.get(next)).subscribeAsCompletionStage());
    }
    return underWay.element();
  }

  /** Stops what is under way, from any thread. */
  synchronized void abandon() {
    abandoned = true;
    underWay.forEach(answer -> answer.cancel(false));
  }

  /** The last answer of a batch whose spool is full. */
  WrittenAnswer overflow(long firstUnanswered) {
    abandon();
    return problem(
        new Problem(413, BatchError.TOO_MUCH_UNREAD, batch.mostUnread, firstUnanswered),
        firstUnanswered);
  }

  private static boolean isShort(LineSplitter.Line line) {
    return line.bytes == null || line.bytes.length <= Workload.SMALL_BYTES;
  }

  private Uni<WrittenAnswer> calculate(LineSplitter.Line line) {
    var bytes = line.bytes;
    if (bytes == null) {
      var refusal = line.tooLong ? BodyLimits.exceeded(batch.longestLine) : Problem.ofStatus(503);
      return Uni.createFrom().item(problem(refusal, line.number));
    }
    return workload
        .run(
            batch.party,
            bytes.length,
            Purpose.of(batch.trace, false),
            room -> calculate(bytes, room))
        .onFailure(FactorsUnavailable.class)
        .transform(failure -> Problem.unavailable("factor"))
        .onFailure()
        .recoverWithItem(failure -> problem(Failures.explain(failure), line.number));
  }

  private Uni<WrittenAnswer> calculate(byte[] activity, CalculationRoom room) {
    return engine
        .calculate(
            JsonText.of(activity), Context.NONE, new Engine.Options(batch.trace, false, room))
        .map(
            result ->
                room.answer(
                    out -> {
                      mapper.writeValue(out, result.in(batch.language));
                      out.write('\n');
                    }));
  }

  private WrittenAnswer problem(Problem problem, long line) {
    var document =
        mapper.<ObjectNode>valueToTree(problem.document(batch.language, batch.requestId));
    return new WrittenAnswer.Plain(
        (document.put("line", line) + "\n").getBytes(StandardCharsets.UTF_8));
  }
}
