package dev.kilnledger.ledger.tables;

import dev.kilnledger.binding.Typed;
import dev.kilnledger.ledger.sheets.Row;
import dev.kilnledger.ledger.tables.Column.Role;
import dev.kilnledger.ledger.words.Clue;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Labels;
import dev.kilnledger.ledger.words.Periods;
import dev.kilnledger.ledger.words.Units;
import dev.kilnledger.ledger.words.Vocabulary;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the dates and the names of a table that lacks them, under headings that are not listed. */
final class UnknownLabels {
  private static final Pattern OF_TIME =
      Pattern.compile("(?is)(?![本上当]).*(?:年月|月份|月度|日期|期间|账期|期次|时间|date|time|period|month)");
  private static final Pattern END_OF_PERIOD = Pattern.compile("(?is).*(?:止|结束|本次|本期|end|to\\b).*");
  private static final Pattern OF_NAMES =
      Pattern.compile(
          "(?is)(?!.*(?:单位|客户|用户|供应|企业|公司|仓库|部门|户名)).*(?:名称|品名|描述|货物|货品|测点|表计|仪表|样品|试样|name|tag)");

  private static final Pattern OF_ACCOUNTS =
      Pattern.compile("(?is).*(?:户号|户编号|账号|account(?: no\\.?)?)");
  private static final Pattern OF_CODES =
      Pattern.compile(
          "(?is).{1,12}(?:(?<![\\d一二三四五六七八九十])号|[编代]码|凭证|字号|状态|标志|类型|地点|库位|中心)|工厂|物料|状态");
  private static final Pattern NARRATIVE = Pattern.compile("(?s)摘要.*|事由");
  private static final Pattern OF_FLOWS =
      Pattern.compile("(?s).*(?:[入出]库|借方|贷方|收入|发出|购[入进]|领用|结[存余]|余额).*");

  private UnknownLabels() {}

  /** Changes the columns' roles in place. */
  static void settle(List<Column> columns, List<Row> sample, boolean monthsAcross, Labels labels) {
    boolean flowsAcross =
        columns.stream()
                .filter(
                    column -> column.is(Role.VALUE) && OF_FLOWS.matcher(column.heading()).matches())
                .count()
            > 1;
    boolean itemsNamed =
        columns.stream()
            .anyMatch(
                column -> column.is(Role.ITEM) && !NARRATIVE.matcher(column.heading()).matches());
    columns.replaceAll(column -> column.as(role(column, sample, flowsAcross, itemsNamed, labels)));
    var unknown =
        columns.stream()
            .filter(column -> column.is(Role.VALUE) && column.clue().unit().isEmpty())
            .toList();
    if (!monthsAcross
        && columns.stream().noneMatch(column -> column.is(Role.MONTH, Role.DATE, Role.DAY))) {
      var dated =
          unknown.stream()
              .filter(column -> mostly(column, sample, text -> isPeriod(column, text)))
              .toList();
      dated.stream()
          .filter(column -> END_OF_PERIOD.matcher(column.heading()).matches())
          .findFirst()
          .or(() -> dated.stream().findFirst())
          .ifPresent(column -> columns.set(columns.indexOf(column), column.as(Role.DATE)));
    }
    if (columns.stream()
        .noneMatch(column -> column.is(Role.ITEM) || labels.isKnown(column.clue().name()))) {
      Predicate<String> namesItem =
          text -> !labels.itemIn(text).isEmpty() && !text.matches(".*(?:公司|局|站)");
      for (var column : unknown) {
        boolean leads =
            monthsAcross && column.clue().period() == null && column.equals(unknown.get(0));
        if (columns.contains(column)
            && mostly(column, sample, text -> !Numbers.isOne(text))
            && (leads
                || OF_NAMES.matcher(column.heading()).matches()
                || mostly(column, sample, namesItem))) {
          columns.set(columns.indexOf(column), column.as(Role.ITEM, Clue.NONE));
          return;
        }
      }
    }
  }

  /** Codes, narratives and directions, which neither name an item nor are an amount. */
  private static Role role(
      Column column, List<Row> sample, boolean flowsAcross, boolean itemsNamed, Labels labels) {
    var heading = Typed.narrow(column.heading());
    boolean unknown =
        column.is(Role.VALUE) && column.clue().unit().isEmpty() && column.clue().period() == null;
    boolean words = mostly(column, sample, text -> !Numbers.isOne(text));
    if (NARRATIVE.matcher(heading).matches()
        && flowsAcross
        && (itemsNamed
            || sample.stream().noneMatch(row -> labels.isKnown(row.text(column.index()))))) {
      return Role.SUPPLIER;
    }
    if (column.is(Role.UNIT)
        && words
        && !Vocabulary.is("column", heading)
        && !heading.matches("(?s).*(?:量|录入|基本|库存|unit).*")
        && mostly(column, sample, text -> Units.of(text).isEmpty())) {
      return Role.SUPPLIER;
    }
    if (unknown && words && !flowsAcross && hasBothFlows(column, sample)) {
      return Role.FLOW;
    }
    if (unknown && OF_ACCOUNTS.matcher(heading).matches()) {
      return Role.BATCH;
    }
    return unknown
            && (!words || heading.matches("(?s).*[号码]"))
            && OF_CODES.matcher(heading).matches()
        ? Role.REMARK
        : column.role();
  }

  private static boolean hasBothFlows(Column column, List<Row> sample) {
    var flows = sample.stream().map(row -> Fields.flowIn(row.text(column.index()))).toList();
    return flows.contains(Fields.CONSUMPTION)
        && flows.contains("stock/purchased")
        && mostly(column, sample, text -> !Fields.flowIn(text).isEmpty());
  }

  private static boolean isPeriod(Column column, String text) {
    boolean headed = OF_TIME.matcher(column.heading()).matches() && column.clue().field().isEmpty();
    // An amount such as 2025.3 or 45700 would pass for a date too.
    boolean amount =
        Numbers.isOne(text) && !text.matches(headed ? "\\d{1,2}|20.{3,6}" : "20\\d{4}(?:\\d\\d)?");
    return !amount && Periods.expected(text).filter(period -> !period.isYear()).isPresent();
  }

  private static boolean mostly(Column column, List<Row> sample, Predicate<String> test) {
    var texts =
        sample.stream()
            .map(row -> row.text(column.index()))
            .filter(text -> !text.isEmpty())
            .toList();
    return texts.stream().filter(test).count() * 3 > texts.size() * 2L;
  }
}
