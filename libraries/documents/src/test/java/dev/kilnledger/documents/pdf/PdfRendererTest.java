package dev.kilnledger.documents.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Form;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfRendererTest {
  private static final Path NOTO_CJK =
      Path.of("/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc");

  @AfterEach
  void removeFallbacks() {
    FallbackFonts.install(List.of());
  }

  @Test
  void aShortGroupOfRowsStaysOnOnePage() throws IOException {
    var table = Table.of(1, 1).header("燃料", "项目");
    for (int fuel = 10; fuel < 40; fuel++) {
      table.row(Cell.text("种类" + fuel).down(7), Cell.text("首行" + fuel));
      IntStream.range(0, 5).forEach(row -> table.row(Cell.text("中间")));
      table.row(Cell.text("末行" + fuel));
    }
    var pages = pages(table.build());

    assertThat(pages).hasSizeBetween(5, 8).allMatch(page -> page.contains("燃料"));
    for (int fuel = 10; fuel < 40; fuel++) {
      var last = "末行" + fuel;
      assertThat(pages.stream().filter(page -> page.contains(last)))
          .singleElement()
          .asString()
          .contains("种类" + fuel, "首行" + fuel);
    }
  }

  @Test
  void aGroupLongerThanAPageIsNamedOnEachAndLosesNoRow() throws IOException {
    var table = Table.of(1, 1).header("生产线", "项目");
    table.row(Cell.text("浮法一线").down(100), Cell.text("行0行"));
    IntStream.range(1, 100).forEach(row -> table.row(Cell.text("行" + row + "行")));
    var pages = pages(table.build());

    assertThat(pages).hasSize(3).allMatch(page -> page.contains("浮法一线"));
    assertThat(String.join("", pages))
        .containsSubsequence(IntStream.range(0, 100).mapToObj(row -> "行" + row + "行").toList());
  }

  @Test
  void aMergedCellWithMoreLinesThanItsRowsLosesNoneOnAnyPage() throws IOException {
    var table = Table.of(1, 9).header("燃料", "项目");
    for (int fuel = 0; fuel < 12; fuel++) {
      table.row(Cell.text("起" + "文".repeat(40) + "止").down(3), Cell.text("甲"));
      table.row(Cell.text("乙")).row(Cell.text("丙".repeat(400)));
      table.row(Cell.text("起" + "文\n".repeat(10) + "止").down(2), Cell.text("丁")).row(Cell.BLANK);
    }
    var pages = pages(table.build());

    assertThat(String.join("", pages).replaceAll("[^甲乙丁]", "")).isEqualTo("甲乙丁".repeat(12));
    assertThat(pages).allMatch(page -> page.replaceAll("[^起文止]", "").matches("(起(文{40}|文{10})止)+"));
  }

  @Test
  void aTallMergedCellLowOnAPageMovesOnWithAllItsRows() throws IOException {
    var table = Table.of(1, 9).header("原因", "项目");
    table.row(Cell.text("起" + "文\n".repeat(25) + "止").down(12), Cell.text("甲"));
    IntStream.range(1, 12).forEach(row -> table.row(Cell.text("甲")));

    for (int above = 16; above < 36; above += 2) {
      assertThat(pages(Block.body("行\n".repeat(above)), table.build()))
          .filteredOn(page -> page.contains("起"))
          .as("beneath %d lines", above)
          .singleElement()
          .matches(page -> page.replaceAll("[^甲]", "").length() == 12);
    }
  }

  @Test
  void aWordWiderThanItsLineIsBrokenBetweenCharactersAndLosesNone() throws IOException {
    var pages = pages(Block.body("0123456789".repeat(600)));

    assertThat(pages).hasSize(2);
    assertThat(pages.stream().flatMap(String::lines).filter(line -> line.matches("\\d+")))
        .allMatch(line -> line.length() < 90)
        .satisfies(lines -> assertThat(String.join("", lines)).isEqualTo("0123456789".repeat(600)));
  }

  @Test
  void aPageThatContinuesALineNamesIt() throws IOException {
    var table = Table.of(1, 1).header("项目", "数值").row(Cell.text("浮法一线").strong().across(2));
    IntStream.range(0, 60).forEach(row -> table.row(Cell.text("行"), Cell.BLANK));

    assertThat(pages(table.build())).hasSize(2).last().asString().contains("浮法一线（续）");
  }

  @Test
  void aLongNameIsWholeAboveAPageThatHasRoom() {
    var name = "示例新型建筑材料科技（集团）股份有限公司西部第二分公司";
    var section = Section.of("a", "甲", List.of()).headed("表10.4");

    assertThat(
            new Form("表", "表", "草稿", "表", Map.of(), List.of(section), ResultIndex.EMPTY)
                .issuedBy(name)
                .head(section))
        .startsWith(name);
  }

  @Test
  void aLongNarrativeBeginsUnderItsHeading() throws IOException {
    var table = Table.of(1).row(Cell.head("边界")).row(Cell.text("起" + "文".repeat(4000) + "止"));
    var pages = pages(table.build());

    assertThat(pages).hasSize(2);
    assertThat(pages.get(0)).contains("边界", "起");
    assertThat(pages.get(1)).contains("止");
  }

  @Test
  void aRowTallerThanAPageInAGroupIsPrintedWhole() throws IOException {
    var table =
        Table.of(1, 1)
            .header("生产线", "说明")
            .row(Cell.text("一线").down(2), Cell.text("文".repeat(3000)))
            .row(Cell.text("末行"));

    assertThat(String.join("", pages(table.build())).replaceAll("[^文末]", ""))
        .isEqualTo("文".repeat(3000) + "末");
  }

  @Test
  void aRareCharacterIsDrawnInAFallbackFont() throws IOException {
    assumeTrue(
        Files.exists(NOTO_CJK) || Boolean.parseBoolean(System.getenv("CI")),
        "fonts-noto-cjk is not installed; .ci/run installs it");
    install(NOTO_CJK.toString());

    assertThat(pages(Block.body("示例𠮷名😀")).get(0)).contains("示例𠮷名[U+1F600]");
  }

  @Test
  void aFallbackThatIsNoFontFileStopsTheStart(@TempDir Path directory) throws IOException {
    var text = Files.writeString(directory.resolve("text.ttf"), "This is not a font.");

    assertThatThrownBy(() -> install(directory.resolve("absent.ttf").toString()))
        .hasMessageContainingAll("kilnledger.pdf.fallback-fonts", "absent.ttf", "no file");
    assertThatThrownBy(() -> install(text.toString()))
        .hasMessageContainingAll("kilnledger.pdf.fallback-fonts", "text.ttf", "no font");
  }

  @Test
  void aRareCharacterNeedsNoSettingWhereTheSystemHasAFontForIt() throws IOException {
    assumeTrue(Files.exists(NOTO_CJK) || Boolean.parseBoolean(System.getenv("CI")));

    assertThat(pages(Block.body("示例𠮷名")).get(0)).contains("示例𠮷名");
  }

  @Test
  void notesNeverStandAloneOnAPageAndNoPageEndsWithAHeading() throws IOException {
    for (int rows = 36; rows < 48; rows++) {
      var table = Table.of(1, 1).header("项目", "数值");
      IntStream.range(0, rows).forEach(row -> table.row(Cell.text("一行"), Cell.BLANK));
      var pages =
          pages(table.build(), Block.note("注甲\n注乙\n注丙"), Block.subheading("下文"), Block.body("正文"));

      assertThat(pages)
          .filteredOn(page -> page.contains("注甲"))
          .singleElement()
          .asString()
          .contains("一行", "注丙");
      assertThat(pages)
          .filteredOn(page -> page.contains("下文"))
          .singleElement()
          .asString()
          .contains("正文");
    }
  }

  @Test
  void noLineBeginsWithAClosingMarkAfterARaisedDigit() throws IOException {
    var lines =
        IntStream.range(38, 48).mapToObj(length -> Block.body("文".repeat(length) + "（1 Nm³）。"));

    assertThat(pages(lines.toArray(Block[]::new)).get(0).lines())
        .anyMatch(line -> line.contains("）。"))
        .noneMatch(line -> line.matches("\\s*3?[）。].*"));
  }

  @Test
  void eachPageOfASectionHasItsHeadAndAShortSectionSharesAPage() throws IOException {
    var table = Table.of(1).header("项目");
    IntStream.range(0, 60).forEach(row -> table.row(Cell.text("行")));
    var pages =
        pages(
            List.of(
                Section.of("a", "甲", List.of(Block.body("甲表"))),
                Section.of("b", "乙", List.of(Block.body("乙表"))).starting(Section.Start.SAME_PAGE),
                Section.of("c", "丙", List.of(table.build())).headed("一号线")));

    assertThat(pages).hasSize(3);
    assertThat(pages.get(0)).contains("甲表", "乙表").doesNotContain("一号线");
    assertThat(pages.subList(1, 3)).allMatch(page -> page.contains("一号线"));
  }

  private static void install(String file) {
    FallbackFonts.install(List.of(file));
  }

  private static List<String> pages(Block... blocks) throws IOException {
    return pages(List.of(Section.of("only", "表", List.of(blocks))));
  }

  private static List<String> pages(List<Section> sections) throws IOException {
    var form = new Form("表", "表", null, "表", Map.of(), sections, ResultIndex.EMPTY);
    var pages = new ArrayList<String>();
    try (var document = Loader.loadPDF(PdfRenderer.render(form))) {
      var stripper = new PDFTextStripper();
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        pages.add(stripper.getText(document));
      }
    }
    return pages;
  }
}
