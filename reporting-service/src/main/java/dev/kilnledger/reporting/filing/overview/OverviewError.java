package dev.kilnledger.reporting.filing.overview;

import dev.kilnledger.messages.Code;

/** Why an overview is refused. */
public enum OverviewError implements Code {
  OVERVIEW_TOO_LARGE
}
