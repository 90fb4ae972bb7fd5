package dev.kilnledger.factor;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kilnledger.http.server.JsonSetup;
import dev.kilnledger.launcher.home.Home;
import dev.kilnledger.launcher.postgres.Postgres;
import dev.kilnledger.launcher.process.Ports;
import dev.kilnledger.launcher.process.Supervisor;
import dev.kilnledger.persistence.database.LentConnections;
import dev.kilnledger.persistence.database.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Pool;
import jakarta.persistence.PersistenceConfiguration;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.flywaydb.core.Flyway;
import org.hibernate.cfg.Configuration;
import org.hibernate.reactive.mutiny.Mutiny;
import org.hibernate.reactive.pool.impl.DefaultSqlClientPool;
import org.hibernate.reactive.provider.ReactiveServiceRegistryBuilder;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;

/** A PostgreSQL with the service's migrations, and no service, Kafka or Quarkus. */
public final class FactorDatabase implements AutoCloseable {
  public static final ObjectMapper JSON = new ObjectMapper().findAndRegisterModules();

  static {
    new JsonSetup().customize(JSON);
  }

  private final Supervisor supervisor;
  private final Mutiny.SessionFactory sessions;

  /** Starts it for the first test that asks. JUnit closes it after the last. */
  public static final class Shared extends TypeBasedParameterResolver<FactorDatabase> {
    @Override
    public FactorDatabase resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .computeIfAbsent(FactorDatabase.class);
    }
  }

  /** Hibernate's own pool, noted as that of a service is. */
  public static final class NotingPool extends DefaultSqlClientPool {
    @Override
    protected Pool createPool(URI address) {
      return LentConnections.notedBy(super.createPool(address));
    }
  }

  FactorDatabase() throws Exception {
    var home = new Home(Path.of("target/stores").toAbsolutePath());
    supervisor = new Supervisor(home);
    supervisor.endLeftovers();
    Home.deleteTree(home.directory());
    Files.createDirectories(home.resolve("logs"));
    var server = Postgres.start(home, supervisor, new Ports());
    try {
      var name = "factor_stores_" + System.currentTimeMillis();
      server.createIfMissing(name);
      var url = "jdbc:" + server.url(name);
      Flyway.configure().dataSource(url, server.user(), server.password()).load().migrate();
      var unit =
          new Configuration()
              .addAnnotatedClass(Class.forName("dev.kilnledger.factor.catalogue.StoredEdition"))
              .setProperty("hibernate.vertx.pool.class", NotingPool.class.getName())
              .setProperty(PersistenceConfiguration.JDBC_URL, url)
              .setProperty(PersistenceConfiguration.JDBC_USER, server.user())
              .setProperty(PersistenceConfiguration.JDBC_PASSWORD, server.password());
      var services = new ReactiveServiceRegistryBuilder().applySettings(unit.getProperties());
      sessions = unit.buildSessionFactory(services.build()).unwrap(Mutiny.SessionFactory.class);
    } catch (Exception failure) {
      supervisor.stop(List.of(Postgres.NAME));
      throw failure;
    }
  }

  /** Runs the work in a transaction, and waits for its commit. */
  public <T> T run(Supplier<Uni<T>> work) {
    return sessions
        .withTransaction(session -> Sql.in(session, work))
        .await()
        .atMost(Duration.ofMinutes(1));
  }

  @Override
  public void close() throws IOException, InterruptedException {
    sessions.close();
    supervisor.stop(List.of(Postgres.NAME));
  }
}
