package dev.kilnledger.factor.allocation;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.RecordReader;
import dev.kilnledger.binding.Typed;
import dev.kilnledger.contracts.ReportYears;
import dev.kilnledger.factor.catalogue.ShippedEditions;
import dev.kilnledger.factor.publishing.Withdrawal;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Created;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.HttpCode;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.http.openapi.Success;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The plans of authorities, and those that plants enter for themselves. */
@Path(AllocationPlanResource.PATH)
@Tag(name = "Allowances", description = "Allocation plans, estimates, and a plant's own records.")
@Produces(MediaType.APPLICATION_JSON)
public class AllocationPlanResource {
  static final String PATH = "/api/v1/allocation-plans";
  private static final String EXAMPLE =
      """
      {"title": {"zh": "示例：2099年度配额分配方案"}, "source": "A made-up plan. Name the document here.", "year": 2099,
       "sectors": [{"id": "tiles", "title": {"zh": "建筑陶瓷"}, "shape": "benchmark", "clause": "第三条",
                    "boundary": "whole-plant", "covers": ["fuel", "purchased-power"], "outputUnit": "万m2", "benchmark": 120}]}""";

  /** The latest year first. */
  public record AllocationPlanList(List<ShownAllocationPlan> items) {}

  private final AllocationPlans plans;
  private final ShippedEditions standards;
  private final Exchange exchange;

  AllocationPlanResource(AllocationPlans plans, ShippedEditions standards, Exchange exchange) {
    this.plans = plans;
    this.standards = standards;
    this.exchange = exchange;
  }

  @GET
  @Operation(
      summary = "List the allocation plans",
      description =
          "Drafts show to those who may publish them, and a plant's own plans to that plant.")
  public Uni<AllocationPlanList> listAllocationPlans(
      @Parameter(description = "Those for this compliance year") @RestQuery @Nullable Integer year,
      @Parameter(description = "The credit code of the one plant whose own plans are listed too")
          @RestQuery
          @Nullable String entity) {
    var code =
        entity == null || entity.isBlank() ? null : Typed.narrow(entity).toUpperCase(Locale.ROOT);
    if (code != null && !AllocationPlanCheck.CREDIT_CODE.matcher(code).matches()) {
      throw new Problem(400, AllocationPlanError.ALLOCATION_ENTITY_INVALID, code);
    }
    if (year != null && (year < ReportYears.FIRST || year > ReportYears.LAST)) {
      throw new Problem(
          400, HttpCode.PARAMETER_OUT_OF_RANGE, "year", year, ReportYears.FIRST, ReportYears.LAST);
    }
    return plans.list(exchange.caller(), year, code).map(AllocationPlanList::new);
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read an allocation plan, with its history")
  public Uni<ShownAllocationPlan> getAllocationPlan(
      @Parameter(example = "fujian-2020") @RestPath String id) {
    return plans.read(exchange.caller(), id);
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Draft an allocation plan",
      description = "An authority for its region, or with `entity` a plant for itself.")
  @JsonBody(AllocationPlanDraft.class)
  @BodyExample(EXAMPLE)
  @Success(status = 201, value = "The draft, with the id that it was given.")
  public Uni<RestResponse<ShownAllocationPlan>> draftAllocationPlan(byte[] body) {
    return plans
        .draft(keeper(), AllocationPlanCheck.read(Json.parse(body), standards))
        .map(draft -> Created.at(PATH + "/" + draft.id(), draft));
  }

  @PUT
  @Path("{id}")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Replace the draft of an allocation plan")
  @JsonBody(AllocationPlanDraft.class)
  @BodyExample(EXAMPLE)
  public Uni<ShownAllocationPlan> editAllocationPlan(
      @RestPath String id, @BeanParam Preconditions expected, byte[] body) {
    return plans.edit(
        keeper(), id, AllocationPlanCheck.read(Json.parse(body), standards), expected);
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "Delete the draft of an allocation plan")
  @APIResponse(responseCode = "204", description = "The draft is gone.")
  public Uni<Void> deleteAllocationPlan(@RestPath String id, @BeanParam Preconditions expected) {
    return plans.delete(keeper(), id, expected);
  }

  @POST
  @Path("{id}/publication")
  @Operation(
      summary = "Publish an allocation plan",
      description =
          "Plants can then choose it, and it can never be changed. A plant's own stays the plant's alone.")
  public Uni<ShownAllocationPlan> publishAllocationPlan(
      @RestPath String id, @BeanParam Preconditions expected) {
    return plans.publish(keeper(), id, expected);
  }

  @POST
  @Path("{id}/withdrawal")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Withdraw an allocation plan",
      description = "A plant that has chosen it keeps it, and is told.")
  @JsonBody(Withdrawal.class)
  @BodyExample("{\"reason\": \"Published for the wrong year.\"}")
  public Uni<ShownAllocationPlan> withdrawAllocationPlan(@RestPath String id, byte[] body) {
    return plans.withdraw(
        keeper(), id, RecordReader.read(Json.parse(body), Withdrawal.class).orRefuse().reason());
  }

  private Caller keeper() {
    var caller = exchange.caller();
    caller.require(
        Role.ADMIN, Role.AUTHORITY, Role.PREPARER, Role.REVIEWER, Role.SIGNER, Role.PLATFORM);
    return caller;
  }
}
