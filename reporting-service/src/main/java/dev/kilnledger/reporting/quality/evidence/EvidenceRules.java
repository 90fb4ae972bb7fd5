package dev.kilnledger.reporting.quality.evidence;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.trace.DataSource;
import dev.kilnledger.contracts.trace.Variable;
import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.methods.QualityChecks;
import dev.kilnledger.reporting.methods.Requirement;
import dev.kilnledger.reporting.result.Outline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a revision's figures against the files that it has. */
final class EvidenceRules {

  /** The records of an amount that rank below a meter's, the best first. */
  private static final List<EvidenceKind> BELOW_METER =
      List.of(EvidenceKind.SETTLEMENT, EvidenceKind.STOCK_LEDGER, EvidenceKind.INVOICE);

  private static final Map<String, Text> LOWER =
      Map.of(
          "settlement", new Text("结算凭证", "a settlement"),
          "stock-ledger", new Text("购销存台账", "the stock ledger"),
          "invoice", new Text("发票", "an invoice"),
          "supplier", new Text("供应商资料", "the supplier"),
          "estimate", new Text("估算", "an estimate"));

  private final QualityChecks checks;
  private final Set<String> testedFields;
  private final Outline outline;
  private final List<Evidence> files;
  private final Map<String, List<Evidence>> byName = new HashMap<>();

  EvidenceRules(
      QualityChecks checks, Set<String> testedFields, Outline outline, List<Evidence> files) {
    this.testedFields = testedFields;
    this.checks = checks;
    this.outline = outline;
    this.files = files;
    for (var file : files) {
      for (var link : file.figures()) {
        // A file for a printed value supports the exact one.
        byName
            .computeIfAbsent(link.figure().replace("/reported/", "/"), key -> new ArrayList<>())
            .add(file);
      }
    }
  }

  List<Finding> findings() {
    var findings = new ArrayList<Finding>();
    for (var parameter : outline.parameters().entrySet()) {
      var name = parameter.getKey();
      var pointer = "/activity" + parameter.getValue().pointer();
      tested(name, pointer).ifPresent(findings::add);
      ranked(name, parameter.getValue(), pointer).ifPresent(findings::add);
    }
    files.forEach(
        file -> file.figures().forEach(link -> carried(file, link).ifPresent(findings::add)));
    return findings;
  }

  private Optional<Finding> tested(String name, String pointer) {
    if (!testedFields.contains(StableName.kind(name)) || !outline.isMeasured(name)) {
      return Optional.empty();
    }
    boolean ofFuel = StableName.kind(StableName.parent(name)).equals("fuel");
    var accreditation = checks.accreditedFuelTests().filter(cited -> ofFuel);
    boolean supplierWillDo = checks.acceptsSupplierDocuments() && !ofFuel;
    var clause = checks.clause(ofFuel ? Requirement.FUEL_TESTS : Requirement.MATERIAL_TESTS);
    Predicate<Evidence> ofSupplier =
        file -> supplierWillDo && file.is(EvidenceKind.SUPPLIER_DOCUMENT);
    var missing = lacking(name, ofSupplier.or(file -> file.is(EvidenceKind.TEST_REPORT)));
    if (missing.isPresent()) {
      var code =
          accreditation.isPresent()
              ? EvidenceFinding.TEST_REPORT_MISSING
              : EvidenceFinding.MEASURED_WITHOUT_REPORT;
      return Optional.of(code.finding(pointer, clause, outline.title(name), missing.get()));
    }
    if (accreditation.isEmpty()) {
      return Optional.empty();
    }
    var code = EvidenceFinding.TEST_REPORT_UNACCREDITED;
    return lacking(name, file -> file.mark() != null)
        .map(months -> code.finding(pointer, accreditation.get(), outline.title(name), months));
  }

  /** The period that no such file supports. A month that took a substitute needs none. */
  private Optional<Text> lacking(String name, Predicate<Evidence> wanted) {
    if (supporting(name).anyMatch(wanted)) {
      return Optional.empty();
    }
    var months = outline.months(name);
    if (months.isEmpty()) {
      return Optional.of(new Text("全年", "the year"));
    }
    var lacking =
        months.entrySet().stream()
            .filter(month -> month.getValue().measured())
            .filter(month -> supporting(Outline.inMonth(name, month.getKey())).noneMatch(wanted))
            .map(month -> month.getKey().toString())
            .toList();
    if (lacking.size() == 12) {
      return Optional.of(new Text("1–12 月", "month 1–12"));
    }
    return lacking.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Text(String.join("、", lacking) + " 月", "month " + String.join(", ", lacking)));
  }

  /** The files attached to a name, or to an entry through which it runs. */
  private Stream<Evidence> supporting(String name) {
    return Stream.iterate(name, step -> !step.isEmpty(), StableName::parent)
        .flatMap(step -> byName.getOrDefault(step, List.of()).stream());
  }

  private Optional<Finding> ranked(String name, Variable variable, String pointer) {
    var field = StableName.kind(name);
    var owner = StableName.kind(StableName.parent(name));
    var stated = Optional.ofNullable(variable.dataSource()).map(DataSource::kind);
    var ownTest = checks.ownTestPreferred(field);
    if (ownTest.isPresent()) {
      return stated
          .filter("supplier"::equals)
          .map(kind -> lower(name, pointer, ownTest.get(), kind));
    }
    boolean fuel = owner.equals("fuel") && field.equals("consumption");
    if (!fuel
        && !owner.equals("electricity")
        && !(owner.equals("heat") && field.equals("amount"))) {
      return Optional.empty();
    }
    var clause =
        checks.clause(fuel ? Requirement.FUEL_RECORDS : Requirement.POWER_AND_HEAT_RECORDS);
    return stated
        .or(() -> shown(name, variable))
        .filter(LOWER::containsKey)
        .map(kind -> lower(name, pointer, clause, kind));
  }

  /** Where no source is stated and no meter named, the best of the files stands for it. */
  private Optional<String> shown(String name, Variable variable) {
    var attached =
        Stream.concat(
                supporting(name),
                outline.months(name).keySet().stream()
                    .flatMap(month -> supporting(Outline.inMonth(name, month))))
            .toList();
    if (variable.meterAccuracyPercent() != null
        || attached.stream().anyMatch(file -> file.is(EvidenceKind.METER_RECORD))) {
      return Optional.empty();
    }
    return BELOW_METER.stream()
        .filter(kind -> attached.stream().anyMatch(file -> file.is(kind)))
        .findFirst()
        .map(Spelling::of);
  }

  private Finding lower(String name, String pointer, @Nullable String clause, String kind) {
    return EvidenceFinding.LOWER_RANKED_SOURCE.finding(
        pointer, clause, outline.title(name), requireNonNull(LOWER.get(kind)));
  }

  private Optional<Finding> carried(Evidence file, Evidence.EvidenceLink link) {
    if (link.state().equals("unchanged")) {
      return Optional.empty();
    }
    var code =
        link.state().equals("changed")
            ? EvidenceFinding.EVIDENCE_VALUE_CHANGED
            : EvidenceFinding.EVIDENCE_FIGURE_GONE;
    return Optional.of(
        code.finding(
            outline.pointer(link.figure()),
            checks.clause(Requirement.EVIDENCE_KEPT),
            file.name(),
            outline.title(link.figure()),
            link.revision()));
  }
}
