package dev.kilnledger.calculation.sources;

import java.util.Set;

/**
 * Where a method departs from the others in what they have in common.
 *
 * @param conservative whether doubtful meters and missing tests are replaced on the safe side, and
 *     only the calorific value of a solid fuel may be measured (Chongqing §5.2 and §10)
 * @param exclusions the kinds of source that lie outside the boundary
 */
public record Rules(boolean conservative, Set<ExclusionKind> exclusions) {}
