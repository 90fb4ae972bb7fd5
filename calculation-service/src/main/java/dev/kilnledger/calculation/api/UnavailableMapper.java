package dev.kilnledger.calculation.api;

import dev.kilnledger.calculation.engine.FactorsUnavailable;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.server.ProblemWriter;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** With no edition cached the answer is 503. Nothing falls back on a built-in value. */
public class UnavailableMapper {
  private final ProblemWriter problems;

  UnavailableMapper(ProblemWriter problems) {
    this.problems = problems;
  }

  @ServerExceptionMapper
  public Response map(FactorsUnavailable failure, RoutingContext context) {
    return problems.map(Problem.unavailable("factor"), context);
  }
}
