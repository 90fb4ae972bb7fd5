// One figure, opened: its formula in words and in numbers, its clause, and what it is made of.
import { html, nothing } from "../lit-html.js";
import { editionTitles } from "../core/catalogue.js";
import { grouped } from "../core/exact.js";
import { said, t, unitName } from "../core/language.js";
import { redraw } from "../core/screen.js";
import { choiceName } from "../core/words.js";
import { column, facts, figures, table } from "../ui/parts.js";
import { formula } from "./formula.js";

/** @typedef {import("./graph.js").Figure} Figure */

const PLACES = 6;
const MOST_LEAVES = 300;

/** A fraction that does not end never looks as if it did. */
export function valueOf(/** @type {Figure} */ figure, places = PLACES) {
  const text = grouped(figure.approximately ?? figure.value, figure.operands ? places : Infinity);
  if (figure.origin === "constant" && figure.approximately)
    return /^\d+\/\d+/.exec(figure.source ?? "")?.[0] ?? figure.value;
  return figure.approximately && !text.endsWith("…") ? `${text}…` : text;
}

const withUnit = (/** @type {Figure} */ figure, places = PLACES) =>
  html`${valueOf(figure, places)} <span class="unit">${unitName(figure.unit)}</span>`;

const originName = (/** @type {Figure} */ figure) =>
  ({
    input: t("填报数据", "Entered"),
    factor: t("因子表", "Factor table"),
    constant: t("常数", "Constant"),
    context: t("台账", "Register"),
    given: t("引用", "Quoted"),
    lookup: t("查表", "Look-up"),
  })[figure.origin] ?? t("计算", "Calculated");

/** What the API, the workbook and the filing's archive call a figure. */
function identifiers(/** @type {Figure} */ { name, pointer, operands, factorSet, row }) {
  const pairs = [
    [t("固定名称", "Stable name"), name],
    [t("所在字段", "Field"), !operands && pointer],
    [t("因子版本", "Edition"), factorSet],
    [t("因子表的行", "Row"), row],
  ].filter(([, value]) => value);
  return pairs.length
    ? html`<details class="more identifiers">
        <summary>${t("供系统对接使用的标识", "Identifiers for other software")}</summary>
        ${facts(pairs.map(([term, value]) => [term, html`<code>${value}</code>`]))}
      </details>`
    : nothing;
}

/** A walk down from a figure. `actions` gives what the user may do with the figure that is open. */
export class Working {
  showsLeaves = false;
  /** @type {Record<string, string>} */
  editions = {};

  constructor(
    /** @type {import("./graph.js").Graph} */ graph,
    /** @type {Figure} */ start,
    /** @type {(figure: Figure, graph: import("./graph.js").Graph) => unknown} */ actions = () => nothing,
  ) {
    this.graph = graph;
    this.trail = [start];
    this.actions = actions;
    editionTitles().then((titles) => {
      this.editions = titles;
      redraw();
    });
  }

  get figure() {
    return this.trail[this.trail.length - 1];
  }

  /** @param {Figure[]} trail */
  follow(trail) {
    this.trail = trail;
    this.showsLeaves = false;
    redraw();
    /** @type {HTMLElement | null} */ (
      document.querySelector("dialog .working h3") ?? document.querySelector(".working h3")
    )?.focus();
  }

  link(/** @type {Figure} */ figure, /** @type {unknown} */ text) {
    return html`<button class="figure" @click=${() => this.follow([...this.trail, figure])}>${text}</button>`;
  }

