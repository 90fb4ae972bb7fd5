package dev.kilnledger.reporting.registry.meter;

import dev.kilnledger.binding.Typed;
import dev.kilnledger.figures.Text;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.EntityTags;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Problem;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.audit.chain.Change;
import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.platform.store.Capacity;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.registry.entity.Entities.Opened;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.registry.entity.EntityTransactions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps an entity's meters, each change with its link of the audit chain. */
@Singleton
public final class MeterService {
  private static final int MOST_METERS = 2000;
  private static final int MOST_CALIBRATIONS = 200;

  private final Database database;
  private final EntityTransactions transactions;

  MeterService(Database database, EntityTransactions transactions) {
    this.database = database;
    this.transactions = transactions;
  }

  Uni<Page<RegisteredMeter>> list(
      Caller caller, @Nullable String creditCode, @Nullable LocalDate dueBy, Paging paging) {
    var today = Times.today();
    return database
        .read(() -> MeterStore.list(caller, creditCode, dueBy, paging))
        .map(page -> page.map(one -> RegisteredMeter.of(one.creditCode(), one.meter(), today)));
  }

  /** All of an entity's meters in the order of their numbers, as they stand on that day. */
  public record Register(EntityRecord entity, LocalDate day, List<RegisteredMeter> meters) {}

  public Uni<Register> register(Caller caller, String creditCode) {
    return transactions.read(
        caller,
        creditCode,
        plant -> MeterStore.all(plant.creditCode()).map(meters -> register(plant, meters)));
  }

  private static Register register(Opened plant, List<Instrument> meters) {
    return new Register(
        plant.entity(), Times.today(), meters.stream().map(meter -> shown(plant, meter)).toList());
  }

  Uni<RegisteredMeter> get(Caller caller, String creditCode, String id) {
    return transactions.read(
        caller, creditCode, plant -> existing(plant, id).map(meter -> shown(plant, meter)));
  }

  /** Its calibrations stay as they are. */
  Uni<RegisteredMeter> describe(
      Caller caller, String creditCode, String id, byte[] body, Preconditions expected) {
    return transactions.change(
        caller,
        creditCode,
        EntityTransactions.PLANT_KEEPERS,
        body,
        MeterDetails::read,
        (plant, details) ->
            MeterStore.find(plant.creditCode(), key(id))
                .invoke(found -> expected.require(found.map(EntityTags::of), title(key(id))))
                .call(found -> Unis.when(found.isEmpty(), () -> requireRoom(plant)))
                .chain(found -> describe(plant, found, key(id), details)));
  }

  private Uni<RegisteredMeter> describe(
      Opened plant, Optional<Instrument> found, String key, MeterDetails details) {
    var meter = new Instrument(key, details, found.map(Instrument::calibrations).orElse(List.of()));
    return save(plant, found, meter, change("meter.described", plant).with("details", details));
  }

  Uni<RegisteredMeter> calibrate(
      Caller caller,
      String creditCode,
      String id,
      String date,
      byte[] body,
      Preconditions expected) {
    return transactions.change(
        caller,
        creditCode,
        EntityTransactions.PLANT_KEEPERS,
        body,
        json -> Calibration.read(json, day(date), Times.today()),
        (plant, calibration) ->
            existing(plant, id)
                .invoke(meter -> require(expected, meter, calibration.date()))
                .chain(meter -> calibrate(plant, meter, calibration)));
  }

  private Uni<RegisteredMeter> calibrate(Opened plant, Instrument meter, Calibration calibration) {
    var next = meter.with(calibration);
    Capacity.require(
        next.calibrations().size(), MOST_CALIBRATIONS, MeterError.TOO_MANY_CALIBRATIONS);
    var change = change("meter.calibrated", plant).with("calibration", calibration);
    return save(plant, Optional.of(meter), next, change);
  }

  Uni<RegisteredMeter> withdrawCalibration(
      Caller caller, String creditCode, String id, String date, Preconditions expected) {
    return transactions.change(
        caller,
        creditCode,
        EntityTransactions.PLANT_KEEPERS,
        plant ->
            existing(plant, id)
                .invoke(meter -> require(expected, meter, day(date)))
                .chain(meter -> withdraw(plant, meter, day(date))));
  }

  private Uni<RegisteredMeter> withdraw(Opened plant, Instrument meter, LocalDate date) {
    if (meter.without(date).equals(meter)) {
      throw new Problem(404, MeterError.CALIBRATION_NOT_FOUND, date);
    }
    var change = change("meter.calibration-withdrawn", plant).with("date", date);
    return save(plant, Optional.of(meter), meter.without(date), change);
  }

  /** A calibration has its meter's tag. */
  private static void require(Preconditions expected, Instrument meter, LocalDate date) {
    expected.require(
        meter.without(date).equals(meter) ? Optional.empty() : Optional.of(EntityTags.of(meter)),
        new Text(
            "计量器具 " + meter.id() + " 在 " + date + " 的校准记录",
            "the calibration of " + meter.id() + " on " + date));
  }

  private Uni<RegisteredMeter> save(
      Opened plant, Optional<Instrument> before, Instrument meter, Change change) {
    if (before.equals(Optional.of(meter))) {
      return Uni.createFrom().item(shown(plant, meter));
    }
    return MeterStore.save(plant.creditCode(), meter)
        .chain(() -> Journal.record(plant.entity(), change.with("meter", meter.id())))
        .chain(() -> existing(plant, meter.id()))
        .map(saved -> shown(plant, saved));
  }

  private Uni<Long> requireRoom(Opened plant) {
    return MeterStore.count(plant.creditCode())
        .invoke(count -> Capacity.require(count + 1, MOST_METERS, MeterError.TOO_MANY_METERS));
  }

  private Uni<Instrument> existing(Opened plant, String id) {
    return MeterStore.find(plant.creditCode(), key(id))
        .map(Problem.ifAbsent(404, MeterError.METER_NOT_FOUND, id));
  }

  static LocalDate day(String typed) {
    return Typed.date(typed)
        .filter(date -> date.getYear() > 0)
        .orElseThrow(() -> new Problem(400, MeterError.NOT_A_DAY, typed));
  }

  private static String key(String id) {
    var key = Instrument.key(Parameters.textOrEmpty("meter", id));
    if (key.isEmpty()) {
      throw new Problem(404, MeterError.METER_NOT_FOUND, id);
    }
    return key;
  }

  private static Text title(String key) {
    return new Text("计量器具 " + key + " ", "the meter " + key);
  }

  private static Change change(String action, Opened plant) {
    return Change.of(action, plant.actor(), null);
  }

  private static RegisteredMeter shown(Opened plant, Instrument meter) {
    return RegisteredMeter.of(plant.creditCode(), meter, Times.today());
  }
}
