package dev.kilnledger.reporting.quality.evidence;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.documents.Document;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.audit.chain.Change;
import dev.kilnledger.reporting.platform.store.Capacity;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.quality.AdditionRules;
import dev.kilnledger.reporting.registry.entity.Party;
import dev.kilnledger.reporting.result.Outlines;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Requests;
import dev.kilnledger.reporting.submission.revision.SubmissionTransactions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds, links and withdraws the files of a submission. */
@Singleton
public final class EvidenceService {
  private static final int MOST_FILES = 2000;
  private static final int MOST_LINKS = 20_000;
  private static final int MOST_PICTURES = 8;

  private final SubmissionTransactions submissions;
  private final Requests requests;
  private final RevisionEvidence revisions;
  private final Outlines outlines;
  private final Workers workers;

  EvidenceService(
      SubmissionTransactions submissions,
      Requests requests,
      RevisionEvidence revisions,
      Outlines outlines,
      Workers workers) {
    this.submissions = submissions;
    this.requests = requests;
    this.revisions = revisions;
    this.outlines = outlines;
    this.workers = workers;
  }

  Uni<Page<Evidence>> list(
      Caller caller,
      String id,
      @Nullable Integer revision,
      @Nullable EvidenceKind kind,
      Paging paging) {
    return submissions.read(caller, id, revision, dossier -> page(dossier, kind, paging));
  }

  private Uni<Page<Evidence>> page(Dossier dossier, @Nullable EvidenceKind kind, Paging paging) {
    return RevisionEvidence.files(dossier, kind)
        .map(paging::of)
        .chain(page -> revisions.shown(dossier, page.items()).map(page::with));
  }

  /** A verifier gets only those of the revision that it may see. */
  Uni<Document> download(Caller caller, String id, @Nullable Integer revision, String evidence) {
    return submissions
        .read(caller, id, revision, dossier -> withContent(dossier, evidence))
        .chain(found -> unpacked(found.getKey(), found.getValue()));
  }

  private static Uni<Map.Entry<EvidenceFile, Packed>> withContent(Dossier dossier, String id) {
    return one(dossier, id, dossier.standing().seesDrafts())
        .chain(file -> ContentStore.get(file.content()).map(content -> Map.entry(file, content)));
  }

  private Uni<Document> unpacked(EvidenceFile file, Packed content) {
    return workers.reading(
        file.size(), () -> new Document(content.bytes(), file.mediaType(), file.name()));
  }

  Uni<Evidence> add(Caller caller, String id, int size, Supplier<Upload> read, List<String> names) {
    return requests
        .admit(caller, id, Party.roles())
        .chain(() -> workers.reading(size, read))
        .chain(upload -> submissions.add(caller, id, dossier -> add(dossier, upload, names)));
  }

  /** Keeps an imported ledger, and gives its id. The entity must be locked. */
  public Uni<UUID> addLedger(Dossier dossier, String name, Packed file) {
    var upload =
        new Upload(
            EvidenceKind.STOCK_LEDGER,
            null,
            null,
            name,
            MediaType.APPLICATION_OCTET_STREAM,
            file.length(),
            file);
    return add(dossier, upload, List.of()).map(Evidence::id);
  }

  /** The same file as the same kind is kept once, and gains the names. */
  private Uni<Evidence> add(Dossier dossier, Upload upload, List<String> names) {
    return EvidenceStore.files(dossier.submission().id())
        .chain(files -> keep(dossier, upload, files))
        .chain(file -> link(dossier, file, names));
  }

  private Uni<EvidenceFile> keep(Dossier dossier, Upload upload, List<EvidenceFile> files) {
    var side = Party.of(dossier.standing());
    int revision = dossier.revision().number();
    var same =
        files.stream()
            .filter(file -> file.isIn(revision) && file.isSameAs(upload, side))
            .findFirst();
    if (same.isPresent()) {
      same.get().requireDescribedAs(upload);
      return Uni.createFrom().item(same.get());
    }
    var file = EvidenceFile.of(upload, revision, side, dossier.standing().subject());
    long pictures =
        Stream.concat(files.stream(), Stream.of(file))
            .filter(one -> one.withdrawnFrom() == null && one.kind() == EvidenceKind.PROCESS_FLOW)
            .count();
    Capacity.require(files.size() + 1L, MOST_FILES, EvidenceError.TOO_MUCH_EVIDENCE);
    Capacity.require(pictures, MOST_PICTURES, EvidenceError.TOO_MANY_PICTURES);
    return ContentStore.put(List.of(upload.content()))
        .chain(() -> EvidenceStore.add(dossier.submission().id(), file))
        .chain(
            () -> submissions.record(dossier, "evidence.added", change -> described(change, file)))
        .replaceWith(file);
  }

