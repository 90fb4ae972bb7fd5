package dev.kilnledger.reporting.reports.freezing;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.reporting.documents.Reports;
import dev.kilnledger.reporting.documents.forms.ReportInput;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** What a revision's report still lacks. */
@Path("/api/v1/submissions")
@Tag(name = "Submissions")
public class GapResource {
  /** A report with a gap is marked as a draft. */
  public record ReportGaps(int revision, boolean draft, List<ReportGap> gaps) {}

  /** The pointer is into the body of a submission. */
  public record ReportGap(String pointer, String label) {}

  private final RevisionReports reports;
  private final Exchange exchange;

  GapResource(RevisionReports reports, Exchange exchange) {
    this.reports = reports;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/gaps")
  @Operation(
      summary = "List what a revision's report still lacks",
      description = "While its calculation is pending or failed the answer is 409.")
  public Uni<ReportGaps> getGaps(
      @PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision) {
    var language = exchange.language();
    return reports.read(exchange.caller(), id, revision, input -> gaps(input, language));
  }

  private static ReportGaps gaps(ReportInput input, Language language) {
    var gaps =
        Reports.gaps(input).stream()
            .map(gap -> new ReportGap(gap.pointer(), gap.in(language).label()))
            .toList();
    return new ReportGaps(input.revision(), !gaps.isEmpty(), gaps);
  }
}
