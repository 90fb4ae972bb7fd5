package dev.kilnledger.reporting.documents.pdf;

import com.lowagie.text.DocumentException;
import com.lowagie.text.pdf.BaseFont;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The operator's fonts, for rare characters that the built-in one lacks. */
@Singleton
final class FallbackFonts {
  private static final String SETTING = "kilnledger.pdf.fallback-fonts";

  private final List<String> files;

  FallbackFonts(@ConfigProperty(name = SETTING) Optional<List<String>> files) {
    this.files = files.orElse(List.of());
  }

  /** A font that cannot be used stops the start, since a signed report is never drawn again. */
  void install(@Observes StartupEvent started) {
    if (!files.isEmpty()) {
      Type.fallBackOn(files.stream().map(FallbackFonts::load).toList());
    }
  }

  private static BaseFont load(String file) {
    // The library would take any other name for a URL, and fetch it.
    if (!Files.isRegularFile(Path.of(file))) {
      throw new IllegalArgumentException(SETTING + " names " + file + ", which is no file");
    }
    var face = file.regionMatches(true, file.length() - 4, ".ttc", 0, 4) ? file + ",0" : file;
    try {
      return BaseFont.createFont(face, BaseFont.IDENTITY_H, BaseFont.EMBEDDED);
    } catch (IOException | DocumentException e) {
      throw new IllegalArgumentException(
          SETTING + " names " + file + ", which is no font that may be embedded", e);
    }
  }
}
