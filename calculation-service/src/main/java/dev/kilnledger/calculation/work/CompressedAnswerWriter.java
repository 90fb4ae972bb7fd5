package dev.kilnledger.calculation.work;

import io.vertx.core.Vertx;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Iterator;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveResourceInfo;
import org.jboss.resteasy.reactive.server.spi.ServerMessageBodyWriter;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;

/** Sends a long answer a piece at a time, each once the last has left. No thread waits for that. */
@Provider
public class CompressedAnswerWriter implements ServerMessageBodyWriter<WrittenAnswer.Compressed> {
  @Override
  public boolean isWriteable(
      Class<?> type, Type generic, ResteasyReactiveResourceInfo target, MediaType mediaType) {
    return type == WrittenAnswer.Compressed.class;
  }

  @Override
  public boolean isWriteable(
      Class<?> type, Type generic, Annotation[] annotations, MediaType mediaType) {
    return type == WrittenAnswer.Compressed.class;
  }

  @Override
  public void writeResponse(
      WrittenAnswer.Compressed answer, Type generic, ServerRequestContext context) {
    var request = (ResteasyReactiveRequestContext) context;
    request.suspend();
    request.serverResponse().setChunked(true);
    send(answer.pieces(), request);
  }

  private static void send(Iterator<byte[]> pieces, ResteasyReactiveRequestContext request) {
    if (!pieces.hasNext()) {
      request.serverResponse().end();
      request.resume();
      return;
    }
    request
        .serverResponse()
        .write(
            pieces.next(),
            failure -> {
              if (failure == null) {
                Vertx.currentContext().runOnContext(now -> send(pieces, request));
              } else {
                request.resume();
              }
            });
  }

  @Override
  public void writeTo(
      WrittenAnswer.Compressed answer,
      Class<?> type,
      Type generic,
      Annotation[] annotations,
      MediaType mediaType,
      MultivaluedMap<String, Object> headers,
      OutputStream out)
      throws IOException {
    for (var pieces = answer.pieces(); pieces.hasNext(); ) {
      out.write(pieces.next());
    }
  }
}
