package dev.kilnledger.reporting.quality.plan;

import dev.kilnledger.binding.Json;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.reporting.documents.Reports;
import dev.kilnledger.reporting.documents.forms.PlanForms;
import dev.kilnledger.reporting.documents.plan.DraftedPlanWriter;
import dev.kilnledger.reporting.documents.plan.Practice;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.SubmissionTransactions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a first draft of next year's plan from a revision. Nothing is stored. */
@Singleton
final class PlanDraftService {
  private final SubmissionTransactions submissions;
  private final Practices practices;

  PlanDraftService(SubmissionTransactions submissions, Practices practices) {
    this.submissions = submissions;
    this.practices = practices;
  }

  /** The body of a post. */
  Uni<byte[]> draft(Caller caller, String id, @Nullable Integer revision) {
    return submissions.read(caller, id, revision, this::draft);
  }

  private Uni<byte[]> draft(Dossier dossier) {
    var method = dossier.submission().method();
    int year = dossier.submission().year();
    PlanForms<?> forms =
        Reports.plan(method)
            .orElseThrow(
                () ->
                    new Problem(
                        409, PlanError.METHOD_WITHOUT_PLAN, method, Reports.methodsWithPlans()));
    return ContentStore.find(dossier.revision().particulars())
        .chain(
            particulars ->
                practices.with(
                    dossier, practice -> body(method, year, forms, practice, particulars)));
  }

  private static byte[] body(
      String method,
      int year,
      PlanForms<?> forms,
      Practice practice,
      Optional<Packed> particulars) {
    var stated =
        particulars.map(packed -> Json.parse(packed.text())).orElse(new Json.Obj(List.of()));
    var content = DraftedPlanWriter.json(forms.draft(practice, stated));
    var request =
        new PlanRequest(
            method, LocalDate.of(year + 1, 1, 1), "依据" + year + "年度排放报告制定", null, null, content);
    return DraftedPlanWriter.json(request).write().getBytes(StandardCharsets.UTF_8);
  }
}
