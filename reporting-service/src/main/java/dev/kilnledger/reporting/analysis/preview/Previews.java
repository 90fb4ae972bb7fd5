package dev.kilnledger.reporting.analysis.preview;

import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.contracts.factors.FactorSet;
import dev.kilnledger.contracts.results.EditionEffect;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.submission.dispatch.EditionClient;
import dev.kilnledger.reporting.submission.facts.FactStore;
import dev.kilnledger.reporting.submission.revision.ReportingEntity;
import dev.kilnledger.reporting.submission.revision.Results;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Begins previews, and reads them. */
@Singleton
final class Previews {
  private static final int MOST_RUNNING = 3;

  private final Database database;
  private final EditionClient editions;

  Previews(Database database, EditionClient editions) {
    this.database = database;
    this.editions = editions;
  }

  Uni<FactorPreview> begin(Caller caller, String draftId) {
    return editions
        .find(draftId)
        .map(found -> draft(caller, draftId, found))
        .chain(draft -> database.change(() -> add(caller, draft)));
  }

  Uni<FactorPreview> progress(Caller caller, String id) {
    return database.read(() -> find(caller, id).chain(Previews::progress));
  }

  Uni<Page<FactorPreview.RevisionEffect>> effects(
      Caller caller, String id, @Nullable Movement only, Paging paging) {
    return database.read(
        () ->
            find(caller, id)
                .chain(preview -> PreviewStore.items(caller, preview.id(), only, paging))
                .chain(this::effects));
  }

  private Uni<Page<FactorPreview.RevisionEffect>> effects(Page<PreviewStore.Item> page) {
    return FactStore.totals(page.map(item -> item.revision().id()).items())
        .map(totals -> page.map(item -> effect(item, totals.get(item.revision().id()))));
  }

  /** Only those who may publish a draft learn that it exists. */
  private static FactorSet draft(Caller caller, String id, Optional<FactorSet> found) {
    return found
        .filter(edition -> edition.status() == FactorSet.Status.DRAFT)
        .filter(edition -> caller.coversRegion(edition.region()))
        .orElseThrow(() -> new Refusal(PreviewError.PREVIEW_WITHOUT_DRAFT.at("/factorSet", id)));
  }

  private Uni<FactorPreview> add(Caller caller, FactorSet draft) {
    var preview = new Preview(UUID.randomUUID(), draft.id(), Preview.ownerOf(caller), Times.now());
    return PreviewStore.countRunning(preview.owner())
        .invoke(
            running -> {
              if (running >= MOST_RUNNING) {
                throw new Problem(429, PreviewError.TOO_MANY_PREVIEWS, MOST_RUNNING);
              }
            })
        .call(() -> PreviewStore.add(preview, caller, draft, Codec.write(draft)))
        .chain(() -> progress(preview));
  }

  /** Another caller's gets the same 404 as one that is not there. */
  private static Uni<Preview> find(Caller caller, String id) {
    return PreviewStore.find(Parameters.id(id, PreviewError.PREVIEW_NOT_FOUND))
        .map(
            found ->
                found
                    .filter(
                        preview ->
                            caller.has(Role.ADMIN)
                                || preview.owner().equals(Preview.ownerOf(caller)))
                    .orElseThrow(() -> new Problem(404, PreviewError.PREVIEW_NOT_FOUND, id)));
  }

  private static Uni<FactorPreview> progress(Preview preview) {
    return PreviewStore.counts(preview.id()).map(counts -> FactorPreview.of(preview, counts));
  }

  private FactorPreview.RevisionEffect effect(PreviewStore.Item item, @Nullable BigDecimal total) {
    var submission = item.submission();
    var revision = item.revision();
    var effect =
        Optional.ofNullable(item.effect()).map(json -> Codec.read(json, EditionEffect.class));
    return new FactorPreview.RevisionEffect(
        submission.id(),
        ReportingEntity.of(item.entity(), revision),
        submission.year(),
        submission.method(),
        revision.number(),
        Spelling.of(revision.status()),
        Objects.equals(submission.recordRevision(), revision.number()),
        Spelling.of(item.movement()),
        Optional.ofNullable(Results.reported(revision)).map(all -> all.get("total")).orElse(null),
        total,
        effect.map(EditionEffect::now).orElse(null),
        effect.map(EditionEffect::then).orElse(null),
        effect.flatMap(both -> change(both.now().total(), both.then().total())).orElse(null),
        effect
            .flatMap(both -> change(both.now().reportedTotal(), both.then().reportedTotal()))
            .orElse(null));
  }

  private static Optional<BigDecimal> change(@Nullable BigDecimal now, @Nullable BigDecimal then) {
    return now == null || then == null ? Optional.empty() : Optional.of(then.subtract(now));
  }
}
