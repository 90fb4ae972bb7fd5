package dev.kilnledger.ledger.merge;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.StatedAmount;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps what one part of a year says from spreading to the months of another. */
final class YearParts {
  /** What an entry states once, for all its months. */
  private static final Set<String> PARAMETERS =
      Set.of(
          "moisturePercent",
          "utilisationPercent",
          "density",
          "carbonContent",
          "oxidationPercent",
          "biomassPercent",
          "coalPercent");

  private YearParts() {}

  /** Those that have an amount. */
  static Set<Integer> months(Draft entry) {
    return entry.items("months").stream()
        .filter(month -> EntryMerge.amounts(month).findAny().isPresent())
        .map(Changes::month)
        .collect(Collectors.toSet());
  }

  /** Whether entries of one name are, or must become, one for each value of a parameter. */
  static boolean divide(List<Draft> known, List<Draft> more) {
    if (!areParts(known) || !areParts(more)) {
      return false;
    }
    var entry = known.get(0);
    return known.size() > 1
        || more.size() > 1
        || (!agrees(entry, more.get(0)) && !months(more.get(0)).containsAll(months(entry)));
  }

  /** Each has months of its own, and parameters of its own. */
  private static boolean areParts(List<Draft> entries) {
    var taken = new HashSet<Integer>();
    return entries.stream()
            .allMatch(
                entry -> !months(entry).isEmpty() && months(entry).stream().allMatch(taken::add))
        && entries.stream().map(YearParts::parameters).distinct().count() == entries.size();
  }

  /** Each month goes to the entry with its parameters, which is made if there is none. */
  static void merge(
      List<Draft> list, List<Draft> known, Draft more, BiConsumer<Draft, Draft> into) {
    for (var month : more.items("months")) {
      int number = Changes.month(month);
      var holder = known.stream().filter(entry -> months(entry).contains(number)).findFirst();
      var nearest = holder.orElse(known.get(known.size() - 1));
      var target =
          agrees(nearest, more)
              ? nearest
              : known.stream()
                  .filter(entry -> agrees(entry, more))
                  .findFirst()
                  .orElseGet(() -> like(nearest, more));
      if (!known.contains(target)) {
        known.add(target);
        list.add(target);
      }
      holder.filter(entry -> !entry.equals(target)).ifPresent(entry -> move(entry, target, number));
      var one = Draft.object();
      one.fields().putAll(more.fields());
      one.fields().remove("months");
      EntryMerge.listIn(one, "months").add(month);
      into.accept(target, one);
    }
    var emptied = known.stream().filter(entry -> months(entry).isEmpty()).toList();
    list.removeAll(emptied);
    known.removeAll(emptied);
  }

  /** An entry without months or tests, with the parameters of another. */
  static Draft like(Draft entry, Draft more) {
    var copy = Draft.of(entry.json());
    copy.names()
        .removeIf(
            field ->
                isTest(field) || Set.of("id", "months", "batches", "excluded").contains(field));
    for (var field : more.fields().entrySet()) {
      if (PARAMETERS.contains(field.getKey())) {
        copy.put(field.getKey(), field.getValue());
      }
    }
    return copy;
  }

  private static void move(Draft from, Draft to, int number) {
    testsToMonths(from);
    var month =
        from.items("months").stream()
            .filter(own -> Changes.month(own) == number)
            .findFirst()
            .orElseThrow();
    from.items("months").remove(month);
    EntryMerge.listIn(to, "months").add(month);
  }

  private static boolean agrees(Draft entry, Draft more) {
    return parameters(entry).entrySet().containsAll(parameters(more).entrySet());
  }

  static Map<String, String> parameters(Draft entry) {
    return meanings(entry, PARAMETERS.stream().filter(entry::has));
  }

  private static Map<String, String> meanings(Draft holder, Stream<String> fields) {
    return fields.collect(
        Collectors.toMap(
            field -> field, field -> Changes.meaning(requireNonNull(holder.fields().get(field)))));
  }

  static boolean isTest(String field) {
    return EntryMerge.TESTS.contains(field) || field.equals("carbonates");
  }

  private static Set<String> testFields(Draft entry) {
    return entry.names().stream().filter(YearParts::isTest).collect(Collectors.toSet());
  }

  /** A result that is stated once, in a file of some months, holds for those months alone. */
  static void keepTestsApart(Draft base, Draft more) {
    if (months(more).isEmpty() || months(more).containsAll(months(base))) {
      return;
    }
    boolean baseTested =
        !testFields(base).isEmpty() || base.items("months").stream().anyMatch(YearParts::isTested);
    boolean moreTested =
        !testFields(more).isEmpty() || more.items("months").stream().anyMatch(YearParts::isTested);
    boolean same = !testFields(more).isEmpty() && tests(base).equals(tests(more));
    if (baseTested && moreTested && !same) {
      testsToMonths(base);
      testsToMonths(more);
    }
  }

  static boolean isTested(Draft month) {
    return month.has("batches") || !testFields(month).isEmpty();
  }

  static Map<String, String> tests(Draft holder) {
    return meanings(holder, testFields(holder).stream());
  }

  static void testsToMonths(Draft entry) {
    for (var test : testFields(entry)) {
      var value = requireNonNull(entry.fields().remove(test));
      entry.items("months").stream()
          .filter(month -> month.isObject() && !month.has("batches"))
          .forEach(month -> month.fields().putIfAbsent(test, value.copy()));
    }
  }

  /** An opening stock that was only the closing one before it follows a correction of that. */
  static void forgetCarriedStock(Draft base, Draft more) {
    var stocks = stocks(List.of(base));
    stocks(List.of(more))
        .forEach(
            (month, stock) -> {
              var closing =
                  StatedAmount.of(
                      stocks.getOrDefault(month, Draft.object()).fields().get("closing"));
              var next = stocks.getOrDefault(month + 1, Draft.object());
              var opening = StatedAmount.of(next.fields().get("opening"));
              if (stock.has("closing")
                  && next.has("closing")
                  && closing.isPresent()
                  && opening.filter(closing.get()::isSameAs).isPresent()) {
                next.fields().remove("opening");
              }
            });
  }

  /**
   * A month without an opening stock opens with the closing one before it, whichever file that was
   * in.
   */
  static void carryStock(List<Draft> entries, Notes notes) {
    var stocks = stocks(entries);
    stocks.forEach(
        (month, stock) -> {
          var closing = stocks.getOrDefault(month - 1, Draft.object()).fields().get("closing");
          if (closing != null && stock.has("closing") && !stock.has("opening")) {
            notes.retract(
                ImportFinding.HALF_A_BALANCE, stock.cells().collect(Collectors.toSet())::contains);
            stock.put("opening", closing);
          }
        });
  }

  private static Map<Integer, Draft> stocks(List<Draft> entries) {
    var stocks = new TreeMap<Integer, Draft>();
    for (var entry : entries) {
      for (var month : entry.items("months")) {
        var stock = month.fields().get("stock");
        if (stock != null && stock.isObject()) {
          stocks.put(Changes.month(month), stock);
        }
      }
    }
    return stocks;
  }
}
