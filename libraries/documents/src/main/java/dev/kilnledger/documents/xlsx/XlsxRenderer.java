package dev.kilnledger.documents.xlsx;

import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Form;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.ooxml.StreamedParts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.apache.poi.ss.usermodel.FontScheme;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A sheet for each section, then sheets for the data and the workings that no form prints. */
public final class XlsxRenderer {
  private static final int LONGEST_TAB = 26;

  private final Form form;
  private final XSSFWorkbook workbook;
  private final Styles styles;
  private final Steps steps;
  private final Set<String> tabs = new HashSet<>();
  private final StreamedParts parts = new StreamedParts();

  private XlsxRenderer(Form form, XSSFWorkbook workbook) {
    this.form = form;
    this.workbook = workbook;
    steps = new Steps(form);
    var sections = new ArrayList<>(form.sections());
    sections.addAll(new DataSheets(form, steps).sections());
    var layouts = new ArrayList<SheetLayout>();
    for (var section : sections) {
      layouts.add(
          new SheetLayout(
              section, tab(section.tab(), tabs), layouts.isEmpty() ? form.mark() : null));
    }
    giveHomes(layouts, form.sections().size());
    var properties = workbook.getProperties().getCoreProperties();
    properties.setTitle(Printable.of(form.title()));
    properties.setCreator("KilnLedger");
    // The first font would otherwise follow the theme's, whatever its name.
    workbook.getFontAt(0).setScheme(FontScheme.NONE);
    styles = new Styles(workbook);
    layouts.forEach(this::add);
    if (form.activity() != null) {
      ImportSheet.append(workbook, form.activity(), steps, parts);
    }
  }

  public static byte[] render(Form form) {
    try (var workbook = new XSSFWorkbook()) {
      return new XlsxRenderer(form, workbook).parts.write(workbook);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The form alone, and then followed by an appendix. If that only repeats the form's figures, all
   * other sheets are the same in both, and are made once.
   */
  public static List<byte[]> render(Form form, List<Section> appendix) {
    byte[] alone;
    try (var workbook = new XSSFWorkbook()) {
      var renderer = new XlsxRenderer(form, workbook);
      alone = renderer.parts.write(workbook);
      if (appendix.stream().allMatch(renderer::onlyRepeats)) {
        renderer.insert(appendix);
        return List.of(alone, renderer.parts.write(workbook));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.of(alone, render(form.followedBy(appendix)));
  }

  private boolean onlyRepeats(Section section) {
    return section.annex()
        && section
            .cells()
            .map(Cell::figure)
            .filter(Objects::nonNull)
            .allMatch(figure -> steps.of(figure).home != null);
  }

  /** Between the forms and the data sheets. */
  private void insert(List<Section> appendix) {
    int position = form.sections().size();
    for (var section : appendix) {
      var layout = new SheetLayout(section, tab(section.tab(), tabs), null);
      add(layout);
      workbook.setSheetOrder(layout.tab(), position++);
    }
  }

  private void add(SheetLayout layout) {
    new SheetWriter(workbook, layout, styles, steps).write(form, parts);
  }

  /**
   * A figure's home is its last cell on a form, since summaries come first; else its data sheet's.
   */
  private void giveHomes(List<SheetLayout> layouts, int forms) {
    for (int i = 0; i < layouts.size(); i++) {
      boolean isForm = i < forms;
      if (!isForm || !layouts.get(i).section().annex()) {
        layouts
            .get(i)
            .eachFigure(
                (figure, cell) -> {
                  var step = steps.of(figure);
                  step.home = isForm || step.home == null ? cell : step.home;
                });
      }
    }
  }

  private static String tab(String wanted, Set<String> taken) {
    var printable = Printable.of(wanted).replace('\n', ' ').replace('\'', '’');
    int end = Math.min(printable.length(), LONGEST_TAB);
    if (end > 0 && Character.isHighSurrogate(printable.charAt(end - 1))) {
      end--;
    }
    var safe = WorkbookUtil.createSafeSheetName(printable.substring(0, end));
    var tab = safe;
    for (int twin = 2; !taken.add(tab.toLowerCase(Locale.ROOT)); twin++) {
      tab = safe + " " + twin;
    }
    return tab;
  }
}
