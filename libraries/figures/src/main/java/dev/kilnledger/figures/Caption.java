package dev.kilnledger.figures;

import org.jspecify.annotations.Nullable;

/**
 * What a figure is called.
 *
 * @param name its stable name, a path of keys such as {@code line[L1]/fuel[coke]/consumption}
 * @param clause where the standard defines it
 * @param pointer the part of the activity data that it belongs to
 */
public record Caption(String name, Text label, @Nullable String clause, @Nullable String pointer) {}
