// Reads the API's JSON Schemas, from which every form is made.
import { asNumber } from "../core/exact.js";
import { monthName, said } from "../core/language.js";
import { choiceName, methodOptions, ORES } from "../core/words.js";

const resolved = new WeakMap();

/**
 * A schema with its references followed. `root` is the document that holds them.
 * @returns {Schema}
 */
export function resolve(/** @type {Schema | undefined} */ schema, /** @type {SchemaRoot | undefined} */ root) {
  if (!schema) return {};
  if (!resolved.has(schema)) {
    const { $ref, allOf, ...own } = schema;
    const inner = $ref ? segments($ref).reduce((/** @type {Entered} */ part, name) => part?.[name], root) : allOf?.[0];
    resolved.set(schema, { ...resolve(inner, root), ...own });
  }
  return resolved.get(schema);
}

/** @returns {"quantity" | "list" | "map" | "group" | "plain"} */
export function kindOf(/** @type {Schema} */ schema) {
  if (schema["x-units"]) return "quantity";
  if (schema.type === "array") return "list";
  if (schema.properties) return "group";
  return schema.additionalProperties ? "map" : "plain";
}

export const isNumeric = (/** @type {Schema} */ schema) => schema.type === "number" || schema.type === "integer";

export const labelOf = (/** @type {Schema} */ schema, name = "") => said(schema["x-label"]) || name;

/** A label without its remark. */
export const shortLabel = (/** @type {string} */ label) => label.replace(/ ?[(（].*?[)）]|[,;:，；：].*/g, "");

/** @typedef {{code: string, label: Api<"Text">}} Named a fuel or an ore */

/** A fuel's or an ore's name in the page's language, if it is a known one. */
export function knownName(/** @type {string | undefined} */ typed, /** @type {Named[]} */ known) {
  const found = known.find(({ code, label }) => typed === code || typed === label.zh);
  return found ? said(found.label) : typed;
}

/**
 * Whether nothing was entered. A unit without a value is nothing.
 * @returns {boolean}
 */
export function isBlank(/** @type {unknown} */ value) {
  if (value === undefined || value === null || value === "") return true;
  if (Array.isArray(value)) return value.length === 0;
  return typeof value === "object" && Object.entries(value).every(([name, part]) => name === "unit" || isBlank(part));
}

/**
 * What is sent: no blank fields, numbers as numbers, and every list entry in its place, so that pointers hold.
 * @returns {Entered}
 */
export function outgoing(
  /** @type {Entered} */ value,
  /** @type {Schema | undefined} */ given,
  /** @type {SchemaRoot | undefined} */ root,
) {
  const schema = resolve(given, root);
  if (Array.isArray(value)) return value.map((item) => outgoing(item, schema.items, root));
  if (value === null || typeof value !== "object")
    return isNumeric(schema) && typeof value === "string" ? asNumber(value) : value;
  const filled = Object.entries(value).filter(([, part]) => !isBlank(part));
  return Object.fromEntries(
    filled.map(([name, part]) => [
      name,
      outgoing(part, schema.properties?.[name] ?? schema.additionalProperties, root),
    ]),
  );
}

/** What to call an entry of a list. */
export function titleOf(/** @type {Entered} */ item, /** @type {Api<"FuelDescription">[]} */ fuels = []) {
  if (!item || typeof item !== "object") return "";
  if (item.title?.zh) return said(item.title);
  if (typeof item.label === "string") return [item.source, item.label].filter(Boolean).join(" / ");
  const name =
    item.name ??
    knownName(item.fuel, fuels) ??
    knownName(item.ore, ORES) ??
    item.carbonate ??
    item.line ??
    item.facility ??
    item.key;
  const kind = item.source ?? item.kind;
  // A plan lists one installation for each kind of its emissions.
  if (name && item.number && item.kind) return `${name} · ${choiceName(item.kind)}`;
  return String(
    name ||
      item.id ||
      (item.month && monthName(item.month)) ||
      item.year ||
      item.date ||
      (kind && choiceName(kind)) ||
      "",
  );
}

export const escaped = (/** @type {string} */ name) => name.replaceAll("~", "~0").replaceAll("/", "~1");

export const segments = (/** @type {string} */ pointer) =>
  pointer
    .split("/")
    .slice(1)
    .map((part) => part.replaceAll("~1", "/").replaceAll("~0", "~"));

/** Whether a pointer is another, or leads into it. */
export const within = (/** @type {string} */ pointer, /** @type {string} */ outer) =>
  pointer === outer || pointer.startsWith(`${outer}/`);

/** A JSON pointer in words, such as "Line 1 › Coal › March › Consumption". */
export function placeOf(
  /** @type {string} */ pointer,
  /** @type {Entered} */ value,
  /** @type {{root?: SchemaRoot, schema?: Schema, fuels?: Api<"FuelDescription">[]}} */ { root, schema, fuels },
) {
  /** @type {string[]} */
  const names = [];
  let at = resolve(schema, root);
  for (const part of segments(pointer)) {
    if (kindOf(at) === "quantity") break;
    value = value?.[part];
    if (kindOf(at) === "list") {
      const list = names.pop();
      names.push(titleOf(value, fuels) || `${shortLabel(list ?? "")} ${Number(part) + 1}`);
      at = resolve(at.items, root);
    } else {
      at = resolve(at.properties?.[part], root);
      names.push(labelOf(at, part).replace(/[;；].*/, ""));
    }
  }
  return names.join(" › ");
}

export const placeInActivity = (
  /** @type {string} */ pointer,
  /** @type {Entered} */ activity,
  /** @type {Api<"MethodDescription">} */ { schema, fuels },
) => placeOf(pointer, activity, { root: schema, schema, fuels });

/** A schema whose fields are changed as `changes` says. A list's change is made to its entries. */
export function amended(
  /** @type {Schema} */ given,
  /** @type {SchemaRoot} */ root,
  /** @type {Record<string, (schema: Schema) => Schema>} */ changes,
) {
  const schema = resolve(given, root);
  const changed = Object.entries(changes).map(([name, change]) => {
    const field = resolve(/** @type {SchemaWith<"properties">} */ (schema).properties[name], root);
    return [name, field.items ? { ...field, items: change(resolve(field.items, root)) } : change(field)];
  });
  return { ...schema, properties: { ...schema.properties, ...Object.fromEntries(changed) } };
}

/** Makes a field that takes an id or a code a list of their titles. */
export const oneOf =
  (/** @type {Record<string, string>} */ titles, /** @type {string} */ label = "") =>
  (/** @type {Schema} */ schema) => ({
    ...schema,
    enum: Object.keys(titles),
    titles,
    "x-label": label || schema["x-label"],
  });

/** @type {<Item extends {id: string}>(items: Item[], title: (item: Item) => string) => Record<string, string>} */
export const titlesById = (items, title) => Object.fromEntries(items.map((item) => [item.id, title(item)]));

export const titlesOf = (/** @type {string[]} */ codes, /** @type {(code: string) => string} */ nameOf) =>
  Object.fromEntries(codes.map((code) => [code, nameOf(code)]));

export const oneMethodOf = (/** @type {{id: string}[]} */ methods) => oneOf(Object.fromEntries(methodOptions(methods)));
