package dev.kilnledger.calculation.sources.fuel;

import dev.kilnledger.calculation.sources.Plausibility;
import dev.kilnledger.calculation.sources.Rules;
import dev.kilnledger.calculation.sources.Terms;
import dev.kilnledger.calculation.sources.assay.Supplies;
import dev.kilnledger.calculation.worksheet.ActivityError;
import dev.kilnledger.calculation.worksheet.ActivityFinding;
import dev.kilnledger.calculation.worksheet.Entry;
import dev.kilnledger.calculation.worksheet.Heading;
import dev.kilnledger.calculation.worksheet.Obtained;
import dev.kilnledger.calculation.worksheet.Series;
import dev.kilnledger.calculation.worksheet.Term;
import dev.kilnledger.calculation.worksheet.Topic;
import dev.kilnledger.calculation.worksheet.Worksheet;
import dev.kilnledger.figures.Dimension;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Unit;
import dev.kilnledger.messages.factors.FactorKeys;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Works out the fuels of a line, a facility or an enterprise. */
public final class Combustion {
  /** In tC/GJ. Blast-furnace gas, the highest in any table, has 0.07. */
  private static final String HIGHEST_CARBON_CONTENT = "1";

  private final Worksheet sheet;
  private final Supplies supplies;
  private final Rules rules;

  public Combustion(Worksheet sheet, Supplies supplies, Rules rules) {
    this.sheet = sheet;
    this.supplies = supplies;
    this.rules = rules;
  }

  public List<BurntFuel> burn(Entry owner, List<Fuel> fuels) {
    return owner.each("fuel", fuels, this::heading, this::burn);
  }

  private Heading heading(Fuel fuel) {
    var name = FuelName.of(fuel.fuel(), sheet.factors(), rules);
    return new Heading(
        fuel.at(), name.code(), name.title(), BurntFuel.facts(name, !fuel.selfProduced()));
  }

  private BurntFuel burn(Fuel fuel, Entry entry) {
    var name = FuelName.of(fuel.fuel(), sheet.factors(), rules);
    if (!name.row().equals(name.code())) {
      sheet.flag(
          ActivityFinding.UNKNOWN_COAL,
          Topic.FUEL_DATA,
          fuel.at().field("fuel"),
          name.title().zh());
    }
    var units = new FuelUnits(fuel, name, !rules.conservative(), sheet);
    var delivered =
        fuel.used()
            .measure(
                entry, Terms.CONSUMPTION, fuel.months(), fuel.excluded(), units.amounts(), rules);
    var consumption =
        entry.name(Terms.CONSUMPTION, delivered.map(amount -> fossilPart(amount, fuel, name)));
    var chosen = calorificValue(fuel, entry, name, units, consumption);
    var ncv =
        new Series(
            entry.parameter(Terms.NCV, chosen.value().year(), chosen.obtained()),
            chosen.value().months());
    var carbonContent =
        parameter(
            Terms.CARBON_CONTENT,
            statedCarbonContent(fuel, name),
            FactorKeys.carbonContent(name.row()),
            Dimension.CARBON_PER_HEAT.unit(),
            fuel,
            name,
            entry);
    var statedOxidation =
        Optional.ofNullable(fuel.oxidationPercent())
            .map(rate -> Plausibility.rate(rate, Topic.FUEL_DATA, sheet));
    var oxidation =
        parameter(
            Terms.OXIDATION,
            statedOxidation,
            FactorKeys.oxidation(name.row()),
            Unit.PERCENT,
            fuel,
            name,
            entry);
    var emissions =
        fuel.selfProduced()
            ? notCounted(fuel, name, consumption)
            : consumption.with(
                ncv,
                (amount, heat) -> BurntFuel.combustion(amount, heat, carbonContent, oxidation));
    return new BurntFuel(
        entry,
        name,
        !fuel.selfProduced(),
        consumption,
        ncv,
        chosen.obtained(),
        carbonContent,
        oxidation,
        entry.name(Terms.FUEL_EMISSIONS, emissions));
  }

  /** Biomass is left out, and of a slurry only the coal counts. */
  private Figure fossilPart(Figure amount, Fuel fuel, FuelName name) {
    var fossil = amount;
    if (fuel.biomassPercent() != null) {
      fossil = fossil.times(sheet.leaves().percent(fuel.biomassPercent()).remainder().share());
    }
    if (fuel.coalPercent() != null) {
      if (name.kind() != null && !name.isSolid()) {
        sheet.refuse(
            ActivityError.NOT_FOR_THIS_FUEL.at(
                fuel.coalPercent().pointer(), "coalPercent", name.title()));
      }
      fossil = fossil.times(Plausibility.rate(fuel.coalPercent(), Topic.FUEL_DATA, sheet).share());
    }
    return fossil;
  }

