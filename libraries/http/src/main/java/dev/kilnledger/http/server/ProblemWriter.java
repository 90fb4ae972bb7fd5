package dev.kilnledger.http.server;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kilnledger.http.AcceptLanguage;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.ProblemDocument;
import dev.kilnledger.http.RequestId;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers with a problem, for a resource that threw and for a plain Vert.x route. */
@Singleton
public class ProblemWriter {
  private record Written(Map<String, String> headers, Buffer body) {}

  private final ObjectMapper mapper;

  ProblemWriter(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  /** The security exceptions are named, since Quarkus has closer mappers for them. */
  @ServerExceptionMapper({Throwable.class, UnauthorizedException.class, ForbiddenException.class})
  public Response map(Throwable failure, RoutingContext context) {
    var problem = Failures.explain(failure);
    var written = write(problem, context);
    var response = Response.status(problem.status()).entity(written.body().getBytes());
    written.headers().forEach(response::header);
    Bodies.discardRest(context);
    return response.build();
  }

  public void send(RoutingContext context, Problem problem) {
    var response = context.response();
    if (response.ended() || response.closed()) {
      return;
    }
    if (response.headWritten()) {
      response.reset();
      return;
    }
    var written = write(problem, context);
    written.headers().forEach(response::putHeader);
    response.setStatusCode(problem.status()).end(written.body());
    Bodies.discardRest(context);
  }

  private Written write(Problem problem, RoutingContext context) {
    var language = AcceptLanguage.choose(context.request().getHeader("Accept-Language"));
    var headers = new LinkedHashMap<>(problem.headers());
    headers.put("Content-Type", ProblemDocument.MEDIA_TYPE);
    headers.put("Content-Language", language.tag());
    if (Bodies.awaitsInvitation(context)) {
      // The body may or may not follow, so the connection can carry no further request.
      headers.put("Connection", "close");
    }
    try {
      var document = problem.document(language, context.get(RequestId.KEY));
      return new Written(headers, Buffer.buffer(mapper.writeValueAsBytes(document)));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
