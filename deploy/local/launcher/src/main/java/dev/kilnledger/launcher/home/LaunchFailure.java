package dev.kilnledger.launcher.home;

/** Why the launcher cannot go on, in words for its user. It is printed without a stack trace. */
public final class LaunchFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public LaunchFailure(String english, String chinese) {
    super(english + "\n" + chinese);
  }
}
