package dev.kilnledger.reporting.compliance.statement;

import dev.kilnledger.documents.Document;
import dev.kilnledger.documents.Format;
import dev.kilnledger.http.Caller;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.compliance.account.ComplianceLoader;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.result.Outline;
import dev.kilnledger.reporting.result.Outlines;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.SubmissionStore;
import dev.kilnledger.reporting.submission.revision.SubmissionTransactions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a statement from a stored revision. */
@Singleton
final class ProductStatements {
  private static final long BYTES_OF_A_PAGE = 16 * 1024;

  private final SubmissionTransactions submissions;
  private final Outlines outlines;
  private final Workers workers;

  ProductStatements(SubmissionTransactions submissions, Outlines outlines, Workers workers) {
    this.submissions = submissions;
    this.outlines = outlines;
    this.workers = workers;
  }

  /** Without a revision, of the one of record, or else of the newest. */
  Uni<Document> render(
      Caller caller, String id, @Nullable Integer revision, @Nullable String line, Format format) {
    return submissions
        .read(caller, id, revision, dossier -> load(dossier, revision == null))
        .chain(
            loaded ->
                workers.heavy(
                    BYTES_OF_A_PAGE,
                    () ->
                        format.render(
                            ProductStatement.of(loaded.getKey(), loaded.getValue(), line))));
  }

  private Uni<Map.Entry<Dossier, Outline>> load(Dossier dossier, boolean preferRecord) {
    dossier.standing().require(ComplianceLoader.readers());
    var submission = dossier.submission();
    var ofRecord = Optional.ofNullable(submission.recordRevision()).filter(any -> preferRecord);
    return Unis.ifPresent(ofRecord, number -> SubmissionStore.revision(submission.id(), number))
        .map(record -> record.map(dossier::at).orElse(dossier))
        .chain(at -> outlines.of(at.revision()).map(outline -> Map.entry(at, outline)));
  }
}
