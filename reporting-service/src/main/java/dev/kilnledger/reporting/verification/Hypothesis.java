package dev.kilnledger.reporting.verification;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.Typed;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.trace.Variable;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.figures.Caption;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Graph;
import dev.kilnledger.figures.Measure;
import dev.kilnledger.figures.Origin;
import dev.kilnledger.figures.Unit;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Writes a proposed value into activity data, for the engine to calculate. It knows no formula. A
 * figure that was typed or left to its default is replaced. One that is worked out from months,
 * stock or batches has those inputs scaled alike, so that all else about them stays.
 */
final class Hypothesis {
  /** Far below what any form prints, and within the digits that the engine reads. */
  private static final int PLACES = 20;

  private static final String POINTER = "/proposedValue";
  private static final Pattern MONTH_IN_NAME = Pattern.compile("/month\\[(\\d\\d?)]/");
  private static final Pattern MONTH_IN_POINTER = Pattern.compile("^.*/months/\\d+");

  private Hypothesis() {}

  /** The figure that a printed one is rounded from. */
  static String exactName(Graph graph, String name) {
    var exact = name.replaceFirst("(^|/)reported/(?=[^/]*$)", "$1");
    return graph.find(exact).isPresent() ? exact : name;
  }

  /** Throws a Refusal if the name is not that of something that a plant states. */
  static Json of(Json activity, ResultIndex ledger, String name, ProposedValue proposed) {
    var figure =
        ledger
            .graph()
            .find(name)
            .filter(found -> !found.unit().equals(Unit.TONNES_CO2))
            .orElseThrow(() -> notAParameter(name));
    var typed = typed(figure, proposed);
    var inputs = inputs(activity, name, figure);
    var target = inBaseUnit(figure, proposed);
    if (inputs.size() == 1 && inBaseUnit(inputs.get(0)).equals(inBaseUnit(figure))) {
      return Pointers.set(activity, fieldOf(inputs.get(0)), typed);
    }
    if (inputs.isEmpty() || target.isEmpty() || figure.value().isZero()) {
      return Pointers.set(activity, field(activity, ledger, name, figure), typed);
    }
    var ratio = target.get().over(inBaseUnit(figure));
    var edited = activity;
    for (var input : inputs) {
      var pointer = fieldOf(input);
      boolean quantity = Pointers.get(activity, pointer + "/value").isPresent();
      edited =
          Pointers.set(
              edited,
              quantity ? pointer + "/value" : pointer,
              number(input.value().times(ratio).shortened(PLACES)));
    }
    return edited;
  }

  /** One stated value is replaced, whatever the method then makes of it. */
  static Json of(Json activity, StatedValue stated, ProposedValue proposed) {
    boolean quantity = Pointers.get(activity, stated.pointer()).orElse(null) instanceof Json.Obj;
    if (!quantity) {
      return Pointers.set(activity, stated.pointer(), number(proposed.value()));
    }
    var valued = Pointers.set(activity, stated.pointer() + "/value", number(proposed.value()));
    var unit = requireNonNullElse(proposed.unit(), stated.amount().unit());
    return Pointers.set(valued, stated.pointer() + "/unit", new Json.Str(unit));
  }

  private static Json typed(Figure figure, ProposedValue proposed) {
    var unit = proposed.unit();
    if (figure.unit().equals(Unit.PERCENT) && (unit == null || Typed.narrow(unit).equals("%"))) {
      return number(proposed.value());
    }
    if (unit == null) {
      throw new Refusal(
          VerificationError.PROPOSAL_UNIT_MISSING.at(POINTER + "/unit", figure.unit()));
    }
    return new Json.Obj(
        List.of(
            new Json.Member("value", number(proposed.value())),
            new Json.Member("unit", new Json.Str(unit))));
  }

