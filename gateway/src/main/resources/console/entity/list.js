import { html, nothing } from "lit";

import { moment, t } from "../core/language.js";
import { isA } from "../core/session.js";
import { ask, group, required, text } from "../forms/ask.js";
import { loadRegionNames, regionChoice, regionName } from "../region/names.js";
import { pageOf, pager, searchBox } from "../ui/paging.js";
import { badge, column, linkTo, table } from "../ui/parts.js";
import { save } from "../forms/save.js";
import { entityPage } from "./page.js";
import { registerImportPage } from "./register-import.js";

const register = () =>
  ask({
    title: t("登记企业", "Register a plant"),
    schema: group({
      creditCode: required(text(t("统一社会信用代码", "Credit code"))),
      name: required(text(t("名称", "Name"))),
      region: text(t("行政区划代码", "Region code, GB/T 2260")),
    }),
    send({ creditCode, ...body }) {
      if (!creditCode) throw new Error(t("请填写统一社会信用代码。", "Give the credit code."));
      return save("PUT", `/entities/${encodeURIComponent(creditCode)}`, undefined, body);
    },
  });

/** @param {Route} route */
export async function entitiesPage(route) {
  if (route.path[1] === "import") return registerImportPage();
  if (route.path[1]) return entityPage(route);
  const [page] = await Promise.all([pageOf("/entities", route.query, ["search", "region"]), loadRegionNames()]);
  return () =>
    html`<div class="bar">
        <h1>${t("企业", "Plants")}</h1>
        ${isA("authority", "platform", "admin") ? html`<div class="row"><a class="button" href="#/entities/import">${t("导入名录", "Import the register")}</a><button class="primary" @click=${register}>${t("登记企业", "Register a plant")}</button></div>` : nothing}
      </div>
      <div class="card">
        <div class="row">${isA("authority", "platform", "admin") ? regionChoice() : nothing}${searchBox()}</div>
        ${table(
          page.items,
          [
            column(t("名称", "Name"), (each) => linkTo(`#/entities/${each.creditCode}`, each.name)),
            column(t("统一社会信用代码", "Credit code"), (each) => each.creditCode),
            column(t("行政区划", "Region"), (each) =>
              each.region
                ? regionName(each.region)
                : html`${badge("warning")} ${t("未填写，主管部门看不到", "None, so no authority sees it")}`,
            ),
            column(t("登记时间", "Registered"), (each) => moment(each.registeredAt)),
          ],
          route.query.size
            ? t("没有符合条件的企业。", "No plant matches.")
            : t("还没有企业。企业在首次提交报告时自动登记。", "No plant yet. Its first report registers a plant."),
        )}
        ${pager(page)}
      </div>`;
}
