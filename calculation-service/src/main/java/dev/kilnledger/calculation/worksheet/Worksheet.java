package dev.kilnledger.calculation.worksheet;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.JsonDocument;
import dev.kilnledger.binding.Limits;
import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.FindingCode;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.contracts.results.Adjustment;
import dev.kilnledger.contracts.results.Amount;
import dev.kilnledger.contracts.results.Context;
import dev.kilnledger.contracts.results.NotCounted;
import dev.kilnledger.contracts.trace.TraceEntry;
import dev.kilnledger.figures.Caption;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers what one calculation produces beside its totals. It does no I/O and reads no clock. */
public final class Worksheet {
  /**
   * A few shared systems over many lines multiply, so the size of the request bounds too little.
   */
  public static final int MOST_NAMED_FIGURES = 100_000;

  private static final int MOST_WEIGHED_BATCHES = 200_000;
  private static final int MOST_FINDINGS_OF_A_CODE = 500;

  /**
   * A field, given or not, and the figure that carries its uncertainty.
   *
   * @param name the stable name of the parameter
   */
  public record Standing(
      String pointer, Figure figure, String name, Obtained obtained, @Nullable Accuracy meter) {
    public @Nullable BigDecimal meterAccuracyPercent() {
      return meter == null ? null : meter.percent();
    }
  }

  private final JsonDocument activity;
  private final Set<String> unread;
  private final int year;
  private final Factors factors;
  private final Factors reference;
  private final Context context;
  private final Function<Topic, String> clauses;
  private final Leaves leaves;
  private final GraphWeight weight;
  private final List<Figure> named = new ArrayList<>();
  private final List<TraceEntry> entries = new ArrayList<>();
  private final List<Figure> yearly = new ArrayList<>();
  private final List<TraceEntry> yearlyEntries = new ArrayList<>();
  private final List<Standing> standings = new ArrayList<>();
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Set<Fault> faults = new LinkedHashSet<>();
  private final List<NotCounted> notCounted = new ArrayList<>();
  private final Map<String, Figure> otherFields = new HashMap<>();

  private final Map<FindingCode, Integer> flagged = new HashMap<>();

  /** By the adjustment without its months. */
  private final Map<Adjustment, Set<Integer>> adjusted = new LinkedHashMap<>();

  private int weighed;
  private @Nullable Entry top;
  private @Nullable Json tree;

  /** {@code unread} holds the pointers at which reading found a fault and left a stand-in. */
  public Worksheet(
      JsonDocument activity,
      Set<String> unread,
      int year,
      Factors factors,
      Factors reference,
      Context context,
      Function<Topic, String> clauses,
      GraphWeight weight) {
    this.weight = weight;
    this.activity = activity;
    this.unread = unread;
    this.year = year;
    this.factors = factors;
    this.reference = reference;
    this.context = context;
    this.clauses = clauses;
    this.leaves = new Leaves(factors);
  }

  /** The whole report, whose figures have names without a prefix. */
  public Entry top() {
    if (top == null) {
      top = new Entry(this, null, "", "");
    }
    return top;
  }

  public int year() {
    return year;
  }

  public Leaves leaves() {
    return leaves;
  }

  public GraphWeight weight() {
    return weight;
  }

  public Factors factors() {
    return factors;
  }

  /** The tables that a result is compared with. They decide on a finding, and on no figure. */
  public Factors reference() {
    return reference;
  }

  public Context context() {
    return context;
  }

  /** A default that the method cannot do without. If no edition has it, the request is refused. */
  public Figure required(String key, Unit unit, String pointer) {
    return leaves
        .factor(key)
        .orElseGet(
            () ->
                refuse(
                    ActivityError.MISSING_DEFAULT.at(
                        pointer, key, factors.ids().isEmpty() ? "—" : factors.ids()),
                    unit));
  }

  /** Notes a fault. The calculation goes on, until there are as many as a refusal lists. */
  public void refuse(Fault fault) {
    if (faults.add(fault) && faults.size() >= Limits.FAULTS) {
      throw new Refusal(faults());
    }
  }

  /** Notes a fault, and gives a stand-in with which the search for other faults goes on. */
  public Figure refuse(Fault fault, Unit unit) {
    refuse(fault);
    return Figure.constant(Fraction.ONE, unit, "stand-in");
  }

  public void flag(FindingCode code, Topic topic, String pointer, Object... arguments) {
    flagUnder(clauses.apply(topic), code, pointer, arguments);
  }

