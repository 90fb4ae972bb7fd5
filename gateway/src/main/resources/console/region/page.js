// Who has filed and who has not, the totals of record, and the plants that stand out.
import { html, nothing } from "lit";
import { get, having } from "../core/api.js";
import { about, grouped, signed } from "../core/exact.js";
import { t, unitName } from "../core/language.js";
import { methodName, revisionName, sourceName, statusName } from "../core/words.js";
import { entityTotal, entityTotalName, hasOtherProduction } from "../submission/entity-total.js";
import { Graph } from "../trace/graph.js";
import { reportedTotal, tracerOf } from "../trace/revisions.js";
import { Tracer } from "../trace/tracer.js";
import { bars, shareBar, sourceBars } from "../ui/charts.js";
import { changed, filter, pager, searchBox, yearChoice } from "../ui/paging.js";
import {
  amount,
  badge,
  card,
  column,
  decimals,
  downloads,
  empty,
  facts,
  figures,
  findingCounts,
  hint,
  linkTo,
  picture,
  table,
  tableCard,
} from "../ui/parts.js";
import { Task } from "../ui/task.js";
import { loadRegionNames, regionChoice, regionName } from "./names.js";
import { recordingCard } from "./recording.js";

const PAGE = 100;

const plantColumn = () =>
  column(t("企业", "Plant"), ({ entity }) => linkTo(`#/entities/${entity.creditCode}`, entity.name));

/** A sum over the plants' reports of record, each of which opens in its turn. */
const sumOf = (/** @type {Api<"PlantYear">[]} */ plants, /** @type {string} */ key, /** @type {string} */ value) =>
  new Tracer(async () => new Graph()).number(
    (graph) =>
      graph.add(
        { label: sourceName(key), value, unit: "tCO2", operation: "sum" },
        plants
          .filter(having("submission"))
          .filter(having("ofRecord"))
          .filter(({ ofRecord }) => ofRecord.reported[key])
          .map(({ entity, submission, ofRecord }) =>
            graph.add({
              label: entity.name,
              value: ofRecord.reported[key],
              unit: "tCO2",
              source: revisionName(ofRecord),
              further: () => tracerOf(submission, ofRecord.revision, entity.name).open(`reported/${key}`),
            }),
          ),
      ),
    grouped(value),
  );

/** Under a total: how much of it was only recorded, and what it comes to with the plants' other production. */
function subtotals(
  /** @type {Api<"OverviewYear"> | Api<"MethodTotals">} */ { recordedPlants, recordedTotal, entityTotal: whole },
  /** @type {Api<"PlantYear">[]} */ plants,
) {
  const recorded = plants.filter((each) => each.recorded);
  const onlyRecorded = html`<p class="hint" data-recorded>
    ${t(`其中仅作记录的 ${recordedPlants} 家：`, `Of which only recorded (plants: ${recordedPlants}):`)}
    ${sumOf(recorded, "total", recordedTotal)} tCO₂
  </p>`;
  return html`${recordedPlants === "0" ? nothing : onlyRecorded}${plants.some(({ ofRecord }) => hasOtherProduction(ofRecord)) ? html`<p class="hint" data-entity-total>${entityTotalName()} ${grouped(whole)} tCO₂e</p>` : nothing}`;
}

function progressCard(/** @type {Api<"OverviewYear">} */ year, /** @type {Api<"PlantYear">[]} */ plants) {
  const counts = {
    filed: year.filed,
    verified: year.verified,
    "in-progress": year.inProgress,
    "not-started": year.notStarted,
    overdue: year.overdue,
  };
  return card(
    t(`${year.plants} 家企业的进度`, `Plants: ${year.plants}`),
    html` <p class="result">
        ${sumOf(plants, "total", year.total)}
        <span class="unit">${t("tCO₂，已核查或已备案", "tCO₂, verified or filed")}</span>
      </p>
      ${subtotals(year, plants)}
      ${bars(Object.entries(counts).map(([key, count]) => ({ label: statusName(key), to: Number(count), text: count, tone: key === "overdue" ? "rise" : "" })))}`,
  );
}

function totalsCard(/** @type {Api<"MethodTotals">} */ totals, /** @type {Api<"PlantYear">[]} */ all) {
  const plants = all.filter(({ method }) => method === totals.method);
  return card(
    `${methodName(totals.method)} · tCO₂`,
    html`<p class="result">${sumOf(plants, "total", totals.reported.total)}</p>
      ${subtotals(totals, plants)} ${sourceBars(totals.reported, (key) => sumOf(plants, key, totals.reported[key]))}`,
  );
}

const plantsTable = (/** @type {Api<"PlantYear">[]} */ plants) =>
  table(
    plants,
    [
      plantColumn(),
      column(t("地区", "Area"), ({ entity }) => regionName(entity.region)),
      column(
        t("核算方法", "Method"),
        (each) =>
          html`${methodName(each.method ?? "—")}
          ${each.further ? html`<small>${each.included ? t("另一份报告，已计入企业总量", "further report, in the plant's total") : t("另一份报告", "further report")}</small>` : nothing}`,
      ),
      column(t("截止日期", "Due"), (each) => html`${each.due ?? "—"} ${each.overdue ? badge("overdue") : nothing}`),
      column(t("状态", "Status"), (each) =>
        each.submission && each.status
          ? html`<a href="#/reports/${each.submission}">${badge(each.status)}</a>
              ${each.recorded ? badge("recorded") : nothing}${findingCounts(each.counts)}`
          : badge("not-started"),
      ),
      decimals(
        t("记录在案（tCO₂）", "Of record, tCO₂"),
        ({ ofRecord }) => grouped(ofRecord?.reported.total),
        ({ entity, submission, ofRecord }) =>
          submission && ofRecord && reportedTotal(submission, ofRecord, entity.name),
      ),
      plants.some(({ ofRecord }) => hasOtherProduction(ofRecord)) &&
        decimals(
          `${entityTotalName()} · tCO₂e`,
          ({ ofRecord, included }) => grouped(included ? undefined : ofRecord?.entityTotal),
          ({ submission, ofRecord, included }) =>
            submission && ofRecord && !included ? entityTotal(submission, ofRecord) : "—",
        ),
    ],
    t("没有符合条件的企业。", "No plant matches."),
  );

