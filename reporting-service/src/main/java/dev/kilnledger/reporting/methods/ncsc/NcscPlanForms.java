package dev.kilnledger.reporting.methods.ncsc;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.RecordReader;
import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.trace.TraceEntry;
import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.documents.forms.Filled;
import dev.kilnledger.reporting.documents.forms.Gaps;
import dev.kilnledger.reporting.documents.forms.ParticularsError;
import dev.kilnledger.reporting.documents.forms.PlanForms;
import dev.kilnledger.reporting.documents.plan.Deviations;
import dev.kilnledger.reporting.documents.plan.PlanFinding;
import dev.kilnledger.reporting.documents.plan.PlanInput;
import dev.kilnledger.reporting.documents.plan.PlannedParameter;
import dev.kilnledger.reporting.documents.plan.Practice;
import dev.kilnledger.reporting.documents.plan.UsedParameter;
import dev.kilnledger.reporting.documents.plan.Way;
import dev.kilnledger.reporting.methods.ncsc.MonitoringPlan.Approach;
import dev.kilnledger.reporting.methods.ncsc.MonitoringPlan.PlannedFacility;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The monitoring plan of §8.2, which the authority approves. */
final class NcscPlanForms implements PlanForms<MonitoringPlan> {
  /** Follows from an entry's other parameters, so table 10.10 prints it and no check reads it. */
  static final String FACTOR = "emissionFactor";

  private static final String KEY = "\\[[^\\[\\]/]+]";
  private static final Pattern PERIOD = Pattern.compile("/flueGas" + KEY);
  private static final Pattern COVERED =
      Pattern.compile(
          "gridFactor|facility"
              + KEY
              + "/("
              + String.join(
                  "|",
                  "fuel" + KEY + "/(consumption|ncv|carbonContent|oxidationPercent|emissionFactor)",
                  "material"
                      + KEY
                      + "/(consumption|utilisationPercent|caco3Percent|mgco3Percent|emissionFactor)",
                  "product" + KEY + "/(output|caoPercent|mgoPercent|emissionFactor)",
                  "electricity/(purchased|exported)",
                  "flueGas/(flow|co2Percent|duration)",
                  "carbonBalance/(input|product|accumulated)")
              + ")");

  @Override
  public Class<MonitoringPlan> content() {
    return MonitoringPlan.class;
  }

  @Override
  public String clause() {
    return "§8.2, §8.3";
  }

  @Override
  public boolean needsApproval() {
    return true;
  }

  @Override
  public boolean covers(String name) {
    return COVERED.matcher(name).matches();
  }

  @Override
  public List<Fault> check(MonitoringPlan plan) {
    return ParticularsError.repeats(
        plan.facilities(), PlannedFacility::facility, "/facilities", "facility");
  }

  @Override
  public MonitoringPlan draft(Practice practice, Json particulars) {
    var stated = RecordReader.read(particulars, NcscParticulars.class).value();
    var used = used(practice);
    var parameters = new ArrayList<>(used.stream().map(UsedParameter::planned).toList());
    parameters.addAll(defaultFactors(parameters, practice));
    var sources = sources(practice);
    return new MonitoringPlan(
        stated.address(),
        null,
        requireNonNullElse(stated.representative(), NcscParticulars.Representative.NOBODY).name(),
        null,
        stated.boundary(),
        practice.entries("facility").stream().map(facility -> planned(facility, sources)).toList(),
        null,
        parameters,
        null,
        null,
        null,
        requireNonNullElse(stated.uncertainty(), NcscParticulars.UncertaintyNotes.NONE).analysis(),
        List.of());
  }

  @Override
  public List<Finding> deviations(MonitoringPlan plan, Practice practice) {
    var findings = new ArrayList<Finding>();
    var planned =
        plan.facilities().stream()
            .collect(Collectors.toMap(PlannedFacility::facility, facility -> facility));
    var sources = sources(practice);
    for (var facility : practice.entries("facility")) {
      var intended = planned.get(id(facility));
      if (intended != null) {
        var used = planned(facility, sources);
        compare(facility, new Text("燃烧排放", "combustion"), intended.combustion(), used.combustion())
            .ifPresent(findings::add);
        compare(facility, new Text("过程排放", "process emissions"), intended.process(), used.process())
            .ifPresent(findings::add);
      }
    }
    findings.addAll(Deviations.of(withoutFactors(plan), used(practice), clause()));
    return findings;
  }

