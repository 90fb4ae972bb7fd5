package dev.kilnledger.reporting.verification.workpaper;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.audit.chain.Change;
import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.platform.store.Capacity;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.registry.entity.Entities.Opened;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Dossiers;
import dev.kilnledger.reporting.submission.revision.Results;
import dev.kilnledger.reporting.verification.DisclosedRevisions;
import dev.kilnledger.reporting.verification.FindingStore;
import dev.kilnledger.reporting.verification.VerifierFinding;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Opens verifications, and adds to their papers. */
@Singleton
public final class Verifications {
  private static final int MOST_PAPERS = 20_000;

  private final Database database;

  Verifications(Database database) {
    this.database = database;
  }

  /** In one session, at that revision or else at the last that a verifier may see. */
  public <T> Uni<T> read(
      Caller caller,
      String id,
      @Nullable Integer revision,
      Role[] anyOf,
      Function<Verification, Uni<T>> load) {
    return database.read(() -> open(caller, id, revision, anyOf).chain(load::apply));
  }

  /** In one transaction, at the last revision that a verifier may see. Gives it as it then is. */
  public Uni<Verification> change(
      Caller caller, String id, Function<Verification, Uni<Void>> work) {
    return database.change(() -> lock(caller, id).call(work::apply).chain(at -> of(at.dossier())));
  }

  private Uni<Verification> open(
      Caller caller, String id, @Nullable Integer revision, Role[] anyOf) {
    return Dossiers.standing(caller, id)
        .invoke(standing -> standing.require(anyOf))
        .chain(() -> DisclosedRevisions.read(caller, id, revision))
        .chain(this::of);
  }

  private Uni<Verification> lock(Caller caller, String id) {
    return Dossiers.lock(caller, id)
        .chain(() -> DisclosedRevisions.read(caller, id, null))
        .chain(this::of);
  }

  /** Within a session, as are the methods below. */
  public Uni<Verification> of(Dossier dossier) {
    var submission = dossier.submission();
    return Database.inTurn(
        DisclosedRevisions.newestStatus(dossier),
        WorkingPaperStore.of(submission.creditCode(), submission.year(), submission.id()),
        FindingStore.upTo(dossier.revision()),
        (newest, papers, found) -> new Verification(dossier, newest, papers, found));
  }

  /** As it was at that time. */
  public Uni<Verification> asOf(Verification now, Instant time) {
    var submission = now.dossier().submission();
    var found = VerifierFinding.asOf(now.findings(), time);
    return WorkingPaperStore.of(submission.creditCode(), submission.year(), submission.id(), time)
        .map(papers -> new Verification(now.dossier(), now.newest(), papers, found));
  }

  /** A paper of a submission. */
  public Uni<Void> add(Verification at, WorkingPaper.Kind kind, Object subject, Object content) {
    var dossier = at.dossier();
    return add(dossier.entity(), Results.change(kind.action(), dossier), kind, subject, content);
  }

  /** A paper of the plant's year. */
  public Uni<Void> add(
      Opened plant, int year, WorkingPaper.Kind kind, String subject, Object content) {
    return add(
        plant.entity(), Change.of(kind.action(), plant.actor(), year), kind, subject, content);
  }

  /** The plant reads its audit chain, which therefore holds a paper's sum and not its content. */
  private Uni<Void> add(
      EntityRecord entity, Change change, WorkingPaper.Kind kind, Object subject, Object content) {
    var json = Codec.write(content);
    var submission = Optional.ofNullable(change.submission()).map(Change.State::id).orElse(null);
    return WorkingPaperStore.add(
            entity.creditCode(),
            requireNonNull(change.year()),
            submission,
            kind,
            subject.toString(),
            json,
            change.actor())
        .invoke(
            count ->
                Capacity.require(count, MOST_PAPERS, WorkingPaperError.TOO_MANY_WORKING_PAPERS))
        .chain(() -> Journal.record(entity, change.with("sha256", Packed.sha256Of(json))));
  }
}
