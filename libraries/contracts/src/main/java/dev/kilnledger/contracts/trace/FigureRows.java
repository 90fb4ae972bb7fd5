package dev.kilnledger.contracts.trace;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.figures.Fraction;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a {@link CompactTrace}, spelt out as they are read. Going through them holds none;
 * one that is asked for by its id is kept.
 *
 * <p>A row is the number of the figure's kind; its owner if it is named, or else the path before
 * the last step of its pointer if it has one; and how far back each of its operands stands.
 */
final class FigureRows extends AbstractList<TraceFigure> {
  private static final int APPROXIMATE_PLACES = 12;

  private final CompactTrace compact;
  private final TraceTexts texts;
  private volatile @Nullable Index index;

  FigureRows(CompactTrace compact, TraceTexts texts) {
    this.compact = compact;
    this.texts = texts;
  }

  CompactTrace compact() {
    return compact;
  }

  @Override
  public int size() {
    return index().starts.length;
  }

  @Override
  public TraceFigure get(int id) {
    var kept = index().kept;
    var figure = kept[id];
    if (figure == null) {
      figure = spell(id, true);
      kept[id] = figure;
    }
    return figure;
  }

  @Override
  public Iterator<TraceFigure> iterator() {
    return IntStream.range(0, size()).mapToObj(id -> spell(id, true)).iterator();
  }

  void eachExact(Consumer<TraceFigure> take) {
    for (int id = 0; id < size(); id++) {
      take.accept(spell(id, false));
    }
  }

  List<TraceFigure> namedIn(Predicate<String> owner) {
    var rows = compact.figures();
    var named = new ArrayList<TraceFigure>();
    for (int id = 0; id < size(); id++) {
      int at = index().starts[id];
      if (index().kinds.get(rows[at]).named()
          && owner.test(requireNonNullElse(texts.path(compact.owners()[2 * rows[at + 1]]), ""))) {
        named.add(spell(id, false));
      }
    }
    return named;
  }

  private TraceFigure spell(int id, boolean approximated) {
    var found = index();
    var rows = compact.figures();
    int at = found.starts[id];
    var kind = found.kinds.get(rows[at++]);
    int place = kind.step() == null ? 0 : rows[at++];
    int parent = kind.named() ? compact.owners()[2 * place] : place;
    var address = kind.step() == null ? null : texts.joined(parent, kind.step());
    var pointer = kind.named() ? texts.path(compact.owners()[2 * place + 1]) : address;
    var operands = new ArrayList<Integer>(kind.operands());
    while (operands.size() < kind.operands()) {
      operands.add(id - rows[at++]);
    }
    var value = found.values.get(id);
    return new TraceFigure(
        id,
        kind.named() ? address : null,
        kind.label(),
        kind.clause(),
        value,
        approximated && value.contains("/")
            ? Fraction.parse(value).shortened(APPROXIMATE_PLACES)
            : null,
        kind.unit(),
        kind.origin(),
        pointer,
        kind.operation(),
        kind.listsOperands() ? Collections.unmodifiableList(operands) : null,
        kind.places(),
        kind.factorSet(),
        kind.row(),
        kind.source());
  }

  private Index index() {
    var made = index;
    if (made == null) {
      made = new Index();
      index = made;
    }
    return made;
  }

  /** Where each figure's row begins, and its value. */
  private final class Index {
    final List<FigureKind> kinds =
        compact.kinds().stream().map(kind -> FigureKind.read(kind, texts)).toList();
    final List<String> values = new ArrayList<>();
    final int[] starts;
    final @Nullable TraceFigure[] kept;

    Index() {
      var rows = compact.figures();
      var stated = compact.values().iterator();
      var found = IntStream.builder();
      for (int at = 0; at < rows.length; ) {
        found.add(at);
        var kind = kinds.get(rows[at]);
        at += kind.step() == null ? 1 : 2;
        values.add(kind.repeats() ? values.get(values.size() - rows[at]) : stated.next());
        at += kind.operands();
      }
      starts = found.build().toArray();
      kept = new TraceFigure[starts.length];
    }
  }
}
