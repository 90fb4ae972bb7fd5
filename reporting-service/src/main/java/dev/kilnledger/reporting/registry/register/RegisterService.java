package dev.kilnledger.reporting.registry.register;

import dev.kilnledger.binding.Json;
import dev.kilnledger.figures.Text;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.EntityTags;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Problem;
import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.platform.FilingError;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.CreditCode;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.registry.entity.EntityStore;
import dev.kilnledger.reporting.registry.entity.EntityTransactions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Registers entities, and changes what the register says of them. */
@Singleton
final class RegisterService {
  private final Database database;
  private final EntityTransactions transactions;
  private final Workers workers;

  RegisterService(Database database, EntityTransactions transactions, Workers workers) {
    this.database = database;
    this.transactions = transactions;
    this.workers = workers;
  }

  Uni<Page<EntityRecord>> list(Caller caller, RegisterStore.EntityFilter filter, Paging paging) {
    return database.read(() -> RegisterStore.entities(caller, filter, paging));
  }

  Uni<EntityRecord> get(Caller caller, String creditCode) {
    return transactions.read(caller, creditCode, opened -> Uni.createFrom().item(opened.entity()));
  }

  Uni<EntityRecord> put(Caller caller, String typedCode, byte[] body, Preconditions expected) {
    RegisterRules.requireKeeper(caller);
    var code = CreditCode.normalised(typedCode);
    if (!CreditCode.hasShape(code)) {
      throw new Problem(400, FilingError.NOT_A_CREDIT_CODE, typedCode);
    }
    return workers
        .reading(body.length, () -> EntityRequest.read(Json.parse(body)))
        .chain(request -> database.change(() -> put(caller, code, request, expected)));
  }

  private Uni<EntityRecord> put(
      Caller caller, String code, EntityRequest request, Preconditions expected) {
    return EntityStore.addIfAbsent(code, request.name(), request.region())
        .chain(
            added -> EntityStore.lock(code).map(entity -> new Found(entity.orElseThrow(), added)))
        .invoke(found -> RegisterRules.requireCover(caller, found.entity(), request.region()))
        .invoke(found -> expected.require(found.tag(), found.title()))
        .chain(found -> record(caller, found, request));
  }

  private record Found(EntityRecord entity, boolean added) {
    Optional<String> tag() {
      return added ? Optional.empty() : Optional.of(EntityTags.of(entity));
    }

    Text title() {
      var named = entity.name() + " (" + entity.creditCode() + ")";
      return new Text(
          "企业“" + entity.name() + "”（" + entity.creditCode() + "）", "the plant " + named);
    }
  }

  private Uni<EntityRecord> record(Caller caller, Found found, EntityRequest request) {
    var entity = found.entity();
    if (found.added()) {
      return Journal.registered(entity, caller.subject()).replaceWith(entity);
    }
    var region = RegisterRules.region(caller, entity, request.region());
    return Journal.describe(entity, caller.subject(), request.name(), region);
  }
}
