package dev.kilnledger.ledger.facts;

import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.shape.StatedAmount;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Period;
import dev.kilnledger.ledger.words.Places;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A ledger's values by their days or months, for those who keep readings and not a whole year.
 *
 * @param others the cells that were understood, but that no reading can hold, such as a yearly sum
 */
public record DatedValues(List<DatedValue> values, List<Ref> others) {
  private static final Map<String, String> STOCK_TYPES =
      Map.of("stock/purchased", "delivery", Fields.OPENING, "stock", Fields.CLOSING, "stock");
  private static final Set<String> WEIGHED = Set.of(Fields.CONSUMPTION, "stock/purchased");

  /** The results that a reading can hold, whatever else a method's schema marks as tested. */
  private static final Set<String> READINGS_RESULTS =
      Set.of("ncv", "caco3Percent", "mgco3Percent", "caoPercent", "mgoPercent", "carbonPercent");

  /**
   * One amount, delivery, stock count or tested batch, in the words that a reading has.
   *
   * @param key what it is and when, the same in every file that holds it
   * @param line empty for the plant as a whole
   * @param date a day, or a month as 2025-03
   * @param test by field; a percentage has no unit
   */
  public record DatedValue(
      String key,
      String line,
      String kind,
      String name,
      String type,
      String date,
      StatedAmount amount,
      Map<String, StatedAmount> test,
      List<Ref> cells) {}

  static DatedValues of(List<Fact> facts, int year) {
    var monthly = Fact.where(facts, fact -> fact.period().isMonth() && !kind(fact).isEmpty());
    var dated = Fact.where(monthly, fact -> isDay(fact.period(), year));
    var values = amounts(dated, year);
    values.addAll(batches(dated, year));
    var taken =
        values.stream().flatMap(value -> value.cells().stream()).collect(Collectors.toSet());
    return new DatedValues(
        values,
        facts.stream().map(Fact::ref).filter(cell -> !taken.contains(cell)).distinct().toList());
  }

  private static List<DatedValue> amounts(List<Fact> facts, int year) {
    var values = new ArrayList<DatedValue>();
    var byDate =
        Fact.by(
            Fact.where(facts, Fact::counts),
            fact -> List.of(fact.place(), fact.subject(), fact.field(), fact.period()));
    for (var alike : byDate.values()) {
      var first = alike.get(0);
      if (!first.field().startsWith("stock/") || STOCK_TYPES.containsKey(first.field())) {
        var type = STOCK_TYPES.getOrDefault(first.field(), "amount");
        StatedAmount.sum(alike.stream().map(DatedValues::amount).toList())
            .ifPresent(sum -> values.add(value(first, type, year, "", sum, Map.of(), alike)));
      }
    }
    return values;
  }

  private static List<DatedValue> batches(List<Fact> facts, int year) {
    var values = new ArrayList<DatedValue>();
    var numbers = new HashMap<List<Object>, Integer>();
    var rows =
        Fact.by(facts, fact -> List.of(fact.place(), fact.subject(), fact.period(), fact.part()));
    for (var row : rows.values()) {
      var tests = Fact.where(row, fact -> READINGS_RESULTS.contains(fact.field()));
      var masses =
          Stream.concat(
              row.stream().filter(Fact::isBatchMass),
              row.stream().filter(fact -> WEIGHED.contains(fact.field())));
      var mass = masses.findFirst().orElse(null);
      if (!tests.isEmpty() && mass != null && Fact.by(tests, Fact::field).size() == tests.size()) {
        int number =
            numbers.merge(List.of(mass.place(), mass.subject(), mass.period()), 1, Integer::sum);
        var results = tests.stream().collect(Collectors.toMap(Fact::field, DatedValues::amount));
        var from = Stream.concat(Stream.of(mass), tests.stream()).toList();
        values.add(
            value(
                mass.as(Fields.BATCH_MASS),
                "test",
                year,
                "/" + number,
                amount(mass),
                results,
                from));
      }
    }
    return values;
  }

  private static boolean isDay(Period period, int year) {
    return period.day() == 0 || YearMonth.of(year, period.from()).isValidDay(period.day());
  }

  private static DatedValue value(
      Fact fact,
      String type,
      int year,
      String suffix,
      StatedAmount amount,
      Map<String, StatedAmount> test,
      List<Fact> from) {
    var line = fact.place().equals(Places.WHOLE) ? "" : fact.place();
    var name =
        switch (fact.subject().kind()) {
          case POWER -> fact.field();
          case HEAT -> fact.subject().source();
          case POWDER -> "碳粉";
          default -> fact.name();
        };
    var date = date(fact, type, year);
    var what = fact.subject().is(ValueSubject.Kind.POWER) ? name : fact.subject().key();
    return new DatedValue(
        String.join("/", line, kind(fact), what, type, date) + suffix,
        line,
        kind(fact),
        name,
        type,
        date,
        amount,
        test,
        from.stream().map(Fact::ref).toList());
  }

  /** An opening stock is the count at the end of the day before. */
  private static String date(Fact fact, String type, int year) {
    var month = YearMonth.of(year, fact.month());
    int day = fact.period().day();
    if (fact.field().equals(Fields.OPENING)) {
      return month.atDay(Math.max(1, day)).minusDays(1).toString();
    }
    return (day > 0 ? month.atDay(day) : type.equals("stock") ? month.atEndOfMonth() : month)
        .toString();
  }

  private static StatedAmount amount(Fact fact) {
    return new StatedAmount(fact.value(), fact.unit());
  }

  private static String kind(Fact fact) {
    return switch (fact.subject().kind()) {
      case FUEL -> "fuel";
      case MATERIAL, POWDER -> "material";
      case POWER -> "electricity";
      case HEAT -> "heat";
      case PRODUCT, GLASS -> "output";
      case FLUE_GAS, PLACE, PLANT -> "";
    };
  }
}
