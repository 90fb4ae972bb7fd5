package dev.kilnledger.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kilnledger.contracts.Abandonment;
import dev.kilnledger.contracts.trace.Trace;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Form;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Graph;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class EveryFormatTest {
  private static final ResultIndex LARGE =
      new ResultIndex(
          Trace.of(
              new Graph(
                  IntStream.range(0, 5_000).mapToObj(i -> SampleForms.input(i + ".5")).toList()),
              List.of(),
              List.of()));

  private static final Figure PRINTED = SampleForms.input("12.5").plus(SampleForms.input("3"));
  private static final Form FORM =
      new Form(
              "正文",
              "正文",
              "草稿",
              "页脚",
              Map.of(),
              List.of(Section.of("form", "正文", table(Cell.of(PRINTED, 1)))),
              LARGE)
          .importedAs("{\"mass\": {\"value\": 12.5, \"unit\": \"t\"}}");

  @Test
  void eachFormatComesAloneAndThenWithTheAppendix() {
    var drawn = EveryFormat.of(FORM, appendix(PRINTED));

    assertThat(drawn).containsOnlyKeys(Format.values());
    assertThat(drawn.get(Format.JSON))
        .extracting(file -> new String(file.bytes(), UTF_8))
        .satisfiesExactly(
            first -> assertThat(first).contains("正文").doesNotContain("附录"),
            second -> assertThat(second).contains("正文", "附录"));
  }

  @Test
  void workbooksThatShareTheirSheetsHoldWhatEachHoldsWhenDrawnAlone() throws IOException {
    var appendix = appendix(PRINTED);
    var drawn = Format.XLSX.render(FORM, appendix);

    assertThat(content(drawn.get(0))).isEqualTo(content(Format.XLSX.render(FORM)));
    assertThat(content(drawn.get(1)))
        .contains("附录 A2 '正文'!A3 0.000")
        .isEqualTo(content(Format.XLSX.render(FORM.followedBy(appendix))));
  }

  @Test
  void anAppendixWithAFigureOfItsOwnGetsItsOwnDataSheets() throws IOException {
    var appendix = appendix(SampleForms.input("7").plus(SampleForms.input("8")));

    assertThat(content(Format.XLSX.render(FORM, appendix).get(1)))
        .isEqualTo(content(Format.XLSX.render(FORM.followedBy(appendix))));
  }

  @Test
  void theSecondThreadStopsWhenNobodyWaitsAndItsFailureIsTheWholeWorks() {
    var first = Thread.currentThread();

    assertThatThrownBy(
            () ->
                Abandonment.watch(
                    () -> !Thread.currentThread().equals(first),
                    () -> EveryFormat.of(FORM, appendix(PRINTED))))
        .isInstanceOf(CancellationException.class);
  }

  private static List<Section> appendix(Figure figure) {
    return List.of(Section.annex("appendix", "附录", table(Cell.of(figure, 3))));
  }

  private static List<Block> table(Cell cell) {
    return List.of(Table.of(1).header("数值").row(cell).build());
  }

  /** Its sheets in their order, and each cell with its formula or value and its format. */
  private static List<String> content(Document file) throws IOException {
    var lines = new ArrayList<String>();
    try (var workbook = new XSSFWorkbook(new ByteArrayInputStream(file.bytes()))) {
      for (var sheet : workbook) {
        var name = sheet.getSheetName();
        var visibility = workbook.getSheetVisibility(workbook.getSheetIndex(sheet));
        lines.add(
            "%s %s %s %s"
                .formatted(
                    name, visibility, sheet.getRepeatingRows(), sheet.getHeader().getRight()));
        for (var row : sheet) {
          for (var cell : row) {
            var format = cell.getCellStyle().getDataFormatString();
            lines.add(name + " " + cell.getAddress() + " " + cell + " " + format);
          }
        }
      }
    }
    return lines;
  }
}
