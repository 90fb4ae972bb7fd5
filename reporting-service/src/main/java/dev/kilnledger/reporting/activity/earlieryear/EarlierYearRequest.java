package dev.kilnledger.reporting.activity.earlieryear;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.Label;
import dev.kilnledger.binding.Limits;
import dev.kilnledger.binding.Quantity;
import dev.kilnledger.binding.RecordReader;
import dev.kilnledger.binding.Size;
import dev.kilnledger.binding.Takes;
import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.contracts.results.Amount;
import dev.kilnledger.figures.Dimension;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Unit;
import dev.kilnledger.reporting.documents.Reports;
import dev.kilnledger.reporting.platform.FilingError;
import dev.kilnledger.reporting.registry.entity.MethodId;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A year that was reported before the entity came here. */
@Label(zh = "以往年度", en = "An earlier year")
public record EarlierYearRequest(
    @Label(zh = "核算方法", en = "Method") String method,
    @Label(zh = "数据出处（如核查报告编号）", en = "Where the figures come from, such as a verification report")
        String reference,
    @Label(zh = "生产线", en = "Lines or facilities") List<EnteredLine> lines,
    @Label(zh = "低位发热量实测值", en = "Measured calorific values") @Size(max = 2000)
        List<EnteredNcv> measuredNcv,
    @Label(zh = "碳酸盐含量实测值", en = "Measured carbonate fractions") @Size(max = 2000)
        List<EnteredCarbonates> measuredCarbonates) {

  /** A part of the plant, and one of its entries: the kind of that is the first group. */
  private static final Pattern ENTRY =
      Pattern.compile("[a-z]+(?:\\[[^/\\[\\]]+])?/([a-z]+)\\[[^/\\[\\]]+]");

  /** Fractions that were converted from oxides may pass 100 a little. */
  private static final BigDecimal MOST_CARBONATES = BigDecimal.valueOf(102);

  /** In GJ/t. Hydrogen, the highest of any fuel, has 120. */
  private static final int HIGHEST_NCV = 120;

  /** A line in that year. */
  @Label(zh = "以往年度的生产线", en = "A line in an earlier year")
  public record EnteredLine(
      @Label(zh = "生产线编号", en = "The line's id") String line,
      @Label(zh = "生产线名称", en = "Name") @Nullable String name,
      @Label(zh = "主营产品名称", en = "Main product") @Nullable String product,
      @Label(zh = "产量", en = "Output")
          @Takes({
            Dimension.MASS,
            Dimension.AREA,
            Dimension.PIECES,
            Dimension.SETS,
            Dimension.WEIGHT_CASES,
            Dimension.VOLUME
          })
          @Nullable Quantity output,
      @Label(zh = "二氧化碳排放量", en = "Emissions") @Takes(Dimension.CO2) Quantity co2) {}

  /** The year's measured value of one fuel entry. */
  @Label(zh = "以往年度的低位发热量实测值", en = "A calorific value measured in an earlier year")
  public record EnteredNcv(
      @Label(zh = "燃料条目的稳定名称", en = "The stable name of the fuel entry") String entry,
      @Label(zh = "收到基低位发热量", en = "Net calorific value, as received")
          @Takes({Dimension.HEAT_PER_MASS, Dimension.HEAT_PER_NORMAL_VOLUME})
          Quantity ncv) {}

  /** The year's measured fractions of one material entry. */
  @Label(zh = "以往年度的碳酸盐含量实测值", en = "Carbonate fractions measured in an earlier year")
  public record EnteredCarbonates(
      @Label(zh = "原料条目的稳定名称", en = "The stable name of the material entry") String entry,
      @Label(zh = "碳酸钙含量（%）", en = "CaCO3, in %") @Nullable BigDecimal caco3Percent,
      @Label(zh = "碳酸镁含量（%）", en = "MgCO3, in %") @Nullable BigDecimal mgco3Percent) {}

  /** Throws a Refusal with every fault. */
  static EarlierYear read(Json json, int year, LocalDate today) {
    var reading = RecordReader.read(json, EarlierYearRequest.class);
    var request = reading.value();
    var method = MethodId.normalised(request.method());
    var faults = new ArrayList<Fault>();
    if (!Reports.hasForms(method)) {
      faults.add(FilingError.NOT_A_METHOD.at("/method", request.method()));
    }
    var entered =
        new EarlierYear(
            year,
            method,
            "entered",
            request.reference(),
            null,
            request.lines(faults),
            request.calorificValues(faults),
            request.carbonates(faults),
            null,
            null);
    reading.refuseWith(faults);
    if (year >= today.getYear()) {
      throw new Refusal(HistoryError.YEAR_NOT_OVER.at("", year));
    }
    return entered;
  }

  /**
   * Refuses a calorific value for each tonne where the fuel is a gas, and the other way round.
   *
   * @param unitOf the unit of a fuel entry's calorific value, where it is known
   */
  static void requireFittingUnits(EarlierYear entered, Function<String, Optional<String>> unitOf) {
    var faults = new ArrayList<Fault>();
    for (int i = 0; i < entered.measuredNcv().size(); i++) {
      var value = entered.measuredNcv().get(i);
      var wanted = unitOf.apply(value.entry()).orElse(value.ncv().unit());
      if (!wanted.equals(value.ncv().unit())) {
        faults.add(
            HistoryError.EARLIER_NCV_IN_OTHER_UNIT.at(
                "/measuredNcv/" + i + "/ncv/unit", Unit.of(value.ncv().unit()), Unit.of(wanted)));
      }
    }
    Refusal.ifAny(faults);
  }

  private List<EarlierYear.EarlierLine> lines(List<Fault> faults) {
    var ids = new HashSet<String>();
    var read = new ArrayList<EarlierYear.EarlierLine>();
    for (var line : lines) {
      if (!ids.add(line.line())) {
        faults.add(HistoryError.ENTERED_TWICE.at("/lines/" + read.size() + "/line", line.line()));
      }
      var output = line.output();
      var amount =
          output == null ? null : new Amount(output.value(), output.measure().unit().symbol());
      read.add(
          new EarlierYear.EarlierLine(
              line.line(), line.name(), line.product(), amount, inUsualUnit(line.co2()).value()));
    }
    return read;
  }

  private List<EarlierYear.MeasuredNcv> calorificValues(List<Fault> faults) {
    var entries = new HashSet<String>();
    var read = new ArrayList<EarlierYear.MeasuredNcv>();
    for (var value : measuredNcv) {
      var place = "/measuredNcv/" + read.size();
      var ncv = inUsualUnit(value.ncv());
      if (!isEntry(value.entry(), "fuel")) {
        faults.add(HistoryError.NOT_A_FUEL_ENTRY.at(place + "/entry", value.entry()));
      } else if (!entries.add(value.entry())) {
        faults.add(HistoryError.ENTERED_TWICE.at(place + "/entry", value.entry()));
      }
      boolean weighed = value.ncv().dimension() == Dimension.HEAT_PER_MASS;
      if (ncv.value().signum() == 0
          || (weighed && ncv.value().compareTo(BigDecimal.valueOf(HIGHEST_NCV)) > 0)) {
        faults.add(HistoryError.IMPOSSIBLE_EARLIER_NCV.at(place + "/ncv", ncv.value(), ncv.unit()));
      }
      read.add(new EarlierYear.MeasuredNcv(value.entry(), ncv));
    }
    return read;
  }

  private List<EarlierYear.MeasuredCarbonates> carbonates(List<Fault> faults) {
    var entries = new HashSet<String>();
    var read = new ArrayList<EarlierYear.MeasuredCarbonates>();
    for (var value : measuredCarbonates) {
      var place = "/measuredCarbonates/" + read.size();
      if (!isEntry(value.entry(), "material")) {
        faults.add(HistoryError.NOT_A_MATERIAL_ENTRY.at(place + "/entry", value.entry()));
      } else if (!entries.add(value.entry())) {
        faults.add(HistoryError.ENTERED_TWICE.at(place + "/entry", value.entry()));
      }
      var measured =
          new EarlierYear.MeasuredCarbonates(
              value.entry(), value.caco3Percent(), value.mgco3Percent());
      var sum = measured.byField().values().stream().reduce(BigDecimal::add);
      if (sum.isEmpty()) {
        faults.add(HistoryError.EARLIER_CARBONATES_MISSING.at(place + "/caco3Percent"));
      } else if (sum.get().compareTo(MOST_CARBONATES) > 0) {
        faults.add(
            HistoryError.IMPOSSIBLE_EARLIER_CARBONATES.at(place + "/caco3Percent", sum.get()));
      }
      read.add(measured);
    }
    return read;
  }

  private static boolean isEntry(String name, String kind) {
    var entry = ENTRY.matcher(name);
    return entry.matches() && entry.group(1).equals(kind);
  }

  private static Amount inUsualUnit(Quantity quantity) {
    return new Amount(
        Fraction.of(quantity.value())
            .times(quantity.measure().size())
            .shortened(Limits.DIGITS_AFTER_POINT),
        quantity.dimension().unit().symbol());
  }
}
