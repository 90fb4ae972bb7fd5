package dev.kilnledger.reporting.compliance.coverage;

import dev.kilnledger.contracts.allowances.AllocationSector;
import dev.kilnledger.contracts.allowances.AllocationSector.CoveredBoundary;
import dev.kilnledger.contracts.allowances.AllocationSector.CoveredSource;
import dev.kilnledger.figures.Dimension;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Text;
import dev.kilnledger.figures.Unit;
import dev.kilnledger.reporting.compliance.estimate.AllowanceRules;
import dev.kilnledger.reporting.compliance.estimate.AllowanceSheet;
import dev.kilnledger.reporting.compliance.estimate.OutputUnits;
import dev.kilnledger.reporting.result.EmissionSource;
import dev.kilnledger.reporting.result.PlantPart;
import dev.kilnledger.reporting.result.PowerUse;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What one year's result holds for one sector: its output, its covered emissions and their gas. */
final class SectorFigures {
  private static final Map<CoveredSource, Text> SOURCES =
      Map.of(
          CoveredSource.FUEL, new Text("燃料燃烧", "fuel"),
          CoveredSource.PROCESS, new Text("生产过程", "process emissions"),
          CoveredSource.PURCHASED_POWER, new Text("净购入电力", "purchased power"),
          CoveredSource.CAPTIVE_POWER, new Text("自备电厂电量", "captive power"),
          CoveredSource.HEAT, new Text("热力", "heat"));

  private final YearResult year;
  private final AllocationSector sector;
  private final List<PlantPart> lines;
  private final List<PlantPart> emitters;
  private final Map<String, Figure> leaves = new HashMap<>();

  /**
   * With the sector's lines. If they are all there are, the whole plant may count in their place.
   */
  SectorFigures(YearResult year, AllocationSector sector, List<PlantPart> lines) {
    this.year = year;
    this.sector = sector;
    this.lines = lines;
    boolean whole =
        sector.boundary() == CoveredBoundary.WHOLE_PLANT && lines.size() == year.lines().size();
    this.emitters = whole ? year.result().counted().toList() : lines;
  }

  Figure emissions() {
    var terms = new ArrayList<Figure>();
    for (var part : emitters) {
      part.sources().stream()
          .filter(this::isCovered)
          .forEach(source -> terms.add(leaf(part, source)));
      boolean withPower = covers(CoveredSource.PURCHASED_POWER);
      if (withPower != covers(CoveredSource.CAPTIVE_POWER)) {
        captive(part)
            .ifPresent(
                captive -> terms.add(withPower ? AllowanceRules.NOTHING.minus(captive) : captive));
      }
    }
    return Figure.sum(Unit.TONNES_CO2, terms);
  }

  Figure gas(List<String> fuels) {
    var terms = new ArrayList<Figure>();
    for (var part : emitters) {
      part.sources().stream()
          .filter(source -> isCovered(source) && isAmong(source, fuels))
          .forEach(source -> terms.add(leaf(part, source)));
    }
    return Figure.sum(Unit.TONNES_CO2, terms);
  }

  /** Empty where no line states one, or one is of another kind than the sector's unit. */
  Optional<Figure> output(String unit) {
    var terms = new ArrayList<Optional<Figure>>();
    for (var line : lines) {
      YearResult.outputs(line)
          .forEach(
              made -> terms.add(OutputUnits.convert(Projection.output(year, line, made), unit)));
    }
    return terms.isEmpty() || terms.contains(Optional.<Figure>empty())
        ? Optional.empty()
        : Optional.of(
            Figure.sum(Unit.of(unit), terms.stream().map(Optional::orElseThrow).toList()));
  }

