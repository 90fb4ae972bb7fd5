// A calculation's graph, as the trace of the API gives it. Nothing is calculated here.
import { once } from "../core/catalogue.js";
import { said, t } from "../core/language.js";
import { UNLISTED_ENTRIES } from "../methods/entries.js";

/**
 * A figure of a trace, or one that the console adds from another answer, with a label and no name.
 * @typedef {Pick<Api<"TraceFigure">, "id" | "value" | "unit" | "origin"> & Partial<Omit<Api<"TraceFigure">, "label">> & Added} Figure
 * @typedef {object} Added
 * @property {string | Api<"Text">} [label]
 * @property {string} [note] how it comes about, where a formula does not say
 * @property {() => unknown} [further] opens its own working, which is in another report or revision
 */

/** @typedef {{status: string, view: () => unknown}} Remark a file, a check or a finding that bears on a figure */

/**
 * Where the figures of a large graph come from, which is loaded as it is opened.
 * @typedef {object} Source
 * @property {string} size how many it has in all
 * @property {(query: {figure?: string, monthsOf?: string, named?: boolean}) => Promise<Figure[]>} part
 * @property {() => Promise<Figure[]>} whole
 */

/** These hand on their first operand, rounded or as it is. */
const HANDING_ON = ["same", "instead", "round-half-up", "round-up"];

