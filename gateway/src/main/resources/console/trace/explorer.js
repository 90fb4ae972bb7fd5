// The trace page: every named figure by its entry, beside the working of the one that is open.
import { html, nothing } from "../lit-html.js";
import { said, t } from "../core/language.js";
import { act } from "../core/screen.js";
import { valueOf, Working } from "./working.js";

const MOST_FOUND = 100;

/** @param {import("../submission/page.js").Report} report */
export async function traceTab({ tracer, query }) {
  const graph = await tracer.graph();
  const start = graph.named.get(query.get("figure") ?? "") ?? graph.named.get("reported/total") ?? graph.figures[0];
  const working = new Working(graph, start, tracer.actions);
  const opened = new Set(graph.entriesOf(start.name ?? "").map((entry) => entry.name));
  let search = "";

  /** @type {Map<string, {figures: any[], entries: any[]}>} */
  const contents = new Map();
  const holder = (/** @type {string} */ name) => {
    const key = graph.entriesOf(name).at(-1)?.name ?? "";
    return contents.get(key) ?? contents.set(key, { figures: [], entries: [] }).get(key);
  };
  graph.named.forEach((figure, name) => holder(name)?.figures.push(figure));
  const isMonth = (/** @type {{name: string}} */ { name }) => Number(/month\[\d+\]$/.test(name));
  [...graph.entries.values()]
    .sort((a, b) => isMonth(a) - isMonth(b))
    .forEach((entry) => holder(entry.name)?.entries.push(entry));

  const figureItem = (figure, title = graph.title(figure, figure)) =>
    html`<li>
      <button class="leaf" aria-current=${figure === working.figure} @click=${() => working.follow([figure])}>
        <span>${title}</span><span class="number">${valueOf(figure, figure.value.startsWith("0.") ? 6 : 3)}</span>
      </button>
    </li>`;

  const entryItem = (entry) => {
    const open = opened.has(entry.name);
    const toggle = act(() => (open ? opened.delete(entry.name) : opened.add(entry.name)));
    return html`<li>
      <button class="fold-title" aria-expanded=${open} @click=${toggle}>${said(entry.title)}</button
      >${open ? branch(entry.name) : nothing}
    </li>`;
  };

  const branch = (/** @type {string} */ name) => {
    const { figures = [], entries = [] } = contents.get(name) ?? {};
    return html`<ul>
      ${entries.filter((entry) => contents.has(entry.name)).map(entryItem)}${figures.map((figure) => figureItem(figure))}
    </ul>`;
  };

  const found = () => {
    const words = search.toLowerCase().split(/\s+/);
    const matches = [...graph.named.values()].filter((figure) => {
      const text = `${graph.title(figure)} ${figure.name} ${figure.approximately ?? figure.value}`.toLowerCase();
      return words.every((word) => text.includes(word.replaceAll(",", "")));
    });
    return matches.length
      ? html`<ul>
          ${matches.slice(0, MOST_FOUND).map((figure) => figureItem(figure, graph.title(figure)))}
        </ul>`
      : html`<p class="empty">${t("没有匹配的数字。", "No figure matches.")}</p>`;
  };

  return () =>
    html`<div class="explorer">
      <section class="card tree">
        <h2>${t("全部数字", "Every figure")}</h2>
        <input
          type="search"
          aria-label=${t("查找数字", "Find a figure")}
          placeholder=${t("按名称或数值查找", "Find by name or value")}
          @input=${act((event) => (search = event.target.value.trim()))}
        />
        ${search ? found() : branch("")}
      </section>
      <section class="card">
        <h2 class="unseen">${t("计算过程", "The working")}</h2>
        ${working.view()}
      </section>
    </div>`;
}
