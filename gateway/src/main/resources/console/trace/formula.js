// Writes a figure's operation out, through the unnamed steps, down to figures that have a name or a source.
import { t } from "../core/language.js";

/** @type {Record<string, string>} */
const SIGNS = { sum: " + ", difference: " − ", product: " × ", quotient: " ÷ ", "quotient-or-zero": " ÷ " };
const ADDITIVE = ["sum", "difference"];

/** Past this many terms an unnamed step stays one term, which opens in its turn. */
const MOST_TERMS = 40;

function functionName(/** @type {Figure} */ figure) {
  /** @type {Record<string, string>} */
  const names = {
    highest: t("取最大值", "highest"),
    "round-half-up": t("四舍五入", "round"),
    "round-up": t("向上取整", "round up"),
  };
  return names[figure.operation ?? ""] ?? figure.operation ?? t("查表", "look up");
}

function needsBrackets(/** @type {string} */ inner, /** @type {string} */ outer, /** @type {number} */ position) {
  if (!(inner in SIGNS) || !(outer in SIGNS) || outer === "sum") return false;
  if (ADDITIVE.includes(inner)) return outer !== "difference" || position > 0;
  return outer.startsWith("quotient") ? position > 0 : outer === "product" && inner !== "product";
}

/**
 * The formula as a row of signs and figures, and the figures that a rule set aside.
 * @returns {{parts: (string | Figure)[], setAside: Figure[]}}
 */
export function formula(/** @type {Graph} */ graph, /** @type {Figure} */ top) {
  /** @type {Figure[]} */
  const setAside = [];
  let terms = 0;

  /** @returns {(string | Figure)[]} */
  function write(/** @type {Figure} */ figure, outer = "", position = 0) {
    const operands = graph.operands(figure);
    const { operation = "" } = figure;
    const opens =
      figure === top || (!figure.label && figure.origin === "operation" && terms + operands.length <= MOST_TERMS);
    if (!opens || !operands.length) return [figure];
    if (operation === "instead") setAside.push(...operands.slice(1));
    if (["same", "instead"].includes(operation) || (operation in SIGNS && operands.length === 1))
      return write(operands[0], outer, position);
    terms += operands.length - 1;
    const squared = (/** @type {Figure} */ operand) => ["(", ...write(operand), ")²"];
    if (operation === "square") return squared(operands[0]);
    if (operation === "root-sum-of-squares")
      return ["√[", ...operands.flatMap((operand, index) => [index ? " + " : "", ...squared(operand)]), "]"];
    const inner = operands.flatMap((operand, index) => [
      ...(index ? [SIGNS[operation] ?? ", "] : []),
      ...write(operand, operation, index),
    ]);
    if (operation in SIGNS) return needsBrackets(operation, outer, position) ? ["(", ...inner, ")"] : inner;
    const places = Number(figure.places) ? t(`，保留 ${figure.places} 位小数`, `, to ${figure.places} places`) : "";
    return [`${functionName(figure)}(`, ...inner, `${places})`];
  }

  return { parts: write(top), setAside };
}
