// How a figure's value, clause and origin are written.
import { html } from "lit";
import { grouped } from "../core/exact.js";
import { t, unitName } from "../core/language.js";

const PLACES = 6;

/** A fraction that does not end never looks as if it did. */
export function valueOf(/** @type {Figure} */ figure, places = PLACES) {
  const text = grouped(figure.approximately ?? figure.value, figure.operands ? places : Infinity);
  if (figure.origin === "constant" && figure.approximately)
    return /^\d+\/\d+/.exec(figure.source ?? "")?.[0] ?? figure.value;
  return figure.approximately && !text.endsWith("…") ? `${text}…` : text;
}

export const withUnit = (/** @type {Figure} */ figure) =>
  unitName(figure.unit) ? html`${valueOf(figure)} <span class="unit">${unitName(figure.unit)}</span>` : valueOf(figure);

export const originName = (/** @type {Figure} */ figure) =>
  ({
    input: t("填报数据", "Entered"),
    factor: t("因子表", "Factor table"),
    constant: t("常数", "Constant"),
    context: t("台账", "Register"),
    given: t("引用", "Quoted"),
    lookup: t("查表", "Look-up"),
  })[figure.origin] ?? t("计算", "Calculated");
