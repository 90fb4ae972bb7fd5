package dev.kilnledger.reporting.submission.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.reporting.platform.store.StoreTest;
import dev.kilnledger.reporting.platform.store.TestDatabase;
import java.util.List;
import org.junit.jupiter.api.Test;

@StoreTest
class LargePayloadStoreTest {
  private final TestDatabase database;
  private final String plant;

  LargePayloadStoreTest(TestDatabase database) {
    this.database = database;
    plant = database.plant(null);
  }

  @Test
  void aPayloadIsKeptForAnHourFromItsLastUpload() {
    var old = Packed.ofText("old " + plant);
    var again = Packed.ofText("again " + plant);
    for (var payload : List.of(old, again)) {
      database.run(() -> LargePayloadStore.put(payload));
      database.update(
          "update parcel set received_at = now() - interval '61 minutes' where sha256 = $1",
          payload.sha256());
    }
    database.run(() -> LargePayloadStore.put(again));
    database.run(LargePayloadStore::dropOld);

    assertThat(database.run(() -> LargePayloadStore.get(old.sha256()))).isNull();
    assertThat(database.run(() -> LargePayloadStore.get(again.sha256()))).isEqualTo(again.gzip());
  }
}
