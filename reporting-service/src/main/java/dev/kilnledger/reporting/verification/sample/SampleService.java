package dev.kilnledger.reporting.verification.sample;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.figures.Text;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Problem;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.submission.revision.Results;
import dev.kilnledger.reporting.verification.Appraisal;
import dev.kilnledger.reporting.verification.FindingService;
import dev.kilnledger.reporting.verification.ProposedValue;
import dev.kilnledger.reporting.verification.Stake;
import dev.kilnledger.reporting.verification.StatedValue;
import dev.kilnledger.reporting.verification.ValueProposal;
import dev.kilnledger.reporting.verification.sample.SampleLoader.Opened;
import dev.kilnledger.reporting.verification.workpaper.ItemCheck;
import dev.kilnledger.reporting.verification.workpaper.SampleRound;
import dev.kilnledger.reporting.verification.workpaper.Verification;
import dev.kilnledger.reporting.verification.workpaper.Verifications;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaper;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaperError;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaperRules;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.security.SecureRandom;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Draws a sample and takes its checks. The graph is read with no lock held, and the rules are then
 * applied again.
 */
@Singleton
final class SampleService {
  private static final SecureRandom SEEDS = new SecureRandom();

  private record Checked(
      Opened opened,
      SampleRound.DrawnItem item,
      StatedValue stated,
      ItemCheck check,
      @Nullable Stake stake) {}

  private final Verifications verifications;
  private final SampleLoader loader;
  private final Appraisal appraisal;
  private final FindingService findings;

  SampleService(
      Verifications verifications,
      SampleLoader loader,
      Appraisal appraisal,
      FindingService findings) {
    this.verifications = verifications;
    this.loader = loader;
    this.appraisal = appraisal;
    this.findings = findings;
  }

  Uni<Checklist> get(Caller caller, String id, @Nullable Integer revision, Language language) {
    return loader
        .read(caller, id, revision)
        .map(opened -> checklist(opened.loaded().at(), opened, language));
  }

  /** Asking again adds what the sample lacks, and takes nothing out of it. */
  Uni<Checklist> draw(Caller caller, String id, SampleRequest request, Language language) {
    return loader
        .openForWork(caller, id, null, true)
        .chain(opened -> change(caller, id, opened, language, at -> draw(at, opened, request)));
  }

  Uni<Checklist> check(
      Caller caller,
      String id,
      String item,
      ItemCheckRequest request,
      Preconditions expected,
      Language language) {
    return loader
        .openForWork(caller, id, request.revision(), request.original() != null)
        .chain(opened -> appraise(opened, item, request, language))
        .chain(
            checked ->
                change(caller, id, checked.opened(), language, at -> store(at, checked, expected)));
  }

  private Uni<Void> draw(Verification at, Opened opened, SampleRequest request) {
    var last = at.papers().lastRound();
    int offered = requireNonNullElse(request.seed(), SEEDS.nextInt(SampleRequest.MOST_SEED));
    long seed = last.map(SampleRound::seed).orElse((long) offered);
    if (request.seed() != null && request.seed() != seed) {
      throw new Refusal(WorkingPaperError.SAMPLE_KEEPS_ITS_SEED.at("/seed", Long.toString(seed)));
    }
    var percent =
        last.map(SampleRound::coveragePercent)
            .orElse(BigDecimal.ZERO)
            .max(request.coveragePercent());
    var round =
        SampleRules.draw(at.revision(), seed, percent, opened.candidates(), at.papers().items());
    return Unis.when(last.isEmpty() || !round.items().isEmpty(), () -> add(at, round));
  }

  /**
   * A value that the engine refuses is still what the original says, so its finding stands without
   * tonnes.
   */
  private Uni<Checked> appraise(
      Opened opened, String number, ItemCheckRequest request, Language language) {
    var at = opened.loaded().at();
    var item =
        at.papers().items().stream()
            .filter(each -> Integer.toString(each.number()).equals(number))
            .findFirst()
            .orElseThrow(() -> new Problem(404, WorkingPaperError.SAMPLE_ITEM_NOT_FOUND, number));
    var stated =
        Optional.ofNullable(opened.values().get(item.name()))
            .orElseThrow(() -> new Problem(409, WorkingPaperError.SAMPLE_ITEM_GONE, at.revision()));
    var check = request.against(at.revision(), stated.amount());
    if (check.original() == null) {
      return Uni.createFrom().item(new Checked(opened, item, stated, check, null));
    }
    var original = new ProposedValue(check.original(), check.stated().unit());
    return appraisal
        .stakeIfAny(
            opened.loaded().basis(), List.of(new ValueProposal(item.name(), original)), language)
        .map(stake -> new Checked(opened, item, stated, check, stake.orElse(null)));
  }

  private Uni<Void> store(Verification at, Checked checked, Preconditions expected) {
    int number = checked.item().number();
    var check = checked.check();
    var paper = Optional.ofNullable(at.papers().checks().get(number));
    expected.require(
        paper.map(WorkingPaper::etag),
        new Text("样本第 " + number + " 项的核对结果", "the check of item " + number));
    var repeated =
        paper.map(WorkingPaper::content).filter(earlier -> CheckRules.repeats(check, earlier));
    if (repeated.isPresent() || check.outcome() == ItemCheck.CheckOutcome.AGREES) {
      var again = check.withFinding(repeated.map(ItemCheck::finding).orElse(null));
      return Unis.when(!repeated.equals(Optional.of(again)), () -> add(at, number, again));
    }
    var total =
        requireNonNull(requireNonNull(Results.reported(at.dossier().revision())).get("total"));
    var finding =
        CheckRules.finding(
            checked.item(),
            checked.stated(),
            check,
            checked.stake(),
            total,
            at.papers().materialityPercent());
    return findings
        .add(at.dossier(), finding)
        .chain(raised -> add(at, number, check.withFinding(raised.number())))
        .chain(() -> widen(at, checked));
  }

  /** Once for each item that differs. */
  private Uni<Void> widen(Verification at, Checked checked) {
    var item = checked.item();
    if (checked.check().original() == null
        || at.papers().rounds().stream()
            .anyMatch(round -> Objects.equals(round.content().widens(), item.number()))) {
      return Uni.createFrom().voidItem();
    }
    var round =
        SampleRules.widen(
            at.revision(),
            at.papers().lastRound().orElseThrow(),
            item,
            checked.stated().series(),
            checked.opened().candidates(),
            at.papers().items());
    return Unis.when(!round.items().isEmpty(), () -> add(at, round));
  }

  private Uni<Void> add(Verification at, int item, ItemCheck check) {
    return verifications.add(at, WorkingPaper.Kind.ITEM_CHECK, item, check);
  }

  private Uni<Void> add(Verification at, SampleRound round) {
    return verifications.add(
        at, WorkingPaper.Kind.SAMPLE_ROUND, at.papers().rounds().size() + 1, round);
  }

  private Uni<Checklist> change(
      Caller caller,
      String id,
      Opened opened,
      Language language,
      Function<Verification, Uni<Void>> work) {
    Function<Verification, Uni<Void>> checked =
        at -> {
          WorkingPaperRules.checkWorking(at, opened.loaded().at().revision());
          return work.apply(at);
        };
    return verifications
        .change(caller, id, checked)
        .map(after -> checklist(after, opened, language));
  }

  private static Checklist checklist(Verification at, Opened opened, Language language) {
    return Checklist.of(at, opened.values(), opened.loaded().records(), language);
  }
}