  view() {
    const { figure, graph } = this;
    const variable = graph.variables.get(figure.id);
    const entries = graph.entriesOf(figure.name ?? "").map((entry) => said(entry.title));
    return html`<div class="working">
      ${this.crumbs()}
      <p class="context">${entries.join(" › ")}</p>
      <h3 tabindex="-1">
        ${graph.title(figure, figure.name ? figure : undefined)}
        ${figure.clause ? html`<span class="clause">${figure.clause}</span>` : nothing}
      </h3>
      <p class="result">${withUnit(figure)}</p>
      ${figure.note ? html`<p class="formula">${figure.note}</p>` : nothing}
      ${figure.operands?.length ? this.steps() : nothing}
      ${facts([
        [
          t("取得方式", "Obtained"),
          variable?.obtained ? choiceName(variable.obtained) : !figure.operands && !figure.note && originName(figure),
        ],
        [
          t("数据来源", "Data source"),
          [variable?.dataSource?.kind && choiceName(variable.dataSource.kind), variable?.dataSource?.document]
            .filter(Boolean)
            .join(" · "),
        ],
        [t("不确定度", "Uncertainty"), variable?.uncertaintyPercent && `± ${variable.uncertaintyPercent} %`],
        [t("出处", "Source"), figure.source],
        [
          t("因子版本", "Edition"),
          figure.factorSet &&
            html`<a href="#/factors/${figure.factorSet}">${this.editions[figure.factorSet] ?? figure.factorSet}</a>`,
        ],
        [t("精确值", "Exact value"), valueOf(figure).endsWith("…") && html`<code>${figure.value}</code>`],
        [t("用于", "Used in"), this.uses()],
      ])}
      <div class="row">
        ${figure.operands?.length ? this.leavesButton() : nothing}
        ${figure.further ? html`<button @click=${figure.further}>${t("打开它的计算过程", "Open its own working")}</button>` : nothing}
        ${this.actions(figure, graph)}
      </div>
      ${this.showsLeaves ? this.leaves() : nothing} ${identifiers(figure)}
    </div>`;
  }

  crumbs() {
    const earlier = this.trail.slice(0, -1);
    if (!earlier.length) return nothing;
    return html`<nav aria-label=${t("追溯路径", "The way here")}>
      <ol class="trail">
        ${earlier.map((figure, index) => html`<li><button class="figure" @click=${() => this.follow(this.trail.slice(0, index + 1))}>${this.graph.title(figure, earlier[index - 1])}</button></li>`)}
      </ol>
    </nav>`;
  }

  steps() {
    const { figure, graph } = this;
    const { parts, setAside } = formula(graph, figure);
    if (figure.operation === "listed") return this.terms(graph.operands(figure).slice(0, MOST_LEAVES), figure);
    const terms = [...new Set(parts.filter((part) => typeof part !== "string"))];
    const word = (/** @type {Figure} */ term) =>
      term.origin === "constant" ? valueOf(term) : html`<var>${graph.title(term, figure)}</var>`;
    const number = (/** @type {Figure} */ term) => this.link(term, withUnit(term));
    const written = (/** @type {(term: Figure) => unknown} */ show) =>
      parts.map((part) => (typeof part === "string" ? part : show(part)));
    return html`<div class="formula">
        ${terms.length <= 12 ? html`<p>= ${written(word)}</p>` : nothing}
        <p>= ${written(number)}</p>
      </div>
      ${this.terms(
        terms.filter((term) => term.origin !== "constant"),
        figure,
      )}
      ${
        setAside.length
          ? html`<h4>${t("已填报但按规定未采用", "Given, and set aside by the rule")}</h4>
              ${this.terms(setAside, figure)}`
          : nothing
      }`;
  }

  terms(/** @type {Figure[]} */ terms, /** @type {Figure | undefined} */ beside) {
    if (!terms.length) return nothing;
    const basis = (/** @type {Figure} */ term) => {
      const obtained = this.graph.variables.get(term.id)?.obtained;
      return html`<span class="badge" data-status=${term.origin}
          >${obtained && term.name ? choiceName(obtained) : originName(term)}</span
        >
        <small>${term.clause ?? term.source}</small>`;
    };

    return table(terms, [
      column(t("参数", "Input"), (term) => this.graph.title(term, beside)),
      figures(t("数值", "Value"), (term) => this.link(term, valueOf(term))),
      column(t("单位", "Unit"), (term) => html`<span class="unit">${unitName(term.unit)}</span>`),
      column(t("依据", "Basis"), basis),
    ]);
  }

  uses() {
    const uses = this.graph.uses(this.figure).slice(0, 8);
    return uses.length
      ? html`<div class="row">${uses.map((user) => this.link(user, this.graph.title(user, this.figure)))}</div>`
      : "";
  }

  leavesButton() {
    const toggle = () => {
      this.showsLeaves = !this.showsLeaves;
      redraw();
    };
    return html`<button aria-expanded=${this.showsLeaves} @click=${toggle}>
      ${t("全部原始数据和因子", "Every input and factor beneath it")}
    </button>`;
  }

  leaves() {
    const all = this.graph.leaves(this.figure);
    const rest = all.length - MOST_LEAVES;
    return html`${this.terms(all.slice(0, MOST_LEAVES), undefined)}
    ${rest > 0 ? html`<p>${t(`另有 ${rest} 项，请打开下一级数字查看。`, `${rest} more: open a figure further down to see them.`)}</p>` : nothing}`;
  }
}
