package dev.kilnledger.reporting.audit.chain;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.reporting.access.name.NameLookup;
import dev.kilnledger.reporting.access.name.Names;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.registry.entity.ReportYear;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** An entity's audit chain. */
@Path("/api/v1/entities")
@Tag(name = "Audit")
public class AuditResource {

  /**
   * One link of the chain.
   *
   * @param actorName as it is today, and so no part of the hash
   * @param hashed the change as the text that was hashed
   * @param hash the SHA-256 of the hash before it, in hex, followed by that text
   */
  public record AuditEntry(AuditRecord change, String actorName, String hashed, String hash) {}

  private final AuditReader audit;
  private final NameLookup names;
  private final Exchange exchange;

  AuditResource(AuditReader audit, NameLookup names, Exchange exchange) {
    this.audit = audit;
    this.names = names;
    this.exchange = exchange;
  }

  @GET
  @Path("{creditCode}/audit")
  @Operation(summary = "List an entity's changes, oldest first")
  public Uni<Page<AuditEntry>> listAuditEntries(
      @PathParam("creditCode") String creditCode,
      @QueryParam("year") @Nullable Integer year,
      @BeanParam Paging paging) {
    return audit
        .entries(exchange.caller(), creditCode, ReportYear.asked(year), paging)
        .chain(this::entries);
  }

  private Uni<Page<AuditEntry>> entries(Page<ChainLink> page) {
    var read = page.map(link -> Map.entry(link, Codec.read(link.record(), AuditRecord.class)));
    return names
        .of(read.items().stream().map(one -> one.getValue().actor()).toList())
        .map(known -> read.map(one -> entry(one.getKey(), one.getValue(), known)));
  }

  private static AuditEntry entry(ChainLink link, AuditRecord change, Names names) {
    return new AuditEntry(change, names.of(change.actor()), link.record(), link.hash());
  }

  @GET
  @Path("{creditCode}/audit/verification")
  @Operation(summary = "Hash an entity's chain again, and say whether it holds")
  public Uni<ChainCheck> verifyAuditChain(
      @PathParam("creditCode") String creditCode,
      @Parameter(description = "An auditHead kept from an event, which must be in the chain")
          @QueryParam("head")
          @Nullable String head) {
    return audit.verify(exchange.caller(), creditCode, Parameters.text("head", head));
  }
}
