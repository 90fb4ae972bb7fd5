package dev.kilnledger.launcher.backup;

import dev.kilnledger.launcher.home.Home;
import dev.kilnledger.launcher.home.LaunchFailure;
import dev.kilnledger.launcher.postgres.Server;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Properties;

/** What {@code deploy/local/backup} runs. */
public final class BackupCommand {
  private BackupCommand() {}

  /** Takes the directory to write. */
  public static void main(String[] arguments) throws InterruptedException {
    try {
      var home = Home.fromEnvironment();
      var backup = new Backup(Path.of(arguments[0]).toAbsolutePath());
      backup.write(home, server(home));
      System.out.println("The databases and keys are in " + backup.directory());
    } catch (LaunchFailure failure) {
      System.err.println(failure.getMessage());
      System.exit(1);
    } catch (IOException | GeneralSecurityException e) {
      System.err.println("The backup failed: " + e + "\n备份失败。");
      System.exit(1);
    }
  }

  private static Server server(Home home) throws IOException {
    var addresses = new Properties();
    var file = home.resolve("addresses.properties");
    if (Files.exists(file)) {
      try (var reader = Files.newBufferedReader(file)) {
        addresses.load(reader);
      }
    }
    var jdbc = addresses.getProperty("reporting.jdbc");
    if (jdbc == null) {
      throw new LaunchFailure(
          "The suite in " + home.directory() + " must be running to be backed up.",
          "备份时 " + home.directory() + " 中的系统须处于运行状态。");
    }
    var url = URI.create(jdbc.substring("jdbc:".length()));
    return new Server(
        url.getRawAuthority(),
        "postgres",
        url.getRawQuery() == null ? "" : "?" + url.getRawQuery(),
        addresses.getProperty("postgres.user", ""),
        addresses.getProperty("postgres.password", ""));
  }
}
