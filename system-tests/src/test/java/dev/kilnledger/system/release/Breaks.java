package dev.kilnledger.system.release;

import static org.openapitools.openapidiff.core.model.BackwardIncompatibleProp.OPERATION_ID_CHANGED;
import static org.openapitools.openapidiff.core.model.BackwardIncompatibleProp.RESPONSE_ENUM_INCREASED;
import static org.openapitools.openapidiff.core.model.BackwardIncompatibleProp.RESPONSE_MAX_LENGTH_INCREASED;
import static org.openapitools.openapidiff.core.model.BackwardIncompatibleProp.RESPONSE_NUMERIC_RANGE_INCREASED;
import static org.openapitools.openapidiff.core.model.BackwardIncompatibleProp.RESPONSE_ONEOF_INCREASED;

import com.fasterxml.jackson.databind.JsonNode;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.util.List;
import java.util.stream.Stream;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.compare.OpenApiDiffOptions;

/** What a client that was written against one OpenAPI document would miss in another. */
final class Breaks {
  private static final String SCHEMAS = "/components/schemas";

  private Breaks() {}

  static List<String> between(JsonNode before, JsonNode after) {
    var options =
        OpenApiDiffOptions.builder().configProperty(OPERATION_ID_CHANGED.getPropertyName(), "true");
    // Clients must tolerate new statuses and methods, and a limit may be raised.
    Stream.of(
            RESPONSE_ENUM_INCREASED,
            RESPONSE_ONEOF_INCREASED,
            RESPONSE_MAX_LENGTH_INCREASED,
            RESPONSE_NUMERIC_RANGE_INCREASED)
        .forEach(allowed -> options.configProperty(allowed.getPropertyName(), "false"));
    var difference = OpenApiCompare.fromSpecifications(read(before), read(after), options.build());
    return Stream.of(
            difference.getMissingEndpoints().stream()
                .map(route -> route.getMethod() + " " + route.getPathUrl() + " is gone"),
            difference.getChangedOperations().stream()
                .filter(route -> route.isIncompatible())
                .map(route -> route.getHttpMethod() + " " + route.getPathUrl() + " has changed"),
            before.at(SCHEMAS).properties().stream()
                .flatMap(
                    schema ->
                        gone(
                            schema.getKey(),
                            schema.getValue(),
                            after.at(SCHEMAS).path(schema.getKey()))))
        .flatMap(some -> some)
        .toList();
  }

  /**
   * openapi-diff lets an optional field go. But a client may read it, and a request with a field
   * that is no longer known is refused. A schema's name is a class in a generated client.
   */
  private static Stream<String> gone(String name, JsonNode before, JsonNode after) {
    if (after.isMissingNode()) {
      return Stream.of(name + " is gone");
    }
    return before.path("properties").properties().stream()
        .flatMap(
            field ->
                gone(
                    name + "." + field.getKey(),
                    field.getValue(),
                    after.path("properties").path(field.getKey())));
  }

  private static OpenAPI read(JsonNode document) {
    return new OpenAPIV3Parser().parseJsonNode(null, document.deepCopy()).getOpenAPI();
  }
}
