package dev.kilnledger.contracts.trace;

import java.util.List;
import java.util.function.Predicate;

/**
 * A trace as it is stored and sent between the services: flat arrays, in which each text stands
 * once and is referred to by its number. It states every value, so reading it calculates nothing.
 * The layout is described in {@code docs/develop/stored-graph.md}, and never changes.
 *
 * @param length about how many bytes the same trace has in form 1
 * @param words texts, numbered from 1. The number 0 stands for none
 * @param labels pairs of texts, numbered from 1: Chinese, then English
 * @param paths names and pointers, numbered from 1: each is its parent's number and a word's
 * @param owners what named figures lie in, numbered from 0: each is the paths of a name and a
 *     pointer
 * @param kinds what figures have in common, numbered from 0: see {@link FigureKind}
 * @param figures a row for each: see {@link FigureRows}
 * @param values of the figures that do not repeat their first operand's, in their order
 * @param entryKinds a title's label, then the words of each fact's key and value
 * @param entries for each, the paths of its name and its pointer, and the number of its kind
 * @param variableKinds variables without their figure, pointer and name
 * @param variables for each, its figure, the paths of its pointer and its name, and its kind
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
public record CompactTrace(
    int format,
    long length,
    List<String> words,
    List<String> labels,
    int[] paths,
    int[] owners,
    List<int[]> kinds,
    int[] figures,
    List<String> values,
    List<int[]> entryKinds,
    int[] entries,
    List<Variable> variableKinds,
    int[] variables) {
  public static final int FORMAT = 2;

  /** The form in which a trace that {@link Trace#of} has made is held. */
  public static CompactTrace of(Trace trace) {
    return ((FigureRows) trace.figures()).compact();
  }

  /** The named figures whose owners pass a test. No other figure is spelt out. */
  public List<TraceFigure> namedIn(Predicate<String> owner) {
    return new FigureRows(this, new TraceTexts(this)).namedIn(owner);
  }

  /** The same in form 1. Its figures are spelt out as they are read. */
  public Trace trace() {
    var texts = new TraceTexts(this);
    return new Trace(Trace.FORMAT, new FigureRows(this, texts), texts.entries(), texts.variables());
  }
}
