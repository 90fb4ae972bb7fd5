package dev.kilnledger.ledger.notes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kilnledger.contracts.Code;
import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.figures.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects remarks on a file. Each list has an end, so that a long file cannot flood an answer. */
public final class Notes {
  private static final int MOST_ALIKE = 50;
  private static final int MOST_SKIPPED = 2000;
  private static final int MOST_QUESTIONS = 500;
  private static final int LONGEST_SUBJECT = 80;
  private static final Set<String> LEFT_OUT =
      Set.of(
          ImportFinding.UNKNOWN_COLUMN.code(),
          ImportFinding.OUTSIDE_TABLE.code(),
          ImportFinding.UNREAD_LABELS.code());

  /** Cells with one kind of fault. */
  public record Unread(Fault first, Set<Ref> cells) {}

  /** A finding, and its cell if it has one. */
  public record Flag(Finding finding, @Nullable Ref cell) {
    boolean isAt(Predicate<Ref> cells) {
      return cell != null && cells.test(cell);
    }
  }

  /** A cell, or the first cell of a row, a column or a sheet, that was not taken. */
  public record Skip(Ref cell, SkipNote reason, String text) {}

  private final List<Fault> faults = new ArrayList<>();
  private final List<Flag> flags = new ArrayList<>();
  private final Set<Skip> skips = new LinkedHashSet<>();
  private final Map<Ref, ImportError> refused = new LinkedHashMap<>();
  private final Map<String, Question> questions = new LinkedHashMap<>();
  private final Map<String, String> answers;
  private final boolean suggests;
  private final Map<Code, Set<Ref>> seen = new HashMap<>();
  private final Map<String, Ref> setAside = new LinkedHashMap<>();
  private int unlisted;

  /** For a reading that nobody attends, and that has no mapping. */
  public Notes() {
    this(Map.of(), false);
  }

  /**
   * With the id of the choice for each answered question.
   *
   * @param suggests whether an open question takes its suggested answer
   */
  public Notes(Map<String, String> answers, boolean suggests) {
    this.answers = answers;
    this.suggests = suggests;
  }

  public boolean suggests() {
    return suggests;
  }

  /** Asks once for the whole file, with the question's own choices. */
  public Choice ask(QuestionNote note, Ref cell, Object... arguments) {
    return ask(note, "", List.of(cell), arguments);
  }

  public Choice ask(QuestionNote note, String subject, Collection<Ref> cells, Object... arguments) {
    return askAmong(note, subject, cells, note.choices(), arguments);
  }

  /**
   * Asks once for each subject. Gives the mapping's answer, else the first choice where suggestions
   * are taken, else none.
   */
  public Choice askAmong(
      QuestionNote note,
      String subject,
      Collection<Ref> cells,
      List<Choice> choices,
      Object... arguments) {
    var id = note.code() + (subject.isEmpty() ? "" : ":" + shortened(subject));
    if (!questions.containsKey(id) && suggests && questions.size() >= MOST_QUESTIONS) {
      throw new Refusal(ImportError.TOO_MANY_QUESTIONS.at("", MOST_QUESTIONS));
    }
    var question = questions.get(id);
    if (question == null) {
      var offered = choices.stream().distinct().toList();
      var given = offered.stream().filter(choice -> choice.id().equals(answers.get(id)));
      var answer = given.findFirst().orElse(Choice.NONE);
      question =
          new Question(id, note, note.words(arguments), new LinkedHashSet<>(), offered, answer);
      questions.put(id, question);
    }
    question.cells().addAll(cells);
    return suggests ? question.taken() : question.answer();
  }

  private static String shortened(String subject) {
    return subject.length() <= LONGEST_SUBJECT
        ? subject
        : UUID.nameUUIDFromBytes(subject.getBytes(UTF_8)).toString();
  }

  public List<Question> questions() {
    return List.copyOf(questions.values());
  }

  /** Forgets what was said of cells that are read after all. */
  public void retract(Predicate<Ref> cells) {
    flags.removeIf(flag -> flag.isAt(cells) && LEFT_OUT.contains(flag.finding().code()));
    skips.removeIf(skip -> cells.test(skip.cell()));
    setAside.values().removeIf(cells);
  }

  public void retract(ImportFinding code, Predicate<Ref> cells) {
    flags.removeIf(flag -> flag.isAt(cells) && flag.finding().code().equals(code.code()));
  }

  /** Notes with the same answers and the same items set aside, for a trial. */
  public Notes blank() {
    var blank = new Notes(answers, suggests);
    blank.setAside.putAll(setAside);
    return blank;
  }

