package dev.kilnledger.reporting.verification;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.results.Amount;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.figures.Fraction;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a stable name stands for in one revision.
 *
 * @param label in words, such as 1号线 / 烟煤 / 消耗量
 * @param value absent for an entry, which is no figure
 */
public record PinnedFigure(
    int revision, String label, @Nullable String pointer, @Nullable Amount value) {
  private static final int PLACES = 8;

  /** Empty where the revision has nothing of that name. */
  static Optional<PinnedFigure> find(ResultIndex ledger, int revision, String name) {
    var path = ledger.path(name);
    var figure = ledger.graph().find(name).orElse(null);
    if (figure == null) {
      return ledger
          .entry(name)
          .map(entry -> new PinnedFigure(revision, path, entry.pointer(), null));
    }
    var caption = requireNonNull(figure.caption());
    var label = (path.isEmpty() ? "" : path + " / ") + caption.label().zh();
    var value = amount(figure.value(), figure.unit().symbol());
    return Optional.of(new PinnedFigure(revision, label, caption.pointer(), value));
  }

  static Amount amount(Fraction value, String unit) {
    return new Amount(value.shortened(PLACES), unit);
  }
}
