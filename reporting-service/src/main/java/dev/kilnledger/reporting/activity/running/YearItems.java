package dev.kilnledger.reporting.activity.running;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.binding.Typed;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.figures.Dimension;
import dev.kilnledger.ledger.shape.MethodShape;
import dev.kilnledger.reporting.activity.reading.PlantReading;
import dev.kilnledger.reporting.activity.reading.PowerSource;
import dev.kilnledger.reporting.activity.reading.ReadingKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts a year's readings into items, each with its usage, its tests and its place. */
final class YearItems {
  private record Spelt(
      @Nullable String line, ReadingKind kind, @Nullable String name, String unit) {}

  private record Key(String holder, String home, String entry, String field, Dimension dimension) {}

  private final MethodShape method;
  private final ReportFrame frame;
  private final int year;
  private final YearFindings findings;

  YearItems(MethodShape method, ReportFrame frame, int year, YearFindings findings) {
    this.method = method;
    this.frame = frame;
    this.year = year;
    this.findings = findings;
  }

  /** The same whatever the order of the readings. */
  List<YearItem> of(List<PlantReading> readings) {
    var inTime = readings.stream().sorted(PlantReading.IN_TIME).toList();
    inTime.stream()
        .filter(each -> each.date().getYear() == year)
        .map(PlantReading::line)
        .filter(Objects::nonNull)
        .distinct()
        .sorted()
        .forEach(frame::line);
    var keys = new HashMap<Spelt, Key>();
    var grouped = new LinkedHashMap<Key, List<PlantReading>>();
    for (var reading : inTime) {
      var spelt =
          new Spelt(reading.line(), reading.kind(), reading.name(), reading.amount().unit());
      var key = keys.computeIfAbsent(spelt, unknown -> key(slot(reading).orElse(null), reading));
      grouped.computeIfAbsent(key, absent -> new ArrayList<>()).add(reading);
    }
    var items = grouped.values().stream().map(this::item).toList();
    var used = withEnterpriseSums(items.stream().filter(item -> !item.usages().isEmpty()).toList());
    used.stream().filter(item -> item.slot() == null).forEach(this::flagUnplaced);
    return withTests(used, items.stream().flatMap(item -> item.tests().stream()).toList());
  }

  private YearItem item(List<PlantReading> readings) {
    var tests =
        readings.stream()
            .filter(each -> each.test() != null && each.date().getYear() == year)
            .toList();
    var slot =
        slot(readings.get(0))
            .filter(
                found -> !needsOxides(found) || !tests.isEmpty() || found.key().startsWith("#"));
    return new YearItem(
        slot.orElse(null), readings.get(0), new UsageRules(year, findings).of(readings), tests);
  }

  /** Where products are tested, their output is a way to count process emissions, and a choice. */
  private static boolean needsOxides(ItemSlot slot) {
    return slot.field().equals("output") && slot.shape().has("batches");
  }

  /** What a line cannot have, such as heat, may still be the enterprise's. */
  private Optional<ItemSlot> slot(PlantReading reading) {
    var line = reading.line();
    return (line == null ? frame.wholePlant() : Optional.of(frame.line(line)))
        .flatMap(holder -> slotIn(holder, reading))
        .or(() -> enterprise().flatMap(holder -> slotIn(holder, reading)));
  }

  private Optional<ItemSlot> slotIn(ReportFrame.Holder holder, PlantReading reading) {
    return ItemSlot.find(method, holder, frame.shape(holder), reading);
  }

  private Optional<ReportFrame.Holder> enterprise() {
    return method.whole().flatMap(field -> frame.wholePlant());
  }

  /** A line's readings that go to the enterprise stay a series of their own. */
  private Key key(@Nullable ItemSlot slot, PlantReading reading) {
    var dimension = reading.amount().measure().dimension();
    var line = reading.line() == null ? "" : frame.line(reading.line()).id();
    return slot == null
        ? new Key(line, reading.kind().name(), nameKey(reading), "", dimension)
        : new Key(
            line.isEmpty() ? slot.holder().id() : line,
            slot.home(),
            slot.key(),
            slot.field(),
            dimension);
  }

  private String nameKey(PlantReading reading) {
    var name = requireNonNullElse(reading.name(), "");
    return method.fuelCode(name).orElseGet(() -> Typed.key(name));
  }

