package dev.kilnledger.reporting.submission.intake;

import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.http.Caller;
import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.platform.FilingError;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.registry.entity.EntityStore;
import dev.kilnledger.reporting.submission.context.Contexts;
import dev.kilnledger.reporting.submission.dispatch.Dispatcher;
import dev.kilnledger.reporting.submission.revision.Authorship;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Dossiers;
import dev.kilnledger.reporting.submission.revision.Inputs;
import dev.kilnledger.reporting.submission.revision.Precondition;
import dev.kilnledger.reporting.submission.revision.Results;
import dev.kilnledger.reporting.submission.revision.Revision;
import dev.kilnledger.reporting.submission.revision.Status;
import dev.kilnledger.reporting.submission.revision.SubmissionState;
import dev.kilnledger.reporting.submission.revision.SubmissionStore;
import dev.kilnledger.reporting.submission.revision.TakenRevision;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stores a post: its entity, its revision, its audit entry and its event, in one transaction. */
@Singleton
final class Intake {
  /** A post, the locked entity that it is for, and the context that it gets. */
  private record Admitted(
      Posting posting, EntityRecord entity, EntityPermissions standing, Packed context) {}

  private final Dispatcher dispatcher;
  private final Contexts contexts;

  Intake(Dispatcher dispatcher, Contexts contexts) {
    this.dispatcher = dispatcher;
    this.contexts = contexts;
  }

  /** Posts with one key wait for each other, and all get what the first made. */
  Uni<Dossier> acceptOnce(Caller caller, Posting posting, @Nullable String ifMatch, String key) {
    var id = PostingRules.keyId(caller, key);
    return IdempotencyKeyStore.lock(id)
        .chain(
            used -> {
              if (used.isEmpty()) {
                return accept(caller, posting, ifMatch)
                    .call(made -> remember(id, posting, made.revision()));
              }
              if (!used.get().fingerprint().equals(posting.fingerprint())) {
                throw new Refusal(FilingError.IDEMPOTENCY_KEY_REUSED.at("", key));
              }
              return Dossiers.read(
                  caller, used.get().submission().toString(), used.get().revision());
            });
  }

  private static Uni<Integer> remember(String id, Posting posting, Revision made) {
    return IdempotencyKeyStore.add(
        id, new IdempotencyKeyStore.Use(posting.fingerprint(), made.submissionId(), made.number()));
  }

  Uni<Dossier> accept(Caller caller, Posting posting, @Nullable String ifMatch) {
    return EntityStore.addIfAbsent(posting.creditCode(), posting.name(), posting.region())
        .chain(added -> lockAndAdmit(caller, posting, added))
        .chain(admitted -> beginOrRevise(admitted, ifMatch));
  }

  private Uni<Admitted> lockAndAdmit(Caller caller, Posting posting, boolean added) {
    return EntityStore.lock(posting.creditCode())
        .map(Optional::orElseThrow)
        .chain(
            known ->
                admit(caller, known, posting)
                    .call(
                        admitted ->
                            added
                                ? Journal.registered(known, caller.subject())
                                : Journal.describe(
                                    known,
                                    caller.subject(),
                                    known.name(),
                                    admitted.entity().region())));
  }

  /** Stores nothing. The entity comes out with the region that the post leaves it in. */
  private Uni<Admitted> admit(Caller caller, EntityRecord known, Posting posting) {
    return cover(caller, known, posting)
        .chain(
            standing -> {
              var region = PostingRules.region(standing, known.region(), posting.region());
              var entity =
                  new EntityRecord(known.creditCode(), known.name(), region, known.registeredAt());
              return contexts
                  .of(
                      entity.creditCode(),
                      region,
                      posting.method(),
                      posting.year(),
                      posting.activity())
                  .map(context -> new Admitted(posting, entity, standing, context));
            });
  }

  private static EntityRecord unregistered(Posting posting) {
    return new EntityRecord(posting.creditCode(), posting.name(), posting.region(), Times.now());
  }

  private static Uni<EntityPermissions> cover(Caller caller, EntityRecord entity, Posting posting) {
    return Entities.standing(caller, entity, posting.year())
        .invoke(standing -> PostingRules.requireCover(standing, entity.creditCode()));
  }

  /** The context that a post would get, if the caller may make it. Nothing is stored. */
  Uni<Packed> preview(Caller caller, Posting posting) {
    return EntityStore.find(posting.creditCode())
        .chain(known -> admit(caller, known.orElseGet(() -> unregistered(posting)), posting))
        .map(Admitted::context);
  }

