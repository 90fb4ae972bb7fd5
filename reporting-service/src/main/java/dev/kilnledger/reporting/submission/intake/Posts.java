package dev.kilnledger.reporting.submission.intake;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.http.Caller;
import dev.kilnledger.reporting.documents.forms.OtherProduction;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.submission.dispatch.EngineClient;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Dossiers;
import dev.kilnledger.reporting.submission.revision.Views;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Takes a post, tries one out, or makes one of a stored revision. */
@Singleton
final class Posts {
  private final Database database;
  private final Intake intake;
  private final Views views;
  private final EngineClient engine;

  Posts(Database database, Intake intake, Views views, EngineClient engine) {
    this.database = database;
    this.intake = intake;
    this.views = views;
    this.engine = engine;
  }

  Uni<Views.Gathered> store(
      Caller caller, Posting posting, @Nullable String key, @Nullable String ifMatch) {
    return database.change(
        () ->
            (key == null
                    ? intake.accept(caller, posting, ifMatch)
                    : intake.acceptOnce(caller, posting, ifMatch, key))
                .chain(made -> views.gather(made, false)));
  }

  /** The result that it would get, as JSON. Nothing is stored. */
  Uni<byte[]> tryOut(Caller caller, Posting posting, boolean trace, Language language) {
    return database
        .read(() -> intake.preview(caller, posting))
        .chain(
            context ->
                engine.calculate(
                    posting.activity(),
                    context,
                    trace,
                    language,
                    result -> Codec.bytes(result.in(language))));
  }

  Uni<Views.Gathered> recalculate(Caller caller, String id, int revision) {
    return database.change(
        () ->
            Dossiers.lock(caller, id)
                .chain(() -> Dossiers.newest(caller, id))
                .invoke(newest -> PostingRules.checkRecalculating(newest.revision(), revision))
                .chain(
                    newest ->
                        postingOf(newest).chain(posting -> intake.repeat(caller, newest, posting)))
                .chain(made -> views.gather(made, false)));
  }

  private static Uni<Posting> postingOf(Dossier dossier) {
    var submission = dossier.submission();
    var inputs = dossier.revision().inputs();
    return Database.inTurn(
        ContentStore.get(inputs.activity()),
        ContentStore.find(inputs.particulars()),
        (activity, particulars) ->
            new Posting(
                submission.creditCode(),
                inputs.entityName(),
                null,
                submission.year(),
                submission.method(),
                activity,
                inputs.activityFingerprint(),
                particulars.orElse(null),
                inputs.particularsFingerprint(),
                OtherProduction.NONE,
                inputs.otherProduction(),
                inputs.takenRevision(),
                null));
  }
}
