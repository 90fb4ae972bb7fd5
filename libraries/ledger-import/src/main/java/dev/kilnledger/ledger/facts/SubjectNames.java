package dev.kilnledger.ledger.facts;

import dev.kilnledger.binding.Nearest;
import dev.kilnledger.binding.Typed;
import dev.kilnledger.ledger.facts.ValueSubject.Kind;
import dev.kilnledger.ledger.shape.MethodShape;
import dev.kilnledger.ledger.tables.LabelledCell;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Places;
import dev.kilnledger.ledger.words.Qualifiers;
import dev.kilnledger.ledger.words.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells what a name is the name of. A name that could be several things is not guessed at. */
final class SubjectNames {
  /** Words that say where power or heat came from, and so are more than the name of a user. */
  private static final Pattern ORIGIN = Pattern.compile("余热|光伏|风电|自备|发电");

  private static final Pattern PRODUCT =
      Pattern.compile("(?i)[^废碎水耐保]*(?:玻璃|砖|瓦|岩板|洁具|便器|面器|陶瓷|tiles?|glass)");
  private static final Pattern MATERIAL =
      Pattern.compile("(?i).*(?:料|土|石|砂|泥|釉|碱|岩|坯|矿|clay|body|glaze|stone)粉?");
  private static final Pattern BURNS = Pattern.compile(".*[煤焦炭油气燃].*");

  private static final String COAL = "煤[炭粉泥]|水煤浆";

  static final String OWN_MAKE = "自产";

  /** A subject, the kind of power if it is power, and what else the name said. */
  record Found(ValueSubject subject, String name, String power, String qualifier) {
    Found with(String words) {
      return new Found(subject, name, power, words);
    }
  }

  private final MethodShape method;
  private final Map<String, String> categories = new HashMap<>();

  /** A name with carbonates beside it is a material, and one with a calorific value a fuel. */
  SubjectNames(MethodShape method, List<LabelledCell> all) {
    this.method = method;
    for (var seen : all) {
      var clue = seen.clue();
      if (clue.name().isEmpty()) {
        continue;
      }
      if (clue.field().equals(Fields.OUTPUT)) {
        categories.put(clue.name(), "product");
      } else if (clue.field().equals("ncv")) {
        categories.putIfAbsent(clue.name(), "fuel");
      } else if (Fields.isCarbonate(clue.field())) {
        categories.putIfAbsent(clue.name(), "material");
      }
    }
  }

  Optional<Found> of(String name, String category, String field) {
    if (field.equals(Fields.OUTPUT) && known(name, category).isEmpty()) {
      return found(Kind.PRODUCT, name);
    }
    if (name.isEmpty()) {
      return switch (category) {
        case "power" -> known("电力", category);
        case "heat" -> known("热力", category);
        case "material" -> found(Kind.MATERIAL, "原料");
        case "product" -> found(Kind.PRODUCT, name);
        default -> Optional.empty();
      };
    }
    return known(name, category)
        .or(() -> qualified(name, category))
        .or(() -> coalOfAUser(name, category))
        .or(() -> byCategory(name, category, field));
  }

  List<String> nearest(String name) {
    var names = new ArrayList<>(method.fuelNames());
    Stream.of("power", "heat", "field").forEach(group -> names.addAll(Vocabulary.words(group)));
    return Nearest.to(name, names);
  }

  private Optional<Found> known(String name, String category) {
    if (Vocabulary.is("tariff", name)) {
      return Optional.of(new Found(ValueSubject.POWER, name, "grid", name));
    }
    var power =
        category.equals("power") && name.equals("余热")
            ? "wasteHeat"
            : Vocabulary.meaning("power", name);
    var heat =
        category.equals("heat") && power.equals("captive")
            ? "captive-plant"
            : Vocabulary.meaning("heat", name);
    if (!power.isEmpty() && (heat.isEmpty() || category.equals("power"))) {
      return Optional.of(new Found(ValueSubject.POWER, name, power, ""));
    }
    if (!heat.isEmpty()) {
      return Optional.of(new Found(new ValueSubject(Kind.HEAT, heat), name, "", ""));
    }
    if (Vocabulary.is("powder", name) || (name.equals("煤粉") && category.equals("material"))) {
      return Optional.of(new Found(new ValueSubject(Kind.POWDER, ""), name, "", ""));
    }
    return method
        .fuelCode(name)
        .map(code -> new Found(new ValueSubject(Kind.FUEL, code), name, "", ""));
  }

