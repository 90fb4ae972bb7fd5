package dev.kilnledger.ledger.series;

import dev.kilnledger.figures.Dimension;
import dev.kilnledger.figures.Measure;
import dev.kilnledger.ledger.mapping.Meaning;
import dev.kilnledger.ledger.mapping.Meaning.SeriesKind;
import dev.kilnledger.ledger.tables.LabelledCell;
import dev.kilnledger.ledger.tables.Numbers;
import dev.kilnledger.ledger.words.Clue;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Labels;
import dev.kilnledger.ledger.words.Meters;
import dev.kilnledger.ledger.words.Qualifiers;
import dev.kilnledger.ledger.words.Units;
import dev.kilnledger.ledger.words.Vocabulary;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a series probably is, by any word around it and by its size. A guess is always asked about.
 */
record Guesses(Labels labels) {
  private static final Pattern NO_SOURCE =
      Pattern.compile(
          "(?i)(?<![热废])水(?![煤分份泥])|[氧氮氩氢]气?(?!化)|乙炔|压缩|空气|[机黄]油|润滑|液压|齿轮|电[机缆线焊池器极话]|包装|纸箱|钢球|耐火|配件|water");
  private static final Pattern NO_AMOUNT =
      Pattern.compile(
          "(?i)[代编]码|[序编单]号|[车人次件天付批球磨窑炉班包袋]数|单位.?耗|单耗|占比|比例|配比|总重|扣[杂重水]|温度|℃|车次|系数|率|价|元|款|资金|工资|税|费|额|度$(?<![万千]度)|压力|%|时长|小时|应发|申请|其中|无功|kvar|需量|订单|\\bid\\b|code");
  private static final Pattern IN_MYRIADS = Pattern.compile("万|1e4");
  private static final Pattern CHECK = Pattern.compile("核对|核验|对比|发票|财务|票面|对方|矿发|发货");
  private static final Pattern ACTUAL = Pattern.compile("数据源|实|净|耗|用|领|出|发|量");
  private static final Pattern MATERIAL =
      Pattern.compile("(?i)[土石砂泥釉碱岩坯矿]|[原粉浆辅配]料|碳酸|clay|stone|spar|dolomite|soda");
  private static final Pattern PRODUCT = Pattern.compile("产量|产出|成品|合格品|入库量?.*(?:m2|平方|重量?箱)");

  /** The first that a text holds names its item. */
  private static final List<Map.Entry<Pattern, String>> ITEMS =
      hints(
          "液化石油|液化气|lpg",
          "液化石油气",
          "lng",
          "液化天然气",
          "蒸汽|[用耗购供]汽|汽[量表费]",
          "蒸汽",
          "燃气|[用耗购供]气|气[量表耗站费]|^气$|(?<![a-z])ng(?![a-z])|gas",
          "天然气",
          "无烟.?煤",
          "无烟煤",
          "烟.?煤",
          "烟煤",
          "煤(?!气)|coal",
          "煤",
          "[用耗加燃]油|油[量耗费]",
          "柴油",
          "电(?![话邮子脑])|有功|kwh|power|光伏|elec",
          "电");

  private static final List<Map.Entry<Pattern, String>> POWER =
      hints(
          "转供|外供|上网|反向|[售送]",
          "输出电量",
          "余热",
          "余热发电",
          "光伏|太阳能|风电",
          "光伏",
          "自备",
          "自备电厂",
          "购|市电|下网|关口|电网|国网|南网|供电局|进线|电费|正向",
          "电网电量");

  private static List<Map.Entry<Pattern, String>> hints(String... pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(i -> Map.entry(Pattern.compile("(?i)" + pairs[2 * i]), pairs[2 * i + 1]))
        .toList();
  }

