package dev.kilnledger.reporting.methods.flatglass;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.RecordReader;
import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.trace.TraceEntry;
import dev.kilnledger.reporting.documents.forms.Filled;
import dev.kilnledger.reporting.documents.forms.Gaps;
import dev.kilnledger.reporting.documents.forms.PlanForms;
import dev.kilnledger.reporting.documents.forms.ReportContact;
import dev.kilnledger.reporting.documents.plan.Deviations;
import dev.kilnledger.reporting.documents.plan.PlanContentError;
import dev.kilnledger.reporting.documents.plan.PlanInput;
import dev.kilnledger.reporting.documents.plan.Practice;
import dev.kilnledger.reporting.documents.plan.UsedParameter;
import dev.kilnledger.reporting.methods.flatglass.DataQualityPlan.Emits;
import dev.kilnledger.reporting.methods.flatglass.DataQualityPlan.PlannedInstallation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The data-quality plan of §7 c) and annex D, which names no approval. */
final class GlassPlanForms implements PlanForms<DataQualityPlan> {
  @Override
  public Class<DataQualityPlan> content() {
    return DataQualityPlan.class;
  }

  @Override
  public String clause() {
    return "§7 c), 附录 D";
  }

  @Override
  public boolean needsApproval() {
    return false;
  }

  @Override
  public boolean covers(String name) {
    return PlanDataTables.covers(name);
  }

  @Override
  public List<Fault> check(DataQualityPlan plan) {
    return IntStream.range(0, plan.parameters().size())
        .filter(i -> plan.parameters().get(i).tier() != null)
        .mapToObj(i -> PlanContentError.METHOD_WITHOUT_TIERS.at("/parameters/" + i + "/tier"))
        .toList();
  }

  @Override
  public DataQualityPlan draft(Practice practice, Json particulars) {
    var stated = RecordReader.read(particulars, GlassParticulars.class).value();
    var representative = stated.legalRepresentative();
    return new DataQualityPlan(
        null,
        stated.industry(),
        representative == null ? null : new ReportContact(representative, null, null),
        stated.contact(),
        null,
        null,
        stated.productsAndProcess(),
        stated.boundary(),
        null,
        installations(practice),
        used(practice).stream()
            .map(GlassPlanForms::withoutBoundary)
            .map(UsedParameter::planned)
            .toList(),
        null,
        null,
        List.of());
  }

  @Override
  public List<Finding> deviations(DataQualityPlan plan, Practice practice) {
    return Deviations.of(plan.parameters(), used(practice), clause());
  }

  @Override
  public Filled fill(PlanInput input, DataQualityPlan plan) {
    var gaps = new Gaps(DataQualityPlan.class, CONTENT);
    var pages = new PlanPages(input, plan, gaps);
    var sections = new ArrayList<>(List.of(pages.entity(), pages.boundaries()));
    sections.addAll(new PlanDataTables(plan, gaps).sections());
    sections.add(pages.rules());
    return new Filled(PlanPages.TITLE, sections, gaps.list());
  }

  private List<UsedParameter> used(Practice practice) {
    return practice.parameters().stream().filter(used -> covers(used.name())).toList();
  }

  /** Its table says which boundary a row belongs to, and a label such as 购入电量 says the rest. */
  private static UsedParameter withoutBoundary(UsedParameter used) {
    var silent = Set.of(Printed.ENTERPRISE, "line", "electricity", "carbonPowder");
    return used.renamed(
        used.name(),
        used.owners().stream()
            .filter(owner -> !silent.contains(StableName.kind(owner.name())))
            .toList());
  }

  /** Activity data knows lines, and not their furnaces: the plant refines these. */
  private static List<PlannedInstallation> installations(Practice practice) {
    var installations = new ArrayList<PlannedInstallation>();
    var kindsOfLine =
        practice.parameters().stream()
            .map(UsedParameter::owners)
            .filter(owners -> owners.size() > 1)
            .map(owners -> owners.get(0).name() + "/" + StableName.kind(owners.get(1).name()))
            .collect(Collectors.toSet());
    for (var line : practice.entries("line")) {
      Predicate<String> has = kind -> kindsOfLine.contains(line.name() + "/" + kind);
      if (has.test("fuel")) {
        installations.add(installation(line, Emits.COMBUSTION, "化石燃料燃烧产生的CO₂排放"));
      }
      if (has.test("ore") || has.test("carbonPowder")) {
        installations.add(installation(line, Emits.PROCESS, "原料中碳粉氧化或碳酸盐分解产生的CO₂排放"));
      }
      var power = practice.figures().apply(line.name() + "/electricity/consumed");
      if (power.filter(used -> used.value().signum() > 0).isPresent()) {
        installations.add(installation(line, Emits.ELECTRICITY, null));
      }
    }
    return installations;
  }

  private static PlannedInstallation installation(
      TraceEntry line, Emits kind, @Nullable String emissions) {
    var name = line.title().zh();
    return new PlannedInstallation(
        kind, line.facts().getOrDefault("id", name), name, null, emissions, null);
  }
}
