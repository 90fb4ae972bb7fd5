// The controls of single values. Numbers are text fields: the server reads them as they were typed.
import { html, nothing } from "../lit-html.js";
import { said, t, unitName } from "../core/language.js";
import { choiceName } from "../core/words.js";
import { isNumeric, kindOf } from "./schema.js";

/** @typedef {import("./slot.js").Slot} Slot */

export const gravity = (/** @type {import("../core/api.js").Note[]} */ notes) =>
  ["error", "warning", "info"].find((severity) => notes.some((note) => (note.severity ?? "error") === severity)) ?? "";

export const messages = (/** @type {import("../core/api.js").Note[]} */ notes, /** @type {string} */ id) =>
  html`<div id="${id}-notes" class="messages">
    ${notes.map((note) => html`<p class=${note.severity ?? "error"}>${note.message}</p>`)}
  </div>`;

/** Options of `[value, title]`. A value that is none of them, such as another spelling of a unit, stays on offer. */
export function options(/** @type {string[][]} */ known, /** @type {string | undefined} */ chosen, prompt = "") {
  const other = chosen && !known.some(([value]) => value === chosen) ? [[chosen, chosen]] : [];
  return [["", prompt], ...known, ...other].map(
    ([value, title]) => html`<option value=${value} .selected=${value === (chosen ?? "")}>${title}</option>`,
  );
}

export const unitOptions = (schema, chosen, prompt = t("单位…", "Unit…")) =>
  options(
    schema["x-units"].map((unit) => [unit, unitName(unit)]),
    chosen,
    prompt,
  );

export const fuelNames = (/** @type {Api<"FuelDescription">[]} */ fuels = []) =>
  html`<datalist id="fuel-names">${fuels.map((fuel) => html`<option value=${said(fuel.label)}></option>`)}</datalist>`;

/** @type {{id: string, text: string} | undefined} What is being typed into a fuel's field, which is not renamed meanwhile. */
let typing;

/** A fuel shows by its name in the page's language. Its English name is sent as its code. */
function fuelControl(/** @type {Slot} */ slot, /** @type {string} */ id, label, /** @type {boolean} */ invalid) {
  const fuels = slot.form.fuels ?? [];
  const known = fuels.find((fuel) => [fuel.code, fuel.label.zh].includes(slot.value));
  const typed = ({ target: { value: text } }) => {
    typing = { id, text };
    slot.enter(fuels.find((fuel) => fuel.label.en.toLowerCase() === text.trim().toLowerCase())?.code ?? text);
  };
  return html`<input
    id=${id}
    autocomplete="off"
    list="fuel-names"
    aria-label=${label}
    aria-invalid=${invalid}
    aria-describedby="${id}-notes"
    .value=${typing?.id === id ? typing.text : known ? said(known.label) : (slot.value ?? "")}
    @input=${typed}
    @blur=${() => (typing = undefined)}
  />`;
}

/** One text, number, date, choice or yes-or-no. `label` names it where no label element does. */
export function control(
  /** @type {Slot} */ slot,
  id = slot.id,
  /** @type {unknown} */ label = nothing,
  notes = slot.notes,
) {
  const { schema, value } = slot;
  const invalid = gravity(notes) === "error";
  const typed = (event) => slot.enter(event.target.value);
  if (schema.enum || schema.type === "boolean") {
    const known = schema.enum?.map((each) => [each, schema.titles?.[each] ?? choiceName(each)]) ?? [
      ["true", t("是", "Yes")],
      ["false", t("否", "No")],
    ];
    const chosen = ({ target }) => slot.enter(schema.enum || !target.value ? target.value : target.value === "true");
    return html`<select
      id=${id}
      aria-label=${label}
      aria-invalid=${invalid}
      aria-describedby="${id}-notes"
      @change=${chosen}
    >
      ${options(known, value?.toString())}
    </select>`;
  }
  if (slot.key === "fuel" && slot.form.fuels) return fuelControl(slot, id, label, invalid);
  if (Number(schema.maxLength) > 500) {
    return html`<textarea
      id=${id}
      rows="3"
      aria-label=${label}
      aria-invalid=${invalid}
      aria-describedby="${id}-notes"
      .value=${value ?? ""}
      @input=${typed}
    ></textarea>`;
  }
  return html`<input
    id=${id}
    class=${isNumeric(schema) ? "number" : ""}
    autocomplete="off"
    inputmode=${isNumeric(schema) ? "decimal" : nothing}
    placeholder=${schema.format === "date" ? t("年-月-日", "YYYY-MM-DD") : nothing}
    list=${schema.suggestions ?? nothing}
    aria-label=${label}
    aria-invalid=${invalid}
    aria-describedby="${id}-notes"
    .value=${value ?? ""}
    @input=${typed}
  />`;
}

function quantity(/** @type {Slot} */ slot, /** @type {string} */ label) {
  const unit = slot.at("unit");
  const notes = slot.notes.filter((note) => note.pointer !== unit.pointer);
  return html`<div class="quantity">
    ${control(slot.at("value"), slot.id, nothing, notes)}
    <select
      aria-label=${t(`${label}的单位`, `Unit of ${label}`)}
      aria-invalid=${gravity(unit.notes) === "error"}
      @change=${(event) => unit.enter(event.target.value)}
    >
      ${unitOptions(slot.schema, unit.value)}
    </select>
  </div>`;
}

/** A value with its label and its findings. */
export const field = (/** @type {Slot} */ slot, label = slot.label, required = false) =>
  html`<div class="field ${Number(slot.schema.maxLength) > 500 ? "wide" : ""}">
    <label for=${slot.id}
      >${label}${required ? html`<span class="required">${t("必填", "required")}</span>` : nothing}</label
    >
    ${kindOf(slot.schema) === "quantity" ? quantity(slot, label) : control(slot)} ${messages(slot.notes, slot.id)}
  </div>`;
