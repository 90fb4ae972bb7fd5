package dev.kilnledger.reporting.activity.earlieryear;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.results.Amount;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.results.Part;
import dev.kilnledger.contracts.trace.Trace;
import dev.kilnledger.contracts.trace.TraceEntry;
import dev.kilnledger.figures.Text;
import dev.kilnledger.http.EntityTags;
import dev.kilnledger.http.Tagged;
import dev.kilnledger.reporting.methods.LookBack;
import dev.kilnledger.reporting.methods.ReportingMethods;
import dev.kilnledger.reporting.result.Outline;
import dev.kilnledger.reporting.result.PlantPart;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an earlier year.
 *
 * @param origin {@code record}, or {@code entered}
 * @param reference the document from which an entered year was taken
 * @param revision the revision of record
 * @param submission the one whose revision that is
 * @param etag of an entered year
 */
public record EarlierYear(
    int year,
    String method,
    String origin,
    @Nullable String reference,
    @Nullable Integer revision,
    List<EarlierLine> lines,
    List<MeasuredNcv> measuredNcv,
    List<MeasuredCarbonates> measuredCarbonates,
    @Nullable UUID submission,
    @Nullable String etag)
    implements Tagged {

  /** Of a measured value, under a method that has no look-back. */
  private static final int USUAL_PLACES = 3;

  /** A year that was entered in release 1.0.0 has no list of carbonates. */
  public EarlierYear {
    measuredCarbonates = requireNonNullElse(measuredCarbonates, List.of());
  }

  /** A line or a facility, with its emissions in tCO2 as they were reported. */
  public record EarlierLine(
      String line,
      @Nullable String name,
      @Nullable String product,
      @Nullable Amount output,
      BigDecimal co2) {}

  /** The measured calorific value of the fuel entry of that stable name. */
  public record MeasuredNcv(String entry, Amount ncv) {}

  /** The measured fractions of the material entry of that stable name. */
  public record MeasuredCarbonates(
      String entry, @Nullable BigDecimal caco3Percent, @Nullable BigDecimal mgco3Percent) {
    static final String CACO3 = "caco3Percent";
    static final String MGCO3 = "mgco3Percent";

    /** Those that were measured, by the name of their field. */
    Map<String, BigDecimal> byField() {
      var fields = new TreeMap<String, BigDecimal>();
      Optional.ofNullable(caco3Percent).ifPresent(percent -> fields.put(CACO3, percent));
      Optional.ofNullable(mgco3Percent).ifPresent(percent -> fields.put(MGCO3, percent));
      return fields;
    }
  }

  static EarlierYear ofRecord(
      int year, String method, UUID submission, int revision, Outline outline) {
    var lines =
        ReportingMethods.result(method, outline).lines().entrySet().stream()
            .map(line -> line(line.getKey(), line.getValue()))
            .toList();
    var lookBack = ReportingMethods.lookBack(method);
    var ncv = measuredNcv(outline, lookBack.map(LookBack::ncvPlaces).orElse(USUAL_PLACES));
    var carbonates =
        measuredCarbonates(outline, lookBack.map(LookBack::carbonatePlaces).orElse(USUAL_PLACES));
    return new EarlierYear(
        year, method, "record", null, revision, lines, ncv, carbonates, submission, null);
  }

  private static List<MeasuredNcv> measuredNcv(Outline outline, int places) {
    return outline.parameters().keySet().stream()
        .filter(name -> StableName.kind(name).equals("ncv") && outline.isMeasured(name))
        .sorted()
        .map(
            name -> {
              var value = outline.figure(name).orElseThrow();
              return new MeasuredNcv(
                  StableName.parent(name), new Amount(value.exact().rounded(places), value.unit()));
            })
        .toList();
  }

  private static List<MeasuredCarbonates> measuredCarbonates(Outline outline, int places) {
    return outline.entries().keySet().stream()
        .filter(entry -> StableName.kind(entry).equals("material"))
        .sorted()
        .map(
            entry ->
                new MeasuredCarbonates(
                    entry,
                    percent(outline, StableName.field(entry, MeasuredCarbonates.CACO3), places),
                    percent(outline, StableName.field(entry, MeasuredCarbonates.MGCO3), places)))
        .filter(measured -> !measured.byField().isEmpty())
        .toList();
  }

  private static @Nullable BigDecimal percent(Outline outline, String name, int places) {
    return outline.isMeasured(name)
        ? outline.figure(name).orElseThrow().exact().rounded(places)
        : null;
  }

  /** As a client gets one that was entered. */
  EarlierYear tagged() {
    return new EarlierYear(
        year,
        method,
        origin,
        reference,
        revision,
        lines,
        measuredNcv,
        measuredCarbonates,
        submission,
        EntityTags.of(this));
  }

  private static EarlierLine line(TraceEntry entry, PlantPart.Line line) {
    var output = line.reportedOutput();
    return new EarlierLine(
        line.id(),
        entry.title().zh(),
        line.mainProduct(),
        output == null ? null : new Amount(output.year().shortened(6), output.unit()),
        line.reportedEmissions().shortened(6));
  }

  /** In the form in which a report takes a base year. */
  CalculationResult asResult() {
    var parts =
        lines.stream()
            .map(
                line -> {
                  var total = Map.of("total", line.co2());
                  return new Part(
                      line.line(), line.name(), total, total, line.output(), null, null);
                })
            .toList();
    var products = lines.stream().flatMap(line -> productOf(line).stream()).toList();
    return new CalculationResult(
        method,
        year,
        Map.of(),
        Map.of(),
        parts,
        null,
        null,
        null,
        null,
        null,
        List.of(),
        List.of(),
        List.of(),
        "",
        new Trace(Trace.FORMAT, List.of(), products, List.of()),
        null);
  }

  private static Optional<TraceEntry> productOf(EarlierLine line) {
    var name = StableName.field(StableName.entry("", "line", line.line()), "product");
    return Optional.ofNullable(line.product())
        .map(product -> new TraceEntry(name, "", Text.of(product), Map.of("name", product)));
  }
}
