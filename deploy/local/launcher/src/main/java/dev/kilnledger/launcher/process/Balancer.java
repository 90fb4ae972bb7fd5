package dev.kilnledger.launcher.process;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/**
 * One address for a service's replicas. Like a Kubernetes Service it deals out whole connections.
 * It passes over a replica that does not listen, but asks no probe: one that hangs keeps its turn.
 */
public final class Balancer implements Closeable {
  private static final int BACKLOG = 1024;
  private static final int CONNECT_MILLIS = 1000;
  private static final Executor THREADS =
      work -> {
        var thread = new Thread(work, "balancer");
        thread.setDaemon(true);
        thread.start();
      };

  private final ServerSocket door;
  private final List<Integer> replicas;

  private Balancer(List<Integer> replicas) throws IOException {
    this.door = new ServerSocket(0, BACKLOG, InetAddress.getLoopbackAddress());
    this.replicas = List.copyOf(replicas);
  }

  /** Listens on a free port, in front of these. */
  public static Balancer start(List<Integer> replicas) throws IOException {
    var balancer = new Balancer(replicas);
    THREADS.execute(balancer::deal);
    return balancer;
  }

  public int port() {
    return door.getLocalPort();
  }

  @Override
  public void close() throws IOException {
    door.close();
  }

  private void deal() {
    try {
      for (int turn = 0; ; turn = (turn + 1) % replicas.size()) {
        var caller = door.accept();
        int first = turn;
        THREADS.execute(() -> serve(caller, first));
      }
    } catch (IOException e) {
      if (!door.isClosed()) {
        System.err.println("Port " + port() + " takes no more connections: " + e);
      }
    }
  }

  private void serve(Socket caller, int first) {
    try (caller;
        var replica = connect(first)) {
      var answers = CompletableFuture.runAsync(() -> pass(replica, caller), THREADS);
      pass(caller, replica);
      answers.join();
    } catch (IOException noReplica) {
      // The caller learns of it from its closed connection.
    }
  }

  private Socket connect(int first) throws IOException {
    for (int tried = 0; tried < replicas.size(); tried++) {
      int port = replicas.get((first + tried) % replicas.size());
      var socket = new Socket();
      try {
        socket.connect(new InetSocketAddress(door.getInetAddress(), port), CONNECT_MILLIS);
        return socket;
      } catch (IOException down) {
        socket.close();
      }
    }
    throw new IOException("no replica listens");
  }

  /** An orderly end is passed on, so that an answer can still come back. A break ends both. */
  private static void pass(Socket from, Socket to) {
    try {
      try {
        to.setTcpNoDelay(true);
        from.getInputStream().transferTo(to.getOutputStream());
        to.shutdownOutput();
      } catch (IOException broken) {
        from.close();
        to.close();
      }
    } catch (IOException notClosed) {
      // Both are closed again when the other direction has ended.
    }
  }
}
