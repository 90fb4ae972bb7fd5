package dev.kilnledger.reporting.verification.workpaper;

import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.access.organisation.Organisation;
import dev.kilnledger.reporting.access.organisation.OrganisationStore;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.verification.ReviewPoint;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The table of working papers. Whoever writes holds the entity's lock. */
public final class WorkingPaperStore {
  /**
   * Only one firm's papers count: the one that is assigned, or the assigned person's own, or the
   * last where nobody is assigned.
   */
  private static final String STANDING =
      """
      select id, kind, subject, content, author, written_at from (
        select distinct on (kind, subject) * from working_paper
        where credit_code = $1 and year = $2 and written_at <= $3
          and (submission_id is null or cast(submission_id as text) = $4)
          and (firm is null or firm = coalesce(nullif($5, ''), (
            select l.firm from working_paper l
            left join obligation b on b.credit_code = $1 and b.year = $2 and b.verifier is not null
            where l.credit_code = $1 and l.year = $2 and l.firm is not null and (b.verifier is null or exists
              (select 1 from person_grant g where g.person_id = b.verifier and g.organisation = l.firm))
            order by l.id desc limit 1)))
        order by kind, subject, id desc) latest
      order by id""";

  /** Later than any replica's clock. */
  private static final Instant FOR_GOOD = Instant.parse("9999-01-01T00:00:00Z");

  private WorkingPaperStore() {}

  /** As they were at that time. Without a submission there is only the engagement. */
  public static Uni<WorkingPapers> of(
      String creditCode, int year, @Nullable UUID submission, Instant time) {
    var id = Objects.toString(submission, "");
    return firm(creditCode, year)
        .chain(
            firm ->
                Sql.rows(
                        STANDING, creditCode, year, time, id, firm.map(Organisation::id).orElse(""))
                    .map(rows -> papers(firm, rows)));
  }

  /** As they are now. */
  public static Uni<WorkingPapers> of(String creditCode, int year, @Nullable UUID submission) {
    return of(creditCode, year, submission, FOR_GOOD);
  }

  /** The firm that the register assigns to a plant's year. */
  private static Uni<Optional<Organisation>> firm(String creditCode, int year) {
    return Sql.first(
            String.class,
            "select verifier from obligation where credit_code = $1 and year = $2 and verifier is not null",
            creditCode,
            year)
        .chain(verifier -> Unis.ifPresent(verifier, OrganisationStore::find))
        .map(found -> found.flatMap(firm -> firm));
  }

  /** Gives how many the plant's year then has. */
  static Uni<Long> add(
      String creditCode,
      int year,
      @Nullable UUID submission,
      WorkingPaper.Kind kind,
      String subject,
      String content,
      String author) {
    return Sql.update(
            """
            insert into working_paper (credit_code, year, submission_id, firm, kind, subject, content, author, written_at)
            values ($1, $2, cast(nullif($3, '') as uuid),
              (select o.id from obligation b join organisation o on o.id = b.verifier where b.credit_code = $1 and b.year = $2),
              $4, $5, $6, $7, $8)""",
            creditCode,
            year,
            Objects.toString(submission, ""),
            kind.name(),
            subject,
            content,
            author,
            Times.now())
        .chain(
            () ->
                Sql.value(
                    Long.class,
                    "select count(*) from working_paper where credit_code = $1 and year = $2",
                    creditCode,
                    year));
  }

  private static WorkingPapers papers(Optional<Organisation> firm, List<Object[]> rows) {
    return new WorkingPapers(
        firm,
        read(rows, WorkingPaper.Kind.ENGAGEMENT, subject -> subject, EngagementTerms.class)
            .values()
            .stream()
            .findFirst(),
        read(rows, WorkingPaper.Kind.DECLARATION, person -> person, ConflictDeclaration.class),
        read(rows, WorkingPaper.Kind.JUDGEMENT, ReviewPoint::valueOf, PointJudgement.class),
        List.copyOf(
            read(rows, WorkingPaper.Kind.SAMPLE_ROUND, number -> number, SampleRound.class)
                .values()),
        read(rows, WorkingPaper.Kind.ITEM_CHECK, Integer::valueOf, ItemCheck.class),
        List.copyOf(
            read(rows, WorkingPaper.Kind.TECHNICAL_REVIEW, number -> number, ReviewVerdict.class)
                .values()));
  }

  /** By subject, oldest first. */
  private static <K, T> Map<K, WorkingPaper<T>> read(
      List<Object[]> rows, WorkingPaper.Kind kind, Function<String, K> key, Class<T> type) {
    var papers = new LinkedHashMap<K, WorkingPaper<T>>();
    for (var row : rows) {
      if (kind.name().equals(row[1])) {
        papers.put(
            key.apply((String) row[2]),
            new WorkingPaper<>(
                (Long) row[0],
                Codec.read((String) row[3], type),
                (String) row[4],
                (Instant) row[5]));
      }
    }
    return papers;
  }
}
