package dev.kilnledger.documents.docx;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.documents.model.Style;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.xmlbeans.impl.xb.xmlschema.SpaceAttribute;
import org.openxmlformats.schemas.officeDocument.x2006.sharedTypes.STVerticalAlignRun;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyles;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STBorder;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STJc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STLineSpacingRule;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STStyleType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblWidth;

/** The named styles of a document, and text set in them. */
final class WordStyles {
  private static final Pattern BEFORE_A_SIGN = Pattern.compile("、(?=\\p{InLatin-1Supplement})");

  static final String HEADER = "Header";
  static final String FOOTER = "Footer";

  private static final float LINE_SPACING = 1.35f;
  private static final float CELL_PADDING = 3;

  /** A piece of a line in one style. */
  record Run(String text, boolean lowered) {}

  private WordStyles() {}

  static void define(XWPFDocument document) {
    var styles = CTStyles.Factory.newInstance();
    var defaults = styles.addNewDocDefaults().addNewRPrDefault().addNewRPr();
    var fonts = defaults.addNewRFonts();
    fonts.setAscii("Times New Roman");
    fonts.setHAnsi("Times New Roman");
    fonts.setEastAsia("宋体");
    defaults.addNewLang().setEastAsia("zh-CN");
    var normal = named(styles, "Normal", "Normal");
    normal.setDefault(true);
    normal.addNewRPr().addNewSz().setVal(halfPoints(Style.BODY.size()));
    for (var style : Style.values()) {
      define(styles, style);
    }
    for (var align : Cell.Align.values()) {
      var justified =
          switch (align) {
            case LEFT -> STJc.LEFT;
            case CENTRE -> STJc.CENTER;
            case RIGHT -> STJc.RIGHT;
          };
      for (boolean bold : List.of(false, true)) {
        paragraph(styles, id(align, bold), id(align, bold), Style.CELL_SIZE, bold, justified);
      }
    }
    for (var margin :
        List.of(
            paragraph(styles, HEADER, "header", Style.NOTE.size(), false, STJc.LEFT),
            paragraph(styles, FOOTER, "footer", Style.NOTE.size(), false, STJc.CENTER))) {
      margin.getRPr().addNewColor().setVal(hex(Style.GREY));
    }

    document.createStyles().setStyles(styles);
  }

  static String id(Style style) {
    return name(style).replace(" ", "");
  }

  static String id(Cell.Align align, boolean bold) {
    return "Cell-" + Spelling.of(align) + (bold ? "-bold" : "");
  }

  static void fill(CTP paragraph, String style, String text) {
    paragraph.addNewPPr().addNewPStyle().setVal(style);
    append(paragraph, Printable.of(text));
  }

  static void append(CTP paragraph, String text) {
    for (var piece : runs(text)) {
      var run = paragraph.addNewR();
      if (piece.lowered()) {
        run.addNewRPr().addNewVertAlign().setVal(STVerticalAlignRun.SUBSCRIPT);
      }
      var words = run.addNewT();
      words.setStringValue(piece.text());
      words.setSpace(SpaceAttribute.Space.PRESERVE);
    }
  }

  /**
   * Many fonts lack ₂, so it is a 2 that is set beneath the line. A listed item that begins with a
   * Western sign gets a space: without it LibreOffice breaks the line inside the item.
   */
  static List<Run> runs(String written) {
    var text = written.contains("、") ? BEFORE_A_SIGN.matcher(written).replaceAll("、 ") : written;
    var runs = new ArrayList<Run>(1);
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next >= '₀' && next <= '₉') {
        if (start < at) {
          runs.add(new Run(text.substring(start, at), false));
        }
        runs.add(new Run(Integer.toString(next - '₀'), true));
        start = at + 1;
      }
    }
    if (start < text.length()) {
      runs.add(new Run(text.substring(start), false));
    }
    return runs;
  }

  static String hex(int rgb) {
    return HexFormat.of().withUpperCase().toHexDigits(rgb, 6);
  }

  static BigInteger halfPoints(float points) {
    return BigInteger.valueOf(Math.round(points * 2));
  }

  static BigInteger twips(float points) {
    return BigInteger.valueOf(Math.round(points * 20));
  }

  /** Word's own names where it has one, so that its outline and contents work. */
  private static String name(Style style) {
    return switch (style) {
      case TITLE -> "Title";
      case HEADING -> "Heading 1";
      case SUBHEADING -> "Heading 2";
      case BODY -> "Body Text";
      case PROSE -> "Body Text First Indent";
      case NOTE -> "Form Note";
      case CAPTION -> "Caption";
      case SIGNATURE -> "Signature";
    };
  }

  private static void define(CTStyles styles, Style style) {
    var justified = style.centred() ? STJc.CENTER : STJc.LEFT;
    var layout =
        paragraph(styles, id(style), name(style), style.size(), style.bold(), justified).getPPr();
    layout.getSpacing().setBefore(twips(style.before()));
    layout.getSpacing().setAfter(twips(style.after()));
    layout.getSpacing().setLine(twips(style.leading()));
    layout.addNewInd().setLeft(twips(style.indent()));
    layout.getInd().setFirstLine(twips(style.firstIndent()));
    layout.addNewWidowControl();
    if (style == Style.CAPTION || style == Style.BODY) {
      // Pictures stand in these styles too, and an exact height would cut them off.
      layout.getSpacing().setLineRule(STLineSpacingRule.AT_LEAST);
    }
    if (style == Style.HEADING || style == Style.SUBHEADING) {
      layout.addNewKeepNext();
      layout.addNewOutlineLvl().setVal(style == Style.HEADING ? BigInteger.ZERO : BigInteger.ONE);
    }
  }

  private static CTStyle paragraph(
      CTStyles styles, String id, String name, float size, boolean bold, STJc.Enum justified) {
    var style = named(styles, id, name);
    var layout = style.addNewPPr();
    layout.addNewJc().setVal(justified);
    // Word would pad each digit beside a Chinese character, and break lines that were fitted.
    layout.addNewAutoSpaceDE().setVal(false);
    layout.addNewAutoSpaceDN().setVal(false);
    var spacing = layout.addNewSpacing();
    spacing.setLine(twips(size * LINE_SPACING));
    spacing.setLineRule(STLineSpacingRule.EXACT);
    var type = style.addNewRPr();
    type.addNewSz().setVal(halfPoints(size));
    if (bold) {
      type.addNewB();
    }
    return style;
  }

  /** Thin rules around every cell. */
  static void rule(CTTblPr table) {
    var borders = table.addNewTblBorders();
    for (var border :
        List.of(
            borders.addNewTop(),
            borders.addNewLeft(),
            borders.addNewBottom(),
            borders.addNewRight(),
            borders.addNewInsideH(),
            borders.addNewInsideV())) {
      border.setVal(STBorder.SINGLE);
      border.setSz(BigInteger.valueOf(4));
    }
    var margins = table.addNewTblCellMar();
    for (var margin :
        List.of(
            margins.addNewTop(),
            margins.addNewLeft(),
            margins.addNewBottom(),
            margins.addNewRight())) {
      margin.setType(STTblWidth.DXA);
      margin.setW(twips(CELL_PADDING));
    }
    margins.getTop().setW(twips(CELL_PADDING - 1));
    margins.getBottom().setW(twips(CELL_PADDING - 1));
  }

  private static CTStyle named(CTStyles styles, String id, String name) {
    var style = styles.addNewStyle();
    style.setType(STStyleType.PARAGRAPH);
    style.setStyleId(id);
    style.addNewName().setVal(name);
    style.addNewQFormat();
    return style;
  }
}
