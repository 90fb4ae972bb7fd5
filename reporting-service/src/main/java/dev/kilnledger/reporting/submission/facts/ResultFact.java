package dev.kilnledger.reporting.submission.facts;

import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.result.NamedAmount;
import dev.kilnledger.reporting.result.PlantResult;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One source of a result, or its total.
 *
 * @param part the stable name of its line, facility or plant
 * @param source the stable name of its emissions
 * @param emissions in tCO2, and negative for what is passed on
 */
public record ResultFact(
    String part,
    String source,
    String kind,
    Text title,
    @Nullable String fuel,
    @Nullable NamedAmount amount,
    Fraction emissions) {
  /** What the API's lists say of the total that they take from the facts. */
  public static final String UNROUNDED_TOTAL =
      "The result's totals.total, in tCO2. Absent without a result, and for a while after an upgrade";

  static final String TOTAL = "TOTAL";

  /** The total, and then the sources that add up to it. */
  static List<ResultFact> of(PlantResult result) {
    var facts = new ArrayList<ResultFact>();
    facts.add(
        new ResultFact("", "total", TOTAL, new Text("合计", "Total"), null, null, result.total()));
    result
        .sources()
        .forEach(
            (part, sources) ->
                sources.forEach(
                    source ->
                        facts.add(
                            new ResultFact(
                                part.name(),
                                source.name(),
                                source.kind().name(),
                                source.title(),
                                source.fuel(),
                                source.amount(),
                                source.emissions()))));
    return facts;
  }
}
