// A secret that only one answer holds. It stays on its page until it is dismissed, and is stored nowhere.
import { html, nothing } from "lit";
import { t } from "../core/language.js";
import { reload } from "../core/route.js";
import { focusOn } from "../core/screen.js";
import { user } from "../core/session.js";

/** @typedef {{title: () => string, hint: () => string, value: string}} Secret */

/** @type {(Secret & {place: string})[]} */
let secrets = [];

const here = () => `${user()?.subject} ${location.hash}`;

/** Whether the newest has yet to be brought into view. */
let fresh = false;

export function showOnce(/** @type {Secret} */ secret) {
  secrets.unshift({ ...secret, place: here() });
  fresh = true;
}

export const invitationLink = (/** @type {string} */ secret) =>
  `${location.origin}${location.pathname}#/invitation/${secret}`;

/** A later link for the same person voids the earlier, so that one goes. */
export function showInvitation(/** @type {string | undefined} */ name, /** @type {string | undefined} */ invitation) {
  if (!invitation) return;
  const title = () => t(`${name} 的邀请链接`, `Invitation link for ${name}`);
  secrets = secrets.filter((each) => each.title() !== title());
  showOnce({
    title,
    hint: () =>
      t(
        "请通过微信、短信或邮件发给本人。链接只能使用一次，此后不再显示。",
        "Send it to them by message or mail. It works once, and is not shown again.",
      ),
    value: invitationLink(invitation),
  });
}

/** The clipboard's API is missing over plain HTTP. */
async function copy(/** @type {EventOf<HTMLButtonElement>} */ { target }) {
  const field = /** @type {HTMLInputElement} */ (target.previousElementSibling);
  field.select();
  await (navigator.clipboard?.writeText(field.value).catch(() => {}) ?? document.execCommand("copy"));
}

function dismiss(/** @type {Secret} */ secret) {
  secrets = secrets.filter((each) => each !== secret);
  reload();
}

export function secretsView() {
  if (fresh) focusOn("secret-0");
  fresh = false;
  return secrets.map((secret, index) =>
    secret.place === here()
      ? html`<section class="notice good" role="status">
          <strong>${secret.title()}</strong>
          <p>${secret.hint()}</p>
          <div class="row secret">
            <input id="secret-${index}" readonly aria-label=${secret.title()} .value=${secret.value} />
            <button @click=${copy}>${t("复制", "Copy")}</button>
            <button @click=${() => dismiss(secret)}>${t("完成", "Done")}</button>
          </div>
        </section>`
      : nothing,
  );
}
