package dev.kilnledger.gateway.suite;

import dev.kilnledger.http.client.Service;
import io.vertx.core.Future;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** Whether every service is ready, in the form of MicroProfile Health. */
@Singleton
final class Readiness {
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private final Services services;
  private final Shared<List<JsonObject>> checks;

  Readiness(Services services) {
    this.services = services;
    this.checks = new Shared<>(this::checkAll, Duration.ofMillis(250));
  }

  void install(@Observes Router router) {
    router.get("/q/health/ready").order(-1).handler(this::answer);
  }

  private void answer(RoutingContext context) {
    checks
        .get()
        .onFailure(context::fail)
        .onSuccess(
            all -> {
              var up = all.stream().allMatch(check -> check.getString("status").equals("UP"));
              context
                  .response()
                  .setStatusCode(up ? 200 : 503)
                  .putHeader("Content-Type", "application/json")
                  .putHeader("Cache-Control", "no-store")
                  .end(JsonObject.of("status", status(up), "checks", all).encode());
            });
  }

  private Future<List<JsonObject>> checkAll() {
    return Future.all(Arrays.stream(Service.values()).map(this::check).toList())
        .map(all -> all.list());
  }

  private Future<JsonObject> check(Service service) {
    return services
        .get(service, "/q/health/ready", PATIENCE)
        .map(true)
        .otherwise(false)
        .map(up -> JsonObject.of("name", service.id(), "status", status(up)));
  }

  private static String status(boolean up) {
    return up ? "UP" : "DOWN";
  }
}
