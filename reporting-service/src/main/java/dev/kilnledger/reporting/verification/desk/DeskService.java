package dev.kilnledger.reporting.verification.desk;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.figures.Text;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Problem;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.verification.ReviewPoint;
import dev.kilnledger.reporting.verification.workpaper.PointJudgement;
import dev.kilnledger.reporting.verification.workpaper.Verification;
import dev.kilnledger.reporting.verification.workpaper.Verifications;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaper;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaperError;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaperRules;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows the desk review, and keeps its judgements. */
@Singleton
final class DeskService {
  private final Verifications verifications;
  private final DeskFileLoader files;
  private final Workers workers;

  DeskService(Verifications verifications, DeskFileLoader files, Workers workers) {
    this.verifications = verifications;
    this.files = files;
    this.workers = workers;
  }

  Uni<DeskReview> get(Caller caller, String id, @Nullable Integer revision, Language language) {
    return verifications
        .read(caller, id, revision, WorkingPaperRules.readers(), at -> withFile(at, language))
        .chain(
            both ->
                workers.heavy(0, () -> DeskReview.of(both.getKey(), both.getValue(), language)));
  }

  private Uni<Map.Entry<Verification, DeskFile>> withFile(Verification at, Language language) {
    return files.load(at.dossier(), language).map(file -> Map.entry(at, file));
  }

  Uni<DeskReview.DeskJudgement> judge(
      Caller caller, String id, String typed, JudgementRequest request, Preconditions expected) {
    var point =
        Arrays.stream(ReviewPoint.values())
            .filter(each -> Spelling.of(each).equals(typed))
            .findFirst()
            .orElseThrow(() -> new Problem(404, WorkingPaperError.REVIEW_POINT_NOT_FOUND, typed));
    return verifications
        .change(caller, id, at -> judge(at, point, request, expected))
        .map(after -> requireNonNull(after.papers().judgements().get(point)))
        .map(DeskReview.DeskJudgement::of);
  }

  private Uni<Void> judge(
      Verification at, ReviewPoint point, JudgementRequest request, Preconditions expected) {
    WorkingPaperRules.checkWorking(at, request.revision());
    var earlier = Optional.ofNullable(at.papers().judgements().get(point));
    var title = point.title();
    expected.require(
        earlier.map(WorkingPaper::etag),
        new Text("对“" + title.zh() + "”的评价", "the judgement of “" + title.en() + "”"));
    var judgement = new PointJudgement(at.revision(), request.verdict(), request.note());
    return earlier.map(WorkingPaper::content).equals(Optional.of(judgement))
        ? Uni.createFrom().voidItem()
        : verifications.add(at, WorkingPaper.Kind.JUDGEMENT, point.name(), judgement);
  }
}
