package dev.kilnledger.persistence.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Month;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ColumnsTest {
  private record Closing(int year, Month month, @Nullable String note) {}

  @Test
  void theFirstColumnsFillTheComponentsInTheirOrder() {
    assertThat(Columns.as(Closing.class).apply(new Object[] {2025, "MAY", null, "more"}))
        .isEqualTo(new Closing(2025, Month.MAY, null));
  }

  @Test
  void aColumnOfAnotherTypeFailsWithTheRecordsName() {
    assertThatThrownBy(() -> Columns.as(Closing.class).apply(new Object[] {"2025", "MAY", ""}))
        .hasMessageContaining("Closing");
  }
}
