package dev.kilnledger.reporting.compliance.estimate;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.binding.Quantity;
import dev.kilnledger.binding.Reading;
import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.allowances.AllocationSector;
import dev.kilnledger.contracts.allowances.AllocationTerms;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Unit;
import dev.kilnledger.reporting.compliance.estimate.CoveredPart.BaseYear;
import dev.kilnledger.reporting.compliance.estimate.EstimateRequest.PostedBaseYear;
import dev.kilnledger.reporting.compliance.estimate.EstimateRequest.PostedPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Checks posted figures against the plan, and turns them into parts. */
final class PostedParts {
  private final AllocationTerms terms;
  private final AllowanceSheet sheet;
  private final List<Fault> faults = new ArrayList<>();

  private PostedParts(AllocationTerms terms, AllowanceSheet sheet) {
    this.terms = terms;
    this.sheet = sheet;
  }

  /** Throws a Refusal with every fault. */
  static List<CoveredPart> read(
      Reading<EstimateRequest> reading, AllocationTerms terms, AllowanceSheet sheet) {
    var check = new PostedParts(terms, sheet);
    var parts = check.parts(reading.value());
    reading.refuseWith(check.faults);
    return parts;
  }

  private List<CoveredPart> parts(EstimateRequest request) {
    boolean several = !request.parts().isEmpty();
    if (several && !request.whole().isBlank()) {
      faults.add(AllowanceError.PARTS_BESIDE_THE_WHOLE.at("/parts"));
    }
    var posted = several ? request.parts() : List.of(request.whole());
    boolean needsGas =
        posted.stream()
            .flatMap(part -> sector(part).stream())
            .anyMatch(sector -> !sector.gasBands().isEmpty());
    var parts = new ArrayList<CoveredPart>();
    for (int i = 0; i < posted.size(); i++) {
      var part = posted.get(i);
      var pointer = several ? "/parts/" + i : "";
      var sector = sector(part).orElse(null);
      if (sector == null) {
        faults.add(
            AllowanceError.ALLOCATION_SECTOR_UNKNOWN.at(
                pointer + "/sector", requireNonNullElse(part.sector(), ""), terms.sectorIds()));
      } else {
        parts.add(
            part(part, several ? String.valueOf(i + 1) : sector.id(), sector, needsGas, pointer));
      }
    }
    return parts;
  }

  private Optional<AllocationSector> sector(PostedPart part) {
    return Optional.ofNullable(part.sector()).flatMap(terms::sector);
  }

  private CoveredPart part(
      PostedPart part, String key, AllocationSector sector, boolean needsGas, String pointer) {
    var at = sheet.in("part", key, sector.title());
    var emissions =
        at.name(
            AllowanceTerm.EMISSIONS,
            sector.clause(),
            tonnes(part.emissions(), pointer + "/emissions"));
    var gas =
        needsGas || part.gasEmissions() != null
            ? at.name(
                AllowanceTerm.GAS_EMISSIONS,
                sector.clause(),
                tonnes(part.gasEmissions(), pointer + "/gasEmissions"))
            : null;
    if (gas != null && part.emissions() != null && gas.value().isAbove(emissions.value())) {
      faults.add(AllowanceError.GAS_ABOVE_EMISSIONS.at(pointer + "/gasEmissions", gas, emissions));
    }
    var output = output(part.output(), sector, at, pointer + "/output");
    return new CoveredPart(
        key,
        sector.title(),
        sector,
        output,
        emissions,
        gas,
        history(part.history(), sector, at, pointer + "/history"));
  }

  private List<BaseYear> history(
      List<PostedBaseYear> posted, AllocationSector sector, AllowanceSheet at, String pointer) {
    if (!sector.shape().needsHistory()) {
      if (!posted.isEmpty()) {
        sheet.note(AllowanceFinding.BASE_YEARS_NOT_USED, sector.clause(), sector.title());
      }
      return List.of();
    }
    if (!posted.stream().map(PostedBaseYear::year).sorted().toList().equals(sector.baseYears())) {
      faults.add(AllowanceError.BASE_YEARS_DIFFER.at(pointer, sector.baseYears()));
      return List.of();
    }
    var years = new TreeMap<Integer, BaseYear>();
    for (var year : posted) {
      var in = at.year(year.year());
      var output = output(year.output(), sector, in, pointer + "/" + years.size() + "/output");
      years.put(
          year.year(),
          new BaseYear(
              year.year(),
              output,
              in.name(AllowanceTerm.EMISSIONS, TypedFigures.tonnes(year.emissions()))));
    }
    if (years.values().stream()
        .allMatch(year -> year.output() != null && year.output().value().isZero())) {
      faults.add(AllowanceError.BASE_YEARS_WITHOUT_OUTPUT.at(pointer));
    }
    return List.copyOf(years.values());
  }

  private @Nullable Figure output(
      @Nullable Quantity typed, AllocationSector sector, AllowanceSheet at, String pointer) {
    var unit = sector.outputUnit();
    if (unit == null) {
      return null;
    }
    var output =
        Optional.ofNullable(typed)
            .flatMap(given -> OutputUnits.convert(TypedFigures.of(given), unit));
    if (output.isEmpty()) {
      faults.add(
          typed == null
              ? AllowanceError.ESTIMATE_NEEDS_VALUE.at(pointer)
              : AllowanceError.OUTPUT_NOT_IN_SECTORS_UNIT.at(
                  pointer + "/unit", typed.measure().unit(), Unit.of(unit)));
    }
    return output.map(figure -> at.name(AllowanceTerm.OUTPUT, figure)).orElse(null);
  }

  private Figure tonnes(@Nullable Quantity typed, String pointer) {
    if (typed == null) {
      faults.add(AllowanceError.ESTIMATE_NEEDS_VALUE.at(pointer));
      return AllowanceRules.NOTHING;
    }
    return TypedFigures.tonnes(typed);
  }
}
