// A form for any schema: groups, lists and maps, down to the controls.
import { html, nothing } from "lit";
import { t, unitName } from "../core/language.js";
import { focusOn } from "../core/screen.js";
import { badge } from "../ui/parts.js";
import { field, gravity, messages } from "./controls.js";
import { isBlank, kindOf, segments, shortLabel, titleOf } from "./schema.js";
import { idOf } from "./slot.js";

const isSingle = (/** @type {Slot} */ slot) => ["plain", "quantity"].includes(kindOf(slot.schema));

const ownMessages = (/** @type {Slot} */ slot) =>
  messages(
    slot.notes.filter((note) => note.pointer === slot.pointer),
    slot.id,
  );

/** Unfolds the way to a pointer and puts the cursor there, or as near as the form has a place. */
export function reveal(/** @type {import("./slot.js").Form} */ form, /** @type {string} */ pointer) {
  const way = pointer.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/"));
  way.forEach((step) => form.opened.add(step));
  form.refresh();
  focusOn(...way.map(idOf).reverse());
}

function offer(/** @type {Slot[]} */ slots, label = (/** @type {Slot} */ slot) => slot.label) {
  if (!slots.length) return nothing;
  // A menu, not a select: arrow keys in a closed select would add every field that they pass.
  const add = (/** @type {Slot} */ slot) => (/** @type {EventOf<HTMLButtonElement>} */ event) => {
    /** @type {HTMLDetailsElement} */ (event.target.closest("details")).open = false;
    if (kindOf(slot.schema) === "list" && !slot.items.length) append(slot);
    else reveal(slot.form, slot.pointer);
  };
  return html`<details class="more">
    <summary>${t("更多字段", "More fields")}</summary>
    <div class="row">
      ${slots.map((slot) => html`<button type="button" class="small" @click=${add(slot)}>+ ${label(slot)}</button>`)}
    </div>
  </details>`;
}

/**
 * The fields of an object: those that are required, filled, faulted or usual, and a way to the rest.
 * @returns {unknown}
 */
export function fields(/** @type {Slot} */ slot, /** @type {string[]} */ without = []) {
  const { form, schema } = slot;
  const required = (/** @type {Slot} */ each) => schema.required?.includes(each.key) ?? false;
  // A yearly amount is not offered beside the months or the stock that it would contradict.
  const replaced = (/** @type {Slot} */ each) =>
    kindOf(each.schema) === "quantity" && !(isBlank(slot.value?.months) && isBlank(slot.value?.stock));
  const shows = (/** @type {Slot} */ each) =>
    required(each) ||
    !isBlank(each.value) ||
    form.opened.has(each.pointer) ||
    each.notes.length > 0 ||
    (form.isUsual ? form.isUsual(String(each.key), each.schema) && !replaced(each) : true);
  const all = slot.fields.filter((each) => !without.includes(String(each.key)));
  const ordered = [...all.filter(isSingle), ...all.filter((each) => !isSingle(each))];
  // Hidden fields keep their positions, so that the one being typed in is never replaced by another.
  return html`<div
    class="fields"
    @focusin=${(/** @type {EventOf<HTMLElement>} */ event) => all.filter((each) => each.id === event.target.id).forEach((each) => form.opened.add(each.pointer))}
  >
    ${ordered.map((each) => (shows(each) ? any(each, required(each)) : nothing))}
    ${offer(all.filter((each) => !shows(each)))}
  </div>`;
}

/** @returns {unknown} */
function any(/** @type {Slot} */ slot, required = false, label = slot.label) {
  if (isSingle(slot)) return field(slot, label, required);
  const content = { list, map, group: fields }[/** @type {"list" | "map" | "group"} */ (kindOf(slot.schema))](slot);
  return html`<fieldset id=${slot.id} tabindex="-1">
    <legend>${label}</legend>
    ${ownMessages(slot)}${content}
  </fieldset>`;
}

