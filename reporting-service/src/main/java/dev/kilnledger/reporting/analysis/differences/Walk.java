package dev.kilnledger.reporting.analysis.differences;

import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Operator;
import dev.kilnledger.figures.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Walks two graphs down from the total. Sums split by term and products by {@link JointEffects}.
 * Where the shapes differ, the nearest figure that both have is one cause.
 */
final class Walk {
  /** The change of a figure by cause, in its own unit. */
  private static final class Shares {
    final Map<Cause, Fraction> byCause = new LinkedHashMap<>();

    /** Whether a term came or went, which cannot be followed through a weighted mean. */
    boolean reshaped;

    Shares add(Cause cause, Fraction change) {
      byCause.merge(cause, change, Fraction::plus);
      return this;
    }

    void add(Shares other, Fraction weight) {
      other.byCause.forEach((cause, change) -> add(cause, change.times(weight)));
      reshaped |= other.reshaped;
    }
  }

  /** A factor of a product, or with {@code divides} its inverse. */
  private record Factor(Figure figure, boolean divides) {
    Fraction value() {
      return divides ? Fraction.ONE.over(figure.value()) : figure.value();
    }
  }

  private final Side before;
  private final Side after;
  private final Shapes shapes = new Shapes();
  private final Map<List<Figure>, Optional<Shares>> walked = new HashMap<>();

  Walk(Side before, Side after) {
    this.before = before;
    this.after = after;
  }

  Map<Cause, Fraction> total() {
    return explain(before.total(), after.total()).orElseThrow().byCause;
  }

  /** None if the two cannot be compared, and have no common name under which to say so. */
  private Optional<Shares> explain(Figure from, Figure to) {
    var pair = List.of(from, to);
    var shares = walked.get(pair);
    if (shares == null) {
      shares =
          shapes.of(from) == shapes.of(to)
              ? Optional.of(new Shares())
              : split(from, to).or(() -> asOneCause(from, to));
      walked.put(pair, shares);
    }
    return shares;
  }

  private Optional<Shares> split(Figure from, Figure to) {
    if (!from.unit().equals(to.unit())) {
      return Optional.empty();
    }
    if (isPassedOn(from) || isPassedOn(to)) {
      return explain(passedOn(from), passedOn(to));
    }
    if (Shapes.leaf(from).isPresent() || Shapes.leaf(to).isPresent()) {
      return isInput(from) && isInput(to)
          ? Optional.of(changed("changed", from, to))
          : Optional.empty();
    }
    if (Shapes.is(from, Operator.SUM) && Shapes.is(to, Operator.SUM)) {
      return terms(from, to);
    }
    if (Shapes.is(from, Operator.DIFFERENCE) && Shapes.is(to, Operator.DIFFERENCE)) {
      return weighted(
          from.origin().operands(), to.origin().operands(), i -> Fraction.of(i == 0 ? 1 : -1));
    }
    return isProduct(from) && isProduct(to)
        ? product(factors(from, false), factors(to, false))
        : Optional.empty();
  }

  private Optional<Shares> asOneCause(Figure from, Figure to) {
    var earlier = from.caption();
    var later = to.caption();
    if (earlier == null
        || later == null
        || !earlier.name().equals(later.name())
        || !from.unit().equals(to.unit())) {
      return Optional.empty();
    }
    return Optional.of(changed(isFactor(from) && isFactor(to) ? "factor" : "changed", from, to));
  }

  private Shares changed(String kind, Figure from, Figure to) {
    var caption = after.caption(to);
    var cause =
        new Cause(
            kind,
            after.pointer(to),
            caption.name(),
            after.label(caption.name(), caption.label()),
            from,
            to);
    return new Shares().add(cause, to.value().minus(from.value()));
  }

  private Optional<Shares> terms(Figure from, Figure to) {
    var earlier = from.origin().operands().stream().collect(Collectors.groupingBy(before::key));
    var later = to.origin().operands().stream().collect(Collectors.groupingBy(after::key));
    var keys = new TreeSet<>(earlier.keySet());
    keys.addAll(later.keySet());
    var shares = new Shares();
    for (var key : keys) {
      var gone =
          unmatched(earlier.getOrDefault(key, List.of()), later.getOrDefault(key, List.of()));
      var come =
          unmatched(later.getOrDefault(key, List.of()), earlier.getOrDefault(key, List.of()));
      if (gone.size() > 1 || come.size() > 1 || (key.isEmpty() && gone.size() != come.size())) {
        return Optional.empty();
      }
      if (gone.size() == 1 && come.size() == 1) {
        var term = explain(gone.get(0), come.get(0));
        if (term.isEmpty()) {
          return Optional.empty();
        }
        shares.add(term.get(), Fraction.ONE);
      } else {
        gone.forEach(
            term -> shares.add(lone("removed", term, key, before, after), term.value().negated()));
        come.forEach(term -> shares.add(lone("added", term, key, after, before), term.value()));
        shares.reshaped |= gone.size() != come.size();
      }
    }
    return Optional.of(shares);
  }

