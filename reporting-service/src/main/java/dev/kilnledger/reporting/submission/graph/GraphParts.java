package dev.kilnledger.reporting.submission.graph;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.contracts.trace.Trace;
import dev.kilnledger.documents.HeapEstimate;
import dev.kilnledger.http.Caller;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.result.StoredGraphs;
import dev.kilnledger.reporting.submission.revision.Dossiers;
import dev.kilnledger.reporting.submission.revision.Revision;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Cuts parts from a revision's stored graph. */
@Singleton
final class GraphParts {
  private final Database database;
  private final Workers workers;

  GraphParts(Database database, Workers workers) {
    this.database = database;
    this.workers = workers;
  }

  /** As JSON. */
  Uni<byte[]> cut(
      Caller caller, String id, @Nullable Integer revision, Function<Trace, GraphPart> part) {
    return database
        .read(() -> Dossiers.read(caller, id, revision).chain(dossier -> graph(dossier.revision())))
        .chain(graph -> cut(graph, part));
  }

  private static Uni<Packed> graph(Revision revision) {
    revision.requireResult();
    return ContentStore.get(requireNonNull(revision.trace()));
  }

  /** A compact graph is read in little heap, so its reader waits for no report. */
  private Uni<byte[]> cut(Packed graph, Function<Trace, GraphPart> part) {
    if (StoredGraphs.isCompact(graph)) {
      return workers.streaming(graph.length(), () -> written(graph, part));
    }
    HeapEstimate.ofGraphs(graph.length()).require();
    return workers.heavy(graph.length(), () -> written(graph, part));
  }

  private byte[] written(Packed graph, Function<Trace, GraphPart> part) {
    return Codec.bytes(part.apply(StoredGraphs.read(graph)));
  }
}
