const KEY = "kilnledger.language";

/** @type {"zh" | "en"} */
let current = (localStorage.getItem(KEY) ?? navigator.language).startsWith("zh") ? "zh" : "en";

export const language = () => current;

export const languageTag = () => (current === "zh" ? "zh-CN" : "en");

export function switchLanguage() {
  current = current === "zh" ? "en" : "zh";
  localStorage.setItem(KEY, current);
}

/**
 * Every phrase is written in both languages where it is used, so that neither can be forgotten.
 * @param {string} zh
 * @param {string} en
 */
export const t = (zh, en) => (current === "zh" ? zh : en);

/**
 * A text of the API, which has one language or both.
 * @param {string | {zh?: string, en?: string} | undefined} text
 */
export const said = (text) => (typeof text === "string" ? text : (text?.[current] ?? text?.zh ?? ""));

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** @param {string | number} month */
export const monthName = (month) => t(`${month}月`, MONTHS[Number(month) - 1] ?? String(month));

/** @param {string} instant */
export const moment = (instant) => new Date(instant).toLocaleString("sv", { dateStyle: "short", timeStyle: "short" });

/** @type {[RegExp, string][]} The units that the API spells in Chinese alone. */
const UNITS_IN_ENGLISH = [
  [/^万/, "×10⁴ "],
  [/万/, "10⁴ "],
  [/^亿/, "×10⁸ "],
  [/吨/, "t"],
  [/重量箱/, "weight cases"],
  [/\/件/, "/piece"],
  [/件/, "pieces"],
  [/套/, "sets"],
];

/** A unit as it is printed. What is sent keeps the API's spelling. */
export function unitName(unit = "") {
  if (unit === "1") return "";
  const chinese = unit
    .replace("CNY", t("元", "yuan"))
    .replace("1e4", "万")
    .replace("CO2", "CO₂")
    .replace("m3", "m³")
    .replace("m2", "m²");
  return current === "zh" ? chinese : UNITS_IN_ENGLISH.reduce((name, [zh, en]) => name.replace(zh, en), chinese);
}

/** A place in a standard, which the API cites in Chinese. */
export const clauseName = (clause = "") => t(clause, clause.replace(/附?表 ?/g, "Table ").replace(/附录 ?/g, "Annex "));

/** Names in a row, as in a sentence. */
export const joined = (/** @type {unknown[]} */ items) => items.join(t("、", ", "));

/** Those of some facts that are known, side by side. */
export const dotted = (/** @type {unknown[]} */ ...facts) => facts.filter(Boolean).join(" · ");
