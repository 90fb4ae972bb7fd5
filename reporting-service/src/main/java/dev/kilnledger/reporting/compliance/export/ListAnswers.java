package dev.kilnledger.reporting.compliance.export;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.documents.listing.Listing;
import dev.kilnledger.documents.listing.Spreadsheets;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.reports.freezing.Downloads;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes an answer in the format that was asked for. */
@Singleton
public final class ListAnswers {
  private static final int BYTES_OF_A_ROW = 1000;

  /** What {@code format} may be. */
  public enum ListFormat {
    JSON,
    XLSX,
    CSV
  }

  private final Workers workers;

  ListAnswers(Workers workers) {
    this.workers = workers;
  }

  public static ListFormat shape(@Nullable String format) {
    return requireNonNullElse(
        Parameters.choice("format", format, ListFormat.class), ListFormat.JSON);
  }

  /** Findings as one cell. */
  public static String remarks(List<Finding> findings) {
    return findings.stream().map(Finding::message).collect(Collectors.joining(" "));
  }

  /** The first listing names the file, and is all that a CSV holds. */
  public Uni<Response> of(ListFormat shape, Object answer, List<Listing<?>> listings) {
    var first = listings.get(0);
    return workers.heavy(
        (long) BYTES_OF_A_ROW * first.rows().size(),
        () ->
            switch (shape) {
              case JSON ->
                  Response.ok(Codec.bytes(answer), MediaType.APPLICATION_JSON)
                      .header("Cache-Control", "no-store")
                      .build();
              case XLSX -> Downloads.of(Spreadsheets.workbook(first.title(), listings));
              case CSV -> Downloads.of(Spreadsheets.csv(first.title(), first));
            });
  }
}
