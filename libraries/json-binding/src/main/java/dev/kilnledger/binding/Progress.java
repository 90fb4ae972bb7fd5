package dev.kilnledger.binding;

import dev.kilnledger.contracts.Fault;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one reading has noted so far: faults, remarks, quantities and numerals. A record takes each
 * field's notes off, and puts them back in its own order, so the order in a document changes
 * nothing.
 */
final class Progress {
  /** What the object at a pointer says about its fields. */
  record Remarked(String pointer, Remarks remarks) {}

  private static final int MOST_FORGOTTEN = 5 * Limits.FAULTS;

  /** Each is one note, or an array of them. */
  private final List<Object> notes = new ArrayList<>();

  private int faults;
  private int forgotten;

  int faults() {
    return faults;
  }

  boolean isFull() {
    return faults >= Limits.FAULTS;
  }

  void refuse(ReadError error, String pointer, Object... arguments) {
    if (!isFull()) {
      faults++;
      notes.add(error.at(pointer, arguments));
    }
  }

  /** Also puts back what was taken off. */
  void note(@Nullable Object note) {
    if (note != null) {
      notes.add(note);
    }
  }

  int mark() {
    return notes.size();
  }

  /** Takes off what was noted since the mark, as one note. */
  @Nullable Object takeSince(int mark) {
    if (notes.size() <= mark + 1) {
      return notes.size() == mark ? null : notes.remove(mark);
    }
    var taken = new Object[notes.size() - mark];
    for (int i = taken.length - 1; i >= 0; i--) {
      taken[i] = notes.remove(mark + i);
    }
    return taken;
  }

  /**
   * Forgets what was noted in a list that is refused as a whole. Its faults make room for others
   * only so often, since each was work; there is always room to refuse the list.
   */
  void dropSince(int mark) {
    var dropped = empty("");
    file(takeSince(mark), dropped);
    int count = dropped.faults().size();
    faults -= forgotten < MOST_FORGOTTEN ? count : Math.min(count, 1);
    forgotten += count;
  }

  <T> Reading<T> reading(T value) {
    var reading = empty(value);
    file(takeSince(0), reading);
    return reading;
  }

  private static <T> Reading<T> empty(T value) {
    return new Reading<>(
        value, new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
  }

  private static void file(@Nullable Object note, Reading<?> reading) {
    if (note instanceof Object[] several) {
      for (var one : several) {
        file(one, reading);
      }
    } else if (note instanceof Quantity quantity) {
      reading.quantities().add(quantity);
    } else if (note instanceof Numeral numeral) {
      reading.numerals().add(numeral);
    } else if (note instanceof Remarked said) {
      reading.remarks().put(said.pointer(), said.remarks());
    } else if (note instanceof Fault fault) {
      reading.faults().add(fault);
    }
  }
}
