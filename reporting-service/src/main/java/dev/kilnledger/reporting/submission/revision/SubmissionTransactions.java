package dev.kilnledger.reporting.submission.revision;

import dev.kilnledger.http.Caller;
import dev.kilnledger.reporting.audit.chain.Change;
import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.registry.entity.Party;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Opens the transactions in which what belongs to a submission is read or changed. */
@Singleton
public final class SubmissionTransactions {
  private final Database database;

  SubmissionTransactions(Database database) {
    this.database = database;
  }

  /** At that revision, or else at the newest that the caller sees. */
  public <T> Uni<T> read(
      Caller caller, String id, @Nullable Integer revision, Function<Dossier, Uni<T>> work) {
    return database.read(() -> Dossiers.read(caller, id, revision).chain(work::apply));
  }

  /** The same in one transaction, with the entity locked. */
  public <T> Uni<T> change(
      Caller caller, String id, @Nullable Integer revision, Function<Dossier, Uni<T>> work) {
    return database.change(() -> Dossiers.readLocked(caller, id, revision).chain(work::apply));
  }

  /** A change to what the plant or the verifier adds beside the inputs, such as evidence. */
  public <T> Uni<T> add(Caller caller, String id, Function<Dossier, Uni<T>> work) {
    return change(
        caller,
        id,
        null,
        dossier -> {
          dossier.standing().require(Party.roles());
          return work.apply(dossier);
        });
  }

  /** Records in the audit chain what the dossier's caller has done to its revision. */
  public Uni<Void> record(Dossier dossier, String action, UnaryOperator<Change> details) {
    return Journal.record(dossier.entity(), details.apply(Results.change(action, dossier)));
  }
}
