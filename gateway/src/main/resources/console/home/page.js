// What waits for the user, and every report that they can see.
import { html, nothing } from "lit";
import { getAll } from "../core/api.js";
import { grouped } from "../core/exact.js";
import { moment, t } from "../core/language.js";
import { withQuery } from "../core/route.js";
import { isA } from "../core/session.js";
import { methodName, statusName } from "../core/words.js";
import { entityTotal, entityTotalName, hasOtherProduction } from "../submission/entity-total.js";
import { reportedTotal } from "../trace/revisions.js";
import { filter, orAll, pageOf, pager, recentYears, searchBox } from "../ui/paging.js";
import {
  badge,
  card,
  cardIfAny,
  column,
  decimals,
  figures,
  findingCounts,
  linkTo,
  standing,
  table,
} from "../ui/parts.js";
import { unsentCard, unsentWork } from "../unsent/views.js";
import { findings, findingsCard, stopped, stoppedCard, waiting } from "./queues.js";
import { pendingAppeals, pendingAppealsCard } from "../verification/appeals.js";

const STATUSES = ["draft", "returned", "reviewed", "signed", "verified", "rejected", "filed", "void"];

/** @returns {Columns<Api<"SubmissionSummary">>} */
export const reportColumns = (/** @type {Api<"SubmissionSummary">[]} */ reports) => [
  column(t("企业", "Plant"), (each) => linkTo(`#/reports/${each.id}`, each.entity.name)),
  column(t("年度", "Year"), (each) => each.year),
  column(t("核算方法", "Method"), (each) => methodName(each.method)),
  column(t("状态", "Status"), (each) => html`${standing(each)}${findingCounts(each.counts)}`),
  figures(t("版本", "Revision"), (each) => each.revision),
  column(t("提交时间", "Submitted"), (each) => moment(each.preparedAt)),
  decimals(
    t("排放量（tCO₂）", "Total, tCO₂"),
    (each) => grouped(each.reported?.total),
    (each) => reportedTotal(each.id, each, `${each.entity.name} · ${each.year}`),
  ),
  reports.some(hasOtherProduction) &&
    decimals(
      `${entityTotalName()} · tCO₂e`,
      (each) => grouped(each.entityTotal),
      (each) => entityTotal(each.id, each),
    ),
];

/** A plan that binds once it is signed needs no approval. */
async function plans() {
  const status = isA("authority") ? "signed" : isA("signer") && "draft";
  return status ? (await getAll("/plans", { status })).filter((plan) => !plan.binds) : [];
}

/** The years that a plant has to report, and for which it has submitted nothing. */
async function owed() {
  return isA("preparer") ? (await getAll("/obligations")).filter((each) => !each.submission) : [];
}

const owedCard = (/** @type {Api<"Obligation">[]} */ found) =>
  cardIfAny(t("尚待报送", "Reports that are due"), found, [
    column(t("企业", "Plant"), ({ entity: { creditCode: plant, name }, year, method }) =>
      linkTo(withQuery("#/edit/new", { plant, year, method }), name),
    ),
    column(t("年度", "Year"), (each) => each.year),
    column(t("核算方法", "Method"), (each) => methodName(each.method)),
    column(t("截止日期", "Due"), (each) => html`${each.due} ${each.overdue ? badge("overdue") : nothing}`),
  ]);

function noReport(/** @type {boolean} */ filtered) {
  if (filtered) return t("没有符合条件的报告。", "No report matches.");
  if (isA("preparer", "platform", "admin"))
    return t("还没有报告。点击“新建报告”开始。", "No report yet. Begin with “New report”.");
  return isA("verifier")
    ? t(
        "企业的报告经审核员审核、签发人签发后，才会出现在这里。",
        "A report shows here once the plant's reviewer has passed it and its signer has signed it.",
      )
    : t("还没有您可以查看的报告。", "There is no report for you to see yet.");
}

const plansCard = (/** @type {Api<"PlanVersion">[]} */ found) =>
  cardIfAny(t("待您办理的计划", "Plans that wait for you"), found, [
    column(t("企业", "Plant"), (each) => linkTo(`#/entities/${each.creditCode}/plans/${each.id}`, each.entityName)),
    column(t("核算方法", "Method"), (each) => methodName(each.method)),
    column(t("施行日期", "In effect from"), (each) => each.effectiveFrom),
    column(t("状态", "Status"), (each) => badge(each.status)),
  ]);

/** @param {Route} route */
export async function homePage({ query }) {
  const [unsent, due, versions, mine, found, halted, appeals, all] = await Promise.all([
    unsentWork(),
    owed(),
    plans(),
    waiting(),
    findings(),
    stopped(),
    pendingAppeals(),
    pageOf("/submissions", query, ["status", "year", "search"]),
  ]);
  const plants = new Map(
    found.length ? (await getAll("/entities")).map(({ creditCode, name }) => [creditCode, name]) : [],
  );
  const mayPost = isA("preparer", "platform", "admin", "verifier");
  return () =>
    html`<div class="bar">
        <h1>${t("报告", "Reports")}</h1>
        ${mayPost ? linkTo("#/edit/new", t("新建报告", "New report"), "button primary") : nothing}
      </div>
      ${unsentCard(unsent)} ${owedCard(due)}
      ${mine && (mine.length || !(due.length + found.length + versions.length)) ? card(t("待您办理", "Waiting for you"), table(mine, reportColumns(mine), t("没有待您办理的报告。", "No report waits for you."))) : nothing}
      ${pendingAppealsCard(appeals)} ${stoppedCard(halted)} ${findingsCard(found, plants)} ${plansCard(versions)}
      ${card(
        t("全部报告", "All reports"),
        html`<div class="row">
            ${filter(t("年度", "Year"), "year", orAll(recentYears()))}
            ${filter(t("状态", "Status"), "status", orAll(STATUSES.map((status) => [status, statusName(status)])))}
            ${searchBox()}
          </div>
          ${table(all.items, reportColumns(all.items), noReport(query.size > 0))}${pager(all)}`,
      )}`;
}
