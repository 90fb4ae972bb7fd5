package dev.kilnledger.persistence.outbox;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Duration;
import java.util.Map;

/** An outbox whose relay never runs, so that a test finds its events in the table. */
public final class UnsentOutbox {
  private UnsentOutbox() {}

  public static Outbox of(ObjectMapper json) {
    return new Outbox(json, new OutboxRelay(null, Map.of(), Duration.ZERO));
  }
}
