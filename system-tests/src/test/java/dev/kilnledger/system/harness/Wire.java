package dev.kilnledger.system.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A bare connection, for what an HTTP client would refuse to send, or would not leave unread. */
public final class Wire implements AutoCloseable {
  private static final int PATIENCE_MILLIS = 120_000;

  private final Socket socket = new Socket();

  public Wire(Suite suite, String part) throws IOException {
    var address = URI.create(suite.address(part));
    socket.setReceiveBufferSize(16 * 1024);
    socket.setSoTimeout(PATIENCE_MILLIS);
    socket.connect(new InetSocketAddress(address.getHost(), address.getPort()));
  }

  /** A request's head, with the token and these further header lines. */
  public static String head(String method, String target, String token, String... headers) {
    return Stream.of(headers)
        .map(header -> header + "\r\n")
        .collect(
            Collectors.joining(
                "",
                "%s %s HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer %s\r\n"
                    .formatted(method, target, token),
                "\r\n"));
  }

  public boolean send(String text) throws IOException {
    return send(text.getBytes(UTF_8));
  }

  /** False if the server has closed the connection. */
  public boolean send(byte[] bytes) throws IOException {
    try {
      socket.getOutputStream().write(bytes);
      return true;
    } catch (SocketException closed) {
      return false;
    }
  }

  /** The next answer's status, of which no more is read; 0 if the connection closes first. */
  public int status() throws IOException {
    var start = read("HTTP/1.1 200".length());
    return start.isEmpty() ? 0 : Integer.parseInt(start.substring("HTTP/1.1 ".length()));
  }

  /** So many bytes, a character for each, or fewer if the server closes the connection. */
  public String read(int most) throws IOException {
    var text = new StringBuilder();
    var buffer = new byte[8192];
    try {
      while (text.length() < most) {
        var count =
            socket.getInputStream().read(buffer, 0, Math.min(buffer.length, most - text.length()));
        if (count < 0) {
          break;
        }
        text.append(new String(buffer, 0, count, ISO_8859_1));
      }
    } catch (SocketException reset) {
      return text.toString();
    }
    return text.toString();
  }

  public String readUntilClosed() throws IOException {
    return read(Integer.MAX_VALUE);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
