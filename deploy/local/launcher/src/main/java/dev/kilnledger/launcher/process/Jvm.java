package dev.kilnledger.launcher.process;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.kilnledger.launcher.home.Home;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A JVM like the launcher's own, set to start soon and to stay small. */
public enum Jvm {
  /** For a part that mostly waits: it does without the optimising compiler. */
  LIGHT("-XX:TieredStopAtLevel=1"),

  /**
   * For a part that works on each request. The optimising compiler waits for eight times the usual
   * calls, or a third of a start's processor time would go on code that only a start runs.
   */
  BUSY(
      "-XX:Tier4InvocationThreshold=40000",
      "-XX:Tier4MinInvocationThreshold=4800",
      "-XX:Tier4CompileThreshold=120000",
      "-XX:Tier4BackEdgeThreshold=320000");

  private static final Pattern COLLECTOR = Pattern.compile("-XX:\\+Use\\w+GC\\b");

  private static final List<String> TRIMMING = trimming();
  private static final List<String> HUGE_PAGES = hugePages();

  private final String compiler;

  Jvm(String... compiler) {
    this.compiler = String.join(" ", compiler);
  }

  /** {@code jars} is the directory of the program, within the home. */
  public Program program(
      String name,
      Supervisor supervisor,
      String jars,
      List<String> arguments,
      Map<String, String> environment)
      throws IOException {
    var given = Home.setting("KILNLEDGER_JAVA_OPTS", "");
    var inherited =
        Home.setting("JAVA_TOOL_OPTIONS", "") + " " + Home.setting("JDK_JAVA_OPTIONS", "");
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-D" + supervisor.mark());
    // Vert.x and POI use fixed names under /tmp, which the first user to run them would own.
    command.add("-Djava.io.tmpdir=" + supervisor.temporaryDirectory());
    command.addAll(supervisor.classes().options(name, jars, inherited + " " + given));
    command.addAll(TRIMMING);
    command.addAll(this == BUSY ? HUGE_PAGES : List.of());
    command.addAll(options(given, inherited));
    command.addAll(arguments);
    var variables = new HashMap<>(environment);
    // glibc would keep freed memory in up to eight pools for each core.
    variables.put("MALLOC_ARENA_MAX", Home.setting("MALLOC_ARENA_MAX", "2"));
    return new Program(name, command, variables, "TERM");
  }

  /** The user's come last, and so count. Java refuses two collectors, so theirs replaces ours. */
  List<String> options(String given, String inherited) {
    var collector = COLLECTOR.matcher(inherited + " " + given).find() ? "" : "-XX:+UseSerialGC";
    var own = "-Xms48m -Xmx512m -XX:+ExitOnOutOfMemoryError -Dfile.encoding=UTF-8";
    return List.of(String.join(" ", own, compiler, collector, given).strip().split("\\s+"));
  }

  /** In a virtual machine, much of a request's time otherwise goes on looking up small pages. */
  private static List<String> hugePages() {
    return Files.exists(Path.of("/sys/kernel/mm/transparent_hugepage/enabled"))
        ? List.of("-XX:+UseTransparentHugePages")
        : List.of();
  }

  /** glibc keeps what the compilers have freed, until it is asked. Java asks from 17.0.12 on. */
  private static List<String> trimming() {
    try {
      var option =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
              .getVMOption("TrimNativeHeapInterval");
      return System.getProperty("os.name").equals("Linux")
          ? List.of("-XX:" + option.getName() + "=3000")
          : List.of();
    } catch (IllegalArgumentException unknown) {
      return List.of();
    }
  }
}
