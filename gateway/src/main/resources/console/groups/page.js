// A group's plants side by side.
import { html, nothing } from "lit";
import { get, getAll } from "../core/api.js";
import { about, signed } from "../core/exact.js";
import { joined, said, t, unitName } from "../core/language.js";
import { go, withQuery } from "../core/route.js";
import { from, methodName } from "../core/words.js";
import { recentYears } from "../ui/paging.js";
import { badge, card, choice, column, downloads, figures, hint, linkTo, table } from "../ui/parts.js";
import { Task } from "../ui/task.js";

/** @typedef {Api<"GroupOverview">} Overview */
/** @typedef {Api<"GroupPlant">} Plant */

const sourceKind = from({
  fuel: ["燃料", "fuel"],
  process: ["过程", "process"],
  power: ["电力", "power"],
  heat: ["热力", "heat"],
  "exported-power": ["扣输出电力", "less power sold"],
  "exported-heat": ["扣输出热力", "less heat sold"],
  "flue-gas": ["烟气实测", "flue gas"],
  "carbon-balance": ["碳平衡", "carbon balance"],
});

const tonnes = (/** @type {string | undefined} */ value) => about(value, 0);

const remark = (/** @type {unknown} */ text) => html`<br /><small>${text}</small>`;

function totalsCard(/** @type {Overview} */ { byMethod, total, mixedMethods }) {
  const all = html`<strong>${t("合计", "All")}</strong>
    <span class="warning">${t("方法和边界不同", "Different methods and boundaries")}</span>`;
  return card(
    t("排放量（tCO₂）", "Emissions, tCO₂"),
    html`${table(
      mixedMethods ? [...byMethod, total] : byMethod,
      [
        column(
          t("核算方法", "Method"),
          (row) =>
            html`${row.method ? methodName(row.method) : all}${remark(t(`${row.plants} 家中 ${row.plantsOfRecord} 家已核定`, `${row.plantsOfRecord} of ${row.plants} of record`))}`,
        ),
        figures(t("已核定", "Of record"), (row) => tonnes(row.ofRecord)),
        figures(t("预计", "Expected"), (row) => tonnes(row.expected)),
      ],
      t("本年度还没有报告或读数。", "This year has no reports or readings yet."),
    )}
    ${hint(t("“预计”另含全年预测和尚未核查的报告。", "“Expected” adds the forecasts and the reports that are not yet verified."))}`,
  );
}

const balancesCard = (/** @type {Overview} */ { byPlan }) =>
  card(
    t("配额结余", "Balances of allowances"),
    html`${table(
      byPlan,
      [
        column(
          t("方案", "Plan"),
          (row) => html`${said(row.plan.title)}${remark(t(`${row.plants} 家`, `Plants: ${row.plants}`))}`,
        ),
        figures("tCO₂", (row) => signed(row.balance, 0)),
        figures(t("费用（元）", "Cost, yuan"), (row) => about(row.cost, 0)),
      ],
      t("各企业在“履约”页选定方案后即可显示。", "They show once a plant has chosen its plan on its “Compliance” page."),
    )}
    ${byPlan.length > 1 ? hint(t("不同方案的配额不能互相抵用，因此不作合计。", "Allowances of one plan settle nothing under another, so they are not added up.")) : nothing}`,
  );

function plantsCard(/** @type {Overview} */ { plants, year }) {
  const pageOf = (/** @type {Plant} */ { entity }, /** @type {string} */ tab) =>
    withQuery(`#/entities/${entity.creditCode}/${tab}`, { year });
  const report = (/** @type {Plant} */ { submission, ofRecord, unverified, otherReports }) =>
    submission && (ofRecord ?? unverified)
      ? html`<a href="#/reports/${submission}">${tonnes(ofRecord ?? unverified)}</a
          >${ofRecord ? nothing : remark(t("未核查", "not verified"))}
          ${otherReports === "0" ? nothing : remark(t(`另有 ${otherReports} 份未计入`, `${otherReports} more, not counted`))}`
      : "—";
  const intensity = (/** @type {Plant} */ { intensities, forecast }) =>
    intensities.length
      ? html`${intensities.map(({ kgCo2PerUnit, output }) => html`<div>${about(kgCo2PerUnit)} <span class="unit">${unitName(`kg/${output.unit}`)}</span></div>`)}
        ${forecast ? html`<small>${t("迄今", "so far")}</small>` : nothing}`
      : "—";
  const balance = (/** @type {Plant} */ plant) =>
    html`<a href=${pageOf(plant, "compliance")}
        >${plant.balance ? signed(plant.balance, 0) : plant.plan ? t("数据不全", "Incomplete") : t("未选方案", "No plan")}</a
      >
      ${plant.balance && plant.findings.length ? remark(t(`${plant.findings.length} 项提醒`, `${plant.findings.length} to look at`)) : nothing}`;
  return card(
    t("各企业", "The plants"),
    html`${table(
      plants,
      [
        column(
          t("企业", "Plant"),
          ({ entity }) => html`<a href="#/entities/${entity.creditCode}">${entity.name}</a>${remark(entity.region)}`,
        ),
        column(t("方法与计入的排放源", "Method and sources"), ({ method, sources }) =>
          method ? html`${methodName(method)}${remark(joined(sources.map(sourceKind)))}` : "—",
        ),
        column(t("进度", "Progress"), (plant) => badge(plant.progress)),
        figures(t("报告（tCO₂）", "Report, tCO₂"), report),
        figures(t("全年预测", "Forecast"), (plant) =>
          plant.forecast ? linkTo(pageOf(plant, "running"), tonnes(plant.forecast.total)) : "—",
        ),
        figures(t("生产线强度（CO₂）", "Lines' intensity, CO₂"), intensity),
        figures(t("配额结余", "Balance"), balance),
        figures(t("缺口费用（元）", "Cost, yuan"), (plant) => about(plant.cost, 0)),
      ],
      t("集团还没有企业。请在“人员”中将企业加入集团。", "The group has no plants yet. Add them under “People”."),
    )}
    ${hint(t("只有方法、排放源和单位都相同的强度才可比较。给客户的排放声明在各报告的“分析”页。", "Intensities compare only where the method, the sources and the unit are the same. A statement for a customer is on each report's “Analysis” page."))}`,
  );
}

async function overviewPage(/** @type {string} */ id, /** @type {URLSearchParams} */ query) {
  const path = /** @type {const} */ (`/groups/${id}/overview`);
  const overview = await get(path, { year: query.get("year") });
  const { year } = overview;
  const saving = new Task();
  return () =>
    html`<h1>${overview.group.name}</h1>
      <div class="row">
        ${choice(t("年度", "Year"), recentYears(), year, (other) => go(withQuery(`#/groups/${id}`, { year: other })))}
        ${downloads(saving, path, { year }, ["xlsx", "csv"])}
      </div>
      ${saving.view()}
      <div class="halves">${totalsCard(overview)}${balancesCard(overview)}</div>
      ${plantsCard(overview)}`;
}

/** @param {Route} route */
export async function groupsPage({ path: [, id], query }) {
  if (id) return overviewPage(id, query);
  const groups = await getAll("/groups");
  if (groups.length === 1) return overviewPage(groups[0].id, query);
  return () =>
    html`<h1>${t("集团", "Groups")}</h1>
      <div class="card">
        ${table(
          groups,
          [column(t("名称", "Name"), (group) => linkTo(`#/groups/${group.id}`, group.name))],
          t("您不属于任何集团。集团在“人员”中设立。", "You belong to no group. One is set up under “People”."),
        )}
      </div>`;
}
