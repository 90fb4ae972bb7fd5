package dev.kilnledger.system.release;

import dev.kilnledger.system.harness.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files that are kept of one release. */
record Release(String version) {
  static final List<String> DUMPS = List.of("kilnledger_factor.dump", "kilnledger_reporting.dump");
  private static final Path ALL = Project.ROOT.resolve("system-tests/releases");

  static List<Release> all() throws IOException {
    try (var directories = Files.list(ALL)) {
      return directories.sorted().map(each -> new Release(each.getFileName().toString())).toList();
    }
  }

  Path directory() {
    return ALL.resolve(version);
  }

  Path api() {
    return directory().resolve("openapi.json");
  }

  /** The figures of the worked cases, by the path of the revision that must hold them. */
  Path figures() {
    return directory().resolve("figures.json");
  }

  /** What the release itself answered, by path. */
  Path answers() {
    return directory().resolve("answers.json");
  }
}
