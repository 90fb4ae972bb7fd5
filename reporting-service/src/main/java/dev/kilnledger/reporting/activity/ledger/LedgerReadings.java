package dev.kilnledger.reporting.activity.ledger;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.http.Caller;
import dev.kilnledger.ledger.LedgerImport;
import dev.kilnledger.ledger.mapping.Mapping;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.sheets.Workbooks;
import dev.kilnledger.reporting.activity.reading.PlantReading;
import dev.kilnledger.reporting.activity.reading.ReadingStore;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;

/** Reads a ledger's dated rows by the plant's saved mapping, beside the readings that it has. */
@Singleton
final class LedgerReadings {
  private final Database database;
  private final PlantLedgers plants;
  private final Importer importer;

  LedgerReadings(Database database, PlantLedgers plants, Importer importer) {
    this.database = database;
    this.plants = plants;
    this.importer = importer;
  }

  Uni<ReadingProposal> propose(
      Caller caller, String creditCode, String method, int year, byte[] file, Language language) {
    return plants
        .admit(caller, creditCode, PlantLedgers.KEEPERS)
        .chain(
            code ->
                Database.withBoth(
                    plants.recall(caller, code, method, year),
                    stored(code, year),
                    (memory, stored) ->
                        read(method, year, file, memory.mapping(), stored, language)));
  }

  private Uni<ReadingProposal> read(
      String method,
      int year,
      byte[] file,
      Mapping mapping,
      List<String> stored,
      Language language) {
    var notes = new Notes(mapping.choices(), false);
    var readings = stored.stream().map(json -> Codec.read(json, PlantReading.class));
    return importer.withMethod(
        method,
        shape -> {
          var dated = LedgerImport.of(shape, year).dated(Workbooks.read(file), mapping, notes);
          return ReadingProposal.of(dated, readings, notes, language);
        });
  }

  private Uni<List<String>> stored(String code, int year) {
    return database.read(
        () -> ReadingStore.standing(code, LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31)));
  }
}
