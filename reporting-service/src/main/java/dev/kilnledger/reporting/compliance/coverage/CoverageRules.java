package dev.kilnledger.reporting.compliance.coverage;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.allowances.AllocationSector;
import dev.kilnledger.contracts.allowances.AllocationTerms;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Text;
import dev.kilnledger.figures.Unit;
import dev.kilnledger.reporting.compliance.estimate.AllowanceSheet;
import dev.kilnledger.reporting.compliance.estimate.AllowanceTerm;
import dev.kilnledger.reporting.compliance.estimate.CoveredPart;
import dev.kilnledger.reporting.compliance.estimate.OutputUnits;
import dev.kilnledger.reporting.compliance.estimate.TypedFigures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Takes each figure that a plan needs from what the plant states, or else from its result. */
final class CoverageRules {
  private final AllocationTerms terms;
  private final CoverageChoices choices;
  private final List<YearResult> baseYears;
  private final AllowanceSheet sheet;
  private boolean complete = true;

  CoverageRules(
      AllocationTerms terms,
      CoverageChoices choices,
      List<YearResult> baseYears,
      AllowanceSheet sheet) {
    this.terms = terms;
    this.choices = choices;
    this.baseYears = baseYears;
    this.sheet = sheet;
  }

  Coverage cover(int year, @Nullable YearResult result) {
    var placed =
        result == null
            ? new LineSectors(Map.of(), List.of(), false)
            : LineSectors.of(result, terms, choices, choices.sector());
    var sectors =
        terms.sectors().stream()
            .filter(
                sector ->
                    !placed.in(sector).isEmpty() || choices.stated(sector.id(), year).isPresent())
            .toList();
    var lines = result == null ? List.<Coverage.CoveredLine>of() : lines(result, placed);
    noteChoices(lines, placed, sectors, year);
    boolean needsGas = sectors.stream().anyMatch(sector -> !sector.gasBands().isEmpty());
    var toYearsEnd =
        result == null ? UnaryOperator.<Figure>identity() : Projection.emissions(result, sheet);
    var parts = new ArrayList<CoveredPart>();
    for (var sector : sectors) {
      var found = Optional.ofNullable(result).flatMap(known -> figures(known, sector, placed));
      var sectorYear = new SectorYear(sector, year, found, Coverage.on(sheet, sector));
      var output = sectorYear.output();
      var emissions = sectorYear.emissions(toYearsEnd);
      var gas = needsGas ? sectorYear.gas(toYearsEnd) : null;
      var history = history(sector, result, sectors.size() == 1 ? sector.id() : choices.sector());
      if (emissions != null) {
        if (gas != null && gas.value().isAbove(emissions.value())) {
          lacks(CoverageFinding.GAS_ABOVE_COVERED, sector.title(), gas, emissions);
        }
        parts.add(
            new CoveredPart(sector.id(), sector.title(), sector, output, emissions, gas, history));
      }
    }
    boolean allEmissions = placed.unplaced().isEmpty() && parts.size() == sectors.size();
    return new Coverage(
        sectors,
        complete ? parts : List.of(),
        allEmissions ? parts.stream().map(CoveredPart::emissions).toList() : List.of(),
        lines);
  }

  private void noteChoices(
      List<Coverage.CoveredLine> lines,
      LineSectors placed,
      List<AllocationSector> sectors,
      int year) {
    if (!placed.unplaced().isEmpty()) {
      lacks(
          CoverageFinding.LINE_WITHOUT_SECTOR,
          placed.unplaced().stream().map(line -> line.entry().title()).toList());
    } else if (sectors.isEmpty()) {
      lacks(CoverageFinding.NOTHING_TO_ESTIMATE, year);
    } else if (placed.assumed()) {
      sheet.note(
          CoverageFinding.SECTOR_ASSUMED,
          null,
          sectors.stream().map(AllocationSector::title).toList());
    }
    var known = new HashSet<String>();
    lines.forEach(line -> known.add(line.line()));
    for (var base : baseYears) {
      base.lines().forEach(line -> known.add(requireNonNull(line.line()).id()));
    }
    choices.lines().stream()
        .filter(line -> !known.contains(line.line()))
        .forEach(line -> sheet.note(CoverageFinding.LINE_IN_NO_REPORT, null, line.line()));
    for (var stated : choices.stated()) {
      var used = sectors.stream().filter(sector -> sector.id().equals(stated.sector()));
      if (used.noneMatch(one -> stated.year() == year || one.baseYears().contains(stated.year()))) {
        var title =
            terms
                .sector(stated.sector())
                .map(AllocationSector::title)
                .orElse(Text.of(stated.sector()));
        sheet.note(CoverageFinding.STATED_FIGURES_NOT_USED, null, stated.year(), title);
      }
    }
  }

