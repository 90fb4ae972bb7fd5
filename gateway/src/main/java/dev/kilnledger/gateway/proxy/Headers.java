package dev.kilnledger.gateway.proxy;

import io.vertx.core.MultiMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Which headers cross the gateway, and in what form. */
final class Headers {
  private static final Pattern COMMA = Pattern.compile("\\s*,\\s*");
  private static final Pattern DEFAULT_PORT = Pattern.compile(":(80|443)$");

  /** Those of one connection (RFC 9110, 7.6.1), and those that the gateway sets itself. */
  private static final Set<String> OWN =
      Set.of(
          "connection",
          "keep-alive",
          "proxy-authenticate",
          "proxy-authorization",
          "proxy-connection",
          "te",
          "trailer",
          "transfer-encoding",
          "upgrade",
          "http2-settings",
          "host",
          "expect",
          "forwarded",
          "x-request-id",
          "x-content-type-options");

  private Headers() {}

  static void copy(MultiMap from, MultiMap to) {
    var named = new HashSet<String>();
    for (var connection : from.getAll("Connection")) {
      COMMA.splitAsStream(connection.toLowerCase(Locale.ROOT)).forEach(named::add);
    }
    for (var header : from) {
      var name = header.getKey().toLowerCase(Locale.ROOT);
      if (!OWN.contains(name) && !named.contains(name) && !name.startsWith("x-forwarded-")) {
        to.add(header.getKey(), header.getValue());
      }
    }
  }

  /**
   * An address at the service becomes a path, which a client resolves against the address that it
   * used. So it is right behind any ingress, and no Host header has to be believed.
   */
  static String publicLocation(String location, String serviceUrl) {
    var origin = DEFAULT_PORT.matcher(serviceUrl).replaceFirst("");
    for (var prefix : List.of(serviceUrl, origin)) {
      if (location.startsWith(prefix + "/")) {
        return location.substring(prefix.length());
      }
    }
    return location;
  }
}
