package dev.kilnledger.http.openapi;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.APPLICATION_OCTET_STREAM;
import static org.eclipse.microprofile.openapi.OASFactory.createAPIResponse;
import static org.eclipse.microprofile.openapi.OASFactory.createContent;
import static org.eclipse.microprofile.openapi.OASFactory.createExample;
import static org.eclipse.microprofile.openapi.OASFactory.createMediaType;
import static org.eclipse.microprofile.openapi.OASFactory.createSchema;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jboss.jandex.IndexView;
import org.jspecify.annotations.Nullable;

/** Writes this package's annotations into the document, and applies each {@link RecordSchemas}. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD, priority = 2)
public class RouteAnnotations implements OASFilter {
  private final IndexView index;
  private final List<Method> routes;
  private final Map<String, Class<? extends Record>> bodies = new TreeMap<>();

  public RouteAnnotations(IndexView index) {
    this.index = index;
    this.routes =
        index.getKnownClasses().stream()
            .filter(type -> type.hasDeclaredAnnotation(Path.class))
            .map(type -> type.name().toString())
            .filter(name -> name.startsWith("dev.kilnledger."))
            .flatMap(name -> Arrays.stream(AbsentFields.load(name).getMethods()))
            .toList();
  }

  /** An operation's id is its method's name, and the gateway refuses two of one id. */
  @Override
  public Operation filterOperation(Operation operation) {
    for (var route : routes) {
      if (route.getName().equals(operation.getOperationId())) {
        describeBody(route, operation);
        describeAnswer(route, operation.getResponses());
      }
    }
    return operation;
  }

  private void describeBody(Method route, Operation operation) {
    var file = route.getAnnotation(FileBody.class);
    if (file != null) {
      operation
          .getRequestBody()
          .description(stated(file.value()))
          .content(file(APPLICATION_OCTET_STREAM));
    }
    var json = route.getAnnotation(JsonBody.class);
    if (json != null) {
      var schema = json.schema();
      if (schema.isEmpty()) {
        schema = json.value().getSimpleName();
        bodies.put(schema, json.value());
      }
      var content = json(schema);
      for (var example : route.getAnnotationsByType(BodyExample.class)) {
        add(example, content.getMediaType(APPLICATION_JSON));
      }
      operation.getRequestBody().content(content);
    }
  }

  private static void describeAnswer(Method route, APIResponses answers) {
    var file = route.getAnnotation(FileAnswer.class);
    if (file != null) {
      answers.addAPIResponse(
          "200", createAPIResponse().description(file.value()).content(file(file.type())));
    }
    var success = route.getAnnotation(Success.class);
    if (success != null) {
      var scanned =
          answers.getAPIResponses().keySet().stream()
              .filter(status -> status.startsWith("2"))
              .findFirst()
              .orElseThrow(() -> new IllegalStateException(route + " has no answer to describe"));
      var answer = answers.getAPIResponse(scanned).description(success.value());
      if (!success.schema().isEmpty()) {
        answer.content(json(success.schema()));
      }
      answers.removeAPIResponse(scanned);
      answers.addAPIResponse(String.valueOf(success.status()), answer);
    }
  }

  private static void add(BodyExample example, MediaType media) {
    var value = parse(example.value());
    if (example.name().isEmpty()) {
      media.example(value);
    } else {
      media.addExample(
          example.name(), createExample().summary(stated(example.summary())).value(value));
    }
  }

  private static Object parse(String example) {
    try {
      return new ObjectMapper()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .readValue(example, Object.class);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("An example is not JSON: " + example, e);
    }
  }

  private static Content json(String schema) {
    return createContent()
        .addMediaType(APPLICATION_JSON, createMediaType().schema(createSchema().ref(schema)));
  }

  private static Content file(String type) {
    return createContent().addMediaType(type, createMediaType());
  }

  private static @Nullable String stated(String text) {
    return text.isEmpty() ? null : text;
  }

  @Override
  public void filterOpenAPI(OpenAPI document) {
    for (var body : bodies.values()) {
      RecordSchemas.addTo(
          document,
          schemas -> {
            schemas.add(body);
            return Map.of();
          });
    }
    index.getAllKnownSubclasses(RecordSchemas.class).stream()
        .map(type -> type.name().toString())
        .sorted()
        .forEach(name -> RecordSchemas.addTo(document, create(name)::describe));
  }

  private static RecordSchemas create(String name) {
    try {
      return AbsentFields.load(name).asSubclass(RecordSchemas.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(name + " must be public, with no constructor arguments", e);
    }
  }
}
