import { html, nothing } from "../lit-html.js";
import { openApi } from "../core/catalogue.js";
import { t } from "../core/language.js";
import { reload } from "../core/route.js";
import { redraw } from "../core/screen.js";
import { user } from "../core/session.js";
import { closeDialog, openDialog } from "../ui/dialog.js";
import { later, Task } from "../ui/task.js";
import { fields } from "./fields.js";
import { outgoing, resolve } from "./schema.js";
import { Slot } from "./slot.js";

/**
 * @typedef {object} Question
 * @property {string} title
 * @property {string | object} schema a schema, or the name of one in the OpenAPI document
 * @property {(body: any) => Promise<unknown>} send
 * @property {object} [value] what the form starts with
 * @property {string[]} [without] fields that are not shown
 * @property {string[]} [usual] the only optional fields that show at first
 * @property {unknown} [intro] what stands above the fields, or a view of it
 * @property {Record<string, object>} [first] required fields before the schema's own, for what goes into the path
 * @property {string} [button]
 * @property {string} [key] under which what was typed is kept even after it is sent
 * @property {() => unknown} [done] what follows, in place of loading the page again
 */

/** Asks for a request's body in a dialog and sends it. A refusal shows at its fields; closing loses nothing typed. */
export function ask(/** @type {Question} */ question) {
  const view = later(async () => {
    const named = typeof question.schema === "string";
    const root = await openApi();
    const schema = named ? root.components.schemas[String(question.schema)] : question.schema;
    const own = resolve(schema, root);
    const { first = {} } = question;
    return formOf(question, root, {
      ...own,
      properties: { ...first, ...own.properties },
      required: [...Object.keys(first), ...(own.required ?? [])],
    });
  });
  openDialog(question.title, view);
}

function formOf(/** @type {Question} */ question, root, schema) {
  const start = JSON.stringify(question.value ?? {});
  const key = `kilnledger.form.${user()?.subject}.${question.key ?? location.hash + question.title}`;
  const kept = JSON.parse(sessionStorage.getItem(key) ?? "null");
  const holder = { body: kept?.start === start ? kept.body : JSON.parse(start) };
  const task = new Task();
  const { usual } = question;
  const form = {
    root,
    opened: new Set(),
    isUsual: usual && ((name) => usual.includes(name)),
    notes: () => task.problem?.errors?.map((error) => ({ ...error, pointer: `/body${error.pointer}` })) ?? [],
    changed() {
      redraw();
      sessionStorage.setItem(key, JSON.stringify({ start, body: holder.body }));
    },
  };
  const submit = task.on(async () => {
    const body = outgoing(holder.body, schema, root);
    const lacking = Object.entries(question.first ?? {}).find(([name]) => !body[name]);
    if (lacking) throw new Error(t(`请填写${lacking[1]["x-label"]}。`, `Fill in “${lacking[1]["x-label"]}”.`));
    await question.send(body);
    if (!question.key) sessionStorage.removeItem(key);
    closeDialog();
    (question.done ?? reload)();
  });
  return () =>
    html`<form @submit=${submit}>
      ${question.intro ? html`<div class="intro">${question.intro instanceof Function ? question.intro() : question.intro}</div>` : nothing}
      ${fields(Slot.of(form, schema, holder, "body"), question.without)} ${task.view()}
      <div class="row end"><button class="primary">${question.button ?? t("保存", "Save")}</button></div>
    </form>`;
}

/** The schema of a small form that the API does not describe as one body. */
export const group = (/** @type {Record<string, object>} */ properties, /** @type {string[]} */ required = []) => ({
  properties,
  required,
});

export const text = (/** @type {string} */ label, more = {}) => ({ type: "string", "x-label": label, ...more });

/** A small button that asks. Without a schema it only asks for confirmation. */
export const askButton = (
  /** @type {string} */ label,
  /** @type {Partial<Question> & Pick<Question, "send">} */ question,
  kind = "small",
) =>
  html`<button
    class=${kind}
    @click=${() => ask({ title: label.replace(/^\+ /, ""), schema: group({}), button: question.schema ? undefined : t("确认", "Confirm"), ...question })}
  >
    ${label}
  </button>`;
