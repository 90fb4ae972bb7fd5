package dev.kilnledger.ledger.template;

import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.MethodShape;
import dev.kilnledger.ledger.words.Places;
import dev.kilnledger.ledger.words.Vocabulary;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** Writes the project's own workbook, blank or filled. */
public final class Template {
  public static final String MEDIA_TYPE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
  public static final String LEDGER = "台账";

  /** The sheets that only help to fill it in: the notes, and the drop-down lists. */
  public static final List<String> AIDS = List.of("填表说明", "选项");

  private static final int FIRST_VALUE = 5;
  private static final int SPARE_ROWS = 500;
  private static final List<String> NOTES =
      List.of(
          "“台账”中每行填一个指标。按月填写 1月 至 12月，或只填“全年”。没有的项目留空或删去该行。",
          "每条生产线（设施）的各行都填写其名称。同一燃料或原料的各个指标使用相同的名称。",
          "类别、名称、指标和单位可从下拉列表中选择。原料和产品的名称可自行填写。",
          "每行都要填写单位。百分数填 0 至 100 的数，如 1.85 表示 1.85%。",
          "没有实测的参数请留空，计算时采用缺省值。不要把缺省值抄入表中。",
          "低位发热量填收到基低位发热量。经电网购入的绿电计入“电网电量”。",
          "“其他数据”保存台账无法表达的内容，如批次、计量器具、分摊和不确定度。可修改数值、增删行；请勿改动已有行的“字段位置”。",
          "Sheet 台账 has a row for each parameter: give the months or the year (全年), and always a unit. Leave out what was not measured.",
          "Sheet 其他数据 holds all else, such as batches and meters, each value under its JSON pointer.");

  private Template() {}

  /** The rest is the activity data that the rows do not hold. */
  public static byte[] write(MethodShape method, List<LedgerRow> rows, Draft rest) {
    try (var workbook = new SXSSFWorkbook()) {
      workbook.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("KilnLedger");
      var ledger = workbook.createSheet(LEDGER);
      ledger(ledger, method, rows);
      FieldWriter.besideLedger(workbook, rest, method.root());
      notes(workbook.createSheet(AIDS.get(0)), method);
      choices(workbook, ledger, choices(method), rows.size() + SPARE_ROWS);
      var bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void ledger(Sheet sheet, MethodShape method, List<LedgerRow> rows) {
    var place = method.root().field(method.places()).label().zh().contains("设施") ? "设施" : "生产线";
    var headings = new ArrayList<>(List.of(place, "类别", "名称", "指标", "单位", "全年"));
    IntStream.rangeClosed(1, 12).forEach(month -> headings.add(month + "月"));
    new CellWriter(sheet.getWorkbook()).header(sheet, headings, 16, 8, 20, 16, 12, 12, 11);
    for (int i = 0; i < rows.size(); i++) {
      var stated = rows.get(i);
      var row = sheet.createRow(i + 1);
      var labels =
          List.of(
              stated.place(), stated.category(), stated.name(), stated.parameter(), stated.unit());
      IntStream.range(0, FIRST_VALUE)
          .forEach(column -> CellWriter.text(row, column, labels.get(column)));
      stated.values().forEach((month, value) -> CellWriter.number(row, FIRST_VALUE + month, value));
    }
  }

  private static void notes(Sheet sheet, MethodShape method) {
    new CellWriter(sheet.getWorkbook()).header(sheet, List.of(method.title().zh()), 140);
    var notes = new ArrayList<>(NOTES);
    method
        .whole()
        .ifPresent(whole -> notes.add(2, "企业层级的数据在“生产线”列填“" + Places.WHOLE + "”，各生产线的数据另起行填写。"));
    for (int i = 0; i < notes.size(); i++) {
      CellWriter.text(sheet.createRow(i + 1), 0, notes.get(i));
    }
  }

  /** For the columns 类别, 名称, 指标 and 单位: what this method takes. */
  private static List<List<String>> choices(MethodShape method) {
    var holders = List.of(method.holder(true), method.holder(false));
    var lists =
        List.of("fuels", "materials", "ores", "carbonPowder", "product", "products", "electricity");
    var entries =
        holders.stream()
            .flatMap(holder -> lists.stream().map(list -> holder.field(list).entry()))
            .toList();
    var names = new LinkedHashSet<>(method.fuelNames());
    var parameters = new LinkedHashSet<>(List.of("消耗量", "数量"));
    var units = new LinkedHashSet<>(List.of("t", "万Nm3", "万kWh", "%", "GJ"));
    for (var entry : entries) {
      for (var field :
          Stream.concat(
                  entry.fields().stream(),
                  entry.field("stock").fields().stream().map(part -> "stock/" + part))
              .toList()) {
        names.add(Vocabulary.word("power", field.equals("purchased") ? "grid" : field));
        parameters.add(Vocabulary.word("field", field));
        units.addAll(entry.field(field).units());
      }
    }
    if (holders.get(0).has("ores")) {
      names.addAll(Vocabulary.words("ore"));
      names.add("碳粉");
      parameters.add("碳酸钠");
    }
    if (holders.get(0).has("heat")) {
      names.addAll(List.of("热力", "蒸汽", "热水"));
      parameters.addAll(List.of("表压", "绝压", "温度", "焓值", "排放因子"));
      units.addAll(List.of("MPa", "℃", "tCO2/GJ"));
    }
    return Stream.<Collection<String>>of(
            List.of("燃料", "原料", "电力", "热力", "产品"), names, parameters, units)
        .map(words -> words.stream().filter(word -> !word.isEmpty()).toList())
        .toList();
  }

  /** The lists suggest and do not forbid, since a plant has its own names for its materials. */
  private static void choices(Workbook workbook, Sheet ledger, List<List<String>> lists, int rows) {
    var sheet = workbook.createSheet(AIDS.get(1));
    for (int i = 0; i < lists.stream().mapToInt(List::size).max().orElse(0); i++) {
      var row = sheet.createRow(i);
      for (int list = 0; list < lists.size(); list++) {
        if (i < lists.get(list).size()) {
          CellWriter.text(row, list, lists.get(list).get(i));
        }
      }
    }
    workbook.setSheetHidden(workbook.getSheetIndex(sheet), true);
    var helper = ledger.getDataValidationHelper();
    for (int list = 0; list < lists.size(); list++) {
      var column = CellReference.convertNumToColString(list);
      var source =
          "'%s'!$%s$1:$%s$%d".formatted(AIDS.get(1), column, column, lists.get(list).size());
      var validation =
          helper.createValidation(
              helper.createFormulaListConstraint(source),
              new CellRangeAddressList(1, rows, list + 1, list + 1));
      validation.setShowErrorBox(false);
      ledger.addValidationData(validation);
    }
  }
}
