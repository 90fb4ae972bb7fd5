package dev.kilnledger.factor.catalogue;

import dev.kilnledger.contracts.factors.FactorSet;
import dev.kilnledger.http.Caller;
import dev.kilnledger.persistence.database.Sessions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Reads the stored editions, and opens the transactions in which they are changed. */
@Singleton
public final class EditionService {
  private final Sessions sessions;
  private final EditionStore store;

  EditionService(Sessions sessions, EditionStore store) {
    this.sessions = sessions;
    this.store = store;
  }

  /** Without their rows: the drafts, then the newest first. */
  public Uni<List<FactorSet>> headings(Predicate<FactorSet> wanted) {
    return sessions.read(store::headings).map(all -> all.stream().filter(wanted).toList());
  }

  /** The same editions with their rows, the newest first. */
  public Uni<List<FactorSet>> withRows(List<FactorSet> headings) {
    return sessions.read(() -> store.withRows(headings.stream().map(FactorSet::id).toList()));
  }

  /** Whoever's it is. */
  Uni<Optional<FactorSet>> find(String id) {
    return sessions.read(() -> store.find(id));
  }

  public Uni<FactorSet> get(Caller caller, String id) {
    return find(id).map(found -> EditionPermissions.visible(caller, id, found));
  }

  Uni<List<EditionChange>> history(Caller caller, String id) {
    return get(caller, id).chain(() -> sessions.read(() -> store.history(id)));
  }

  /** In one transaction, with the history and the events that it adds. */
  public <T> Uni<T> change(Supplier<Uni<T>> work) {
    return sessions.change(() -> store.takeTurn().chain(work::get));
  }
}
