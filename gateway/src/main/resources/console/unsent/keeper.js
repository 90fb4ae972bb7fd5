// Keeps one editor's work, and notices what colleagues did meanwhile.
import { Model } from "../core/screen.js";
import { user } from "../core/session.js";
import * as copies from "./copies.js";
import { isSame, merge, UNRELATED } from "./merge.js";

/**
 * A colleague's version, which the work has to be merged with.
 * @typedef {object} Rival
 * @property {Entered} base
 * @property {copies.Body} body
 * @property {string} by
 * @property {string} at
 * @property {string} [revision] its number, if it was submitted
 * @property {() => void} seen notes that the work now takes it into account
 */

const PAUSE_MS = 1000;
const RETRY_MS = 10_000;

/** Which files were imported is no figure, so it is joined apart from the rest. */
export const figuresOf = (/** @type {Entered} */ body) => (body === UNRELATED ? body : { ...body, ledgers: undefined });

export class Keeper extends Model {
  browser = new copies.BrowserCopy();
  subject = user()?.subject;
  /** @type {"nowhere" | "browser" | "server" | "unchanged"} where the latest change is */
  place = "unchanged";
  /** @type {Failure | undefined} why the server does not have it */
  problem;
  /** @type {Rival | undefined} */
  rival;
  closed = false;
  timer = 0;
  /** @type {Promise<unknown>} */
  queue = Promise.resolve();

  /**
   * @param {{draft: copies.Draft, worthKeeping: boolean, replace(body: copies.Body): void}} editor
   * @param {copies.BrowserCopy} [origin] the browser's copy that the work was opened from
   */
  constructor(editor, origin) {
    super();
    this.editor = editor;
    this.origin = origin;
    if (origin) this.changed();
    else if (editor.draft.held) this.place = "server";
  }

  /** Under which the work is kept. A report that has only its heading is not. */
  get key() {
    return this.editor.worthKeeping ? copies.keyOf(this.editor.draft.body) : undefined;
  }

  /** Where the work is found again, once there is any. */
  get address() {
    return this.place === "unchanged" || !this.editor.worthKeeping ? undefined : (this.key ?? this.browser.address);
  }

  changed() {
    const { draft, worthKeeping } = this.editor;
    if (!worthKeeping && !draft.held && this.place === "unchanged") return;
    draft.savedAt = new Date().toISOString();
    this.origin?.discard();
    this.origin = undefined;
    this.keepInBrowser();
    this.saveAfter(PAUSE_MS);
  }

  keepInBrowser() {
    const { draft } = this.editor;
    // Without room for the server's copy beside it, a colleague's change can still be merged by hand.
    const kept = this.browser.save(draft) || this.browser.save({ ...draft, held: undefined });
    this.change(() => (this.place = kept ? "browser" : "nowhere"));
  }

  saveAfter(/** @type {number} */ pause) {
    clearTimeout(this.timer);
    if (!this.closed) this.timer = setTimeout(() => this.save(), pause);
  }

  /** @type {<T>(work: () => Promise<T>) => Promise<T>} */
  inTurn(work) {
    const done = this.queue.then(work);
    this.queue = done.catch(() => {});
    return done;
  }

  /** Brings the server up to date. A failure is kept, and the work stays in the browser. */
  async save() {
    clearTimeout(this.timer);
    this.problem = await this.inTurn(() => this.push()).then(
      () => undefined,
      (failure) => failure,
    );
    const status = this.problem?.status;
    if (status === 0 || status === 429 || Number(status) >= 500) this.saveAfter(RETRY_MS);
    this.notify();
  }

  async push() {
    const { key, editor } = this;
    const { draft } = editor;
    const idle = ["server", "unchanged"].includes(this.place) || (this.rival && !this.rival.revision);
    if (idle || user()?.subject !== this.subject) return;
    if (editor.worthKeeping && !(key && copies.keepsOnServer())) return;
    const { held } = draft;
    const sent = structuredClone({ body: draft.body, revision: draft.revision });
    try {
      draft.held = key ? await copies.saveOnServer(key, sent, held?.key === key ? held.etag : undefined) : undefined;
    } catch (failure) {
      if (!key || failure.status !== 412) throw failure;
      return this.meetCopy(key);
    }
    // If this fails, the old copy stays listed, and can be discarded by hand.
    if (held && held.key !== key) await copies.discardOnServer(held).catch(() => {});
    if (JSON.stringify(sent) === JSON.stringify({ body: draft.body, revision: draft.revision })) {
      this.browser.discard();
      this.place = key ? "server" : "unchanged";
    } else this.keepInBrowser();
  }

