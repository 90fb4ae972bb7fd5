// Findings that name no figure, and what all findings come to.
import { html, nothing } from "lit";
import { post } from "../core/api.js";
import { about, grouped, signed } from "../core/exact.js";
import { joined, t } from "../core/language.js";
import { askButton } from "../forms/ask.js";
import { oneOf, titlesOf } from "../forms/schema.js";
import { may } from "../submission/review.js";
import { badge, card, facts, hint } from "../ui/parts.js";
import { pointName, POINTS, statusChoice } from "./words.js";

export const severityChoice = () => statusChoice("major", "minor", "observation");

/** For what has no number to click on, such as a source that was left out. */
export const raiseAnyButton = (/** @type {ShownReport} */ { submission, path, at }, point = "") =>
  may(submission, "raise-finding")
    ? askButton(t("提出核查发现", "Raise a finding"), {
        intro: t(
          "如针对某个数字，请在报告中点击该数字提出，系统会算出涉及的排放量。",
          "If it is about a number, click that number in the report instead, and its tonnes are calculated.",
        ),
        schema: "FindingRequest",
        value: { point: point || undefined, severity: "minor", ...at },
        without: ["figure", "proposedValue", "revision"],
        fields: {
          point: oneOf(titlesOf(Object.keys(POINTS), pointName)),
          severity: severityChoice(),
        },
        send: (body) => post(`${path}/findings`, body),
        look: "",
      })
    : nothing;

export function materialityCard(/** @type {Api<"Materiality">} */ sum) {
  const line = (
    /** @type {string} */ tonnes,
    /** @type {string | undefined} */ percent,
    /** @type {boolean} */ above,
  ) => html`${tonnes} tCO₂${percent ? ` · ${grouped(percent)} %` : nothing} ${above ? badge("material") : nothing}`;
  const unquantified = joined(sum.unquantified);
  return card(
    t(`第 ${sum.revision} 版中未更正的发现`, `What stands uncorrected in revision ${sum.revision}`),
    html`${facts([
      [t("合计影响", "Joint effect"), line(signed(sum.jointTonnes, 2), sum.jointPercent, sum.material)],
      [t("绝对值之和", "Gross sum"), line(about(sum.grossTonnes), sum.grossPercent, sum.grossAboveThreshold)],
      [
        t("重大偏差阈值", "Threshold"),
        t(
          `${grouped(sum.reportedTotal)} tCO₂ 的 ${sum.thresholdPercent} %`,
          `${sum.thresholdPercent} % of ${grouped(sum.reportedTotal)} tCO₂`,
        ),
      ],
      [t("未量化的发现", "Without tonnes"), unquantified && t(`第 ${unquantified} 项`, `No. ${unquantified}`)],
    ])}
    ${hint(t("正值为少报。多报和少报会在合计中抵消，在绝对值之和中则不会。", "Positive is too little reported. Errors can cancel in the joint effect, but not in the gross sum."))}`,
  );
}
