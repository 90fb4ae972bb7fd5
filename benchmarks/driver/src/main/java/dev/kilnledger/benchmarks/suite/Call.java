package dev.kilnledger.benchmarks.suite;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;

/** A request. */
public record Call(HttpMethod method, String address, Buffer body) {
  public static Call get(String address) {
    return new Call(HttpMethod.GET, address, Buffer.buffer());
  }

  public static Call post(String address, String body) {
    return new Call(HttpMethod.POST, address, Buffer.buffer(body));
  }
}
