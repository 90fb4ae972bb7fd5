package dev.kilnledger.reporting.imports.tables;

import dev.kilnledger.reading.Typed;
import dev.kilnledger.reporting.imports.sheets.Cell;
import dev.kilnledger.reporting.imports.sheets.Row;
import dev.kilnledger.reporting.imports.words.Clue;
import dev.kilnledger.reporting.imports.words.Labels;
import dev.kilnledger.reporting.imports.words.Periods;
import dev.kilnledger.reporting.imports.words.Places;
import dev.kilnledger.reporting.imports.words.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a sheet's name and the lines above a table say of all its values. */
final class Titles {
  private static final Pattern STATED_PLACE =
      Pattern.compile(
          "(?i)(?:生产线|产线|设施|line|facility)(?:名称|编号)? ?: ?([^\\s:,;]+(?: \\w{1,3}\\b)?)");
  private static final Pattern STATED_UNITS = Pattern.compile("(?i)(?:单位|units?) ?: ?([^:]+)");
  private static final Pattern ABOUT_THE_FILE =
      Pattern.compile(
          "(?i)(?:(?:填报|填表|制表|编制|打印|导出|报送|上报|生成|审核|更新)(?:日期|时间|于)|(?<!统计)日期|export|print|creat|generat|date|编号).*");
  private static final Pattern TESTS = Pattern.compile("(?i)化验|检测|检验|煤质|批次|\\btests?\\b|\\blab");
  private static final Pattern GENERIC =
      Pattern.compile(
          "(?i)(?:能源|物料|月度|生产|消耗|统计|数据|明细|记录|台账|台帐|报表|工作表|化验|检测|表|及|与|和|sheet|data|ledger|energy|table)\\d*");

  private final Labels labels;
  private final Clue ofSheet;
  private final String otherName;
  private final List<String> units = new ArrayList<>();
  private Clue clue = Clue.NONE;
  private boolean tests;

  Titles(String sheet, Labels labels) {
    this.labels = labels;
    var bare = GENERIC.matcher(sheet).replaceAll("").strip();
    var said = labels.parse(bare);
    boolean place = said.place().isEmpty() && Places.looksLikeOne(said.name());
    boolean item = labels.isKnown(said.name()) || (!place && said.name().endsWith("料"));
    ofSheet =
        new Clue(
            place ? said.name() : said.place(),
            said.period(),
            said.category(),
            item ? said.name() : "",
            "",
            "",
            // 1号线汇总 holds the line's own figures, and 汇总 those of other sheets.
            said.is(Clue.Mark.SUM) && said.place().isEmpty() && !place
                ? Set.of(Clue.Mark.SUM)
                : Set.of());
    otherName = bare.equals(sheet) && !item && said.equals(Clue.NONE.named(sheet)) ? sheet : "";
    tests = TESTS.matcher(sheet).find();
  }

  /** The sheet's name, if nothing else can be made of it than the name of a line. */
  String otherName() {
    return otherName;
  }

  /**
   * A title that was copied along with its sheet is often stale, so the sheet's name comes first.
   */
  Clue clue() {
    return ofSheet.over(clue);
  }

  List<String> units() {
    return List.copyOf(units);
  }

  boolean listsTests() {
    return tests;
  }

  void read(Row row) {
    var line =
        Typed.narrow(row.own().stream().limit(50).map(Cell::text).collect(Collectors.joining(" ")));
    if (line.length() > 300 || line.matches("(?s)(?:注|备注|说明|填表说明)[:\\d].*")) {
      return;
    }
    var stated = STATED_UNITS.matcher(line);
    while (stated.find()) {
      var found =
          Arrays.stream(stated.group(1).split("[\\s、,;()]+", -1))
              .map(Units::of)
              .filter(unit -> !unit.isEmpty())
              .toList();
      if (!found.isEmpty()) {
        units.clear();
        units.addAll(found);
      }
    }
    tests |= TESTS.matcher(line).find();
    var text = ABOUT_THE_FILE.matcher(line).replaceAll("");
    var period =
        only(Periods.EMBEDDED, text).flatMap(Periods::parse).filter(found -> found.day() == 0);
    var place = STATED_PLACE.matcher(text);
    var said =
        labels.parse(
            GENERIC.matcher(text.replaceAll(".*公司|\\(?单位 ?:.*", "")).replaceAll("").strip());
    var named = Places.looksLikeOne(said.name()) && said.name().length() <= 12 ? said.name() : "";
    var where =
        place.find()
            ? place.group(1)
            : only(Places.NUMBERED, text)
                .orElse(said.place().equals(Places.WHOLE) ? Places.WHOLE : named);
    var wider = period.isPresent() ? clue.in(null) : clue;
    boolean aboutItems =
        labels.isKnown(said.name()) || (said.name().isEmpty() && !said.category().isEmpty());
    clue =
        new Clue(
                where,
                period.orElse(null),
                said.category(),
                labels.isKnown(said.name()) ? said.name() : "",
                "",
                "",
                Set.of())
            .over(aboutItems ? wider.named("").ofCategory("") : wider);
  }

  /** What one table's title said of its items and their unit does not hold for the next. */
  void nextTable() {
    clue = clue.named("").ofCategory("");
    units.clear();
  }

  private static Optional<String> only(Pattern pattern, String text) {
    var found =
        pattern.matcher(text).results().map(match -> match.group().strip()).distinct().toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }
}
