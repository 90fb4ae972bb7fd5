// The state of a report that is being entered: its data, and what the engine last said of it.
import { changingFaults, post, Problem } from "../core/api.js";
import { Model } from "../core/screen.js";
import { methodName } from "../core/words.js";
import { amended, isBlank, oneOf, outgoing, placeOf, resolve, titlesOf } from "../forms/schema.js";
import { Slot } from "../forms/slot.js";
import { Graph } from "../trace/graph.js";
import { Tracer } from "../trace/tracer.js";
import { keyOf, listed, submissionOf } from "../unsent/copies.js";
import { Keeper } from "../unsent/keeper.js";
import { Ledgers } from "./ledgers.js";

/** The report of other production is chosen by its method's name. */
function withMethodNames(/** @type {Schema} */ schema, /** @type {OpenApi} */ api) {
  if (!schema || !resolve(schema, api).properties?.otherProductionFrom) return schema;
  const ids = api.components.schemas.Particulars["x-other-production-methods"] ?? [];
  const method = oneOf(titlesOf(ids, methodName));
  return amended(schema, api, { otherProductionFrom: (from) => amended(from, api, { method }) });
}

/** @typedef {"entity" | "activity" | "particulars"} Part */

const PAUSE_MS = 500;

const inActivity = (/** @type {Note} */ note) => ({ ...note, pointer: `/activity${note.pointer}` });

export class Editor extends Model {
  /** Why the next revision is made. @type {string | undefined} */
  reason;
  /** @type {Api<"CalculationResult"> | undefined} */
  result;
  /** @type {Note[]} */
  notes = [];
  /** @type {Failure | undefined} why the last check had no answer, if not for a field */
  problem;
  ledgers = new Ledgers(this);
  /** @type {string | undefined} the data as it was before the last paste, import or removal */
  undoable;
  /** @type {string | undefined} */
  beforeChange;
  /** @type {Api<"RegisteredEntity">[]} what a new report can be for */
  plants = [];
  checking = false;
  /** @type {{key?: string, unsent?: {savedBy: string, savedAt: string}, submission?: Api<"SubmissionSummary">}} what a new report's plant has for its year */
  existing = {};
  checks = 0;
  timer = 0;
  opened = new Set();
  tracer = this.newTracer();

  constructor(
    /** @type {string} */ id,
    /** @type {import("../unsent/copies.js").Draft} */ draft,
    /** @type {Api<"MethodDescription">[]} */ methods,
    /** @type {OpenApi} */ api,
    /** @type {import("../unsent/copies.js").BrowserCopy | undefined} */ origin,
  ) {
    super();
    this.id = id;
    this.draft = draft;
    this.methods = methods;
    this.api = api;
    this.keeper = new Keeper(this, origin);
  }

  get body() {
    return this.draft.body;
  }

  get method() {
    return this.methods.find((method) => method.id === this.body.activity.method);
  }

  /** Whether it holds more than its heading. */
  get begun() {
    return Object.values(this.body.activity).some((part) => part && typeof part === "object");
  }

  get worthKeeping() {
    return this.begun || !isBlank(this.body.particulars);
  }

  get errors() {
    return this.notes.filter((note) => (note.severity ?? "error") === "error");
  }

  /** One of the three parts of a post. */
  slot(/** @type {Part} */ part) {
    const { schemas } = this.api.components;
    const schema = {
      entity: schemas.SubmittingEntity,
      activity: this.method?.schema,
      particulars: withMethodNames(schemas.Particulars["x-methods"][this.method?.id ?? ""], this.api),
    }[part];
    const form = {
      root: part === "activity" ? schema : this.api,
      opened: this.opened,
      fuels: this.method?.fuels,
      isUsual:
        part === "activity"
          ? (/** @type {string} */ _, /** @type {Schema} */ schema) => Boolean(schema["x-usual"])
          : undefined,
      notes: () => this.notes,
      refresh: () => this.notify(),
      changed: () => this.changed(),
      beforeRemoval: () => this.remember(),
    };
    return Slot.of(form, schema, this.body, part);
  }

