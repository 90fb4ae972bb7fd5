// The sheet as it is. Only the rows in view are on the page, so that a long one scrolls as a short one does.
import { html, nothing } from "lit";
import { t } from "../core/language.js";
import { drawn, Screen } from "../core/screen.js";
import { between, columnName, holds } from "./ranges.js";

/** That of ledger.css. */
const ROW_PIXELS = 26;
/** The rows on the page change by so many at a time. */
const STEP = 10;
const SHOWN_ROWS = 50;

const scroller = () => document.querySelector(".sheet");

/** Brings the selection into view. */
export async function scrollToSelection(/** @type {LedgerReview} */ review) {
  await drawn();
  const { sheet, selection } = review;
  if (!sheet || !selection) return;
  const index = sheet.rows.findIndex(({ number }) => Number(number) >= selection.top);
  const heading = /** @type {HTMLElement | undefined} */ (scroller()?.querySelectorAll("thead th")[selection.left + 1]);
  scroller()?.scrollTo({ top: (index - 4) * ROW_PIXELS, left: (heading?.offsetLeft ?? 0) - 200 });
  scroller()?.scrollIntoView({ block: "nearest" });
}

export class SheetView extends Screen {
  static properties = { first: { state: true } };

  /** @type {[number, number] | undefined} where a selection began */
  corner;
  /** @type {WeakMap<object, number>} */
  widths = new WeakMap();

  constructor(/** @type {LedgerReview} */ review) {
    super();
    this.review = review;
    /** The index of the first row on the page. */
    this.first = 0;
  }

  scrolled(/** @type {Event} */ { target }) {
    const top = Math.floor(/** @type {Element} */ (target).scrollTop / ROW_PIXELS / STEP - 1) * STEP;
    this.first = Math.max(0, top);
  }

  /** A mouse drags. A finger taps one corner and then the other, since dragging scrolls. */
  point(/** @type {PointerEvent} */ event) {
    const { row, column } = /** @type {HTMLElement} */ (event.target).dataset;
    const mouse = event.pointerType === "mouse";
    if (!row || !(mouse ? event.type !== "click" && event.buttons === 1 : event.type === "click")) return;
    /** @type {[number, number]} */
    const cell = [Number(row), Number(column)];
    const { selection } = this.review;
    const single = selection && selection.top === selection.bottom && selection.left === selection.right;
    const goesOn = selection && (mouse ? event.type === "pointerover" || event.shiftKey : single);
    if (!goesOn && event.type === "pointerover") return;
    this.corner = goesOn && this.corner ? this.corner : cell;
    this.review.select(between(this.corner, cell));
  }

  open(/** @type {string} */ name) {
    this.review.select(undefined, name);
    this.first = 0;
    scroller()?.scrollTo(0, 0);
  }

  tabs(/** @type {Api<"LedgerSheet">[]} */ sheets) {
    return html`<div class="sheet-tabs" role="group" aria-label=${t("工作表", "Sheets")}>
      ${sheets.map(({ name, hidden }) => html`<button class="small" aria-pressed=${name === this.review.sheetName} @click=${() => this.open(name)}>${name}${hidden ? t("（隐藏）", " (hidden)") : ""}</button>`)}
    </div>`;
  }

  cell(/** @type {Api<"LedgerSheetRow">} */ { number, cells }, /** @type {number} */ column) {
    const { review } = this;
    const [row, text] = [Number(number), cells[column] ?? ""];
    const numeric = /^[-\d,.]+%?$/.test(text);
    const state = review.stateAt(review.sheetName, row, column) ?? (numeric && review.proposal ? "ignored" : "");
    const chosen = review.selection && holds(review.selection, row, column);
    const spills = !numeric && text && !cells[column + 1] && !state;
    return html`<td
      class="${state} ${numeric ? "number" : ""} ${chosen ? "chosen" : ""} ${spills ? "spills" : ""}"
      data-row=${row}
      data-column=${column}
      title=${text}
    >
      ${text}
    </td>`;
  }

  render() {
    const { review, widths, first } = this;
    review.watch();
    const { book, sheet } = review;
    if (!book || !sheet) return nothing;
    if (!widths.has(sheet))
      widths.set(
        sheet,
        sheet.rows.reduce((most, { cells }) => Math.max(most, cells.length), 1),
      );
    const columns = Array.from({ length: widths.get(sheet) ?? 1 }, (_, column) => column);
    const from = Math.min(first, Math.max(0, sheet.rows.length - SHOWN_ROWS));
    const rows = sheet.rows.slice(from, from + SHOWN_ROWS);
    const room = (/** @type {number} */ count) =>
      html`<tr aria-hidden="true" .style=${`height: ${count * ROW_PIXELS}px`}></tr>`;
    return html`${book.sheets.length > 1 ? this.tabs(book.sheets) : nothing}
      <div
        class="sheet"
        tabindex="0"
        role="region"
        aria-label=${t("台账原样", "The ledger as it is")}
        @scroll=${this.scrolled}
        @pointerdown=${this.point}
        @pointerover=${this.point}
        @click=${this.point}
      >
        <table .style=${`width: calc(3.6rem + ${columns.length} * var(--column))`}>
          <thead>
            <tr>
              <th scope="col"><span class="unseen">${t("行", "Row")}</span></th>
              ${columns.map((column) => html`<th scope="col">${columnName(column)}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${room(from)}
            ${rows.map(
              (row) =>
                html`<tr>
                  <th scope="row">${row.number}</th>
                  ${columns.map((column) => this.cell(row, column))}
                </tr>`,
            )}
            ${room(sheet.rows.length - from - rows.length)}
          </tbody>
        </table>
      </div>
      <p class="legend">
        <span class="taken">${t("已读取", "Taken")}</span> <span class="question">${t("有疑问", "In question")}</span>
        <span class="ignored">${t("未计入", "Ignored")}</span>
        ${book.cut ? t("文件很大，这里只显示一部分；读取不受影响。", "Only a part of this large file is shown. All of it is read.") : nothing}
      </p>`;
  }
}
customElements.define("kl-sheet", SheetView);
