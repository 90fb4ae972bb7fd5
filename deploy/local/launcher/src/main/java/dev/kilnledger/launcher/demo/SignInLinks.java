package dev.kilnledger.launcher.demo;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kilnledger.launcher.token.Signer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.List;
import java.util.TreeSet;

/** Links that sign in to the console. The token is in the fragment, which no server is sent. */
public record SignInLinks(String gateway, Signer signer) {
  /** Short, since a terminal's output is often kept. */
  private static final Duration LIFE = Duration.ofHours(12);

  private static final List<String> ROLES =
      List.of("preparer", "reviewer", "signer", "verifier", "authority", "admin");

  /** The authority publishes factors for a region, and only Chongqing's method takes one. */
  private static final String CHONGQING = "500000";

  public void printForAdministrator() throws GeneralSecurityException {
    System.out.printf("%nThis link signs in to the console for %d hours:%n", LIFE.toHours());
    print("admin", Signer.Grant.of("admin"));
  }

  /** Each role reaches all the example plants. */
  public void printForEachRole(Path examples) throws IOException, GeneralSecurityException {
    var plants = creditCodes(examples);
    System.out.printf("%nEach link signs in to the console for %d hours:%n", LIFE.toHours());
    for (var role : ROLES) {
      var region = role.equals("authority") ? CHONGQING : null;
      print(role, new Signer.Grant("demo-" + role, List.of(role), plants, region));
    }
  }

  private void print(String role, Signer.Grant grant) throws GeneralSecurityException {
    System.out.printf("%n  %s%n  %s/#token=%s%n", role, gateway, signer.sign(grant, LIFE));
  }

  private static List<String> creditCodes(Path examples) throws IOException {
    var codes = new TreeSet<String>();
    var json = new ObjectMapper();
    try (var listing = Files.newDirectoryStream(examples, "*.json")) {
      for (var example : listing) {
        codes.add(json.readTree(example.toFile()).at("/entity/creditCode").asText());
      }
    }
    return List.copyOf(codes);
  }
}
