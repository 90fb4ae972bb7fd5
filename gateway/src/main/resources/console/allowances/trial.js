// An authority's trial of a plan on its region. The address holds what was chosen.
import { html } from "lit";
import { get } from "../core/api.js";
import { about, signed } from "../core/exact.js";
import { joined, said, t } from "../core/language.js";
import { go, withQuery } from "../core/route.js";
import { recentYears } from "../ui/paging.js";
import { button, card, choice, column, downloads, empty, facts, figures, hint, noteList, table } from "../ui/parts.js";
import { later, Task } from "../ui/task.js";

/** @typedef {Api<"TriedPlant">} Plant */

async function tried(/** @type {Api<"AllocationPlan">} */ { id, terms }, /** @type {URLSearchParams} */ query) {
  const path = /** @type {const} */ (`/allowances/trials/${id}`);
  const asked = { year: query.get("tried"), sector: query.getAll("sector") };
  const trial = await get(path, asked);
  const again = (/** @type {object} */ change) =>
    go(withQuery(`#/allowances/${id}`, { trial: "on", tried: asked.year, sector: asked.sector, ...change }));
  const saving = new Task();
  const sectorOf = (/** @type {Plant} */ { entity: { creditCode }, parts }) => {
    const others = asked.sector.filter((each) => !each.startsWith(`${creditCode}:`));
    const chosen = asked.sector.find((each) => !others.includes(each)) ?? "";
    const options = [
      ["", chosen ? t("按产量单位判断", "By its output") : joined(parts.map(({ title }) => said(title))) || "—"],
      ...terms.sectors.map((sector) => [`${creditCode}:${sector.id}`, `→ ${said(sector.title)}`]),
    ];
    return choice(html`<span class="unseen">${t("行业", "Sector")}</span>`, options, chosen, (sector) =>
      again({ sector: [...others, sector] }),
    );
  };
  const plantOf = (/** @type {Plant} */ { entity, submission, findings }) =>
    html`<a href="#/reports/${submission}">${entity.name}</a
      >${noteList(findings.filter(({ code }) => code !== "sector-assumed"))}`;
  return () =>
    html`<div class="row">
        ${choice(t("采用哪一年的产量和排放量", "Output and emissions of"), recentYears(), trial.year, (year) => again({ tried: year }))}
        ${downloads(saving, path, asked, ["xlsx"])}
      </div>
      ${saving.view()}
      ${
        trial.plants.length
          ? html`${facts([
              [t("配额总量", "Total granted"), html`<strong>${about(trial.allowance)}</strong> tCO₂`],
              [t("覆盖的排放量", "Covered emissions"), `${about(trial.emissions)} tCO₂`],
              [
                t("有缺口的企业", "Plants that are short"),
                t(
                  `${trial.plantsShort} 家，合计 ${about(trial.shortfall)} tCO₂`,
                  `${trial.plantsShort}, by ${about(trial.shortfall)} tCO₂ in all`,
                ),
              ],
              [
                t("无法估算、未计入的企业", "Not estimated, and not counted"),
                trial.plantsNotEstimated !== "0" && trial.plantsNotEstimated,
              ],
            ])}
            ${table(trial.plants, [
              column(t("企业", "Plant"), plantOf),
              column(t("行业", "Sector"), sectorOf),
              figures(t("覆盖的排放量", "Covered emissions"), (plant) => about(plant.emissions)),
              figures(t("配额", "Allowance"), (plant) => about(plant.allowance)),
              figures(t("盈缺量", "Position"), (plant) => signed(plant.position)),
            ])} `
          : empty(
              t(
                "该年度本区域没有已核查或已备案的报告。请改选年度。",
                "No plant of the region has a verified or filed report for this year. Choose another.",
              ),
            )
      }`;
}

export function trialCard(/** @type {Api<"AllocationPlan">} */ plan, /** @type {URLSearchParams} */ query) {
  const content = query.has("trial") ? later(() => tried(plan, query)) : undefined;
  const start = button(t("在本区域试算", "Try it on the region"), () => go(`#/allowances/${plan.id}?trial=on`));
  return () =>
    card(
      t("试算", "Trial"),
      html`${hint(t("只采用已核查或已备案的数据，不涉及企业自己的配额记录。行业按产量单位判断，可逐家改选。", "It takes verified or filed figures only, and nothing of the plants' own records. The unit of a plant's output decides its sector, unless you choose another."))}
      ${content?.() ?? start}`,
    );
}
