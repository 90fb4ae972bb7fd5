package dev.kilnledger.http;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a token's holder does. */
public enum Role {
  ADMIN,
  PREPARER,
  REVIEWER,
  SIGNER,
  VERIFIER,
  AUTHORITY,
  PLATFORM,
  SERVICE;

  /** The role as a token and {@code @RolesAllowed} spell it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<Role> of(String id) {
    return Arrays.stream(values()).filter(role -> role.id().equals(id)).findFirst();
  }
}
