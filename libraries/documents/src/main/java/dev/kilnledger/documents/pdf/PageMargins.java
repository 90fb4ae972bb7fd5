package dev.kilnledger.documents.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import dev.kilnledger.documents.model.Form;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Style;
import java.awt.Color;
import org.jspecify.annotations.Nullable;

/** The head and the mark above each page, and the footer with its number below. */
final class PageMargins extends PdfPageEventHelper {
  private static final float TO_EDGE = 30;
  private static final float COUNT_WIDTH = 50;
  private static final float DESCENT = 4;

  private final Form form;

  /** Drawn on every page, and filled in once the pages are counted. */
  private @Nullable PdfTemplate count;

  private int pages;
  private Section section;

  PageMargins(Form form) {
    this.form = form;
    section = form.sections().get(0);
  }

  /** The pages that end from now on are this section's. */
  void enter(Section next) {
    section = next;
  }

  @Override
  public void onEndPage(PdfWriter writer, Document document) {
    var canvas = writer.getDirectContent();
    var page = writer.getPageSize();
    var mark = form.mark();
    if (mark != null) {
      var words = Typesetter.line(mark, Form.MARK_SIZE, true);
      canvas.saveState();
      canvas.setColorFill(Color.RED.darker());
      words.draw(
          canvas, page.getWidth() - Section.MARGIN - words.width(), page.getHeight() - TO_EDGE);
      canvas.restoreState();
    }
    pages++;
    if (section.start() != Section.Start.COVER) {
      canvas.saveState();
      canvas.setColorFill(new Color(Style.GREY));
      var head = Typesetter.line(form.head(section), Style.NOTE.size(), false);
      head.draw(canvas, Section.MARGIN, page.getHeight() - TO_EDGE);
      footer(canvas, page);
      canvas.restoreState();
    }
  }

  private void footer(PdfContentByte canvas, Rectangle page) {
    if (count == null) {
      count = canvas.createTemplate(COUNT_WIDTH, COUNT_WIDTH);
    }
    var footer = Typesetter.line(form.footer() + "　第 " + pages + " 页　", Style.NOTE.size(), false);
    float end = (page.getWidth() + footer.width() - COUNT_WIDTH) / 2;
    footer.draw(canvas, end - footer.width(), TO_EDGE);
    canvas.addTemplate(count, end, TO_EDGE - DESCENT);
  }

  @Override
  public void onCloseDocument(PdfWriter writer, Document document) {
    var words = Typesetter.line("共 " + pages + " 页", Style.NOTE.size(), false);
    if (count != null) {
      words.draw(count, 0, DESCENT);
    }
  }
}