  private List<CoveredPart.BaseYear> history(
      AllocationSector sector, @Nullable YearResult now, @Nullable String usual) {
    var years = new ArrayList<CoveredPart.BaseYear>();
    for (int year : sector.baseYears()) {
      var base = baseYears.stream().filter(each -> each.year() == year).findFirst();
      base.filter(each -> now != null && !each.method().equals(now.method()))
          .ifPresent(other -> sheet.note(CoverageFinding.BASE_YEAR_BY_ANOTHER_METHOD, null, year));
      var found =
          base.flatMap(each -> figures(each, sector, LineSectors.of(each, terms, choices, usual)));
      if (found.isEmpty() && choices.stated(sector.id(), year).isEmpty()) {
        lacks(CoverageFinding.BASE_YEAR_LACKING, sector.title(), year);
        continue;
      }
      var sectorYear = new SectorYear(sector, year, found, Coverage.on(sheet, sector).year(year));
      var output = sectorYear.output();
      var emissions = sectorYear.emissions(UnaryOperator.identity());
      if (emissions != null) {
        years.add(new CoveredPart.BaseYear(year, output, emissions));
      }
    }
    if (!years.isEmpty()
        && years.stream()
            .allMatch(year -> year.output() != null && year.output().value().isZero())) {
      lacks(CoverageFinding.NO_OUTPUT_IN_BASE_YEARS, sector.title());
    }
    return years;
  }

  private static Optional<SectorFigures> figures(
      YearResult result, AllocationSector sector, LineSectors placed) {
    return Optional.of(placed.in(sector))
        .filter(lines -> !lines.isEmpty())
        .map(lines -> new SectorFigures(result, sector, lines));
  }

  private static List<Coverage.CoveredLine> lines(YearResult result, LineSectors placed) {
    var sectors = new HashMap<String, String>();
    placed
        .bySector()
        .forEach(
            (sector, lines) ->
                lines.forEach(line -> sectors.put(line.entry().name(), sector.id())));
    return result.lines().stream()
        .map(
            line ->
                new Coverage.CoveredLine(
                    requireNonNull(line.line()).id(),
                    line.entry().title(),
                    sectors.get(line.entry().name())))
        .toList();
  }

  private void lacks(CoverageFinding what, Object... arguments) {
    complete = false;
    sheet.note(what, null, arguments);
  }

  /** One sector in one year. A figure that is neither stated nor found is null. */
  private final class SectorYear {
    private final AllocationSector sector;
    private final int year;
    private final Optional<SectorFigures> found;
    private final Optional<CoverageChoices.StatedFigures> stated;
    private final AllowanceSheet at;

    SectorYear(
        AllocationSector sector, int year, Optional<SectorFigures> found, AllowanceSheet at) {
      this.sector = sector;
      this.year = year;
      this.found = found;
      this.stated = choices.stated(sector.id(), year);
      this.at = at;
    }

    @Nullable Figure output() {
      var unit = sector.outputUnit();
      if (unit == null) {
        return null;
      }
      var typed =
          stated
              .map(CoverageChoices.StatedFigures::output)
              .flatMap(output -> OutputUnits.convert(TypedFigures.of(output), unit));
      var output =
          choose(AllowanceTerm.OUTPUT, typed, found.flatMap(figures -> figures.output(unit)));
      if (output == null) {
        lacks(CoverageFinding.OUTPUT_LACKING, sector.title(), year, Unit.of(unit));
      }
      return output;
    }

    @Nullable Figure emissions(UnaryOperator<Figure> toYearsEnd) {
      var typed = stated.map(CoverageChoices.StatedFigures::emissions).map(TypedFigures::tonnes);
      var used = found.filter(figures -> typed.isEmpty());
      used.filter(figures -> year == terms.year()).ifPresent(figures -> figures.noteSources(sheet));
      used.ifPresent(figures -> figures.noteBoundary(sheet));
      return required(
          AllowanceTerm.EMISSIONS, typed, found.map(SectorFigures::emissions).map(toYearsEnd));
    }

    @Nullable Figure gas(UnaryOperator<Figure> toYearsEnd) {
      var typed = stated.map(CoverageChoices.StatedFigures::gasEmissions).map(TypedFigures::tonnes);
      found
          .filter(figures -> typed.isEmpty())
          .ifPresent(figures -> figures.noteGas(terms.gasFuels(), sheet));
      return required(
          AllowanceTerm.GAS_EMISSIONS,
          typed,
          found.map(figures -> figures.gas(terms.gasFuels())).map(toYearsEnd));
    }

    private @Nullable Figure required(
        AllowanceTerm term, Optional<Figure> typed, Optional<Figure> reported) {
      var figure = choose(term, typed, reported);
      if (figure == null) {
        lacks(CoverageFinding.FIGURE_LACKING, sector.title(), year, term.label());
      }
      return figure;
    }

    private @Nullable Figure choose(
        AllowanceTerm term, Optional<Figure> typed, Optional<Figure> reported) {
      return typed
          .map(figure -> figure.insteadOf(reported.stream().toList()))
          .or(() -> reported)
          .map(figure -> at.name(term, sector.clause(), figure))
          .orElse(null);
    }
  }
}
