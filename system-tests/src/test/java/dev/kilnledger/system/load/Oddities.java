package dev.kilnledger.system.load;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What mutations put in the place of a proper value. None of it names a host. */
final class Oddities {
  static final List<String> NUMBERS =
      words(
          """
          0 -0 0.0 -1 1 2 12 13 99.999999 100 101 0.5 1.0 2147483647 2147483648 -2147483649
          9223372036854775807 9223372036854775808 -9223372036854775808 999999999999999
          0.000000000000000000000001 999999999999999.999999999999999999999999 1e2 1E-7 1e14 1e400
          1e-400 1e2147483647 1e-2147483648 1e99999999999 0e999999999 1999 9999 10000""",
          "9".repeat(2000),
          "0." + "0".repeat(2000) + "1");

  /** As they stand between JSON's quotes. */
  static final List<String> TEXTS =
      words(
          """
          \\u0000 a\\u0000b \\ud800 a\\udc00b \\uffff \\u202e \\u200b \\n a\\r\\nb \\t \\u001b \\u0085 😀 𠮷 İ ß
          ' \\" \\\\ % _ %s {0} ${a} $1 <b>&amp; ]]> =1+1 _x0000_ / ../a a/b [ ] a[b] ~ * : . - null
          NaN ０ １２ ٣ 1,5 1/0 t/t t/ 0000-00-00 0000-01-01 2025-02-30 9999-12-31 +999999999-12-31
          -0001-01-01 1900-01-01 2025-13 2025-01-01T00:00:00Z 00000000-0000-0000-0000-000000000000""",
          "",
          " ",
          "\\u3000",
          "窑".repeat(200),
          "😀".repeat(100),
          "ﷺ".repeat(200),
          "a".repeat(201),
          "W".repeat(1000),
          "窑".repeat(40_000));

  /** Values of every type, and some that are no JSON. */
  static final List<String> VALUES =
      words(
          """
          null null true false [] {} [null] [[]] [{}] {"":null} {"value":null} "" "a" 0 -1 1.5 NaN
          Infinity 01 +1 .5 0x10 'a' "\\x" "\\u12" """,
          "[".repeat(31) + "]".repeat(31),
          "[".repeat(20_000) + "]".repeat(20_000),
          "{\"a\":".repeat(20_000) + "1" + "}".repeat(20_000),
          "[" + "0,".repeat(6000) + "0]");

  /** Not UTF-8, or not text. */
  static final List<byte[]> BYTES =
      words("00 ff c0af e4b8 eda080 f4908080 efbbbf fffe 0a 22 5c").stream()
          .map(HexFormat.of()::parseHex)
          .toList();

  /** Percent-encoded, and short enough for a request line. */
  static final List<String> ADDRESS_PARTS =
      words(
          """
          0 -1 1 2 13 501 1.5 1e3 2147483647 2147483648 -2147483648 9223372036854775807
          -9223372036854775808 99999999999999999999 true null NaN %00 a%00b %FF %ED%A0%80 %C0%AF %20
          + %0D%0A %25 _ %5C %27 %22 %2F %2E %3B a;b=c %5B %5D %7B0%7D %EF%BC%91 %D9%A3 %F0%9F%98%80
          %E7%AA%91 0000-01-01 2025-02-30 9999-12-31 %2B999999999-12-31 -0001-01-01 1-1-1-1-1
          00000000-0000-0000-0000-000000000000""",
          "", "a".repeat(201), "9".repeat(1500), "%E7%AA%91".repeat(250));

  static final Map<String, List<String>> HEADERS =
      Map.of(
          "Content-Type",
          words(
              """
              text/plain application/xml multipart/form-data multipart/form-data;boundary=a */* / ; a
              application/x-www-form-urlencoded application/json;charset=utf-16 application/*
              application/json;charset=none application/json;charset=" application/json;a a/b/c
              application/json;charset=%% application/json,text/plain image/png""",
              ""),
          "Accept",
          words(
              """
              text/html application/xml */*;q=0 */*;q=a */*;q=1e400 application/json;q=-1 / ; , a *
              a/b/c application/json;charset=none text/*;a=" application/problem+json text/event-stream""",
              "",
              "a/b,".repeat(1000)),
          "Accept-Language",
          words(
              "zh zh-CN en;q=0 zh;q=a zh;q=1. zh;q=1e400 * ; , - zh-- x-a _",
              "",
              "zh-" + "a-".repeat(2000),
              "zh,".repeat(2000)),
          "If-Match",
          words(
              "* \"1\" W/\"1\" \"0\" \"-1\" 1 \" \"\" W/ \"1\",\"2\" \"2147483648\" \"a\" ,",
              "",
              "\"" + "9".repeat(4000) + "\""),
          "Idempotency-Key",
          words("a \" ' % \\ {0}", "", "a\tb", "k".repeat(200), "k".repeat(255), "k".repeat(4000)));

  private Oddities() {}

  private static List<String> words(String spaced, String... more) {
    return Stream.concat(Stream.of(spaced.strip().split("\\s+")), Stream.of(more)).toList();
  }
}
