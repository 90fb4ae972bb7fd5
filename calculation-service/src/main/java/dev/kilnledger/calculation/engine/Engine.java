package dev.kilnledger.calculation.engine;

import dev.kilnledger.binding.JsonDocument;
import dev.kilnledger.calculation.worksheet.Factors;
import dev.kilnledger.calculation.worksheet.GraphLimit;
import dev.kilnledger.contracts.factors.FactorSet;
import dev.kilnledger.contracts.factors.KnownNames;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.results.Context;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Calculates activity data with the editions that apply to it, or with those that it pins. */
@ApplicationScoped
public class Engine {
  /** Pinning can ask for any number of combinations, so the kept ones are bounded. */
  private static final int MOST_KEPT = 256;

  private final EditionSource editions;
  private final Map<List<String>, Factors> kept = new ConcurrentHashMap<>();

  Engine(EditionSource editions) {
    this.editions = editions;
  }

  /**
   * How a calculation is to be made.
   *
   * @param draftsAllowed whether pinned editions may be drafts: for what is never stored
   */
  public record Options(boolean trace, boolean draftsAllowed, GraphLimit limit) {}

  /** Fails with a Refusal, with {@link FactorsUnavailable}, or as its limit says. */
  public Uni<CalculationResult> calculate(JsonDocument activity, Context context, Options options) {
    return Uni.createFrom()
        .deferred(
            () -> {
              var calculation = PendingCalculation.read(activity, context);
              return editions
                  .catalogue()
                  .chain(catalogue -> run(calculation, catalogue, options))
                  .onFailure(FactorsUnavailable.class)
                  // Mutiny would wrap what a callback throws here, so the refusal comes in a Uni.
                  .recoverWithUni(
                      failure ->
                          Uni.createFrom()
                              .voidItem()
                              .invoke(calculation::refuseIfUnread)
                              .chain(() -> Uni.createFrom().failure(failure)));
            });
  }

  private Uni<CalculationResult> run(
      PendingCalculation<?> calculation, List<FactorSet> catalogue, Options options) {
    var applicable = calculation.applicable(catalogue);
    return resolve(calculation, applicable, options.draftsAllowed())
        .chain(
            factors ->
                factors(Applicability.referenceTables(catalogue))
                    .map(
                        reference ->
                            calculation.run(
                                factors, applicable, reference, options.trace(), options.limit())));
  }

  /** Every edition but the drafts, each with its rows. */
  public Uni<List<FactorSet>> wholeCatalogue() {
    return editions.catalogue().chain(all -> fetch(all.stream().map(FactorSet::id).toList()));
  }

  /** Once a catalogue has come. */
  public KnownNames names() {
    return editions.names();
  }

  /** The rows of these published editions, the first edition first. */
  public Uni<Factors> factors(List<String> ids) {
    var known = kept.get(ids);
    if (known != null && known.names().equals(editions.names())) {
      return Uni.createFrom().item(known);
    }
    return fetch(ids)
        .map(
            found -> {
              if (found.size() < ids.size()) {
                throw new FactorsUnavailable(
                    "the factor service lists editions that it does not serve: " + ids, null);
              }
              if (kept.size() >= MOST_KEPT) {
                kept.clear();
              }
              var factors = new Factors(found, editions.names());
              kept.put(ids, factors);
              return factors;
            });
  }

  private Uni<Factors> resolve(
      PendingCalculation<?> calculation, List<String> applicable, boolean draftsAllowed) {
    var pinned = calculation.pinned();
    return pinned.isEmpty()
        ? factors(applicable)
        : fetch(pinned)
            .map(
                found ->
                    new Factors(calculation.checkPinned(found, draftsAllowed), editions.names()));
  }

  private Uni<List<FactorSet>> fetch(List<String> ids) {
    var each = ids.stream().distinct().map(editions::edition).toList();
    return each.isEmpty()
        ? Uni.createFrom().item(List.of())
        : Uni.join()
            .all(each)
            .andFailFast()
            .map(found -> found.stream().filter(Objects::nonNull).toList());
  }
}