  @Override
  public Filled fill(PlanInput input, MonitoringPlan plan) {
    var gaps = new Gaps(MonitoringPlan.class, CONTENT);
    return new Filled(
        MonitoringPlanPages.TITLE,
        new MonitoringPlanPages(input, plan, gaps).sections(),
        gaps.list());
  }

  private static PlannedFacility planned(TraceEntry facility, Set<String> sources) {
    var combustion = approach(facility, Facility.COMBUSTION, sources);
    var process = approach(facility, Facility.PROCESS, sources);
    var name = facility.title().zh();
    return new PlannedFacility(
        id(facility), name, null, combustion, process, null, null, null, null, null, null);
  }

  private static Optional<Finding> compare(
      TraceEntry facility, Text source, @Nullable Approach planned, @Nullable Approach used) {
    return planned == null || used == null || planned == used
        ? Optional.empty()
        : Optional.of(
            PlanFinding.APPROACH_NOT_AS_PLANNED.finding(
                "/activity" + facility.pointer(),
                "§8.3",
                facility.title(),
                source,
                planned.words(),
                used.words()));
  }

  /**
   * A stack's periods differ from year to year, so one row stands for all, by the least certain.
   */
  private List<UsedParameter> used(Practice practice) {
    var byName = new LinkedHashMap<String, UsedParameter>();
    var uncertainty =
        Comparator.comparing(
            (UsedParameter used) ->
                requireNonNullElse(used.variable().uncertaintyPercent(), BigDecimal.ZERO));
    for (var used : practice.parameters()) {
      var name = PERIOD.matcher(used.name()).replaceFirst("/flueGas");
      if (covers(name)) {
        byName.merge(
            name,
            name.equals(used.name()) ? used : used.renamed(name, used.owners().subList(0, 1)),
            BinaryOperator.maxBy(uncertainty));
      }
    }
    return List.copyOf(byName.values());
  }

  static List<PlannedParameter> withoutFactors(MonitoringPlan plan) {
    return plan.parameters().stream().filter(each -> !each.field().equals(FACTOR)).toList();
  }

  /** The factors that are known beforehand, since nothing in them is tested. */
  private static List<PlannedParameter> defaultFactors(
      List<PlannedParameter> parameters, Practice practice) {
    var factors = new ArrayList<PlannedParameter>();
    for (var entry : PlannedGrid.entries(parameters).entrySet()) {
      var name = StableName.field(entry.getKey(), FACTOR);
      var factor = practice.figures().apply(name).orElse(null);
      if (factor != null
          && PlannedGrid.factorInputs(entry.getValue())
              .allMatch(input -> input.obtained() == Way.DEFAULT)) {
        var source = entry.getValue().get(0).source();
        var value = factor.value().shortened(6);
        factors.add(
            new PlannedParameter(
                name,
                source,
                "排放因子",
                factor.unit(),
                Way.DEFAULT,
                value,
                null,
                null,
                null,
                null,
                null));
      }
    }
    return factors;
  }

  /**
   * The facilities' sources that have something to calculate, such as {@code facility[K1]/process}.
   */
  private static Set<String> sources(Practice practice) {
    var kinds =
        Map.of(
            "fuel", Facility.COMBUSTION, "material", Facility.PROCESS, "product", Facility.PROCESS);
    return practice.entries().stream()
        .filter(entry -> kinds.containsKey(StableName.kind(entry.name())))
        .map(
            entry ->
                StableName.parent(entry.name()) + "/" + kinds.get(StableName.kind(entry.name())))
        .collect(Collectors.toSet());
  }

  private static @Nullable Approach approach(
      TraceEntry facility, String source, Set<String> sources) {
    var approach = Spelling.parse(Approach.class, requireNonNull(facility.facts().get(source)));
    return approach != Approach.CALCULATED || sources.contains(facility.name() + "/" + source)
        ? approach
        : null;
  }

  private static String id(TraceEntry facility) {
    return requireNonNull(facility.facts().get("id"));
  }
}
