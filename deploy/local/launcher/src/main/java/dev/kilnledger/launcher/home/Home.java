package dev.kilnledger.launcher.home;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Properties;

/**
 * The directory that holds all of one suite. Child processes work in it and are given paths
 * relative to it, so that no character in its name has to survive their configuration syntax.
 */
public record Home(Path directory) {

  public static Home fromEnvironment() throws IOException {
    return new Home(Path.of(setting("KILNLEDGER_HOME", ".kilnledger")).toRealPath());
  }

  /** An environment variable; an empty one counts as unset. */
  public static String setting(String name, String fallback) {
    var value = System.getenv(name);
    return value == null || value.isBlank() ? fallback : value;
  }

  public Path resolve(String name) {
    return directory.resolve(name);
  }

  /** Writes a file for its owner's eyes alone, whole or not at all. */
  public void write(String name, String content) throws IOException {
    var file = resolve(name);
    var draft = Files.createTempFile(Files.createDirectories(file.getParent()), "draft", null);
    Files.writeString(draft, content, WRITE, SYNC);
    Files.move(draft, file, ATOMIC_MOVE);
  }

  public void write(String name, Map<String, String> values) throws IOException {
    var properties = new Properties();
    properties.putAll(values);
    var text = new StringWriter();
    properties.store(text, null);
    // A colon needs no escape in a value, and without one a shell script can read the addresses.
    var lines = text.toString().replace("\\:", ":").lines().filter(line -> !line.startsWith("#"));
    write(name, String.join("\n", lines.sorted().toList()) + "\n");
  }

  public static void deleteTree(Path top) throws IOException {
    if (Files.exists(top, LinkOption.NOFOLLOW_LINKS)) {
      try (var paths = Files.walk(top)) {
        for (var path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
