// The way from a conservative adjustment to the report or the meter that it rests on.
import { nothing } from "lit";
import { t } from "../core/language.js";
import { linkTo } from "../ui/parts.js";

/** Nothing for an adjustment that rests on what the activity data itself states. */
export function groundsLink(/** @type {Api<"Adjustment">} */ { grounds }, /** @type {string} */ creditCode) {
  const { year, report, meter } = grounds;

  if (report) {
    return linkTo(
      `#/reports/${report.submission}?revision=${report.revision}`,
      t(`${year} 年度报告`, `Report of ${year}`),
    );
  }
  if (year) return linkTo(`#/entities/${creditCode}/years`, t(`录入的 ${year} 年数据`, `Figures entered for ${year}`));
  return meter ? linkTo(`#/entities/${creditCode}/meters`, t(`计量器具 ${meter}`, `Meter ${meter}`)) : nothing;
}

/** The adjustment of which a finding tells. One place can have several, in the order of their findings. */
export function adjustmentOf(/** @type {Api<"Finding">} */ finding, /** @type {Api<"CalculationResult">} */ result) {
  const isThere = (/** @type {{code: string, pointer: string}} */ { code, pointer }) =>
    code === finding.code && pointer === finding.pointer;
  const byWords = new Map((result.adjustments ?? []).filter(isThere).map((each) => [each.explanation.en, each]));
  return [...byWords.values()].at(result.findings.filter(isThere).indexOf(finding));
}

/** Whether an adjustment changed one of the figures of these names, or rests on this figure of the context. */
export function adjusts(
  /** @type {Api<"Adjustment">} */ { parameter, months, grounds },
  /** @type {string[]} */ names,
  /** @type {Figure} */ figure,
) {
  if (figure.origin === "context") return Boolean(grounds.context && figure.pointer?.startsWith(`${grounds.context}/`));
  const ofMonths = months.map((month) => parameter.replace(/\/(?=[^/]*$)/, `/month[${month}]/`));
  return [parameter, ...ofMonths].some((name) => names.includes(name));
}
