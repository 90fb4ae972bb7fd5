package dev.kilnledger.reporting.registry.profile;

import dev.kilnledger.binding.RecordReader;
import dev.kilnledger.figures.Text;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.EntityTags;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Role;
import dev.kilnledger.http.Tagged;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.audit.chain.Change;
import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.registry.entity.EntityTransactions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Reads and changes a plant's profile. */
@Singleton
public final class Profiles {

  private static final Set<Role> KEEPERS =
      Set.of(Role.ADMIN, Role.AUTHORITY, Role.PLATFORM, Role.MANAGER);

  /** A profile, as a client sees it. */
  public record StoredProfile(
      @Schema(ref = "PlantProfile") PlantProfile profile,
      @Schema(description = "Of change, and grant for its people and groups")
          List<String> allowedActions,
      String etag)
      implements Tagged {

    static StoredProfile of(Entities.Opened plant, PlantProfile profile) {
      boolean keeps = plant.standing().has(KEEPERS.toArray(Role[]::new));
      boolean gives = plant.standing().has(Role.ADMIN, Role.AUTHORITY, Role.MANAGER);
      var allowed =
          gives ? List.of("change", "grant") : keeps ? List.of("change") : List.<String>of();
      return new StoredProfile(profile, allowed, EntityTags.of(profile));
    }
  }

  private final EntityTransactions transactions;

  Profiles(EntityTransactions transactions) {
    this.transactions = transactions;
  }

  Uni<StoredProfile> get(Caller caller, String creditCode) {
    return transactions.read(
        caller,
        creditCode,
        plant ->
            ProfileStore.find(plant.creditCode()).map(found -> StoredProfile.of(plant, found)));
  }

  Uni<StoredProfile> put(Caller caller, String creditCode, byte[] body, Preconditions expected) {
    var title = new Text("企业联系信息", "the plant's contact");
    return transactions.change(
        caller,
        creditCode,
        KEEPERS,
        body,
        json -> RecordReader.read(json, PlantProfile.class).orRefuse(),
        (plant, wanted) ->
            ProfileStore.find(plant.creditCode())
                .invoke(found -> expected.require(Optional.of(EntityTags.of(found)), title))
                .call(found -> change(plant.entity(), plant.actor(), found, wanted))
                .replaceWith(StoredProfile.of(plant, wanted)));
  }

  /** For a locked entity. The same profile again changes nothing. */
  public Uni<Void> change(
      EntityRecord entity, String actor, PlantProfile before, PlantProfile wanted) {
    var change = Change.of("profile.changed", actor, null).with("profile", wanted);
    return Unis.when(
        !wanted.equals(before),
        () ->
            ProfileStore.save(entity.creditCode(), wanted)
                .call(() -> Journal.record(entity, change)));
  }
}
