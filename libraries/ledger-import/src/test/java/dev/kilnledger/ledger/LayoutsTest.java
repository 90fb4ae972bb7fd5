package dev.kilnledger.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.ledger.mapping.Mapping;
import dev.kilnledger.ledger.merge.ItemYears;
import dev.kilnledger.ledger.merge.ItemYears.ItemYear;
import dev.kilnledger.ledger.shape.StatedAmount;
import dev.kilnledger.ledger.sheets.Sheet;
import dev.kilnledger.ledger.sheets.Workbooks;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole files in plants' own layouts, against the figures that they were made from. */
class LayoutsTest {
  private static final int MOST_QUESTIONS = 6;

  /** The names in expected.json, and the items that they are. */
  private static final Map<String, String> ITEMS =
      Map.ofEntries(
          Map.entry("bituminous coal", "烟煤"),
          Map.entry("coal of unknown kind", "煤"),
          Map.entry("natural gas", "天然气"),
          Map.entry("diesel", "柴油"),
          Map.entry("petroleum coke", "石油焦"),
          Map.entry("fuel oil", "重油"),
          Map.entry("shale", "页岩"),
          Map.entry("black clay", "黑泥"),
          Map.entry("feldspar", "钾长石"),
          Map.entry("calcite", "方解石"),
          Map.entry("limestone", "石灰石"),
          Map.entry("electricity", "bought power"));

  record Ledger(String path, JsonNode expected) {
    LedgerImport reading() {
      return Ledgers.of(expected.path("method").asText(Ledgers.CHONGQING));
    }

    List<Sheet> sheets() {
      return Workbooks.read(Ledgers.resource(path));
    }

    @Override
    public String toString() {
      return path;
    }
  }

  private static Stream<Ledger> in(String folder) {
    return Ledgers.json(Ledgers.resource(folder + "expected.json")).properties().stream()
        .map(file -> new Ledger(folder + file.getKey(), file.getValue()));
  }

  static Stream<Ledger> traps() {
    return in("ledgers/traps/");
  }

  static Stream<Ledger> all() {
    return Stream.concat(in("ledgers/layouts/"), traps());
  }

  static Stream<Ledger> withFigures() {
    return all().filter(ledger -> !ledger.expected().has("mustAsk"));
  }

