package dev.kilnledger.reporting.methods.chongqing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.results.Part;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Text;
import dev.kilnledger.figures.Unit;
import dev.kilnledger.reporting.documents.forms.Gap;
import dev.kilnledger.reporting.documents.forms.Gaps;
import dev.kilnledger.reporting.documents.forms.ReportInput;
import dev.kilnledger.reporting.documents.forms.Stated;
import dev.kilnledger.reporting.methods.chongqing.ChongqingParticulars.BaseYear;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The figures of one base year: those of record, unless the particulars correct them, else those
 * that they state.
 */
record BaseYears(ReportInput input, List<BaseYear> stated) {

  /** By the id of each line. What is stated adds the lines that the record does not have. */
  Map<String, LineYear> lines(int year, Gaps gaps) {
    var recorded = ofRecord(year);
    var base = stated.stream().filter(each -> each.year() == year).findFirst();
    if (recorded.isEmpty() && base.isEmpty()) {
      gaps.add(
          Gap.PARTICULARS + "/baseYears",
          new Text(
              year + "年（历史基准年度）经核查的产量和排放量",
              "Verified output and emissions of the base year " + year));
    }
    var lines = new LinkedHashMap<String, LineYear>();
    base.ifPresent(own -> own.lines().forEach(line -> lines.put(line.line(), stated(year, line))));
    for (var line : recorded.orElse(List.of())) {
      var other = lines.get(line.id());
      if (other == null || !differs(other, line)) {
        lines.merge(line.id(), line, BaseYears::recordedOver);
      } else if (base.orElseThrow().correction() != null) {
        lines.put(line.id(), correctedBy(other, line));
      } else {
        lines.put(line.id(), recordedOver(other, line));
        gaps.add(
            Gap.PARTICULARS + "/baseYears/" + stated.indexOf(base.orElseThrow()) + "/correction",
            new Text(
                year + "年度所填数据与经核查的数据不同，请填写修正原因（未填时打印经核查的数据）",
                "Why the figures stated for "
                    + year
                    + " correct the verified ones, which are printed until then"));
      }
    }
    return lines;
  }

  /** §11: each correction with its reason, and the verified figures that it replaces. */
  List<String> corrections(int firstYear) {
    return stated.stream()
        .filter(base -> base.correction() != null)
        .filter(base -> base.year() >= firstYear && base.year() < input.result().year())
        .map(base -> base.year() + "年度为修正后的数据，修正原因：" + base.correction() + replaced(base))
        .toList();
  }

  private String replaced(BaseYear base) {
    var verified = new ArrayList<String>();
    for (var line : ofRecord(base.year()).orElse(List.of())) {
      var own = base.lines().stream().filter(each -> each.line().equals(line.id()));
      if (own.anyMatch(each -> differs(stated(base.year(), each), line))) {
        verified.add(
            line.name() + " " + Cell.of(line.co2(), 0).text() + " 吨二氧化碳" + printed(line.output()));
      }
    }
    return verified.isEmpty() ? "" : "（修正前经核查的数据：" + String.join("；", verified) + "）";
  }

  private static String printed(@Nullable Figure output) {
    return output == null
        ? ""
        : "，产量 "
            + Cell.of(output, LineYear.OUTPUT_PLACES).text()
            + " "
            + Printable.unit(output.unit());
  }

  private Optional<List<LineYear>> ofRecord(int year) {
    return input.extras().baseYears().stream()
        .filter(result -> result.year() == year && result.method().equals(input.result().method()))
        .findFirst()
        .map(result -> linesOf(result).map(part -> recorded(result, part)).toList());
  }

  private static Stream<Part> linesOf(CalculationResult result) {
    return Stream.ofNullable(result.lines()).flatMap(List::stream);
  }

  /** As the table would print them. An output that is not stated is that of record. */
  private static boolean differs(LineYear stated, LineYear recorded) {
    if (!stated.co2().value().equals(recorded.co2().value())) {
      return true;
    }
    var output = stated.output();
    var verified = recorded.output();
    if (output == null || verified == null) {
      return output != null;
    }
    var converted = Stated.converted(output, verified.unit()).roundedHalfUp(LineYear.OUTPUT_PLACES);
    return !converted.unit().equals(verified.unit()) || !converted.value().equals(verified.value());
  }

  private static LineYear correctedBy(LineYear stated, LineYear recorded) {
    var named = recordedOver(stated, recorded);
    return new LineYear(
        named.id(),
        named.name(),
        named.product(),
        stated.output() == null ? recorded.output() : stated.output(),
        stated.co2(),
        stated.nonCo2());
  }

  /** A record holds no other gases, so those stay as they are stated. */
  private static LineYear recordedOver(LineYear stated, LineYear recorded) {
    return new LineYear(
        recorded.id(),
        recorded.name(),
        recorded.product() == null ? stated.product() : recorded.product(),
        recorded.output(),
        recorded.co2(),
        stated.nonCo2());
  }

  /** With the places of note 3 of table 1.2, which a line of record already has. */
  private static LineYear recorded(CalculationResult result, Part part) {
    var id = requireNonNull(part.id());
    var source = result.year() + "年度经核查的数据";
    var output = part.output();
    var productName = StableName.field(StableName.entry("", "line", id), "product");
    var product =
        Stream.ofNullable(result.trace())
            .flatMap(trace -> trace.entries().stream())
            .filter(entry -> entry.name().equals(productName))
            .findFirst()
            .map(entry -> entry.facts().get("name"));
    var co2 = constant(requireNonNull(part.reported().get("total")), 0, Unit.TONNES_CO2, source);
    var made = output == null ? null : constant(output.value(), 2, Unit.of(output.unit()), source);
    return new LineYear(
        id, requireNonNullElse(part.name(), id), product.orElse(null), made, co2, null);
  }

  private static Figure constant(BigDecimal value, int places, Unit unit, String source) {
    return Figure.constant(Fraction.of(value.setScale(places, RoundingMode.HALF_UP)), unit, source);
  }

  /** Note 3 b): table 1.2 rounds emissions half-up. */
  private LineYear stated(int year, ChongqingParticulars.BaseYearLine line) {
    var name =
        linesOf(input.result())
            .filter(part -> line.line().equals(part.id()))
            .flatMap(part -> Stream.ofNullable(part.name()))
            .findFirst()
            .orElse(requireNonNullElse(line.name(), line.line()));
    var whose = year + "年度 " + name + " ";
    var output = line.output();
    var nonCo2 = line.nonCo2();
    return new LineYear(
        line.line(),
        requireNonNullElse(line.name(), line.line()),
        line.product(),
        output == null ? null : Stated.of(output, whose + "产量"),
        Stated.emissions(line.co2(), whose + "二氧化碳排放量").roundedHalfUp(0),
        nonCo2 == null ? null : Stated.emissions(nonCo2, whose + "非二氧化碳温室气体排放量").roundedHalfUp(0));
  }
}
