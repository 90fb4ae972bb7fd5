package dev.kilnledger.launcher.token;

import dev.kilnledger.launcher.home.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.util.Base64;

/** The key with which the home's reporting service signs bundles. */
public final class BundleKey {
  public static final String FILE = "keys/signing-key.pem";
  public static final String RETIRED = "keys/retired";

  private BundleKey() {}

  /** Makes one, unless the home has one. */
  public static void create(Home home) throws IOException, GeneralSecurityException {
    if (!Files.exists(home.resolve(FILE))) {
      var key = KeyPairGenerator.getInstance("Ed25519").generateKeyPair().getPrivate();
      home.write(
          FILE,
          "-----BEGIN PRIVATE KEY-----\n"
              + Base64.getEncoder().encodeToString(key.getEncoded())
              + "\n-----END PRIVATE KEY-----\n");
    }
  }
}
