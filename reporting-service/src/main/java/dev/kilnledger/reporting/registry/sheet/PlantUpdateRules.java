package dev.kilnledger.reporting.registry.sheet;

import dev.kilnledger.binding.Typed;
import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Grant;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.access.grant.GrantRules;
import dev.kilnledger.reporting.access.grant.PlacedGrant;
import dev.kilnledger.reporting.access.person.Person;
import dev.kilnledger.reporting.access.person.VerifierResource.AssignableVerifier;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.registry.profile.PlantProfile;
import dev.kilnledger.reporting.registry.register.ObligationRequest;
import dev.kilnledger.reporting.registry.register.RegisterRules;
import dev.kilnledger.reporting.registry.sheet.ListedPlant.ListedCell;
import dev.kilnledger.reporting.registry.sheet.RegisterImport.RegisterChange;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Compares what a spreadsheet says of one plant with the register. It only adds and changes. */
final class PlantUpdateRules {

  /**
   * Whom a spreadsheet may name.
   *
   * @param accounts by login
   */
  record Directory(List<AssignableVerifier> verifiers, Map<String, Person> accounts) {}

  private final Caller caller;
  private final Directory directory;
  private final ListedPlant listed;
  private final List<Fault> faults;
  private final List<RegisterChange> changes = new ArrayList<>();

  /** It adds its faults to those given. */
  PlantUpdateRules(Caller caller, Directory directory, ListedPlant listed, List<Fault> faults) {
    this.caller = caller;
    this.directory = directory;
    this.listed = listed;
    this.faults = faults;
  }

  /** Empty where it has no name, or is beyond the caller, who then learns nothing of it. */
  Optional<PlantUpdate> update(StoredPlant stored) {
    var before = Optional.ofNullable(stored.entity());
    var name = detail(RegisterColumn.NAME, before.map(EntityRecord::name).orElse(null));
    var region = detail(RegisterColumn.REGION, before.map(EntityRecord::region).orElse(null));
    if (name == null) {
      lacks(RegisterColumn.NAME);
      return Optional.empty();
    }
    var registeredAt = before.map(EntityRecord::registeredAt).orElse(Instant.EPOCH);
    var entity = new EntityRecord(listed.creditCode(), name, region, registeredAt);
    if (!RegisterRules.mayPut(caller, before.orElse(entity), region)) {
      faults.add(RegisterSheetError.REGISTER_PLANT_NOT_COVERED.at("", listed.code().address()));
      return Optional.empty();
    }
    return Optional.of(
        new PlantUpdate(
            stored,
            entity,
            profile(stored.profile()),
            obligations(stored),
            managers(entity),
            changes));
  }

  private PlantProfile profile(PlantProfile stored) {
    return new PlantProfile(
        detail(RegisterColumn.INDUSTRY, stored.industry()),
        detail(RegisterColumn.REGISTRY_ACCOUNT, stored.registryAccount()),
        detail(RegisterColumn.CONTACT, stored.contact()),
        detail(RegisterColumn.PHONE, stored.phone()),
        detail(RegisterColumn.EMAIL, stored.email()));
  }

  private Map<Integer, ObligationRequest> obligations(StoredPlant stored) {
    var changed = new TreeMap<Integer, ObligationRequest>();
    listed
        .years()
        .forEach(
            (year, cells) -> {
              var before = Optional.ofNullable(stored.obligations().get(year));
              obligation(year, cells, before)
                  .filter(wanted -> !before.equals(Optional.of(wanted)))
                  .ifPresent(wanted -> changed.put(year, wanted));
            });
    return changed;
  }

  private Optional<ObligationRequest> obligation(
      int year, Map<RegisterColumn, ListedCell> cells, Optional<ObligationRequest> before) {
    var methodBefore = before.map(ObligationRequest::method).orElse(null);
    var method = value(RegisterColumn.METHOD, year, methodBefore, cells.get(RegisterColumn.METHOD));
    var dueBefore = before.map(terms -> terms.due().toString()).orElse(null);
    var due = value(RegisterColumn.DUE, year, dueBefore, cells.get(RegisterColumn.DUE));
    var assigned = before.map(ObligationRequest::verifier).orElse(null);
    var named = verifier(cells.get(RegisterColumn.VERIFIER), assigned);
    var verifier = value(RegisterColumn.VERIFIER, year, assigned, named);
    if (method == null || due == null) {
      lacks(method == null ? RegisterColumn.METHOD : RegisterColumn.DUE);
      return Optional.empty();
    }
    return Optional.of(new ObligationRequest(method, LocalDate.parse(due), verifier));
  }

  /** The cell with an id in place of the name. */
  private @Nullable ListedCell verifier(@Nullable ListedCell cell, @Nullable String assigned) {
    if (cell == null || cell.value().equals(assigned)) {
      return cell;
    }
    var key = Typed.key(cell.value());
    var named =
        directory.verifiers().stream()
            .filter(one -> one.id().equals(cell.value()) || Typed.key(one.name()).equals(key))
            .toList();
    if (named.size() == 1) {
      return new ListedCell(named.get(0).id(), cell.address());
    }
    faults.add(RegisterSheetError.REGISTER_VERIFIER_UNKNOWN.at("", cell.address(), cell.value()));
    return null;
  }

  private Map<String, String> managers(EntityRecord entity) {
    var grant = Grant.at(Role.MANAGER, entity.creditCode());
    boolean givable =
        GrantRules.mayGive(caller, new PlacedGrant(grant, entity.name(), entity.region()));
    var added = new TreeMap<String, String>();
    for (var manager : listed.managers().entrySet()) {
      var login = manager.getKey();
      var name = manager.getValue();
      var known = directory.accounts().get(login);
      if (!givable) {
        faults.add(RegisterSheetError.REGISTER_MANAGER_NOT_GIVABLE.at("", name.address()));
      } else if (known == null || !known.held().contains(grant)) {
        if (known != null
            && !(known.active() && Typed.key(known.name()).equals(Typed.key(name.value())))) {
          faults.add(RegisterSheetError.REGISTER_LOGIN_TAKEN.at("", name.address(), login));
        }
        added.put(login, name.value());
        var field = known == null ? "manager-invited" : "manager-granted";
        changes.add(new RegisterChange(field, null, null, name.value() + " (" + login + ")"));
      }
    }
    return added;
  }

  private @Nullable String detail(RegisterColumn column, @Nullable String stored) {
    return value(column, null, stored, listed.details().get(column));
  }

  /** The cell's value, noted as a change if it is one. Without a cell, what is stored stays. */
  private @Nullable String value(
      RegisterColumn column,
      @Nullable Integer year,
      @Nullable String stored,
      @Nullable ListedCell cell) {
    if (cell == null || cell.value().equals(stored)) {
      return stored;
    }
    changes.add(new RegisterChange(Spelling.of(column), year, stored, cell.value()));
    return cell.value();
  }

  private void lacks(RegisterColumn column) {
    faults.add(
        RegisterSheetError.REGISTER_CELL_MISSING.at("", listed.code().address(), column.heading()));
  }
}
