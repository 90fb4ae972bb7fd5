package dev.kilnledger.http.openapi;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.jboss.jandex.IndexView;

/**
 * Applies each {@link RecordSchemas} of a service. Quarkus itself passes over, in silence, a filter
 * that inherits its interface.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class RecordSchemasFinder implements OASFilter {
  private final IndexView index;

  public RecordSchemasFinder(IndexView index) {
    this.index = index;
  }

  @Override
  public void filterOpenAPI(OpenAPI document) {
    index.getAllKnownSubclasses(RecordSchemas.class).stream()
        .map(type -> type.name().toString())
        .sorted()
        .forEach(name -> create(name).filterOpenAPI(document));
  }

  private static RecordSchemas create(String name) {
    try {
      return Class.forName(name, true, Thread.currentThread().getContextClassLoader())
          .asSubclass(RecordSchemas.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(name + " must be public, with no constructor arguments", e);
    }
  }
}
