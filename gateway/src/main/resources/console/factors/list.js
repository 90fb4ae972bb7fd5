import { html, nothing } from "lit";
import { get } from "../core/api.js";
import { said, t } from "../core/language.js";
import { isA } from "../core/session.js";
import { choiceName } from "../core/words.js";
import { loadRegionNames } from "../region/names.js";
import { badge, button, card, column, dropZone, hint, linkTo, table } from "../ui/parts.js";
import { later, Task } from "../ui/task.js";
import "./messages.js";
import { draftDesignatedFactor, draftEdition } from "./drafting.js";
import { loadTable } from "./table.js";
import { editionPage, scopeOf } from "./edition.js";
import { inForceView } from "./in-force.js";

/** @param {Route} route */
export async function factorsPage(route) {
  if (route.path[1]) return editionPage(route);
  const [{ factorSets }] = await Promise.all([get("/factor-sets"), loadRegionNames()]);
  const inForce = later(() => inForceView(route.query));
  const opening = new Task();
  const drafts = isA("authority", "admin");
  const starts = [
    button(
      t("起草其他版本", "Draft another edition"),
      opening.on(() => draftEdition()),
    ),
    button(t("起草指定电力因子", "Draft a designated grid factor"), opening.on(draftDesignatedFactor), "primary"),
  ];
  const tableDrop = dropZone(
    t("载入指南的参数表", "Load a guide's table"),
    t(
      "Excel 或 CSV，每行一种燃料，表头为燃料品种、低位发热量、单位热值含碳量、碳氧化率，并注明单位",
      "Excel or CSV with a fuel in each row, under the headings Fuel, Calorific value, Carbon content and Oxidation rate, with their units",
    ),
    ".xlsx,.xls,.csv",
    (file) => opening.run(() => loadTable(file)),
  );
  return () =>
    html`<div class="bar">
        <h1>${t("排放因子版本", "Factor editions")}</h1>
        ${drafts ? html`<div class="row">${starts}</div>` : nothing}
      </div>
      ${opening.view()}
      ${hint(t("版本一经发布不再改变，已提交的报告也不会因新版本而改变。", "A published edition never changes, and a new one changes no submitted report."))}
      ${card(t("现行取值", "What applies"), inForce())}
      <div class="card">
        ${table(factorSets, [
          column(t("名称", "Title"), (each) => linkTo(`#/factors/${each.id}`, said(each.title))),
          column(t("适用范围", "Applies to"), scopeOf),
          column(t("发布方", "Issuer"), (each) => choiceName(each.issuer)),
          column(t("状态", "Status"), (each) => badge(each.status)),
        ])}
      </div>
      ${drafts ? tableDrop : nothing}`;
}
