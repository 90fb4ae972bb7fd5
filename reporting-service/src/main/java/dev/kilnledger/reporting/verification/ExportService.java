package dev.kilnledger.reporting.verification;

import dev.kilnledger.documents.Document;
import dev.kilnledger.documents.model.Form;
import dev.kilnledger.http.Caller;
import dev.kilnledger.reporting.access.name.NameStore;
import dev.kilnledger.reporting.access.name.Names;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.reports.freezing.Downloads;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Results;
import dev.kilnledger.reporting.submission.revision.Step;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Draws the documents of a verification. Both speak only of revisions that a verifier may see. */
@Singleton
public final class ExportService {
  private record Said(List<VerifierFinding> findings, Names names) {}

  private final Database database;
  private final Workers workers;

  ExportService(Database database, Workers workers) {
    this.database = database;
    this.workers = workers;
  }

  /** For a revision that is asked for by its number, as they were at its opinion. */
  public Uni<Document> nonConformities(
      Caller caller, String id, @Nullable Integer revision, String format) {
    return draw(caller, id, revision, format, dossier -> list(dossier, revision != null));
  }

  public Uni<Document> conclusion(
      Caller caller, String id, @Nullable Integer revision, String format) {
    return draw(caller, id, revision, format, this::conclusion);
  }

  private Uni<Supplier<Form>> list(Dossier dossier, boolean untilOpinion) {
    return said(dossier, untilOpinion)
        .map(said -> () -> Exports.nonConformities(dossier, said.findings(), said.names()));
  }

  private Uni<Supplier<Form>> conclusion(Dossier dossier) {
    return Database.inTurn(
        Results.load(dossier.revision()),
        DisclosedRevisions.first(dossier),
        said(dossier, true),
        (stored, first, said) ->
            () ->
                Exports.conclusion(
                    dossier,
                    Exports.Figures.of(first),
                    Exports.Figures.of(dossier.revision()),
                    Results.open(stored),
                    said.findings(),
                    said.names()));
  }

  /** What is said after an opinion does not change that opinion's papers. */
  private Uni<Said> said(Dossier dossier, boolean untilOpinion) {
    var opinion = DisclosedRevisions.opinion(dossier);
    var until = opinion.filter(step -> untilOpinion).map(Step::at);
    return FindingStore.upTo(dossier.revision())
        .map(all -> until.map(time -> VerifierFinding.asOf(all, time)).orElse(all))
        .chain(found -> withNames(found, opinion));
  }

  private static Uni<Said> withNames(List<VerifierFinding> found, Optional<Step> opinion) {
    var people = new ArrayList<>(VerifierFinding.authors(found));
    opinion.map(Step::actor).ifPresent(people::add);
    return NameStore.of(people).map(names -> new Said(found, names));
  }

  private Uni<Document> draw(
      Caller caller,
      String id,
      @Nullable Integer revision,
      String format,
      Function<Dossier, Uni<Supplier<Form>>> load) {
    return database
        .read(() -> DisclosedRevisions.read(caller, id, revision).chain(load::apply))
        .chain(fill -> workers.heavy(() -> Downloads.format(format).render(fill.get())));
  }
}
