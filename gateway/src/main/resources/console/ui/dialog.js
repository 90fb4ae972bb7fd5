import { html, nothing } from "../lit-html.js";
import { t } from "../core/language.js";
import { redraw } from "../core/screen.js";

/** @type {{title: string, content: () => unknown, kind: string} | undefined} */
let shown;

const element = () => document.querySelector("dialog");

/** Shows content over the page. The browser keeps the focus inside, and gives it back afterwards. */
export function openDialog(/** @type {string} */ title, /** @type {() => unknown} */ content, kind = "") {
  shown = undefined;
  redraw();
  shown = { title, content, kind };
  redraw();
  if (!element()?.open) element()?.showModal();
}

/** Unless the user has already gone to a field. */
export function focusFirstField() {
  const form = element()?.querySelector("form");
  if (form?.contains(document.activeElement)) return;
  /** @type {HTMLElement | null | undefined} */ (form?.querySelector("input, select, textarea"))?.focus();
}

export const closeDialog = () => element()?.close();

function closed() {
  if (!element()?.open) shown = undefined;
  redraw();
}

export const dialogView = () =>
  html`<dialog class=${shown?.kind ?? ""} aria-labelledby="dialog-title" @close=${closed}>
    ${
      shown
        ? html`<div class="bar">
              <h2 id="dialog-title">${shown.title}</h2>
              <button @click=${closeDialog}>${t("关闭", "Close")}</button>
            </div>
            ${shown.content()}`
        : nothing
    }
  </dialog>`;
