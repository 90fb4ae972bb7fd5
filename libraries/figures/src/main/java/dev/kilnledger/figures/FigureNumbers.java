package dev.kilnledger.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Numbers figures from 0 as they are added. It is two flat arrays, where a hash map would make two
 * objects for each figure, which the collector would have to copy for as long as the graph lives.
 */
public final class FigureNumbers {
  private final List<Figure> figures = new ArrayList<>();

  /** Each figure's number plus 1, at or after the slot of its hash. At least half are free. */
  private int[] slots = new int[64];

  /** False if it has a number already. */
  public boolean add(Figure figure) {
    int slot = slotOf(figure);
    if (slots[slot] != 0) {
      return false;
    }
    figures.add(figure);
    slots[slot] = figures.size();
    if (figures.size() * 2 > slots.length) {
      slots = new int[slots.length * 4];
      for (int number = 0; number < figures.size(); number++) {
        slots[slotOf(figures.get(number))] = number + 1;
      }
    }
    return true;
  }

  /** -1 if it has none. */
  public int numberOf(Figure figure) {
    return slots[slotOf(figure)] - 1;
  }

  public List<Figure> figures() {
    return Collections.unmodifiableList(figures);
  }

  public int size() {
    return figures.size();
  }

  /** Each run of 16 hashes shares a line of the processor's cache, and the runs are scattered. */
  private int slotOf(Figure figure) {
    int last = slots.length - 1;
    int run = (figure.hashCode() >>> 4) * 0x9E3779B9;
    int slot = ((run ^ (run >>> 16)) << 4 | (figure.hashCode() & 15)) & last;
    while (slots[slot] != 0 && !figures.get(slots[slot] - 1).equals(figure)) {
      slot = (slot + 17) & last;
    }
    return slot;
  }
}
