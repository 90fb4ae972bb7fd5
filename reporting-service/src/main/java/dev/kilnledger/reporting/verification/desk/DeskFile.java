package dev.kilnledger.reporting.verification.desk;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.Label;
import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.trace.Variable;
import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.activity.earlieryear.KnownYear;
import dev.kilnledger.reporting.methods.ReportingMethods;
import dev.kilnledger.reporting.quality.crosscheck.CrossCheckTable;
import dev.kilnledger.reporting.result.NamedAmount;
import dev.kilnledger.reporting.result.Outline;
import dev.kilnledger.reporting.result.PlantPart;
import dev.kilnledger.reporting.result.PlantResult;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.verification.ReviewPoint;
import dev.kilnledger.reporting.verification.VerifierFinding;
import dev.kilnledger.reporting.verification.workpaper.PlantRecords;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that the system knows of a revision, for its desk review and its verification report.
 *
 * @param result without its trace
 * @param checks those of the filing, beside the result's own
 * @param lastYearsFindings absent unless last year was verified here
 */
public record DeskFile(
    Dossier dossier,
    CalculationResult result,
    Outline outline,
    Optional<Json> particulars,
    List<Finding> checks,
    CrossCheckTable crossChecks,
    PlantRecords records,
    Optional<KnownYear> lastYear,
    Optional<List<VerifierFinding>> lastYearsFindings) {

  /** One thing that the plant says of itself. */
  public record Particular(Text label, String value) {}

  private static final int LONGEST_PARTICULAR = 200;

  public PlantResult typed() {
    return ReportingMethods.result(result.method(), outline);
  }

  public BigDecimal reportedTotal() {
    return requireNonNull(result.reported().get("total"));
  }

  /**
   * The short texts of the particulars, and whom to ask. Longer ones stand in the plant's own
   * report.
   */
  public List<Particular> basics() {
    return ReportingMethods.find(result.method())
        .flatMap(method -> particulars.map(json -> basics(method.forms().particulars(), json)))
        .orElse(List.of());
  }

  private static List<Particular> basics(Class<?> type, Json json) {
    var found = new ArrayList<Particular>();
    for (var field : type.getRecordComponents()) {
      var label = field.getAnnotation(Label.class);
      var value = json.field(field.getName());
      if (label == null || value.isEmpty()) {
        continue;
      }
      var text =
          field.getName().equals("contact")
              ? Optional.of(
                  basics(field.getType(), value.get()).stream()
                      .map(Particular::value)
                      .collect(Collectors.joining("，")))
              : value.flatMap(Json::text).filter(words -> field.getType() == String.class);
      var name = new Text(label.zh().replaceAll("（.*", ""), label.en().replaceAll(",.*", ""));
      text.filter(words -> !words.isBlank() && words.length() <= LONGEST_PARTICULAR)
          .ifPresent(words -> found.add(new Particular(name, words)));
    }
    return found;
  }

  /** The parameters that have a figure, by the point under which each is reviewed. */
  public Map<ReviewPoint, List<Variable>> parameters() {
    var outputs = outputs().stream().map(NamedAmount::name).collect(Collectors.toSet());
    var byPoint = new EnumMap<ReviewPoint, List<Variable>>(ReviewPoint.class);
    Stream.of(ReviewPoint.ACTIVITY_DATA, ReviewPoint.FACTORS, ReviewPoint.OUTPUT)
        .forEach(point -> byPoint.put(point, new ArrayList<>()));
    for (var parameter : outline.parameters().entrySet()) {
      outline
          .figure(parameter.getKey())
          .map(figure -> ReviewPoint.of(outputs.contains(parameter.getKey()), figure.unit()))
          .ifPresent(point -> requireNonNull(byPoint.get(point)).add(parameter.getValue()));
    }
    return byPoint;
  }

  List<NamedAmount> outputs() {
    return typed().parts().stream()
        .flatMap(part -> part.products().stream())
        .map(PlantPart.Product::output)
        .toList();
  }
}