  /** Where the figure stands in the activity data, or would if it were given. */
  private static String field(Json activity, ResultIndex ledger, String name, Figure figure) {
    var entry = Optional.ofNullable(figure.caption()).map(Caption::pointer);
    var month = month(name);
    var owner = month.isEmpty() ? entry : entry.flatMap(at -> itemOf(activity, at, month));
    return ledger
        .variable("", name)
        .map(Variable::pointer)
        .or(() -> owner.map(pointer -> pointer + "/" + StableName.kind(name)))
        .orElseThrow(() -> notAParameter(name));
  }

  private static Optional<String> itemOf(Json activity, String entry, Optional<Integer> month) {
    return IntStream.range(0, 12)
        .mapToObj(index -> entry + "/months/" + index)
        .filter(item -> monthAt(activity, item).equals(month))
        .findFirst();
  }

  /** The inputs of the figure's own kind that it is made of. */
  private static List<Figure> inputs(Json activity, String name, Figure figure) {
    var found = new LinkedHashMap<String, Figure>();
    collect(figure, figure, Collections.newSetFromMap(new IdentityHashMap<>()), found);
    // An untested month borrows from the others, which a proposal for it must leave alone.
    var month = month(name);
    boolean own =
        month.isEmpty()
            || found.keySet().stream()
                .allMatch(pointer -> monthAt(activity, pointer).equals(month));
    return own ? List.copyOf(found.values()) : List.of();
  }

  private static Optional<Integer> month(String name) {
    return MONTH_IN_NAME
        .matcher(name)
        .results()
        .findFirst()
        .map(match -> Integer.valueOf(match.group(1)));
  }

  /** The month of the entry of {@code months} in which a pointer lies. */
  private static Optional<Integer> monthAt(Json activity, String pointer) {
    return MONTH_IN_POINTER
        .matcher(pointer)
        .results()
        .findFirst()
        .flatMap(match -> Pointers.get(activity, match.group() + "/month"))
        .flatMap(Json::text)
        .map(typed -> Typed.number(typed.replace("月", "")))
        .map(number -> number instanceof Typed.Exact exact ? exact.value().intValue() : 0);
  }

  private static void collect(
      Figure wanted, Figure figure, Set<Figure> seen, Map<String, Figure> found) {
    if (!seen.add(figure)) {
      return;
    }
    if (figure.origin() instanceof Origin.Input && kind(figure).equals(kind(wanted))) {
      found.put(fieldOf(figure), figure);
    }
    var operands = figure.origin().operands();
    if (figure.origin() instanceof Origin.Operation operation) {
      operands =
          switch (operation.operator()) {
            // What is set aside does not count, and a divisor holds only weights.
            case INSTEAD, QUOTIENT, QUOTIENT_OR_ZERO -> operands.subList(0, 1);
            default -> operands;
          };
    }
    operands.forEach(operand -> collect(wanted, operand, seen, found));
  }

  static String fieldOf(Figure input) {
    return ((Origin.Input) input.origin()).pointer().replaceFirst("/value$", "");
  }

  private static Object kind(Figure figure) {
    return Measure.parse(figure.unit().symbol())
        .<Object>map(Measure::dimension)
        .orElse(figure.unit());
  }

  private static Fraction inBaseUnit(Figure figure) {
    return figure
        .value()
        .times(Measure.parse(figure.unit().symbol()).map(Measure::size).orElse(Fraction.ONE));
  }

  /** Empty if its unit is of another kind than the figure's, which is for the engine to judge. */
  private static Optional<Fraction> inBaseUnit(Figure figure, ProposedValue proposed) {
    var unit = Typed.narrow(requireNonNullElse(proposed.unit(), "%"));
    var value = Fraction.of(proposed.value());
    var measure = Measure.parse(unit);
    return measure.isEmpty()
        ? Optional.of(value).filter(same -> unit.equals(figure.unit().symbol()))
        : measure
            .filter(found -> found.dimension().equals(kind(figure)))
            .map(found -> value.times(found.size()));
  }

  private static Json number(BigDecimal value) {
    return new Json.Num(value.toPlainString());
  }

  static Refusal notAParameter(String name) {
    return new Refusal(VerificationError.NOT_A_PARAMETER.at(POINTER, name));
  }
}
