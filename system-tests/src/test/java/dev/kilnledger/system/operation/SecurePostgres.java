package dev.kilnledger.system.operation;

import dev.kilnledger.system.harness.Suite;
import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** Two empty databases, each with an owner who is no superuser, on a suite's server with TLS on. */
final class SecurePostgres implements AutoCloseable {
  static final String PASSWORD = "a-database-password";
  private static final List<String> NAMES = List.of("chart_factor", "chart_reporting");

  private final Connection connection;
  private final int port;

  SecurePostgres(Suite suite, Certificate certificate) throws SQLException {
    connection = suite.database("factor");
    port = URI.create(suite.jdbcUrl("factor").substring("jdbc:".length())).getPort();
    // The server wants the key in a file of its own user's, who need not be the test's.
    var lines = "select regexp_split_to_table('%s', '\n')";
    run("copy (" + lines.formatted(certificate.pem()) + ") to program 'cat > server.crt'");
    run(
        "copy ("
            + lines.formatted(certificate.keyPem())
            + ") to program 'umask 77; cat > server.key'");
    run("alter system set ssl = on");
    run("select pg_reload_conf()");
    for (var name : NAMES) {
      run("create role " + name + " login password '" + PASSWORD + "'");
      run("create database " + name + " owner " + name);
    }
  }

  int port() {
    return port;
  }

  /** For each connection to the two databases, whether it is encrypted. */
  List<Boolean> encryption() throws SQLException {
    var sql =
        "select ssl from pg_stat_ssl join pg_stat_activity using (pid) where usename like 'chart%'";
    try (var statement = connection.createStatement();
        var rows = statement.executeQuery(sql)) {
      var encrypted = new ArrayList<Boolean>();
      while (rows.next()) {
        encrypted.add(rows.getBoolean(1));
      }
      return encrypted;
    }
  }

  @Override
  public void close() throws SQLException {
    try (connection) {
      for (var name : NAMES) {
        run("drop database " + name + " with (force)");
        run("drop role " + name);
      }
      run("alter system reset ssl");
      run("select pg_reload_conf()");
    }
  }

  private void run(String sql) throws SQLException {
    try (var statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
