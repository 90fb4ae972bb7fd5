package dev.kilnledger.reporting.platform.work;

import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveResourceInfo;
import org.jboss.resteasy.reactive.server.spi.ServerMessageBodyWriter;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;

/** Quarkus's own writer of a stream would hold a thread for as long as the client does not read. */
@Provider
public final class StreamedBodyWriter implements ServerMessageBodyWriter<StreamedBody> {
  private static final int PIECE = 64 * 1024;

  @Override
  public boolean isWriteable(
      Class<?> type, Type generic, ResteasyReactiveResourceInfo target, MediaType media) {
    return type == StreamedBody.class;
  }

  @Override
  public boolean isWriteable(Class<?> type, Type generic, Annotation[] marks, MediaType media) {
    return type == StreamedBody.class;
  }

  @Override
  public void writeResponse(StreamedBody body, Type generic, ServerRequestContext context) {
    var request = (ResteasyReactiveRequestContext) context;
    request.suspend();
    request.serverResponse().setResponseHeader("Content-Length", Long.toString(body.length));
    writeNext(body, request, Vertx.currentContext());
  }

  @Override
  public void writeTo(
      StreamedBody body,
      Class<?> type,
      Type generic,
      Annotation[] marks,
      MediaType media,
      MultivaluedMap<String, Object> headers,
      OutputStream out)
      throws IOException {
    body.content.transferTo(out);
  }

  /** Other requests have their turn on the event loop between two pieces. */
  private static void writeNext(
      StreamedBody body, ResteasyReactiveRequestContext request, Context loop) {
    try {
      var piece = body.content.readNBytes(PIECE);
      if (piece.length == 0) {
        request.serverResponse().end();
        request.resume();
        return;
      }
      request
          .serverResponse()
          .write(
              piece,
              failure ->
                  loop.runOnContext(
                      now -> {
                        if (failure == null) {
                          writeNext(body, request, loop);
                        } else {
                          request.close();
                        }
                      }));
    } catch (IOException damaged) {
      request.resume(damaged);
    }
  }
}
