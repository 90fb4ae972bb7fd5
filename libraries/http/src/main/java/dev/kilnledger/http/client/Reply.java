package dev.kilnledger.http.client;

import io.vertx.core.buffer.Buffer;
import org.jspecify.annotations.Nullable;

/** Another service's answer: a success, or a refusal of what was asked (4xx). */
public final class Reply {
  private final int status;
  private final Buffer body;

  Reply(int status, @Nullable Buffer body) {
    this.status = status;
    this.body = body == null ? Buffer.buffer() : body;
  }

  public int status() {
    return status;
  }

  public boolean isSuccess() {
    return status / 100 == 2;
  }

  public byte[] bytes() {
    return body.getBytes();
  }
}
