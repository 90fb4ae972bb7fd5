package dev.kilnledger.contracts;

import java.util.List;

/** A request that cannot be carried out, with all its faults. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why it is refused, which decides the HTTP status. */
  public enum Kind {
    /** Not JSON at all: 400. */
    MALFORMED,
    /** Understood, but wrong or past a limit: 422. */
    INVALID
  }

  private final Kind kind;
  private final transient List<Fault> faults;

  public Refusal(Kind kind, List<Fault> faults) {
    super(faults.get(0).pointer() + ": " + faults.get(0).message(), null, false, false);
    this.kind = kind;
    this.faults = List.copyOf(faults);
  }

  public Refusal(List<Fault> faults) {
    this(Kind.INVALID, faults);
  }

  public Refusal(Fault fault) {
    this(List.of(fault));
  }

  /** Throws one unless there is no fault. */
  public static void ifAny(List<Fault> faults) {
    if (!faults.isEmpty()) {
      throw new Refusal(faults);
    }
  }

  public Kind kind() {
    return kind;
  }

  public List<Fault> faults() {
    return faults;
  }
}
