package dev.kilnledger.reporting.quality.evidence;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.http.memory.MemoryShare;
import dev.kilnledger.reporting.documents.forms.ReportInput;
import dev.kilnledger.reporting.documents.forms.SupportingFile;
import dev.kilnledger.reporting.methods.ReportingMethods;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.quality.AdditionRules;
import dev.kilnledger.reporting.reference.ReferenceData;
import dev.kilnledger.reporting.reports.bundle.Enclosed;
import dev.kilnledger.reporting.reports.bundle.Enclosures;
import dev.kilnledger.reporting.reports.freezing.Supplement;
import dev.kilnledger.reporting.result.Outline;
import dev.kilnledger.reporting.result.Outlines;
import dev.kilnledger.reporting.submission.revision.Check;
import dev.kilnledger.reporting.submission.revision.Dossier;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The files that a revision has: for its findings, its reports and its bundle. */
@Singleton
public final class RevisionEvidence implements Check, Supplement, Enclosures {

  private final Outlines outlines;
  private final ReferenceData references;

  RevisionEvidence(Outlines outlines, ReferenceData references) {
    this.outlines = outlines;
    this.references = references;
  }

  @Override
  public Uni<List<Finding>> findings(Dossier dossier) {
    return outlines.check(dossier.revision(), outline -> findings(dossier, outline));
  }

  private Uni<List<Finding>> findings(Dossier dossier, Outline outline) {
    var method = dossier.submission().method();
    var checks = ReportingMethods.checks(method);
    return Database.inTurn(
        references.method(method),
        all(dossier),
        (schema, files) -> new EvidenceRules(checks, schema.tested(), outline, files).findings());
  }

  @Override
  public Uni<UnaryOperator<ReportInput.Extras>> gather(Dossier dossier) {
    return Database.inTurn(all(dossier), pictures(dossier), RevisionEvidence::supplement);
  }

  private static Uni<List<Map.Entry<String, Packed>>> pictures(Dossier dossier) {
    return files(dossier, EvidenceKind.PROCESS_FLOW)
        .chain(files -> Database.each(files, RevisionEvidence::picture));
  }

  private static Uni<Map.Entry<String, Packed>> picture(EvidenceFile file) {
    return ContentStore.get(file.content())
        .invoke(content -> MemoryShare.current().take(content.length()))
        .map(content -> Map.entry(file.caption(), content));
  }

  private static UnaryOperator<ReportInput.Extras> supplement(
      List<Evidence> files, List<Map.Entry<String, Packed>> pictures) {
    var named =
        files.stream()
            .filter(file -> file.party().equals("plant") && !file.is(EvidenceKind.PROCESS_FLOW))
            .map(RevisionEvidence::supporting)
            .toList();
    Supplement.Large withPictures =
        extras -> extras.withEvidence(named).withPictures(unpacked(pictures));
    return pictures.isEmpty() ? extras -> extras.withEvidence(named) : withPictures;
  }

  private static List<Block.Picture> unpacked(List<Map.Entry<String, Packed>> pictures) {
    return pictures.stream()
        .map(file -> new Block.Picture(file.getKey(), file.getValue().bytes()))
        .toList();
  }

  /** A file does not support a figure that has changed since it was attached. */
  private static SupportingFile supporting(Evidence file) {
    return new SupportingFile(
        Objects.requireNonNullElse(file.description(), file.name()),
        file.is(EvidenceKind.LICENCE),
        file.figures().stream()
            .filter(link -> link.state().equals("unchanged"))
            .map(Evidence.EvidenceLink::figure)
            .toList());
  }

  /** The files, and a list of what each supports. */
  @Override
  public Uni<List<Enclosed>> enclosed(Dossier dossier) {
    return all(dossier).map(RevisionEvidence::listed);
  }

  private static List<Enclosed> listed(List<Evidence> files) {
    var enclosed = new ArrayList<Enclosed>();
    var byPath = new LinkedHashMap<String, Evidence>();
    for (var file : files) {
      var path = Enclosed.numbered("evidence", byPath.size(), file.name());
      byPath.put(path, file);
      enclosed.add(new Enclosed.Stored(path, file.sha256()));
    }
    enclosed.add(new Enclosed.Written("evidence.json", byPath));
    return enclosed;
  }

  /** Of that kind, or of any; oldest first. */
  static Uni<List<EvidenceFile>> files(Dossier dossier, @Nullable EvidenceKind kind) {
    Predicate<EvidenceFile> wanted =
        file -> file.isIn(dossier.revision().number()) && (kind == null || file.kind() == kind);
    return EvidenceStore.files(dossier.submission().id())
        .map(files -> files.stream().filter(wanted).toList());
  }

  /** With their links as they stand in the dossier's revision, and what its caller may do. */
  Uni<List<Evidence>> shown(Dossier dossier, List<EvidenceFile> files) {
    Function<EvidenceFile, @Nullable List<String>> actions =
        file ->
            AdditionRules.mayChange(file.party(), file.withdrawnFrom(), dossier)
                ? List.of("link", "withdraw")
                : List.of();
    return linked(dossier, files, actions);
  }

  /** With their links as they stand in the dossier's revision. */
  public Uni<List<Evidence>> all(Dossier dossier) {
    return files(dossier, null).chain(files -> linked(dossier, files, file -> null));
  }

  private Uni<List<Evidence>> linked(
      Dossier dossier,
      List<EvidenceFile> files,
      Function<EvidenceFile, @Nullable List<String>> actions) {
    if (files.isEmpty()) {
      return Uni.createFrom().item(List.of());
    }
    var ids = files.stream().map(EvidenceFile::id).toList();
    return Database.inTurn(
            EvidenceStore.supports(ids, dossier.revision().number()),
            outlines.find(dossier.revision()),
            EvidenceLinks::of)
        .map(
            links ->
                files.stream()
                    .map(file -> Evidence.of(file, links.apply(file), actions.apply(file)))
                    .toList());
  }
}
