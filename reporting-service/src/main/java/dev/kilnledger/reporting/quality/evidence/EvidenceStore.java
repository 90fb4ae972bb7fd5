package dev.kilnledger.reporting.quality.evidence;

import dev.kilnledger.persistence.database.Columns;
import dev.kilnledger.persistence.database.Sql;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;

/** The tables of files, and of what they support. */
final class EvidenceStore {
  private EvidenceStore() {}

  /** Those of any revision, withdrawn or not, oldest first. */
  static Uni<List<EvidenceFile>> files(UUID submission) {
    return Sql.select(
            """
            select id, revision, withdrawn_from, party, kind, mark, description, name, media_type, size,
              content, added_by, added_at
            from evidence where submission_id = $1 order by added_at, id""",
            submission)
        .list(Columns.as(EvidenceFile.class));
  }

  /** Of these files, up to that revision, the earliest revision first. */
  static Uni<List<EvidenceFile.Support>> supports(List<UUID> files, int revision) {
    return Sql.select(
            """
            select evidence_id, figure, revision, seen from evidence_link
            where evidence_id = any($1) and revision <= $2 order by revision""",
            Sql.ids(files),
            revision)
        .list(Columns.as(EvidenceFile.Support.class));
  }

  static Uni<Long> countSupports(UUID submission) {
    return Sql.value(
        Long.class,
        "select count(*) from evidence_link l join evidence v on v.id = l.evidence_id where v.submission_id = $1",
        submission);
  }

  static Uni<Integer> add(UUID submission, EvidenceFile file) {
    return Sql.update(
        """
        insert into evidence (id, submission_id, revision, party, kind, mark, description, name, media_type,
          size, content, added_by, added_at)
        values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13)""",
        file.id(),
        submission,
        file.revision(),
        file.party().name(),
        file.kind().name(),
        file.mark() == null ? null : file.mark().name(),
        file.description(),
        file.name(),
        file.mediaType(),
        file.size(),
        file.content(),
        file.addedBy(),
        file.addedAt());
  }

  /** All of one file and one revision. */
  static Uni<Integer> add(List<EvidenceFile.Support> supports) {
    return Sql.update(
        """
        insert into evidence_link (id, evidence_id, revision, figure, seen)
        select gen_random_uuid(), $1, $2, * from unnest($3::text[], $4::text[])""",
        supports.get(0).file(),
        supports.get(0).revision(),
        supports.stream().map(EvidenceFile.Support::figure).toList(),
        supports.stream().map(EvidenceFile.Support::seen).toList());
  }

  static Uni<Integer> withdraw(UUID file, int from) {
    return Sql.update("update evidence set withdrawn_from = $2 where id = $1", file, from);
  }
}
