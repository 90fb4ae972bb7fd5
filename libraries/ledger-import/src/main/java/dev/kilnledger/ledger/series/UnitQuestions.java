package dev.kilnledger.ledger.series;

import dev.kilnledger.ledger.facts.MeaningProbe;
import dev.kilnledger.ledger.mapping.Meaning.SeriesKind;
import dev.kilnledger.ledger.notes.ChoiceNote;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.QuestionNote;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Asks for the unit of a series whose words state none, once for all that may have the same. */
record UnitQuestions(List<LedgerSeries> all, MeaningProbe probe, Notes notes) {

  /** A unit in a caption or within a heading is taken. One that is nowhere is guessed by size. */
  void ask() {
    var byUnits = new LinkedHashMap<List<String>, List<LedgerSeries>>();
    for (var series : all) {
      var meaning = series.meaning();
      boolean read =
          !Set.of(SeriesKind.IGNORED, SeriesKind.MULTIPLIERS, SeriesKind.OPENING_INDEXES)
              .contains(meaning.kind());
      if (series.isMapped() && Guesses.outgrowsItsUnit(series)) {
        byUnits
            .computeIfAbsent(Guesses.units(series, meaning), key -> new ArrayList<>())
            .add(series);
      }
      if (series.isMapped() || !read || !series.verdict(probe, meaning).needsUnit()) {
        continue;
      }
      var around = Guesses.unitAround(series);
      if (fits(series, around) && series.isDecided()) {
        series.decide(meaning.with(clue -> clue.inUnit(around)));
      } else if (meaning.kind() != SeriesKind.SUM || series.isDecided()) {
        var units =
            Stream.concat(Stream.of(around), Guesses.units(series, meaning).stream())
                .filter(unit -> fits(series, unit))
                .distinct();
        byUnits.computeIfAbsent(units.toList(), key -> new ArrayList<>()).add(series);
      }
    }
    byUnits.forEach(this::askUnit);
  }

  private boolean fits(LedgerSeries series, String unit) {
    return !unit.isEmpty()
        && !series.verdict(probe, series.meaning().with(clue -> clue.inUnit(unit))).needsUnit();
  }

  private void askUnit(List<String> units, List<LedgerSeries> alike) {
    var choices =
        Stream.concat(
            units.stream().map(ChoiceNote.UNIT::of), Stream.of(ChoiceNote.LEFT_OUT.choice()));
    var answer =
        notes.askAmong(
            QuestionNote.WHICH_UNIT,
            String.join(",", units),
            NameQuestions.cells(alike),
            choices.toList(),
            NameQuestions.names(alike));
    for (var series : answer.isNone() ? List.<LedgerSeries>of() : alike) {
      series.decide(
          answer.is(ChoiceNote.UNIT)
              ? series.meaning().with(clue -> clue.inUnit(answer.name()))
              : series.meaning().as(SeriesKind.IGNORED));
    }
  }
}
