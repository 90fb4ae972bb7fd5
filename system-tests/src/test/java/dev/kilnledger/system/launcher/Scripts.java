package dev.kilnledger.system.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kilnledger.system.harness.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the short commands that a user of the launcher would type. */
final class Scripts {
  private Scripts() {}

  record Outcome(int status, String out, String errors) {}

  static Outcome token(Path home, String... options) throws IOException, InterruptedException {
    var command = new ArrayList<>(List.of(Project.ROOT.resolve("deploy/local/token").toString()));
    command.addAll(List.of(options));
    var builder = new ProcessBuilder(command);
    builder.environment().put("KILNLEDGER_HOME", home.toString());
    builder.environment().put("LC_ALL", "C");
    return run(builder);
  }

  static Outcome signal(String name, long pid) throws IOException, InterruptedException {
    return run(new ProcessBuilder("sh", "-c", "kill -s " + name + " " + pid));
  }

  /** Whether a process runs. An orphan that has ended may linger as a zombie, with no command. */
  static boolean runs(ProcessHandle process) {
    return process.isAlive() && process.info().commandLine().isPresent();
  }

  private static Outcome run(ProcessBuilder builder) throws IOException, InterruptedException {
    var process = builder.start();
    var out = new String(process.getInputStream().readAllBytes(), UTF_8);
    var errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), out, errors);
  }
}
