package dev.kilnledger.reporting.quality.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.results.Parameter;
import dev.kilnledger.contracts.submissions.Outcome;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.contracts.trace.TraceEntry;
import dev.kilnledger.contracts.trace.Variable;
import dev.kilnledger.reporting.documents.plan.Practice;
import dev.kilnledger.reporting.documents.plan.UsedParameter;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.result.ContentCache;
import dev.kilnledger.reporting.result.Outline;
import dev.kilnledger.reporting.result.Outlines;
import dev.kilnledger.reporting.submission.revision.Dossier;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads from a revision's stored result how its figures were obtained. */
@Singleton
final class Practices {
  private record Tiers(Map<String, Integer> byName) implements ContentCache.Digest {
    @Override
    public int items() {
      return byName.size();
    }
  }

  private final Outlines outlines;
  private final ContentCache digests;
  private final Workers workers;

  Practices(Outlines outlines, ContentCache digests, Workers workers) {
    this.outlines = outlines;
    this.digests = digests;
    this.workers = workers;
  }

  /** Works on it off the event loop. Ends the request with 409 while there is no result. */
  <T> Uni<T> with(Dossier dossier, Function<Practice, T> work) {
    return outlines
        .of(dossier.revision())
        .chain(outline -> with(outline, requireNonNull(dossier.revision().outcome()), work));
  }

  private <T> Uni<T> with(Outline outline, String outcome, Function<Practice, T> work) {
    return digests
        .of(outcome, Tiers.class, this::tiers)
        .chain(
            tiers ->
                workers.streaming(
                    outline.items() * 100, () -> work.apply(practice(outline, tiers))));
  }

  private Tiers tiers(Packed outcome) {
    var tiers = new HashMap<String, Integer>();
    var parameters = requireNonNull(Codec.read(outcome, Outcome.class).result()).parameters();
    for (var parameter : requireNonNullElse(parameters, List.<Parameter>of())) {
      if (parameter.tier() != null) {
        tiers.put(parameter.name(), parameter.tier());
      }
    }
    return new Tiers(tiers);
  }

  private static Practice practice(Outline outline, Tiers tiers) {
    var used = new ArrayList<UsedParameter>();
    outline
        .parameters()
        .forEach((name, variable) -> used(outline, name, variable, tiers).ifPresent(used::add));
    return new Practice(
        used,
        List.copyOf(outline.entries().values()),
        name ->
            outline.figure(name).map(figure -> new Practice.Amount(figure.exact(), figure.unit())));
  }

  private static Optional<UsedParameter> used(
      Outline outline, String name, Variable variable, Tiers tiers) {
    var owners = new ArrayDeque<TraceEntry>();
    for (var step = StableName.parent(name); !step.isEmpty(); step = StableName.parent(step)) {
      Optional.ofNullable(outline.entries().get(step)).ifPresent(owners::addFirst);
    }
    var path = List.copyOf(owners);
    var tier = tiers.byName().get(name);
    return outline
        .figure(name)
        .map(
            figure ->
                new UsedParameter(
                    name, path, figure.label(), figure.exact(), figure.unit(), variable, tier));
  }
}
