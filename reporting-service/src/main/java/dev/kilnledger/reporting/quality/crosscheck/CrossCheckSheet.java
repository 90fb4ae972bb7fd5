package dev.kilnledger.reporting.quality.crosscheck;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.contracts.results.Amount;
import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.methods.QualityChecks;
import dev.kilnledger.reporting.methods.Requirement;
import dev.kilnledger.reporting.quality.crosscheck.CrossCheckTable.CheckedSubject;
import dev.kilnledger.reporting.result.Outline;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A revision's subjects and exclusions, with the second sources that stand in it. */
record CrossCheckSheet(
    Map<String, Subject> subjects, Exclusions exclusions, List<EnteredSource> entered) {

  CrossCheckTable table(int revision, Predicate<EnteredSource> mayChange, Language language) {
    var bySubject =
        entered.stream()
            .collect(
                Collectors.groupingBy(
                    one -> one.second().subject(), TreeMap::new, Collectors.toList()));
    var rows = new ArrayList<CheckedSubject>();
    for (var name :
        Stream.concat(subjects.keySet().stream(), bySubject.keySet().stream())
            .distinct()
            .toList()) {
      var subject = subjects.get(name);
      var own = bySubject.getOrDefault(name, List.of());
      var checks = own.stream().map(one -> shown(one, mayChange.test(one))).toList();
      if (subject == null) {
        rows.add(new CheckedSubject(name, name, null, List.of(), checks));
      } else {
        var counted = new Amount(subject.year().shortened(6), subject.unit().unit().symbol());
        var title = language.of(subject.title());
        rows.add(new CheckedSubject(name, title, counted, subject.figures(), checks));
      }
    }
    return new CrossCheckTable(revision, rows);
  }

  CrossCheckTable.CrossCheck shown(EnteredSource one, boolean mayChange) {
    var version = one.version();
    var reconciliation = reconcile(one.second());
    return new CrossCheckTable.CrossCheck(
        one.id(),
        Spelling.of(one.second().source()),
        Spelling.of(version.party()),
        version.enteredBy(),
        version.enteredAt(),
        one.second().exclusions(),
        reconciliation.map(Reconciliation::months).orElse(List.of()),
        reconciliation.flatMap(Reconciliation::total).orElse(null),
        requireNonNull(version.figures()),
        one.withdrawnFrom(),
        mayChange ? List.of("change", "withdraw") : List.of(),
        one.etag());
  }

  /** Of a source whose subject the revision has. */
  Text title(SecondSource second) {
    var subject = requireNonNull(subjects.get(second.subject())).title();
    return new Text(
        "“" + subject.zh() + "”的同类第二来源", "a second source of that kind for " + subject.en());
  }

  List<Finding> findings(QualityChecks checks, Outline outline) {
    var clause = checks.clause(Requirement.CROSS_CHECKS);
    return entered.stream()
        .flatMap(one -> finding(one.second(), outline, clause).stream())
        .toList();
  }

  List<UnexplainedDifference> unexplained() {
    var found = new ArrayList<UnexplainedDifference>();
    for (var one : entered) {
      var unexplained = reconcile(one.second()).filter(Reconciliation::isUnexplained);
      var total = unexplained.flatMap(Reconciliation::total).orElse(null);
      if (total != null) {
        var title = requireNonNull(subjects.get(one.second().subject())).title();
        var percent = requireNonNullElse(total.percent(), BigDecimal.valueOf(100));
        found.add(new UnexplainedDifference(title, percent, total.tonnes()));
      }
    }
    return found;
  }

  private Optional<Finding> finding(SecondSource second, Outline outline, @Nullable String clause) {
    var subject = subjects.get(second.subject());
    var reconciliation = reconcile(second);
    var total = reconciliation.flatMap(Reconciliation::total).orElse(null);
    var source = Spelling.of(second.source());
    if (subject == null || total == null) {
      return Optional.of(
          CrossCheckFinding.CROSS_CHECK_NOT_COMPARABLE.finding(
              "/activity", clause, second.subject(), source));
    }
    return reconciliation
        .filter(Reconciliation::isUnexplained)
        .map(
            unexplained ->
                CrossCheckFinding.CROSS_CHECK_DIFFERENCE.finding(
                    outline.pointer(subject.figures().get(0)),
                    clause,
                    subject.title(),
                    source,
                    total.second(),
                    requireNonNull(total.difference()),
                    subject.unit().unit()));
  }

  /** Empty where a later revision no longer fits it. */
  private Optional<Reconciliation> reconcile(SecondSource second) {
    return Optional.ofNullable(subjects.get(second.subject()))
        .filter(subject -> second.misfits(subject, exclusions).isEmpty())
        .map(subject -> new Reconciliation(second, subject, exclusions));
  }
}
