package dev.kilnledger.reporting.verification;

import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.reporting.submission.revision.Action;
import dev.kilnledger.reporting.submission.revision.Calculation;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Dossiers;
import dev.kilnledger.reporting.submission.revision.Revision;
import dev.kilnledger.reporting.submission.revision.Status;
import dev.kilnledger.reporting.submission.revision.Step;
import dev.kilnledger.reporting.submission.revision.SubmissionStore;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Opens a submission as its verification sees it: only at revisions that a verifier may see. */
public final class DisclosedRevisions {
  private DisclosedRevisions() {}

  /** At that revision, or else at the last that a verifier may see. */
  public static Uni<Dossier> read(Caller caller, String id, @Nullable Integer revision) {
    return Dossiers.read(caller, id, revision).chain(dossier -> disclosed(dossier, revision));
  }

  private static Uni<Dossier> disclosed(Dossier dossier, @Nullable Integer asked) {
    if (dossier.revision().disclosed()) {
      return Uni.createFrom().item(dossier);
    }
    var last = dossier.submission().disclosedRevision();
    if (asked != null || last == null) {
      throw new Problem(409, VerificationError.NOTHING_TO_VERIFY);
    }
    return SubmissionStore.revision(dossier.submission().id(), last).map(dossier::at);
  }

  /** The one that the verifier was first given. */
  public static Uni<Revision> first(Dossier dossier) {
    Predicate<Revision> given = each -> each.disclosed() && each.calculation() == Calculation.DONE;
    return Dossiers.revisions(dossier)
        .map(all -> all.stream().filter(given).findFirst().orElse(dossier.revision()));
  }

  /** The status of the newest revision, which a verifier may not be shown. */
  public static Uni<Status> newestStatus(Dossier dossier) {
    return SubmissionStore.revision(
            dossier.submission().id(), dossier.submission().newestRevision())
        .map(Revision::status);
  }

  /** The last opinion on the revision, unless that has been signed again and awaits another. */
  public static Optional<Step> opinion(Dossier dossier) {
    boolean awaited =
        dossier.revision().status() == Status.SIGNED
            && dossier.revision().number() == dossier.submission().newestRevision();
    return dossier.last(Action.VERIFY).filter(step -> !awaited);
  }
}
