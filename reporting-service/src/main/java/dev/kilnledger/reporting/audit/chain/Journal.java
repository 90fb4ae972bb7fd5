package dev.kilnledger.reporting.audit.chain;

import dev.kilnledger.contracts.events.CloudEvent;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.registry.entity.EntityStore;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Records a change in its own transaction: a link of the entity's chain, and a public event. */
public final class Journal {
  /** The source of every CloudEvent of this service. */
  public static final String SOURCE = "/kilnledger/reporting";

  /** A change, and the locked entity in whose chain it belongs. */
  public record Entry(String creditCode, Change change) {}

  private Journal() {}

  /** The entity must be locked. */
  public static Uni<Void> record(EntityRecord entity, Change change) {
    return recordAll(List.of(new Entry(entity.creditCode(), change)));
  }

  /** In this order. */
  public static Uni<Void> recordAll(List<Entry> entries) {
    return Database.each(entries, Journal::write).chain(AuditStore::add);
  }

  private static Uni<AuditStore.Written> write(Entry entry) {
    return AuditStore.extend(entry.creditCode(), head -> link(entry, head))
        .map(link -> withEvent(entry.change(), link));
  }

  private static ChainLink link(Entry entry, AuditStore.Head head) {
    var change = entry.change();
    long position = head.length() + 1;
    var text =
        Codec.write(
            new AuditRecord(
                entry.creditCode(),
                position,
                Times.now(),
                change.actor(),
                change.action(),
                change.year(),
                change.submission(),
                change.details()));
    return new ChainLink(entry.creditCode(), position, text, ChainVerifier.link(head.hash(), text));
  }

  private static AuditStore.Written withEvent(Change change, ChainLink link) {
    var state = change.submission();
    var event =
        CloudEvent.of(
            SOURCE,
            EventTypes.PREFIX + change.action(),
            state == null ? link.creditCode() : state.id().toString(),
            EventData.of(change, link));
    return new AuditStore.Written(change, link, UUID.fromString(event.id()), Codec.write(event));
  }

  /** That an entity has entered the register. */
  public static Uni<Void> registered(EntityRecord entity, String actor) {
    return record(entity, described("entity.registered", entity, actor));
  }

  /** Gives a locked entity this name and region, and records it if either is new. */
  public static Uni<EntityRecord> describe(
      EntityRecord entity, String actor, String name, @Nullable String region) {
    if (name.equals(entity.name()) && Objects.equals(region, entity.region())) {
      return Uni.createFrom().item(entity);
    }
    return EntityStore.describe(entity.creditCode(), name, region)
        .call(changed -> record(changed, described("entity.changed", changed, actor)));
  }

  private static Change described(String action, EntityRecord entity, String actor) {
    return Change.of(action, actor, null)
        .with("name", entity.name())
        .with("region", entity.region());
  }
}
