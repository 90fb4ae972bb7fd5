package dev.kilnledger.launcher.process;

import dev.kilnledger.launcher.home.Home;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * How to run one child process.
 *
 * @param name names its log and its pid file
 * @param stopSignal the signal that asks it to finish its work and end
 */
public record Program(
    String name, List<String> command, Map<String, String> environment, String stopSignal) {

  /** A JVM like the launcher's own, with the options that the user added. */
  public static Program java(
      String name, Supervisor supervisor, List<String> arguments, Map<String, String> environment) {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-D" + supervisor.mark(),
            "-Xmx512m",
            "-XX:+ExitOnOutOfMemoryError",
            "-Dfile.encoding=UTF-8"));
    // Vert.x and POI use fixed names under /tmp, which the first user to run them would own.
    command.add("-Djava.io.tmpdir=" + supervisor.temporaryDirectory());
    var options = Home.setting("KILNLEDGER_JAVA_OPTS", "").strip();
    if (!options.isEmpty()) {
      command.addAll(List.of(options.split("\\s+")));
    }
    command.addAll(arguments);
    return new Program(name, command, environment, "TERM");
  }
}
