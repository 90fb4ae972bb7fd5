// The trace page: every named figure by its entry, beside the working of the one that is open.
import { html, nothing } from "lit";
import { said, t } from "../core/language.js";
import { withQuery } from "../core/route.js";
import { Screen } from "../core/screen.js";
import { valueOf } from "./values.js";
import { Working } from "./working.js";

/** @typedef {Pick<Api<"TraceEntry">, "name" | "title">} Entry */

const MOST_FOUND = 100;

const isMonth = (/** @type {{name: string}} */ { name }) => /month\[\d+\]$/.test(name);

/** The key under which an entry's months are folded together. */
const monthsOf = (/** @type {string} */ name) => `${name}#months`;

/** Scrolls the list alone, since the page must stay at the working. */
function showCurrent() {
  const tree = document.querySelector(".tree");
  const leaf = tree?.querySelector("[aria-current=true]")?.getBoundingClientRect();
  if (!tree || !leaf) return;
  const { top, bottom } = tree.getBoundingClientRect();
  if (leaf.top < top || leaf.bottom > Math.min(bottom, innerHeight)) tree.scrollTop += leaf.top - top - innerHeight / 3;
}

/** The figures and the entries that each entry holds, by its name. */
function contentsOf(/** @type {Graph} */ graph) {
  /** @type {Map<string, {figures: Figure[], entries: Entry[]}>} */
  const contents = new Map();
  const holder = (/** @type {string} */ name) => {
    const key = graph.entriesOf(name).at(-1)?.name ?? "";
    return contents.get(key) ?? contents.set(key, { figures: [], entries: [] }).get(key);
  };
  graph.named.forEach((figure, name) => holder(name)?.figures.push(figure));
  const inUse = [...graph.named.keys()].flatMap((name) => graph.entriesOf(name));
  new Set([...graph.entries.values(), ...inUse]).forEach((entry) => holder(entry.name)?.entries.push(entry));
  return contents;
}

class TraceExplorer extends Screen {
  static properties = { search: { state: true } };

  /** @type {Set<string>} */
  opened = new Set();

  constructor(/** @type {Working} */ working) {
    super();
    this.working = working;
    this.graph = working.graph;
    this.listed = working.graph.named;
    this.contents = contentsOf(working.graph);
    this.search = "";
    this.unfoldToCurrent();
  }

  showOnce(/** @type {Promise<void>} */ loaded) {
    if (this.graph.source) this.working.once(loaded, () => this.requestUpdate());
  }

  find(/** @type {string} */ words) {
    this.search = words;
    this.showOnce(this.graph.loadNamed());
  }

  unfoldToCurrent() {
    this.graph.entriesOf(this.working.figure.name ?? "").forEach((entry, index, way) => {
      this.opened.add(entry.name);
      if (!isMonth(entry)) return;
      this.opened.add(monthsOf(way[index - 1]?.name ?? ""));
      if (index) this.showOnce(this.graph.loadMonths(way[index - 1].name));
    });
    setTimeout(showCurrent);
  }

  figureItem(/** @type {Figure} */ figure, title = this.graph.title(figure, figure)) {
    const { working } = this;
    return html`<li>
      <button class="leaf" aria-current=${figure === working.figure} @click=${() => working.follow([figure])}>
        <span>${title}</span><span class="number">${valueOf(figure, figure.value.startsWith("0.") ? 6 : 3)}</span>
      </button>
    </li>`;
  }

  fold(/** @type {string} */ key, /** @type {string} */ title, /** @type {() => unknown} */ items) {
    const open = this.opened.has(key);
    const toggle = () => {
      if (!this.opened.delete(key)) this.opened.add(key);
      if (key.endsWith(monthsOf(""))) this.showOnce(this.graph.loadMonths(key.slice(0, -monthsOf("").length)));
      this.requestUpdate();
    };
    const branch = () =>
      html`<ul>
        ${items()}
      </ul>`;
    return html`<li>
      <button class="fold-title" aria-expanded=${open} @click=${toggle}>${title}</button>
      ${open ? branch() : nothing}
    </li>`;
  }

  /** @returns {unknown[]} */
  branch(/** @type {string} */ name) {
    const { figures = [], entries = [] } = this.contents.get(name) ?? {};
    const entryItem = (/** @type {Entry} */ entry) =>
      this.fold(entry.name, said(entry.title), () => this.branch(entry.name));
    const filled = entries.filter((entry) => this.contents.has(entry.name) || (this.graph.source && isMonth(entry)));
    const months = filled.filter(isMonth);
    return [
      filled.filter((entry) => !isMonth(entry)).map(entryItem),
      months.length ? this.fold(monthsOf(name), t("按月份", "By month"), () => months.map(entryItem)) : nothing,
      figures.map((figure) => this.figureItem(figure)),
    ];
  }

  found() {
    const { graph } = this;
    const words = this.search.toLowerCase().split(/\s+/);
    const matches = [...graph.named.values()].filter((figure) => {
      const text = `${graph.title(figure)} ${figure.name} ${figure.approximately ?? figure.value}`.toLowerCase();
      return words.every((word) => text.replaceAll(",", "").includes(word.replaceAll(",", "")));
    });
    const rest = matches.length - MOST_FOUND;
    if (!graph.hasAllNamed) return nothing;
    if (!matches.length) return html`<li class="empty">${t("没有匹配的数字。", "No figure matches.")}</li>`;
    return [
      matches.slice(0, MOST_FOUND).map((figure) => this.figureItem(figure, graph.title(figure))),
      rest > 0
        ? html`<li class="empty">${t(`另有 ${rest} 项，请多输入几个字。`, `${rest} more: add a word.`)}</li>`
        : nothing,
    ];
  }

  render() {
    if (this.listed !== this.graph.named) [this.listed, this.contents] = [this.graph.named, contentsOf(this.graph)];
    return html`<div class="explorer">
      <section class="card tree">
        <h2 class="unseen">${t("全部数字", "Every figure")}</h2>
        <div class="search">
          <input
            type="search"
            aria-label=${t("查找数字", "Find a figure")}
            placeholder=${t("按名称或数值查找", "Find by name or value")}
            @input=${(/** @type {EventOf<HTMLInputElement>} */ event) => this.find(event.target.value.trim())}
          />
        </div>
        <ul>
          ${this.search ? this.found() : this.branch("")}
        </ul>
      </section>
      <section class="card">
        <h2 class="unseen">${t("计算过程", "The working")}</h2>
        ${this.working.view()}
      </section>
    </div>`;
  }
}
customElements.define("kl-trace-explorer", TraceExplorer);

/** @param {ShownReport} report */
export async function traceTab({ submission, tracer, query }) {
  const graph = await tracer.overview();
  const start = (await graph.find(query.get("figure") ?? "")) ?? graph.named.get("reported/total") ?? graph.figures[0];
  await graph.loadAround(start);
  const working = new Working(graph, start, tracer.actions);
  const explorer = new TraceExplorer(working);
  // The address follows, so that it can be passed on, and Back leads to the figure before.
  working.moved = () => {
    explorer.unfoldToCurrent();
    const figure = working.figure.name;
    const address = withQuery(`#/reports/${submission.id}/trace`, { revision: query.get("revision"), figure });
    if (figure && address !== location.hash) history.pushState(null, "", address);
  };
  return () => explorer;
}
