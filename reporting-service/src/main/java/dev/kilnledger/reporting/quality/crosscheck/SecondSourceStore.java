package dev.kilnledger.reporting.quality.crosscheck;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.persistence.database.Columns;
import dev.kilnledger.persistence.database.Sql;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;

/** The table of second sources, to which rows are only ever added. */
final class SecondSourceStore {
  private SecondSourceStore() {}

  /** Oldest first. */
  static Uni<List<SourceVersion>> versions(UUID submission) {
    return Sql.select(
            """
            select cross_check, revision, party, figures, entered_by, entered_at
            from second_source where submission_id = $1 order by number""",
            submission)
        .list(Columns.as(SourceVersion.class));
  }

  /** Gives how many versions the submission has now. Its entity must be locked. */
  static Uni<Integer> add(UUID submission, SourceVersion version) {
    return Sql.value(
        Integer.class,
        """
        insert into second_source
          (id, submission_id, number, cross_check, revision, party, figures, entered_by, entered_at)
        select $1, $2, count(*) + 1, $3, $4, $5, nullif($6, ''), $7, $8 from second_source where submission_id = $2
        returning number""",
        UUID.randomUUID(),
        submission,
        version.crossCheck(),
        version.revision(),
        version.party().name(),
        requireNonNullElse(version.figures(), ""),
        version.enteredBy(),
        version.enteredAt());
  }
}
