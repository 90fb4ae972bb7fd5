package dev.kilnledger.reporting.methods.general;

import dev.kilnledger.reporting.documents.forms.MethodForms;
import dev.kilnledger.reporting.documents.forms.PlanForms;
import dev.kilnledger.reporting.methods.LookBack;
import dev.kilnledger.reporting.methods.PartReader;
import dev.kilnledger.reporting.methods.QualityChecks;
import dev.kilnledger.reporting.methods.ReportingMethod;
import dev.kilnledger.reporting.result.PlantResult;
import java.util.Optional;

/** The general method. It asks for no plan, and no earlier year bears on its figures. */
public final class GeneralReporting implements ReportingMethod {
  @Override
  public String id() {
    return "general";
  }

  @Override
  public String title() {
    return "通用方法（不依据任何核算标准）";
  }

  @Override
  public MethodForms<?> forms() {
    return new GeneralForms();
  }

  @Override
  public Optional<PlanForms<?>> plan() {
    return Optional.empty();
  }

  @Override
  public PlantResult result(PartReader top) {
    return GeneralParts.of(top);
  }

  @Override
  public QualityChecks checks() {
    // No standard asks anything here, so they cite the method's own page.
    return requirement -> "§7";
  }

  @Override
  public Optional<LookBack> lookBack() {
    return Optional.empty();
  }
}
