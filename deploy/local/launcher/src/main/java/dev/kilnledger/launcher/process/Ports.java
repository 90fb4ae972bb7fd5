package dev.kilnledger.launcher.process;

import dev.kilnledger.launcher.home.LaunchFailure;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;

/** Loopback ports for the child processes. */
public final class Ports {
  public static final String HOST = "127.0.0.1";

  private final List<Socket> reservations = new ArrayList<>();

  /**
   * A free port. On Linux a socket that is bound but does not listen keeps the system from handing
   * the port to anyone else, also while a child restarts, and still lets the child listen on it.
   */
  public int reserve() throws IOException {
    var reservation = new Socket();
    reservation.setReuseAddress(true);
    reservation.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    int port = reservation.getLocalPort();
    if (isFree(port)) {
      reservations.add(reservation);
    } else {
      reservation.close();
    }
    return port;
  }

  /** The port that the user chose for the gateway, if it can be had. */
  public static int chosen(String setting) {
    int port = setting.matches("[0-9]{1,5}") ? Integer.parseInt(setting) : 0;
    if (port < 1 || port > 65_535) {
      throw new LaunchFailure(
          "KILNLEDGER_PORT must be a number from 1 to 65535, not '" + setting + "'.",
          "KILNLEDGER_PORT 须为 1 至 65535 的整数，不能是“" + setting + "”。");
    }
    if (!isFree(port)) {
      throw new LaunchFailure(
          "Port " + port + " is already in use, or closed to you. Set KILNLEDGER_PORT to another.",
          "端口 " + port + " 已被占用或无权使用。请将 KILNLEDGER_PORT 设为其他端口。");
    }
    return port;
  }

  public static boolean isListening(int port) {
    try (var socket = new Socket()) {
      socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 1000);
      return true;
    } catch (IOException refused) {
      return false;
    }
  }

  private static boolean isFree(int port) {
    try (var socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
      return true;
    } catch (IOException taken) {
      return false;
    }
  }
}
