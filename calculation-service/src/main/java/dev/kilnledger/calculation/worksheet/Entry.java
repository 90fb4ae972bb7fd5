package dev.kilnledger.calculation.worksheet;

import dev.kilnledger.binding.Place;
import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.trace.TraceEntry;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Operator;
import dev.kilnledger.figures.Origin;
import dev.kilnledger.figures.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A line, a fuel or the like on the worksheet, which gives its figures their stable names. */
public final class Entry {
  private record MonthName(String step, Text title) {}

  private static final List<MonthName> MONTHS =
      IntStream.rangeClosed(1, 12)
          .mapToObj(n -> new MonthName("month[" + n + "]", new Text(n + "月", "Month " + n)))
          .toList();

  private final Worksheet sheet;
  private final String name;
  private final String pointer;
  private final GraphWeight.NameSize size;
  private final Map<String, Entry> parts = new HashMap<>();

  /** Its name begins with that of the outer one, if there is one. */
  Entry(Worksheet sheet, @Nullable Entry outer, String name, String pointer) {
    this.size = outer == null ? GraphWeight.NameSize.EMPTY : outer.size.of(name);
    this.sheet = sheet;
    this.name = name;
    this.pointer = pointer;
  }

  public Worksheet sheet() {
    return sheet;
  }

  public String name() {
    return name;
  }

  public String pointer() {
    return pointer;
  }

  GraphWeight.NameSize size() {
    return size;
  }

  /** Gives a figure its stable name. Use the result in its place. */
  public Figure name(Term term, Figure figure) {
    return sheet.name(figure, this, term);
  }

  /** Names the year here, and each month under {@code month[n]}. */
  public Series name(Term term, Series series) {
    var months = new TreeMap<Integer, Figure>();
    series.months().forEach((month, figure) -> months.put(month, month(month).name(term, figure)));
    return new Series(name(term, series.year()), months);
  }

  /** Names a figure as the form prints it, under {@code reported}. */
  public Figure report(Term term, Figure rounded) {
    return part("reported").name(term.printed(), rounded);
  }

  /** Names a parameter, whose field in the activity data has the term's key as its name. */
  public Figure parameter(Term term, Figure figure, Obtained obtained) {
    standsFor(term, used(figure), obtained, null);
    return name(term, figure.same());
  }

  /** A default stays one variable wherever it is used, also where a measurement was set aside. */
  private static Figure used(Figure figure) {
    return figure.origin() instanceof Origin.Operation operation
            && operation.operator() == Operator.INSTEAD
        ? operation.operands().get(0)
        : figure;
  }

  /** Says which figure carries the uncertainty of a term's field, and how it was obtained. */
  public void standsFor(Term term, Figure figure, Obtained obtained, @Nullable Accuracy meter) {
    sheet.add(
        new Worksheet.Standing(
            Place.field(pointer, term.key()),
            figure,
            StableName.field(name, term.key()),
            obtained,
            meter));
  }

  /** A group of this entry's figures, such as {@code totals}. */
  public Entry part(String field) {
    return parts.computeIfAbsent(
        field, key -> new Entry(sheet, this, StableName.field(name, key), pointer));
  }

  /** A part that is an object of its own in the activity data, such as {@code electricity}. */
  public Entry object(String field, Text title, Map<String, String> facts) {
    return list(StableName.field(name, field), Place.field(pointer, field), title, facts);
  }

  public Entry month(int month) {
    var called = MONTHS.get(month - 1);
    return parts.computeIfAbsent(
        called.step, key -> list(StableName.field(name, key), pointer, called.title, Map.of()));
  }

  /**
   * This entry's name for another entry of the same kind and key, such as a part of a shared one.
   */
  public Entry echo(Entry other, Text title, Map<String, String> facts) {
    return list(StableName.field(name, other.name), other.pointer, title, facts);
  }

  /**
   * One entry for each item of a list, in its order. An item's key is its id, else the given one.
   * Twins are numbered in an order that their content fixes.
   */
  public List<Entry> entries(String kind, List<Heading> headings) {
    var twins = TwinNumbering.numbers(headings, sheet::activity);
    var entries = new ArrayList<Entry>(headings.size());
    for (int i = 0; i < headings.size(); i++) {
      var heading = headings.get(i);
      entries.add(
          list(
              StableName.entry(name, kind, heading.stableKey(), twins[i]),
              heading.at().pointer(),
              heading.title(),
              heading.facts()));
    }
    return entries;
  }

  /** Calculates each item of a list in an entry of its own. */
  public <T, R> List<R> each(
      String kind,
      List<T> items,
      Function<T, Heading> heading,
      BiFunction<T, Entry, R> calculation) {
    var entries = entries(kind, items.stream().map(heading).toList());
    return IntStream.range(0, items.size())
        .mapToObj(i -> calculation.apply(items.get(i), entries.get(i)))
        .toList();
  }

  private Entry list(String fullName, String place, Text title, Map<String, String> facts) {
    var entry = new Entry(sheet, this, fullName, place);
    sheet.add(
        new TraceEntry(fullName, place, title, facts.isEmpty() ? Map.of() : new TreeMap<>(facts)),
        entry.size);
    return entry;
  }
}
