package dev.kilnledger.ledger.merge;

import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.MethodShape;
import dev.kilnledger.ledger.shape.StatedAmount;
import dev.kilnledger.ledger.words.Fields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps an enterprise's amounts the sums of its lines', where that is what they were. An amount
 * that the enterprise has of its own, in the base or in the ledger, is left alone.
 */
final class EnterpriseSums {
  private static final Set<String> OWN_POWER = Set.of("wasteHeat", "renewable", "captive");

  /** One amount of one item, be it stated or shown by a stock. Month 0 is the year. */
  private record Slot(String list, String item, int month, String field) {
    Slot in(int other) {
      return new Slot(list, item, other, field);
    }

    Slot of(String other) {
      return new Slot(list, item, month, other);
    }
  }

  private final MethodShape method;
  private final EntryMerge entries;
  private final Draft base;
  private final Set<Slot> following = new LinkedHashSet<>();

  /**
   * The years of items whose amounts do not simply add up, with the parameters that divide them.
   */
  private final Map<Slot, Set<String>> divided = new HashMap<>();

  /**
   * Before the merge. Takes from the ledger each sum of its lines that the enterprise must not get.
   */
  EnterpriseSums(
      MethodShape method,
      EntryMerge entries,
      Draft base,
      Draft ledger,
      boolean merging,
      Notes notes) {
    this.method = method;
    this.entries = entries;
    this.base = base;
    if (!merging || method.whole().isEmpty()) {
      return;
    }
    var stated = slots(enterprise(ledger));
    var ofLines = cellsOfLines(ledger, stated);
    var own = slots(enterprise(base));
    var lines = slots(base.items(method.places()));
    var rebuilt = new HashSet<Slot>();
    for (var item : stated.keySet().stream().map(slot -> slot.in(0)).distinct().toList()) {
      var inFile = ofItem(item, stated);
      // Results that are the enterprise's own come in with the ledger's entry, and stay.
      boolean fromLines =
          entriesOf(inFile).stream().flatMap(Draft::cells).allMatch(ofLines::contains);
      var parameters =
          fromLines
              ? EnterpriseItem.followed(
                  entriesOf(inFile), entriesOf(ofItem(item, own)), entriesOf(ofItem(item, lines)))
              : Set.<String>of();
      boolean stocks =
          Stream.concat(inFile.stream(), ofItem(item, lines).stream())
              .anyMatch(AmountSpot::isStock);
      if (method.holder(true).field(item.list()).isList() && (stocks || !parameters.isEmpty())) {
        divided.put(item, parameters);
        if (fromLines) {
          rebuilt.add(item);
        }
      }
    }
    stated.forEach(
        (slot, spots) -> {
          var cells = spots.stream().flatMap(AmountSpot::cells).collect(Collectors.toSet());
          if (slot.field().equals("consumed") || !ofLines.containsAll(cells)) {
            return;
          }
          boolean follows = follows(slot, own, lines);
          if (follows) {
            following.add(slot);
            affected(slot)
                .filter(other -> own.containsKey(other) && !stated.containsKey(other))
                .filter(other -> follows(other, own, lines))
                .forEach(following::add);
          } else {
            notes.retract(ImportFinding.ENTERPRISE_FROM_LINES, cells::contains);
          }
          if (!follows || rebuilt.contains(slot.in(0))) {
            spots.forEach(spot -> remove(spot, ledger));
          }
        });
  }

  /** A closing stock opens the next month, and the year and its months give way to each other. */
  private Stream<Slot> affected(Slot slot) {
    if (!divided.containsKey(slot.in(0))) {
      return Stream.of();
    }
    return (slot.month() == 0 ? IntStream.rangeClosed(1, 12) : IntStream.of(0, slot.month() + 1))
        .mapToObj(slot::in);
  }

  /** With the power that the enterprise consumed, which gives what it purchased. */
  private Set<Ref> cellsOfLines(Draft ledger, Map<Slot, List<AmountSpot>> stated) {
    return Stream.concat(
            ledger.items(method.places()).stream().flatMap(Draft::cells),
            stated.values().stream()
                .flatMap(List::stream)
                .filter(spot -> spot.field().equals("consumed"))
                .flatMap(AmountSpot::cells))
        .collect(Collectors.toSet());
  }

