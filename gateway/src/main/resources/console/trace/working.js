// One figure, opened: its formula with the values put in, its clause, and what it is made of.
import { html, nothing } from "lit";
import { editionTitles } from "../core/catalogue.js";
import { clauseName, dotted, said, t } from "../core/language.js";
import { drawn, Model } from "../core/screen.js";
import { choiceName } from "../core/words.js";
import { badge, bullets, button, disclosure, facts, linkTo } from "../ui/parts.js";
import { Task } from "../ui/task.js";
import { formula } from "./formula.js";
import { keyOf, termsOf, termsTable } from "./terms.js";
import { originName, valueOf, withUnit } from "./values.js";

/** A longer formula has its names in the table alone. */
const MOST_NAMED_TERMS = 8;

/** A sum of so few terms shows their terms as well. */
const MOST_UNFOLDED = 3;

/** What the API, the workbook and the filing's archive call a figure. */
function identifiers(/** @type {Figure} */ { name, pointer, operands, factorSet, row }) {
  const pairs = [
    [t("固定名称", "Stable name"), name],
    [t("所在字段", "Field"), !operands && pointer],
    [t("因子版本", "Edition"), factorSet],
    [t("因子表的行", "Row"), row],
  ].filter(([, value]) => value);
  const listed = facts(pairs.map(([term, value]) => [term, html`<code>${value}</code>`]));
  return pairs.length
    ? disclosure(t("供系统对接使用的标识", "Identifiers for other software"), listed, "more identifiers")
    : nothing;
}

/** A walk down from a figure. `actions` gives what the user may do with the figure that is open. */
export class Working extends Model {
  showsLeaves = false;
  loading = new Task();
  /** @type {Set<string>} the rows that show their own terms */
  unfolded = new Set();
  /** @type {Record<string, string>} */
  editions = {};
  /** Is told of each figure that the user opens. */
  moved = () => {};

  constructor(
    /** @type {Graph} */ graph,
    /** @type {Figure} */ start,
    /** @type {(figure: Figure, graph: Graph) => unknown} */ actions = () => nothing,
  ) {
    super();
    this.graph = graph;
    this.trail = [start];
    this.actions = actions;
    this.unfoldFirstRows();
    editionTitles().then((titles) => this.change(() => (this.editions = titles)));
  }

  get figure() {
    return this.trail[this.trail.length - 1];
  }

  /** The open figure under a stable name. Several lines share a factor, so its name is that of the way here. */
  get named() {
    const { figure, graph } = this;
    const onTheWay = this.trail.findLast((each) => each.name && graph.lineage(each).includes(figure));
    return onTheWay ?? (figure.origin === "input" ? graph.namesake(figure) : undefined) ?? figure;
  }

  /** A lone term, such as that of a rounding, and the terms of a short sum say little until they are unfolded. */
  unfoldFirstRows() {
    const { graph } = this;
    const way = [];
    let { terms, added } = termsOf(graph, this.figure);
    this.unfolded = new Set();
    while (terms.length === 1 && graph.operands(terms[0]).length) {
      way.push(terms[0]);
      this.unfolded.add(keyOf(way));
      ({ terms, added } = termsOf(graph, terms[0]));
    }
    if (!added || terms.length > MOST_UNFOLDED) return;
    for (const term of terms) if (termsOf(graph, term).added) this.unfolded.add(keyOf([...way, term]));
  }

  /** Makes a change once the figures that it shows are there. If they cannot be had, it says why. */
  async once(/** @type {Promise<unknown>} */ loaded, /** @type {() => unknown} */ change) {
    if (this.graph.source) this.loading.run(() => loaded);
    const [{ status }] = await Promise.allSettled([loaded]);
    if (status === "fulfilled") this.change(change);
  }

  /** @param {Figure[]} trail */
  async follow(trail) {
    await this.once(this.graph.loadAround(trail[trail.length - 1]), () => {
      this.trail = trail;
      this.showsLeaves = false;
      this.unfoldFirstRows();
      this.moved();
    });
    await drawn();
    /** @type {HTMLElement | null} */ (
      document.querySelector("dialog .working h3") ?? document.querySelector(".working h3")
    )?.focus();
  }

  /** `way` holds the figures between the open one and this. */
  link(/** @type {Figure} */ figure, /** @type {unknown} */ text, /** @type {Figure[]} */ way = []) {
    const open = () => this.follow([...this.trail, ...way, figure]);
    return button(text, open, "figure");
  }

