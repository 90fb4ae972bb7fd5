package dev.kilnledger.http.client;

/** Another service's answer: a success, or a refusal of what was asked (4xx). */
public final class Reply {
  private final int status;
  private final byte[] body;

  Reply(int status, byte[] body) {
    this.status = status;
    this.body = body;
  }

  public int status() {
    return status;
  }

  public boolean isSuccess() {
    return status / 100 == 2;
  }

  /** The array is not copied. */
  public byte[] bytes() {
    return body;
  }
}
