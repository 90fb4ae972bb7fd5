import { html } from "lit";
import { once } from "../core/catalogue.js";
import { t } from "../core/language.js";
import { openDialog } from "../ui/dialog.js";
import { empty } from "../ui/parts.js";
import { later } from "../ui/task.js";
import { Working } from "./working.js";

/** @typedef {"year" | "months" | "all"} Needs the named figures of the year, those of the months too, or every figure */

/** Makes numbers open into their working. The graph is fetched at the first click. */
export class Tracer {
  /** Whose figures they are, if not those of the page. */
  subject = "";

  constructor(
    /** @type {() => Promise<Graph>} */ load,
    /** @type {Working["actions"] | undefined} */ actions = undefined,
  ) {
    /** Of a large graph, only the entries and the named figures of the year. */
    this.overview = once(load);
    this.actions = actions;
  }

  /** With every figure. */
  async graph() {
    const graph = await this.overview();
    await graph.loadWhole();
    return graph;
  }

  /** The overview, and the figures of these names that lie in months. */
  async overviewWith(/** @type {string[]} */ names) {
    const graph = await this.overview();
    await Promise.all(names.map((name) => graph.find(name)));
    return graph;
  }

  /** A figure by its stable name, or by a search among the figures that it needs. */
  open(/** @type {string | ((graph: Graph) => Figure | undefined)} */ which, /** @type {Needs} */ needs = "year") {
    const view = later(async () => {
      const graph = await (needs === "all" ? this.graph() : this.overview());
      if (needs === "months") await graph.loadNamed();
      const figure = typeof which === "string" ? await graph.find(which) : which(graph);
      if (!figure)
        return () => empty(t("这个数字不在本版本的计算过程中。", "This figure is not in this revision's calculation."));
      await graph.loadAround(figure);
      const working = new Working(graph, figure, this.actions);
      return () => working.view();
    });
    const title = t("这个数从哪里来", "Where this number comes from");
    openDialog(this.subject ? `${title} · ${this.subject}` : title, view, "drawer");
  }

  number(
    /** @type {Parameters<Tracer["open"]>[0]} */ which,
    /** @type {unknown} */ text,
    /** @type {Needs} */ needs = "year",
  ) {
    return html`<button class="figure" aria-haspopup="dialog" @click=${() => this.open(which, needs)}>${text}</button>`;
  }

  /** A number that was taken from elsewhere, and opens into its source. */
  quoted(/** @type {Partial<Figure>} */ figure, /** @type {unknown} */ text) {
    return this.number((graph) => graph.add(figure), text);
  }
}
