package dev.kilnledger.reporting.submission.revision;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;

/** What the filing itself finds in a revision, beside the findings of its result. */
@Singleton
public final class Checks {
  private final List<Check> checks;

  Checks(@All List<Check> checks) {
    this.checks = checks;
  }

  public Uni<List<Finding>> of(Dossier dossier) {
    var frozen = dossier.revision().frozenFindings();
    if (frozen != null) {
      return ContentStore.get(frozen).map(packed -> List.of(Codec.read(packed, Finding[].class)));
    }
    return Database.each(checks, check -> check.findings(dossier))
        .map(
            found ->
                found.stream()
                    .flatMap(List::stream)
                    .sorted(Comparator.comparing(Finding::pointer).thenComparing(Finding::code))
                    .toList());
  }
}
