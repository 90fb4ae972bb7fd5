package dev.kilnledger.reporting.platform.store;

import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Grant;
import dev.kilnledger.launcher.home.Home;
import dev.kilnledger.launcher.postgres.Postgres;
import dev.kilnledger.launcher.postgres.Server;
import dev.kilnledger.launcher.process.Ports;
import dev.kilnledger.launcher.process.Supervisor;
import dev.kilnledger.persistence.database.LentConnections;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.access.grant.GrantStore;
import dev.kilnledger.reporting.access.grant.OrganisationKind;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.registry.entity.EntityStore;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.SubmissionStore;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Pool;
import jakarta.persistence.Entity;
import jakarta.persistence.PersistenceConfiguration;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.flywaydb.core.Flyway;
import org.hibernate.cfg.Configuration;
import org.hibernate.reactive.mutiny.Mutiny;
import org.hibernate.reactive.pool.impl.DefaultSqlClientPool;
import org.hibernate.reactive.provider.ReactiveServiceRegistryBuilder;
import org.jspecify.annotations.Nullable;

/**
 * A PostgreSQL with the service's migrations and rows, and no service, Kafka or Quarkus. Tests keep
 * apart by using plants of their own.
 */
public final class TestDatabase implements AutoCloseable {

  public static final Paging FIRST_PAGE = paging(0, 50);

  private static final Path CLASSES = Path.of("target/classes");

  private final Supervisor supervisor;
  private final Server server;
  private final String name = "stores_" + System.currentTimeMillis();
  private final Mutiny.SessionFactory sessions;

  /** Hibernate's own pool, noted as that of a service is. */
  public static final class NotingPool extends DefaultSqlClientPool {
    @Override
    protected Pool createPool(URI address) {
      return LentConnections.notedBy(super.createPool(address));
    }
  }

  TestDatabase() throws Exception {
    var home = new Home(Path.of("target/stores").toAbsolutePath());
    supervisor = new Supervisor(home);
    supervisor.endLeftovers();
    Home.deleteTree(home.directory());
    Files.createDirectories(home.resolve("logs"));
    server = Postgres.start(home, supervisor, new Ports());
    try {
      server.createIfMissing(name);
      Flyway.configure().dataSource(url(), server.user(), server.password()).load().migrate();
      sessions = openSessions();
    } catch (Exception failure) {
      supervisor.stop(List.of(Postgres.NAME));
      throw failure;
    }
  }

  public static Paging paging(int offset, int limit) {
    var paging = new Paging();
    paging.offset = offset;
    paging.limit = limit;
    return paging;
  }

  /** A caller whom no row names. */
  public static Caller holding(Grant... grants) {
    return new Caller(UUID.randomUUID().toString(), Set.of(grants), null, null, null);
  }

  private String url() {
    return "jdbc:" + server.url(name);
  }

  private Mutiny.SessionFactory openSessions() throws IOException, ClassNotFoundException {
    var unit =
        new Configuration()
            .setProperty("hibernate.vertx.pool.class", NotingPool.class.getName())
            .setProperty(PersistenceConfiguration.JDBC_URL, url())
            .setProperty(PersistenceConfiguration.JDBC_USER, server.user())
            .setProperty(PersistenceConfiguration.JDBC_PASSWORD, server.password())
            .setProperty(
                "hibernate.physical_naming_strategy",
                "org.hibernate.boot.model.naming.PhysicalNamingStrategySnakeCaseImpl");
    try (var files = Files.walk(CLASSES)) {
      for (var file : files.filter(each -> each.toString().endsWith("Row.class")).toList()) {
        var type =
            Class.forName(
                CLASSES.relativize(file).toString().replace('/', '.').replace(".class", ""));
        if (type.isAnnotationPresent(Entity.class)) {
          unit.addAnnotatedClass(type);
        }
      }
    }
    var services = new ReactiveServiceRegistryBuilder().applySettings(unit.getProperties()).build();
    return unit.buildSessionFactory(services).unwrap(Mutiny.SessionFactory.class);
  }

  /** Runs the work in a transaction, and waits for its commit. */
  public <T> T run(Supplier<Uni<T>> work) {
    return sessions
        .withTransaction(session -> Sql.in(session, work))
        .await()
        .atMost(Duration.ofMinutes(1));
  }

  public void update(String sql, @Nullable Object... values) {
    run(() -> Sql.update(sql, values));
  }

  /** For a transaction that stays open beside the stores' own. */
  public Connection connect() throws SQLException {
    return DriverManager.getConnection(url(), server.user(), server.password());
  }

  /** Registers a plant, and gives its code. */
  public String plant(@Nullable String region) {
    var code = UUID.randomUUID().toString();
    run(() -> EntityStore.addIfAbsent(code, "示例陶瓷厂", region));
    return code;
  }

