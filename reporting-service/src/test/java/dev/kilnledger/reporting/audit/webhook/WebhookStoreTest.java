package dev.kilnledger.reporting.audit.webhook;

import static dev.kilnledger.reporting.platform.store.TestDatabase.FIRST_PAGE;
import static dev.kilnledger.reporting.platform.store.TestDatabase.holding;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.http.Grant;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.audit.chain.EventStore;
import dev.kilnledger.reporting.platform.store.StoreTest;
import dev.kilnledger.reporting.platform.store.TestDatabase;
import dev.kilnledger.reporting.platform.store.Times;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@StoreTest
class WebhookStoreTest {
  private final TestDatabase database;
  private final String plant;

  WebhookStoreTest(TestDatabase database) {
    this.database = database;
    plant = database.plant(null);
  }

  @Test
  void aWebhookHasWorkWhileItIsBehindTheFeedAndNobodyHoldsItsLease() {
    event(plant);
    var webhook = subscribe(0);
    assertThat(database.run(WebhookStore::lockWithWork)).contains(webhook);

    database.run(
        () -> WebhookStore.lease(webhook, UUID.randomUUID(), Times.now().plusSeconds(3600)));
    assertThat(database.run(WebhookStore::lockWithWork)).doesNotContain(webhook);

    database.run(() -> WebhookStore.lease(webhook, null, Instant.EPOCH));
    database.run(() -> EventStore.head().chain(head -> WebhookStore.moveTo(webhook, head)));
    assertThat(database.run(WebhookStore::lockWithWork)).doesNotContain(webhook);
  }

  @Test
  void deliveriesGoInTheFeedsOrderAndAFailedOneComesBackWhenReplayed() {
    var webhook = subscribe(Long.MAX_VALUE);
    var first = event(plant);
    var second = event(plant);
    database.run(() -> DeliveryStore.add(webhook, List.of(second, first)));
    assertThat(database.run(WebhookStore::lockWithWork)).contains(webhook);
    var due = next(webhook);
    assertThat(due.event()).isEqualTo(first.event());

    var attempt = new Attempt(Instant.EPOCH, 5, 500, null);
    database.run(
        () ->
            DeliveryStore.settle(
                due.id(),
                failures ->
                    new DeliveryStore.Settled(DeliveryState.FAILED, 9, Times.now(), attempt)));
    assertThat(next(webhook).event()).isEqualTo(second.event());
    assertThat(
            database
                .run(() -> DeliveryStore.page(webhook, DeliveryState.FAILED, FIRST_PAGE))
                .items())
        .flatMap(Delivery::attempts)
        .containsExactly(attempt);

    assertThat(database.run(() -> DeliveryStore.replayFailed(webhook))).isEqualTo(1);
    assertThat(next(webhook)).isEqualTo(due);
  }

  @Test
  void anOwnerWhoLosesAPlantLosesItsDeliveries() {
    var webhook = subscribe(Long.MAX_VALUE);
    var kept = event(plant);
    var lost = event(database.plant(null));
    database.run(() -> DeliveryStore.add(webhook, List.of(kept, lost)));
    database.run(() -> DeliveryStore.dropBeyond(webhook, holding(Grant.at(Role.SIGNER, plant))));

    assertThat(database.run(() -> DeliveryStore.page(webhook, null, FIRST_PAGE)).items())
        .map(Delivery::event)
        .containsExactly(kept.event());
  }

  private DeliveryStore.Due next(UUID webhook) {
    return database.run(() -> DeliveryStore.nextDue(webhook)).orElseThrow();
  }

  private UUID subscribe(long position) {
    var id = UUID.randomUUID();
    database.run(
        () ->
            WebhookStore.add(
                new Subscription(
                    id,
                    holding(Grant.of(Role.ADMIN)),
                    "url",
                    "secret",
                    List.of(),
                    true,
                    "application/json",
                    true,
                    position,
                    Instant.EPOCH,
                    null)));
    return id;
  }

  private DeliveryStore.Wanted event(String about) {
    var id = UUID.randomUUID();
    database.update(
        "insert into event (id, credit_code, disclosed, body) values ($1, $2, true, '')",
        id,
        about);
    database.run(EventStore::advance);
    return new DeliveryStore.Wanted(id, database.run(EventStore::head), "changed");
  }
}
