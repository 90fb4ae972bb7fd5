package dev.kilnledger.system.architecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.kilnledger.system.harness.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The compiled classes of every module that the root pom lists. */
final class Modules {
  static final List<Path> DIRECTORIES =
      Pattern.compile("<module>(.+)</module>")
          .matcher(Project.read(Project.ROOT.resolve("pom.xml")))
          .results()
          .map(module -> Project.ROOT.resolve(module.group(1)))
          .filter(module -> Files.isDirectory(module.resolve("src/main")))
          .toList();

  static final List<Path> CLASS_DIRECTORIES =
      DIRECTORIES.stream().map(module -> module.resolve("target/classes")).toList();

  static final JavaClasses CLASSES = new ClassFileImporter().importPaths(CLASS_DIRECTORIES);

  private Modules() {}
}
