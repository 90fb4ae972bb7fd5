package dev.kilnledger.reporting.imports.facts;

import dev.kilnledger.reading.Nearest;
import dev.kilnledger.reading.Typed;
import dev.kilnledger.reporting.imports.facts.Subject.Kind;
import dev.kilnledger.reporting.imports.shape.MethodShape;
import dev.kilnledger.reporting.imports.tables.Sighting;
import dev.kilnledger.reporting.imports.words.Fields;
import dev.kilnledger.reporting.imports.words.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells what a name is the name of. A name that could be several things is not guessed at. */
final class Subjects {
  /** A grade, a way of delivery or a user, none of which makes it another fuel. */
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "(?i)-?\\d{1,3}[#号]|管道|管输|工业|车用|生产用?|燃料用?|.{0,8}(?:窑|炉|塔|车间|车|干燥|烧成|制粉|工序|kiln|dryer|forklifts?)用?");

  private static final Pattern MATERIAL =
      Pattern.compile("(?i).*(?:料|土|石|砂|泥|釉|碱|岩|坯|矿|clay|body|glaze|stone)粉?");
  private static final Pattern BURNS = Pattern.compile(".*[煤焦炭油气燃].*");

  /** A subject, the kind of power if it is power, and what else the name said. */
  record Found(Subject subject, String name, String power, String qualifier) {}

  private final MethodShape method;
  private final Map<String, String> categories = new HashMap<>();

  /** A name with carbonates beside it is a material, and one with a calorific value a fuel. */
  Subjects(MethodShape method, List<Sighting> all) {
    this.method = method;
    for (var clue :
        all.stream().map(Sighting::clue).filter(clue -> !clue.name().isEmpty()).toList()) {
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
        .or(() -> byCategory(name, category, field));
  }

  List<String> nearest(String name) {
    var names = new ArrayList<>(method.fuelNames());
    Stream.of("power", "heat", "field").forEach(group -> names.addAll(Vocabulary.words(group)));
    return Nearest.to(name, names);
  }

  private Optional<Found> known(String name, String category) {
    var power =
        category.equals("power") && name.equals("余热")
            ? "wasteHeat"
            : Vocabulary.meaning("power", name);
    var heat =
        category.equals("heat") && power.equals("captive")
            ? "captive-plant"
            : Vocabulary.meaning("heat", name);
    if (!power.isEmpty() && (heat.isEmpty() || category.equals("power"))) {
      return Optional.of(new Found(Subject.POWER, name, power, ""));
    }
    if (!heat.isEmpty()) {
      return Optional.of(new Found(new Subject(Kind.HEAT, heat), name, "", ""));
    }
    if (Vocabulary.is("powder", name) || (name.equals("煤粉") && category.equals("material"))) {
      return Optional.of(new Found(new Subject(Kind.POWDER, ""), name, "", ""));
    }
    return method.fuelCode(name).map(code -> new Found(new Subject(Kind.FUEL, code), name, "", ""));
  }

  /** 0#柴油, 窑炉用天然气, 烟煤(喷雾塔), or a name with its translation. */
  private Optional<Found> qualified(String name, String category) {
    for (int cut = 1; cut < Math.min(name.length(), 40); cut++) {
      var halves =
          Stream.of(name.substring(0, cut), name.substring(cut))
              .map(half -> half.replaceAll("^[\\s(/-]+|[\\s()/-]+$", ""))
              .toList();
      for (int side = 0; side < 2; side++) {
        var found = known(halves.get(side), category).orElse(null);
        var other = halves.get(1 - side);
        if (found != null && QUALIFIER.matcher(other).matches()) {
          return Optional.of(new Found(found.subject(), found.name(), found.power(), other));
        }
        var second =
            known(other, category)
                .filter(same -> found != null && same.subject().equals(found.subject()));
        if (found != null
            && second.isPresent()
            && (found.power().equals("consumed") || found.power().equals(second.get().power()))) {
          return second;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Found> byCategory(String name, String stated, String field) {
    var inferred = categories.getOrDefault(name, "");
    boolean made = inferred.equals("product") && !field.equals(Fields.CONSUMPTION);
    var category =
        Set.of("", "mobile").contains(stated)
            ? (inferred.equals("product") && !made ? "" : inferred)
            : stated;
    if (category.equals("fuel")
        || (!category.equals("material") && name.matches("[^()]*煤|煤[炭粉泥]|水煤浆"))) {
      return found(Kind.FUEL, name);
    }
    boolean looksSo =
        Vocabulary.is("ore", name)
            || Vocabulary.is("inert", name)
            || (MATERIAL.matcher(name).matches() && !BURNS.matcher(name).matches());
    if (category.equals("material") || (category.isEmpty() && looksSo)) {
      return found(Kind.MATERIAL, name);
    }
    return category.equals("product") ? found(Kind.PRODUCT, name) : Optional.empty();
  }

  private static Optional<Found> found(Kind kind, String name) {
    return Optional.of(new Found(new Subject(kind, Typed.key(name)), name, "", ""));
  }
}
