package dev.kilnledger.reporting.verification.report;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.documents.Document;
import dev.kilnledger.documents.Format;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.reports.bundle.Enclosed;
import dev.kilnledger.reporting.reports.bundle.Enclosures;
import dev.kilnledger.reporting.reports.freezing.Downloads;
import dev.kilnledger.reporting.reports.freezing.FrozenReport;
import dev.kilnledger.reporting.submission.revision.Action;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Step;
import dev.kilnledger.reporting.verification.DisclosedRevisions;
import dev.kilnledger.reporting.verification.materiality.MaterialityRules;
import dev.kilnledger.reporting.verification.workpaper.Verification;
import dev.kilnledger.reporting.verification.workpaper.Verifications;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaperError;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaperRules;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives a revision's verification report, and freezes it with the opinion. */
@Singleton
public final class VerificationReports implements Enclosures {
  private static final String NAME = "verification-report.";

  /**
   * The report in every format, ready to be kept.
   *
   * @param papers the state of the working papers that it was drawn from
   */
  public record Drawn(String papers, List<FrozenReport> reports, List<Packed> files) {
    /** The SHA-256 of each file, for the audit chain. */
    public Map<String, String> sums() {
      var sums = new TreeMap<String, String>();
      reports.forEach(report -> sums.put(NAME + report.format(), report.content()));
      return sums;
    }
  }

  private final Verifications verifications;
  private final VerificationFileLoader loader;
  private final Workers workers;

  VerificationReports(Verifications verifications, VerificationFileLoader loader, Workers workers) {
    this.verifications = verifications;
    this.loader = loader;
    this.workers = workers;
  }

  Uni<Document> report(Caller caller, String id, @Nullable Integer revision, String format) {
    return verifications
        .read(caller, id, revision, Role.values(), at -> source(at, Downloads.format(format)))
        .chain(Supplier::get);
  }

  /** What makes the file, once the session has been given back. */
  private Uni<Supplier<Uni<Document>>> source(Verification at, Format format) {
    var opinion = DisclosedRevisions.opinion(at.dossier());
    int step = opinion.map(given -> at.dossier().steps().indexOf(given) + 1).orElse(0);
    Predicate<FrozenVerificationStore.Kept> wanted =
        kept -> kept.step() == step && kept.report().format().equals(format.extension());
    return FrozenVerificationStore.of(at.dossier().revision())
        .map(all -> all.stream().filter(wanted).findFirst())
        .chain(kept -> kept.isPresent() ? kept(kept.get().report()) : drawn(at, opinion, format));
  }

  private Uni<Supplier<Uni<Document>>> kept(FrozenReport frozen) {
    Function<Packed, Document> unpack =
        file -> new Document(file.bytes(), frozen.mediaType(), frozen.fileName());
    return ContentStore.get(frozen.content())
        .map(file -> () -> workers.unpacking(file, () -> unpack.apply(file)));
  }

  /**
   * An opinion that was only recorded, or that release 1.0.0 stored, froze nothing. Its report is
   * of the papers as they then were.
   */
  private Uni<Supplier<Uni<Document>>> drawn(
      Verification now, Optional<Step> opinion, Format format) {
    return Unis.ifPresent(opinion, step -> verifications.asOf(now, step.at()))
        .chain(then -> loader.gather(then.orElse(now), opinion))
        .map(
            gathered ->
                () -> loader.open(gathered, file -> format.render(VerificationReport.of(file))));
  }

  /**
   * Within a session, with the dossier as that step leaves it. Empty unless the step is a
   * verifier's own opinion.
   */
  public Uni<Optional<VerificationFileLoader.Gathered>> gather(Dossier after, Step step) {
    var opinion = step.opinion();
    if (opinion == null || step.external() != null) {
      return Uni.createFrom().item(Optional.empty());
    }
    return verifications
        .of(after)
        .invoke(at -> WorkingPaperRules.checkOpinion(at, opinion))
        .chain(at -> loader.gather(at, Optional.of(step)))
        .map(Optional::of);
  }

  /** Outside a session. */
  public Uni<Drawn> draw(VerificationFileLoader.Gathered gathered) {
    return loader.open(gathered, VerificationReports::inEveryFormat);
  }

  private static Drawn inEveryFormat(VerificationFile file) {
    if (file.passed() && file.terms().isPresent()) {
      MaterialityRules.requireImmaterial(file.materiality());
    }
    var form = VerificationReport.of(file);
    var reports = new ArrayList<FrozenReport>();
    var files = new ArrayList<Packed>();
    for (var format : Format.values()) {
      var document = format.render(form);
      var packed = Packed.ofBytes(document.bytes());
      files.add(packed);
      reports.add(
          new FrozenReport(
              format.extension(),
              false,
              document.fileName(),
              document.mediaType(),
              packed.sha256()));
    }
    return new Drawn(file.at().state(), reports, files);
  }

  /**
   * In the transaction of the opinion, once its step is stored. What has changed since the drawing
   * undoes both.
   */
  public Uni<Void> keep(Dossier after, Drawn drawn) {
    return verifications
        .of(after)
        .invoke(at -> requireUnchanged(at, drawn))
        .chain(() -> ContentStore.put(drawn.files()))
        .call(
            () ->
                Database.each(
                    drawn.reports(), report -> FrozenVerificationStore.add(after, report)));
  }

  private static void requireUnchanged(Verification at, Drawn drawn) {
    if (!at.state().equals(drawn.papers())) {
      throw new Problem(409, WorkingPaperError.PAPERS_CHANGED_MEANWHILE);
    }
    var opinion = at.dossier().last(Action.VERIFY).orElseThrow().opinion();
    WorkingPaperRules.checkOpinion(at, requireNonNull(opinion));
  }

  /** A revision that was returned and verified again has a folder for each opinion. */
  @Override
  public Uni<List<Enclosed>> enclosed(Dossier dossier) {
    return FrozenVerificationStore.of(dossier.revision()).map(VerificationReports::inFolders);
  }

  private static List<Enclosed> inFolders(List<FrozenVerificationStore.Kept> all) {
    var steps = all.stream().map(FrozenVerificationStore.Kept::step).distinct().toList();
    var files = new ArrayList<Enclosed>();
    for (var kept : all) {
      var folder = "verification/opinion-" + (steps.indexOf(kept.step()) + 1) + "/";
      files.add(
          new Enclosed.Stored(folder + NAME + kept.report().format(), kept.report().content()));
    }
    return files;
  }
}
