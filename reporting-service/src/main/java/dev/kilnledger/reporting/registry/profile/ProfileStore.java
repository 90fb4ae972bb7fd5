package dev.kilnledger.reporting.registry.profile;

import dev.kilnledger.persistence.database.Columns;
import dev.kilnledger.persistence.database.Sql;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The plants' profiles. */
public final class ProfileStore {

  private ProfileStore() {}

  /** By credit code. Those without one are left out. */
  public static Uni<Map<String, PlantProfile>> of(Collection<String> creditCodes) {
    return Sql.select(
            """
            select industry, registry_account, contact, phone, email, credit_code
            from entity_profile where credit_code = any($1)""",
            creditCodes)
        .byKey(row -> (String) row[5], Columns.as(PlantProfile.class));
  }

  static Uni<PlantProfile> find(String creditCode) {
    return of(List.of(creditCode)).map(all -> all.getOrDefault(creditCode, PlantProfile.NONE));
  }

  static Uni<Integer> save(String creditCode, PlantProfile profile) {
    return Sql.update(
        """
        insert into entity_profile values ($1, $2, $3, $4, $5, $6) on conflict (credit_code)
        do update set industry = $2, registry_account = $3, contact = $4, phone = $5, email = $6""",
        creditCode,
        profile.industry(),
        profile.registryAccount(),
        profile.contact(),
        profile.phone(),
        profile.email());
  }
}
