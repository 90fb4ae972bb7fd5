package dev.kilnledger.reporting.verification.desk;

import dev.kilnledger.contracts.trace.Variable;
import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.quality.crosscheck.CrossCheckTable;
import dev.kilnledger.reporting.verification.PrintedAmounts;
import dev.kilnledger.reporting.verification.ReviewPoint;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What the desk review says of the second sources. */
public final class CrossCheckRules {
  private static final Map<String, Text> SECOND_SOURCES =
      Map.of(
          "invoice", new Text("发票", "invoices"),
          "settlement", new Text("结算单", "settlements"),
          "stock-ledger", new Text("购销存台账", "the stock ledger"),
          "statistics-return", new Text("统计报表", "the statistics return"),
          "production-record", new Text("生产记录", "production records"));

  private CrossCheckRules() {}

  static void describe(DeskFile file, List<Variable> ofOutput, DeskFacts facts) {
    var outputs = ofOutput.stream().map(Variable::name).collect(Collectors.toSet());
    var unchecked = new EnumMap<ReviewPoint, List<Text>>(ReviewPoint.class);
    for (var subject : file.crossChecks().subjects()) {
      var point =
          subject.figures().stream().anyMatch(outputs::contains)
              ? ReviewPoint.OUTPUT
              : ReviewPoint.ACTIVITY_DATA;
      if (subject.crossChecks().isEmpty()) {
        unchecked.computeIfAbsent(point, key -> new ArrayList<>()).add(Text.of(subject.title()));
      }
      for (var check : subject.crossChecks()) {
        var source = secondSource(check.source());
        difference(check)
            .map(PrintedAmounts::signed)
            .ifPresent(
                by ->
                    facts.say(
                        point, false, DeskNote.DESK_CROSS_CHECKED, subject.title(), source, by));
      }
    }
    unchecked.forEach(
        (point, subjects) -> facts.list(point, true, DeskNote.DESK_NOT_CROSS_CHECKED, subjects));
  }

  public static Text secondSource(String kind) {
    return SECOND_SOURCES.getOrDefault(kind, new Text("其他记录", "other records"));
  }

  /** In % of the second source. Empty where the two cannot be compared. */
  public static Optional<BigDecimal> difference(CrossCheckTable.CrossCheck check) {
    return Optional.ofNullable(check.total())
        .map(CrossCheckTable.CrossCheckRow::percent)
        .map(percent -> percent.setScale(2, RoundingMode.HALF_UP));
  }
}
