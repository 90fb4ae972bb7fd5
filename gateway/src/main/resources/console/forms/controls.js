// The controls of single values. Numbers are text fields: the server reads them as they were typed.
import { html, nothing } from "lit";
import { said, t, unitName } from "../core/language.js";
import { choiceName, ORES } from "../core/words.js";
import { amountIn, cellsOf, needsReading } from "./blocks.js";
import { isNumeric, kindOf, knownName } from "./schema.js";

export const gravity = (/** @type {Note[]} */ notes) =>
  ["error", "warning", "info"].find((severity) => notes.some((note) => (note.severity ?? "error") === severity)) ?? "";

export const messages = (/** @type {Note[]} */ notes, /** @type {string} */ id) =>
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

/** A ledger's own spelling of a unit takes the place of the schema's, where both print alike. */
export function unitOptions(
  /** @type {Schema} */ schema,
  /** @type {string | undefined} */ chosen,
  prompt = t("单位…", "Unit…"),
) {
  const offered = /** @type {string[]} */ (schema["x-units"]);
  const units = offered.map((unit) => (unitName(unit) === unitName(chosen) ? /** @type {string} */ (chosen) : unit));
  return options(
    [...new Set([...units, ...(chosen ? [chosen] : [])])].map((unit) => [unit, unitName(unit)]),
    chosen,
    prompt,
  );
}

const suggestions = (/** @type {string} */ kind, /** @type {import("./schema.js").Named[]} */ known) =>
  html`<datalist id="${kind}-names">
    ${known.map(({ label }) => html`<option value=${said(label)}></option>`)}
  </datalist>`;

export const fuelNames = (/** @type {Api<"FuelDescription">[]} */ fuels = []) => suggestions("fuel", fuels);

export const oreNames = () => suggestions("ore", ORES);

/** @type {{id: string, text: string} | undefined} What is being typed into such a field, which is not renamed meanwhile. */
let typing;

/** A fuel or an ore shows by its name in the page's language. Its English name is sent as its code. */
function namedControl(
  /** @type {Slot} */ slot,
  /** @type {string} */ id,
  /** @type {unknown} */ label,
  /** @type {boolean} */ invalid,
) {
  /** @type {import("./schema.js").Named[]} */
  const known = slot.key === "ore" ? ORES : (slot.form.fuels ?? []);
  const typed = (/** @type {EventOf<HTMLInputElement>} */ { target: { value: text } }) => {
    typing = { id, text };
    slot.enter(known.find((each) => each.label.en.toLowerCase() === text.trim().toLowerCase())?.code ?? text);
  };
  return html`<input
    id=${id}
    autocomplete="off"
    list="${slot.key}-names"
    aria-label=${label}
    aria-invalid=${invalid}
    aria-describedby="${id}-notes"
    .value=${typing?.id === id ? typing.text : (knownName(slot.value, known) ?? "")}
    @input=${typed}
    @blur=${() => (typing = undefined)}
  />`;
}

/**
 * The browser would join pasted cells with spaces, and 100 200 is read as one number.
 * A run of cells fills the months that follow, where the field is a month's. Any other block is refused.
 */
function pasteCells(/** @type {Slot} */ slot, /** @type {ClipboardEvent} */ event) {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (!needsReading(text)) return;
  event.preventDefault();
  const block = cellsOf(text);
  const cells = block.flat();
  if (cells.length === 1) return slot.enter("");
  const isRun = block.length === 1 || block.length === cells.length;
  const months = /^\d+$/.test(String(slot.key))
    ? /** @type {Slot} */ (slot.parent).fields.slice(Number(slot.key) - 1)
    : [];
  if (isRun && cells.length <= months.length) {
    cells.forEach((cell, index) => months[index].set(amountIn(cell)));
    return slot.form.changed();
  }
  const input = /** @type {HTMLInputElement} */ (event.target);
  input.setCustomValidity(
    t(`未粘贴：这里放不下 ${cells.length} 个单元格。`, `Nothing was pasted: ${cells.length} cells do not fit here.`),
  );
  input.reportValidity();
  for (const type of ["input", "blur"]) input.addEventListener(type, () => input.setCustomValidity(""), { once: true });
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
  const typed = (/** @type {EventOf<HTMLInputElement | HTMLTextAreaElement>} */ event) =>
    slot.enter(event.target.value);
  if (schema.enum || schema.type === "boolean") {
    const known = schema.enum?.map((each) => [each, schema.titles?.[each] ?? choiceName(each)]) ?? [
      ["true", t("是", "Yes")],
      ["false", t("否", "No")],
    ];
    const chosen = (/** @type {EventOf<HTMLSelectElement>} */ { target }) =>
      slot.enter(schema.enum || !target.value ? target.value : target.value === "true");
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
  if (["fuel", "ore"].includes(String(slot.key)) && slot.form.fuels) return namedControl(slot, id, label, invalid);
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
    @paste=${(/** @type {ClipboardEvent} */ event) => isNumeric(schema) && pasteCells(slot, event)}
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
      @change=${(/** @type {EventOf<HTMLSelectElement>} */ event) => unit.enter(event.target.value)}
    >
      ${unitOptions(slot.schema, unit.value)}
    </select>
  </div>`;
}

/** A value with its label and its findings. */
export const field = (/** @type {Slot} */ slot, label = slot.label, required = false, kind = "") =>
  html`<div class="field ${Number(slot.schema.maxLength) > 500 ? "wide" : kind}">
    <label for=${slot.id}
      >${label}${required ? html`<span class="required">${t("必填", "required")}</span>` : nothing}</label
    >
    ${kindOf(slot.schema) === "quantity" ? quantity(slot, label) : control(slot)} ${messages(slot.notes, slot.id)}
  </div>`;