/** The largest first. A county's name narrows the page to it. */
function countiesCard(/** @type {Api<"CountyYear">[]} */ counties, /** @type {Api<"PlantYear">[]} */ plants) {
  const tonnes = (/** @type {Api<"CountyYear">} */ county) => Number(county.summary.total);
  const largest = Math.max(1, ...counties.map(tonnes));
  return tableCard(
    t("分区县", "By county"),
    counties.toSorted((a, b) => tonnes(b) - tonnes(a)),
    [
      column(t("地区", "Area"), ({ region }) =>
        region ? linkTo(changed({ region }), regionName(region)) : regionName(region),
      ),
      decimals(
        t("记录在案（tCO₂）", "Of record, tCO₂"),
        ({ summary }) => grouped(summary.total),
        ({ region, summary }) =>
          sumOf(
            plants.filter(({ entity }) => entity.region === region),
            "total",
            summary.total,
          ),
      ),
      picture(t("图示", "Chart"), (county) => shareBar(tonnes(county) / largest)),
      figures(t("企业数", "Plants"), ({ summary }) => summary.plants),
      figures(statusName("filed"), ({ summary }) => summary.filed),
      figures(statusName("verified"), ({ summary }) => summary.verified),
      figures(statusName("in-progress"), ({ summary }) => summary.inProgress),
      figures(statusName("not-started"), ({ summary }) => summary.notStarted),
      figures(statusName("overdue"), ({ summary }) => summary.overdue),
    ],
  );
}

const progressChoice = () =>
  filter(t("显示", "Show"), "progress", [
    ["", t("全部", "All")],
    ["not-filed", t("尚未备案", "Not filed")],
    ...["not-started", "overdue", "filed"].map((each) => [each, statusName(each)]),
  ]);

/** The files hold the plants that the list shows. */
function exportsCard(/** @type {Record<string, string | null>} */ asked) {
  const saving = new Task();
  const lists = [
    ["plants", t("按企业", "By plant")],
    ["counties", t("按区县", "By county")],
    ["lines", t("按生产线", "By line")],
    ["sources", t("按排放源", "By source")],
  ];
  return () =>
    card(
      t("导出", "Export"),
      html`${hint(t("数据取自已核查或已备案的版本，只含上表列出的企业；按区县的合计不受搜索和“显示”影响。", "From the verified or filed revisions of the plants listed above. The counties' sums ignore the search and “Show”."))}
      ${facts(lists.map(([list, name]) => [name, html`<div class="row" role="group" aria-label=${name}>${downloads(saving, "/overview", { ...asked, table: list }, ["xlsx", "csv"])}</div>`]))}${saving.view()}`,
    );
}

const outliersCard = (/** @type {Api<"ProductIntensity">[]} */ intensities) =>
  card(
    t("排放强度明显偏离同类产品的企业", "Intensities that stand out among like products"),
    table(
      intensities.filter((each) => each.standsOut),
      [
        plantColumn(),
        column(t("产品", "Product"), (each) => each.product),
        figures(t("产量", "Output"), (each) => amount(each.output)),
        figures(
          t("排放强度", "Intensity"),
          (each) => html`${about(each.intensity, 6)} <span class="unit">tCO₂/${unitName(each.output.unit)}</span>`,
        ),
        figures(t("同类中位数", "Median"), (each) => about(each.median, 6)),
        figures(t("偏离（%）", "Off by, %"), (each) => signed(each.deviationPercent, 1)),
      ],
      t("没有，或同类企业太少而无法比较。", "None does, or too few plants make like products to tell."),
    ),
  );

/** @param {Route} route */
export async function regionPage({ query }) {
  const year = query.get("year") ?? String(new Date().getFullYear() - 1);
  const scope = { year, region: query.get("region") };
  const asked = { ...scope, search: query.get("search"), progress: query.get("progress") };
  const [{ years, totals, plants, intensities, counties }, narrowed, rules] = await Promise.all([
    get("/overview", scope),
    asked.search || asked.progress ? get("/overview", asked) : undefined,
    get("/recording-rules"),
    loadRegionNames(),
  ]);
  const listed = narrowed?.plants ?? plants;
  const offset = Number(query.get("offset")) || 0;
  const page = { offset, limit: PAGE, total: listed.length, items: listed.slice(offset, offset + PAGE) };
  const exports = exportsCard(asked);
  return () =>
    html`<h1>${t("区域概览", "Region")}</h1>
      <div class="row scope">${yearChoice(year)}${regionChoice()}</div>
      ${
        plants.length
          ? html`<div class="halves">
                ${years.map((each) => progressCard(each, plants))}${totals.map((each) => totalsCard(each, plants))}
              </div>
              ${countiesCard(counties, plants)}
              ${card(
                t("报送情况", "Who has filed"),
                html`<div class="row">${progressChoice()}${searchBox()}</div>
                  ${plantsTable(page.items)}${pager(page)}`,
              )}
              ${exports()} ${outliersCard(intensities)}`
          : empty(
              t(
                "这一年度和地区还没有企业。请另选年度或地区，或在“企业”中登记。",
                "This year and area have no plant yet. Choose another, or register plants under “Plants”.",
              ),
            )
      }
      ${recordingCard(rules)}`;
}
