package dev.kilnledger.ledger.template;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.ledger.merge.Changes;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.MethodShape;
import dev.kilnledger.ledger.words.Places;
import dev.kilnledger.ledger.words.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Moves what a ledger can say out of activity data, into rows with the months across. */
public final class LedgerRows {
  private static final Map<String, String> CATEGORIES =
      Map.of(
          "fuels",
          "燃料",
          "materials",
          "原料",
          "ores",
          "原料",
          "carbonPowder",
          "原料",
          "product",
          "产品",
          "products",
          "产品",
          "electricity",
          "电力");

  private final MethodShape method;
  private final Set<String> leftWhole;
  private final Map<List<String>, LedgerRow> rows = new LinkedHashMap<>();

  private LedgerRows(MethodShape method, Set<String> leftWhole) {
    this.method = method;
    this.leftWhole = leftWhole;
  }

  /** The activity data keeps the rest, and all of each entry whose pointer is listed. */
  public static List<LedgerRow> takeFrom(
      Draft activity, MethodShape method, Set<String> leftWhole) {
    var taken = new LedgerRows(method, leftWhole);
    for (var field : method.whole().stream().toList()) {
      taken.holder(
          activity.fields().getOrDefault(field, Draft.object()), "/" + field, Places.WHOLE);
    }
    for (var list : method.holders(true).toList()) {
      var lines = activity.items(list);
      for (int i = 0; i < lines.size(); i++) {
        taken.holder(lines.get(i), "/" + list + "/" + i, lines.get(i).text("id"));
      }
    }
    return List.copyOf(taken.rows.values());
  }

  /** Rows without values, to show how a plant of this method fills the sheet in. */
  public static List<LedgerRow> blank(MethodShape method) {
    var holder = method.holder(true);
    var material = holder.has("ores") ? "石灰石" : "坯料";
    var rows =
        new ArrayList<>(
            List.of(
                "燃料 天然气 消耗量 万Nm3",
                "燃料 烟煤 消耗量 t",
                "燃料 烟煤 低位发热量 GJ/t",
                "燃料 柴油 消耗量 t",
                "原料 " + material + " 消耗量 t",
                "原料 " + material + " 碳酸钙 %",
                "原料 " + material + " 碳酸镁 %",
                "电力 电网电量 数量 万kWh"));
    if (holder.has("heat")) {
      rows.add("热力 热力 数量 GJ");
    }
    var place = method.whole().isPresent() ? Places.WHOLE : "1号线";
    return rows.stream()
        .map(row -> row.split(" ", -1))
        .map(words -> new LedgerRow("", place, words[0], words[1], words[2], words[3], Map.of()))
        .toList();
  }

  private void holder(Draft holder, String pointer, String place) {
    for (var list : holder.fields().entrySet()) {
      var field = list.getKey();
      var entries = list.getValue().entries();
      for (int i = 0; CATEGORIES.containsKey(field) && i < entries.size(); i++) {
        var entry = entries.get(i);
        var at = pointer + "/" + field + (list.getValue().isList() ? "/" + i : "");
        if (!leftWhole.contains(at) && entry.isObject()) {
          var category = CATEGORIES.getOrDefault(field, "");
          entry(entry, new LedgerRow(at, place, category, name(field, entry), "", "", Map.of()));
        }
      }
    }
  }

  private String name(String field, Draft entry) {
    return field.equals("carbonPowder")
        ? "碳粉"
        : method.fuelName(entry.text("fuel")) + entry.text("ore") + entry.text("name");
  }

  private void entry(Draft entry, LedgerRow of) {
    values(entry, "", of, 0);
    var months = entry.items("months");
    if (!months.isEmpty()) {
      months.stream()
          .filter(month -> Changes.month(month) > 0)
          .forEach(month -> values(month, "", of, Changes.month(month)));
      months.removeIf(month -> month.names().equals(Set.of("month")));
      if (months.isEmpty()) {
        entry.fields().remove("months");
      }
    }
  }

  private void values(Draft object, String prefix, LedgerRow of, int month) {
    for (var field : List.copyOf(object.names())) {
      var value = requireNonNull(object.fields().get(field));
      boolean power = of.category().equals("电力");
      var word =
          power
              ? Vocabulary.word("power", field.equals("purchased") ? "grid" : field)
              : Vocabulary.word("field", prefix + field);
      if (field.equals("stock") && value.isObject()) {
        values(value, field + "/", of, month);
        if (value.fields().isEmpty()) {
          object.fields().remove(field);
        }
      } else if (!word.isEmpty()
          && (value.isQuantity() || (field.endsWith("Percent") && !value.text().isEmpty()))) {
        var unit = value.isQuantity() ? value.text("unit") : "%";
        rows.computeIfAbsent(
                List.of(of.entry(), word, unit),
                key ->
                    new LedgerRow(
                        of.entry(),
                        of.place(),
                        of.category(),
                        power ? word : of.name(),
                        power ? "数量" : word,
                        unit,
                        new TreeMap<>()))
            .values()
            .put(month, value.isQuantity() ? value.text("value") : value.text());
        object.fields().remove(field);
      }
    }
  }
}