/** The stable name of what a name lies in. A key in brackets may hold a slash. */
const outerNames = (/** @type {string} */ name) => [...name.matchAll(/\//g)].map((slash) => name.slice(0, slash.index));

const MONTH = "/month[";

/** @type {Pick<Api<"Trace">, "figures" | "entries" | "variables">} */
const NO_TRACE = { figures: [], entries: [], variables: [] };

export class Graph {
  /** @type {Map<string, Figure>} */
  named = new Map();
  /** @type {Map<number, Figure>} */
  #byId = new Map();
  /** @type {Map<string, () => Promise<void>>} */
  #parts = new Map();
  /** @type {Map<string, Figure> | undefined} */
  namesakes;
  /** @type {(figure: Figure) => Remark[]} */
  remarks = () => [];

  /** With the words for an input's pointer. Without a trace, it holds only what is added. */
  constructor(
    trace = NO_TRACE,
    place = (/** @type {string} */ pointer) => pointer,
    /** @type {Source | undefined} */ source = undefined,
  ) {
    /** @type {Figure[]} */
    this.figures = [];
    this.entries = new Map(trace.entries.map((entry) => [entry.name, entry]));
    this.variables = new Map(trace.variables.map((variable) => [variable.figure, variable]));
    this.place = place;
    this.nextId = Number(source?.size ?? trace.figures.length);
    this.source = trace.figures.length < this.nextId ? source : undefined;
    this.hasAllNamed = !this.source;
    this.#take(trace.figures);
  }

  /** A figure that is there stays the same object, since screens tell figures apart by that. */
  #take(/** @type {Figure[]} */ figures) {
    for (const figure of figures) if (!this.#byId.has(Number(figure.id))) this.#byId.set(Number(figure.id), figure);
    this.figures = [...this.#byId.values()].toSorted((one, other) => Number(one.id) - Number(other.id));
    this.named = new Map(this.figures.flatMap((figure) => (figure.name ? [[figure.name, figure]] : [])));
    this.namesakes = undefined;
  }

  /** Each part is asked for once, unless that fails. */
  async #load(/** @type {string} */ key, /** @type {(source: Source) => Promise<Figure[]>} */ fetch) {
    const { source } = this;
    const load = async () => source && this.#take(await fetch(source));
    if (!this.#parts.has(key)) this.#parts.set(key, once(load));
    await this.#parts.get(key)?.();
  }

  /** What a figure is made of, and what uses it. */
  async loadAround(/** @type {Figure} */ { id }) {
    if (Number(id) < Number(this.source?.size)) await this.#load(id, (source) => source.part({ figure: id }));
  }

  /** The figures of an entry's months. */
  loadMonths(/** @type {string} */ entry) {
    return this.#load(`${entry}/months`, (source) => source.part({ monthsOf: entry }));
  }

  /** Every figure that has a name, without the steps and the inputs between them. */
  async loadNamed() {
    await this.#load("named", (source) => source.part({ named: true }));
    this.hasAllNamed = true;
  }

  async loadWhole() {
    await this.#load("whole", (source) => source.whole());
    this.source = undefined;
  }

  /** A figure by its stable name, once it is loaded. */
  async find(/** @type {string} */ name) {
    if (this.mayHave(name) && !this.named.has(name) && !this.entries.has(name))
      await this.loadMonths(name.slice(0, name.indexOf(MONTH))).catch((failure) => {
        // The name may come from a revision that had such an entry.
        if (failure.code !== "graph-entry-unknown") throw failure;
      });
    return this.named.get(name);
  }

  mayHave(/** @type {string} */ name) {
    return this.named.has(name) || (this.source !== undefined && name.includes(MONTH));
  }

  /**
   * Adds a figure whose value the API gave without a graph, so that it opens like any other.
   * One with operands and no operation lists them, and its note says what was done with them.
   * @param {Partial<Figure>} figure
   * @param {(Figure | undefined)[]} operands
   * @returns {Figure}
   */
  add(figure, operands = []) {
    const ids = operands.flatMap((operand) => operand?.id ?? []);
    const made = ids.length ? { origin: "operation", operation: "listed", operands: ids } : { origin: "given" };
    const added = { value: "—", unit: "1", ...made, ...figure, id: String(this.nextId++) };
    this.#byId.set(Number(added.id), added);
    this.figures.push(added);
    return added;
  }

  /** An unnamed step of a formula. */
  step(/** @type {string} */ operation, /** @type {(Figure | undefined)[]} */ ...operands) {
    return this.add({ operation }, operands);
  }

  /** One figure in % of another. */
  percent(/** @type {Partial<Figure>} */ figure, /** @type {Figure} */ part, /** @type {Figure | undefined} */ whole) {
    const hundred = this.add({ origin: "constant", value: "100", unit: "%" });
    return this.add({ ...figure, unit: "%", operation: "product" }, [this.step("quotient", part, whole), hundred]);
  }

  /** None until all of them are loaded, so that no formula shows a part of its terms. */
  operands(/** @type {Figure} */ figure) {
    const loaded = (figure.operands ?? []).flatMap((id) => this.#byId.get(Number(id)) ?? []);
    return loaded.length === figure.operands?.length ? loaded : [];
  }

  /** A figure, and each beneath it that is the same quantity: before it was rounded, or in the unit of its source. */
  lineage(/** @type {Figure} */ figure) {
    const line = [figure];
    for (const each of line) {
      const operands = this.operands(each);
      if (!operands.length) break;
      const varying = operands.filter(({ origin }) => origin !== "constant");
      const converts = each.operation === "product" && !each.name && varying.length === 1;
      if (HANDING_ON.includes(each.operation ?? "") || (each.operation === "sum" && operands.length === 1))
        line.push(operands[0]);
      else if (converts && operands.some(({ source }) => source?.includes("→"))) line.push(varying[0]);
    }
    return line;
  }

  /** The entries that a stable name runs through, outermost first. */
  entriesOf(/** @type {string} */ name) {
    return outerNames(name).flatMap((outer) => this.entries.get(outer) ?? UNLISTED_ENTRIES.get(outer) ?? []);
  }

  /** An entry in words, after those that it lies in. */
  entryTitle(/** @type {string} */ name) {
    return this.entriesOf(`${name}/`)
      .map((entry) => said(entry.title))
      .join(" › ");
  }

  /** The first named figure that is this one under a name, if only in another unit. */
  namesake(/** @type {Figure} */ figure) {
    this.namesakes ??= new Map(
      [...this.named.values()].toReversed().map((named) => [this.lineage(named).at(-1)?.id ?? "", named]),
    );
    return this.namesakes.get(figure.id);
  }

  /** What a figure is, without the entries that it shares with `beside`. */
  title(/** @type {Figure} */ figure, /** @type {Figure | undefined} */ beside = undefined) {
    if (figure.label) {
      const known = beside?.name ? this.entriesOf(beside.name) : [];
      const entries = this.entriesOf(figure.name ?? "").filter((entry) => !known.includes(entry));
      return [...entries.map((entry) => said(entry.title)), said(figure.label)].join(" › ");
    }
    if (figure.origin === "input") {
      const shared = beside?.pointer ? `${this.place(beside.pointer)} › ` : "";
      const whole = this.place(figure.pointer ?? "");
      return whole.startsWith(shared) ? whole.slice(shared.length) : whole;
    }
    if (figure.origin === "factor") {
      const what = this.namesake(figure);
      const entry = this.entriesOf(what?.name ?? "").at(-1);
      const words = [said(entry?.title), said(what?.label)].filter(Boolean).join(" › ");
      return words
        ? t(`${words}（因子表）`, `${words}, from the table`)
        : t("因子表的取值", "Value of the factor table");
    }
    if (figure.origin === "context") return t("往年数据或计量器具台账", "Earlier years or the meter register");
    if (figure.origin !== "operation") return figure.source ?? "";
    return figure.operands?.length ? t("中间结果", "Intermediate result") : t("无此类项目", "None of this kind");
  }

  /** Every input, factor and context value beneath a figure, once each. */
  leaves(/** @type {Figure} */ figure) {
    const reached = new Set([figure]);
    for (const each of reached) this.operands(each).forEach((operand) => reached.add(operand));
    return this.figures.filter(
      (each) => reached.has(each) && ["input", "factor", "context", "given"].includes(each.origin),
    );
  }

  /** The nearest named figures that are made of this one. Figures stand after their operands. */
  uses(/** @type {Figure} */ figure) {
    const carriers = new Set([figure.id]);
    return this.figures.filter((each) => {
      const uses = each.operands?.some((id) => carriers.has(id));
      if (uses && !each.name) carriers.add(each.id);
      return uses && each.name;
    });
  }
}
