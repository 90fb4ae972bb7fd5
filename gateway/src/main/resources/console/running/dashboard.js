// The year so far, and where it will end.
import { html, nothing } from "lit";
import { post } from "../core/api.js";
import { about, grouped } from "../core/exact.js";
import { monthName, t, unitName } from "../core/language.js";
import { go } from "../core/route.js";
import { methodName, sourceName, statusName } from "../core/words.js";
import { askButton } from "../forms/ask.js";
import { Tracer } from "../trace/tracer.js";
import { save } from "../forms/save.js";
import { bars, columns, sourcesIn, swatch, toneOf } from "../ui/charts.js";
import { amount, card, column, compactTable, empty, facts, figures, noteList, notice, table } from "../ui/parts.js";
import { subjectOf } from "./words.js";
import { forecastGraph } from "./working.js";

/** @typedef {Api<"YearToDate">} SoFar */

const MONTHS = Array.from({ length: 12 }, (_, index) => String(index + 1));
const tonnes = (/** @type {string | undefined} */ value) => (value ? about(value, 0) : "—");

const targetsButton = (
  /** @type {RunningYear} */ { path, year, method },
  /** @type {SoFar} */ { targets, targetsEtag },
) =>
  askButton(t("预算与计划产量", "Budget and planned output"), {
    schema: "YearTargets",
    value: { ...targets, method },
    intro:
      targets && targets.method !== method
        ? t(
            `每家企业每年只有一套目标。以下是“${methodName(targets.method)}”的目标，保存后将被取代。`,
            `A plant has one set of targets for a year. These are for ${methodName(targets.method)}, and saving replaces them.`,
          )
        : undefined,
    without: ["method"],
    usual: ["budget", "plannedOutput", "gridFactor"],
    send: (body) => save("PUT", `${path}/targets/${year}`, targetsEtag ? { etag: targetsEtag } : undefined, body),
  });

/** It says what it replaces, and with what, before anything is made. */
function assembleButton(/** @type {RunningYear} */ { path, year, method }, /** @type {SoFar} */ soFar) {
  const { report, result, findings } = soFar;

  const intro = html`${facts([
      [t("按读数（tCO₂）", "From the readings, tCO₂"), grouped(result?.reported.total)],
      [
        t("现有报告（tCO₂）", "The report now, tCO₂"),
        report &&
          `${grouped(report.total)} · ${t(`第 ${report.revision} 版`, `revision ${report.revision}`)} · ${statusName(report.status)}`,
      ],
    ])}
    <p>
      ${t("新版本的用量全部取自读数；生产线、分摊、计量器具和报告信息保持不变。", "The new revision takes every amount from the readings. Its lines, splits, meters and particulars stay.")}
    </p>
    ${noteList(findings.filter(({ severity }) => severity !== "info"))}`;
  /** @type {Record<string, string>} */
  const expected = report ? { "If-Match": `"${report.revision}"` } : { "If-None-Match": "*" };
  return askButton(t("由读数生成报告", "Make the report from the readings"), {
    schema: "AssemblyRequest",
    usual: ["reason"],
    intro,
    button: t("生成", "Make it"),
    send: (body) => post(`${path}/assemblies`, body, { year, method }, expected),
    done: ({ id }) => go(`#/reports/${id}`),
    look: "small primary",
  });
}

function outlook(/** @type {SoFar} */ { result, forecast, lastYear, targets: stored, method, output }) {
  const targets = stored?.method === method ? stored : undefined;
  /** @type {(label: string, value: string | undefined, tone: string, text?: unknown) => Bar[]} */
  const bar = (label, value, tone, text = tonnes(value)) => (value ? [{ label, to: Number(value), text, tone }] : []);
  const over = forecast && targets?.budget && Number(forecast.total) > Number(targets.budget);
  const opening =
    forecast &&
    new Tracer(async () => forecastGraph(forecast, output?.unit)).number(
      (graph) => graph.figures.at(-1),
      tonnes(forecast.total),
    );
  const { low, high } = forecast ?? {};
  const range = low && high ? bar(t("预测区间", "Its range"), high, "light", `${tonnes(low)} – ${tonnes(high)}`) : [];
  const rows = [
    ...bar(t("迄今", "So far"), result?.totals.total, ""),
    ...bar(t("全年预测", "Forecast"), forecast?.total, over ? "rise" : "teal", opening),
    ...range.map((each) => ({ ...each, from: Number(low) })),
    ...bar(t("预算", "Budget"), targets?.budget, "slate"),
    ...bar(t("去年", "Last year"), lastYear?.totals.total, "slate"),
  ];
  return html`${bars(rows, { mark: targets?.budget ? Number(targets.budget) : undefined })}
    ${over ? notice("warning", t("预测超出预算。", "The forecast is over the budget.")) : nothing}
    <p class="hint">
      ${forecast?.explanation}
      ${forecast?.low ? t("区间按迄今最低和最高的月份推算。", "The range takes the lowest and the highest month so far.") : ""}
      ${t("预测仅供参考，不会报送。", "A forecast is never filed.")}
    </p>`;
}

