package dev.kilnledger.reporting.filing.history;

import dev.kilnledger.http.openapi.RecordSchemas;
import dev.kilnledger.reading.Schemas;
import java.util.Map;

/** The schema of an entered year. */
public class HistorySchemas extends RecordSchemas {
  @Override
  protected Map<String, Map<String, Object>> describe(Schemas schemas) {
    schemas.add(EarlierYearRequest.class);
    return Map.of();
  }
}
