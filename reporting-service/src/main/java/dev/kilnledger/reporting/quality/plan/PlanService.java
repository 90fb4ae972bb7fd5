package dev.kilnledger.reporting.quality.plan;

import dev.kilnledger.binding.Json;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.documents.Document;
import dev.kilnledger.documents.Format;
import dev.kilnledger.figures.Text;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.access.name.NameStore;
import dev.kilnledger.reporting.access.name.Names;
import dev.kilnledger.reporting.audit.chain.Change;
import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.documents.forms.Gap;
import dev.kilnledger.reporting.documents.plan.PlanInput;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.Entities.Opened;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.registry.entity.EntityTransactions;
import dev.kilnledger.reporting.reports.freezing.Downloads;
import dev.kilnledger.reporting.result.ContentCache;
import dev.kilnledger.reporting.review.RecordingRuleStore;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Drafts the versions of plans, and takes them through their approval. */
@Singleton
final class PlanService {
  private static final Set<Role> APPROVERS = Set.of(Role.SIGNER, Role.AUTHORITY, Role.PLATFORM);

  /** A version with all that its pages need. */
  private record WholePlan(
      StoredPlan stored,
      PlanRequest.Read read,
      List<StoredPlan> versions,
      EntityPermissions caller,
      boolean recordingIsOff) {
    WholePlan with(StoredPlan next) {
      return new WholePlan(next, read, versions, caller, recordingIsOff);
    }

    PlanRules rules() {
      boolean authorityIsHere =
          Stream.concat(Stream.of(stored), versions.stream())
              .map(StoredPlan::steps)
              .anyMatch(PlanRules::authorityTookOneOf);
      return new PlanRules(caller, stored.status(), authorityIsHere, recordingIsOff);
    }

    PlanInput input(Names names) {
      var earlier =
          versions.stream()
              .filter(other -> other.number() < stored.number())
              .map(other -> other.version(names))
              .toList();
      return new PlanInput(
          stored.entityName(), stored.creditCode(), stored.version(names), earlier);
    }
  }

  private record Posted(PlanRequest.Read read, Packed request) {
    static Posted of(Json json) {
      return new Posted(PlanRequest.read(json, Times.today()), Packed.ofText(json.write()));
    }
  }

  private final Database database;
  private final EntityTransactions transactions;
  private final ContentCache digests;
  private final Workers workers;

  PlanService(
      Database database, EntityTransactions transactions, ContentCache digests, Workers workers) {
    this.database = database;
    this.transactions = transactions;
    this.digests = digests;
    this.workers = workers;
  }

  Uni<Page<PlanVersion>> list(Caller caller, PlanStore.PlanFilter filter, Paging paging) {
    return database
        .read(() -> PlanStore.list(caller, filter, paging))
        .map(page -> page.map(plan -> PlanVersion.of(plan, null, null, null)));
  }

  Uni<PlanVersion> get(Caller caller, String creditCode, String id, Language language) {
    return transactions
        .read(caller, creditCode, plant -> open(plant, id))
        .chain(plan -> show(plan, language));
  }

  Uni<Document> document(Caller caller, String creditCode, String id, String format) {
    return transactions
        .read(caller, creditCode, plant -> open(plant, id))
        .chain(plan -> render(plan, Downloads.format(format)));
  }

  private Uni<Document> render(WholePlan plan, Format format) {
    var all = Stream.concat(Stream.of(plan.stored()), plan.versions().stream()).toList();
    return database
        .read(() -> NameStore.of(StoredPlan.people(all)))
        .chain(
            names ->
                workers.heavy(() -> format.render(plan.read().plan().form(plan.input(names)))));
  }

  /** The preconditions are about the unsigned draft, whose place and number it takes. */
  Uni<PlanVersion> post(
      Caller caller, String creditCode, byte[] body, Preconditions expected, Language language) {
    return transactions
        .change(
            caller,
            creditCode,
            PlanRules.DRAFTERS,
            body,
            Posted::of,
            (plant, posted) -> post(plant, posted, expected))
        .chain(plan -> show(plan, language));
  }

  private Uni<WholePlan> post(Opened plant, Posted posted, Preconditions expected) {
    return PlanStore.versions(plant.creditCode(), posted.read().plan().method())
        .chain(versions -> post(plant, posted, versions, expected));
  }

