// Which editions apply to a method, a year and a place, and what they override.
import { html, nothing } from "lit";
import { get } from "../core/api.js";
import { methods } from "../core/catalogue.js";
import { said, t, unitName } from "../core/language.js";
import { user } from "../core/session.js";
import { factorName, methodOptions } from "../core/words.js";
import { loadRegionNames, regionChoice, regionName } from "../region/names.js";
import { filter, yearChoice } from "../ui/paging.js";
import { column, figures, linkTo, table } from "../ui/parts.js";
import { valueOf } from "./edition.js";

const quantity = (/** @type {Api<"FactorRow">} */ row) => `${valueOf(row)} ${unitName(row.unit)}`;

export async function inForceView(/** @type {URLSearchParams} */ query) {
  const [all] = await Promise.all([methods(), loadRegionNames()]);
  const method = all.find(({ id }) => id === query.get("method")) ?? all[0];
  const year = query.get("year") ?? String(new Date().getFullYear() - 1);
  const own = user()?.region;
  const region = query.get("region") ?? own;
  const { factorSets, factors } = await get("/factors", { method: method.id, year, region });
  const editions = new Map(factorSets.map((each) => [each.id, each]));
  const link = (/** @type {string} */ id) => {
    const { title, region: place } = editions.get(id) ?? {};
    return html`${linkTo(`#/factors/${id}`, said(title))}${place ? html` <small>${regionName(place)}</small>` : nothing}`;
  };
  const decided = factors.filter(
    (each) => each.overrides.length || editions.get(each.factorSet)?.issuer === "authority",
  );
  const undesignated = method.takesDesignatedGridFactor && !factors.some(({ row }) => row.key === "grid/designated");
  return () =>
    html`<div class="row">
        ${filter(t("核算方法", "Method"), "method", methodOptions(all), method.id)} ${yearChoice(year)}
        ${regionChoice(own ? t("本辖区", "Your own") : t("全国通用", "Everywhere"))}
      </div>
      ${
        undesignated
          ? html`<p class="hint">
              ${region ? t("该地区该年度尚未发布指定电力排放因子。", "No grid factor has been designated for this area and year.") : t("请选择地区，以查看其指定电力排放因子。", "Choose an area to see its designated grid factor.")}
            </p>`
          : nothing
      }
      ${
        decided.length
          ? table(decided, [
              column(t("项目", "Factor"), ({ row }) => factorName(row)),
              figures(t("适用的数值", "Value that applies"), ({ row }) => quantity(row)),
              column(t("所在版本", "From the edition"), ({ factorSet }) => link(factorSet)),
              column(t("优先于", "In place of"), ({ overrides }) =>
                overrides.length
                  ? overrides.map(({ factorSet, row }) => html`<div>${quantity(row)} · ${link(factorSet)}</div>`)
                  : "—",
              ),
            ])
          : nothing
      }
      <p>
        ${factorSets.length ? t("适用的版本（按优先顺序）：", "The editions that apply, in their order: ") : t("没有适用的版本，因子须在报告中填写。", "No edition applies, so a report states its own factors.")}
        ${factorSets.map(({ id }, index) => html`${index ? t("；", "; ") : ""}${link(id)}`)}
      </p>`;
}
