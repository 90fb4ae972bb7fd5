import { keyed } from "lit/directives/keyed.js";
import { html, nothing } from "lit";
import { t } from "../core/language.js";
import { drawn, Model } from "../core/screen.js";

/** @type {{title: string, content: () => unknown, kind: string} | undefined} */
let shown;
const dialog = new Model();

const element = () => document.querySelector("dialog");

/** Shows content over the page. The browser keeps the focus inside, and gives it back afterwards. */
export function openDialog(/** @type {string} */ title, /** @type {() => unknown} */ content, kind = "") {
  dialog.change(() => (shown = { title, content, kind }));
  drawn().then(() => shown && !element()?.open && element()?.showModal());
}

/** Unless the user has already gone to a field. */
export function focusFirstField() {
  const form = element()?.querySelector("form");
  if (form?.contains(document.activeElement)) return;
  /** @type {HTMLElement | null | undefined} */ (form?.querySelector("input, select, textarea"))?.focus();
}

export const closeDialog = () => element()?.close();

/** For what would take the page away under an open dialog: it is done now, or else once the user has left that. */
export function whenNoDialog(/** @type {() => unknown} */ action) {
  if (element()?.open) element()?.addEventListener("close", action, { once: true });
  else action();
}

const closed = () => dialog.change(() => (shown = element()?.open ? shown : undefined));

export function dialogView() {
  dialog.watch();
  const content =
    shown &&
    html`<div class="bar">
        <h2 id="dialog-title">${shown.title}</h2>
        <button @click=${closeDialog}>${t("关闭", "Close")}</button>
      </div>
      ${shown.content()}`;
  return html`<dialog class=${shown?.kind ?? ""} aria-labelledby="dialog-title" @close=${closed}>
    ${keyed(shown, content ?? nothing)}
  </dialog>`;
}