  private static Optional<String> first(List<Map.Entry<Pattern, String>> hints, String text) {
    return hints.stream()
        .filter(hint -> hint.getKey().matcher(text).find())
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /**
   * Its field, by the words of its column and by its unit. Empty if it seems to be no value at all.
   */
  Optional<String> field(LedgerSeries series) {
    var clue = series.stated().clue();
    var column = series.heading().column();
    boolean ofColumn = series.is(LabelledCell.Use.UNKNOWN_COLUMN) || column.contains(clue.name());
    var words =
        Units.split(
                Meters.withoutMultiplier(
                    ofColumn ? column.replaceFirst("^.*费\\S* ", "") : clue.name()))
            .rest();
    var unit = dimension(series).orElse(null);
    if (unit == Dimension.HEAT_PER_MASS || unit == Dimension.HEAT_PER_NORMAL_VOLUME) {
      return Optional.of("ncv");
    }
    var within = Vocabulary.within("field", words);
    // 碳酸钙 that is weighed is a material, and no test.
    var named = unit == Dimension.MASS && Fields.isCarbonate(within) ? "" : within;
    if (!Fields.isVague(clue.field()) || series.is(LabelledCell.Use.METER)) {
      return Optional.of(series.is(LabelledCell.Use.METER) ? "" : clue.field());
    }
    if (!Fields.isAmount(named)) {
      return Optional.of(named)
          .filter(
              field ->
                  field.equals("ncv")
                      || Fields.isCarbonate(field)
                      || field.equals("moisturePercent"));
    }
    return NO_AMOUNT.matcher(words).find()
            || (unitAround(series).equals("%") && series.sample().units().size() < 2)
            || (unit == null && series.looksLikeCodes())
        ? Optional.empty()
        : Stream.of(Fields.isVague(named) ? "" : named, ofColumn ? Fields.flowIn(words) : "")
            .filter(field -> !field.isEmpty())
            .findFirst()
            .or(() -> Optional.of(clue.field()));
  }

  /** Higher for a column that is more likely the one to take. */
  static int rank(LedgerSeries series) {
    var words = series.heading().column();
    return (CHECK.matcher(words).find() ? -2 : 0)
        + (ACTUAL.matcher(words).find() ? 1 : 0)
        + (Vocabulary.within("field", words).equals(Fields.CONSUMPTION) ? 1 : 0);
  }

  /** With an item, or with a category for its own name; else to be ignored. */
  Meaning item(LedgerSeries series, String field) {
    var stated = series.stated().as(SeriesKind.VALUES).with(clue -> clue.ofField(field));
    var name = stated.clue().name();
    var column = Units.split(series.heading().column()).rest();
    var own = String.join(" ", name, column, series.heading().row()).strip();
    var caption =
        series.heading().caption().replaceAll("[^\\s]*(?:公司|集团|[瓷璃材]厂)|(?:填报|制表|编制)\\S*", " ");
    var unit = dimension(series).orElse(null);
    boolean counted =
        unit == Dimension.PIECES
            || unit == Dimension.SETS
            || series.sample().units().stream()
                .anyMatch(typed -> typed.matches("[米条根台把副双卷盒箱张支瓶袋]"));
    if ((NO_SOURCE.matcher(own).find() && labels.itemIn(own).length() < 2)
        || (counted && !field.equals(Fields.OUTPUT))) {
      return stated.as(SeriesKind.IGNORED);
    }
    var title = name.isEmpty() ? column : name;
    if (field.equals(Fields.OUTPUT)
        || PRODUCT.matcher(own).find()
        || unit == Dimension.AREA
        || unit == Dimension.WEIGHT_CASES) {
      return stated.with(clue -> clue.named(title).ofCategory("product").ofField(Fields.OUTPUT));
    }
    // Words in brackets, such as 煤气站, more likely name its user.
    var item = itemIn(own.replaceAll("\\(.*?\\)", ""), unit).or(() -> itemIn(own, unit));
    boolean weighed = unit == null || unit == Dimension.MASS;
    if (item.isEmpty()
        && weighed
        && !title.isEmpty()
        && MATERIAL.matcher(title).find()
        && !Qualifiers.isUser(title)) {
      // A grade after an ore's name, as in 纯碱 重质 99.2%, would hide it from the method's table.
      var ore =
          title.contains(" ")
              ? Vocabulary.word("ore", Vocabulary.meaning("ore", title.split(" ", 2)[0]))
              : "";
      return stated.with(clue -> clue.named(ore.isEmpty() ? title : ore).ofCategory("material"));
    }
    var found = item.or(() -> itemIn(caption, unit)).or(() -> byUnit(unit, own));
    if (found.isEmpty() && weighed && MATERIAL.matcher(caption).find()) {
      // 借方 and 领用 name no material, so the titles must.
      var named =
          Fields.flowIn(title).isEmpty() && !title.isEmpty()
              ? title
              : series.sample().heading().subject();
      return stated.with(clue -> clue.named(named).ofCategory("material"));
    }
    return found
        .map(
            known ->
                stated.with(
                    clue ->
                        clue.named(known.equals("电") ? first(POWER, own).orElse(known) : known)
                            .ofCategory("")))
        .map(known -> Qualifiers.isReturn(own) ? known.as(SeriesKind.RETURNS) : known)
        .orElse(stated.as(SeriesKind.IGNORED));
  }

  private Optional<String> itemIn(String text, @Nullable Dimension unit) {
    if (unit == Dimension.ELECTRICITY) {
      return Optional.of("电");
    }
    var listed = labels.itemIn(text.replace("发热量", ""));
    return (listed.length() > 1 && !Vocabulary.is("power", listed) && !listed.equals("余热")
            ? Optional.of(listed)
            : first(ITEMS, unit == Dimension.MASS ? text.replaceAll("(?<!液化|石油)气", "") : text))
        .filter(item -> unit == null || !item.equals("电"));
  }

  private static Optional<String> byUnit(@Nullable Dimension unit, String own) {
    return unit == Dimension.NORMAL_VOLUME
            || (unit == Dimension.VOLUME && own.matches(".*[窑炉塔线].*"))
        ? Optional.of("天然气")
        : Optional.empty();
  }

  /** The unit that stands anywhere in its heading or its titles, or nothing. */
  static String unitAround(LedgerSeries series) {
    var sample = series.sample();
    return Stream.of(
            sample.units().stream(),
            Numbers.parse(sample.cell().text()).map(Numbers.Stated::unit).stream(),
            Stream.of(Units.within(series.heading().column()), Units.within(sample.clue().name())),
            sample.tableUnits().stream().filter(unit -> sample.tableUnits().size() == 1),
            Stream.of(Units.within(series.heading().caption())))
        .flatMap(units -> units)
        .filter(unit -> !Units.of(unit).isEmpty())
        .findFirst()
        .orElse("");
  }

  static Optional<Dimension> dimension(LedgerSeries series) {
    return Measure.parse(unitAround(series)).map(Measure::dimension);
  }

  /** Whether numbers without a unit are too large for the 万 that an earlier file's were in. */
  static boolean outgrowsItsUnit(LedgerSeries series) {
    var meaning = series.meaning();
    var units = units(series, meaning);
    return meaning.kind() == SeriesKind.VALUES
        && Fields.isAmount(meaning.clue().field())
        && IN_MYRIADS.matcher(meaning.clue().unit()).lookingAt()
        && unitAround(series).isEmpty()
        && Set.of("m3", "kWh", "m2").contains(units.get(0));
  }

  /** The likeliest first, by the size of a month's amount or of a result. */
  static List<String> units(LedgerSeries series, Meaning meaning) {
    var numbers = series.values().stream().filter(seen -> !seen.clue().is(Clue.Mark.SUM)).toList();
    var sum = series.sum().abs();
    long months =
        numbers.stream()
            .map(seen -> seen.clue().period() == null ? 0 : seen.clue().period().from())
            .distinct()
            .count();
    boolean tests = !Fields.isAmount(meaning.clue().field());
    long size =
        sum.divideToIntegralValue(BigDecimal.valueOf(Math.max(1, tests ? numbers.size() : months)))
            .min(BigDecimal.valueOf(Long.MAX_VALUE))
            .longValue();
    boolean large = meaning.kind() == SeriesKind.METER_INDEXES || size > 5000;
    var item = meaning.clue().name();
    if (tests) {
      return item.endsWith("气")
          ? size > 1000
              ? List.of("kcal/Nm3", "kJ/Nm3")
              : size > 100 ? List.of("GJ/1e4Nm3", "MJ/Nm3") : List.of("MJ/Nm3", "GJ/1e4Nm3")
          : size > 12_000
              ? List.of("kJ/kg", "kcal/kg")
              : size > 100 ? List.of("kcal/kg", "kJ/kg") : List.of("GJ/t", "kcal/kg");
    }
    if (Vocabulary.is("power", item)) {
      return large
          ? List.of("kWh", "MWh", "万kWh")
          : size > 800 ? List.of("MWh", "万kWh", "kWh") : List.of("万kWh", "MWh", "kWh");
    }
    if (item.endsWith("气") && !item.startsWith("液化")) {
      return large ? List.of("m3", "Nm3", "万m3", "1e4Nm3") : List.of("万m3", "1e4Nm3", "m3", "Nm3");
    }
    if (meaning.clue().field().equals(Fields.OUTPUT)) {
      return large ? List.of("m2", "t", "件", "重量箱") : List.of("万m2", "t", "万件", "万重量箱");
    }
    if (item.matches(".*[柴汽]油")) {
      return size > 300 ? List.of("L", "kg", "t") : List.of("t", "kg", "L");
    }
    return size > 100_000 ? List.of("kg", "t", "GJ") : List.of("t", "kg", "GJ");
  }
}
