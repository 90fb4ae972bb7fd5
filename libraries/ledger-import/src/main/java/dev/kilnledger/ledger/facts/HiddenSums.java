package dev.kilnledger.ledger.facts;

import dev.kilnledger.ledger.notes.Choice;
import dev.kilnledger.ledger.notes.ChoiceNote;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.QuestionNote;
import dev.kilnledger.ledger.notes.SkipNote;
import dev.kilnledger.ledger.tables.TableSums;
import dev.kilnledger.ledger.words.Places;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Doubts a row or a column that equals the sum of the others, though no word calls it one. */
final class HiddenSums {
  private static final Pattern OF_ALL = Pattern.compile(".*(?:总|全厂|合计|进线|关口).*");
  private static final int MOST_USERS = 200;

  private HiddenSums() {}

  static List<Fact> once(List<Fact> facts, boolean hasEnterprise, Notes notes) {
    var dropped = Collections.newSetFromMap(new IdentityHashMap<Fact, Boolean>());
    var amounts =
        facts.stream()
            .filter(fact -> fact.counts() && !fact.field().startsWith("stock/"))
            .filter(fact -> !(hasEnterprise && fact.place().equals(Places.WHOLE)));
    for (var alike :
        Fact.by(amounts.toList(), fact -> List.of(fact.subject(), fact.field())).values()) {
      var users = List.copyOf(Fact.by(alike, Fact::user).values());
      for (int i = 0; users.size() > 2 && users.size() <= MOST_USERS && i < users.size(); i++) {
        var parts = partsOf(i, users, dropped);
        if (!parts.isEmpty()) {
          dropped.addAll(ask(users.get(i), parts, notes));
        }
      }
    }
    if (dropped.isEmpty()) {
      return facts;
    }
    // In the order of the file, which the set does not keep.
    Fact.where(facts, dropped::contains).forEach(fact -> fact.skip(SkipNote.SUM, notes));
    return Fact.where(facts, fact -> !dropped.contains(fact));
  }

  /** The neighbours on one side that add up to a user in every period, or else all the others. */
  private static List<Fact> partsOf(int index, List<List<Fact>> users, Set<Fact> dropped) {
    var whole = users.get(index);
    var name = whole.get(0).user();
    if (dropped.contains(whole.get(0))
        || name.matches("(?:" + Places.NUMBERED.pattern() + ")(?: [^总]*)?|.*班|[\\d #:]+")) {
      return List.of();
    }
    var total = Breakdowns.sum(whole, whole.get(0)).orElse(BigDecimal.ZERO);
    for (int step : List.of(-1, 1)) {
      var parts = new ArrayList<Fact>();
      var sum = BigDecimal.ZERO;
      int count = 0;
      for (int i = index + step;
          i >= 0 && i < users.size() && sum.compareTo(total) < 0;
          i += step) {
        if (!dropped.contains(users.get(i).get(0))) {
          parts.addAll(users.get(i));
          sum = sum.add(Breakdowns.sum(users.get(i), whole.get(0)).orElse(total));
          if (++count > 1 && addsUp(whole, parts)) {
            return parts;
          }
        }
      }
      // A main meter also counts what its sub-meters lose.
      if (count > 1
          && isOfAll(whole.get(0), parts.get(0))
          && sum.subtract(total).abs().multiply(BigDecimal.valueOf(6)).compareTo(total) < 0) {
        return parts;
      }
    }
    return List.of();
  }

  private static boolean isOfAll(Fact whole, Fact part) {
    return OF_ALL.matcher(whole.user() + whole.seen().heading().column()).matches()
        || (whole.user().isEmpty() && !part.user().isEmpty());
  }

  private static boolean addsUp(List<Fact> whole, List<Fact> parts) {
    var unit = whole.get(0);
    var byMonth = Fact.by(parts, Fact::month);
    for (var month : Fact.by(whole, Fact::month).entrySet()) {
      var own = byMonth.getOrDefault(month.getKey(), List.of());
      var sum = Breakdowns.sum(own, unit).orElse(BigDecimal.ZERO);
      var stated = Breakdowns.sum(month.getValue(), unit).orElse(BigDecimal.ONE);
      if (!TableSums.agree(stated, sum, own.size(), sum.scale())) {
        return false;
      }
    }
    return whole.stream().anyMatch(fact -> fact.value().signum() > 0);
  }

  /** Gives those that are not to count. */
  private static List<Fact> ask(List<Fact> whole, List<Fact> parts, Notes notes) {
    var name = whole.get(0).user();
    var suggested = addsUp(whole, parts) ? ChoiceNote.PARTS : ChoiceNote.WHOLE;
    var answer =
        notes.askAmong(
            QuestionNote.SUM_OF_OTHERS,
            name,
            whole.stream().map(Fact::ref).toList(),
            Choice.among(suggested, ChoiceNote.PARTS, ChoiceNote.WHOLE, ChoiceNote.ALL),
            name.isEmpty() ? whole.get(0).name() : name,
            parts.stream().map(Fact::user).distinct().limit(8).toList());
    return answer.is(ChoiceNote.PARTS) ? whole : answer.is(ChoiceNote.WHOLE) ? parts : List.of();
  }
}