  @ParameterizedTest
  @MethodSource("withFigures")
  void theSuggestedAnswersGiveItsFiguresAndNoOthers(Ledger ledger) {
    var proposal = ledger.reading().propose(ledger.sheets(), Mapping.NONE);
    var stated = new TreeMap<String, StatedAmount>();
    Stream.of("fuels", "materials", "boughtPower")
        .flatMap(group -> ledger.expected().path(group).properties().stream())
        .forEach(
            figure -> {
              var words = figure.getKey().split(", ", 2);
              stated.put(
                  ITEMS.get(words[0]),
                  new StatedAmount(figure.getValue().decimalValue(), words[1]));
            });

    assertThat(proposal.faults()).isEmpty();
    assertThat(proposal.openQuestions()).hasSizeLessThanOrEqualTo(MOST_QUESTIONS);
    var items = counted(proposal, ledger.reading());
    assertThat(items.stream().map(LayoutsTest::name).distinct())
        .containsExactlyInAnyOrderElementsOf(stated.keySet());
    stated.forEach(
        (name, amount) ->
            assertThat(
                    items.stream()
                        .filter(item -> name(item).equals(name))
                        .map(item -> in(amount.unit(), item))
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                .as(name)
                .isEqualByComparingTo(amount.value()));
    assertThat(items).as("kept by month").allMatch(item -> !item.months().isEmpty());
    if (ledger.expected().has("months")) {
      assertThat(items.get(0).months().keySet())
          .containsExactlyElementsOf(
              ledger.expected().path("months").valueStream().map(JsonNode::asInt).toList());
    }
  }

  /** Fuels, materials and bought power: the enterprise's, where the method has one. */
  private static List<ItemYear> counted(Proposal proposal, LedgerImport reading) {
    return ItemYears.of(proposal.activity(), reading.method()).stream()
        .filter(item -> reading.method().whole().isEmpty() || item.line().equals("全厂"))
        .filter(
            item -> item.key().matches("(fuels|materials|ores)/.*|electricity/(grid|purchased)"))
        .toList();
  }

  /** The files' cubic metres of gas are normal ones. */
  private static BigDecimal in(String unit, ItemYear item) {
    return new StatedAmount(item.year(), item.unit().replaceAll("立方米|N?m³", "Nm3"))
        .in(unit)
        .orElseThrow(() -> new AssertionError(item));
  }

  private static String name(ItemYear item) {
    return item.key().startsWith("electricity/")
        ? "bought power"
        : item.name().zh().replace("一般烟煤", "烟煤");
  }

  /** What expected.json gives under "also". A large calorie is 4.1868 kJ. */
  @ParameterizedTest
  @CsvSource({
    "raw-materials-and-oxide-lab.xlsx, 页岩, caoPercent, 1, 2.4186",
    "raw-materials-and-oxide-lab.xlsx, 黑泥, caoPercent, 1, 0.5981",
    "raw-materials-and-oxide-lab.xlsx, 钾长石, caoPercent, 1, 0.5034",
    "raw-materials-and-oxide-lab.xlsx, 方解石, caoPercent, 1, 53.7576",
    "petcoke-oil-kcal.xls, 石油焦, ncv, 0.0041868, 34.3396",
    "petcoke-oil-kcal.xls, 重油, ncv, 0.0041868, 40.5173"
  })
  void testsGoWithTheirMonths(
      String file, String item, String field, BigDecimal unit, BigDecimal mean) {
    var values = valuesOf(file);
    var mass = BigDecimal.ZERO;
    var weighted = BigDecimal.ZERO;
    for (int month = 1; month <= 12; month++) {
      var amount = values.get(item + " " + month);
      mass = mass.add(amount);
      weighted = weighted.add(amount.multiply(values.get(item + " " + month + " " + field)));
    }

    assertThat(weighted.multiply(unit).divide(mass, 4, RoundingMode.HALF_UP)).isEqualTo(mean);
  }

  @ParameterizedTest
  @CsvSource({
    "power-balance.xlsx, wasteHeat, 1894.42",
    "power-balance.xlsx, renewable, 265.49",
    "power-balance.xlsx, exported, 107.1",
    "petcoke-oil-kcal.xls, output, 362.02"
  })
  void otherPowerAndOutputAreKept(String file, String field, BigDecimal sum) {
    assertThat(
            valuesOf(file).entrySet().stream()
                .filter(value -> value.getKey().endsWith(field))
                .map(Map.Entry::getValue)
                .reduce(BigDecimal.ZERO, BigDecimal::add))
        .isEqualByComparingTo(sum);
  }

  /** Without their units, and without the name of the one holder that has each. */
  private static Map<String, BigDecimal> valuesOf(String file) {
    var ledger = all().filter(one -> one.path().endsWith(file)).findFirst().orElseThrow();
    return Ledgers.values(ledger.reading().propose(ledger.sheets(), Mapping.NONE)).stream()
        .filter(value -> value.matches(".*=\\d.*"))
        .map(value -> value.substring(value.indexOf(' ') + 1).split("=", 2))
        .collect(
            Collectors.toMap(
                value -> value[0],
                value -> new BigDecimal(value[1].replaceFirst("[^\\d.].*", ""))));
  }

  @ParameterizedTest
  @MethodSource("all")
  void itsOwnMappingAsksNothingAndGivesTheSame(Ledger ledger) {
    var proposal = ledger.reading().propose(ledger.sheets(), Mapping.NONE);
    var mapping = Ledgers.sent(proposal.mapping());

    var again = ledger.reading().propose(ledger.sheets(), mapping);

    assertThat(Ledgers.asked(again)).isEmpty();
    assertThat(Ledgers.values(again)).isEqualTo(Ledgers.values(proposal));
    assertThat(Ledgers.values(ledger.reading().apply(ledger.sheets(), mapping)))
        .isEqualTo(Ledgers.values(proposal));
  }

  @ParameterizedTest
  @MethodSource("traps")
  void aTrapIsAskedAboutAndIsRefusedWhereNobodyAnswers(Ledger trap) {
    assertThat(trap.reading().propose(trap.sheets(), Mapping.NONE).openQuestions()).isNotEmpty();
    assertThatThrownBy(() -> trap.reading().apply(trap.sheets(), Mapping.NONE))
        .isInstanceOf(Refusal.class);
  }

  @Test
  void theRowsThatAreSumsAreListedAsSkippedInTheOrderOfTheFile() {
    var sheets = Workbooks.read(Ledgers.resource("ledgers/traps/row-that-is-a-sum.csv"));
    var skips = Ledgers.of(Ledgers.CHONGQING).propose(sheets, Mapping.NONE).notes().skips();
    assertThat(skips.stream().map(skip -> skip.cell().row()))
        .containsExactly(4, 7, 10, 13, 16, 19, 22, 25, 28, 31, 34, 37);
  }
}
