package dev.kilnledger.reporting.filing.bundle;

import dev.kilnledger.messages.Code;

/** Why a bundle cannot be had. */
public enum BundleError implements Code {
  NO_SIGNING_KEY,
  BUNDLE_NOT_WRITTEN
}