  /** Takes over all that a trial has found. */
  public void absorb(Notes trial) {
    faults.addAll(trial.faults);
    refused.putAll(trial.refused);
    flags.addAll(trial.flags);
    trial.skips.forEach(skip -> skip(skip.cell(), skip.reason(), skip.text()));
    unlisted += trial.unlisted;
    questions.putAll(trial.questions);
  }

  /**
   * Of a trial that is run again, keeps the answers that left cells out, since it will not ask
   * again.
   */
  public void keepLeavingOut(Notes trial) {
    trial.leavingOut().forEach(question -> questions.putIfAbsent(question.id(), question));
  }

  /** Whether an answer has left all these cells out. */
  public boolean isLeftOut(Set<Ref> cells) {
    return leavingOut().anyMatch(question -> question.cells().containsAll(cells));
  }

  private Stream<Question> leavingOut() {
    return questions.values().stream().filter(question -> question.taken().is(ChoiceNote.LEFT_OUT));
  }

  /** For cells of which a person has said what they are. */
  public void withdrawFaults(Predicate<Ref> cells) {
    refused.keySet().removeIf(cells);
    var left = refused.values().stream().distinct().map(ImportError::code).toList();
    faults.removeIf(fault -> !left.contains(fault.code()));
    seen.keySet().removeIf(code -> code instanceof ImportError && !left.contains(code.code()));
  }

  /** Hands the faults so far over, each group of cells with its first fault. */
  public Map<ImportError, Unread> takeFaults() {
    var unread = new LinkedHashMap<ImportError, Unread>();
    refused.forEach(
        (cell, error) -> unread.computeIfAbsent(error, this::firstFault).cells().add(cell));
    faults.clear();
    refused.clear();
    seen.keySet().removeIf(ImportError.class::isInstance);
    return unread;
  }

  /** A message that begins with its cell. */
  public static Text at(Ref cell, Text words) {
    return new Text(cell + "：" + words.zh(), cell + ": " + words.en());
  }

  private Unread firstFault(ImportError error) {
    return new Unread(
        faults.stream()
            .filter(fault -> fault.code().equals(error.code()))
            .findFirst()
            .orElseThrow(),
        new LinkedHashSet<>());
  }

  /** A further cell with a fault that was stated already. */
  public void refuseToo(Ref cell, ImportError error) {
    refused.putIfAbsent(cell, error);
  }

  public void refuse(Ref cell, ImportError error, Object... arguments) {
    refuseToo(cell, error);
    if (isNew(error, cell)) {
      var words = at(cell, error.words(arguments));
      faults.add(new Fault("", error.code(), words.en(), words));
    }
  }

  public void flag(Ref cell, ImportFinding code, Object... arguments) {
    if (isNew(code, cell)
        || code == ImportFinding.ANSWER_TAKEN
        || code == ImportFinding.DOUBT_SETTLED) {
      flags.add(new Flag(code.finding("", null, arguments), cell));
    }
  }

  public void skip(Ref cell, SkipNote reason, String text) {
    if (skips.size() < MOST_SKIPPED) {
      skips.add(new Skip(cell, reason, text));
    } else {
      unlisted++;
    }
  }

  /** Remembers a fuel or power whose price, plan or meter reading was skipped. */
  public void setAside(Ref cell, String item) {
    if (!item.isEmpty()) {
      setAside.putIfAbsent(item, cell);
    }
  }

  public Map<String, Ref> itemsSetAside() {
    return setAside;
  }

  private boolean isNew(Code code, Ref cell) {
    var cells = seen.computeIfAbsent(code, key -> new HashSet<>());
    return cells.size() < MOST_ALIKE && cells.add(cell);
  }

  /** Throws a Refusal with every fault so far, and every question that may not stay open. */
  public void stopAtFaults() {
    questions.values().stream()
        .filter(question -> !suggests && question.isOpen() && question.note().refuses())
        .forEach(
            question ->
                refuse(question.firstCell(), ImportError.OPEN_QUESTION, question.message()));
    if (!faults.isEmpty()) {
      throw new Refusal(faults);
    }
  }

  public Set<Ref> refused() {
    return refused.keySet();
  }

  public List<Flag> flags() {
    return flags;
  }

  public List<Skip> skips() {
    return List.copyOf(skips);
  }

  /** How many more were skipped than are listed. */
  public int unlisted() {
    return unlisted;
  }
}
