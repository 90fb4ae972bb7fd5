// The console's own types that many of its folders name. Each is described where it is defined.

type Note = import("../main/resources/console/core/transport.js").Note;
type Failure = import("../main/resources/console/ui/task.js").Failure;
type Task = import("../main/resources/console/ui/task.js").Task;
type Route = import("../main/resources/console/core/route.js").Route;
type Column<Row> = import("../main/resources/console/ui/parts.js").Column<Row>;
type Columns<Row> = import("../main/resources/console/ui/parts.js").Columns<Row>;
type Bar = import("../main/resources/console/ui/charts.js").Bar;
type Slot = import("../main/resources/console/forms/slot.js").Slot;
type Graph = import("../main/resources/console/trace/graph.js").Graph;
type Figure = import("../main/resources/console/trace/graph.js").Figure;
type Tracer = import("../main/resources/console/trace/tracer.js").Tracer;
type Editor = import("../main/resources/console/editor/editor.js").Editor;
type LedgerReview = import("../main/resources/console/ledger/review.js").LedgerReview;
type Area = import("../main/resources/console/ledger/ranges.js").Area;
type RunningYear = import("../main/resources/console/running/page.js").RunningYear;
type ShownReport = import("../main/resources/console/submission/page.js").ShownReport;
type ShownPlant = import("../main/resources/console/entity/page.js").ShownPlant;
