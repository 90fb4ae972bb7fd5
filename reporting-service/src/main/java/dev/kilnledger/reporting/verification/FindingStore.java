package dev.kilnledger.reporting.verification;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.http.Caller;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.platform.store.Bindings;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.PageStore;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.registry.entity.EntityRow;
import dev.kilnledger.reporting.registry.entity.EntityStore;
import dev.kilnledger.reporting.registry.entity.Visibility;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Revision;
import dev.kilnledger.reporting.submission.revision.SubmissionRow;
import io.smallrye.mutiny.Uni;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Verifiers' findings, with all that was said about them. */
public final class FindingStore {
  private static final String COLUMNS = "f, s, e";
  private static final String FROM =
      """
      from VerifierFindingRow f join SubmissionRow s on s.id = f.submissionId
      join EntityRow e on e.creditCode = s.creditCode
      """;

  private static final String WITHIN_REACH =
      FROM
          + """
      where %s and f.status in :statuses
        and (cast(:creditCode as String) is null or s.creditCode = :creditCode)
        and (cast(:year as Integer) is null or s.year = :year)
      order by f.raisedAt, f.id""";

  private static final String OF_SUBMISSION =
      FROM + "where s.id = :submission and f.status in :statuses order by f.raisedAt, f.id";
  private static final String NOTES =
      "from FindingNoteRow where findingId in ?1 order by writtenAt";

  /** A finding, and the entity whose report it is about. */
  record Found(VerifierFinding finding, EntityRecord entity) {
    VerifierFinding offeredTo(Entities.Standings caller) {
      return finding.offeredTo(caller.in(entity, finding.year()));
    }
  }

  private FindingStore() {}

  static Uni<Page<Found>> withinReach(
      Caller caller,
      Set<FindingStatus> statuses,
      @Nullable String creditCode,
      @Nullable Integer year,
      Paging paging) {
    var visible = Visibility.of(caller);
    var values =
        visible
            .bindings()
            .and("statuses", statuses)
            .and("creditCode", creditCode)
            .and("year", year);
    return page(WITHIN_REACH.formatted(visible.reaches("s.year")), values, paging);
  }

  static Uni<Page<VerifierFinding>> page(
      UUID submission, Set<FindingStatus> statuses, Paging paging) {
    return page(
            OF_SUBMISSION,
            new Bindings().and("submission", submission).and("statuses", statuses),
            paging)
        .map(page -> page.map(Found::finding));
  }

  /** Those that were raised on this revision or an earlier one, by number. */
  public static Uni<List<VerifierFinding>> upTo(Revision revision) {
    return list("s.id = ?1 and f.revision <= ?2", revision.submissionId(), revision.number());
  }

  /** By number. */
  public static Uni<List<VerifierFinding>> all(UUID submission) {
    return list("s.id = ?1", submission);
  }

  static Uni<Optional<VerifierFinding>> find(UUID submission, UUID id) {
    return list("s.id = ?1 and f.id = ?2", submission, id).map(found -> found.stream().findFirst());
  }

  static Uni<Long> count(UUID submission) {
    return Sql.value(
        Long.class, "select count(*) from verifier_finding where submission_id = $1", submission);
  }

  static Uni<VerifierFinding> add(Dossier dossier, int number, AppraisedFinding finding) {
    var row =
        new VerifierFindingRow(
            dossier,
            number,
            finding,
            Codec.write(finding.figure()),
            written(finding.request().proposedValue()),
            written(finding.stake()));
    return Sql.session().persist(row).chain(() -> stored(row.submissionId, row.id));
  }

  /** Gives the finding as it then is. */
  static Uni<VerifierFinding> addNote(
      VerifierFinding finding, FindingStatus next, NoteRequest said, Dossier dossier) {
    var note = new FindingNoteRow(finding.id(), next == FindingStatus.CLOSED, said, dossier);
    return Sql.session()
        .find(VerifierFindingRow.class, finding.id())
        .invoke(row -> row.moveTo(next))
        .call(() -> Sql.session().persist(note))
        .chain(() -> stored(finding.submission(), finding.id()));
  }

  private static Uni<VerifierFinding> stored(UUID submission, UUID id) {
    return Sql.session().flush().chain(() -> find(submission, id)).map(Optional::orElseThrow);
  }

  private static Uni<Page<Found>> page(String rows, Bindings values, Paging paging) {
    return PageStore.page(COLUMNS, Object[].class, rows, values, paging)
        .chain(page -> withNotes(page.items()).map(page::with));
  }

  private static Uni<List<VerifierFinding>> list(String where, Object... values) {
    var query = "select " + COLUMNS + " " + FROM + "where " + where + " order by f.number";
    return Sql.hql(Object[].class, query, values)
        .all()
        .chain(FindingStore::withNotes)
        .map(found -> found.stream().map(Found::finding).toList());
  }

  private static Uni<List<Found>> withNotes(List<Object[]> rows) {
    if (rows.isEmpty()) {
      return Uni.createFrom().item(List.of());
    }
    var ids = rows.stream().map(row -> ((VerifierFindingRow) row[0]).id).toList();
    return Sql.hql(FindingNoteRow.class, NOTES, ids)
        .grouped(note -> note.findingId, note -> note)
        .map(notes -> rows.stream().map(row -> found(row, notes)).toList());
  }

  private static Found found(Object[] columns, Map<UUID, List<FindingNoteRow>> notes) {
    var row = (VerifierFindingRow) columns[0];
    var submission = ((SubmissionRow) columns[1]).read();
    var own = notes.getOrDefault(row.id, List.of());
    var finding =
        new VerifierFinding(
            row.id,
            submission.id(),
            submission.creditCode(),
            submission.year(),
            row.number,
            Spelling.of(row.status),
            row.figure,
            row.description,
            row.clause,
            row.proposal == null ? null : Codec.read(row.proposal, ProposedValue.class),
            row.raisedBy,
            row.raisedAt,
            Codec.read(row.pinned, PinnedFigure.class),
            row.stake == null ? null : Codec.read(row.stake, Stake.class),
            null,
            null,
            said(own, false).toList(),
            said(own, true).findFirst().orElse(null),
            null,
            row.part,
            row.point == null ? null : Spelling.of(row.point),
            row.severity == null ? null : Spelling.of(row.severity),
            row.due,
            null,
            row.estimate == null ? null : new BigDecimal(row.estimate));
    return new Found(finding, EntityStore.record((EntityRow) columns[2]));
  }

  private static Stream<VerifierFinding.FindingNote> said(
      List<FindingNoteRow> notes, boolean closing) {
    return notes.stream().filter(note -> note.closing == closing).map(FindingNoteRow::read);
  }

  private static @Nullable String written(@Nullable Object value) {
    return value == null ? null : Codec.write(value);
  }
}
