package dev.kilnledger.reporting.activity.running;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.binding.Typed;
import dev.kilnledger.figures.Dimension;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.MethodShape;
import dev.kilnledger.ledger.shape.SchemaPart;
import dev.kilnledger.reporting.activity.reading.PlantReading;
import dev.kilnledger.reporting.activity.reading.PowerSource;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Where the readings of one item go in activity data. It is found from the method's schema alone.
 *
 * @param home the path of its entry, or of its list, within the holder
 * @param key the same for every spelling of one entry
 * @param field the path of its amount within a month
 * @param lent the report's entry for it; else a new one with only its name
 */
record ItemSlot(
    ReportFrame.Holder holder,
    String home,
    String key,
    String field,
    Draft lent,
    SchemaPart shape) {
  private static final List<String> NAMES = List.of("fuel", "ore", "name", "kind", "source");
  private static final Set<String> POWDER = Set.of("碳粉", "carbonpowder");
  private static final Map<String, String> HEAT_SOURCES =
      Map.ofEntries(
          Map.entry("wasteheat", "waste-heat"),
          Map.entry("余热", "waste-heat"),
          Map.entry("boiler", "boiler"),
          Map.entry("锅炉", "boiler"),
          Map.entry("captiveplant", "captive-plant"),
          Map.entry("自备电厂", "captive-plant"),
          Map.entry("exported", "exported"),
          Map.entry("外供", "exported"),
          Map.entry("外供热", "exported"));

  /** Empty where this holder cannot have such an item. */
  static Optional<ItemSlot> find(
      MethodShape method, ReportFrame.Holder holder, SchemaPart shape, PlantReading reading) {
    var finder = new Finder(method, holder, shape, requireNonNullElse(reading.name(), ""));
    return switch (reading.kind()) {
      case FUEL -> finder.named(Stream.of("fuels"), finder.name, "consumption");
      case MATERIAL ->
          POWDER.contains(Typed.key(finder.name)) && shape.has("carbonPowder")
              ? finder.named(Stream.of("carbonPowder"), "", "consumption")
              : finder.named(Stream.of("materials", "ores"), finder.name, "consumption");
      case ELECTRICITY ->
          PowerSource.named(reading.name()).orElseThrow().fields().stream()
              .filter(field -> shape.has("electricity/" + field))
              .findFirst()
              .flatMap(field -> finder.named(Stream.of("electricity"), "", field));
      case HEAT -> finder.heat(reading.amount().measure().dimension());
      case OUTPUT -> finder.output();
    };
  }

  /** What an entry is called. */
  static String nameOf(Draft entry) {
    return NAMES.stream().map(entry::text).filter(name -> !name.isEmpty()).findFirst().orElse("");
  }

  /** The entries at a path of a holder: none, one, or a list's. */
  static List<Draft> entries(Draft holder, String path) {
    var found = holder;
    for (var step : path.split("/", -1)) {
      found = found.fields().get(step);
      if (found == null) {
        return List.of();
      }
    }
    return found.isList() ? found.items() : List.of(found);
  }

  private Optional<ItemSlot> weighed() {
    return Stream.of("steam", "hotWater")
        .filter(form -> conditions(lent, form).isPresent())
        .findFirst()
        .map(form -> new ItemSlot(holder, home, key, form + "/mass", lent, shape));
  }

  private record Finder(
      MethodShape method, ReportFrame.Holder holder, SchemaPart shape, String name) {

    /** By the id of one of the report's entries, or else by what it is. */
    Optional<ItemSlot> named(Stream<String> homes, String what, String field) {
      return homes.filter(shape::has).findFirst().map(home -> at(home, what, field));
    }

    private ItemSlot at(String home, String what, String field) {
      var part = shape.field(home).entry();
      boolean single = !shape.field(home).isList();
      var entries = entries(holder.lent(), home);
      boolean any = single || (what.isEmpty() && entries.size() == 1);
      Predicate<Draft> hasId =
          entry -> !name.isEmpty() && Typed.key(entry.text("id")).equals(Typed.key(name));
      Predicate<Draft> isIt = entry -> any || key(calledIn(home, entry)).equals(key(what));
      var lent =
          entries.stream()
              .filter(hasId)
              .findFirst()
              .or(() -> entries.stream().filter(isIt).findFirst());
      var key =
          single ? "" : lent.map(entry -> "#" + entries.indexOf(entry)).orElseGet(() -> key(what));
      return new ItemSlot(holder, home, key, field, lent.orElseGet(() -> entry(part, what)), part);
    }

    /** Heat that states no source is bought. */
    private static String calledIn(String home, Draft entry) {
      return home.startsWith("heat") && nameOf(entry).isEmpty() ? "purchased" : nameOf(entry);
    }

    private static Draft entry(SchemaPart part, String what) {
      var entry = Draft.object();
      var name = what.isEmpty() && part.has("kind") ? "other" : what;
      NAMES.stream()
          .filter(field -> !name.isEmpty() && part.has(field))
          .findFirst()
          .ifPresent(field -> entry.put(field, Draft.string(name)));
      return entry;
    }

    private String key(String what) {
      return method.fuelCode(what).orElseGet(() -> Typed.key(what));
    }

    /** Tonnes of steam or water need the pressure or the temperature that the report states. */
    Optional<ItemSlot> heat(Dimension dimension) {
      var source = HEAT_SOURCES.getOrDefault(Typed.key(name), "purchased");
      var slot =
          source.equals("exported")
              ? named(Stream.of("heat/exported"), "purchased", "amount")
              : named(Stream.of("heat/purchased", "heat"), source, "amount");
      return dimension == Dimension.MASS ? slot.flatMap(ItemSlot::weighed) : slot;
    }

    /** A product that the report converts into the main one stays converted. */
    Optional<ItemSlot> output() {
      boolean converted =
          entries(holder.lent(), "product/converted").stream()
              .anyMatch(entry -> key(nameOf(entry)).equals(key(name)));
      return named(
          converted ? Stream.of("product/converted") : Stream.of("product", "products"),
          name,
          "output");
    }
  }

  /**
   * The steam or the hot water of an entry, as it is stated for the year or for its first month.
   */
  static Optional<Draft> conditions(Draft entry, String form) {
    return Stream.concat(Stream.of(entry), entry.items("months").stream())
        .map(each -> each.fields().get(form))
        .filter(Objects::nonNull)
        .findFirst();
  }
}
