package dev.kilnledger.reporting.activity.earlieryear;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.results.Context;
import dev.kilnledger.reporting.methods.PastYear;
import dev.kilnledger.reporting.result.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An earlier year, with the outline of its graph if it is of record here. */
public record KnownYear(EarlierYear figures, @Nullable Outline outline) implements PastYear {
  @Override
  public int year() {
    return figures.year();
  }

  /** An entered year speaks of calorific values and carbonates alone. */
  boolean measured(String parameter) {
    return outline != null
        ? outline.isMeasured(parameter)
        : enteredParameters().anyMatch(parameter::equals);
  }

  /** The stable names of the values that the year's figures list. */
  Stream<String> enteredParameters() {
    return Stream.concat(
        measuredNcv().stream().map(value -> StableName.field(value.entry(), "ncv")),
        measuredCarbonates().stream()
            .map(value -> StableName.field(value.entry(), value.parameter())));
  }

  @Override
  public List<Context.PriorNcv> measuredNcv() {
    return figures.measuredNcv().stream()
        .map(
            value ->
                new Context.PriorNcv(
                    value.entry(), year(), value.ncv().value(), value.ncv().unit(), report()))
        .toList();
  }

  @Override
  public List<Context.PriorCarbonate> measuredCarbonates() {
    var values = new ArrayList<Context.PriorCarbonate>();
    for (var material : figures.measuredCarbonates()) {
      for (var field : material.byField().entrySet()) {
        values.add(
            new Context.PriorCarbonate(
                material.entry(), field.getKey(), year(), field.getValue(), report()));
      }
    }
    return values;
  }

  private Context.@Nullable EarlierReport report() {
    var submission = figures.submission();
    return submission == null
        ? null
        : new Context.EarlierReport(submission, requireNonNull(figures.revision()));
  }

  @Override
  public boolean tookDefault(String parameter) {
    if (outline == null) {
      return StableName.kind(parameter).equals("ncv") && !measured(parameter);
    }
    var variable = outline.parameters().get(parameter);
    return variable != null && "default".equals(variable.obtained());
  }
}
