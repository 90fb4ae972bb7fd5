package dev.kilnledger.reporting.verification.engagement;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.RecordReader;
import dev.kilnledger.figures.Text;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.access.name.NameStore;
import dev.kilnledger.reporting.access.organisation.OrganisationStore;
import dev.kilnledger.reporting.platform.FilingError;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.registry.entity.Entities.Opened;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.registry.entity.ReportYear;
import dev.kilnledger.reporting.verification.DisclosedRevisions;
import dev.kilnledger.reporting.verification.workpaper.ConflictDeclaration;
import dev.kilnledger.reporting.verification.workpaper.Verification;
import dev.kilnledger.reporting.verification.workpaper.Verifications;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaper;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaperStore;
import dev.kilnledger.reporting.verification.workpaper.WorkingPapers;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.tuples.Functions.Function3;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Shows engagements, and keeps their terms and declarations. */
@Singleton
final class EngagementService {
  private final Database database;
  private final WorkingPaperStore store;
  private final Verifications verifications;
  private final Workers workers;

  EngagementService(
      Database database, WorkingPaperStore store, Verifications verifications, Workers workers) {
    this.database = database;
    this.store = store;
    this.verifications = verifications;
    this.workers = workers;
  }

  Uni<Page<Engagement>> list(Caller caller, @Nullable Integer year, Paging paging) {
    caller.require(Role.VERIFIER);
    return database.read(
        () -> ClientStore.of(caller, year).map(paging::of).chain(page -> showEach(caller, page)));
  }

  private Uni<Page<Engagement>> showEach(Caller caller, Page<ClientStore.ClientYear> page) {
    Function<ClientStore.ClientYear, Uni<Engagement>> show =
        client ->
            inYear(caller, client.entity(), client.year())
                .chain(plant -> show(caller, plant, client.year(), false));
    return Database.each(page.items(), show).map(page::with);
  }

  Uni<Engagement> get(Caller caller, String creditCode, int year) {
    return database.read(
        () ->
            open(caller, Entities.reach(caller, creditCode), year)
                .chain(plant -> show(caller, plant, year, true)));
  }

  Uni<Engagement> put(
      Caller caller, String creditCode, int year, byte[] body, Preconditions expected) {
    return change(
        caller,
        creditCode,
        year,
        body,
        EngagementRules::read,
        (plant, papers, terms) -> {
          expected.require(
              papers.engagement().map(WorkingPaper::etag),
              new Text(year + " 年度的核查任务", "the engagement for " + year));
          return colleagues(papers)
              .invoke(
                  all ->
                      papers
                          .firm()
                          .ifPresent(
                              firm ->
                                  EngagementRules.checkMembers(terms, firm, all, papers.people())))
              .chain(
                  () ->
                      papers.terms().equals(Optional.of(terms))
                          ? Uni.createFrom().voidItem()
                          : verifications.add(
                              plant.entity(),
                              year,
                              plant.actor(),
                              WorkingPaper.Kind.ENGAGEMENT,
                              "",
                              terms));
        });
  }

  /** Each declares for themselves. Declaring again changes nothing. */
  Uni<Engagement> declare(Caller caller, String creditCode, int year, byte[] body) {
    return change(
        caller,
        creditCode,
        year,
        body,
        json -> RecordReader.read(json, ConflictDeclaration.class).orRefuse(),
        (plant, papers, declaration) -> {
          EngagementRules.checkDeclaration(declaration, papers, plant.actor());
          return papers.declarations().containsKey(plant.actor())
              ? Uni.createFrom().voidItem()
              : verifications.add(
                  plant.entity(),
                  year,
                  plant.actor(),
                  WorkingPaper.Kind.DECLARATION,
                  plant.actor(),
                  declaration);
        });
  }

  /** Another year is 404, and the wrong role 403, whatever the body. */
  private <B> Uni<Engagement> change(
      Caller caller,
      String creditCode,
      int year,
      byte[] body,
      Function<Json, B> reader,
      Function3<Opened, WorkingPapers, B, Uni<Void>> work) {
    Consumer<Opened> asVerifier = plant -> plant.standing().require(Role.VERIFIER);
    BiFunction<Opened, B, Uni<Void>> onPapers =
        (plant, read) ->
            store
                .of(plant.creditCode(), year, null)
                .chain(papers -> work.apply(plant, papers, read));
    Function<B, Uni<Engagement>> underLock =
        read ->
            open(caller, Entities.lock(caller, creditCode), year)
                .invoke(asVerifier)
                .call(plant -> onPapers.apply(plant, read))
                .chain(plant -> show(caller, plant, year, true));
    return database
        .read(() -> open(caller, Entities.reach(caller, creditCode), year).invoke(asVerifier))
        .chain(() -> workers.reading(body.length, () -> reader.apply(Json.parse(body))))
        .chain(read -> database.change(() -> underLock.apply(read)));
  }

  private static Uni<Opened> open(Caller caller, Uni<Entities.Opened> reached, int year) {
    return reached
        .invoke(() -> ReportYear.asked(year))
        .chain(found -> inYear(caller, found.entity(), year));
  }

  private static Uni<Opened> inYear(Caller caller, EntityRecord entity, int year) {
    return Entities.standing(caller, entity, year)
        .map(
            standing -> {
              if (!standing.reaches()) {
                throw new Problem(404, FilingError.ENTITY_NOT_FOUND, entity.creditCode());
              }
              return new Opened(entity, standing);
            });
  }

  private Uni<Engagement> show(Caller caller, Opened plant, int year, boolean withColleagues) {
    return ClientStore.submission(plant.creditCode(), year)
        .chain(
            id ->
                id.isEmpty()
                    ? store
                        .of(plant.creditCode(), year, null)
                        .chain(
                            papers -> show(plant, year, papers, Optional.empty(), withColleagues))
                    : DisclosedRevisions.read(caller, id.get().toString(), null)
                        .chain(verifications::of)
                        .chain(
                            at -> show(plant, year, at.papers(), Optional.of(at), withColleagues)));
  }

  private static Uni<Engagement> show(
      Opened plant,
      int year,
      WorkingPapers papers,
      Optional<Verification> work,
      boolean withColleagues) {
    return Database.inTurn(
        NameStore.of(papers.people()),
        withColleagues && plant.standing().has(Role.VERIFIER)
            ? colleagues(papers)
            : Uni.createFrom().item(List.<Engagement.Colleague>of()),
        (names, colleagues) -> Engagement.of(plant, year, papers, work, names, colleagues));
  }

  private static Uni<List<Engagement.Colleague>> colleagues(WorkingPapers papers) {
    return papers
        .firm()
        .map(firm -> OrganisationStore.members(firm.id()))
        .orElseGet(() -> Uni.createFrom().item(List.of()))
        .map(
            all ->
                all.stream()
                    .filter(member -> member.roles().contains(Role.VERIFIER))
                    .map(member -> new Engagement.Colleague(member.id(), member.name()))
                    .toList());
  }
}
