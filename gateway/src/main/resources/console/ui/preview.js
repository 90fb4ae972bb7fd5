// A document of the API in its JSON format, one section at a time.
import { html, nothing } from "../lit-html.js";
import { t } from "../core/language.js";
import { act } from "../core/screen.js";

/**
 * @typedef {{text: string, value?: string, name?: string, columnSpan?: string, rowSpan?: string}} Cell
 * @typedef {{type: string, text: string, rows?: Cell[][], headerRows?: string, base64?: string}} Block
 * @typedef {{mark?: string, sections: {name: string, blocks: Block[]}[]}} Layout
 */

/** `content` gives what a cell shows. */
export function preview(
  /** @type {Layout} */ form,
  /** @type {(cell: Cell) => unknown} */ content = (cell) => cell.text,
) {
  let shown =
    form.sections.find((section) => section.blocks.some((each) => each.rows?.flat().some((cell) => cell.name))) ??
    form.sections[0];

  const cell = (/** @type {Cell} */ each, /** @type {boolean} */ isHeader) =>
    isHeader && each.text
      ? html`<th colspan=${each.columnSpan ?? 1} rowspan=${each.rowSpan ?? 1}>${each.text}</th>`
      : html`<td
          class=${each.value ? "number" : each.text?.length <= 4 ? "short" : ""}
          colspan=${each.columnSpan ?? 1}
          rowspan=${each.rowSpan ?? 1}
        >
          <span class="written">${content(each)}</span>
        </td>`;

  function block(/** @type {Block} */ { type, text, rows = [], headerRows, base64 }) {
    if (type === "picture") return html`<img alt=${text} src="data:image/png;base64,${base64}" />`;
    if (type !== "table") return html`<p data-style=${type}>${text}</p>`;
    return html`<table>
      <tbody>
        ${rows.map(
          (row, index) =>
            html`<tr>
              ${row.map((each) => cell(each, index < Number(headerRows)))}
            </tr>`,
        )}
      </tbody>
    </table>`;
  }

  return () =>
    html`<div class="explorer">
      <nav class="card tree" aria-label=${t("报表目录", "The forms")}>
        <ul lang="zh-CN">
          ${form.sections.map((section) => html`<li><button class="leaf" aria-current=${section === shown} @click=${act(() => (shown = section))}>${section.name}</button></li>`)}
        </ul>
      </nav>
      <article class="card paper" lang="zh-CN">
        ${form.mark ? html`<p class="mark">${form.mark}</p>` : nothing}${shown.blocks.map(block)}
      </article>
    </div>`;
}
