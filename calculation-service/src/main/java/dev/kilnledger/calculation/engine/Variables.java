package dev.kilnledger.calculation.engine;

import dev.kilnledger.binding.Place;
import dev.kilnledger.binding.Reading;
import dev.kilnledger.binding.Remarks;
import dev.kilnledger.calculation.worksheet.Accuracy;
import dev.kilnledger.calculation.worksheet.ActivityFinding;
import dev.kilnledger.calculation.worksheet.Obtained;
import dev.kilnledger.calculation.worksheet.Topic;
import dev.kilnledger.calculation.worksheet.Worksheet;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.contracts.trace.DataSource;
import dev.kilnledger.contracts.trace.Variable;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Graph;
import dev.kilnledger.figures.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Joins what the activity data says about its fields to the figures that stand for them. */
final class Variables {
  private final Map<String, Remarks> remarks;
  private final Graph graph;
  private final List<Variable> variables = new ArrayList<>();
  private final Map<String, Figure> inputs = new HashMap<>();
  private final Set<String> joined = new HashSet<>();

  private Variables(Map<String, Remarks> remarks, Graph graph) {
    this.remarks = remarks;
    this.graph = graph;
  }

  /** Every parameter, and any other field with a remark. An uncertainty of nothing is flagged. */
  static List<Variable> of(Worksheet sheet, Reading<?> reading, Graph graph) {
    var joining = new Variables(reading.remarks(), graph);
    sheet.standings().forEach(standing -> joining.add(standing));
    reading
        .remarks()
        .forEach(
            (object, said) -> {
              for (var field : fields(said)) {
                joining.addOther(object, field, said, sheet);
              }
            });
    return joining.variables;
  }

  private void add(Worksheet.Standing standing) {
    var figure =
        graph.contains(standing.figure())
            ? Optional.of(standing.figure())
            : graph.find(standing.name());
    if (figure.isEmpty()) {
      return;
    }
    var pointer = standing.pointer();
    var object = pointer.substring(0, pointer.lastIndexOf('/'));
    var field = pointer.substring(object.length() + 1);
    var said = remarks.get(object);
    // A stock balance is the consumption under another name.
    var spoken =
        said != null && field.equals("consumption") && !fields(said).contains(field)
            ? "stock"
            : field;
    joined.add(Place.field(object, spoken));
    variables.add(variable(figure.get(), pointer, standing, said, spoken));
  }

  private void addOther(String object, String field, Remarks said, Worksheet sheet) {
    var pointer = Place.field(object, field);
    if (joined.contains(pointer)) {
      return;
    }
    var place = field.equals("value") ? object : pointer;
    var figure = sheet.figureFor(place).or(() -> input(place)).filter(graph::contains);
    if (figure.isPresent()) {
      variables.add(variable(figure.get(), pointer, null, said, field));
    } else if (said.uncertaintyPercent().containsKey(field)
        || said.uncertaintySamples().containsKey(field)) {
      sheet.flag(ActivityFinding.UNCERTAINTY_NOT_USED, Topic.QUALITY, object, field);
    }
  }

  private Optional<Figure> input(String pointer) {
    if (inputs.isEmpty()) {
      for (var figure : graph.figures()) {
        if (figure.origin() instanceof Origin.Input input) {
          inputs.put(input.pointer(), figure);
        }
      }
    }
    return Optional.ofNullable(inputs.get(pointer));
  }

  private Variable variable(
      Figure figure,
      String pointer,
      Worksheet.@Nullable Standing standing,
      @Nullable Remarks said,
      String field) {
    var stated = Optional.ofNullable(said);
    var source = stated.map(all -> all.dataSources().get(field));
    var meter = Optional.ofNullable(standing).map(Worksheet.Standing::meter);
    return new Variable(
        graph.position(figure),
        pointer,
        standing == null ? null : standing.name(),
        standing == null ? null : Spelling.of(obtained(standing, source)),
        stated.map(all -> all.uncertaintyPercent().get(field)).orElse(null),
        meter.map(Accuracy::percent).orElse(null),
        meter.map(Accuracy::calibrated).orElse(null),
        stated.map(all -> all.uncertaintyDistribution().get(field)).map(Spelling::of).orElse(null),
        stated.map(all -> all.uncertaintySamples().get(field)).orElse(null),
        source.map(Variables::source).orElse(null));
  }

  /** What the plant calls an estimate was not measured. */
  private static Obtained obtained(
      Worksheet.Standing standing, Optional<Remarks.StatedSource> source) {
    boolean estimated =
        source.filter(said -> said.kind() == Remarks.SourceKind.ESTIMATE).isPresent();
    return estimated && standing.obtained() == Obtained.MEASURED
        ? Obtained.CALCULATED
        : standing.obtained();
  }

  private static DataSource source(Remarks.StatedSource stated) {
    return new DataSource(
        stated.kind() == null ? null : Spelling.of(stated.kind()),
        stated.document(),
        stated.change());
  }

  private static Set<String> fields(Remarks said) {
    var fields = new TreeSet<>(said.uncertaintyPercent().keySet());
    fields.addAll(said.uncertaintyDistribution().keySet());
    fields.addAll(said.uncertaintySamples().keySet());
    fields.addAll(said.dataSources().keySet());
    return fields;
  }
}
