package dev.kilnledger.launcher.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kilnledger.launcher.home.LaunchFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Moves one database into a file and back, with PostgreSQL's own programs. */
public final class Dumps {
  private Dumps() {}

  /** One consistent snapshot, taken while the services go on working. */
  public static void write(Server server, String database, Path file)
      throws IOException, InterruptedException {
    run(server, database, "pg_dump", "--format=custom", "--file=" + file);
  }

  /** All or nothing. It fails, and changes nothing, if the database already has the tables. */
  public static void load(Server server, String database, Path file)
      throws IOException, InterruptedException {
    run(
        server,
        database,
        "pg_restore",
        "--single-transaction",
        "--no-owner",
        "--no-acl",
        file.toString());
  }

  private static void run(Server server, String database, String program, String... options)
      throws IOException, InterruptedException {
    var command = new ArrayList<>(List.of(Binaries.client(program).toString(), "--no-password"));
    command.add("--dbname=" + server.url(database));
    command.addAll(List.of(options));
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    // Every user of the machine can read a command line.
    builder.environment().put("PGUSER", server.user());
    builder.environment().put("PGPASSWORD", server.password());
    var process = builder.start();
    var output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new LaunchFailure(
          "%s%s failed on %s.".formatted(output, program, database),
          "%s 处理数据库 %s 失败。".formatted(program, database));
    }
  }
}
