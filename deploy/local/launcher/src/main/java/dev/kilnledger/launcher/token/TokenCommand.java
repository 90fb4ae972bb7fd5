package dev.kilnledger.launcher.token;

import dev.kilnledger.launcher.home.Home;
import dev.kilnledger.launcher.home.LaunchFailure;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.text.Normalizer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jose4j.lang.JoseException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What {@code deploy/local/token} runs. */
@Command(
    name = "deploy/local/token",
    description = "Prints a bearer token for the suite in KILNLEDGER_HOME.",
    sortOptions = false)
public final class TokenCommand implements Callable<Integer> {
  private static final String ROLES =
      "admin, preparer, reviewer, signer, verifier, authority, platform, service";
  private static final int MOST_DAYS = 3650;

  @Option(names = "--subject", required = true, paramLabel = "NAME", description = "Who holds it.")
  String subject = "";

  @Option(names = "--role", required = true, paramLabel = "ROLE", description = ROLES)
  List<String> roles = new ArrayList<>();

  @Option(names = "--entity", paramLabel = "CREDIT_CODE", description = "An entity it reaches.")
  List<String> entities = new ArrayList<>();

  @Option(names = "--region", paramLabel = "CODE", description = "A GB/T 2260 region it reaches.")
  @Nullable String region;

  @Option(names = "--days", paramLabel = "N", description = "How long it lasts (365).")
  int days = 365;

  @Option(names = "--help", usageHelp = true, description = "Shows this text.")
  boolean help;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new TokenCommand()).setExpandAtFiles(false).execute(arguments));
  }

  @Override
  public Integer call() {
    try {
      var grant = grant();
      System.out.println(Signer.open(Home.fromEnvironment()).sign(grant, Duration.ofDays(days)));
      return CommandLine.ExitCode.OK;
    } catch (LaunchFailure failure) {
      System.err.println(failure.getMessage());
      return CommandLine.ExitCode.USAGE;
    } catch (IOException | JoseException | GeneralSecurityException e) {
      System.err.println("Cannot read the suite's key; run deploy/local/start first. " + e);
      System.err.println("无法读取系统密钥，请先运行 deploy/local/start。");
      return CommandLine.ExitCode.SOFTWARE;
    }
  }

  Signer.Grant grant() {
    if (subject.isBlank()) {
      throw new LaunchFailure("--subject needs a name.", "--subject 不能为空。");
    }
    if (days < 1 || days > MOST_DAYS) {
      throw new LaunchFailure(
          "--days must be from 1 to " + MOST_DAYS + ".", "--days 须在 1 至 " + MOST_DAYS + " 之间。");
    }
    return new Signer.Grant(
        subject.strip(),
        roles.stream().map(TokenCommand::role).distinct().toList(),
        entities.stream().map(TokenCommand::creditCode).distinct().toList(),
        region == null ? null : regionCode(region));
  }

  private static String role(String typed) {
    var role = plain(typed).toLowerCase(Locale.ROOT);
    if (!List.of(ROLES.split(", ")).contains(role)) {
      throw new LaunchFailure(
          "--role '" + typed + "' is none of " + ROLES + ".",
          "--role“" + typed + "”无效，可选：" + ROLES + "。");
    }
    return role;
  }

  private static String creditCode(String typed) {
    var code = plain(typed).toUpperCase(Locale.ROOT);
    if (!code.matches("[0-9A-Z]{18}")) {
      throw new LaunchFailure(
          "--entity '" + typed + "' is no unified social credit code, of 18 digits and letters.",
          "--entity“" + typed + "”不是 18 位统一社会信用代码。");
    }
    return code;
  }

  private static String regionCode(String typed) {
    var code = plain(typed);
    if (!code.matches("([0-9]{2}){1,3}")) {
      throw new LaunchFailure(
          "--region '" + typed + "' is no GB/T 2260 code, such as 500000 or 500118.",
          "--region“" + typed + "”不是 GB/T 2260 行政区划代码（如 500000、500118）。");
    }
    return code + "0".repeat(6 - code.length());
  }

  private static String plain(String typed) {
    return Normalizer.normalize(typed, Normalizer.Form.NFKC).strip();
  }
}