  private Uni<WholePlan> post(
      Opened plant, Posted posted, List<StoredPlan> versions, Preconditions expected) {
    var draft = versions.stream().filter(plan -> plan.status() == PlanStatus.DRAFT).findAny();
    expected.require(
        draft.map(StoredPlan::etag), new Text("计划未签发的草稿", "an unsigned draft of the plan"));
    var request = posted.request().sha256();
    if (draft.isPresent() && draft.get().request().equals(request)) {
      return whole(plant, draft.get(), posted.read());
    }
    int number = draft.map(StoredPlan::number).orElse(versions.size() + 1);
    var next = StoredPlan.draft(plant.entity(), number, posted.read(), request, plant.actor());
    var replaced = draft.map(old -> old.after(PlanStatus.REPLACED, plant.actor(), null, null));
    var change = change("plan.drafted", plant, next).with("reason", next.reason());
    return Unis.ifPresent(replaced, PlanStore::saveSteps)
        .chain(() -> ContentStore.put(List.of(posted.request())))
        .chain(() -> PlanStore.add(next))
        .chain(() -> Journal.record(plant.entity(), change))
        .chain(() -> whole(plant, next, posted.read()));
  }

  Uni<PlanVersion> take(
      Caller caller,
      String creditCode,
      String id,
      byte[] body,
      Preconditions expected,
      Language language) {
    return transactions
        .change(
            caller,
            creditCode,
            APPROVERS,
            body,
            json -> PlanTransition.read(json, Times.today()),
            (plant, wanted) -> open(plant, id).chain(plan -> take(plant, plan, wanted, expected)))
        .chain(plan -> show(plan, language));
  }

  private Uni<WholePlan> take(
      Opened plant, WholePlan plan, PlanTransition wanted, Preconditions expected) {
    expected.require(
        Optional.of(plan.stored().etag()), new Text("计划的这个版本", "this version of the plan"));
    return gaps(plan).chain(gaps -> take(plant, plan, wanted, gaps.size()));
  }

  private Uni<WholePlan> take(Opened plant, WholePlan plan, PlanTransition wanted, int gaps) {
    var status = wanted.judge(plan.rules(), gaps);
    var next = plan.stored().after(status, plant.actor(), wanted.comment(), wanted.external());
    var change =
        change("plan." + Spelling.of(status), plant, next)
            .with("comment", wanted.comment())
            .with("external", wanted.external());
    return PlanStore.saveSteps(next)
        .chain(() -> Journal.record(plant.entity(), change))
        .replaceWith(plan.with(next));
  }

  Uni<PlanRequest.Read> content(StoredPlan plan) {
    return digests.of(plan.request(), PlanRequest.Read.class, PlanRequest::read);
  }

  /** A verifier sees a version once it is signed. */
  private Uni<WholePlan> open(Opened plant, String id) {
    Predicate<StoredPlan> visible =
        plan ->
            plan.creditCode().equals(plant.creditCode())
                && (plan.status().issued() || plant.standing().seesDrafts());
    return PlanStore.find(Parameters.id(id, PlanError.PLAN_NOT_FOUND))
        .map(found -> found.filter(visible))
        .map(Problem.ifAbsent(404, PlanError.PLAN_NOT_FOUND, id))
        .chain(plan -> content(plan).chain(read -> whole(plant, plan, read)));
  }

  private Uni<WholePlan> whole(Opened plant, StoredPlan plan, PlanRequest.Read read) {
    return Database.inTurn(
        PlanStore.versions(plan.creditCode(), plan.method()),
        RecordingRuleStore.isOffIn(plant.entity().region()),
        (versions, off) -> new WholePlan(plan, read, versions, plant.standing(), off));
  }

  private Uni<PlanVersion> show(WholePlan plan, Language language) {
    var content = plan.read().request().content();
    return gaps(plan)
        .map(gaps -> gaps.stream().map(gap -> gap.in(language)).toList())
        .map(gaps -> PlanVersion.of(plan.stored(), gaps, content, plan.rules().allowedActions()));
  }

  private Uni<List<Gap>> gaps(WholePlan plan) {
    return workers.streaming(
        plan.read().items() * 100, () -> plan.read().plan().gaps(plan.input(Names.NONE)));
  }

  private static Change change(String action, Opened plant, StoredPlan plan) {
    return new Change(action, plant.actor(), null, null, plan.status().issued(), Map.of())
        .with("plan", plan.id().toString())
        .with("method", plan.method())
        .with("version", plan.number())
        .with("sha256", plan.request());
  }
}
