package dev.kilnledger.reporting.registry.meter;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.results.Context;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.reporting.methods.ReportingMethods;
import dev.kilnledger.reporting.reference.ReferenceData;
import dev.kilnledger.reporting.result.ContentCache;
import dev.kilnledger.reporting.submission.revision.Check;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.SubmissionState;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** What the register says about the meters that activity data names. */
@Singleton
public final class NamedMeters implements Check {

  private static final String CLASSES = "meter-class-defaults";

  private final ContentCache digests;
  private final ReferenceData references;

  NamedMeters(ContentCache digests, ReferenceData references) {
    this.digests = digests;
    this.references = references;
  }

  public Uni<MeterUses> uses(Packed activity) {
    return digests.of(activity, MeterUses.class, MeterUses::read);
  }

  /** Of the stored activity data with this key. */
  public Uni<MeterUses> uses(String activity) {
    return digests.of(activity, MeterUses.class, MeterUses::read);
  }

  /** For the engine: only the meters that are named, and only the months that they read. */
  public Uni<List<Context.MeterState>> states(String creditCode, int year, MeterUses uses) {
    return MeterStore.find(creditCode, uses.keys()).map(register -> uses.states(register, year));
  }

  @Override
  public Uni<List<Finding>> findings(Dossier dossier) {
    if (dossier.revision().trace() == null) {
      return Uni.createFrom().item(List.of());
    }
    return uses(dossier.revision().activity()).chain(uses -> findings(dossier.submission(), uses));
  }

  private Uni<List<Finding>> findings(SubmissionState submission, MeterUses uses) {
    if (uses.byId().isEmpty()) {
      return Uni.createFrom().item(List.of());
    }
    return references
        .edition(CLASSES)
        .map(
            classes ->
                new MeterRules(
                    ReportingMethods.checks(submission.method()), submission.year(), classes))
        .chain(
            rules ->
                MeterStore.find(submission.creditCode(), uses.keys())
                    .map(register -> rules.findings(uses, register)));
  }
}
