package dev.kilnledger.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallerTest {
  @ParameterizedTest
  @CsvSource({
    "500000,500118,true",
    "50,500118,true",
    "440600,440604,true",
    "440600,440100,false",
    "500118,500000,false",
    "500110,500118,false",
    "000000,500118,false",
    "5,500118,false",
    "500000,,false",
    ",500118,false"
  })
  void aRegionReachesDownItsHierarchyAndNeverUp(String own, String entity, boolean covered) {
    var authority = new Caller("a", Set.of(Role.AUTHORITY), Set.of(), own);
    assertThat(authority.coversRegion(entity)).isEqualTo(covered);
  }

  @Test
  void anAdministratorReachesEveryRegion() {
    assertThat(new Caller("a", Set.of(Role.ADMIN), Set.of(), null).coversRegion("50")).isTrue();
  }

  @Test
  void anAdministratorIsNoSigner() {
    var admin = new Caller("a", Set.of(Role.ADMIN), Set.of(), null);
    assertThatThrownBy(() -> admin.require(Role.SIGNER, Role.PLATFORM))
        .hasMessage("403 role-required: This needs one of these roles: signer, platform.");
  }
}