  /** A figure's formula in values. */
  written(/** @type {Figure} */ figure, /** @type {Figure[]} */ way = []) {
    const { parts } = formula(this.graph, figure);
    return parts.map((part) => (typeof part === "string" ? part : this.link(part, withUnit(part), way)));
  }

  view() {
    this.watch();
    const { figure, graph } = this;
    const entries = graph.entriesOf(figure.name ?? "").map((entry) => said(entry.title));
    return html`<div class="working">
      ${this.loading.view(t("正在加载…", "Loading…"))} ${this.crumbs()}
      <div class="bar">
        <div>
          <p class="context">${entries.join(" › ")}</p>
          <h3 tabindex="-1">
            ${graph.title(figure, figure.name ? figure : undefined)}
            ${figure.clause ? html`<span class="clause">${clauseName(figure.clause)}</span>` : nothing}
          </h3>
          <p class="result">${withUnit(figure)}</p>
        </div>
        <div class="row">
          ${figure.further ? button(t("打开它的计算过程", "Open its own working"), figure.further) : nothing}
          ${this.actions(this.named, graph)}
        </div>
      </div>
      ${figure.note ? html`<p class="formula">${figure.note}</p>` : nothing}
      ${figure.operands?.length && figure.operation !== "listed" ? this.equation() : nothing} ${this.remarks()}
      ${this.steps()} ${this.provenance()} ${figure.operands?.length ? this.leaves() : nothing} ${identifiers(figure)}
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

  /** Each value stands over its name. The style sheet writes the names, so that a copied formula is its values. */
  equation() {
    const { figure, graph } = this;
    const { parts } = formula(graph, figure);
    const count = termsOf(graph, figure).terms.length;
    if (count > MOST_NAMED_TERMS) return html`<p class="formula">= ${this.written(figure)}</p>`;
    const term = (/** @type {Figure} */ part) =>
      html`<span class="term" data-name=${part.origin === "constant" ? "" : graph.title(part, figure)}
        >${this.link(part, withUnit(part))}</span
      >`;
    return html`<p class="formula ${count > 3 ? "crowded" : ""}">
      = ${parts.map((part) => (typeof part === "string" ? part : term(part)))}
    </p>`;
  }

  remarks() {
    const remarks = this.graph.remarks(this.figure).map(({ status, view }) => html`${badge(status)} ${view()}`);
    return remarks.length ? bullets(remarks, "notes remarks") : nothing;
  }

  steps() {
    const { figure, graph } = this;
    const { terms, added } = termsOf(graph, figure);
    const { setAside } = formula(graph, figure);
    const heading = html`<h4>${t("已填报但按规定未采用", "Given, and set aside by the rule")}</h4>`;
    return [
      termsTable(this, terms, figure, added),
      setAside.length ? heading : nothing,
      termsTable(this, setAside, figure),
    ];
  }

  provenance() {
    const { figure, graph } = this;
    const { obtained, dataSource, uncertaintyPercent } = graph.variables.get(figure.id) ?? {};
    const uses = graph.uses(figure).slice(0, 8);
    return facts([
      [
        t("取得方式", "Obtained"),
        obtained ? choiceName(obtained) : !figure.operands && !figure.note && originName(figure),
      ],
      [t("数据来源", "Data source"), dotted(dataSource?.kind && choiceName(dataSource.kind), dataSource?.document)],
      [t("不确定度", "Uncertainty"), uncertaintyPercent && `± ${uncertaintyPercent} %`],
      [t("出处", "Source"), figure.source],
      [
        t("因子版本", "Edition"),
        figure.factorSet &&
          linkTo(`#/factors/${figure.factorSet}`, this.editions[figure.factorSet] ?? figure.factorSet),
      ],
      [t("精确值", "Exact value"), valueOf(figure).endsWith("…") && html`<code>${figure.value}</code>`],
      [
        t("用于", "Used in"),
        uses.length > 0 && html`<div class="row uses">${uses.map((user) => this.link(user, graph.title(user)))}</div>`,
      ],
    ]);
  }

  leaves() {
    const toggle = () => this.once(this.graph.loadWhole(), () => (this.showsLeaves = !this.showsLeaves));
    return html`<button class="small" aria-expanded=${this.showsLeaves} @click=${toggle}>
        ${t("全部原始数据和因子", "Every input and factor beneath it")}
      </button>
      ${this.showsLeaves ? termsTable(this, this.graph.leaves(this.figure), undefined) : nothing}`;
  }
}
