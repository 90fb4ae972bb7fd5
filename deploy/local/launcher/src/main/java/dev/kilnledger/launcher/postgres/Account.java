package dev.kilnledger.launcher.postgres;

import dev.kilnledger.launcher.home.LaunchFailure;
import dev.kilnledger.launcher.process.Commands;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The system account that runs PostgreSQL, which refuses to run as root. */
sealed interface Account {

  static Account choose() throws InterruptedException {
    if (!Commands.run("id", List.of("id", "-u")).equals("0")) {
      return new Own();
    }
    if (Commands.attempt(List.of("setpriv", "--version")).succeeded()) {
      for (var name : List.of("postgres", "nobody")) {
        var group = Commands.attempt(List.of("id", "-g", name));
        if (group.succeeded()) {
          return new Unprivileged(name, group.output());
        }
      }
    }
    throw new LaunchFailure(
        "As root, PostgreSQL needs setpriv (util-linux) and the user postgres or nobody.",
        "以 root 身份运行 PostgreSQL 需要 setpriv（util-linux）以及 postgres 或 nobody 用户。");
  }

  /** Gives this account a directory, with all that is in it. */
  void own(Path directory) throws InterruptedException;

  /** The path by which a {@link #command} reaches the directory that it was given. */
  String reach(Path directory);

  /** The command, run as this account and able to work in the directory. */
  List<String> command(Path directory, List<String> command);

  /** The user who started the launcher. */
  record Own() implements Account {
    @Override
    public void own(Path directory) {}

    @Override
    public String reach(Path directory) {
      return directory.toString();
    }

    @Override
    public List<String> command(Path directory, List<String> command) {
      return command;
    }
  }

  /**
   * Another account, for root. It may not pass through a parent such as /root, so it is handed its
   * own directory as an open descriptor, and no parent's mode has to be loosened.
   */
  record Unprivileged(String name, String group) implements Account {
    @Override
    public void own(Path directory) throws InterruptedException {
      Commands.run("chown", List.of("chown", "-R", name + ":" + group, directory.toString()));
    }

    @Override
    public String reach(Path directory) {
      return "/proc/self/fd/9";
    }

    @Override
    public List<String> command(Path directory, List<String> command) {
      var open = Stream.of("sh", "-c", "cd / && exec \"$@\" 9<\"$0\"", directory.toString());
      var drop = Stream.of("setpriv", "--reuid", name, "--regid", group, "--clear-groups");
      return Stream.concat(Stream.concat(open, drop), command.stream()).toList();
    }
  }
}
