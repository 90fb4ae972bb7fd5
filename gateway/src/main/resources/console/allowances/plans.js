// The allocation plans, and one of them with all its values.
import { html, nothing } from "lit";
import { get, post } from "../core/api.js";
import { methods } from "../core/catalogue.js";
import { grouped } from "../core/exact.js";
import { clauseName, joined, said, t, unitName } from "../core/language.js";
import { go, withQuery } from "../core/route.js";
import { isA } from "../core/session.js";
import { choiceName, methodName } from "../core/words.js";
import { publicationHead } from "../factors/edition.js";
import { askButton } from "../forms/ask.js";
import { save } from "../forms/save.js";
import { badge, button, card, column, facts, figures, hint, linkTo, table } from "../ui/parts.js";
import { Task } from "../ui/task.js";
import { changePlan, correctPlan, draftPlan, fuelTitles, mayDraft } from "./drafting.js";
import { trialCard } from "./trial.js";

/** @typedef {Api<"AllocationPlan">} Plan */

const scopeOf = (/** @type {Plan} */ { terms: { year, entity, region } }) =>
  `${t(`仅限 ${year} 年度`, `${year} only`)} · ${entity ? t(`企业自用（${entity}）`, `The plant's own (${entity})`) : (region ?? t("全国", "Everywhere"))}`;

const copyButton = (
  /** @type {Task} */ opening,
  /** @type {URLSearchParams} */ query,
  /** @type {Plan} */ plan,
  kind = "",
) =>
  mayDraft()
    ? button(
        t("复制", "Copy"),
        opening.on(() => draftPlan(query, plan)),
        kind,
      )
    : nothing;

function actions(/** @type {Plan} */ plan, /** @type {Task} */ opening) {
  const path = /** @type {const} */ (`/allocation-plans/${plan.id}`);
  const published = plan.terms.entity
    ? t("发布后不能修改，仍只有本企业可见。", "Once published it cannot be changed. It stays the plant's alone.")
    : t("发布后不能修改，所有企业均可选用。", "Once published it cannot be changed, and every plant can choose it.");
  /** @type {Record<string, unknown>} */
  const buttons = {
    edit: button(
      t("修改", "Change"),
      opening.on(() => changePlan(plan)),
    ),
    delete: askButton(t("删除草稿", "Delete the draft"), {
      intro: said(plan.terms.title),
      send: () => save("DELETE", path, plan),
      done: () => go("#/allowances"),
      look: "",
    }),
    publish: askButton(t("发布", "Publish"), {
      intro: published,
      send: () => save("POST", `${path}/publication`, plan),
      look: "primary",
    }),
    withdraw: html`<button @click=${opening.on(() => correctPlan(plan))}>${t("更正", "Correct")}</button>
      ${askButton(t("撤回", "Withdraw"), { schema: "Withdrawal", send: (body) => post(`${path}/withdrawal`, body), look: "" })}`,
  };
  return plan.allowedActions.map((action) => buttons[action]);
}

const percent = (/** @type {string | undefined} */ value) => value && `${value} %`;

const cited = (/** @type {{percent?: string, tonnes?: string, clause: string} | undefined} */ value) =>
  value &&
  html`${percent(value.percent) ?? `${grouped(value.tonnes)} tCO₂`}
    <span class="clause">${clauseName(value.clause)}</span>`;

const sectorCard = (/** @type {Api<"AllocationSector">} */ sector) =>
  card(
    html`${said(sector.title)} <span class="clause">${clauseName(sector.clause)}</span>`,
    html`${facts([
      [t("分配方法", "Shape"), choiceName(sector.shape)],
      [t("覆盖范围", "Covers"), `${choiceName(sector.boundary)} · ${joined(sector.covers.map(choiceName))}`],
      [t("核算方法", "Methods"), joined(sector.methods.map(methodName))],
      [t("产量单位", "Unit of output"), unitName(sector.outputUnit)],
      [t("基准值", "Benchmark"), sector.benchmark && `${sector.benchmark} ${unitName(`tCO2/${sector.outputUnit}`)}`],
      [
        t("历史基准年", "Base years"),
        sector.firstBaseYear &&
          html`${sector.firstBaseYear}–${sector.lastBaseYear}
          ${sector.historyClause ? html`<span class="clause">${clauseName(sector.historyClause)}</span>` : nothing}`,
      ],
      [t("剔除单个异常年度", "One odd year is left out from"), percent(sector.oddYearPercent)],
      [t("减排系数", "Decline factor"), percent(sector.declinePercent)],
      [t("免费比例", "Free share"), percent(sector.freePercent)],
    ])}
    ${
      sector.gasBands.length
        ? table(sector.gasBands, [
            figures(t("燃气占比不超过", "Gas share up to"), (band) => percent(band.upToPercent)),
            figures(t("调节系数", "Factor"), (band) => band.factor),
          ])
        : nothing
    }`,
  );

