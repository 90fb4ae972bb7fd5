package dev.kilnledger.documents.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Form;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Style;
import dev.kilnledger.documents.model.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The sections and blocks of a form as they are, each figure with its value and stable name. */
public final class JsonRenderer {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final JsonGenerator out;

  private JsonRenderer(JsonGenerator out) {
    this.out = out;
  }

  public static byte[] render(Form form) {
    var document = new LinkedHashMap<String, Object>();
    document.put("title", form.title());
    document.putAll(form.about());
    if (form.mark() != null) {
      document.put("mark", form.mark());
    }
    document.put("sections", form.sections().stream().map(JsonRenderer::section).toList());
    var bytes = new ByteArrayOutputStream();
    try (var out = FACTORY.createGenerator(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
      new JsonRenderer(out).write(document);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static Map<String, Object> section(Section section) {
    var blocks =
        section.blocks().stream()
            .filter(block -> !(block instanceof Block.Space))
            .map(JsonRenderer::block)
            .toList();
    return object("id", section.id(), "name", section.tab(), "blocks", blocks);
  }

  private static Map<String, Object> block(Block block) {
    if (block instanceof Block.Paragraph paragraph) {
      var style = paragraph.style() == Style.PROSE ? Style.BODY : paragraph.style();
      return object("type", Spelling.of(style), "text", paragraph.text());
    }
    if (block instanceof Block.Picture picture) {
      return object("type", "picture", "text", picture.caption(), "base64", picture.bytes());
    }
    var table = (Table) block;
    return object("type", "table", "headerRows", table.headerRows(), "rows", table.rows());
  }

  private static Map<String, Object> object(Object... namesAndValues) {
    var object = new LinkedHashMap<String, Object>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return object;
  }

  private void write(Object value) throws IOException {
    if (value instanceof Cell cell) {
      cell(cell);
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (var item : list) {
        write(item);
      }
      out.writeEndArray();
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (var member : map.entrySet()) {
        out.writeFieldName(member.getKey().toString());
        write(member.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof Number number) {
      out.writeNumber(new BigDecimal(number.toString()).toPlainString());
    } else if (value instanceof byte[] bytes) {
      out.writeBinary(bytes);
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else {
      out.writeString(value.toString());
    }
  }

  private void cell(Cell cell) throws IOException {
    out.writeStartObject();
    out.writeStringField("text", cell.text());
    if (cell.isNumber()) {
      out.writeFieldName("value");
      write(new BigDecimal(cell.text()));
    }
    var figure = cell.figure();
    if (figure != null) {
      out.writeStringField("unit", figure.unit().symbol());
      var caption = figure.caption();
      if (caption != null) {
        out.writeStringField("name", caption.name());
      }
    }
    if (cell.columns() > 1) {
      out.writeNumberField("columnSpan", cell.columns());
    }
    if (cell.rows() > 1) {
      out.writeNumberField("rowSpan", cell.rows());
    }
    out.writeEndObject();
  }
}
