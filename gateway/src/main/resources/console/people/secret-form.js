// A form with passwords. Unlike `ask`, it keeps nothing that was typed, and password managers understand it.
import { html } from "lit";
import { t } from "../core/language.js";
import { messages } from "../forms/controls.js";
import { problemView } from "../ui/task.js";

/** @typedef {{name: string, label: string, complete: string, fixed?: string}} SecretField `complete` is its autocomplete */

export const loginField = (/** @type {string | undefined} */ fixed = undefined) => ({
  name: "login",
  label: t("登录名", "Login"),
  complete: "username",
  fixed,
});

export const newPasswordFields = () => [
  {
    name: "password",
    label: t("新密码（至少 10 个字符）", "New password, at least 10 characters"),
    complete: "new-password",
  },
  { name: "again", label: t("再输入一次", "The same again"), complete: "new-password" },
];

export function secretForm(
  /** @type {Task} */ task,
  /** @type {SecretField[]} */ fields,
  /** @type {string} */ button,
  /** @type {(typed: Record<string, string>) => Promise<unknown>} */ send,
) {
  const submit = async (/** @type {Event} */ event) => {
    const form = /** @type {HTMLFormElement} */ (event.target);
    const { again, ...typed } = /** @type {Record<string, string>} */ (Object.fromEntries(new FormData(form)));
    if (again !== undefined && again !== typed.password)
      throw new Error(t("两次输入的密码不一致。", "The two passwords differ."));
    await send(typed);
    form.reset();
  };
  const faults = task.problem?.errors ?? [];
  const field = (/** @type {SecretField} */ { name, label, complete, fixed }) => {
    const own = faults.filter(({ pointer }) => pointer === `/${name}`);
    return html`<div class="field">
      <label for="secret-${name}">${label}</label>
      <input
        id="secret-${name}"
        name=${name}
        type=${complete.endsWith("password") ? "password" : "text"}
        autocomplete=${complete}
        autocapitalize="none"
        required
        value=${fixed ?? ""}
        ?readonly=${Boolean(fixed)}
        aria-invalid=${own.length > 0}
        aria-describedby="secret-${name}-notes"
      />
      ${messages(own, `secret-${name}`)}
    </div>`;
  };
  const placed = faults.length > 0 && faults.every(({ pointer }) => fields.some(({ name }) => pointer === `/${name}`));
  return html`<form class="stacked" @submit=${task.on(submit)}>
    ${fields.map(field)} ${task.busy ? task.view() : problemView(placed ? undefined : task.problem)}
    <button class="primary">${button}</button>
  </form>`;
}
