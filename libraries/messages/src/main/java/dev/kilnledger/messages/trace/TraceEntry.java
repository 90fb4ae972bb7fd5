package dev.kilnledger.messages.trace;

import dev.kilnledger.figures.Text;
import java.util.Map;

/**
 * A line, a fuel, a month or the like. Entries stand in the order of the activity data.
 *
 * @param name its stable name, with which the names of its figures begin
 * @param title what a form calls it
 * @param facts what it has that is no figure, such as a product's code
 */
public record TraceEntry(String name, String pointer, Text title, Map<String, String> facts) {}
