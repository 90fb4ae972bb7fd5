// Finds what can be given by month in any method's activity data, and reads and writes it as rows of twelve cells.
import { sum } from "../core/exact.js";
import { dotted } from "../core/language.js";
import { isBlank, kindOf, titleOf } from "../forms/schema.js";

export const MONTHS = Array.from({ length: 12 }, (_, index) => index + 1);

const isAmount = (/** @type {Slot} */ slot) => kindOf(slot.schema) === "quantity" || slot.schema.type === "number";

/** The fields of a month that take a number. */
const amounts = (/** @type {Slot} */ owner) =>
  owner.schema.properties?.months ? owner.at("months").at(0).fields.filter(isAmount) : [];

/** One field of one entry, through the year. */
export class Row {
  constructor(/** @type {Slot} */ owner, /** @type {Slot} */ sample) {
    this.months = owner.at("months");
    this.name = String(sample.key);
    this.label = sample.label;
    this.schema = sample.schema;
    this.hasUnit = kindOf(sample.schema) === "quantity";
    /** Whether it is the item's amount, and not a quality of it. */
    this.isAmount = amounts(owner)[0].key === sample.key;
    /** Whether its months add up, as an amount's do and a calorific value's do not. */
    this.adds =
      this.isAmount ||
      (this.hasUnit && String(sample.schema["x-units"]) === String(amounts(owner)[0].schema["x-units"]));
    this.yearly = owner.at(this.name);
    this.key = `${this.yearly.pointer}#row`;
  }

  /** @returns {Slot | undefined} */
  cell(/** @type {number} */ month) {
    const index =
      this.months.value?.findIndex?.((/** @type {Entered} */ entry) => Number(entry?.month) === month) ?? -1;
    return index < 0 ? undefined : this.months.at(index).at(this.name);
  }

  get filled() {
    return [...MONTHS.map((month) => this.cell(month)), this.yearly].flatMap((cell) =>
      cell && !isBlank(cell.value) ? [cell] : [],
    );
  }

  /** The units in use. While no cell has a value, the one that was chosen waits in the yearly field. */
  get units() {
    const used = this.filled.map((cell) => cell.value.unit);
    return [...new Set(used.length ? used : [this.yearly.value?.unit])];
  }

  text(/** @type {Slot | undefined} */ cell) {
    return (this.hasUnit ? cell?.value?.value : cell?.value) ?? "";
  }

  /** That of its months, where they are numbers in one unit. */
  get sum() {
    const months = MONTHS.map((month) => String(this.text(this.cell(month)))).filter(Boolean);
    return this.adds && months.length && this.units.length === 1 ? sum(months) : undefined;
  }

  /** Names the unit of the whole row. No value is converted. */
  setUnit(/** @type {string} */ unit) {
    [...this.filled, this.yearly].forEach((cell) => cell.at("unit").set(unit));
  }

  /** Writes a month, or with none the year. */
  write(/** @type {number | undefined} */ month, /** @type {string} */ text) {
    const { units } = this;
    const cell = month ? (this.cell(month) ?? (text ? this.addMonth(month) : undefined)) : this.yearly;
    if (!cell) return;
    const unit = cell.value?.unit ?? (units.length === 1 ? units[0] : undefined);
    cell.set(this.hasUnit ? { value: text, unit } : text);
    if (this.hasUnit && isBlank(this.yearly.value) && unit) this.yearly.set({ unit });
    const { months } = this;
    if (!text)
      months.set(months.value?.filter((/** @type {Entered} */ entry) => !isBlank({ ...entry, month: undefined })));
  }

  addMonth(/** @type {number} */ month) {
    const { months } = this;
    months.set([...(months.value ?? []), { month: String(month) }].sort((a, b) => Number(a.month) - Number(b.month)));
    return this.cell(month);
  }
}

/**
 * @typedef {{owner: Slot, title: string, rows: Row[], spare: Row[]}} Item a fuel, a material, a line's power
 * @typedef {{part: Slot, title: string, items: Item[], lists: {list: Slot, label: string}[]}} Section a line, with the lists that take more items
 */

function item(/** @type {Slot} */ owner, /** @type {string} */ title) {
  const all = amounts(owner).map((sample) => new Row(owner, sample));
  const used = all.filter((row) => row.filled.length || owner.form.opened.has(row.key));
  const rows = all.filter((row) => used.includes(row) || row === all[0]);
  return { owner, title, rows, spare: all.filter((row) => !rows.includes(row)) };
}

/** @returns {boolean} */
const holdsMonths = (/** @type {Slot} */ slot, depth = 3) =>
  amounts(slot).length > 0 ||
  (depth > 0 && slot.fields.some((each) => holdsMonths(kindOf(each.schema) === "list" ? each.at(0) : each, depth - 1)));

/** @returns {Section} */
function section(/** @type {Slot} */ part, /** @type {string} */ title) {
  /** @type {Section} */
  const found = { part, title, items: [], lists: [] };
  const visit = (/** @type {Slot} */ slot, within = "") => {
    const label = within + slot.label;
    if (kindOf(slot.schema) === "list" && amounts(slot.at(0)).length) {
      found.lists.push({ list: slot, label });
      found.items.push(...slot.items.map((each) => item(each, label)));
    } else if (amounts(slot).length) found.items.push(item(slot, dotted(slot.label, titleOf(slot.value))));
    else slot.fields.forEach((inner) => visit(inner, `${label} · `));
  };
  part.fields.forEach((slot) => visit(slot));
  return found;
}

/** The lines, facilities or other parts of the plant, and the lists to which one can be added. */
export function sections(/** @type {Slot} */ activity) {
  const lists = activity.fields.filter((slot) => kindOf(slot.schema) === "list" && holdsMonths(slot.at(0)));
  const parts = activity.fields.flatMap((slot) => {
    if (lists.some((list) => list.key === slot.key)) return slot.items.map((each) => section(each, slot.label));
    return kindOf(slot.schema) === "group" && holdsMonths(slot) ? [section(slot, slot.label)] : [];
  });
  return { parts, lists: lists.map((list) => ({ list, label: list.label })) };
}

/** What stands in for an item's amount, such as a stock balance or steam, which the grid has no cells for. */
export function givenAs(/** @type {Slot} */ owner) {
  const holders = [owner, ...owner.at("months").items];
  return holders
    .flatMap((holder) => holder.fields)
    .find(
      (each) =>
        kindOf(each.schema) === "group" &&
        each.fields.some((inner) => kindOf(inner.schema) === "quantity" && !isBlank(inner.value)) &&
        each.key in /** @type {object} */ (owner.at("months").at(0).schema.properties),
    )?.label;
}