  private static Change described(Change change, EvidenceFile file) {
    return change
        .with("evidence", file.id())
        .with("kind", Spelling.of(file.kind()))
        .with("mark", file.mark() == null ? null : Spelling.of(file.mark()))
        .with("description", file.description())
        .with("name", file.name())
        .with("sha256", file.content());
  }

  Uni<Evidence> link(Caller caller, String id, String evidence, byte[] body) {
    return requests
        .read(caller, id, body, LinkRequest.class, Party.roles())
        .chain(
            request ->
                submissions.add(caller, id, dossier -> link(dossier, evidence, request.figures())));
  }

  private Uni<Evidence> link(Dossier dossier, String evidence, List<String> names) {
    return one(dossier, evidence, false).chain(file -> link(dossier, file, names));
  }

  /** Attaching a file to a name again confirms it for the value that the name has now. */
  private Uni<Evidence> link(Dossier dossier, EvidenceFile file, List<String> names) {
    file.party().require(dossier.standing());
    if (names.isEmpty()) {
      return shown(dossier, file);
    }
    int revision = dossier.revision().number();
    return outlines
        .of(dossier.revision())
        .chain(
            outline ->
                shown(dossier, file).map(now -> EvidenceLinks.added(now, names, outline, revision)))
        .call(added -> Unis.when(!added.isEmpty(), () -> support(dossier, file, added)))
        .chain(() -> shown(dossier, file));
  }

  private Uni<Void> support(Dossier dossier, EvidenceFile file, List<EvidenceFile.Support> added) {
    var figures = added.stream().map(EvidenceFile.Support::figure).toList();
    UnaryOperator<Change> details =
        change -> change.with("evidence", file.id()).with("figures", figures);
    return EvidenceStore.countSupports(dossier.submission().id())
        .map(count -> count + added.size())
        .invoke(count -> Capacity.require(count, MOST_LINKS, EvidenceError.TOO_MANY_LINKS))
        .chain(() -> EvidenceStore.add(added))
        .chain(() -> submissions.record(dossier, "evidence.linked", details));
  }

  Uni<Void> withdraw(Caller caller, String id, String evidence) {
    return submissions.add(
        caller,
        id,
        dossier -> one(dossier, evidence, false).chain(file -> withdraw(dossier, file)));
  }

  private Uni<Void> withdraw(Dossier dossier, EvidenceFile file) {
    file.party().require(dossier.standing());
    if (file.withdrawnFrom() != null) {
      return Uni.createFrom().voidItem();
    }
    int from = AdditionRules.firstRevisionWithout(file.party(), dossier);
    UnaryOperator<Change> details =
        change -> change.with("evidence", file.id()).with("name", file.name()).with("from", from);
    return EvidenceStore.withdraw(file.id(), from)
        .chain(() -> submissions.record(dossier, "evidence.withdrawn", details));
  }

  private static Uni<EvidenceFile> one(Dossier dossier, String id, boolean ofAnyRevision) {
    var key = Parameters.id(id, EvidenceError.EVIDENCE_NOT_FOUND);
    Predicate<EvidenceFile> wanted =
        file -> file.id().equals(key) && (ofAnyRevision || file.isIn(dossier.revision().number()));
    return EvidenceStore.files(dossier.submission().id())
        .map(files -> files.stream().filter(wanted).findFirst())
        .map(Problem.ifAbsent(404, EvidenceError.EVIDENCE_NOT_FOUND, id));
  }

  private Uni<Evidence> shown(Dossier dossier, EvidenceFile file) {
    return revisions.shown(dossier, List.of(file)).map(files -> files.get(0));
  }
}