  /** Says what was taken for the covered emissions, and what was left out. */
  void noteSources(AllowanceSheet sheet) {
    var found = EnumSet.noneOf(CoveredSource.class);
    for (var part : emitters) {
      captive(part).ifPresent(captive -> found.add(CoveredSource.CAPTIVE_POWER));
      part.sources().forEach(source -> found.add(kind(source)));
    }
    var taken = found.stream().filter(this::covers).map(SOURCES::get).toList();
    var left = found.stream().filter(kind -> !covers(kind)).map(SOURCES::get).toList();
    var none = List.of(new Text("无", "nothing"));
    sheet.note(
        CoverageFinding.COVERED_FROM_THE_REPORT,
        sector.clause(),
        sector.title(),
        taken.isEmpty() ? none : taken,
        left.isEmpty() ? none : left);
  }

  /** Says where the report does not draw the plan's boundary. */
  void noteBoundary(AllowanceSheet sheet) {
    boolean mixed =
        emitters.stream()
            .flatMap(part -> part.sources().stream())
            .map(EmissionSource::kind)
            .anyMatch(
                kind ->
                    kind == EmissionSource.Kind.FLUE_GAS
                        || kind == EmissionSource.Kind.CARBON_BALANCE);
    if (sector.boundary() == CoveredBoundary.FURNACES) {
      sheet.note(CoverageFinding.FURNACES_NOT_APART, sector.clause(), sector.title());
    }
    if (mixed && covers(CoveredSource.FUEL) != covers(CoveredSource.PROCESS)) {
      sheet.note(CoverageFinding.PROCESS_NOT_APART, sector.clause(), sector.title(), year.year());
    }
  }

  /** Says which gas was not counted, and which may not be the main production's. */
  void noteGas(List<String> fuels, AllowanceSheet sheet) {
    for (var part : emitters) {
      for (var source : part.sources()) {
        var amount = source.amount();
        if (isAmong(source, fuels)) {
          if (part.line() != null && YearResult.outputs(part).isEmpty()) {
            sheet.note(
                CoverageFinding.GAS_WITHOUT_A_PRODUCT, sector.clause(), part.entry().title());
          }
        } else if (source.fuel() != null
            && amount != null
            && Unit.of(amount.unit()).equals(Dimension.NORMAL_VOLUME.unit())) {
          sheet.note(CoverageFinding.FUEL_NOT_COUNTED_AS_GAS, sector.clause(), source.title());
        }
      }
    }
  }

  /** A report counts it within its power, at the grid's factor. */
  private Optional<Figure> captive(PlantPart part) {
    var factor = year.result().gridFactor();
    var power = part.power(PowerUse.Kind.CAPTIVE).filter(used -> !used.year().isZero());
    if (factor == null || part.line() == null || power.isEmpty()) {
      return Optional.empty();
    }
    var unit = Dimension.CO2_PER_ELECTRICITY.unit();
    var grid = year.leaf("gridFactor", factor, unit, new Text("电力排放因子", "Grid factor"));
    return Optional.of(
        year.leaf(part, power.get(), new Text("自备电厂电量", "Captive power")).times(grid));
  }

  private Figure leaf(PlantPart part, EmissionSource source) {
    return leaves.computeIfAbsent(
        source.name(),
        name ->
            year.leaf(
                name, source.emissions(), Unit.TONNES_CO2, part.entry().title(), source.title()));
  }

  private static boolean isAmong(EmissionSource source, List<String> fuels) {
    return source.fuel() != null && fuels.contains(source.fuel());
  }

  private boolean isCovered(EmissionSource source) {
    return covers(kind(source));
  }

  private boolean covers(CoveredSource kind) {
    return sector.covers().contains(kind);
  }

  /** What is measured in a stack or by a balance is mostly fuel. */
  private static CoveredSource kind(EmissionSource source) {
    return switch (source.kind()) {
      case FUEL, FLUE_GAS, CARBON_BALANCE -> CoveredSource.FUEL;
      case POWER, EXPORTED_POWER -> CoveredSource.PURCHASED_POWER;
      case HEAT, EXPORTED_HEAT -> CoveredSource.HEAT;
      default -> CoveredSource.PROCESS;
    };
  }
}
