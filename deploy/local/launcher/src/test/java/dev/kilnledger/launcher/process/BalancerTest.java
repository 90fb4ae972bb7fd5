package dev.kilnledger.launcher.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import org.junit.jupiter.api.Test;

class BalancerTest {
  private static final int PATIENCE_MILLIS = 60_000;

  @Test
  void connectionsGoToEachReplicaInTurn() throws IOException {
    try (var first = replica();
        var second = replica();
        var balancer = Balancer.start(List.of(first.getLocalPort(), second.getLocalPort()))) {
      for (var replica : List.of(first, second, first)) {
        assertReaches(balancer, replica);
      }
    }
  }

  @Test
  void aReplicaThatDoesNotListenIsPassedOver() throws IOException {
    try (var only = replica();
        var balancer = Balancer.start(List.of(new Ports().reserve(), only.getLocalPort()))) {
      assertReaches(balancer, only);
      assertReaches(balancer, only);
    }
  }

  @Test
  void withNoReplicaTheConnectionIsClosed() throws IOException {
    try (var balancer = Balancer.start(List.of(new Ports().reserve()));
        var caller = call(balancer)) {
      assertThat(caller.getInputStream().read()).isEqualTo(-1);
    }
  }

  private static void assertReaches(Balancer balancer, ServerSocket replica) throws IOException {
    try (var caller = call(balancer)) {
      caller.getOutputStream().write('?');
      caller.shutdownOutput();
      try (var served = replica.accept()) {
        served.setSoTimeout(PATIENCE_MILLIS);
        assertThat(served.getInputStream().readAllBytes()).containsExactly('?');
        served.getOutputStream().write('!');
      }
      assertThat(caller.getInputStream().readAllBytes()).containsExactly('!');
    }
  }

  private static Socket call(Balancer balancer) throws IOException {
    var socket = new Socket(InetAddress.getLoopbackAddress(), balancer.port());
    socket.setSoTimeout(PATIENCE_MILLIS);
    return socket;
  }

  private static ServerSocket replica() throws IOException {
    var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    socket.setSoTimeout(PATIENCE_MILLIS);
    return socket;
  }
}
