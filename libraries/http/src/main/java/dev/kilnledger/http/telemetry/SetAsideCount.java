package dev.kilnledger.http.telemetry;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;

/** Counts the events that this process could not use. It starts at 0, so that the first shows. */
@Startup
@Singleton
final class SetAsideCount {
  private final Counter events;

  SetAsideCount(MeterRegistry registry) {
    events =
        Counter.builder("kilnledger.events.set.aside")
            .description("Events that a consumer could not use, and went past")
            .register(registry);
  }

  void add() {
    events.increment();
  }
}
