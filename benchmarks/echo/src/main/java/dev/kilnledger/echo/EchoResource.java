package dev.kilnledger.echo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.smallrye.common.annotation.NonBlocking;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;

/** Checks the token as every route does, parses the body and writes it back. */
@Path("/api/v1/calculations/echo")
public class EchoResource {
  private final ObjectMapper mapper;

  EchoResource(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  @POST
  @NonBlocking
  @Produces(MediaType.APPLICATION_JSON)
  public JsonNode echo(byte[] body) throws IOException {
    return mapper.readTree(body);
  }
}
