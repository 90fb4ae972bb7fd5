import { html, nothing } from "lit";
import { openApi } from "../core/catalogue.js";
import { t } from "../core/language.js";
import { reload } from "../core/route.js";
import { Screen } from "../core/screen.js";
import { user } from "../core/session.js";
import { closeDialog, focusFirstField, openDialog } from "../ui/dialog.js";
import { button } from "../ui/parts.js";
import { later, problemView, Task } from "../ui/task.js";
import { fuelNames } from "./controls.js";
import { fields, reveal } from "./fields.js";
import { amended, oneOf, outgoing, placeOf, segments } from "./schema.js";
import { Slot } from "./slot.js";

/**
 * @typedef {object} Question
 * @property {string} title
 * @property {string | Schema} [schema] one, or its name in the OpenAPI document; none asks only for confirmation
 * @property {(body: Entered) => Promise<unknown>} send
 * @property {object} [value] what the form starts with
 * @property {string[]} [without] fields that are not shown
 * @property {string[]} [usual] the only optional fields that show at first
 * @property {unknown} [intro] what stands above the fields, or a view of it
 * @property {Record<string, Schema>} [first] required fields before the schema's own, for what goes into the path
 * @property {Api<"FuelDescription">[]} [fuels] what a fuel's field suggests
 * @property {string} [field] the pointer of the field to begin at
 * @property {boolean} [unfolded] whether the entries of its lists begin open
 * @property {Record<string, (schema: Schema) => Schema>} [fields] changes to the schema's fields
 * @property {string} [button]
 * @property {string} [key] under which what was typed is kept even after it is sent
 * @property {(answer: Entered) => unknown} [done] what follows, in place of loading the page again
 */

/** Asks for a request's body in a dialog and sends it. A refusal shows at its fields; closing loses nothing typed. */
export function ask(/** @type {Question} */ question) {
  const view = later(async () => {
    const { schema = group({}), first = {} } = question;
    const root = await openApi();
    const own = amended(
      typeof schema === "string" ? root.components.schemas[schema] : schema,
      root,
      question.fields ?? {},
    );
    const form = new QuestionForm(question, root, {
      ...own,
      properties: { ...first, ...own.properties },
      required: [...Object.keys(first), ...(own.required ?? [])],
    });
    return () => form;
  });
  openDialog(question.title, view);
}

const entryPointers = (/** @type {object} */ body) =>
  Object.entries(body).flatMap(([name, part]) =>
    Array.isArray(part) ? part.map((_, index) => `/body/${name}/${index}`) : [],
  );

class QuestionForm extends Screen {
  task = new Task();

  constructor(
    /** @type {Question} */ question,
    /** @type {OpenApi} */ root,
    /** @type {SchemaWith<"properties">} */ schema,
  ) {
    super();
    this.question = question;
    this.schema = schema;
    this.key = `kilnledger.form.${user()?.subject}.${question.key ?? location.hash + question.title}`;
    const start = JSON.stringify(question.value ?? {});
    const kept = JSON.parse(sessionStorage.getItem(this.key) ?? "null");
    this.holder = { body: kept?.start === start ? kept.body : JSON.parse(start) };
    const { usual } = question;
    /** @type {import("./slot.js").Form} */
    this.form = {
      root,
      opened: new Set(question.unfolded ? entryPointers(this.holder.body) : []),
      fuels: question.fuels,
      isUsual: usual && ((name) => usual.includes(name)),
      notes: () => this.task.problem?.errors?.map((error) => ({ ...error, pointer: `/body${error.pointer}` })) ?? [],
      refresh: () => this.requestUpdate(),
      changed: () => {
        this.requestUpdate();
        sessionStorage.setItem(this.key, JSON.stringify({ start, body: this.holder.body }));
      },
    };
  }

  firstUpdated() {
    const { field } = this.question;
    // The dialog opens once it is drawn.
    setTimeout(() => (field ? reveal(this.form, `/body${field}`) : focusFirstField()));
  }

  async submit() {
    const { question } = this;
    const body = outgoing(this.holder.body, this.schema, this.form.root);
    const lacking = Object.entries(question.first ?? {}).find(([name]) => !body[name]);
    if (lacking) throw new Error(t(`请填写${lacking[1]["x-label"]}。`, `Fill in “${lacking[1]["x-label"]}”.`));
    const answer = await question.send(body);
    if (!question.key) sessionStorage.removeItem(this.key);
    closeDialog();
    (question.done ?? reload)(answer);
  }

  place(/** @type {string} */ pointer) {
    const { form, schema } = this;
    const words = placeOf(pointer, this.holder.body, { root: form.root, schema, fuels: form.fuels });
    const [first] = segments(pointer);
    return words && first in schema.properties && !this.question.without?.includes(first)
      ? html`<button type="button" class="link" @click=${() => reveal(form, `/body${pointer}`)}>${words}</button
          >${t("：", ": ")}`
      : nothing;
  }

  render() {
    const { question, task } = this;
    const usualLabel = question.schema ? t("保存", "Save") : t("确认", "Confirm");
    return html`<form @submit=${task.on(() => this.submit())}>
      ${question.intro ? html`<div class="intro">${question.intro instanceof Function ? question.intro() : question.intro}</div>` : nothing}
      ${fields(Slot.of(this.form, this.schema, this.holder, "body"), question.without)}
      ${question.fuels ? fuelNames(question.fuels) : nothing}
      <div class="foot">
        ${task.busy ? task.view() : problemView(task.problem, ({ pointer }) => this.place(pointer))}
        <div class="row end"><button class="primary">${question.button ?? usualLabel}</button></div>
      </div>
    </form>`;
  }
}
customElements.define("kl-question-form", QuestionForm);

/** The schema of a small form that the API does not describe as one body. */
export const group = (/** @type {Record<string, Schema>} */ properties) => ({
  properties,
  required: Object.keys(properties).filter((name) => properties[name].needed),
});

/** A field of a group that has to be filled in. */
export const required = (/** @type {Schema} */ field) => ({ ...field, needed: true });

export const text = (/** @type {string} */ label, more = {}) => ({ type: "string", "x-label": label, ...more });

/** A choice among ids or codes, by their titles. */
export const choiceOf = (/** @type {string} */ label, /** @type {Record<string, string>} */ titles) =>
  oneOf(titles)(text(label));

/**
 * A button that asks. Its `look` is small, unless the question names another.
 * @type {(label: string, question: Omit<Question, "title"> & {title?: string, look?: string}) => unknown}
 */
export const askButton = (label, { look = "small", ...question }) =>
  button(label, () => ask({ title: label.replace(/^\+ /, ""), ...question }), look);

/** A year that goes into a path, where the server could not point at its field. */
export function fourDigits(typed = "") {
  const year = /^(\d{4})\s*年?度?$/.exec(typed.normalize("NFKC").trim())?.[1];
  if (!year) throw new Error(t("请填写四位数的年度。", "Give the year in four digits."));
  return year;
}
