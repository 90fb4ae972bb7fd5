package dev.kilnledger.ledger.merge;

import dev.kilnledger.figures.Dimension;
import dev.kilnledger.figures.Measure;
import dev.kilnledger.figures.Text;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.MethodShape;
import dev.kilnledger.ledger.shape.SchemaPart;
import dev.kilnledger.ledger.shape.StatedAmount;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Places;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each amount of some activity data by line and month, to be looked over before it is accepted. */
public final class ItemYears {
  private static final Set<String> FORMS = Set.of("steam", "hotWater");

  /**
   * One item of one line, in one unit.
   *
   * @param months by their number; none for an amount that is given for the year
   * @param imported the part of the year that comes from the file
   * @param cell the first that it has from the file, if the file has it at all
   */
  public record ItemYear(
      String line,
      String key,
      Text name,
      String unit,
      Map<Integer, BigDecimal> months,
      BigDecimal year,
      BigDecimal imported,
      @Nullable Ref cell) {}

  private record Value(int month, StatedAmount amount, Optional<Ref> cell) {}

  /** Amounts in units that cannot be added, such as litres and tonnes, are items of their own. */
  private record Item(String line, String key, Text name, Optional<Dimension> dimension) {}

  private final MethodShape method;
  private final EntryMerge names;
  private final Map<Item, List<Value>> items = new LinkedHashMap<>();

  private ItemYears(MethodShape method) {
    this.method = method;
    names = new EntryMerge(method, false, OddPeriods.WHOLE_MONTHS, new Notes());
  }

  public static List<ItemYear> of(Draft activity, MethodShape method) {
    var years = new ItemYears(method);
    method
        .whole()
        .map(activity.fields()::get)
        .ifPresent(whole -> years.holder(Places.WHOLE, whole, method.holder(true)));
    method
        .holders(true)
        .flatMap(list -> activity.items(list).stream())
        .forEach(line -> years.holder(line.text("id"), line, method.holder(false)));
    return years.items.entrySet().stream()
        .map(item -> year(item.getKey(), item.getValue()))
        .toList();
  }

  private void holder(String line, Draft holder, SchemaPart shape) {
    for (var field : holder.fields().entrySet()) {
      var list = field.getKey();
      var part = shape.field(list);
      if (list.equals("heat") && field.getValue().isObject()) {
        holder(line, field.getValue(), part);
        continue;
      }
      for (var entry : field.getValue().entries()) {
        amounts(line, list, entry, entry, 0, part);
        for (var month : entry.items("months")) {
          amounts(line, list, entry, month, Changes.month(month), part);
        }
      }
    }
  }

  private void amounts(
      String line, String list, Draft entry, Draft holder, int month, SchemaPart part) {
    boolean power = list.equals("electricity");
    var own =
        Stream.of("fuel", "ore", "name", "kind")
            .map(entry::text)
            .filter(text -> !text.isEmpty())
            .findFirst();
    for (var each : holder.fields().entrySet()) {
      var field = each.getKey();
      var stated = amount(field, each.getValue(), power).orElse(null);
      if (stated != null) {
        boolean form = FORMS.contains(field);
        var name =
            power || form
                ? part.entry().field(field).label()
                : own.map(method::fuelName).map(Text::of).orElse(part.label());
        var key = list + "/" + (power ? field : names.key(entry) + (form ? field : ""));
        var item = new Item(line, key, name, Measure.parse(stated.unit()).map(Measure::dimension));
        var value = new Value(month, stated, each.getValue().firstCell());
        items.computeIfAbsent(item, any -> new ArrayList<>()).add(value);
      }
    }
  }

  private static Optional<StatedAmount> amount(String field, Draft value, boolean power) {
    return switch (field) {
      case "stock" -> AmountSpot.balance(value);
      case "steam", "hotWater" -> StatedAmount.of(value.fields().get("mass"));
      case Fields.CONSUMPTION, Fields.OUTPUT, "amount" -> StatedAmount.of(value);
      default -> power ? StatedAmount.of(value) : Optional.empty();
    };
  }

  private static ItemYear year(Item item, List<Value> values) {
    var unit = values.get(0).amount().unit();
    var months = new TreeMap<Integer, BigDecimal>();
    for (var value : values) {
      value
          .amount()
          .in(unit)
          .ifPresent(amount -> months.merge(value.month(), amount, BigDecimal::add));
    }
    var year = months.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    months.remove(0);
    var cell = values.stream().flatMap(value -> value.cell().stream()).findFirst().orElse(null);
    var imported =
        values.stream()
            .filter(value -> value.cell().isPresent())
            .flatMap(value -> value.amount().in(unit).stream())
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return new ItemYear(item.line(), item.key(), item.name(), unit, months, year, imported, cell);
  }
}
