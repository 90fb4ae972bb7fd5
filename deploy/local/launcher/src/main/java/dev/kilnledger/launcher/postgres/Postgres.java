package dev.kilnledger.launcher.postgres;

import dev.kilnledger.launcher.home.Home;
import dev.kilnledger.launcher.process.Commands;
import dev.kilnledger.launcher.process.Ports;
import dev.kilnledger.launcher.process.Program;
import dev.kilnledger.launcher.process.Supervisor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.UUID;

/** Runs the home's own PostgreSQL, unless the user names another. */
public final class Postgres {
  public static final String NAME = "postgres";
  private static final String USER = "kilnledger";
  private static final String PASSWORD_FILE = "keys/postgres.password";

  private Postgres() {}

  /** Returns when the server takes connections. */
  public static Server start(Home home, Supervisor supervisor, Ports ports)
      throws IOException, InterruptedException {
    var configured = Home.setting("KILNLEDGER_POSTGRES_URL", "");
    if (!configured.isEmpty()) {
      return Server.parse(configured);
    }
    var directory = Files.createDirectories(home.resolve(NAME));
    var data = directory.resolve("data");
    var account = Account.choose();
    var bin = Binaries.find(account, directory, versionOf(data));
    var password = password(home);
    if (Files.exists(data)) {
      account.own(directory);
    } else {
      initialise(directory, account, bin, password);
    }
    int port = ports.reserve();
    var settings =
        List.of(
            supervisor.mark(),
            "port=" + port,
            "listen_addresses=" + Ports.HOST,
            "unix_socket_directories=",
            "fsync=on",
            "synchronous_commit=on");
    // The supervisor has seen the last server end, but its id may be a zombie's or in use again,
    // and PostgreSQL would then refuse. Its shared memory still keeps a second server out.
    var script = "rm -f \"$1/postmaster.pid\" && exec \"$0\" -D \"$@\"";
    var command = new ArrayList<>(List.of("sh", "-c", script, bin.resolve("postgres").toString()));
    command.add(account.reach(directory) + "/data");
    settings.forEach(setting -> command.addAll(List.of("-c", setting)));
    // SIGINT is the fast shutdown; SIGTERM would wait for every client to leave.
    supervisor.start(new Program(NAME, account.command(directory, command), Map.of(), "INT"));
    var server = new Server(Ports.HOST + ":" + port, "postgres", "", USER, password);
    supervisor.await(NAME, server::hasStarted);
    return server;
  }

  /**
   * Makes the cluster aside and moves it in, so that an interrupted start leaves no half of one.
   */
  private static void initialise(Path directory, Account account, Path bin, String password)
      throws IOException, InterruptedException {
    Home.deleteTree(directory.resolve("draft"));
    var passwordFile = Files.writeString(directory.resolve("password"), password);
    account.own(directory);
    var initdb =
        List.of(
            bin.resolve("initdb").toString(),
            "--pgdata=" + account.reach(directory) + "/draft",
            "--pwfile=" + account.reach(directory) + "/password",
            "--username=" + USER,
            "--auth=scram-sha-256",
            "--encoding=UTF8",
            "--locale=C",
            "--data-checksums");
    Commands.run("initdb", account.command(directory, initdb));
    Files.delete(passwordFile);
    Files.move(directory.resolve("draft"), directory.resolve("data"));
  }

  private static OptionalInt versionOf(Path data) throws IOException {
    return Files.exists(data)
        ? OptionalInt.of(Integer.parseInt(Files.readString(data.resolve("PG_VERSION")).strip()))
        : OptionalInt.empty();
  }

  private static String password(Home home) throws IOException {
    if (!Files.exists(home.resolve(PASSWORD_FILE))) {
      home.write(PASSWORD_FILE, UUID.randomUUID().toString());
    }
    return Files.readString(home.resolve(PASSWORD_FILE)).strip();
  }
}