  private static List<AmountSpot> ofItem(Slot item, Map<Slot, List<AmountSpot>> slots) {
    return IntStream.rangeClosed(0, 12)
        .mapToObj(month -> slots.getOrDefault(item.in(month), List.of()))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Draft> entriesOf(List<AmountSpot> spots) {
    return spots.stream().map(AmountSpot::entry).distinct().toList();
  }

  private List<Draft> enterprise(Draft activity) {
    return Stream.ofNullable(activity.fields().get(method.whole().orElseThrow())).toList();
  }

  private static boolean follows(
      Slot slot, Map<Slot, List<AmountSpot>> own, Map<Slot, List<AmountSpot>> lines) {
    if (slot.field().equals("purchased")
        && Stream.concat(own.keySet().stream(), lines.keySet().stream())
            .anyMatch(other -> OWN_POWER.contains(other.field()))) {
      return false;
    }
    // A figure for the year stands against the months, and the other way round.
    return own.keySet().stream()
        .filter(other -> other.equals(slot.in(other.month())))
        .filter(other -> other.month() == slot.month() || other.month() == 0 || slot.month() == 0)
        .allMatch(
            other -> {
              var sum = sum(parts(other, lines)).or(() -> sum(parts(other.of("consumed"), own)));
              return sum.isPresent()
                  && sum(own.getOrDefault(other, List.of()))
                      .filter(sum.get()::isSameAs)
                      .isPresent();
            });
  }

  /** What lines consumed is what was purchased, where there is no other power. */
  private static List<AmountSpot> parts(Slot slot, Map<Slot, List<AmountSpot>> lines) {
    var field = slot.field().equals("purchased") ? "consumed" : slot.field();
    return lines.getOrDefault(slot.of(field), List.of());
  }

  private static Optional<StatedAmount> sum(List<AmountSpot> places) {
    return StatedAmount.sum(places.stream().flatMap(place -> place.amount().stream()).toList());
  }

  private void remove(AmountSpot place, Draft ledger) {
    place.holder().fields().remove(place.field());
    var entry = place.entry();
    if (entry.has("months")) {
      entry.items("months").removeIf(month -> EntryMerge.amounts(month).findAny().isEmpty());
    }
    if (entry.items("months").isEmpty() && EntryMerge.amounts(entry).findAny().isEmpty()) {
      for (var enterprise : enterprise(ledger)) {
        var fields = enterprise.fields().values();
        fields.stream().filter(Draft::isList).forEach(list -> list.items().remove(entry));
        fields.removeIf(
            field -> field.equals(entry) || (field.isList() && field.items().isEmpty()));
      }
    }
  }

  /** After the merge. Adds the lines that the ledger does not hold. */
  void update() {
    if (following.isEmpty()) {
      return;
    }
    var whole = EntryMerge.objectIn(base, method.whole().orElseThrow());
    var own = slots(List.of(whole));
    var lines = slots(base.items(method.places()));
    for (var slot : following) {
      var spots = own.getOrDefault(slot, List.of());
      var parameters = divided.get(slot.in(0));
      if (parameters == null) {
        addUp(spots, parts(slot, lines));
      } else {
        var list = EntryMerge.listIn(whole, slot.list());
        var alike =
            list.stream()
                .filter(entry -> entries.key(entry).equals(slot.item()))
                .collect(Collectors.toCollection(ArrayList::new));
        new EnterpriseItem(list, alike, parameters)
            .replace(slot.month(), spots, parts(slot, lines));
      }
    }
    // The lines' results now stand in the months, where the year's would contradict them.
    own.values().stream()
        .flatMap(List::stream)
        .map(AmountSpot::entry)
        .distinct()
        .filter(entry -> !entry.items("months").isEmpty())
        .filter(entry -> entry.items("months").stream().allMatch(YearParts::isTested))
        .forEach(entry -> entry.names().removeIf(YearParts::isTest));
  }

  private static void addUp(List<AmountSpot> own, List<AmountSpot> parts) {
    var total = sum(parts).filter(all -> sum(own).filter(all::isSameAs).isEmpty());
    if (own.size() != 1 || total.isEmpty()) {
      return;
    }
    var spot = own.get(0);
    spot.holder().fields().remove(spot.field());
    spot.holder()
        .put(
            spot.isStock() ? Fields.CONSUMPTION : spot.field(),
            total.get().draft(parts.stream().flatMap(AmountSpot::cells).toList()));
    Batches.join(spot.holder(), parts.stream().map(AmountSpot::tested).toList());
  }

  private Map<Slot, List<AmountSpot>> slots(List<Draft> holders) {
    var slots = new LinkedHashMap<Slot, List<AmountSpot>>();
    for (var holder : holders) {
      for (var list : holder.fields().entrySet()) {
        for (var entry : list.getValue().entries()) {
          var item = list.getValue().isList() ? entries.key(entry) : "";
          for (var spot : spots(entry, list.getKey().equals("electricity")).toList()) {
            slots
                .computeIfAbsent(slot(list.getKey(), item, spot), key -> new ArrayList<>())
                .add(spot);
          }
        }
      }
    }
    return slots;
  }

  private static Slot slot(String list, String item, AmountSpot spot) {
    return new Slot(
        list,
        item,
        spot.holder().equals(spot.entry()) ? 0 : Changes.month(spot.holder()),
        spot.isStock() ? Fields.CONSUMPTION : spot.field());
  }

  private static Stream<AmountSpot> spots(Draft entry, boolean power) {
    return Stream.concat(Stream.of(entry), entry.items("months").stream())
        .flatMap(holder -> holder.names().stream().map(name -> new AmountSpot(entry, holder, name)))
        .filter(spot -> power || spot.isStock() || spot.field().equals(Fields.CONSUMPTION))
        .filter(spot -> spot.amount().isPresent());
  }
}
