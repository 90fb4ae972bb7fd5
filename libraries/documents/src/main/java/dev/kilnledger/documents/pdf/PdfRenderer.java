package dev.kilnledger.documents.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfWriter;
import dev.kilnledger.documents.model.Form;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.documents.model.Section;
import java.io.ByteArrayOutputStream;

/** Draws the blocks directly: no markup is parsed, and nothing is fetched. */
public final class PdfRenderer {
  private PdfRenderer() {}

  public static byte[] render(Form form) {
    var bytes = new ByteArrayOutputStream();
    float margin = Section.MARGIN;
    try (var document =
        new Document(page(form.sections().get(0)), margin, margin, margin, margin)) {
      var writer = PdfWriter.getInstance(document, bytes);
      writer.setCompressionLevel(Typesetter.COMPRESSION);
      var margins = new PageMargins(form);
      writer.setPageEvent(margins);
      document.addTitle(Printable.of(form.title()));
      document.addCreator("KilnLedger");
      document.setDocumentLanguage("zh-CN");
      document.open();
      var pages = new PageFiller(document, writer);
      Section before = null;
      for (var section : form.sections()) {
        var flow = new SectionFlow(pages, section);
        if (before != null && section.follows(before) && flow.beginsHere()) {
          pages.add(Boxes.space(Section.GAP));
        } else {
          document.setPageSize(page(section));
          pages.turn();
        }
        margins.enter(section);
        var place = new PdfDestination(PdfDestination.FITH, pages.position());
        var unused = new PdfOutline(writer.getRootOutline(), place, Printable.of(section.tab()));
        flow.write();
        before = section;
      }
    }
    return bytes.toByteArray();
  }

  private static Rectangle page(Section section) {
    return new Rectangle(section.pageWidth(), section.pageHeight());
  }
}
