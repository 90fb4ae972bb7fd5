package dev.kilnledger.launcher.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kilnledger.launcher.home.LaunchFailure;
import java.net.URLDecoder;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A PostgreSQL server and the account to use on it.
 *
 * @param address its host and port
 * @param database one that exists, from which the others are made
 * @param options the query part of its URLs, with the question mark, or nothing
 */
public record Server(
    String address, String database, String options, String user, String password) {
  private static final String ESCAPED = "(?:[^%:@]|%\\p{XDigit}{2})";
  private static final Pattern URL =
      Pattern.compile(
          "postgres(?:ql)?://("
              + ESCAPED
              + "+)(?::((?:"
              + ESCAPED
              + "|:)*))?"
              + "@([^/?@]+)(?:/([^?]+)?)?(\\?.*)?");

  /** Reads the URL of a server that someone else runs. */
  public static Server parse(String url) {
    var parts = URL.matcher(url.strip());
    if (!parts.matches()) {
      var form = "postgresql://USER:PASSWORD@HOST:PORT/DATABASE";
      throw new LaunchFailure(
          "KILNLEDGER_POSTGRES_URL must have the form " + form + ", with % and @ as %25 and %40.",
          "KILNLEDGER_POSTGRES_URL 的格式须为 " + form + "，其中 % 和 @ 写作 %25 和 %40。");
    }
    return new Server(
        parts.group(3),
        Objects.requireNonNullElse(parts.group(4), "postgres"),
        Objects.requireNonNullElse(parts.group(5), ""),
        decode(parts.group(1)),
        decode(Objects.requireNonNullElse(parts.group(2), "")));
  }

  public String url(String name) {
    return "postgresql://" + address + "/" + name + options;
  }

  public void createIfMissing(String name) {
    try (var connection = connect();
        var query = connection.prepareStatement("SELECT 1 FROM pg_database WHERE datname = ?");
        var create = connection.createStatement()) {
      query.setString(1, name);
      if (!query.executeQuery().next()) {
        create.execute("CREATE DATABASE " + name + " ENCODING 'UTF8' TEMPLATE template0");
      }
    } catch (SQLException e) {
      throw new LaunchFailure(
          "Cannot make the database %s on %s: %s".formatted(name, address, e.getMessage()),
          "无法在 %s 上创建数据库 %s。".formatted(address, name));
    }
  }

  /**
   * False while the server is starting or recovering. Any other refusal will not pass by itself.
   */
  boolean hasStarted() {
    try {
      connect().close();
      return true;
    } catch (SQLException e) {
      var state = Objects.requireNonNullElse(e.getSQLState(), "");
      return !state.startsWith("08") && !state.startsWith("57");
    }
  }

  private Connection connect() throws SQLException {
    return DriverManager.getConnection("jdbc:" + url(database), user, password);
  }

  private static String decode(String part) {
    return URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
  }

  @Override
  public String toString() {
    return user + "@" + address;
  }
}
