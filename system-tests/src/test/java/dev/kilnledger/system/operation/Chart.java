package dev.kilnledger.system.operation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.kilnledger.system.harness.Project;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** What the Helm chart renders. */
public record Chart(List<JsonNode> objects) {
  static final Path DIRECTORY = Project.ROOT.resolve("deploy/helm/kilnledger");
  static final List<String> SERVICES = List.of("calculation", "factor", "gateway", "reporting");

  /** Helm gets a configuration of the test's own, and so never meets the user's cluster. */
  static Shell helm(Path kubeconfig, Object... arguments) {
    var command = Shell.command(arguments);
    command.command().add(0, Project.program("helm").toString());
    command.environment().keySet().removeIf(name -> name.matches("(HELM|KUBERNETES)_.*"));
    command.environment().put("KUBECONFIG", kubeconfig.toString());
    return Shell.run(command);
  }

  static Shell helmAlone(Object... arguments) {
    return helm(Project.ROOT.resolve("system-tests/target/no-cluster"), arguments);
  }

  /** Each value is NAME=VALUE. */
  static Chart render(String... values) {
    var yaml = helmAlone("template", "kilnledger", DIRECTORY, "--set=" + String.join(",", values));
    return new Chart(parse(yaml.succeeded()));
  }

  static List<JsonNode> parse(String yaml) {
    try (var documents = new YAMLMapper().readerFor(JsonNode.class).<JsonNode>readValues(yaml)) {
      return documents.readAll();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** For a test that has no Helm. Another checks that they are the chart's. */
  public static List<String> probePaths(String service) {
    var ready = service.equals("gateway") ? "gateway" : "ready";
    return List.of("/q/health/started", "/q/health/live", "/q/health/" + ready);
  }

  List<JsonNode> all(String kind) {
    return objects.stream().filter(object -> object.path("kind").asText().equals(kind)).toList();
  }

  JsonNode of(String kind, String service) {
    return all(kind).stream()
        .filter(object -> object.at("/metadata/name").asText().equals("kilnledger-" + service))
        .findFirst()
        .orElseThrow();
  }

  JsonNode pod(String service) {
    return of("Deployment", service).requiredAt("/spec/template/spec");
  }
}
