package dev.kilnledger.reporting.compliance.account;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.allowances.AllocationPlan;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Text;
import dev.kilnledger.figures.Unit;
import dev.kilnledger.reporting.compliance.account.ComplianceRecords.EntryKind;
import dev.kilnledger.reporting.compliance.account.ComplianceRecords.SavingMeasure;
import dev.kilnledger.reporting.compliance.estimate.AllowanceRules;
import dev.kilnledger.reporting.compliance.estimate.AllowanceSheet;
import dev.kilnledger.reporting.compliance.estimate.AllowanceTerm;
import dev.kilnledger.reporting.compliance.estimate.CoveredPart;
import dev.kilnledger.reporting.compliance.estimate.TypedFigures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** From an allowance and a plant's entries to its shortfall, and what tonnes are worth in yuan. */
final class AccountRules {
  private static final Unit YUAN_A_TONNE = Unit.of("CNY/tCO2");
  private static final int FEN = 2;

  private final ComplianceRecords records;
  private final AllowanceSheet sheet;
  private final @Nullable Figure price;

  AccountRules(ComplianceRecords records, AllowanceSheet sheet) {
    this.records = records;
    this.sheet = sheet;
    var typed = records.price();
    this.price =
        typed == null
            ? null
            : sheet.name(AllowanceTerm.PRICE, TypedFigures.of(typed, YUAN_A_TONNE));
  }

  /** Empty while nothing was granted and there is no estimate. */
  Optional<AllowanceAccount> account(AllocationPlan plan, Figure emissions) {
    var estimate = Optional.ofNullable(sheet.find(AllowanceTerm.ALLOWANCE));
    var allowance =
        entered(EntryKind.GRANTED).isEmpty()
            ? estimate.orElse(null)
            : sheet.name(AllowanceTerm.GRANTED, sum(EntryKind.GRANTED));
    if (allowance == null) {
      return Optional.empty();
    }
    var available =
        sheet.name(
            AllowanceTerm.AVAILABLE,
            allowance
                .plus(sheet.name(AllowanceTerm.CARRIED_OVER, sum(EntryKind.CARRIED_OVER)))
                .plus(sheet.name(AllowanceTerm.BOUGHT, sum(EntryKind.BOUGHT)))
                .minus(sheet.name(AllowanceTerm.SOLD, sum(EntryKind.SOLD)))
                .plus(sheet.name(AllowanceTerm.USABLE_OFFSETS, usableOffsets(plan, emissions))));
    var balance = sheet.name(AllowanceTerm.BALANCE, available.minus(emissions));
    inYuan(
        sheet,
        AllowanceTerm.COST,
        sheet.name(AllowanceTerm.SHORTFALL, ifPositive(emissions.minus(available))));
    inYuan(sheet, AllowanceTerm.WORTH, sheet.name(AllowanceTerm.SURPLUS, ifPositive(balance)));
    sheet.name(
        AllowanceTerm.STILL_DUE,
        ifPositive(
            emissions.minus(sheet.name(AllowanceTerm.SURRENDERED, sum(EntryKind.SURRENDERED)))));
    var due = plan.terms().due();
    return Optional.of(AllowanceAccount.of(sheet, due == null ? records.due() : due));
  }

  /** Within the plan's limit, or else the one that the plant states. Without a limit none count. */
  private Figure usableOffsets(AllocationPlan plan, Figure emissions) {
    var held = sheet.name(AllowanceTerm.OFFSETS, sum(EntryKind.OFFSET));
    var limit = offsetLimit(plan, emissions);
    var most = limit.orElse(AllowanceRules.NOTHING);
    if (!held.value().isAbove(most.value())) {
      return held;
    }
    limit.ifPresentOrElse(
        known -> sheet.note(ComplianceFinding.OFFSETS_OVER_THE_LIMIT, null, held, known),
        () -> sheet.note(ComplianceFinding.OFFSETS_WITHOUT_A_LIMIT, null));
    return most.insteadOf(List.of(held));
  }

