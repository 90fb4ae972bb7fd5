// What a figure is made of, as a table whose rows unfold in place into their own terms.
import { html, nothing } from "lit";
import { clauseName, t, unitName } from "../core/language.js";
import { choiceName } from "../core/words.js";
import { shareBar } from "../ui/charts.js";
import { badge, padding, placesOf } from "../ui/parts.js";
import { formula } from "./formula.js";
import { originName, valueOf } from "./values.js";

/**
 * @typedef {{term: Figure, way: Figure[], key: string, open: boolean, share?: number}} Row `way` leads down to the term
 */

export const MOST_ROWS = 300;

/** A figure's inputs, and whether it is their plain sum. */
export function termsOf(/** @type {Graph} */ graph, /** @type {Figure} */ figure) {
  if (!graph.operands(figure).length) return { terms: [], added: false };
  if (figure.operation === "listed") return { terms: graph.operands(figure), added: false };
  const { parts } = formula(graph, figure);
  const terms = [...new Set(parts.filter((part) => typeof part !== "string"))];
  return {
    terms: terms.filter((term) => term.origin !== "constant"),
    added: terms.length > 1 && parts.every((part) => typeof part !== "string" || part === " + "),
  };
}

export const keyOf = (/** @type {Figure[]} */ way) => way.map(({ id }) => id).join("/");

const size = (/** @type {Figure} */ figure) => Number(figure.approximately ?? figure.value);

/** How the value was obtained in the end, past any rounding or change of unit. */
function basis(/** @type {Graph} */ graph, /** @type {Figure} */ term) {
  const line = graph.lineage(term);
  const end = line[line.length - 1];
  const variable = line.map(({ id }) => graph.variables.get(id)).find(Boolean);
  const obtained = variable?.obtained;
  const marks = new Set(graph.remarks(term).map((remark) => remark.status));
  marks.delete("info");
  return html`${badge(obtained ?? end.origin, obtained ? choiceName(obtained) : originName(end))}
    ${[...marks].map((mark) => html`${badge(mark)} `)}
    <small>${end.source ?? variable?.dataSource?.document ?? clauseName(term.clause)}</small>`;
}

/** `beside` is the figure that they are the terms of, if they are. */
export function termsTable(
  /** @type {import("./working.js").Working} */ working,
  /** @type {Figure[]} */ terms,
  /** @type {Figure | undefined} */ beside,
  added = false,
) {
  if (!terms.length) return nothing;
  const { graph, unfolded } = working;

  /** @returns {Row[]} */
  const rowsOf = (/** @type {Figure[]} */ each, /** @type {Figure[]} */ way, /** @type {number} */ whole) =>
    each.slice(0, MOST_ROWS).flatMap((term) => {
      const down = [...way, term];
      const key = keyOf(down);
      const open = unfolded.has(key);
      const row = { term, way, key, open, share: whole > 0 ? size(term) / whole : undefined };
      if (!open) return [row];
      // Shares are of the outermost sum, for as long as the terms are parts of it.
      const inner = termsOf(graph, term);
      const same = inner.terms.length === 1 && inner.terms[0].unit === term.unit;
      return [row, ...rowsOf(inner.terms, down, inner.added ? whole || size(term) : same ? whole : 0)];
    });
  const rows = rowsOf(terms, [], added && beside ? size(beside) : 0);
  const places = placesOf(rows.map(({ term }) => valueOf(term)));
  const shares = rows.some(({ share }) => share !== undefined);
  const indent = (/** @type {Figure[]} */ way) => way.map(() => html`<span class="indent"></span>`);

  function view(/** @type {Row} */ { term, way, key, open, share }) {
    const title = graph.title(term, way.at(-1) ?? beside);
    const toggle = () =>
      open ? working.change(() => unfolded.delete(key)) : working.once(graph.loadAround(term), () => unfolded.add(key));
    const explained = open && term.operation !== "listed" && !termsOf(graph, term).added;
    return html`<tr class=${open ? "unfolded" : ""}>
        <td>
          <div class="nested">
            ${indent(way)}
            ${term.operands?.length ? html`<button class="fold-title" aria-expanded=${open} @click=${toggle}>${title}</button>` : html`<span class="end-term">${title}</span>`}
          </div>
        </td>
        ${shares ? html`<td class="share">${share === undefined ? nothing : shareBar(share)}</td>` : nothing}
        <td class="number">${working.link(term, valueOf(term), way)}${padding(valueOf(term), places)}</td>
        <td class="unit">${unitName(term.unit)}</td>
        <td class="basis">${basis(graph, term)}</td>
      </tr>
      ${
        explained
          ? html`<tr>
              <td colspan=${shares ? 5 : 4}>
                <div class="nested">
                  ${indent([...way, term])}<span class="end-term">= ${working.written(term, [...way, term])}</span>
                </div>
              </td>
            </tr>`
          : nothing
      }`;
  }

  const rest = terms.length - MOST_ROWS;
  return html`<table class="terms">
      <thead>
        <tr>
          <th scope="col">${t("参数", "Input")}</th>
          ${shares ? html`<th scope="col">${t("占比", "Share")}</th>` : nothing}
          <th scope="col" class="number">${t("数值", "Value")}</th>
          <th scope="col">${t("单位", "Unit")}</th>
          <th scope="col">${t("依据", "Basis")}</th>
        </tr>
      </thead>
      <tbody>
        ${rows.map(view)}
      </tbody>
    </table>
    ${rest > 0 ? html`<p>${t(`另有 ${rest} 项，请打开下一级数字查看。`, `${rest} more: open a figure further down to see them.`)}</p>` : nothing}`;
}
