// A document of the API in its JSON format, one section at a time.
import { html, nothing } from "lit";
import { t } from "../core/language.js";
import { Screen } from "../core/screen.js";

/**
 * @typedef {{text: string, value?: string, name?: string, columnSpan?: string, rowSpan?: string}} Cell
 * @typedef {{type: string, text: string, rows?: Cell[][], headerRows?: string, base64?: string}} Block
 * @typedef {{mark?: string, sections: {id?: string, name: string, blocks: Block[]}[]}} Layout
 */

class DocumentPreview extends Screen {
  static properties = { shown: { state: true } };

  constructor(/** @type {Layout} */ form, /** @type {(cell: Cell) => unknown} */ content) {
    super();
    this.form = form;
    this.content = content;
    this.shown =
      form.sections.find((section) => section.blocks.some((each) => each.rows?.flat().some((cell) => cell.name))) ??
      form.sections[0];
  }

  cell(/** @type {Cell} */ each, /** @type {boolean} */ isHeader) {
    return isHeader && each.text
      ? html`<th colspan=${each.columnSpan ?? 1} rowspan=${each.rowSpan ?? 1}>${each.text}</th>`
      : html`<td
          class=${each.value ? "number" : each.text?.length <= 4 ? "short" : ""}
          colspan=${each.columnSpan ?? 1}
          rowspan=${each.rowSpan ?? 1}
        >
          <span class="written">${this.content(each)}</span>
        </td>`;
  }

  block(/** @type {Block} */ { type, text, rows = [], headerRows, base64 }) {
    if (type === "picture") return html`<img alt=${text} src="data:image/png;base64,${base64}" />`;
    if (type !== "table") return html`<p data-style=${type}>${text}</p>`;
    return html`<table>
      <tbody>
        ${rows.map(
          (row, index) =>
            html`<tr>
              ${row.map((each) => this.cell(each, index < Number(headerRows)))}
            </tr>`,
        )}
      </tbody>
    </table>`;
  }

  render() {
    const { form, shown } = this;
    return html`<div class="explorer">
      <nav class="card tree" aria-label=${t("报表目录", "The forms")}>
        <ul lang="zh-CN">
          ${form.sections.map((section) => html`<li><button class="leaf" aria-current=${section === shown} @click=${() => (this.shown = section)}>${section.name}</button></li>`)}
        </ul>
      </nav>
      <article class="card paper" lang="zh-CN">
        ${form.mark ? html`<p class="mark">${form.mark}</p>` : nothing}${shown.blocks.map((each) => this.block(each))}
      </article>
    </div>`;
  }
}
customElements.define("kl-document-preview", DocumentPreview);

/** `content` gives what a cell shows. */
export function preview(
  /** @type {Layout} */ form,
  /** @type {(cell: Cell) => unknown} */ content = (cell) => cell.text,
) {
  const screen = new DocumentPreview(form, content);
  return () => screen;
}
