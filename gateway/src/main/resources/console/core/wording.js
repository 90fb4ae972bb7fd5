// Words a fault or a finding from its code and its arguments.
import { joined, language, monthName, said, unitName } from "./language.js";
import { shortLabel } from "../forms/schema.js";
import { argumentKinds, sentences } from "./messages.js";
import "./request-messages.js";
import { actionName, choiceName, methodName, ORES, roleName, sourceName, statusName } from "./words.js";

/** @typedef {{type: string, value?: string, unit?: string, items?: Argument[]}} Argument */
/** @typedef {{code?: string, message: string, wording?: {template: string, arguments: Argument[]}}} Message */
/** @typedef {{fields: Map<string, string>, fuels: Map<string, string>}} Names */
/** @typedef {() => Promise<[OpenApi, Api<"MethodDescription">[]]>} LookUp where the names are found */

/** @type {Names} */
const NO_NAMES = { fields: new Map(), fuels: new Map() };

const PLACEHOLDER = /\{(\d)}/g;

/** The label that each field has most often, and the name of each fuel. */
export async function loadNames(/** @type {LookUp} */ lookUp) {
  const [api, all] = await lookUp();
  /** @type {Map<string, string[]>} */
  const labels = new Map();
  for (const schema of Object.values(api.components.schemas))
    for (const [name, { "x-label": label }] of Object.entries(schema.properties ?? {}))
      if (label) labels.set(name, [...(labels.get(name) ?? []), shortLabel(said(label))]);
  const commonest = (/** @type {string[]} */ found) =>
    found.toSorted((a, b) => found.filter((each) => each === b).length - found.filter((each) => each === a).length)[0];
  return {
    fields: new Map([...labels].map(([name, found]) => [name, commonest(found)])),
    fuels: new Map(all.flatMap((method) => method.fuels.map((fuel) => [fuel.code, said(fuel.label)]))),
  };
}

const oreNames = () => new Map(ORES.map(({ code, label }) => [code, said(label)]));

/** The key of a stable name's entry, in which `#2` marks the second of that key, and five characters are escaped. */
function entryName(/** @type {string} */ key, /** @type {Map<string, string> | undefined} */ known) {
  const [escaped, twin] = key.split("#");
  const name = escaped.replace(/%(25|2F|5B|5D|23)/g, decodeURIComponent);
  return (known?.get(name) ?? name) + (twin ? ` (${twin})` : "");
}

/** A stable name or a pointer, step by step. */
export function pathInWords(/** @type {string} */ path, /** @type {Names} */ { fields, fuels }) {
  const word = (/** @type {string} */ name) => fields.get(`${name}s`) ?? fields.get(name) ?? name;
  const entry = (/** @type {string} */ kind, /** @type {string} */ key) =>
    kind === "month"
      ? monthName(key)
      : entryName(key, kind === "fuel" ? fuels : kind === "ore" ? oreNames() : undefined);
  return [...path.replace(/^\/activity/, "").matchAll(/([a-z]\w*)(?:\[([^\]]+)\]|\/(\d+))?/g)]
    .map(([, name, key, index]) =>
      key ? entry(name, key) : index ? `${word(name)} ${Number(index) + 1}` : (fields.get(name) ?? word(name)),
    )
    .join(" › ");
}

const quoted = (/** @type {string} */ name) => `“${name}”`;

/** @type {Record<import("./messages.js").Kind, (text: string, names: Names) => string>} */
const NAME_OF = {
  unit: (text) => unitName(text),
  months: (text) => text,
  fuel: (text, { fuels }) => fuels.get(text) ?? text,
  place: (text, names) => quoted(/[/[]/.test(text) ? pathInWords(text, names) : text),
  field: (text, names) => joined(text.split(", ").map((field) => quoted(pathInWords(field, names)))),
  choice(text, names) {
    const known = [methodName, choiceName, statusName, actionName, roleName, sourceName].map((nameOf) => nameOf(text));
    return quoted(known.find((name) => name !== text) ?? (text.includes("[") ? pathInWords(text, names) : text));
  },
};

/** @returns {string} */
function shown(
  /** @type {Argument} */ { type, value = "", unit, items },
  /** @type {import("./messages.js").Kind | undefined} */ kind,
  /** @type {Names} */ names,
) {
  if (kind === "months" && items?.length === 12) return "1–12";
  if (items) return joined(items.map((item) => shown(item, kind, names)));
  if (type === "quantity") return `${value} ${unitName(unit)}`.trim();
  if (type === "unit") return unitName(value);
  return kind ? NAME_OF[kind](value, names) : value;
}

/** A quotation, which is the user's, or else a unit or a field in the API's spelling. */
const API_WORD = /["“][^"”]*["”]|(?<![\w.])((?:\w+\/)?1e4Nm3|tCO2(?:\/\w+)?)(?!\w)|\b([a-z]{2,}[A-Z]\w+)/g;

/** For a text that comes without its arguments, as the findings that release 1.0.0 stored do. */
export const spelt = (/** @type {string} */ text, { fields } = NO_NAMES) =>
  text.replace(API_WORD, (found, unit, field) =>
    unit ? unitName(unit) : fields.has(field) ? quoted(fields.get(field) ?? field) : found,
  );

export function worded(/** @type {Message} */ { code = "", message, wording }, names = NO_NAMES) {
  const own = sentences.get(code)?.[language() === "zh" ? 0 : 1];
  const given = wording?.arguments ?? [];
  const fits = own && [...own.matchAll(PLACEHOLDER)].every(([, index]) => given[Number(index)]);
  const template = fits ? own : wording?.template;
  if (!template) return spelt(message, names);
  return template.replace(/(["“]?)\{(\d)}(["”]?)/g, (place, before, index, after) => {
    if (!given[index]) return place;
    const text = shown(given[index], argumentKinds.get(code)?.[index], names);
    return before && after && text.startsWith("“") ? text : before + text + after;
  });
}

/** @returns {Generator<Message>} */
function* messagesIn(/** @type {unknown} */ value) {
  if (!value || typeof value !== "object") return;
  if ("message" in value && typeof value.message === "string") yield /** @type {Message} */ (value);
  else for (const [name, part] of Object.entries(value)) if (name !== "trace") yield* messagesIn(part);
}

/** Words every message in an answer. Where the names cannot be had, fields keep the API's. */
export async function reword(/** @type {unknown} */ answer, /** @type {LookUp | undefined} */ lookUp) {
  const messages = [...messagesIn(answer)];
  const names = lookUp && messages.length > 0 ? await loadNames(lookUp).catch(() => NO_NAMES) : NO_NAMES;
  for (const each of messages) each.message = worded(each, names);
}