  private Optional<Figure> offsetLimit(AllocationPlan plan, Figure emissions) {
    var term = AllowanceTerm.OFFSET_LIMIT;
    var cited = plan.terms().offsetLimit();
    if (cited != null) {
      return Optional.of(new AllowanceRules(plan, sheet).shareOf(emissions, term, cited));
    }
    return Optional.ofNullable(records.offsetLimitPercent())
        .map(typed -> TypedFigures.of(typed, Unit.PERCENT))
        .map(percent -> sheet.name(term, emissions.times(percent.share())));
  }

  /**
   * Each measure on its own. It is worth what it adds to the position, which a cap or a band of the
   * gas share can make less or more than its tonnes. Without an estimate the tonnes stand for that.
   */
  List<ComplianceYear.ValuedMeasure> measures(
      @Nullable AllocationPlan plan, List<CoveredPart> parts) {
    var valued = new ArrayList<ComplianceYear.ValuedMeasure>();
    for (var measure : records.measures()) {
      var at = sheet.in("measure", String.valueOf(valued.size() + 1), Text.of(measure.name()));
      var gain =
          plan == null || parts.isEmpty()
              ? Optional.of(TypedFigures.tonnes(measure.reduction()))
              : gain(measure, plan, parts, at);
      gain.ifPresent(
          tonnes -> inYuan(at, AllowanceTerm.WORTH, at.name(AllowanceTerm.GAIN, tonnes)));
      valued.add(
          new ComplianceYear.ValuedMeasure(
              at.entry(),
              measure.name(),
              measure.reduction().value(),
              at.value(AllowanceTerm.GAIN),
              at.value(AllowanceTerm.WORTH)));
    }
    return valued;
  }

  private Optional<Figure> gain(
      SavingMeasure measure, AllocationPlan plan, List<CoveredPart> parts, AllowanceSheet at) {
    var changed =
        parts.stream()
            .filter(part -> measure.sector() == null || part.key().equals(measure.sector()))
            .max(Comparator.comparing(part -> part.emissions().value()))
            .flatMap(part -> after(measure, part));
    if (changed.isEmpty()) {
      sheet.note(ComplianceFinding.SAVING_DOES_NOT_FIT, null, measure.name());
      return Optional.empty();
    }
    var part = changed.get();
    var then = parts.stream().map(each -> each.key().equals(part.key()) ? part : each).toList();
    var position = new AllowanceRules(plan, at.quiet()).position(then, records.productMixChanged());
    return Optional.of(position.minus(requireNonNull(sheet.find(AllowanceTerm.POSITION))));
  }

  /** Empty where it would save more than there is. */
  private static Optional<CoveredPart> after(SavingMeasure measure, CoveredPart part) {
    var emissions = part.emissions().minus(TypedFigures.tonnes(measure.reduction()));
    var change = measure.gasChange();
    var gas =
        Optional.ofNullable(part.gas())
            .map(
                before ->
                    change == null
                        ? before.times(emissions.overOrZero(part.emissions()))
                        : before.plus(TypedFigures.tonnes(change)));
    var gasTonnes = gas.map(Figure::value).orElse(Fraction.ZERO);
    return gasTonnes.signum() < 0 || gasTonnes.isAbove(emissions.value())
        ? Optional.empty()
        : Optional.of(part.emitting(emissions, gas.orElse(null)));
  }

  private void inYuan(AllowanceSheet at, AllowanceTerm term, Figure tonnes) {
    if (price != null) {
      at.name(term, tonnes.times(price).roundedHalfUp(FEN));
    }
  }

  private static Figure ifPositive(Figure tonnes) {
    return Figure.highest(List.of(tonnes, AllowanceRules.NOTHING));
  }

  private Figure sum(EntryKind kind) {
    return AllowanceRules.sum(entered(kind), entry -> TypedFigures.tonnes(entry.tonnes()));
  }

  private List<ComplianceRecords.AllowanceEntry> entered(EntryKind kind) {
    return records.entries().stream().filter(entry -> entry.kind() == kind).toList();
  }
}
