// One file while it is looked over: the decisions so far, and what the server proposes with them.
import { post } from "../core/api.js";
import { t } from "../core/language.js";
import { Model } from "../core/screen.js";
import { isA } from "../core/session.js";
import { Task } from "../ui/task.js";
import { cellIndex, placeOf } from "./ranges.js";

/** @typedef {Partial<Api<"Meaning">>} Meaning */
/** @typedef {{table?: string, label?: string, meaning: Meaning}} Series */
/** @typedef {{sheet?: string, cells: string, periods: string, firstMonth?: string, meaning: Meaning}} SelectedRange */
/** @typedef {{method: string, year: string, creditCode: string, into: (adds: boolean) => Entered}} Target */

/** As much as fits into a request in Base64. */
const MOST_MEGABYTES = 14;

const base64Of = (/** @type {File} */ file) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^data:.*?base64,/, ""));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });

export class LedgerReview extends Model {
  /** @type {Api<"LedgerSheets"> | undefined} */
  book;
  /** @type {Api<"LedgerProposal"> | undefined} */
  proposal;
  /** @type {Map<string, string>} the choice for each question that the user has answered */
  answers = new Map();
  /** @type {Map<string, Series>} */
  series = new Map();
  /** @type {SelectedRange[]} */
  ranges = [];
  sheetName = "";
  /** @type {Area | undefined} */
  selection;
  task = new Task();
  content = "";
  /** Whether a decision was made after the request that is under way. */
  stale = false;
  /** Whether the proposal is that of the last request. */
  current = false;
  /** Whether the report already has a file of this name. */
  repeated = false;
  stateAt = cellIndex(/** @type {[string[], "question" | "taken"][]} */ ([]));
  seriesAt = cellIndex(/** @type {[string[], Series][]} */ ([]));

  constructor(/** @type {File} */ file, /** @type {Target} */ target, /** @type {boolean} */ adds) {
    super();
    this.file = file;
    this.target = target;
    this.adds = adds;
  }

  get sheet() {
    return this.book?.sheets.find(({ name }) => name === this.sheetName);
  }

  request(/** @type {object} */ mapping) {
    const { method, year, creditCode, into } = this.target;
    return {
      method,
      year,
      creditCode,
      name: this.file.name.slice(-200),
      file: this.content,
      mapping,
      into: into(this.adds),
    };
  }

  async open() {
    if (this.file.size > MOST_MEGABYTES * 2 ** 20)
      throw new Error(
        t(
          `文件超过 ${MOST_MEGABYTES} MB，请拆分后分别导入。`,
          `The file has more than ${MOST_MEGABYTES} MB. Split it, and drop the parts.`,
        ),
      );
    [this.content, this.book] = await Promise.all([base64Of(this.file), post("/imports/sheets", this.file)]);
    this.sheetName =
      (this.book.sheets.find(({ hidden, rows }) => !hidden && rows.length) ?? this.book.sheets[0])?.name ?? "";
    this.notify();
  }

  /** Asks again with the decisions as they now stand. */
  propose() {
    this.change(() => (this.stale = true));
    return this.task.run(async () => {
      if (!this.book) await this.open();
      while (this.stale) {
        this.stale = false;
        this.current = false;
        const answers = [...this.answers].map(([question, choice]) => ({ question, choice }));
        this.show(
          await post(
            "/imports/previews",
            this.request({ series: [...this.series.values()], ranges: this.ranges, answers }),
          ),
        );
      }
    });
  }

  show(/** @type {Api<"LedgerProposal">} */ proposal) {
    this.proposal = proposal;
    this.current = true;
    this.stateAt = cellIndex([
      [proposal.questions.flatMap(({ cells }) => cells), "question"],
      [proposal.taken, "taken"],
    ]);
    const { series = [] } = proposal.mapping;
    this.seriesAt = cellIndex(proposal.seriesCells.map((cells, index) => [cells, series[index]]));
    this.notify();
  }

  answer(/** @type {string} */ question, /** @type {string} */ choice) {
    this.answers.set(question, choice);
    this.propose();
  }

  redefine(/** @type {Series} */ series) {
    this.series.set(JSON.stringify([series.table, series.label]), series);
    this.selection = undefined;
    this.propose();
  }

  /** The latest word on a cell holds. */
  addRange(/** @type {SelectedRange} */ range) {
    this.ranges = [range, ...this.ranges.filter(({ sheet, cells }) => sheet !== range.sheet || cells !== range.cells)];
    this.selection = undefined;
    this.propose();
  }

  removeRange(/** @type {SelectedRange} */ range) {
    this.ranges = this.ranges.filter((other) => other !== range);
    this.propose();
  }

  goTo(/** @type {string} */ range) {
    const { sheet, area } = placeOf(range);
    this.select(area, sheet);
  }

  select(/** @type {Area | undefined} */ area, sheet = this.sheetName) {
    this.change(() => ([this.sheetName, this.selection] = [sheet, area]));
  }

  /** Keeps the file and its mapping for the plant, with each open question as it was suggested. A verifier keeps neither. */
  async accept(/** @type {Api<"LedgerProposal">} */ { mapping }) {
    const { creditCode } = this.target;
    return isA("preparer", "platform", "admin")
      ? (await post(`/entities/${encodeURIComponent(creditCode)}/ledgers`, this.request(mapping))).id
      : undefined;
  }
}
