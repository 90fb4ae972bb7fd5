package dev.kilnledger.system.faults;

/** What is done to a process. */
enum Blow {
  /** SIGKILL, and later a new start. */
  KILL,
  /** SIGSTOP, and later SIGCONT. */
  PAUSE,
  /** An orderly stop, and later a new start. */
  RESTART
}
