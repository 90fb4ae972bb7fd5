// The ledgers of a report that is being entered: those that wait to be looked over, and those that were taken.
import { Problem, get, send } from "../core/api.js";
import { t } from "../core/language.js";
import { placeInActivity } from "../forms/schema.js";
import { LedgerReview } from "../ledger/review.js";
import { LedgerScreen } from "../ledger/screen.js";

/** @typedef {{id?: string, name: string, year?: string, creditCode?: string, warnings: Note[]}} TakenLedger */

/** Refusals which mean that the report has nothing of a ledger any more: it was replaced, or is of another year. */
const NOT_USED = ["ledger-not-in-revision", "ledger-not-found"];

export class Ledgers {
  /** @type {File[]} */
  waiting = [];
  /** @type {LedgerScreen | undefined} the screen of the file that is being looked over */
  screen;

  constructor(/** @type {Editor} */ editor) {
    this.editor = editor;
  }

  /** @returns {TakenLedger[]} */
  get taken() {
    return this.editor.body.ledgers ?? [];
  }

  get warnings() {
    const { entity, activity } = this.editor.body;
    return this.taken.flatMap(({ name, year, creditCode, warnings }) =>
      !year || (String(year) === String(activity.year) && creditCode === entity?.creditCode)
        ? warnings
        : [
            ...warnings,
            {
              severity: "warning",
              pointer: "",
              message: t(
                `${name} 是按企业 ${creditCode} 的 ${year} 年度导入的，不会作为本报告的凭证保存。请核对企业和年度，或重新导入。`,
                `${name} was imported for ${year} and the plant ${creditCode}, so it will not be evidence of this report. Check the plant and the year, or import it again.`,
              ),
            },
          ],
    );
  }

  drop(/** @type {File[]} */ files) {
    const { entity, activity } = this.editor.body;
    if (!entity?.creditCode || !activity.method || !activity.year)
      throw new Error(
        t("请先填写统一社会信用代码、核算方法和报告年度。", "Enter the credit code, the method and the year first."),
      );
    this.waiting.push(...files);
    this.next();
  }

  next() {
    const { editor } = this;
    const file = this.waiting.shift();
    this.screen = undefined;
    if (file && editor.method) {
      const { method, year } = editor.body.activity;
      const hasData = Object.entries(editor.body.activity).some(
        ([name, part]) => typeof part === "object" && !name.startsWith("gridFactor"),
      );
      const into = (/** @type {boolean} */ adds) => {
        const { activity } = editor.request();
        // A ledger seldom says which grid factor applies, so what was entered for that stays.
        return adds
          ? activity
          : { gridFactor: activity.gridFactor, gridFactorRow: activity.gridFactorRow, region: activity.region };
      };
      const review = new LedgerReview(file, { method, year, creditCode: editor.body.entity.creditCode, into }, hasData);
      const known = editor.method;
      this.screen = new LedgerScreen(review, {
        fuels: known.fuels.map(({ label }) => label.zh),
        hasData,
        waiting: this.waiting.length,
        place: (pointer, activity = editor.body.activity) => placeInActivity(pointer, activity, known),
        take: (proposal, id) => this.take(review, proposal, id),
        skip: () => this.next(),
      });
      review.propose();
      this.markIfRepeated(review);
    }
    editor.notify();
    scrollTo(0, 0);
  }

  async markIfRepeated(/** @type {LedgerReview} */ review) {
    const { id } = this.editor;
    /** @type {{name: string}[]} */
    const recorded =
      id === "new"
        ? []
        : await get(`/submissions/${id}/ledgers`).then(
            ({ items }) => items,
            () => [],
          );
    review.repeated = [...this.taken, ...recorded].some(({ name }) => name === review.file.name);
    review.notify();
  }

  take(
    /** @type {LedgerReview} */ { file: { name }, adds, target: { year, creditCode } },
    /** @type {Api<"LedgerProposal">} */ { activity, warnings: found },
    /** @type {string | undefined} */ id,
  ) {
    const { editor } = this;
    const warnings = found.map((message) => ({ severity: "warning", pointer: "", message: `${name} ${message}` }));
    editor.remember();
    editor.body.ledgers = [...(adds ? this.taken : []), { id, name, year, creditCode, warnings }];
    editor.body.activity = activity;
    editor.changed();
    this.next();
  }

  /** Tells a submission which files its newest revision came from. */
  async record(/** @type {string} */ submission) {
    for (const { id } of this.taken.filter((ledger) => ledger.id)) {
      await send("PUT", `/submissions/${submission}/ledgers/${id}`).catch((failure) => {
        if (!(failure instanceof Problem && NOT_USED.includes(failure.code ?? ""))) throw failure;
      });
    }
  }
}
