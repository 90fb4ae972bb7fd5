package dev.kilnledger.reporting.review;

/**
 * How far a verifier and the authority take part here in a plant's year, under any method.
 *
 * @param openFindings how many findings on this submission are not closed
 * @param verifierIsHere one is assigned, or was by the authority and only a platform has undone
 *     that; or one has an open finding, has entered a revision or taken a step
 * @param authorityIsHere it has filed, returned or voided
 * @param recordingIsOff for a region in which the plant lies
 */
record Oversight(
    long openFindings, boolean verifierIsHere, boolean authorityIsHere, boolean recordingIsOff) {
  /** A plant that runs the suite alone. */
  static final Oversight NONE = new Oversight(0, false, false, false);
}