  /** Where a method counts the enterprise, what only its lines have read must count there too. */
  private List<YearItem> withEnterpriseSums(List<YearItem> items) {
    var whole = enterprise().orElse(null);
    if (whole == null) {
      return items;
    }
    var all = new ArrayList<YearItem>();
    var sums = new LinkedHashMap<List<Object>, YearItem>();
    var own =
        items.stream()
            .filter(this::isReadForEnterprise)
            .map(YearItems::entryOf)
            .collect(Collectors.toSet());
    for (var item : items) {
      if (item.slot() == null || !item.slot().holder().equals(whole) || isReadForEnterprise(item)) {
        all.add(item);
      }
      slotIn(whole, item.first())
          .map(slot -> new YearItem(slot, item.first(), item.usages(), List.of()))
          .filter(sum -> !own.contains(entryOf(sum)))
          .ifPresent(sum -> sums.merge(entryOf(sum), sum, YearItems::joined));
    }
    sums.values()
        .forEach(
            sum ->
                findings.add(
                    ReadingFinding.ENTERPRISE_FROM_LINES,
                    requireNonNullElse(sum.first().name(), Spelling.of(sum.first().kind()))));
    all.addAll(sums.values());
    return all;
  }

  private boolean isReadForEnterprise(YearItem item) {
    return item.slot() != null && isOfWholePlant(item.first());
  }

  private boolean isOfWholePlant(PlantReading reading) {
    return reading.line() == null || frame.line(reading.line()).id().isEmpty();
  }

  private static List<Object> entryOf(YearItem item) {
    var slot = requireNonNull(item.slot());
    return List.of(slot.home(), slot.key(), slot.field(), item.dimension());
  }

  private static YearItem joined(YearItem one, YearItem other) {
    return new YearItem(
        one.slot(),
        one.first(),
        Stream.concat(one.usages().stream(), other.usages().stream()).toList(),
        List.of());
  }

  /** Output, and heat under a method that has none, add no tonnes. Anything else would be lost. */
  private void flagUnplaced(YearItem item) {
    var kind = item.first().kind();
    boolean harmless =
        kind == ReadingKind.OUTPUT
            || (kind == ReadingKind.HEAT && !method.holder(true).has("heat"))
            || (kind == ReadingKind.ELECTRICITY
                && PowerSource.named(item.first().name())
                    .filter(
                        Set.of(PowerSource.RENEWABLE, PowerSource.WASTE_HEAT, PowerSource.GREEN)
                            ::contains)
                    .isPresent());
    findings.add(
        harmless ? ReadingFinding.READINGS_NOT_COUNTED : ReadingFinding.READINGS_WITHOUT_PLACE,
        item.first().subject());
  }

  /** An item with no test of its own takes the plant's; the enterprise also takes its lines'. */
  private List<YearItem> withTests(List<YearItem> items, List<PlantReading> tests) {
    var byName =
        tests.stream().sorted(PlantReading.IN_TIME).collect(Collectors.groupingBy(this::subjectOf));
    var tested = items.stream().map(item -> withSharedTests(item, byName)).toList();
    var taken =
        tested.stream()
            .flatMap(item -> item.tests().stream())
            .map(PlantReading::id)
            .collect(Collectors.toSet());
    tests.stream()
        .filter(test -> !taken.contains(test.id()))
        .map(PlantReading::subject)
        .distinct()
        .forEach(subject -> findings.add(ReadingFinding.TESTS_WITHOUT_AMOUNT, subject));
    return tested;
  }

  private YearItem withSharedTests(YearItem item, Map<List<Object>, List<PlantReading>> byName) {
    var slot = item.slot();
    if (slot == null || !item.tests().isEmpty()) {
      return item;
    }
    return item.withTests(
        byName.getOrDefault(subjectOf(item.first()), List.of()).stream()
            .filter(
                test ->
                    isOfWholePlant(test)
                        || slot.holder().id().isEmpty()
                        || frame.line(requireNonNull(test.line())).equals(slot.holder()))
            .toList());
  }

  private List<Object> subjectOf(PlantReading reading) {
    return List.of(reading.kind(), nameKey(reading));
  }
}