const monthOf = (/** @type {Api<"MonthlyTotals"> | undefined} */ monthly, /** @type {string} */ month) =>
  monthly?.months.find((each) => each.month === month);

/** The sources that this year or the last has. */
const sourcesOf = (/** @type {SoFar} */ { result, lastYear }) =>
  sourcesIn(result?.totals ?? {}).filter((key) => Number(result?.totals[key]) || Number(lastYear?.totals[key]));

/** A column shows what a month emitted. What is deducted stands in the table alone. */
const monthColumns = (/** @type {SoFar} */ soFar) =>
  columns(
    MONTHS.map((month) => {
      const parts = sourcesOf(soFar)
        .filter((source) => toneOf(source) !== "fall")
        .map((source) => ({
          to: Math.max(0, Number(monthOf(soFar.result?.monthly, month)?.sources?.[source] ?? 0)),
          tone: toneOf(source),
        }));
      return { label: monthName(month), to: parts.reduce((sum, { to }) => sum + to, 0), parts, text: nothing };
    }),
  );

function byMonthAndSource(/** @type {SoFar} */ soFar) {
  const { result, lastYear } = soFar;
  /** @type {(now: string | undefined, before: string | undefined) => unknown} */
  const beside = (now, before) => html`${tonnes(now)} ${before ? html`<small>(${tonnes(before)})</small>` : nothing}`;
  /** @type {(monthly: Api<"MonthlyTotals"> | undefined, month: string, source: string) => string | undefined} */
  const inMonth = (monthly, month, source) =>
    source === "total" ? monthOf(monthly, month)?.total : monthOf(monthly, month)?.sources?.[source];
  const months = MONTHS.filter((month) => monthOf(result?.monthly, month) ?? monthOf(lastYear?.monthly, month));
  const cell = (/** @type {string} */ source) => (/** @type {string} */ month) =>
    month
      ? beside(inMonth(result?.monthly, month, source), inMonth(lastYear?.monthly, month, source))
      : html`<strong>${beside(result?.totals[source], lastYear?.totals[source])}</strong>`;
  return html`${monthColumns(soFar)}
  ${compactTable(
    [...months, ""],
    [
      column(t("月份", "Month"), (month) => (month ? monthName(month) : t("合计", "All months"))),
      figures(sourceName("total"), cell("total")),
      ...sourcesOf(soFar).map((source) => figures(html`${swatch(toneOf(source))}${sourceName(source)}`, cell(source))),
    ],
  )}`;
}

const itemsTable = (/** @type {SoFar} */ { items }) =>
  html`<div class="scrolling" tabindex="0" role="region" aria-label=${t("各月用量", "Amounts by month")}>
    ${table(items, [
      column(t("项目", "Item"), (item) => html`${subjectOf(item)} <span class="unit">${unitName(item.unit)}</span>`),
      figures(t("累计", "So far"), (item) => grouped(item.total, 4)),
      ...MONTHS.filter((month) => items.some((item) => month in item.months)).map((month) =>
        figures(monthName(month), (/** @type {SoFar["items"][number]} */ item) => grouped(item.months[month], 4)),
      ),
    ])}
  </div>`;

/** @type {(running: RunningYear, soFar: SoFar) => () => unknown} */
export const dashboard = (running, soFar) => () => {
  const { through, result, output, intensity, errors, findings, lastYear } = soFar;
  // The engine misses the months that are still to come. The readings' own findings name those that are past.
  const ofResult = (result?.findings ?? []).filter(
    ({ severity, code }) => severity !== "info" && code !== "missing-month",
  );
  const notes = [...errors, ...findings, ...ofResult];
  const inBrackets = lastYear ? t("，括号内为去年", "; last year in brackets") : "";
  return html`${card(
    t("本年度排放（tCO₂）", "The year's emissions, tCO₂"),
    html`${
        through
          ? facts([
              [t("读数截至", "Readings through"), through],
              [t("产量", "Output"), output && amount(output)],
              [t("单位产品排放", "Intensity"), intensity && `${about(intensity, 6)} tCO₂/${unitName(output?.unit)}`],
            ])
          : empty(
              t(
                "这一年还没有用量。请在下方录入第一条读数，或导入按日记录的台账。",
                "This year has no amount yet. Enter a first reading below, or drop a ledger with dated rows.",
              ),
            )
      }
      ${result ? outlook(soFar) : nothing}
      <div class="row">
        ${running.mayClose ? targetsButton(running, soFar) : nothing}
        ${running.maySend && result ? assembleButton(running, soFar) : nothing}
      </div>`,
  )}
  ${notes.length ? card(t("缺少或需要核对的内容", "What is missing or needs a look"), noteList(notes)) : nothing}
  ${result ? card(t("各月各排放源（tCO₂）", "By month and source, tCO₂") + inBrackets, byMonthAndSource(soFar)) : nothing}
  ${through ? card(t("各月用量", "Amounts by month"), itemsTable(soFar)) : nothing}`;
};
