package dev.kilnledger.reporting.activity.ledger;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.binding.Limits;
import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.reporting.submission.dispatch.EngineClient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Has the engine check what a file was read as. */
@Singleton
final class EngineCheck {
  private static final Set<String> OF_GRID_FACTOR = Set.of("/gridFactor", "/region");

  /** In tCO2/MWh. A rule that compares a source with the total needs power to count as it will. */
  private static final String USUAL_FACTOR = "0.5";

  /**
   * What it says.
   *
   * @param total null if it has errors, or lacks a grid factor and was not asked for one
   * @param withoutPower whether the total leaves power out, since no grid factor applies yet
   */
  record Verdict(
      List<Finding> findings,
      List<Fault> errors,
      @Nullable BigDecimal total,
      boolean withoutPower) {

    static Verdict of(EngineClient.Assessment answer) {
      return new Verdict(
          requireNonNullElse(answer.findings(), List.of()),
          requireNonNullElse(answer.errors(), List.of()),
          answer.totals() == null ? null : answer.totals().get("total"),
          false);
    }

    static Verdict tooLarge() {
      var error = ImportError.TOO_MANY_VALUES.at("", Limits.VALUES);
      return new Verdict(List.of(), List.of(error), null, false);
    }

    /** What is left to say of one that was reached with a stand-in for the grid factor. */
    Verdict ofStandIn() {
      var kept = findings.stream().filter(finding -> !finding.pointer().startsWith("/gridFactor"));
      var noFactor = ImportFinding.NO_GRID_FACTOR.finding("/gridFactor", null);
      return new Verdict(Stream.concat(kept, Stream.of(noFactor)).toList(), errors, null, true);
    }
  }

  private final EngineClient engine;

  EngineCheck(EngineClient engine) {
    this.engine = engine;
  }

  /**
   * A ledger states no grid factor. Where none applies, a stand-in lets the engine check the rest.
   */
  Uni<Verdict> of(Draft activity, String context, Language language) {
    return ask(activity, context, language)
        .chain(
            verdict ->
                lacksGridFactor(activity, verdict)
                    ? withStandIn(activity, context, language)
                    : Uni.createFrom().item(verdict));
  }

  private static boolean lacksGridFactor(Draft activity, Verdict verdict) {
    return !activity.fields().containsKey("gridFactor")
        && verdict.errors().stream()
            .anyMatch(
                fault ->
                    OF_GRID_FACTOR.contains(fault.pointer())
                        && !activity.fields().containsKey(fault.pointer().substring(1)));
  }

  private Uni<Verdict> withStandIn(Draft activity, String context, Language language) {
    return ask(at(USUAL_FACTOR, activity), context, language).map(Verdict::ofStandIn);
  }

  /** No stand-in may show in a total, so for that power counts as nothing. */
  Uni<Verdict> withTotal(Draft activity, String context, Language language) {
    return of(activity, context, language)
        .chain(
            verdict ->
                verdict.withoutPower() && verdict.errors().isEmpty()
                    ? ask(at("0", activity), context, language)
                        .map(zero -> new Verdict(verdict.findings(), List.of(), zero.total(), true))
                    : Uni.createFrom().item(verdict));
  }

  private static Draft at(String gridFactor, Draft activity) {
    var probe = Draft.object();
    probe.fields().putAll(activity.fields());
    probe.put("gridFactor", Draft.quantity(Draft.string(gridFactor), "tCO2/MWh"));
    return probe;
  }

  private Uni<Verdict> ask(Draft activity, String context, Language language) {
    return engine
        .check(() -> activity.json().write(), context, language)
        .map(found -> found.map(Verdict::of).orElseGet(Verdict::tooLarge));
  }
}
