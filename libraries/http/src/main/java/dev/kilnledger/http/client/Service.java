package dev.kilnledger.http.client;

import java.util.Locale;
import org.eclipse.microprofile.config.ConfigProvider;

/** The services behind the gateway. */
public enum Service {
  FACTOR,
  CALCULATION,
  REPORTING;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The setting {@code kilnledger.<id>.url}, without a slash at its end. */
  public String url() {
    var url = ConfigProvider.getConfig().getValue("kilnledger." + id() + ".url", String.class);
    return url.endsWith("/") ? url.substring(0, url.length() - 1) : url;
  }
}
