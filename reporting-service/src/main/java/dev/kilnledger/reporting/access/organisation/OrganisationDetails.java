package dev.kilnledger.reporting.access.organisation;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.access.grant.GrantRules;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.submission.revision.ReportingEntity;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A firm or a group, as far as the caller may see into it. */
public record OrganisationDetails(
    String id,
    @Schema(description = "firm or group") String kind,
    String name,
    @Nullable String creditCode,
    @Schema(description = "A group's plants within the caller's reach")
        List<ReportingEntity> plants,
    @Schema(description = "Empty for an outsider") List<OrganisationMember> people,
    @Schema(description = "Of rename and grant") List<String> allowedActions,
    @Schema(description = "Its first manager's secret. Only the answer that makes it has it.")
        @Nullable String invitation) {

  /** Somebody with roles within it. */
  public record OrganisationMember(String id, String name, List<String> roles) {}

  static OrganisationDetails of(
      Caller caller,
      Organisation it,
      List<EntityRecord> plants,
      List<OrganisationStore.Member> members,
      @Nullable String invitation) {
    return new OrganisationDetails(
        it.id(),
        Spelling.of(it.kind()),
        it.name(),
        it.creditCode(),
        plants.stream()
            .filter(plant -> EntityPermissions.of(caller, plant, false).reaches())
            .map(plant -> new ReportingEntity(plant.creditCode(), plant.name(), plant.region()))
            .toList(),
        members.stream()
            .filter(member -> OrganisationRules.sees(caller, it.id()))
            .map(
                member ->
                    new OrganisationMember(
                        member.id(), member.name(), member.roles().stream().map(Role::id).toList()))
            .toList(),
        GrantRules.runs(caller, it.id()) ? List.of("rename", "grant") : List.of(),
        invitation);
  }
}
