// The report against second sources, such as invoices, and against last year's months.
import { html, nothing } from "lit";
import { get, stableNames } from "../core/api.js";
import { openApi } from "../core/catalogue.js";
import { grouped, signed } from "../core/exact.js";
import { monthName, t, unitName } from "../core/language.js";
import { choiceName } from "../core/words.js";

import { askButton } from "../forms/ask.js";
import { amounts, card, column, figures, table, tableCard } from "../ui/parts.js";
import { save } from "../forms/save.js";
import { withdrawalNote, withdrawnMark } from "./evidence.js";
import { countedInYear, rowWorking } from "./reconciliation.js";
import { may } from "./review.js";
import { changeButton, enterButton } from "./second-source.js";
import { personName } from "../people/names.js";

function comparison(
  /** @type {Tracer} */ tracer,
  /** @type {Api<"CheckedSubject">} */ subject,
  /** @type {Api<"CrossCheck">} */ check,
  /** @type {unknown} */ actions,
) {
  const opening =
    (/** @type {keyof ReturnType<typeof rowWorking>} */ field, /** @type {(value: string) => string} */ written) =>
    (/** @type {Api<"CrossCheckRow">} */ row) =>
      row[field]
        ? tracer.number((graph) => rowWorking(graph, subject, check, row)[field], written(row[field]), "months")
        : "—";
  const rows = [...check.months, ...(check.total ? [check.total] : [])];
  return html`<div class="bar">
      <h3>${choiceName(check.source)} <small>${personName(check.enteredBy)}</small> ${withdrawnMark(check)}</h3>
      ${actions}
    </div>
    ${table(rows, [
      column(t("期间", "Period"), (row) => (row.month ? monthName(row.month) : t("合计", "Total"))),
      figures(t("第二来源", "Second source"), opening("second", grouped)),
      figures(t("报告值", "Counted"), opening("counted", grouped)),
      figures(t("不计入", "Excluded"), opening("excluded", grouped)),
      figures(
        t("差异", "Difference"),
        opening("difference", (value) => signed(value, grouped)),
      ),
      figures("%", opening("percent", signed)),
      figures("tCO₂", opening("tonnes", signed)),
      column(t("说明", "Explanation"), (row) => row.explanation),
    ])}`;
}

const lastYear = (/** @type {Api<"SourceProgress">} */ source) => ({
  label: `${source.title} › ${t("上年同期", "The same months last year")}`,
  ...source.lastYear,
  source: t("上年度经核查或备案的报告", "Last year's verified or filed report"),
});

const progressCard = (/** @type {Api<"YearProgress">} */ { sources }, /** @type {Tracer} */ tracer) =>
  tableCard(t("填报进度与上年同期", "How far the year is entered, beside last year"), sources, [
    column(t("项目", "Item"), (each) => each.title),
    column(t("填报方式", "Entered"), (each) => choiceName(each.entered)),
    column(t("缺少的月份", "Months missing"), (each) => each.missingMonths.map(monthName).join(" ") || "—"),
    amounts(
      t("本年", "This year"),
      (each) => each.amount,
      (each, text) => tracer.number(each.name, text),
    ),
    amounts(
      t("上年同期", "The same months last year"),
      (each) => each.lastYear,
      (each, text) => tracer.quoted(lastYear(each), text),
    ),
  ]);

/** @param {ShownReport} report */
export async function crossChecksTab({ submission, path, at, query, tracer }) {
  const [found, progress, api, nameOf] = await Promise.all([
    get(`${path}/cross-checks`, at),
    get(`${path}/progress`, at),
    openApi(),
    stableNames(),
  ]);
  // The revision has no title for what was removed from it.
  const subjects = found.subjects.map((each) =>
    each.title === each.subject ? { ...each, title: nameOf(each.subject) } : each,
  );
  const adds = may(submission, "add-evidence") && !query.has("revision");
  const schema = api.components.schemas.SecondSource;
  const actions = (/** @type {Api<"CheckedSubject">} */ subject, /** @type {Api<"CrossCheck">} */ check) =>
    html`<div class="row">
      ${check.allowedActions.includes("change") && subject.counted ? changeButton(path, subject, check, schema, submission.frozen && check.party === "plant") : nothing}
      ${
        check.allowedActions.includes("withdraw")
          ? askButton(t("撤回", "Withdraw"), {
              intro: withdrawalNote(choiceName(check.source), submission, check),
              send: () => save("DELETE", `${path}/cross-checks/${check.id}`, check),
            })
          : nothing
      }
    </div>`;
  const enter = (/** @type {Api<"CheckedSubject">} */ subject) =>
    subject.counted ? enterButton(path, subject, schema) : nothing;
  const checked = subjects.filter((subject) => subject.crossChecks.length);
  return () =>
    html`${tableCard(t("与发票、台账和统计报表核对", "Against invoices, ledgers and returns"), subjects, [
      column(t("项目", "Item"), (subject) => subject.title),
      amounts(
        t("报告值", "Counted"),
        (subject) => subject.counted,
        (subject, text) => tracer.number((graph) => countedInYear(graph, subject), text),
      ),
      column(
        t("第二来源", "Second sources"),
        (subject) =>
          [...new Set(subject.crossChecks.map((check) => choiceName(check.source)))].join(t("、", ", ")) || "—",
      ),
      adds && column(t("操作", "Actions"), enter),
    ])}
    ${checked.map((subject) =>
      card(
        `${subject.title} · ${unitName(subject.counted?.unit)}`,
        subject.crossChecks.map((check) => comparison(tracer, subject, check, actions(subject, check))),
      ),
    )}
    ${progressCard(progress, tracer)}`;
}