  /** A new revision, although its data are those of the locked dossier's. */
  Uni<Dossier> repeat(Caller caller, Dossier newest, Posting posting) {
    return Journal.record(
            newest.entity(), Results.change("submission.recalculation-requested", newest))
        .chain(() -> admit(caller, newest.entity(), posting))
        .chain(
            admitted ->
                add(
                    admitted,
                    next(newest, Authorship.PREPARED, posting.inputs(admitted.context()))));
  }

  private Uni<Dossier> beginOrRevise(Admitted admitted, @Nullable String ifMatch) {
    var posting = admitted.posting();
    return SubmissionStore.find(posting.creditCode(), posting.year(), posting.method())
        .chain(
            found ->
                found.isEmpty()
                    ? taking(admitted, null).chain(whole -> begin(whole, ifMatch))
                    : takeAndRevise(admitted, found.get(), ifMatch));
  }

  private Uni<Dossier> takeAndRevise(
      Admitted admitted, SubmissionState submission, @Nullable String ifMatch) {
    return Dossiers.newest(admitted.entity(), submission, admitted.standing())
        .invoke(newest -> PostingRules.requireSight(newest.standing(), newest.revision()))
        .chain(
            newest ->
                taking(admitted, newest.revision().inputs().takenRevision())
                    .chain(whole -> revise(whole, newest, ifMatch)));
  }

  /** With the other production of the report that its particulars name, if they name one. */
  private Uni<Admitted> taking(Admitted admitted, @Nullable TakenRevision before) {
    var posting = admitted.posting();
    var from = posting.claimed().from();
    if (from == null) {
      return Uni.createFrom().item(admitted);
    }
    return SubmissionStore.find(posting.creditCode(), posting.year(), OtherReportRules.method(from))
        .chain(
            other ->
                other.isEmpty()
                    ? Uni.createFrom().<Revision>nullItem()
                    : SubmissionStore.revision(other.get().id(), from.revision()))
        .map(
            found ->
                OtherReportRules.usable(found, from, posting.year(), admitted.standing(), before))
        .chain(
            taken ->
                Results.lines(taken)
                    .map(
                        result ->
                            posting.taking(
                                new TakenRevision(taken.submissionId(), taken.number()),
                                OtherReportRules.lines(
                                    result, taken.number(), posting.claimed().stated()))))
        .map(
            whole ->
                new Admitted(whole, admitted.entity(), admitted.standing(), admitted.context()));
  }

  private Uni<Dossier> begin(Admitted admitted, @Nullable String ifMatch) {
    Precondition.check(ifMatch, 0);
    var posting = admitted.posting();
    var standing = admitted.standing();
    var submission = SubmissionState.begin(posting.creditCode(), posting.year(), posting.method());
    var first =
        Revision.next(
            submission,
            PostingRules.authorship(standing, null),
            standing.subject(),
            posting.inputs(admitted.context()));
    return add(
        admitted,
        new Dossier(admitted.entity(), submission.withNewest(first), first, List.of(), standing));
  }

  private Uni<Dossier> revise(Admitted admitted, Dossier dossier, @Nullable String ifMatch) {
    var standing = admitted.standing();
    var newest = dossier.revision();
    Precondition.check(ifMatch, newest.number());
    var posted = admitted.posting().inputs(admitted.context());
    var inputs =
        posted.particulars() == null && PostingRules.adjusts(standing, newest)
            ? posted.withParticularsOf(newest.inputs())
            : posted;
    // After a void, the same figures do change something: they are put forward again.
    var changes =
        inputs.sameAs(newest.inputs()) && newest.status() != Status.VOID
            ? contexts.touches(dossier.submission().method(), newest, admitted.context())
            : Uni.createFrom().item(true);
    return changes.chain(
        changed ->
            changed
                ? add(admitted, next(dossier, PostingRules.authorship(standing, newest), inputs))
                : Uni.createFrom().item(dossier));
  }

  private static Dossier next(Dossier newest, Authorship origin, Inputs inputs) {
    return newest.at(
        Revision.next(newest.submission(), origin, newest.standing().subject(), inputs));
  }

  private Uni<Dossier> add(Admitted admitted, Dossier made) {
    var posting = admitted.posting();
    var revision = made.revision();
    var change =
        Results.change("submission.revised", made)
            .with("origin", Spelling.of(revision.origin()))
            .with("entityName", revision.entityName())
            .with("activity", revision.activity())
            .with("context", revision.context())
            .with("reason", revision.inputs().reason())
            .with("particulars", revision.particulars());
    var contents =
        Stream.of(posting.activity(), admitted.context(), posting.particulars())
            .filter(Objects::nonNull)
            .toList();
    return ContentStore.put(contents)
        .call(() -> SubmissionStore.addRevision(made))
        .call(() -> Journal.record(made.entity(), change))
        .call(() -> dispatcher.add(made, posting.activity(), admitted.context()))
        .replaceWith(made);
  }
}
