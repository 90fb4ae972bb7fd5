package dev.kilnledger.launcher.backup;

import static java.nio.file.StandardOpenOption.WRITE;

import dev.kilnledger.launcher.home.Home;
import dev.kilnledger.launcher.home.LaunchFailure;
import dev.kilnledger.launcher.postgres.Dumps;
import dev.kilnledger.launcher.postgres.Server;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** A directory with a dump of each database, the keys, and the checksums of them all. */
public record Backup(Path directory) {
  /** Reporting first, so that every edition that a result cites is in the later dump. */
  private static final List<String> DATABASES =
      List.of("kilnledger_reporting", "kilnledger_factor");

  private static final String KEYS = "keys";

  /** Written last: without it a backup is not whole. */
  private static final String SUMS = "SHA256SUMS";

  /** Is in a home from the first step of a restore to its last. */
  private static final String UNFINISHED = "restore.unfinished";

  void write(Home home, Server server)
      throws IOException, InterruptedException, GeneralSecurityException {
    if (Files.exists(directory) && !files(directory).isEmpty()) {
      throw new LaunchFailure(
          directory + " is not empty. Name a new directory.", directory + " 不是空目录。请指定一个新目录。");
    }
    Files.createDirectories(directory);
    for (var database : DATABASES) {
      Dumps.write(server, database, dump(database));
    }
    copy(home.resolve(KEYS), directory.resolve(KEYS));
    new Home(directory).write(SUMS, String.join("\n", sums()) + "\n");
  }

  /** The first step, before anything runs. It changes nothing if it refuses. */
  public void restoreKeys(Home home) throws IOException, GeneralSecurityException {
    if (Files.exists(home.resolve(KEYS)) || Files.exists(home.resolve("postgres"))) {
      throw new LaunchFailure(
          home.directory() + " already holds a suite. Set KILNLEDGER_HOME to a new directory.",
          home.directory() + " 中已有数据。请将 KILNLEDGER_HOME 设为一个新目录。");
    }
    checkWhole();
    home.write(UNFINISHED, directory + "\n");
    copy(directory.resolve(KEYS), home.resolve(KEYS));
  }

  /** The second step, when the empty databases exist and no service runs. */
  public void restoreDatabases(Home home, Server server) throws IOException, InterruptedException {
    for (var database : DATABASES) {
      Dumps.load(server, database, dump(database));
    }
    Files.delete(home.resolve(UNFINISHED));
  }

  /** Half a restore would pass for a suite that has lost its data. */
  public static void refuseHalfRestored(Home home) {
    if (Files.exists(home.resolve(UNFINISHED))) {
      throw new LaunchFailure(
          "A restore to " + home.directory() + " did not finish. Restore again, to a new home.",
          "向 " + home.directory() + " 的恢复未完成。请重新恢复到一个新目录。");
    }
  }

  private void checkWhole() throws IOException, GeneralSecurityException {
    if (!Files.isRegularFile(directory.resolve(SUMS))) {
      throw new LaunchFailure(
          directory + " is not a whole backup: it has no " + SUMS + ".",
          directory + " 不是完整的备份：缺少 " + SUMS + "。");
    }
    var found = sums();
    for (var line : Files.readAllLines(directory.resolve(SUMS))) {
      if (!found.contains(line)) {
        var name = line.substring(line.indexOf(' ') + 1).strip();
        throw new LaunchFailure(
            "The backup is damaged: " + name + " is missing or has changed.",
            "备份已损坏：" + name + " 缺失或已被改动。");
      }
    }
  }

  /** In the form that {@code sha256sum --check} reads. */
  private List<String> sums() throws IOException, GeneralSecurityException {
    var lines = new ArrayList<String>();
    for (var file : files(directory)) {
      var digest = MessageDigest.getInstance("SHA-256");
      try (var in = new DigestInputStream(Files.newInputStream(file), digest)) {
        in.transferTo(OutputStream.nullOutputStream());
      }
      lines.add(HexFormat.of().formatHex(digest.digest()) + "  " + directory.relativize(file));
    }
    return lines;
  }

  private Path dump(String database) {
    return directory.resolve(database + ".dump");
  }

  private static void copy(Path from, Path to) throws IOException {
    for (var file : files(from)) {
      var target = to.resolve(from.relativize(file));
      Files.createDirectories(target.getParent());
      Files.write(target, Files.readAllBytes(file));
      try (var channel = FileChannel.open(target, WRITE)) {
        channel.force(true);
      }
    }
  }

  private static List<Path> files(Path top) throws IOException {
    try (var paths = Files.walk(top, FileVisitOption.FOLLOW_LINKS)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
