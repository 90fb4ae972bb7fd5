package dev.kilnledger.reporting.verification;

import static java.util.Objects.requireNonNull;

/** A value in place of a figure, or of one of the values that it is made of. */
public record ValueProposal(FigurePart target, ProposedValue value) {
  /** Of a finding that proposes one. */
  public static ValueProposal of(VerifierFinding finding) {
    return new ValueProposal(finding.target(), requireNonNull(finding.proposedValue()));
  }
}
