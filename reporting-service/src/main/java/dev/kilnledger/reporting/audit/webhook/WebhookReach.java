package dev.kilnledger.reporting.audit.webhook;

import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Grant;
import dev.kilnledger.reporting.access.grant.GrantStore;
import dev.kilnledger.reporting.access.person.AccessFollower;
import dev.kilnledger.reporting.platform.store.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes from a webhook what its owner loses, with the deliveries that speak of it. */
@Singleton
final class WebhookReach implements AccessFollower {

  @Override
  public Uni<Void> withdrawn(String person, Grant lost, List<Grant> kept) {
    return forEach(
        person,
        stored ->
            GrantStore.place(stored.reach().grants())
                .chain(reach -> narrow(stored, WebhookRules.without(lost, kept, reach))));
  }

  @Override
  public Uni<Void> stopped(String person, @Nullable String keyClaim) {
    return forEach(
        person,
        stored ->
            keyClaim == null || keyClaim.equals(stored.reach().credential())
                ? narrow(stored, List.of())
                : Uni.createFrom().voidItem());
  }

  private Uni<Void> forEach(String person, Function<Subscription, Uni<Void>> step) {
    return WebhookStore.lockOwnedBy(person)
        .chain(all -> Database.each(all, step))
        .replaceWithVoid();
  }

  private Uni<Void> narrow(Subscription stored, List<Grant> left) {
    var before = stored.reach();
    if (left.size() == before.grants().size()) {
      return Uni.createFrom().voidItem();
    }
    var reach =
        new Caller(before.subject(), Set.of(), null, null, before.credential()).holding(left, null);
    return WebhookStore.narrow(stored.id(), reach)
        .call(() -> DeliveryStore.dropBeyond(stored.id(), reach));
  }
}
