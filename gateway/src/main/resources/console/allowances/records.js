// Changing a year's records. They are one document, so each change is saved against the version that was opened.
import { html, nothing } from "lit";
import { changingFaults } from "../core/api.js";
import { t } from "../core/language.js";
import { askButton } from "../forms/ask.js";
import { save } from "../forms/save.js";
import { outgoing } from "../forms/schema.js";
import { column, table } from "../ui/parts.js";

/** @typedef {"entries" | "stated" | "lines" | "measures"} ListName */

export class Records {
  constructor(/** @type {string} */ path, /** @type {Api<"ComplianceYear">} */ year, /** @type {OpenApi} */ api) {
    this.path = path;
    this.api = api;
    this.saved = year.saved;
    /** @type {Entered} */
    this.value = year.saved?.records ?? {};
    this.mayEdit = year.allowedActions.includes("edit");
  }

  /** Records as they were read, with their numbers as numbers again. */
  sendable(records = this.value) {
    return outgoing(records, this.api.components.schemas.ComplianceRecords, this.api);
  }

  replace(/** @type {object} */ body) {
    return save("PUT", this.path, this.saved, body);
  }

  /** Puts entries in the place of so many of a list's. A fault in the first shows at the dialog's own fields. */
  splice(
    /** @type {ListName} */ name,
    /** @type {number} */ index,
    /** @type {number} */ count,
    /** @type {object[]} */ entries,
  ) {
    const body = this.sendable();
    const inDialog = changingFaults(({ pointer }) => ({ pointer: pointer.replace(`/${name}/${index}/`, "/") }));
    return this.replace({ ...body, [name]: (body[name] ?? []).toSpliced(index, count, ...entries) }).catch(inDialog);
  }

  /** @returns {Entered[]} */
  list(/** @type {ListName} */ name) {
    return this.value[name] ?? [];
  }

  /**
   * One of the lists, with buttons to add, change and remove.
   * @param {{add: string, schema: string, fields?: Record<string, (schema: Schema) => Schema>, start?: object, intro?: string, empty: string,
   *   columns: Column<{entry: Entered, index: number}>[]}} form
   */
  editable(/** @type {ListName} */ name, form) {
    const rows = this.list(name).map((entry, index) => ({ entry, index }));
    /** @type {(index: number, count: number, value?: object) => Parameters<typeof askButton>[1]} */
    const question = (index, count, value) => ({
      schema: form.schema,
      fields: form.fields,
      intro: form.intro,
      value,
      send: (body) => this.splice(name, index, count, [body]),
    });
    const buttons = (/** @type {(typeof rows)[number]} */ { entry, index }) =>
      html`<div class="row">
        ${askButton(t("修改", "Change"), question(index, 1, entry))}
        ${askButton(t("删除", "Remove"), {
          intro: t("删除这一项？此前的版本仍会保留。", "Remove this one? The version before is kept."),
          send: () => this.splice(name, index, 1, []),
        })}
      </div>`;
    return html`${table(rows, [...form.columns, this.mayEdit && column(t("操作", "Actions"), buttons)], form.empty)}
    ${this.mayEdit ? askButton(`+ ${form.add}`, question(rows.length, 0, form.start)) : nothing}`;
  }
}