  place(/** @type {string} */ pointer, body = this.body) {
    const [, part, inner] = /^\/(entity|activity|particulars)(.*)/.exec(pointer) ?? [];
    if (!part) return "";
    const { form, schema } = this.slot(/** @type {Part} */ (part));
    return placeOf(inner, body[/** @type {Part} */ (part)], { root: form.root, schema, fuels: form.fuels });
  }

  request() {
    const sent = (/** @type {Slot} */ slot) => slot.value && outgoing(slot.value, slot.schema, slot.form.root);
    return {
      entity: sent(this.slot("entity")),
      activity: sent(this.slot("activity")),
      particulars: sent(this.slot("particulars")),
    };
  }

  /** Makes the next change one that can be undone. */
  remember() {
    this.beforeChange = JSON.stringify(this.body);
  }

  undo() {
    if (this.undoable) this.draft.body = JSON.parse(this.undoable);

    this.changed();
  }

  changed() {
    this.undoable = this.beforeChange;
    this.beforeChange = undefined;
    this.keeper.changed();
    this.checkSoon(PAUSE_MS);
    this.lookAround();
  }

  /** A change that Undo must not take back, since that would drop a colleague's work or move a copy unseen. */
  replace(/** @type {import("../unsent/copies.js").Body} */ body) {
    this.draft.body = body;
    this.beforeChange = undefined;
    this.changed();
  }

  /** Finds what is there already for a new report's plant, year and method. Saving and submitting look again. */
  async lookAround() {
    const key = keyOf(this.body);
    if (this.draft.revision || key === this.existing.key) return;
    this.existing = { key };
    if (!key) return;
    const found = await Promise.all([listed(key), submissionOf(key)]).catch(() => undefined);
    if (found && this.existing.key === key)
      this.change(() => (this.existing = { key, unsent: found[0][0], submission: found[1] }));
  }

  checkSoon(/** @type {number} */ pause) {
    const number = ++this.checks;
    clearTimeout(this.timer);
    // A report that has only its heading is not yet told what it lacks.
    this.checking = Boolean(this.method) && this.begun;
    this.problem = undefined;
    if (!this.checking) [this.result, this.notes] = [undefined, []];
    if (this.checking) this.timer = setTimeout(() => this.check(number), pause);
    this.notify();
  }

  /** Without the pause, where a check is still to come. */
  async checked() {
    if (!this.checking) return;
    clearTimeout(this.timer);
    await this.check(++this.checks);
  }

  async check(/** @type {number} */ number) {
    const outcome = await this.calculate(false).catch((failure) => failure);
    if (number !== this.checks) return;
    const failed = outcome instanceof Error;
    this.checking = false;
    this.result = failed ? undefined : outcome;
    this.notes = outcome instanceof Problem ? outcome.errors : (outcome.findings ?? []).map(inActivity);
    this.problem = failed && !this.notes.length ? outcome : undefined;
    this.notes = [...this.notes, ...this.ledgers.warnings];
    this.tracer = this.newTracer();
    this.notify();
  }

  /** A dry run knows the plant's meters and earlier years. Until the plant is named, the engine alone answers. */
  async calculate(/** @type {boolean} */ trace) {
    const request = this.request();
    if (request.entity?.creditCode && request.entity.name)
      return /** @type {Promise<Api<"CalculationResult">>} */ (
        /** @type {unknown} */ (post("/submissions", request, { dryRun: true, trace }))
      );
    return post("/calculations", request.activity, { trace }).catch(changingFaults(inActivity));
  }

  newTracer() {
    return new Tracer(
      async () => new Graph((await this.calculate(true)).trace, (pointer) => this.place(`/activity${pointer}`)),
    );
  }

  /** With the revision that was edited, so that a colleague's later one is never overwritten unseen. */
  async submit() {
    const { revision } = this.draft;
    const sent = JSON.stringify(this.body);
    const submission = await post(
      "/submissions",
      { ...this.request(), reason: this.reason },
      {},
      { "If-Match": `"${revision ?? 0}"` },
    );
    // If a ledger cannot be recorded now, submitting again does that alone.
    this.draft.revision = submission.revision;
    await this.ledgers.record(submission.id);
    clearTimeout(this.timer);
    // A copy that cannot be removed now is offered later, and then shows no difference.
    if (sent === JSON.stringify(this.body)) await this.keeper.discard().catch(() => this.keeper.forget());
    else this.keeper.changed();
    return submission;
  }
}
