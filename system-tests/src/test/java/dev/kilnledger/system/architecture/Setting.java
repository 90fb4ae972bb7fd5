package dev.kilnledger.system.architecture;

import dev.kilnledger.system.harness.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A {@code kilnledger.*} line of a module's properties, with the comment over it. One that has no
 * default is declared as a comment: {@code #kilnledger.name=}.
 */
record Setting(String module, String name, String fallback, String meaning) {
  private static final Pattern LINE = Pattern.compile("#?(kilnledger\\.[\\w.-]+) *= *(.*)");

  static List<Setting> all() {
    return Modules.DIRECTORIES.stream()
        .flatMap(
            module ->
                Stream.of("application.properties", "META-INF/microprofile-config.properties")
                    .map(name -> module.resolve("src/main/resources/" + name))
                    .filter(Files::exists)
                    .flatMap(file -> read(Project.ROOT.relativize(module).toString(), file)))
        .toList();
  }

  private static Stream<Setting> read(String module, Path file) {
    var settings = new ArrayList<Setting>();
    var comment = "";
    boolean inComment = false;
    for (var line : Project.read(file).replaceAll("\\\\\n *", "").lines().toList()) {
      var setting = LINE.matcher(line);
      if (setting.matches()) {
        settings.add(new Setting(module, setting.group(1), setting.group(2), comment.strip()));
      } else if (line.startsWith("# ")) {
        comment = (inComment ? comment : "") + line.substring(1);
      } else {
        comment = "";
      }
      inComment = line.startsWith("# ");
    }
    return settings.stream();
  }

  String row() {
    var value = fallback.isEmpty() ? "" : "`" + fallback.replace("|", "\\|") + "`";
    return "| `%s` | %s | %s |".formatted(name, value, meaning.replace("|", "\\|"));
  }
}
