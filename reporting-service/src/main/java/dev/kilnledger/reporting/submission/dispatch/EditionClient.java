package dev.kilnledger.reporting.submission.dispatch;

import dev.kilnledger.contracts.factors.FactorSet;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.client.Service;
import dev.kilnledger.http.client.ServiceClient;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.work.Workers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads editions from the factor service, drafts too. While it is down a call fails with 503. */
@Singleton
public final class EditionClient {
  /** No edition has an id that would need escaping in a path. */
  private static final Pattern PLAIN_ID = Pattern.compile("[a-z0-9][a-z0-9.-]*");

  private final ServiceClient services;
  private final Workers workers;

  EditionClient(ServiceClient services, Workers workers) {
    this.services = services;
    this.workers = workers;
  }

  /** With its rows. */
  public Uni<Optional<FactorSet>> find(String id) {
    if (!PLAIN_ID.matcher(id).matches()) {
      return Uni.createFrom().item(Optional.empty());
    }
    return services
        .get(Service.FACTOR, "/internal/factor-sets/" + id)
        .chain(
            reply -> {
              var json = reply.bytes();
              return workers.reading(
                  json.length,
                  () ->
                      reply.isSuccess()
                          ? Optional.of(Codec.read(json, FactorSet.class))
                          : Optional.<FactorSet>empty());
            });
  }

  /** One that a stored result names, and that the factor service must therefore have. */
  public Uni<FactorSet> require(String id) {
    return find(id).map(found -> found.orElseThrow(() -> Problem.unavailable(Service.FACTOR.id())));
  }
}
