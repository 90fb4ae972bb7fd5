package dev.kilnledger.system.operation;

import dev.kilnledger.system.harness.Suite;
import java.util.List;
import java.util.regex.Pattern;

/** One scrape of a service. */
public record Metrics(String text) {
  public static Metrics of(Suite suite, String service) {
    return new Metrics(
        suite.anonymous().direct(service + ".metrics").get("/q/metrics").expect(200).text());
  }

  /** The one series with this name whose labels hold this text. */
  double value(String name, String label) {
    var series = "(?m)^" + name + "(?=[{ ]).*" + Pattern.quote(label) + ".* (\\S+)$";
    // A sample that was counted in a sampled trace is followed by an exemplar.
    var samples = text.replaceAll("(?m) # \\{.*$", "");
    List<String> values =
        Pattern.compile(series).matcher(samples).results().map(match -> match.group(1)).toList();
    if (values.size() != 1) {
      throw new AssertionError("Not one %s with %s in:%n%s".formatted(name, label, text));
    }
    return Double.parseDouble(values.get(0));
  }

  double value(String name) {
    return value(name, "");
  }
}
