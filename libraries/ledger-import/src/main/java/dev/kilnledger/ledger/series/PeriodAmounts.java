package dev.kilnledger.ledger.series;

import dev.kilnledger.ledger.mapping.Meaning.SeriesKind;
import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.tables.LabelledCell;
import dev.kilnledger.ledger.words.Period;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns running totals and meter indexes into the amounts of their periods. */
final class PeriodAmounts {
  private static final Comparator<LabelledCell> IN_TIME =
      Comparator.comparingInt((LabelledCell seen) -> seen.period().year())
          .thenComparingInt(seen -> seen.period().to())
          .thenComparingInt(seen -> seen.period().day());

  /** Cells of one kind, found from another cell: to its left, to its right, or just above it. */
  private static final class Neighbours {
    private final Map<List<Object>, NavigableMap<Integer, LabelledCell>> rows = new HashMap<>();
    private final Map<Ref, LabelledCell> cells = new HashMap<>();

    Neighbours(List<LedgerSeries> all, SeriesKind kind) {
      all.stream()
          .filter(series -> series.means(kind))
          .flatMap(series -> series.values().stream())
          .forEach(this::add);
    }

    private void add(LabelledCell seen) {
      cells.put(seen.ref(), seen);
      rows.computeIfAbsent(List.of(seen.ref().sheet(), seen.ref().row()), key -> new TreeMap<>())
          .put(seen.ref().column(), seen);
    }

    private NavigableMap<Integer, LabelledCell> row(Ref ref) {
      return rows.getOrDefault(List.<Object>of(ref.sheet(), ref.row()), new TreeMap<>());
    }

    Optional<LabelledCell> before(Ref ref) {
      return nearest(row(ref).lowerEntry(ref.column()), ref, -1);
    }

    Optional<LabelledCell> beside(Ref ref) {
      return nearest(row(ref).higherEntry(ref.column()), ref, 1).or(() -> before(ref));
    }

    private Optional<LabelledCell> nearest(
        Map.@Nullable Entry<Integer, LabelledCell> inRow, Ref ref, int down) {
      var inColumn = new Ref(ref.sheet(), ref.row() + down, ref.column());
      return Optional.ofNullable(inRow == null ? cells.get(inColumn) : inRow.getValue());
    }
  }

  private final Neighbours openings;
  private final Neighbours multipliers;
  private final Set<Ref> usedOpenings = new HashSet<>();
  private final Set<Ref> sinceJanuary = new HashSet<>();
  private final int year;
  private final Notes notes;

  PeriodAmounts(List<LedgerSeries> all, int year, Notes notes) {
    openings = new Neighbours(all, SeriesKind.OPENING_INDEXES);
    multipliers = new Neighbours(all, SeriesKind.MULTIPLIERS);
    this.year = year;
    this.notes = notes;
  }

  /** A run for each meter or workshop. Numbers of tickets, which never repeat, divide nothing. */
  private static Collection<List<LabelledCell>> runs(List<LabelledCell> values) {
    var sorted = values.stream().filter(seen -> seen.number().isPresent()).sorted(IN_TIME).toList();
    var parts =
        sorted.stream()
            .collect(
                Collectors.groupingBy(
                    seen -> seen.source().part(), LinkedHashMap::new, Collectors.toList()));
    return parts.size() * 2 <= sorted.size() ? parts.values() : List.of(sorted);
  }

  List<LabelledCell> ofRunningTotals(List<LabelledCell> totals) {
    var amounts = new ArrayList<LabelledCell>();
    for (var run : runs(totals)) {
      LabelledCell last = null;
      for (var total : run) {
        var period = total.period();
        var before = last == null || last.period().year() != period.year() ? null : last;
        int from = before == null ? 1 : before.period().to() + 1;
        if (before == null) {
          sinceJanuary.add(total.ref());
        }
        if (from < period.to()) {
          notes.flag(
              total.ref(),
              ImportFinding.COUNTED_IN_LAST_MONTH,
              total.clue().name(),
              from,
              period.to());
        }
        var month = total.in(Period.month(period.year(), period.to()).onDay(period.day()));
        var start = before == null ? BigDecimal.ZERO : before.number().orElseThrow();
        difference(month, start, BigDecimal.ONE).ifPresent(amounts::add);
        last = total;
      }
    }
    return amounts;
  }

  Set<Ref> sinceJanuary() {
    return sinceJanuary;
  }

  List<LabelledCell> ofIndexes(List<LabelledCell> indexes, Optional<BigDecimal> stated) {
    var amounts = new ArrayList<LabelledCell>();
    for (var run : runs(indexes)) {
      LabelledCell last = null;
      var multiplier = stated.orElse(BigDecimal.ONE);
      for (var index : run) {
        var start =
            openings
                .before(index.ref())
                .filter(opening -> usedOpenings.add(opening.ref()))
                .orElse(last);
        if (stated.isEmpty()) {
          multiplier =
              multipliers.beside(index.ref()).flatMap(LabelledCell::number).orElse(multiplier);
        }
        if (start != null && start.number().isPresent()) {
          difference(index, start.number().get(), multiplier).ifPresent(amounts::add);
        } else if (Set.of(0, year).contains(index.period().year())) {
          notes.flag(index.ref(), ImportFinding.FIRST_INDEX_ONLY, index.clue().name());
        }
        last = index;
      }
    }
    return amounts;
  }

  private Optional<LabelledCell> difference(
      LabelledCell end, BigDecimal start, BigDecimal multiplier) {
    var difference = end.number().orElseThrow().subtract(start);
    if (difference.signum() < 0) {
      notes.refuse(end.ref(), ImportError.FALLING_SERIES, end.cell().text(), start);
      return Optional.empty();
    }
    return Optional.of(end.holding(difference.multiply(multiplier)));
  }
}
