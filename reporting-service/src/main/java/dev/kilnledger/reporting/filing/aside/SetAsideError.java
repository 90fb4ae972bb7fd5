package dev.kilnledger.reporting.filing.aside;

import dev.kilnledger.messages.Code;

/** Why a request about an event that was set aside is refused. */
public enum SetAsideError implements Code {
  SET_ASIDE_EVENT_NOT_FOUND
}
