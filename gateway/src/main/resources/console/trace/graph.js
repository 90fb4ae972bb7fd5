// A calculation's graph, as the trace of the API gives it. Nothing is calculated here.
import { said, t } from "../core/language.js";
import { placeOf } from "../forms/schema.js";

/**
 * @typedef {object} Figure
 * @property {string} id
 * @property {string} value
 * @property {string} unit
 * @property {string} origin
 * @property {string} [name]
 * @property {{zh: string, en: string}} [label]
 * @property {string} [clause]
 * @property {string} [approximately]
 * @property {string} [pointer]
 * @property {string} [operation]
 * @property {string[]} [operands]
 * @property {string} [places]
 * @property {string} [factorSet]
 * @property {string} [row]
 * @property {string} [source]
 */

/** The stable name of what a name lies in. A key in brackets may hold a slash. */
const outerNames = (/** @type {string} */ name) => [...name.matchAll(/\//g)].map((slash) => name.slice(0, slash.index));

export class Graph {
  /** With the activity data and its method, by which an input is named. */
  constructor(trace, activity, method) {
    /** @type {Figure[]} */
    this.figures = trace.figures;
    this.entries = new Map(trace.entries.map((entry) => [entry.name, entry]));
    this.variables = new Map(trace.variables.map((variable) => [variable.figure, variable]));
    this.named = new Map(this.figures.flatMap((figure) => (figure.name ? [[figure.name, figure]] : [])));
    this.activity = activity;
    this.shape = { root: method.schema, schema: method.schema, fuels: method.fuels };
  }

  operands(/** @type {Figure} */ figure) {
    return (figure.operands ?? []).map((id) => this.figures[Number(id)]);
  }

  /** The entries that a stable name runs through, outermost first. */
  entriesOf(/** @type {string} */ name) {
    return outerNames(name).flatMap((outer) => this.entries.get(outer) ?? []);
  }

  place(/** @type {string} */ pointer) {
    return placeOf(pointer, this.activity, this.shape);
  }

  /** What a figure is, without the entries that it shares with `beside`. */
  title(/** @type {Figure} */ figure, /** @type {Figure | undefined} */ beside = undefined) {
    if (figure.name) {
      const known = beside?.name ? this.entriesOf(beside.name) : [];
      const entries = this.entriesOf(figure.name).filter((entry) => !known.includes(entry));
      return [...entries.map((entry) => said(entry.title)), said(figure.label)].join(" › ");
    }
    if (figure.origin === "input") {
      const shared = beside?.pointer ? `${this.place(beside.pointer)} › ` : "";
      const whole = this.place(figure.pointer ?? "");
      return whole.startsWith(shared) ? whole.slice(shared.length) : whole;
    }
    if (figure.origin === "factor") return t("因子表的取值", "Value of the factor table");
    if (figure.origin === "context") return t("往年数据或计量器具台账", "Earlier years or the meter register");
    return figure.origin === "operation" ? t("中间结果", "Intermediate result") : (figure.source ?? "");
  }

  /** Every input, factor and context value beneath a figure, once each. */
  leaves(/** @type {Figure} */ figure) {
    const reached = new Set([figure]);
    for (const each of reached) this.operands(each).forEach((operand) => reached.add(operand));
    return this.figures.filter((each) => reached.has(each) && ["input", "factor", "context"].includes(each.origin));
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
