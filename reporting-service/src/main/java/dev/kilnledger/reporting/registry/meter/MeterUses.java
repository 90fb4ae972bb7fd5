package dev.kilnledger.reporting.registry.meter;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.Label;
import dev.kilnledger.binding.Range;
import dev.kilnledger.contracts.results.Context;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.reporting.result.ActivityTree;
import dev.kilnledger.reporting.result.ContentCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The registered meters that activity data names, by their ids as it spells them. */
public record MeterUses(SortedMap<String, Use> byId) implements ContentCache.Digest {
  private static final Set<Integer> YEAR =
      Set.copyOf(IntStream.rangeClosed(1, 12).boxed().toList());

  /** The fields that hold a reading, in an entry or in one of its months. */
  private static final List<String> READINGS =
      List.of(
          "consumption",
          "stock",
          "output",
          "amount",
          "steam",
          "hotWater",
          "grid",
          "captive",
          "renewable",
          "wasteHeat",
          "purchased",
          "exported",
          "consumed",
          "green");

  /**
   * What one meter read.
   *
   * @param pointer the first place that names it
   * @param monthly the months for which it gave a reading of their own
   * @param yearly whether it gave a reading for the whole year
   */
  public record Use(String pointer, Set<Integer> monthly, boolean yearly) {
    Set<Integer> months() {
      return yearly ? YEAR : monthly;
    }

    private Use and(Use other) {
      var both = new TreeSet<>(monthly);
      both.addAll(other.monthly);
      return new Use(pointer, both, yearly || other.yearly);
    }
  }

  /** The field of a meter that names it. */
  public record Named(@Label(zh = "编号", en = "Id") String registerId) {}

  /** The field of a month that numbers it. */
  public record Numbered(@Label(zh = "月份", en = "Month") @Range(min = 1, max = 12) int month) {}

  static MeterUses read(Packed activity) {
    var uses = new TreeMap<String, Use>();
    var text = activity.text();
    if (text.contains("\"registerId\"")) {
      ActivityTree.objects(Json.parse(text), (pointer, owner) -> note(pointer, owner, uses));
    }
    return new MeterUses(uses);
  }

  private static void note(String pointer, Json owner, Map<String, Use> uses) {
    owner
        .field("meter")
        .flatMap(meter -> ActivityTree.read(meter, Named.class))
        .ifPresent(
            named -> uses.merge(named.registerId(), use(pointer + "/meter", owner), Use::and));
  }

  private static Use use(String pointer, Json owner) {
    var own = ActivityTree.read(owner, Numbered.class);
    if (own.isPresent()) {
      return new Use(pointer, Set.of(own.get().month()), false);
    }
    var months = ActivityTree.items(owner, "months");
    return new Use(
        pointer,
        months.stream()
            .filter(month -> month.field("meter").isEmpty())
            .flatMap(month -> ActivityTree.read(month, Numbered.class).stream())
            .map(Numbered::month)
            .collect(Collectors.toSet()),
        months.isEmpty() || READINGS.stream().anyMatch(field -> owner.field(field).isPresent()));
  }

  /** Those of the register. */
  Set<String> keys() {
    return byId.keySet().stream().map(Instrument::key).collect(Collectors.toSet());
  }

  /** Of those that are registered, each in the months that it reads. */
  List<Context.MeterState> states(Map<String, Instrument> register, int year) {
    var states = new ArrayList<Context.MeterState>();
    byId.forEach(
        (id, use) ->
            Optional.ofNullable(register.get(Instrument.key(id)))
                .ifPresent(meter -> states.add(meter.state(id, year, use.months()))));
    return states;
  }

  @Override
  public int items() {
    return byId.size();
  }
}
