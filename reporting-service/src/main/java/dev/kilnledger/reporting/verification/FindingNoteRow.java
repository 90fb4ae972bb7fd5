package dev.kilnledger.reporting.verification;

import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.submission.revision.Dossier;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A plant's answer to a finding, or the words with which the verifier closes it. */
@Entity
@Table(name = "finding_note")
public class FindingNoteRow {
  @Id UUID id;
  UUID findingId;
  boolean closing;
  String comment;
  String author;
  Instant writtenAt;
  @Nullable Integer revision;
  boolean uncorrected;

  @SuppressWarnings("NullAway.Init") // Hibernate fills it.
  protected FindingNoteRow() {}

  FindingNoteRow(UUID findingId, boolean closing, NoteRequest note, Dossier dossier) {
    this.id = UUID.randomUUID();
    this.findingId = findingId;
    this.closing = closing;
    this.comment = note.comment();
    this.author = dossier.standing().subject();
    this.revision = closing ? dossier.submission().disclosedRevision() : null;
    this.uncorrected = Boolean.TRUE.equals(note.uncorrected());
    this.writtenAt = Times.now();
  }

  VerifierFinding.FindingNote read() {
    var stays = uncorrected ? Boolean.TRUE : null;
    return new VerifierFinding.FindingNote(comment, author, writtenAt, revision, stays);
  }
}
