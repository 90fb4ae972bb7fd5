package dev.kilnledger.launcher.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.launcher.home.Home;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SupervisorTest {
  @Test
  void aLeftoverIsEndedButNotAStrangerThatAnOldPidFileNames(@TempDir Path directory)
      throws Exception {
    var home = new Home(directory);
    var supervisor = new Supervisor(home);
    var leftover = new ProcessBuilder("sh", "-c", "read line", supervisor.mark()).start();
    var stranger = new ProcessBuilder("sh", "-c", "read line").start();
    try {
      home.write("run/gateway.pid", leftover.pid() + "\n");
      home.write("run/kafka.pid", stranger.pid() + "\n");

      supervisor.endLeftovers();

      assertThat(leftover.waitFor()).isEqualTo(128 + 15);
      assertThat(stranger.isAlive()).isTrue();
    } finally {
      leftover.destroy();
      stranger.destroy();
    }
  }
}
