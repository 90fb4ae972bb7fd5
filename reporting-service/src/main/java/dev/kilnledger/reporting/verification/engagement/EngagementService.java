package dev.kilnledger.reporting.verification.engagement;

import dev.kilnledger.figures.Text;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.access.name.NameStore;
import dev.kilnledger.reporting.access.organisation.OrganisationStore;
import dev.kilnledger.reporting.platform.FilingError;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.registry.entity.Entities.Opened;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.registry.entity.ReportYear;
import dev.kilnledger.reporting.verification.DisclosedRevisions;
import dev.kilnledger.reporting.verification.workpaper.ConflictDeclaration;
import dev.kilnledger.reporting.verification.workpaper.EngagementTerms;
import dev.kilnledger.reporting.verification.workpaper.Verification;
import dev.kilnledger.reporting.verification.workpaper.Verifications;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaper;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaperStore;
import dev.kilnledger.reporting.verification.workpaper.WorkingPapers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Shows engagements, and keeps their terms and declarations. */
@Singleton
final class EngagementService {
  private final Database database;
  private final Verifications verifications;
  private final Workers workers;

  EngagementService(Database database, Verifications verifications, Workers workers) {
    this.database = database;
    this.verifications = verifications;
    this.workers = workers;
  }

  Uni<Page<Engagement>> list(Caller caller, @Nullable Integer year, Paging paging) {
    caller.require(Role.VERIFIER);
    return database.read(
        () -> ClientStore.of(caller, year).map(paging::of).chain(page -> show(caller, page)));
  }

  private Uni<Page<Engagement>> show(Caller caller, Page<ClientStore.ClientYear> page) {
    return page.load(
        client ->
            inYear(caller, client.entity(), client.year())
                .chain(plant -> show(caller, plant, client.year(), false)));
  }

  Uni<Engagement> get(Caller caller, String creditCode, int year) {
    return database.read(
        () ->
            open(caller, Entities.reach(caller, creditCode), year)
                .chain(plant -> show(caller, plant, year, true)));
  }

  Uni<Engagement> put(
      Caller caller, String creditCode, int year, byte[] body, Preconditions expected) {
    return admit(caller, creditCode, year)
        .chain(() -> workers.read(body, EngagementTerms.class, EngagementRules::faults))
        .chain(
            terms ->
                change(
                    caller,
                    creditCode,
                    year,
                    (plant, papers) -> put(plant, year, papers, terms, expected)));
  }

  private Uni<Void> put(
      Opened plant, int year, WorkingPapers papers, EngagementTerms terms, Preconditions expected) {
    expected.require(
        papers.engagement().map(WorkingPaper::etag),
        new Text(year + " 年度的核查任务", "the engagement for " + year));
    boolean changed = !papers.terms().equals(Optional.of(terms));
    return colleagues(papers)
        .invoke(all -> EngagementRules.checkMembers(terms, papers, all))
        .chain(
            () ->
                Unis.when(
                    changed,
                    () -> verifications.add(plant, year, WorkingPaper.Kind.ENGAGEMENT, "", terms)));
  }

  /** Each declares for themselves. Declaring again changes nothing. */
  Uni<Engagement> declare(Caller caller, String creditCode, int year, byte[] body) {
    return admit(caller, creditCode, year)
        .chain(() -> workers.read(body, ConflictDeclaration.class))
        .chain(
            said ->
                change(
                    caller,
                    creditCode,
                    year,
                    (plant, papers) -> declare(plant, year, papers, said)));
  }

  private Uni<Void> declare(
      Opened plant, int year, WorkingPapers papers, ConflictDeclaration said) {
    EngagementRules.checkDeclaration(said, papers, plant.actor());
    return Unis.when(
        !papers.declarations().containsKey(plant.actor()),
        () -> verifications.add(plant, year, WorkingPaper.Kind.DECLARATION, plant.actor(), said));
  }

  /** Another year is 404, and the wrong role 403, whatever the body. */
  private Uni<Opened> admit(Caller caller, String creditCode, int year) {
    return database
        .read(() -> open(caller, Entities.reach(caller, creditCode), year))
        .invoke(plant -> plant.standing().require(Role.VERIFIER));
  }

  private Uni<Engagement> change(
      Caller caller,
      String creditCode,
      int year,
      BiFunction<Opened, WorkingPapers, Uni<Void>> work) {
    Function<Opened, Uni<Void>> onPapers =
        plant ->
            WorkingPaperStore.of(plant.creditCode(), year, null)
                .chain(papers -> work.apply(plant, papers));
    return database.change(
        () ->
            open(caller, Entities.lock(caller, creditCode), year)
                .invoke(plant -> plant.standing().require(Role.VERIFIER))
                .call(onPapers::apply)
                .chain(plant -> show(caller, plant, year, true)));
  }

  private static Uni<Opened> open(Caller caller, Uni<Entities.Opened> reached, int year) {
    return reached
        .invoke(() -> ReportYear.asked(year))
        .chain(found -> inYear(caller, found.entity(), year));
  }

  private static Uni<Opened> inYear(Caller caller, EntityRecord entity, int year) {
    return Entities.standing(caller, entity, year)
        .map(standing -> Optional.of(standing).filter(EntityPermissions::reaches))
        .map(Problem.ifAbsent(404, FilingError.ENTITY_NOT_FOUND, entity.creditCode()))
        .map(standing -> new Opened(entity, standing));
  }

  private Uni<Engagement> show(Caller caller, Opened plant, int year, boolean withColleagues) {
    return ClientStore.submission(plant.creditCode(), year)
        .chain(id -> Unis.ifPresent(id, found -> verification(caller, found)))
        .chain(
            work ->
                papers(plant, year, work)
                    .chain(papers -> show(plant, year, papers, work, withColleagues)));
  }

  private Uni<Verification> verification(Caller caller, UUID submission) {
    return DisclosedRevisions.read(caller, submission.toString(), null).chain(verifications::of);
  }

  private Uni<WorkingPapers> papers(Opened plant, int year, Optional<Verification> work) {
    return work.isPresent()
        ? Uni.createFrom().item(work.get().papers())
        : WorkingPaperStore.of(plant.creditCode(), year, null);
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
    return Unis.ifPresent(papers.firm(), firm -> OrganisationStore.members(firm.id()))
        .map(
            members ->
                members.orElse(List.of()).stream()
                    .filter(member -> member.roles().contains(Role.VERIFIER))
                    .map(member -> new Engagement.Colleague(member.id(), member.name()))
                    .toList());
  }
}