  /** A report of 2025 whose one revision is a draft. It has the id of its submission. */
  public UUID report(String plant, String method) {
    return report(plant, 2025, method);
  }

  public UUID report(String plant, int year, String method) {
    var id = UUID.randomUUID();
    var empty = Packed.ofText("{}");
    run(() -> ContentStore.put(List.of(empty)));
    update(
        """
        insert into submission (id, credit_code, year, method, newest_revision, record_taken_outside, created_at)
        values ($1, $2, $4, $3, 1, false, now())""",
        id,
        plant,
        method,
        year);
    update(
        """
        insert into revision (id, submission_id, number, origin, prepared_by, prepared_at, entity_name,
          activity, context, activity_fingerprint, status, disclosed, calculation)
        values ($1, $1, 1, 'PREPARED', 'someone', now(), '示例陶瓷厂', $2, $2, $2, 'DRAFT', false, 'PENDING')""",
        id,
        empty.sha256());
    return id;
  }

  /** Adds a draft with this activity data to a submission, and gives its id. */
  public UUID revise(UUID submission, String activity) {
    var id = UUID.randomUUID();
    update("update submission set newest_revision = newest_revision + 1 where id = $1", submission);
    update(
        """
        insert into revision (id, submission_id, number, origin, prepared_by, prepared_at, entity_name,
          activity, context, activity_fingerprint, status, disclosed, calculation)
        select $1, id, newest_revision, 'PREPARED', 'someone', now(), '示例陶瓷厂', $3, $3, $3, 'DRAFT', false, 'PENDING'
        from submission where id = $2""",
        id,
        submission,
        content(activity));
    return id;
  }

  /** Gives a revision a result. Its activity data stands in for its outcome and its graph. */
  public UUID calculate(UUID revision) {
    update(
        "update revision set calculation = 'DONE', outcome = activity, trace = activity where id = $1",
        revision);
    return revision;
  }

  /** Makes a revision the signed one of record. */
  public UUID sign(UUID revision) {
    update(
        "update revision set status = 'SIGNED', disclosed = true, frozen_findings = activity where id = $1",
        calculate(revision));
    update(
        """
        update submission s set disclosed_revision = r.number, record_revision = r.number, record_status = r.status
        from revision r where r.id = $1 and s.id = r.submission_id""",
        revision);
    return revision;
  }

  /** A submission's newest revision, as somebody without a role has loaded it. */
  public Dossier dossier(UUID submission) {
    var state = run(() -> SubmissionStore.get(submission));
    return new Dossier(
        run(() -> EntityStore.find(state.creditCode())).orElseThrow(),
        state,
        run(() -> SubmissionStore.revision(submission, state.newestRevision())),
        List.of(),
        new EntityPermissions("someone", Set.of()));
  }

  /** An obligation that was due on the first day of 2000. */
  public void owe(String plant, int year, String method, @Nullable String verifier) {
    update(
        """
        insert into obligation (id, credit_code, year, method, due, verifier)
        values (gen_random_uuid(), $1, $2, $3, '2000-01-01', $4)""",
        plant,
        year,
        method,
        verifier);
  }

  /** Stores a text, and gives its key. */
  public String content(String text) {
    var packed = Packed.ofText(text);
    run(() -> ContentStore.put(List.of(packed)));
    return packed.sha256();
  }

  /** Adds an account, and gives its id, which is also its login. */
  public String person(String name, Grant... grants) {
    var id = UUID.randomUUID().toString();
    update("insert into person (id, login, name, invited_by) values ($1, $1, $2, '')", id, name);
    List.of(grants).forEach(grant -> run(() -> GrantStore.add(id, grant)));
    return id;
  }

  /** Adds a firm or a group, and gives its id, which is also its name. */
  public String organisation(OrganisationKind kind) {
    var id = UUID.randomUUID().toString();
    update(
        "insert into organisation (id, kind, name, created_by) values ($1, $2, $1, '')",
        id,
        kind.name());
    return id;
  }

  /** An open finding on a submission's first revision. */
  public UUID finding(UUID submission) {
    var id = UUID.randomUUID();
    update(
        """
        insert into verifier_finding (id, submission_id, number, revision, figure, description, pinned, status, raised_by, raised_at)
        select $1, $2, count(*) + 1, 1, '', '发票不全', '{"revision": 1, "label": ""}', 'OPEN', 'someone', now()
        from verifier_finding where submission_id = $2""",
        id,
        submission);
    return id;
  }

  @Override
  public void close() throws IOException, InterruptedException {
    sessions.close();
    supervisor.stop(List.of(Postgres.NAME));
  }
}