/** A map whose keys are the names of the fields beside it, such as their uncertainties. */
function map(/** @type {Slot} */ slot) {
  const siblings = /** @type {Slot} */ (slot.parent).fields ?? [];
  const label = (/** @type {Slot} */ each) =>
    siblings.find((sibling) => sibling.key === each.key)?.label ?? String(each.key);
  const measurable = siblings.filter((each) => kindOf(each.schema) === "quantity" || each.schema.type === "number");
  const all = [...new Set([...measurable.map((each) => each.key), ...Object.keys(slot.value ?? {})])].map((name) =>
    slot.at(name),
  );
  const shows = (/** @type {Slot} */ each) => !isBlank(each.value) || slot.form.opened.has(each.pointer);
  return html`<div class="fields">
    ${all.map((each) => (shows(each) ? any(each, false, label(each)) : nothing))}${offer(
      all.filter((each) => !shows(each)),
      label,
    )}
  </div>`;
}

/** Adds an entry to a list. A month is the one after the last. */
export function append(/** @type {Slot} */ slot, unfold = true) {
  const item = slot.at(slot.items.length);
  const month = item.schema.required?.includes("month") && Math.min(12, Number(slot.value?.at(-1)?.month ?? 0) + 1);
  item.enter(kindOf(item.schema) === "plain" ? "" : month ? { month: String(month) } : {});
  const first = item.fields.find((each) => item.schema.required?.includes(each.key) && kindOf(item.schema) === "group");
  if (unfold) reveal(slot.form, (first ?? item).pointer);
  return first ?? item;
}

export function remove(/** @type {Slot} */ item) {
  const { form, pointer } = item;
  form.beforeRemoval?.();
  item.parent.value.splice(Number(item.key), 1);
  const depth = segments(pointer).length;
  const siblings = pointer.slice(0, pointer.lastIndexOf("/") + 1);
  [...form.opened]
    .filter((open) => open.startsWith(siblings) && Number(segments(open)[depth - 1]) >= Number(item.key))
    .forEach((open) => form.opened.delete(open));
  form.changed();
}

function list(/** @type {Slot} */ slot) {
  const removal = (/** @type {Slot} */ item, /** @type {string} */ title) =>
    html`<button
      type="button"
      class="small remove"
      aria-label=${t(`删除 ${title}`, `Remove ${title}`)}
      @click=${() => remove(item)}
    >
      ${t("删除", "Remove")}
    </button>`;
  const entry = (/** @type {Slot} */ item, /** @type {number} */ index) => {
    // An entry that is known by an id from a list shows that id's title.
    const chosen =
      item.schema.summary?.(item.value) ?? item.fields.map((each) => each.schema.titles?.[each.value]).find(Boolean);
    const title = chosen || titleOf(item.value, slot.form.fuels) || t(`第 ${index + 1} 项`, `No. ${index + 1}`);
    return html`<div class="entry">
      ${isSingle(item) ? field(item, `${shortLabel(slot.label)} ${index + 1}`) : folded(item, title)}${removal(item, title)}
    </div>`;
  };
  return html`${slot.items.map(entry)}
    <button type="button" class="small" @click=${() => append(slot)}>+ ${shortLabel(slot.label)}</button>`;
}

/** An entry is drawn only while it is unfolded, so that a year of daily batches stays quick. */
function folded(/** @type {Slot} */ item, /** @type {string} */ title) {
  const { opened } = item.form;
  const open = opened.has(item.pointer);
  const toggle = () => {
    if (!opened.delete(item.pointer)) opened.add(item.pointer);
    item.form.refresh();
  };
  const amounts = Object.values(item.value ?? {})
    .filter((part) => part?.value)
    .slice(0, 3);
  return html`<div class="fold">
    <button type="button" id=${item.id} class="fold-title" aria-expanded=${open} @click=${toggle}>
      ${title} <small>${amounts.map((part) => `${part.value} ${unitName(part.unit)}`).join(" · ")}</small>
      ${item.notes.length ? badge(gravity(item.notes)) : nothing}
    </button>
    ${open ? html`${ownMessages(item)}${fields(item)}` : nothing}
  </div>`;
}
