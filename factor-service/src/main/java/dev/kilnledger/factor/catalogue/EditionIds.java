package dev.kilnledger.factor.catalogue;

import java.util.regex.Pattern;

/** The ids of editions. Results name them and requests pin them, so they are plain and short. */
public final class EditionIds {
  private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9.-]{1,78}[a-z0-9]");
  private static final Pattern OF_RELEASES =
      Pattern.compile(".*-defaults(-\\d+)?|grid-factors-\\d{4}(-\\d+)?");

  private EditionIds() {}

  public static boolean isWellFormed(String id) {
    return ID.matcher(id).matches();
  }

  /** Kept for data files, so that no later release finds one of its ids taken. */
  public static boolean isReserved(String id) {
    return OF_RELEASES.matcher(id).matches();
  }
}
