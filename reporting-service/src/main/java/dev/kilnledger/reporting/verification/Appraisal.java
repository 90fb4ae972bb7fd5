package dev.kilnledger.reporting.verification;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.binding.Json;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.contracts.results.Amount;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.submission.dispatch.EngineClient;
import dev.kilnledger.reporting.submission.intake.VerbatimJson;
import dev.kilnledger.reporting.submission.revision.Results;
import dev.kilnledger.reporting.submission.revision.Revision;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a stable name in a revision, and asks the engine what a proposed value would change. */
@Singleton
public final class Appraisal {
  /** A revision's inputs and result, still compressed. */
  public record Basis(int revision, Packed activity, Packed context, Results.Stored result) {}

  /**
   * The activity data with the revision's editions pinned: as it is, and as it is proposed. The
   * answer is to say what the figure of the name that is shown then is.
   */
  private record Question(
      Optional<String> shown, CalculationResult stored, Packed stated, Packed proposed) {}

  private final EngineClient engine;
  private final Workers workers;

  Appraisal(EngineClient engine, Workers workers) {
    this.engine = engine;
    this.workers = workers;
  }

  public static Uni<Basis> basis(Revision revision) {
    return Database.inTurn(
        Results.load(revision),
        ContentStore.get(revision.activity()),
        ContentStore.get(revision.context()),
        (result, activity, context) -> new Basis(revision.number(), activity, context, result));
  }

  /** What each stands for. One that the revision does not have is left out. */
  Uni<Map<FigurePart, PinnedFigure>> locate(Basis basis, List<FigurePart> targets) {
    return workers.heavy(basis.result().length(), () -> find(basis, targets));
  }

  private Map<FigurePart, PinnedFigure> find(Basis basis, List<FigurePart> targets) {
    var index = ledger(Results.open(basis.result()));
    var stated = statedValues(index, targets.stream());
    var found = new HashMap<FigurePart, PinnedFigure>();
    for (var target : targets) {
      var figure =
          target.part() == null
              ? PinnedFigure.find(index, basis.revision(), target.figure())
              : Optional.ofNullable(stated.get(target)).map(one -> one.pinnedIn(basis.revision()));
      figure.filter(any -> !target.figure().isEmpty()).ifPresent(one -> found.put(target, one));
    }
    return found;
  }

  /**
   * With all the values in place at once; where two meet, the later one stands. Fails with a
   * Refusal where one has no place in the activity data.
   */
  Uni<Stake> stake(Basis basis, List<ValueProposal> proposals, Language language) {
    return workers
        .heavy(basis.result().length() + basis.activity().length(), () -> ask(basis, proposals))
        .chain(question -> answer(basis, question, language));
  }

  /** The same, but empty in place of a Refusal. */
  public Uni<Optional<Stake>> stakeIfAny(
      Basis basis, List<ValueProposal> proposals, Language language) {
    return stake(basis, proposals, language)
        .map(Optional::of)
        .onFailure(Refusal.class)
        .recoverWithItem(Optional.empty());
  }

  private Uni<Stake> answer(Basis basis, Question question, Language language) {
    return engine
        .calculate(question.proposed(), basis.context(), question.shown().isPresent(), language)
        .onFailure(Refusal.class)
        .transform(refusal -> notComputable((Refusal) refusal))
        .chain(answer -> compare(basis, question, answer, language));
  }

  private Question ask(Basis basis, List<ValueProposal> proposals) {
    var stored = Results.open(basis.result());
    var index = ledger(stored);
    var values = statedValues(index, proposals.stream().map(ValueProposal::target));
    var stated =
        Json.parse(basis.activity().text()).with("factorSets", Json.texts(stored.factorSets()));
    var proposed = stated;
    Optional<String> shown = Optional.empty();
    for (var proposal : proposals) {
      var target = proposal.target();
      if (target.part() == null) {
        var exact = Hypothesis.exactName(index.graph(), target.figure());
        proposed = Hypothesis.of(proposed, index, exact, proposal.value());
        shown = Optional.of(exact).filter(name -> proposals.size() == 1);
      } else {
        var value =
            Optional.ofNullable(values.get(target))
                .orElseThrow(() -> Hypothesis.notAParameter(target.figure()));
        proposed = Hypothesis.of(proposed, value, proposal.value());
      }
    }
    return new Question(
        shown, stored.withTrace(null), VerbatimJson.pack(stated), VerbatimJson.pack(proposed));
  }

  private static Map<FigurePart, StatedValue> statedValues(
      ResultIndex index, Stream<FigurePart> wanted) {
    return wanted.anyMatch(target -> target.part() != null) ? StatedValues.of(index) : Map.of();
  }

  /** What a later release changes is not the finding's doing. */
  private Uni<Stake> compare(
      Basis basis, Question question, CalculationResult answer, Language language) {
    var baseline =
        answer.engine().equals(question.stored().engine())
            ? Uni.createFrom().item(question.stored())
            : engine.calculate(question.stated(), basis.context(), false, language);
    var taken = question.shown().flatMap(name -> valueOf(answer, name)).orElse(null);
    return baseline.map(stated -> Stake.between(basis.revision(), stated, answer, taken));
  }

  private static Optional<Amount> valueOf(CalculationResult result, String name) {
    return requireNonNull(result.trace()).figures().stream()
        .filter(figure -> name.equals(figure.name()))
        .findFirst()
        .map(figure -> PinnedFigure.amount(Fraction.parse(figure.value()), figure.unit()));
  }

  private static ResultIndex ledger(CalculationResult result) {
    return new ResultIndex(requireNonNull(result.trace()));
  }

  private static Refusal notComputable(Refusal refusal) {
    var first = refusal.faults().get(0);
    return new Refusal(
        VerificationError.PROPOSAL_NOT_COMPUTABLE.at(
            "/proposedValue", first.pointer(), Text.of(first.message())));
  }
}
