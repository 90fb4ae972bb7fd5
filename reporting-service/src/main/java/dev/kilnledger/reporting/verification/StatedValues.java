package dev.kilnledger.reporting.verification;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.trace.TraceEntry;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.figures.Caption;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Origin;
import dev.kilnledger.figures.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the numbers that a plant has stated in a graph, and names each after the figure that it
 * first goes into.
 */
public final class StatedValues {
  private static final Pattern BATCH = Pattern.compile("batches/(\\d+)/");
  private static final Pattern LAST_INDEX = Pattern.compile("/(\\d+)/[^/]*$");

  /** The fields that have no figure of their own, and so no label in a graph. */
  private static final Map<String, Text> FIELDS =
      Map.ofEntries(
          field("mass", "质量", "Mass"),
          field("purchased", "购入量", "Purchased"),
          field("opening", "期初库存", "Opening stock"),
          field("closing", "期末库存", "Closing stock"),
          field("sold", "外销量", "Sold"),
          field("density", "密度", "Density"),
          field("moisturePercent", "含水率", "Moisture"),
          field("biomassPercent", "生物质占比", "Share of biomass"),
          field("coalPercent", "煤的占比", "Share of coal"),
          field("caoPercent", "氧化钙质量分数", "CaO"),
          field("mgoPercent", "氧化镁质量分数", "MgO"),
          field("referenceCelsius", "计量参比温度", "Reference temperature"),
          field("temperatureCelsius", "温度", "Temperature"),
          field("pressure", "压力", "Pressure"),
          field("enthalpy", "焓值", "Enthalpy"),
          field("emissions", "排放量", "Emissions"),
          field("heatSupplied", "供热量", "Heat supplied"),
          field("input", "投入的碳", "Carbon put in"),
          field("product", "产品中的碳", "Carbon in products"),
          field("accumulated", "积存的碳", "Carbon accumulated"),
          field("weight", "分摊权重", "Weight in the split"));

  private StatedValues() {}

  /**
   * In the order of the graph. A meter's class, an earlier year's value and the grid factor have no
   * original at the plant, and are left out.
   */
  public static Map<FigurePart, StatedValue> of(ResultIndex index) {
    var figures = index.graph().figures();
    var firstUse = new HashMap<Figure, Caption>();
    for (int i = figures.size() - 1; i >= 0; i--) {
      var figure = figures.get(i);
      if (figure.caption() != null) {
        firstUse.put(figure, figure.caption());
      }
      var caption = firstUse.get(figure);
      if (caption != null) {
        figure.origin().operands().forEach(operand -> firstUse.put(operand, caption));
      }
    }
    var byField = new LinkedHashMap<String, List<Figure>>();
    for (var figure : figures) {
      if (figure.origin() instanceof Origin.Input && firstUse.containsKey(figure)) {
        byField.computeIfAbsent(Hypothesis.fieldOf(figure), key -> new ArrayList<>()).add(figure);
      }
    }
    var titles = new HashMap<String, Text>();
    Function<TraceEntry, Text> title =
        entry -> titles.computeIfAbsent(entry.name(), name -> title(index, entry));
    var values = new LinkedHashMap<FigurePart, StatedValue>();
    byField.forEach(
        (pointer, leaves) -> {
          if (!pointer.matches(".*/(meter/.*|priorMeasured.*|gridFactor)")) {
            var caption = requireNonNull(firstUse.get(leaves.get(0)));
            var name = name(caption, pointer);
            var unique = values.containsKey(name) ? new FigurePart(name.figure(), pointer) : name;
            values.put(
                unique,
                new StatedValue(unique, pointer, label(index, title, caption, unique), leaves));
          }
        });
    return values;
  }

  /**
   * Whether a unit is that of a calorific value, a fraction, a factor or the like, and not of an
   * amount.
   */
  public static boolean isRatio(String unit) {
    return unit.contains("/") || Set.of("%", "1", "℃", "°C").contains(unit);
  }

  /**
   * A month is known by its number and not by its place in a list, which a correction may change.
   */
  private static FigurePart name(Caption caption, String pointer) {
    var whole = new FigurePart(caption.name(), null);
    var owner = caption.pointer() + "/";
    var part = pointer.startsWith(owner) ? pointer.substring(owner.length()) : pointer;
    if (whole.month().isEmpty()) {
      return new FigurePart(caption.name(), part);
    }
    return pointer.matches(".*/(months|batches)/\\d.*")
        ? new FigurePart(caption.name(), part.replaceFirst("months/\\d+/", ""))
        : new FigurePart(whole.yearly(), part);
  }

  private static Text label(
      ResultIndex index, Function<TraceEntry, Text> title, Caption caption, FigurePart name) {
    var part = requireNonNull(name.part());
    var words = new ArrayDeque<Text>();
    for (var step = name.figure(); !step.isEmpty(); step = StableName.parent(step)) {
      index.entry(step).ifPresent(entry -> words.addFirst(title.apply(entry)));
    }
    var batch = BATCH.matcher(part);
    var other = LAST_INDEX.matcher(part);
    if (batch.find()) {
      int number = Integer.parseInt(batch.group(1)) + 1;
      words.add(new Text("第" + number + "批", "Batch " + number));
    } else if (other.find()) {
      int number = Integer.parseInt(other.group(1)) + 1;
      words.add(new Text("第" + number + "项", "No. " + number));
    }
    var field = StableName.kind(part);
    words.add(
        field.equals(StableName.kind(caption.name()))
            ? caption.label()
            : FIELDS.getOrDefault(field, caption.label()));
    return new Text(
        Printable.name(words.stream().map(Text::zh).collect(Collectors.joining(" / "))),
        words.stream().map(Text::en).collect(Collectors.joining(" / ")));
  }

  /** Numbered where others beside it are called the same, such as two entries of one fuel. */
  private static Text title(ResultIndex index, TraceEntry entry) {
    var parent = StableName.parent(entry.name());
    var alike =
        index.entries(parent, StableName.kind(entry.name())).stream()
            .filter(other -> other.title().equals(entry.title()))
            .filter(other -> StableName.parent(other.name()).equals(parent))
            .toList();
    int number = alike.indexOf(entry) + 1;
    return alike.size() == 1
        ? entry.title()
        : new Text(
            entry.title().zh() + "（" + number + "）", entry.title().en() + " (" + number + ")");
  }

  private static Map.Entry<String, Text> field(String name, String zh, String en) {
    return Map.entry(name, new Text(zh, en));
  }
}
