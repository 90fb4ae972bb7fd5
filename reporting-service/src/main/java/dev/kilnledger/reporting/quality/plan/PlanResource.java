package dev.kilnledger.reporting.quality.plan;

import dev.kilnledger.http.Created;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.FileAnswer;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.http.openapi.Success;
import dev.kilnledger.reporting.reports.freezing.Downloads;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

/** The versions of one entity's plans. */
@Path("/api/v1/entities")
@Tag(name = "Plans")
@Produces(MediaType.APPLICATION_JSON)
public class PlanResource {

  private final PlanService plans;
  private final Exchange exchange;

  PlanResource(PlanService plans, Exchange exchange) {
    this.plans = plans;
    this.exchange = exchange;
  }

  @POST
  @Path("{creditCode}/plans")
  @Operation(
      summary = "Draft the next version of a plan",
      description =
          "It replaces a draft that is not yet signed, and takes its number. If-Match and If-None-Match are about that draft.")
  @JsonBody(PlanRequest.class)
  @BodyExample(
      name = "A beginning",
      value =
          "{\"method\": \"ncsc-ceramics-2013\", \"effectiveFrom\": \"2026-01-01\", \"reason\": \"首次制定\", \"content\": {\"industry\": \"卫生陶瓷制品制造\"}}")
  @Success(status = 201, value = "The draft")
  public Uni<RestResponse<PlanVersion>> postPlan(
      @PathParam("creditCode") String creditCode, @BeanParam Preconditions expected, byte[] body) {
    return plans
        .post(exchange.caller(), creditCode, body, expected, exchange.language())
        .map(
            version ->
                Created.at(
                    "/api/v1/entities/" + version.creditCode() + "/plans/" + version.id(),
                    version));
  }

  @GET
  @Path("{creditCode}/plans/{plan}")
  @Operation(summary = "Get a version of a plan, with its content and what it still lacks")
  public Uni<PlanVersion> getPlan(
      @PathParam("creditCode") String creditCode, @PathParam("plan") String id) {
    return plans.get(exchange.caller(), creditCode, id, exchange.language());
  }

  @GET
  @Path("{creditCode}/plans/{plan}/document")
  @Produces(MediaType.WILDCARD)
  @Operation(summary = "Download a version of a plan, on its method's own forms")
  @FileAnswer("The plan, in the format that was asked for")
  public Uni<Response> getPlanDocument(
      @PathParam("creditCode") String creditCode,
      @PathParam("plan") String id,
      @Parameter(description = "xlsx, pdf, docx or json")
          @QueryParam("format")
          @DefaultValue("xlsx")
          String format) {
    return plans.document(exchange.caller(), creditCode, id, format).map(Downloads::of);
  }

  @POST
  @Path("{creditCode}/plans/{plan}/transitions")
  @Operation(summary = "Sign, approve, reject or withdraw a version of a plan")
  @JsonBody(PlanTransition.class)
  @BodyExample(name = "Approve", value = "{\"action\": \"approve\"}")
  public Uni<PlanVersion> postPlanTransition(
      @PathParam("creditCode") String creditCode,
      @PathParam("plan") String id,
      @BeanParam Preconditions expected,
      byte[] body) {
    return plans.take(exchange.caller(), creditCode, id, body, expected, exchange.language());
  }
}
