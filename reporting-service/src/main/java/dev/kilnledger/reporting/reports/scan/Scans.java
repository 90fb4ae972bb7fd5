package dev.kilnledger.reporting.reports.scan;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.documents.Document;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.platform.FilingError;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.reports.bundle.Enclosed;
import dev.kilnledger.reporting.reports.bundle.Enclosures;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Dossiers;
import dev.kilnledger.reporting.submission.revision.Results;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adds and finds a submission's stamped scans, and gives them to its bundle. */
@Singleton
final class Scans implements Enclosures {
  private static final int MOST = 20;
  private static final Role[] ATTACHERS = {
    Role.PREPARER, Role.SIGNER, Role.PLATFORM, Role.VERIFIER, Role.ADMIN
  };

  /** A scan with its content. */
  private record Scan(String name, String mediaType, Packed content) {}

  private final Database database;
  private final Workers workers;

  Scans(Database database, Workers workers) {
    this.database = database;
    this.workers = workers;
  }

  Uni<Attachment> attach(
      Caller caller, String id, @Nullable Integer revision, @Nullable String name, byte[] body) {
    return database
        .read(() -> Dossiers.standing(caller, id))
        .invoke(standing -> standing.require(ATTACHERS))
        .chain(() -> workers.reading(body.length, () -> read(body, Parameters.text("name", name))))
        .chain(
            scan ->
                database.change(
                    () ->
                        Dossiers.readLocked(caller, id, revision)
                            .chain(dossier -> addOnce(dossier, scan))));
  }

  Uni<Page<Attachment>> list(Caller caller, String id, @Nullable Integer revision, Paging paging) {
    return database.read(
        () ->
            Dossiers.read(caller, id, null)
                .chain(
                    dossier -> AttachmentStore.page(dossier.submission().id(), revision, paging)));
  }

  Uni<Document> file(Caller caller, String id, String attachment) {
    return database
        .read(() -> Dossiers.read(caller, id, null).chain(dossier -> load(dossier, attachment)))
        .chain(
            scan ->
                workers.unpacking(
                    scan.content(),
                    () -> new Document(scan.content().bytes(), scan.mediaType(), scan.name())));
  }

  @Override
  public Uni<List<Enclosed>> enclosed(Dossier dossier) {
    return AttachmentStore.of(dossier.revision()).map(Scans::enclosed);
  }

  private static List<Enclosed> enclosed(List<Attachment> scans) {
    return IntStream.range(0, scans.size())
        .<Enclosed>mapToObj(
            i ->
                new Enclosed.Stored(
                    Enclosed.numbered("attachments", i, scans.get(i).name()),
                    scans.get(i).sha256()))
        .toList();
  }

  private static Uni<Scan> load(Dossier dossier, String id) {
    return AttachmentStore.find(
            dossier.submission().id(), Parameters.id(id, FilingError.ATTACHMENT_NOT_FOUND))
        .map(Problem.ifAbsent(404, FilingError.ATTACHMENT_NOT_FOUND, id))
        .chain(
            found ->
                ContentStore.get(found.sha256())
                    .map(content -> new Scan(found.name(), found.mediaType(), content)));
  }

  /** The file's ending follows its content, whatever its name says. */
  private static Scan read(byte[] body, @Nullable String name) {
    var type = ScanType.of(body).orElseThrow(() -> new Refusal(FilingError.NOT_A_SCAN.at("")));
    var stem =
        Document.safeName(requireNonNullElse(name, "").replaceFirst("\\.[A-Za-z]{3,4}$", ""));
    return new Scan(
        (stem.isEmpty() ? "盖章扫描件" : stem) + "." + type.extension,
        type.mediaType,
        Packed.ofBytes(body));
  }

  private Uni<Attachment> addOnce(Dossier dossier, Scan scan) {
    if (!dossier.revision().disclosed()) {
      throw new Problem(409, FilingError.NOT_SIGNED, dossier.revision().number());
    }
    return AttachmentStore.of(dossier.revision())
        .chain(
            kept -> {
              var same =
                  kept.stream()
                      .filter(one -> one.sha256().equals(scan.content().sha256()))
                      .findFirst();
              if (same.isEmpty() && kept.size() >= MOST) {
                throw new Problem(409, FilingError.TOO_MANY_ATTACHMENTS, MOST);
              }
              return same.isPresent() ? Uni.createFrom().item(same.get()) : add(dossier, scan);
            });
  }

  private Uni<Attachment> add(Dossier dossier, Scan scan) {
    var content = scan.content();
    var added =
        new Attachment(
            UUID.randomUUID(),
            dossier.revision().number(),
            scan.name(),
            scan.mediaType(),
            content.length(),
            content.sha256(),
            dossier.standing().subject(),
            Times.now());
    var change =
        Results.change("attachment.added", dossier)
            .with("name", added.name())
            .with("sha256", added.sha256());
    return ContentStore.put(List.of(content))
        .call(() -> AttachmentStore.add(dossier.submission().id(), added))
        .call(() -> Journal.record(dossier.entity(), change))
        .replaceWith(added);
  }
}
