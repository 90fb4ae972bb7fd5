import { html, nothing } from "lit";
import { post } from "../core/api.js";
import { editionTitles } from "../core/catalogue.js";
import { about, grouped, isZero } from "../core/exact.js";
import { monthName, t, unitName } from "../core/language.js";
import { withQuery } from "../core/route.js";
import { revisionName, sourceName, uncountedName } from "../core/words.js";
import { askButton } from "../forms/ask.js";
import { reportedTotal } from "../trace/revisions.js";
import { columns, sourceBars, sourcesIn, stack, swatch, toneOf } from "../ui/charts.js";
import {
  amount,
  amounts,
  badge,
  card,
  column,
  empty,
  facts,
  figures,
  hint,
  linkTo,
  noteList,
  picture,
  table,
  tally,
} from "../ui/parts.js";
import { later } from "../ui/task.js";
import { againstBaseYears } from "./base-years.js";
import { entityTotal, entityTotalName, hasOtherProduction } from "./entity-total.js";
import { gapList } from "./forms.js";
import { otherProductionCard } from "./other-production.js";
import { checksOf } from "./remarks.js";
import { may } from "./review.js";

function bySource(/** @type {ShownReport} */ { submission, tracer }) {
  const { result } = submission;
  const totals = { ...submission, reported: result.reported };
  const reported = (/** @type {string} */ key) => tracer.number(`reported/${key}`, grouped(result.reported[key]));
  return card(
    t("按排放源（tCO₂）", "By source, tCO₂"),
    html`<p class="result" data-total>${reported("total")} <span class="unit">tCO₂</span></p>
      <p class="hint">
        ${t("填报值。未修约值为", "As the form prints it. Unrounded:")}
        ${tracer.number("totals/total", grouped(result.totals.total))} ·
        ${t("点击任一数字可查看其来历", "click any number to see where it comes from")}
      </p>
      ${hasOtherProduction(totals) ? html`<p data-entity-total>${entityTotalName()} <strong>${entityTotal(submission.id, totals)}</strong> <span class="unit">tCO₂e</span></p>` : nothing}
      ${sourceBars(result.reported, reported)}`,
  );
}

function byLine(/** @type {ShownReport} */ { submission: { result }, tracer }) {
  const parts = result.facilities ?? result.lines ?? [];
  if (!parts.length) return nothing;
  /** A part's entry in the graph is known by its place in the activity data. */
  function figureOf(/** @type {Api<"Part">} */ part, /** @type {string} */ name, /** @type {string} */ text) {
    const place = `/${result.facilities ? "facilities" : "lines"}/${parts.indexOf(part)}`;
    const find = (/** @type {Graph} */ graph) => {
      const entry = [...graph.entries.values()].find(({ pointer }) => pointer === place)?.name;
      // A line with one product has its output under that.
      return graph.named.get(`${entry}/${name}`) ?? graph.named.get(`${entry}/product/${name}`);
    };
    return tracer.number(find, text);
  }
  const reported = (/** @type {Api<"Part">} */ part, /** @type {string} */ key) =>
    figureOf(part, `reported/${key}`, grouped(part.reported[key]));
  const keys = sourcesIn(parts[0].reported).filter((key) => parts.some((part) => !isZero(part.reported[key])));
  const largest = Math.max(...parts.map((part) => Number(part.reported.total)));
  const makeUp = (/** @type {Api<"Part">} */ part) =>
    stack(
      keys.map((key) => ({ to: Number(part.reported[key]), tone: toneOf(key) })),
      largest,
    );
  return card(
    result.facilities ? t("按设施（tCO₂）", "By facility, tCO₂") : t("按生产线（tCO₂）", "By line, tCO₂"),
    table(parts, [
      column(t("名称", "Name"), (part) => part.name ?? part.id),
      picture(t("构成", "Make-up"), makeUp),
      figures(sourceName("total"), (part) => html`<strong>${reported(part, "total")}</strong>`),
      ...keys.map((key) => figures(html`${swatch(toneOf(key))}${sourceName(key)}`, (part) => reported(part, key))),
      parts.some((part) => part.output) &&
        amounts(
          t("产量", "Output"),
          (part) => part.output,
          (part, text) => figureOf(part, "reported/output", text),
        ),
    ]),
  );
}