  /** Flags something under the clause of a term. */
  public void flag(FindingCode code, Term term, String pointer, Object... arguments) {
    flagUnder(clause(term), code, pointer, arguments);
  }

  /** Flags a conservative value, and lists it with its parameter's stable name and its grounds. */
  public void adjust(
      FindingCode code,
      String pointer,
      String parameter,
      List<Integer> months,
      Adjustment.Grounds grounds,
      Object... arguments) {
    flag(code, Topic.QUALITY, pointer, arguments);
    var adjustment =
        new Adjustment(code.code(), pointer, parameter, List.of(), code.words(arguments), grounds);
    if (!adjusted.containsKey(adjustment)) {
      weight.addListed(1);
    }
    adjusted.computeIfAbsent(adjustment, key -> new TreeSet<>()).addAll(months);
  }

  private void flagUnder(String clause, FindingCode code, String pointer, Object[] arguments) {
    int earlier = flagged.getOrDefault(code, 0);
    if (earlier >= MOST_FINDINGS_OF_A_CODE) {
      findings.add(ActivityFinding.MORE_FINDINGS.finding("", null, code.code(), earlier));
    } else if (findings.add(code.finding(pointer, clause, arguments))) {
      flagged.put(code, earlier + 1);
      weight.addListed(1);
    }
  }

  /** Counts batches as they are weighed: one supply can be weighed in many ways. */
  public void weigh(int batches) {
    weighed += batches;
    if (weighed > MOST_WEIGHED_BATCHES) {
      throw new Refusal(ActivityError.TOO_MANY_BATCHES.at("", MOST_WEIGHED_BATCHES));
    }
  }

  private String clause(Term term) {
    return term.clause() == null ? clauses.apply(term.topic()) : term.clause();
  }

  /** Lists a part of the activity data that adds nothing to the total. */
  public void listOnly(
      String pointer, String code, @Nullable String name, @Nullable Figure amount) {
    notCounted.add(
        new NotCounted(
            pointer,
            code,
            name,
            amount == null
                ? null
                : new Amount(amount.value().shortened(6), amount.unit().symbol())));
  }

  public void add(Standing standing) {
    standings.add(standing);
  }

  /** Says which figure carries the uncertainty of a field that is no named parameter. */
  public void standsFor(String pointer, Figure figure) {
    otherFields.put(pointer, figure);
  }

  public Optional<Figure> figureFor(String pointer) {
    return Optional.ofNullable(otherFields.get(pointer));
  }

  /** Whether a field holds a stand-in, about which no other field should be blamed. */
  public boolean isUnread(String pointer) {
    return unread.contains(pointer);
  }

  void add(TraceEntry entry, GraphWeight.NameSize size) {
    entries.add(entry);
    if (!size.inMonth()) {
      yearlyEntries.add(entry);
    }
    weight.addEntry(entry.name(), size);
  }

  Figure name(Figure figure, Entry entry, Term term) {
    if (named.size() >= MOST_NAMED_FIGURES) {
      throw new Refusal(ActivityError.TOO_MANY_FIGURES.at("", MOST_NAMED_FIGURES));
    }
    var result =
        figure.named(
            new Caption(entry.name(), term.key(), term.label(), clause(term), entry.pointer()));
    named.add(result);
    if (!entry.size().inMonth()) {
      yearly.add(result);
    }
    weight.addNamed(result, entry.size(), term.key());
    return result;
  }

  /** Only twins need it, so it is parsed when they first do. */
  Json activity() {
    if (tree == null) {
      tree = activity.tree();
    }
    return tree;
  }

  public List<Figure> named() {
    return Collections.unmodifiableList(named);
  }

  public List<TraceEntry> entries() {
    return List.copyOf(entries);
  }

  /** The named figures that lie in no month. */
  public List<Figure> yearly() {
    return Collections.unmodifiableList(yearly);
  }

  /** The entries that are no month, and lie in none. */
  public List<TraceEntry> yearlyEntries() {
    return Collections.unmodifiableList(yearlyEntries);
  }

  public List<Standing> standings() {
    return Collections.unmodifiableList(standings);
  }

  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  public List<Adjustment> adjustments() {
    return adjusted.entrySet().stream()
        .map(each -> each.getKey().inMonths(List.copyOf(each.getValue())))
        .toList();
  }

  public List<Fault> faults() {
    return List.copyOf(faults);
  }

  public List<NotCounted> notCounted() {
    return List.copyOf(notCounted);
  }
}