  /** 0#柴油, 窑炉用天然气, 烟煤(喷雾塔), or a name with its translation. */
  private Optional<Found> qualified(String name, String category) {
    for (var cut : Qualifiers.cuts(name)) {
      // A gasifier's gas is not counted, so it needs no row in the method's table.
      if (cut.name().matches("(?:水|发生炉)?煤气")
          && Qualifiers.of(cut.words()) == Qualifiers.Kind.OWN_MAKE) {
        return known(cut.name(), category)
            .or(() -> found(Kind.FUEL, cut.name()))
            .map(gas -> gas.with(OWN_MAKE));
      }
      var found =
          known(cut.name(), category)
              .filter(
                  own -> own.qualifier().isEmpty() && (cut.setApart() || cut.name().length() > 1))
              .flatMap(own -> qualified(own, cut.words(), category));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<Found> qualified(Found found, String words, String category) {
    var subject = found.subject();
    var kind = Qualifiers.of(words);
    if (Vocabulary.is("tariff", words)) {
      var power = found.power().equals("consumed") ? "grid" : found.power();
      return subject.is(Kind.POWER)
          ? Optional.of(new Found(subject, found.name(), power, words))
          : Optional.empty();
    }
    var second =
        known(words, category)
            .filter(same -> same.subject().equals(subject))
            .filter(same -> found.power().equals("consumed") || found.power().equals(same.power()));
    if (second.isPresent()) {
      return subject.is(Kind.POWER) ? second : Optional.of(found);
    }
    var joined =
        known(found.name() + words, category).filter(same -> same.subject().equals(subject));
    if (joined.isPresent()) {
      return joined;
    }
    boolean origin =
        !words.startsWith("不")
            && (subject.is(Kind.POWER) || subject.is(Kind.HEAT))
            && (ORIGIN.matcher(words).find() || (subject.is(Kind.HEAT) && words.contains("锅炉")));
    if (origin) {
      return known(words + found.name(), category)
          .filter(same -> same.subject().is(subject.kind()));
    }
    // A method that keeps vehicles apart cannot take an amount that includes them.
    boolean mixed =
        method.hasMobileSources() && words.matches("(?:含|包括).*") && Places.isVehicle(words);
    return switch (kind) {
      case PART -> Optional.of(found.with(words)).filter(own -> !mixed);
      case RECORD -> Optional.of(found);
      case OWN_MAKE -> Optional.of(found.with(OWN_MAKE)).filter(own -> method.isGas(subject.key()));
      case UNKNOWN -> Optional.empty();
    };
  }

  /** 喷雾塔用煤粉 or 水煤浆(热风炉): coal of no stated kind, which no method's table lists. */
  private Optional<Found> coalOfAUser(String name, String category) {
    return Qualifiers.cuts(name).stream()
        .filter(cut -> !category.equals("material") && cut.name().matches(COAL))
        .filter(cut -> Qualifiers.isUser(cut.words()))
        .findFirst()
        .flatMap(cut -> found(Kind.FUEL, cut.name()).map(coal -> coal.with(cut.words())));
  }

  private Optional<Found> byCategory(String name, String stated, String field) {
    if (Qualifiers.isDeduction(name)) {
      return Optional.empty();
    }
    if (stated.equals("power") && Qualifiers.isUser(name)) {
      return known("电力", stated).flatMap(power -> qualified(power, name, stated));
    }
    var inferred = categories.getOrDefault(name, "");
    boolean made = inferred.equals("product") && !field.equals(Fields.CONSUMPTION);
    var category =
        Set.of("", "mobile").contains(stated)
            ? (inferred.equals("product") && !made ? "" : inferred)
            : stated;
    if (category.equals("fuel")
        || (!category.equals("material") && name.matches("[^()]*煤|" + COAL))) {
      return found(Kind.FUEL, name);
    }
    boolean looksSo =
        Vocabulary.is("ore", name)
            || Vocabulary.is("inert", name)
            || (MATERIAL.matcher(name).matches() && !BURNS.matcher(name).matches());
    if (category.equals("material") || (category.isEmpty() && looksSo)) {
      return found(Kind.MATERIAL, name);
    }
    return category.equals("product")
            || (category.isEmpty()
                && !field.equals(Fields.CONSUMPTION)
                && PRODUCT.matcher(name).matches())
        ? found(Kind.PRODUCT, name)
        : Optional.empty();
  }

  private static Optional<Found> found(Kind kind, String name) {
    return Optional.of(new Found(new ValueSubject(kind, Typed.key(name)), name, "", ""));
  }
}