  /** Looks for a colleague's change to the copy since it was last saved from here. */
  lookForCopy() {
    return this.inTurn(async () => {
      const { held } = this.editor.draft;
      const [now] = held && !this.rival ? await copies.listed(held.key) : [];
      if (now && now.etag !== held?.etag) await this.meetCopy(now.key);
    });
  }

  /** The server's copy is not the one that was last seen. */
  async meetCopy(/** @type {string} */ key) {
    const { draft } = this.editor;
    const before = draft.held;
    const shared = before?.key === key ? before : undefined;
    const theirs = await copies.serverCopy(key);
    if (!theirs) {
      if (shared) draft.held = undefined;
      return this.saveAfter(0);
    }
    const [older, newer] = [draft.revision, theirs.revision].sort((a, b) => Number(a) - Number(b));
    const base = shared?.body ?? (await this.baseOf(await copies.submissionOf(key), newer && older));
    this.meet({
      base,
      body: theirs.body,
      by: theirs.savedBy,
      at: theirs.savedAt,
      seen: () => {
        // Without a common base, one side has not seen what was submitted, and submitting must show it.
        draft.revision = base === UNRELATED ? undefined : (newer ?? older);
        draft.held = theirs;
        if (before && !shared) this.inTurn(() => copies.discardOnServer(before));
      },
    });
  }

  async baseOf(
    /** @type {Api<"SubmissionSummary"> | undefined} */ submission,
    /** @type {string | undefined} */ revision,
  ) {
    return submission && revision ? (await copies.submitted(submission, revision)).body : UNRELATED;
  }

  /** Looks for a revision that was submitted since the work began. */
  async lookForRevision() {
    const { draft } = this.editor;
    const key = copies.keyOf(draft.body);
    const newest = key && (await copies.submissionOf(key));
    if (!newest || newest.revision === draft.revision || key !== copies.keyOf(draft.body)) return;
    const [base, { body }] = await Promise.all([
      this.baseOf(newest, draft.revision),
      copies.submitted(newest, newest.revision),
    ]);
    // The plant's name and region are the register's, and no revision's.
    const { entity } = draft.body;
    if (this.rival && !this.rival.revision) return;
    this.meet({
      base: base === UNRELATED ? base : { ...base, entity },
      body: { ...body, entity },
      by: newest.preparedBy,
      at: newest.preparedAt,
      revision: newest.revision,
      seen: () => (draft.revision = newest.revision),
    });
  }

  /** One that has nothing which the work lacks needs nobody's decision. */
  meet(/** @type {Rival} */ rival) {
    this.change(() => (this.rival = rival));
    if (this.differences().every(({ by }) => by === "mine")) this.settle();
  }

  /** @param {Map<string, import("./merge.js").Side>} [chosen] */
  merged(chosen) {
    const { base, body } = /** @type {Rival} */ (this.rival);
    return merge(figuresOf(base), figuresOf(this.editor.draft.body), figuresOf(body), chosen);
  }

  differences() {
    return this.rival ? this.merged().differences : [];
  }

  /** @param {Map<string, import("./merge.js").Side>} [chosen] */
  settle(chosen) {
    const { rival } = this;
    if (!rival) return;
    const own = this.editor.draft.body.ledgers ?? [];
    const others = (rival.body.ledgers ?? []).filter((ledger) => !own.some((each) => isSame(each, ledger)));
    const body = structuredClone({ ...this.merged(chosen).merged, ledgers: [...own, ...others] });
    this.rival = undefined;
    rival.seen();
    this.editor.replace(body);
  }

  /** Removes the work from the server and the browser. */
  discard() {
    clearTimeout(this.timer);
    return this.inTurn(async () => {
      const { draft } = this.editor;
      if (draft.held) await copies.discardOnServer(draft.held);
      this.forget();
    });
  }

  forget() {
    this.editor.draft.held = undefined;
    this.browser.discard();
    this.change(() => (this.place = "unchanged"));
  }

  /** One last try. What the server does not get is listed as this browser's. */
  close() {
    this.closed = true;
    return this.save();
  }
}
