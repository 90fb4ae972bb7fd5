package dev.kilnledger.launcher.postgres;

import dev.kilnledger.launcher.home.Home;
import dev.kilnledger.launcher.home.LaunchFailure;
import dev.kilnledger.launcher.process.Commands;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Finds PostgreSQL's programs. */
final class Binaries {
  private static final int OLDEST = 15;
  private static final Pattern VERSION = Pattern.compile("\\(PostgreSQL\\) (\\d+)");

  private Binaries() {}

  /**
   * A directory with initdb and postgres that the account can run.
   *
   * @param major the version that made the existing data, which no other version can open
   */
  static Path find(Account account, Path directory, OptionalInt major)
      throws IOException, InterruptedException {
    var configured = Home.setting("KILNLEDGER_POSTGRES_BIN", "");
    for (var bin : configured.isEmpty() ? installed() : List.of(Path.of(configured))) {
      int version = version(account, directory, bin.toAbsolutePath());
      if (version >= OLDEST && version == major.orElse(version)) {
        return bin.toAbsolutePath();
      }
    }
    if (configured.isEmpty() && major.orElse(Download.MAJOR) == Download.MAJOR) {
      return Download.unpack(directory, account);
    }
    var wanted = major.isPresent() ? Integer.toString(major.getAsInt()) : OLDEST + "+";
    throw new LaunchFailure(
        "The data in %s needs PostgreSQL %s. Install it, and name its bin directory in %s."
            .formatted(directory, wanted, "KILNLEDGER_POSTGRES_BIN"),
        "%s 中的数据需要 PostgreSQL %s。请安装该版本，并用 KILNLEDGER_POSTGRES_BIN 指明其 bin 目录。"
            .formatted(directory, wanted));
  }

  /** A program such as pg_dump: the one beside the server's, so that their versions agree. */
  static Path client(String name) throws IOException {
    var configured = Home.setting("KILNLEDGER_POSTGRES_BIN", "");
    return (configured.isEmpty() ? installed() : List.of(Path.of(configured)))
        .stream()
            .sorted(Comparator.comparing(bin -> !Files.isExecutable(bin.resolve("initdb"))))
            .map(bin -> bin.resolve(name).toAbsolutePath())
            .filter(Files::isExecutable)
            .findFirst()
            .orElseThrow(
                () ->
                    new LaunchFailure(
                        name
                            + " is missing. Install PostgreSQL's client programs, or set KILNLEDGER_POSTGRES_BIN.",
                        "缺少 " + name + "。请安装 PostgreSQL 客户端程序，或设置 KILNLEDGER_POSTGRES_BIN。"));
  }

  private static List<Path> installed() throws IOException {
    var places = new ArrayList<Path>();
    for (var entry : Home.setting("PATH", "").split(File.pathSeparator, -1)) {
      places.add(Path.of(entry));
    }
    places.addAll(versions("/usr/lib/postgresql", "*"));
    places.addAll(versions("/usr", "pgsql-*"));
    places.addAll(versions("/opt/homebrew/opt", "postgresql*"));
    return places;
  }

  private static List<Path> versions(String parent, String glob) throws IOException {
    var found = new ArrayList<Path>();
    if (Files.isDirectory(Path.of(parent))) {
      try (var directories = Files.newDirectoryStream(Path.of(parent), glob)) {
        directories.forEach(directory -> found.add(directory.resolve("bin")));
      }
    }
    found.sort(Comparator.reverseOrder());
    return found;
  }

  /** The major version of the programs in {@code bin}, or 0 if none can be run. */
  private static int version(Account account, Path directory, Path bin)
      throws InterruptedException {
    if (!Files.isExecutable(bin.resolve("initdb"))) {
      return 0;
    }
    var ask = List.of(bin.resolve("postgres").toString(), "--version");
    var version = VERSION.matcher(Commands.attempt(account.command(directory, ask)).output());
    return version.find() ? Integer.parseInt(version.group(1)) : 0;
  }
}
