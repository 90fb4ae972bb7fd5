package dev.kilnledger.http.telemetry;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.PropertiesConfigSource;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Turns OpenTelemetry on where there is a collector to send to. Off, it wraps no request. */
public final class TracingSwitch implements ConfigSourceFactory {
  /** Over the files in the jars, and under the environment. */
  private static final int ORDINAL = 255;

  @Override
  public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
    var setting = context.getValue("kilnledger.tracing.endpoint");
    var endpoint = setting == null ? null : setting.getValue();
    if (endpoint == null || endpoint.isBlank()) {
      return List.of();
    }
    var settings =
        Map.of(
            "quarkus.otel.sdk.disabled", "false", "quarkus.otel.exporter.otlp.endpoint", endpoint);
    return List.of(new PropertiesConfigSource(settings, "tracing", ORDINAL));
  }
}