const termsCard = (/** @type {Api<"AllocationTerms">} */ terms, /** @type {Record<string, string>} */ fuels) =>
  card(
    t("通用规定", "For all sectors"),
    html`${facts([
      [t("依据的文件", "Document"), terms.source],
      [t("说明", "Remark"), said(terms.remark)],
      [t("印发日期", "Issued on"), terms.issued],
      [t("清缴截止日期", "Last day for surrender"), terms.due],
      [
        t("替代", "Replaces"),
        terms.supersedes && linkTo(`#/allowances/${terms.supersedes}`, t("此前的方案", "An earlier plan")),
      ],
      [t("计入燃气的燃料", "Counts as gas"), joined(terms.gasFuels.map((code) => fuels[code] ?? code))],
      [t("缺口上限", "Cap on a shortfall"), cited(terms.shortfallCap)],
      [t("盈余上限", "Cap on a surplus"), cited(terms.surplusCap)],
      [t("盈缺量上限", "Largest surplus or shortfall"), cited(terms.positionLimit)],
      [t("抵销上限", "Limit on offsets"), cited(terms.offsetLimit)],
    ])}
    ${
      terms.mixCaps
        ? html`<h3>
              ${t("产品结构变化时的盈缺上限", "Caps where the product mix changed")}
              <span class="clause">${clauseName(terms.mixCaps.clause)}</span>
            </h3>
            ${table(terms.mixCaps.bands, [figures(t("排放量不低于（tCO₂）", "From emissions of, tCO₂"), (band) => grouped(band.fromTonnes)), figures(t("上限", "Cap"), (band) => percent(band.percent))])}`
        : nothing
    }`,
  );

async function planPage(/** @type {string} */ id, /** @type {URLSearchParams} */ query) {
  const [plan, known] = await Promise.all([get(`/allocation-plans/${id}`), methods()]);
  const { terms, history = [] } = plan;
  const opening = new Task();
  const trial = isA("authority", "admin") && !terms.entity ? trialCard(plan, query) : undefined;
  const back = withQuery(`#/entities/${terms.entity}/compliance`, { year: terms.year });
  return () =>
    html`<div class="bar">
        ${publicationHead(terms.title, plan.status, scopeOf(plan), history)}
        <div class="row">
          ${terms.entity && plan.status === "published" ? linkTo(back, t("转到履约页", "Go to the compliance page")) : nothing}
          ${copyButton(opening, query, plan)} ${actions(plan, opening)}
        </div>
      </div>
      ${opening.view()} ${trial?.()}
      <div class="halves">${terms.sectors.map(sectorCard)}${termsCard(terms, fuelTitles(known))}</div>`;
}

/** @param {Route} route */
export async function allowancesPage({ path: [, id], query }) {
  if (id) return planPage(id, query);
  const { items } = await get("/allocation-plans", { entity: query.get("entity") });
  const opening = new Task();
  return () =>
    html`<div class="bar">
        <h1>${t("配额分配方案", "Allocation plans")}</h1>
        ${
          mayDraft()
            ? button(
                t("录入方案", "Enter a plan"),
                opening.on(() => draftPlan(query)),
                "primary",
              )
            : nothing
        }
      </div>
      ${opening.view()}
      ${hint(t("每个方案只适用于一个年度。其他年度或省份的方案，可复制相近的方案后按文件修改。企业的估算在该企业的“履约”页。", "Each plan is for one year. For another year or province, copy the nearest and correct it from the document. A plant's estimate is on its “Compliance” page."))}
      <div class="card">
        ${table(items, [
          column(t("名称", "Title"), (plan) =>
            linkTo(withQuery(`#/allowances/${plan.id}`, Object.fromEntries(query)), said(plan.terms.title)),
          ),
          column(t("适用范围", "Applies to"), scopeOf),
          column(
            t("状态", "Status"),
            (plan) => html`${badge(plan.status)} ${copyButton(opening, query, plan, "small")}`,
          ),
        ])}
      </div>`;
}