  private CalorificValue.Chosen calorificValue(
      Fuel fuel, Entry entry, FuelName name, FuelUnits units, Series consumption) {
    var key = FactorKeys.ncv(name.row());

    var value =
        new CalorificValue(
            fuel,
            entry,
            units,
            usual(FactorKeys::ncv, name, units.ncvUnit()),
            () -> byDefault(key, units.ncvUnit(), fuel, name),
            supplies);
    if (!rules.conservative()) {
      return value.measuredOrDefault(consumption);
    }
    return name.isSolid() ? value.conservative(consumption) : value.defaultOnly();
  }

  /** What a measured value is compared with: the fuel's own default, else those of all fuels. */
  private List<Figure> usual(UnaryOperator<String> key, FuelName name, Unit unit) {
    return trusted(key.apply(name.row()), unit)
        .map(List::of)
        .orElseGet(
            () ->
                FuelName.listed(sheet.factors()).stream()
                    .flatMap(other -> trusted(key.apply(other.row()), unit).stream())
                    .toList());
  }

  private Optional<Figure> trusted(String key, Unit unit) {
    return sheet
        .factors()
        .find(key)
        .filter(found -> found.row().caution() == null)
        .flatMap(found -> sheet.leaves().factor(key))
        .filter(row -> row.unit().equals(unit));
  }

  private Optional<Figure> statedCarbonContent(Fuel fuel, FuelName name) {
    return Optional.ofNullable(fuel.carbonContent())
        .map(
            stated -> {
              var value = Plausibility.atMost(stated, HIGHEST_CARBON_CONTENT, "tC/GJ", sheet);
              var usual = usual(FactorKeys::carbonContent, name, value.unit());
              Plausibility.compare(value, usual, Topic.FUEL_DATA, stated.pointer(), sheet);
              return value;
            });
  }

  private Figure parameter(
      Term term,
      Optional<Figure> stated,
      String key,
      Unit unit,
      Fuel fuel,
      FuelName name,
      Entry entry) {
    if (stated.isPresent() && !rules.conservative()) {
      return entry.parameter(term, stated.get(), Obtained.MEASURED);
    }
    var value = byDefault(key, unit, fuel, name);
    if (stated.isPresent() && !fuel.selfProduced()) {
      sheet.flag(
          ActivityFinding.MEASURED_VALUE_NOT_ALLOWED,
          Topic.FUEL_DATA,
          fuel.at().field(term.key()),
          term.label(),
          value);
    }
    return entry.parameter(term, value.insteadOf(stated.stream().toList()), Obtained.DEFAULT);
  }

  private Figure byDefault(String key, Unit unit, Fuel fuel, FuelName name) {
    var value = sheet.leaves().factor(key).filter(row -> row.unit().equals(unit));
    if (value.isPresent()) {
      var caution = sheet.factors().find(key).map(found -> found.row().caution());
      caution
          .filter(words -> !fuel.selfProduced())
          .ifPresent(
              words ->
                  sheet.flag(
                      ActivityFinding.SUSPECT_DEFAULT,
                      Topic.FUEL_DATA,
                      fuel.at().pointer(),
                      value.get(),
                      words));
      return value.get();
    }
    if (fuel.selfProduced()) {
      return Figure.zero(unit);
    }
    var error =
        rules.conservative() ? ActivityError.UNKNOWN_FUEL : ActivityError.FUEL_WITHOUT_DEFAULTS;
    return sheet.refuse(
        error.at(fuel.at().field("fuel"), fuel.fuel(), name.nearest(sheet.factors())), unit);
  }

  /** A gasifier's coal is counted, so its gas is only listed. */
  private Series notCounted(Fuel fuel, FuelName name, Series consumption) {
    boolean madeFromCoal =
        name.kind() == null
            ? !consumption.year().unit().equals(Unit.TONNES)
            : name.is(FuelKind.State.GAS) && name.kind() != FuelKind.NATURAL_GAS;
    if (!madeFromCoal && name.kind() != FuelKind.COAL_TAR) {
      sheet.refuse(
          ActivityError.NOT_FOR_THIS_FUEL.at(
              fuel.at().field("selfProduced"), "selfProduced", name.title()));
    }
    sheet.listOnly(fuel.at().pointer(), "self-produced", name.title().zh(), consumption.year());
    return Series.zero(Unit.TONNES_CO2);
  }
}
