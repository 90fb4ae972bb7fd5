package dev.kilnledger.reporting.submission.context;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.results.Context;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.reporting.activity.earlieryear.History;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.registry.meter.MeterUses;
import dev.kilnledger.reporting.registry.meter.NamedMeters;
import dev.kilnledger.reporting.result.Outline;
import dev.kilnledger.reporting.result.Outlines;
import dev.kilnledger.reporting.submission.revision.Check;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Revision;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the context of a post, and asks for a new revision when a frozen one is out of date. */
@Singleton
public final class Contexts implements Check {
  private final History history;
  private final NamedMeters meters;
  private final Outlines outlines;

  Contexts(History history, NamedMeters meters, Outlines outlines) {
    this.history = history;
    this.meters = meters;
    this.outlines = outlines;
  }

  /** The context that this activity data gets today. */
  public Uni<Packed> of(
      String creditCode, @Nullable String region, String method, int year, Packed activity) {
    return meters
        .uses(activity)
        .chain(uses -> current(creditCode, region, method, year, uses))
        .map(Codec::pack);
  }

  /**
   * Whether the revision's activity data would come out otherwise in this context. While it has no
   * result, earlier years cannot be matched to it; the finding follows once it has one.
   */
  public Uni<Boolean> touches(String method, Revision revision, Packed context) {
    if (revision.context().equals(context.sha256())) {
      return Uni.createFrom().item(false);
    }
    var current = Codec.read(context, Context.class);
    return Database.inTurn(
        frozen(revision),
        meters.uses(revision.activity()),
        outlines.find(revision),
        (frozen, uses, outline) -> new Drift(method, frozen, current).touches(outline, uses));
  }

  @Override
  public Uni<List<Finding>> findings(Dossier dossier) {
    return outlines.check(
        dossier.revision(),
        outline ->
            meters
                .uses(dossier.revision().activity())
                .chain(uses -> findings(dossier, outline, uses)));
  }

  private Uni<List<Finding>> findings(Dossier dossier, Outline outline, MeterUses uses) {
    var submission = dossier.submission();
    return Database.inTurn(
        frozen(dossier.revision()),
        current(
            submission.creditCode(),
            dossier.entity().region(),
            submission.method(),
            submission.year(),
            uses),
        (frozen, current) ->
            new Drift(submission.method(), frozen, current).findings(outline, uses));
  }

  private Uni<Context> current(
      String creditCode, @Nullable String region, String method, int year, MeterUses uses) {
    return Database.inTurn(
        history.lookedBackOn(creditCode, method, year),
        meters.states(creditCode, year, uses),
        (years, states) ->
            new Context(
                region,
                years.stream().flatMap(past -> past.measuredNcv().stream()).toList(),
                states,
                years.stream().flatMap(past -> past.measuredCarbonates().stream()).toList()));
  }

  private Uni<Context> frozen(Revision revision) {
    return ContentStore.get(revision.context()).map(packed -> Codec.read(packed, Context.class));
  }
}
