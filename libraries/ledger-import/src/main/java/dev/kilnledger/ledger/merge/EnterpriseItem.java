package dev.kilnledger.ledger.merge;

import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.StatedAmount;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * An enterprise's entries of a fuel or an ore that its lines do not state alike: with another
 * moisture, say, or one by its stock. Only amounts that are alike share an entry.
 *
 * @param list the enterprise's fuels or ores
 * @param own those of them that are this item
 * @param parameters those that the enterprise takes from its lines
 */
record EnterpriseItem(List<Draft> list, List<Draft> own, Set<String> parameters) {

  /** Puts the lines' amounts in the place of those that a month has. Month 0 is the year. */
  void replace(int month, List<AmountSpot> before, List<AmountSpot> ofLines) {
    before.forEach(spot -> spot.holder().fields().remove(spot.field()));
    var groups = new LinkedHashMap<List<Object>, List<AmountSpot>>();
    for (var spot : ofLines) {
      var kind =
          List.of(parametersOf(spot.entry()), spot.field(), spot.amount().map(StatedAmount::unit));
      groups.computeIfAbsent(kind, key -> new ArrayList<>()).add(spot);
    }
    groups.values().forEach(alike -> put(month, alike));
    for (var spot : before) {
      if (month > 0 && !hasAmount(spot.holder())) {
        spot.entry().items("months").remove(spot.holder());
      }
      if (spot.entry().items("months").isEmpty() && !hasAmount(spot.entry())) {
        list.remove(spot.entry());
        own.remove(spot.entry());
      }
    }
  }

  private void put(int month, List<AmountSpot> alike) {
    var first = alike.get(0);
    var entry =
        own.stream()
            .filter(known -> parametersOf(known).equals(parametersOf(first.entry())))
            .filter(known -> hasRoom(known, month))
            .findFirst()
            .orElseGet(() -> added(first.entry()));
    var tested = alike.stream().map(AmountSpot::tested).toList();
    if (month > 0 && tested.stream().anyMatch(YearParts::isTested)) {
      YearParts.testsToMonths(entry);
    }
    var holder = month == 0 ? entry : monthOf(entry, month);
    var leaves = new LinkedHashMap<String, List<Draft>>();
    for (var spot : alike) {
      for (var leaf : spot.value().leaves().entrySet()) {
        leaves.computeIfAbsent(leaf.getKey(), path -> new ArrayList<>()).add(leaf.getValue());
      }
    }
    leaves.forEach(
        (path, parts) -> {
          var amounts = parts.stream().flatMap(part -> StatedAmount.of(part).stream()).toList();
          var cells = parts.stream().flatMap(Draft::cells).toList();
          StatedAmount.sum(amounts)
              .ifPresent(sum -> holder.put(first.field() + path, sum.draft(cells)));
        });
    Batches.join(holder, tested);
  }

  private Map<String, String> parametersOf(Draft entry) {
    var stated = new HashMap<>(YearParts.parameters(entry));
    stated.keySet().retainAll(parameters);
    return stated;
  }

  private static boolean hasAmount(Draft holder) {
    return EntryMerge.amounts(holder).findAny().isPresent();
  }

  private static boolean hasRoom(Draft entry, int month) {
    var months = YearParts.months(entry);
    return !hasAmount(entry) && (month == 0 ? months.isEmpty() : !months.contains(month));
  }

  private Draft added(Draft ofLine) {
    var entry = YearParts.like(own.isEmpty() ? ofLine : own.get(0), Draft.object());
    entry.names().removeAll(Set.of("consumption", AmountSpot.STOCK));
    for (var parameter : parameters) {
      entry.fields().compute(parameter, (key, other) -> ofLine.fields().get(parameter));
    }
    list.add(entry);
    own.add(entry);
    return entry;
  }

  private static Draft monthOf(Draft entry, int number) {
    var months = EntryMerge.listIn(entry, "months");
    var known = months.stream().filter(month -> Changes.month(month) == number).findFirst();
    if (known.isPresent()) {
      return known.get();
    }
    var month = Draft.object().put("month", Draft.number(number));
    months.add(month);
    months.sort(Comparator.comparingInt(Changes::month));
    return month;
  }

  /** Those that the file states, and those in which the enterprise has followed a line before. */
  static Set<String> followed(
      Collection<Draft> inFile, Collection<Draft> own, Collection<Draft> ofLines) {
    var shared = values(own);
    shared.retainAll(values(ofLines));
    shared.addAll(values(inFile));
    return shared.stream().map(Map.Entry::getKey).collect(Collectors.toSet());
  }

  private static Set<Map.Entry<String, String>> values(Collection<Draft> entries) {
    return entries.stream()
        .flatMap(entry -> YearParts.parameters(entry).entrySet().stream())
        .collect(Collectors.toCollection(HashSet::new));
  }
}
