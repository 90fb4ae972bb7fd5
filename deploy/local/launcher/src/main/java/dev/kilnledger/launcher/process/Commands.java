package dev.kilnledger.launcher.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kilnledger.launcher.home.LaunchFailure;
import java.io.File;
import java.io.IOException;
import java.util.List;

/** Runs short commands to their end. */
public final class Commands {
  private Commands() {}

  /** What a command printed, and whether it ended well. */
  public record Outcome(boolean succeeded, String output) {}

  public static Outcome attempt(List<String> command) throws InterruptedException {
    try {
      var process =
          new ProcessBuilder(command).directory(new File("/")).redirectErrorStream(true).start();
      process.getOutputStream().close();
      var output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      return new Outcome(process.waitFor() == 0, output);
    } catch (IOException missing) {
      return new Outcome(false, String.valueOf(missing.getMessage()));
    }
  }

  /** Runs a command that has to succeed; the user knows it as {@code name}. */
  public static String run(String name, List<String> command) throws InterruptedException {
    var outcome = attempt(command);
    if (!outcome.succeeded()) {
      throw new LaunchFailure(outcome.output() + "\n" + name + " failed.", name + " 执行失败。");
    }
    return outcome.output();
  }
}
