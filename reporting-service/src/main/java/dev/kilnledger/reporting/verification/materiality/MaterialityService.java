package dev.kilnledger.reporting.verification.materiality;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Role;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.submission.revision.Results;
import dev.kilnledger.reporting.verification.Appraisal;
import dev.kilnledger.reporting.verification.Stake;
import dev.kilnledger.reporting.verification.ValueProposal;
import dev.kilnledger.reporting.verification.VerifierFinding;
import dev.kilnledger.reporting.verification.workpaper.Verification;
import dev.kilnledger.reporting.verification.workpaper.Verifications;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks the engine what the findings that stand come to. */
@Singleton
public final class MaterialityService {
  /** With what the engine needs, if a finding that stands proposes a value. */
  public record Loaded(
      Verification verification, List<VerifierFinding> standing, Optional<Appraisal.Basis> basis) {}

  private final Verifications verifications;
  private final Appraisal appraisal;

  MaterialityService(Verifications verifications, Appraisal appraisal) {
    this.verifications = verifications;
    this.appraisal = appraisal;
  }

  Uni<Materiality> get(Caller caller, String id, @Nullable Integer revision) {
    return verifications
        .read(caller, id, revision, Role.values(), MaterialityService::load)
        .chain(this::assess);
  }

  /** Within a session. */
  public static Uni<Loaded> load(Verification at) {
    at.dossier().revision().requireResult();
    var standing = MaterialityRules.standing(at.findings(), at.revision());
    var proposing = standing.stream().filter(finding -> finding.proposedValue() != null).findAny();
    return Unis.ifPresent(proposing, any -> Appraisal.basis(at.dossier().revision()))
        .map(basis -> new Loaded(at, standing, basis));
  }

  /** Outside a session. */
  public Uni<Materiality> assess(Loaded loaded) {
    if (loaded.basis().isEmpty()) {
      return Uni.createFrom().item(() -> sum(loaded, Map.of(), BigDecimal.ZERO));
    }
    var basis = loaded.basis().get();
    var proposing =
        loaded.standing().stream().filter(finding -> finding.proposedValue() != null).toList();
    return Database.each(proposing, finding -> stake(basis, finding))
        .map(stakes -> byNumber(proposing, stakes))
        .chain(own -> together(basis, proposing, own).map(joint -> sum(loaded, own, joint)));
  }

  private static Map<Integer, BigDecimal> byNumber(
      List<VerifierFinding> findings, List<Optional<Stake>> stakes) {
    var tonnes = new HashMap<Integer, BigDecimal>();
    for (int i = 0; i < findings.size(); i++) {
      int number = findings.get(i).number();
      stakes.get(i).ifPresent(stake -> tonnes.put(number, stake.change()));
    }
    return tonnes;
  }

  /** Empty where the revision has no place for the value. */
  private Uni<Optional<Stake>> stake(Appraisal.Basis basis, VerifierFinding finding) {
    return finding.raisedOn().revision() == basis.revision()
        ? Uni.createFrom().item(Optional.ofNullable(finding.atStake()))
        : appraisal.stakeIfAny(basis, List.of(ValueProposal.of(finding)), Language.EN);
  }

  /**
   * Values that cannot hold at once, such as fractions above 100 %, count as the sum of their own
   * tonnes.
   */
  private Uni<BigDecimal> together(
      Appraisal.Basis basis, List<VerifierFinding> proposing, Map<Integer, BigDecimal> own) {
    var sum = own.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    var placed = proposing.stream().filter(finding -> own.containsKey(finding.number())).toList();
    return placed.size() < 2
        ? Uni.createFrom().item(sum)
        : appraisal
            .stakeIfAny(basis, MaterialityRules.inOrder(placed), Language.EN)
            .map(stake -> stake.map(Stake::change).orElse(sum));
  }

  private Materiality sum(Loaded loaded, Map<Integer, BigDecimal> own, BigDecimal together) {
    var at = loaded.verification();
    var total =
        requireNonNull(requireNonNull(Results.reported(at.dossier().revision())).get("total"));
    return MaterialityRules.of(
        at.revision(), total, at.papers().materialityPercent(), loaded.standing(), own, together);
  }
}