function byMonth(/** @type {ShownReport} */ { submission: { result }, tracer }) {
  const { months = [], undated = "0" } = result.monthly ?? {};
  const rows = months.map(({ month, total }) => ({
    label: monthName(month),
    to: Number(total),
    text: tracer.number(`month[${month}]/total`, about(total)),
  }));
  return card(
    t("按月份（tCO₂）", "By month, tCO₂"),
    rows.length
      ? html`${isZero(undated) ? nothing : hint(t(`不含只有全年数据的 ${about(undated)} tCO₂，它不分摊到月。`, `Without the ${about(undated)} tCO₂ that were given for the year alone, which are not spread over the months.`))}${columns(rows)}`
      : empty(
          t("数据均按全年填报，没有月度排放量。", "All data was given for the year, so there are no months to show."),
        ),
  );
}

export const recalculateButton = (/** @type {ShownReport} */ { submission, path, at }) =>
  may(submission, "recalculate")
    ? askButton(t("按现行因子重新核算", "Recalculate with today's editions"), {
        intro: t(
          "用同样的数据生成一个新版本。本版本保持不变。",
          "It makes a new revision of the same data. This one stays as it is.",
        ),
        send: () => post(`${path}/recalculations`, at),
      })
    : nothing;

function basis(/** @type {ShownReport} */ report, /** @type {Record<string, string>} */ editions) {
  const { submission, tracer, place } = report;
  const { result, ofRecord } = submission;
  const grid = result.gridFactor;
  const uncounted = result.notCounted;
  return card(
    t("核算依据", "Basis"),
    facts([
      [
        t("电力排放因子", "Grid factor"),
        grid &&
          html`${tracer.number("gridFactor", grid.value)} ${unitName(grid.unit)}
          ${grid.provisional ? t("（暂定，不是主管部门的指定值）", "(provisional: not the authority's designated one)") : ""}`,
      ],
      [
        t("因子版本", "Factor editions"),
        html`${result.factorSets.map((id) => html`<p><a href="#/factors/${id}">${editions[id] ?? id}</a></p>`)}${recalculateButton(report)}`,
      ],
      [
        t("已列明但不计入", "Listed, not counted"),
        uncounted.length > 0 &&
          uncounted.map(
            (each) =>
              html`<p>
                ${place(each.pointer)} ${each.amount ? html`· ${amount(each.amount, 2)}` : nothing}
                <small>${uncountedName(each.code)}</small>
              </p>`,
          ),
      ],
      [
        t("记录在案的数据", "Of record"),
        ofRecord &&
          html`${revisionName(ofRecord)} · ${reportedTotal(submission.id, ofRecord, revisionName(ofRecord))} tCO₂
          ${hasOtherProduction(ofRecord) ? html`· ${entityTotalName()} ${entityTotal(submission.id, ofRecord)} tCO₂e` : nothing}
          ${ofRecord.recorded ? badge("recorded") : nothing}`,
      ],
      [t("核算程序版本", "Engine"), result.engine],
    ]),
  );
}

/** The checks that a file answers, and not another value. */
const WANT_EVIDENCE = /^(test-report-|measured-without-report|evidence-)/;

function checksCard(/** @type {ShownReport} */ { submission, place, placeLink, query }) {
  const checks = checksOf(submission);
  const title = t("检查结果", "Findings");
  const tab = (/** @type {string} */ name, /** @type {string} */ text) =>
    linkTo(withQuery(`#/reports/${submission.id}/${name}`, { revision: query.get("revision") }), text);
  const remedy = (/** @type {Note} */ note) => {
    const { code = "" } = note;
    if (code === "no-plan-in-force")
      return linkTo(`#/entities/${submission.entity.creditCode}/plans`, t("计划", "Plans"));
    if (code.startsWith("other-production-")) return nothing;
    // A second source is for the whole plant, though its pointer is that of one line.
    if (code.startsWith("cross-check-")) return tab("cross-checks", t("交叉核对", "Cross-checks"));
    return WANT_EVIDENCE.test(code)
      ? html`${place(note.pointer)} · ${tab("evidence", t("查看支撑材料", "See the evidence"))}`
      : placeLink(note);
  };
  return card(
    html`${title} ${tally(checks)}`,
    checks.length
      ? html`<div class="scrolling" tabindex="0" role="group" aria-label=${title}>${noteList(checks, remedy)}</div>`
      : empty(t("未发现问题。", "Nothing was found.")),
  );
}

/** @param {ShownReport} report */
export async function summaryTab(report) {
  const years = later(() => againstBaseYears(report));
  const [editions, gaps, other] = await Promise.all([editionTitles(), gapList(report), otherProductionCard(report)]);
  return () =>
    html`${gaps()}
      <div class="halves">${bySource(report)}${checksCard(report)}</div>
      ${byLine(report)} ${other()} ${byMonth(report)}
      <div class="halves">
        ${card(t("与基准年比较（tCO₂）", "Against the base years, tCO₂"), years())} ${basis(report, editions)}
      </div>`;
}