  private List<Figure> unmatched(List<Figure> these, List<Figure> others) {
    var left = new HashMap<Integer, Integer>();
    others.forEach(other -> left.merge(shapes.of(other), 1, Integer::sum));
    var unmatched = new ArrayList<Figure>();
    for (var figure : these) {
      if (left.merge(shapes.of(figure), -1, Integer::sum) < 0) {
        unmatched.add(figure);
      }
    }
    return unmatched;
  }

  /** A term that only one side has. All the terms of an entry that came or went are one cause. */
  private static Cause lone(String kind, Figure term, String key, Side side, Side other) {
    var caption = side.caption(term);
    return side.entryMissingFrom(other, key)
        .map(
            entry ->
                new Cause(
                    kind,
                    entry.pointer(),
                    entry.name(),
                    side.label(entry.name(), entry.title()),
                    null,
                    null))
        .orElseGet(
            () ->
                new Cause(
                    kind,
                    side.pointer(term),
                    caption.name(),
                    side.label(caption.name(), caption.label()),
                    kind.equals("removed") ? term : null,
                    kind.equals("added") ? term : null));
  }

  private Optional<Shares> product(List<Factor> from, List<Factor> to) {
    if (from.size() != to.size()
        || IntStream.range(0, from.size())
            .anyMatch(i -> from.get(i).divides != to.get(i).divides)) {
      return Optional.empty();
    }
    var earlier = from.stream().map(Factor::value).toList();
    var later = to.stream().map(Factor::value).toList();
    // 1/y − 1/x = (y − x) × −1/xy
    var shares =
        weighted(
            from.stream().map(Factor::figure).toList(),
            to.stream().map(Factor::figure).toList(),
            i ->
                JointEffects.weight(i, earlier, later)
                    .times(
                        from.get(i).divides
                            ? earlier.get(i).times(later.get(i)).negated()
                            : Fraction.ONE));
    boolean mean =
        from.stream().anyMatch(factor -> factor.divides && Shapes.is(factor.figure, Operator.SUM));
    return shares.filter(found -> !(mean && found.reshaped));
  }

  private Optional<Shares> weighted(
      List<Figure> from, List<Figure> to, Function<Integer, Fraction> weight) {
    var shares = new Shares();
    for (int i = 0; i < from.size(); i++) {
      var part = explain(from.get(i), to.get(i));
      if (part.isEmpty()) {
        return Optional.empty();
      }
      if (!part.get().byCause.isEmpty()) {
        shares.add(part.get(), weight.apply(i));
      }
    }
    return Optional.of(shares);
  }

  /**
   * A chain of unnamed products and quotients is one product, so that its order favours nothing.
   */
  private static List<Factor> factors(Figure product, boolean inverted) {
    var factors = new ArrayList<Factor>();
    var operands = product.origin().operands();
    for (int i = 0; i < operands.size(); i++) {
      var operand = operands.get(i);
      boolean divides = inverted != (i == 1 && !Shapes.is(product, Operator.PRODUCT));
      boolean chained =
          operand.caption() == null && isProduct(operand) && Shapes.leaf(operand).isEmpty();
      factors.addAll(chained ? factors(operand, divides) : List.of(new Factor(operand, divides)));
    }
    return factors;
  }

  private static boolean isProduct(Figure figure) {
    return Shapes.is(figure, Operator.PRODUCT)
        || Shapes.is(figure, Operator.QUOTIENT)
        || (Shapes.is(figure, Operator.QUOTIENT_OR_ZERO)
            && !figure.origin().operands().get(1).value().isZero());
  }

  private static boolean isPassedOn(Figure figure) {
    return Shapes.is(figure, Operator.SAME) || Shapes.is(figure, Operator.INSTEAD);
  }

  private static Figure passedOn(Figure figure) {
    return isPassedOn(figure) ? figure.origin().operands().get(0) : figure;
  }

  private static boolean isInput(Figure figure) {
    return Shapes.leaf(figure).filter(leaf -> leaf.origin() instanceof Origin.Input).isPresent();
  }

  private static boolean isFactor(Figure figure) {
    return isPassedOn(figure)
        ? isFactor(passedOn(figure))
        : Shapes.leaf(figure).filter(leaf -> leaf.origin() instanceof Origin.Factor).isPresent();
  }
}
