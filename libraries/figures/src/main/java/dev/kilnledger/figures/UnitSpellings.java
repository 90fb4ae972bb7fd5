package dev.kilnledger.figures;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The units that are known, and the ways in which people write them. */
final class UnitSpellings {
  private static final Map<String, Measure> ATOMS = new LinkedHashMap<>();
  private static final Map<String, Measure> EXACT = new HashMap<>();
  private static final Pattern TEN_THOUSAND =
      Pattern.compile("^x?(?:10\\^?4|1e\\+?0?4|10000)(?=\\D)");
  private static final Pattern FILLER =
      Pattern.compile("[\\s·•⋅*×()\\p{Cf}]|(?<=kw|mw|gw)[.-](?=h)|\\^(?=[23])");

  static {
    add(Dimension.MASS, "t", "1", "吨 公吨 tonne tonnes");
    add(Dimension.MASS, "kg", "0.001", "千克 公斤 kilogram kilograms");
    add(Dimension.MASS, "万吨", "10000", "万t");
    add(Dimension.MASS, "千吨", "1000", "千t kt");
    add(Dimension.MASS, "g", "0.000001", "克");
    add(Dimension.VOLUME, "L", "1", "升 公升 litre litres liter liters");
    add(Dimension.VOLUME, "m3", "1000", "立方米 立方 方 米3");
    add(Dimension.VOLUME, "万m3", "10000000", "万立方米 万立方 万方");
    add(Dimension.VOLUME, "千m3", "1000000", "千立方米 千立方 千方");
    add(Dimension.VOLUME, "cm3", "0.001", "ml 毫升 立方厘米");
    add(Dimension.NORMAL_VOLUME, "1e4Nm3", "1", "万Nm3 万标准立方米 万标立方米 万标立方 万标方 万标米3 万标m3 万标准m3 万m3标");
    add(Dimension.NORMAL_VOLUME, "Nm3", "0.0001", "标准立方米 标立方米 标立方 标方 标米3 标m3 标准m3 m3标");
    add(Dimension.NORMAL_VOLUME, "千Nm3", "0.1", "kNm3 千标准立方米 千标立方米 千标方");
    add(Dimension.ELECTRICITY, "MWh", "1", "兆瓦时 兆瓦小时 千千瓦时");
    add(Dimension.ELECTRICITY, "kWh", "0.001", "千瓦时 千瓦小时 度");
    add(Dimension.ELECTRICITY, "万kWh", "10", "万千瓦时 万千瓦小时 万度");
    add(Dimension.ELECTRICITY, "GWh", "1000", "吉瓦时");
    add(Dimension.ELECTRICITY, "亿kWh", "100000", "亿千瓦时 亿度");
    add(Dimension.HEAT, "GJ", "1", "吉焦 吉焦耳 百万千焦");
    add(Dimension.HEAT, "MJ", "0.001", "兆焦 兆焦耳");
    add(Dimension.HEAT, "TJ", "1000", "太焦 太焦耳");
    add(Dimension.HEAT, "kJ", "0.000001", "千焦 千焦耳");
    add(Dimension.HEAT, "kcal", "0.0000041868", "千卡 大卡");
    add(Dimension.HEAT, "J", "0.000000001", "焦 焦耳");
    add(Dimension.HEAT, "cal", "0.0000000041868", "卡");
    add(Dimension.CO2, "tCO2", "1", "tCO2e 吨CO2 吨二氧化碳 吨二氧化碳当量");
    add(Dimension.CO2, "kgCO2", "0.001", "kgCO2e 千克CO2 千克二氧化碳 公斤二氧化碳");
    add(Dimension.CO2, "gCO2", "0.000001", "克CO2 克二氧化碳");
    add(Dimension.CARBON, "tC", "1", "吨碳 吨C");
    add(Dimension.CARBON, "kgC", "0.001", "千克碳 公斤碳");
    add(Dimension.CARBON, "gC", "0.000001", "克碳");
    add(Dimension.TIME, "h", "1", "小时 时 hr hour hours");
    add(Dimension.TIME, "d", "24", "天 日 day days");
    add(Dimension.PRESSURE, "MPa", "1", "兆帕");
    add(Dimension.PRESSURE, "kPa", "0.001", "千帕");
    add(Dimension.PRESSURE, "bar", "0.1", "巴");
    add(Dimension.AREA, "m2", "1", "平方米 平米 平方 米2");
    add(Dimension.AREA, "万m2", "10000", "万平方米 万平米 万平方");
    add(Dimension.PIECES, "件", "1", "个 只 片 块 piece pieces pcs");
    add(Dimension.PIECES, "万件", "10000", "万个 万只 万片 万块");
    add(Dimension.SETS, "套", "1", "set sets");
    add(Dimension.SETS, "万套", "10000", "万set");
    add(Dimension.WEIGHT_CASES, "万重量箱", "1", "万重箱");
    add(Dimension.WEIGHT_CASES, "重量箱", "0.0001", "重箱");
    for (var dimension : Dimension.values()) {
      spelt(dimension.unit().symbol()).ifPresent(own -> EXACT.put(dimension.unit().symbol(), own));
      dimension.usualUnits().forEach(symbol -> EXACT.put(symbol, spelt(symbol).orElseThrow()));
    }
  }

  private UnitSpellings() {}

  static Optional<Measure> parse(String typed) {
    var exact = EXACT.get(typed);
    return exact != null || typed.equals("%") ? Optional.ofNullable(exact) : spelt(typed);
  }

  static boolean isExact(String typed) {
    return EXACT.containsKey(typed);
  }

  static List<String> symbols(Dimension dimension) {
    return ATOMS.values().stream()
        .filter(measure -> measure.dimension() == dimension)
        .map(measure -> measure.unit().symbol())
        // Thousands are read, but too rare to suggest.
        .filter(symbol -> !symbol.startsWith("千"))
        .distinct()
        .toList();
  }

  private static Optional<Measure> spelt(String typed) {
    var sides = Normalizer.normalize(typed, Normalizer.Form.NFKC).split("[/每∕]", -1);
    var above = ATOMS.get(plain(sides[0]));
    if (sides.length == 1 || above == null) {
      return Optional.ofNullable(above);
    }
    var below = ATOMS.get(plain(sides[1]));
    if (sides.length > 2 || below == null) {
      return Optional.empty();
    }
    var unit = above.dimension().unit().over(below.dimension().unit());
    return Arrays.stream(Dimension.values())
        .filter(dimension -> dimension.unit().equals(unit))
        .findFirst()
        .map(
            dimension ->
                new Measure(
                    above.unit().over(below.unit()), dimension, above.size().over(below.size())));
  }

  private static String plain(String atom) {
    var bare = FILLER.matcher(atom.toLowerCase(Locale.ROOT)).replaceAll("");
    return TEN_THOUSAND.matcher(bare).replaceFirst("万");
  }

  private static void add(Dimension dimension, String symbol, String size, String words) {
    var measure = new Measure(Unit.of(symbol), dimension, Fraction.parse(size));
    for (var word : (symbol + " " + words).split(" ", -1)) {
      ATOMS.put(plain(word), measure);
      EXACT.put(word, measure);
      EXACT.put(word.replace("m3", "m³").replace("m2", "m²"), measure);
    }
  }
}
