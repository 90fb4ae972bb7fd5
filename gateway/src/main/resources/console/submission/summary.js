import { html, nothing } from "../lit-html.js";
import { post } from "../core/api.js";
import { editionTitles } from "../core/catalogue.js";
import { about, grouped, isZero } from "../core/exact.js";
import { monthName, t, unitName } from "../core/language.js";
import { isA } from "../core/session.js";
import { revisionName, sourceName, uncountedName } from "../core/words.js";
import { askButton } from "../forms/ask.js";
import { reportedTotal } from "../trace/revisions.js";
import { bars, columns } from "../ui/charts.js";
import { amount, card, column, empty, facts, figures, noteList, table } from "../ui/parts.js";
import { later } from "../ui/task.js";
import { againstBaseYears } from "./base-years.js";
import { canEdit } from "./review.js";

/** @typedef {import("./page.js").Report} Report */

function bySource(/** @type {Report} */ { submission: { result }, tracer }) {
  const keys = Object.keys(result.reported).filter((key) => key !== "total" && key !== "direct");
  const rows = keys.map((key) => ({
    label: sourceName(key),
    to: Number(result.reported[key]),
    tone: key.startsWith("exported") ? "fall" : "",
    text: tracer.number(`reported/${key}`, grouped(result.reported[key])),
  }));
  return card(
    t("按排放源（tCO₂）", "By source, tCO₂"),
    html`<p class="result" data-total>
        ${tracer.number("reported/total", grouped(result.reported.total))} <span class="unit">tCO₂</span>
      </p>
      <p class="hint">
        ${t("填报值。未修约值为", "As the form prints it. Unrounded:")}
        ${tracer.number("totals/total", grouped(result.totals.total))} ·
        ${t("点击任一数字可查看其来历", "click any number to see where it comes from")}
      </p>
      ${bars(rows)}`,
  );
}

/** A figure of a line or a facility, whose entry in the graph is known by its place in the activity data. */
function ofPart(
  /** @type {Report["tracer"]} */ tracer,
  /** @type {Api<"CalculationResult">} */ { lines, facilities },
  /** @type {Api<"Part">} */ part,
  /** @type {string} */ name,
  text,
) {
  const place = facilities ? `/facilities/${facilities.indexOf(part)}` : `/lines/${lines.indexOf(part)}`;
  return tracer.number((graph) => {
    const entry = [...graph.entries.values()].find(({ pointer }) => pointer === place)?.name;
    // A line with one product has its output under that.
    return graph.named.get(`${entry}/${name}`) ?? graph.named.get(`${entry}/product/${name}`);
  }, text);
}

function byLine(/** @type {Report} */ { submission: { result }, tracer }) {
  const parts = result.facilities ?? result.lines ?? [];
  if (!parts.length) return nothing;
  const reported = (/** @type {Api<"Part">} */ part, /** @type {string} */ key) =>
    ofPart(tracer, result, part, `reported/${key}`, grouped(part.reported[key]));
  const keys = Object.keys(parts[0].reported).filter(
    (key) => key !== "total" && parts.some((part) => !isZero(part.reported[key])),
  );
  const title = (/** @type {Api<"Part">} */ part) => part.name ?? part.id;
  const outputs = parts.some((part) => part.output)
    ? [
        figures(t("产量", "Output"), (part) =>
          part.output ? ofPart(tracer, result, part, "reported/output", amount(part.output)) : "—",
        ),
      ]
    : [];
  return card(
    result.facilities ? t("按设施（tCO₂）", "By facility, tCO₂") : t("按生产线（tCO₂）", "By line, tCO₂"),
    html`${bars(parts.map((part) => ({ label: title(part), to: Number(part.reported.total), text: reported(part, "total") })))}
    ${table(parts, [column(t("名称", "Name"), title), ...outputs, ...keys.map((key) => figures(sourceName(key), (part) => reported(part, key)))])}`,
  );
}

function byMonth(/** @type {Report} */ { submission: { result }, tracer }) {
  const { months = [], undated = "0" } = result.monthly ?? {};
  const rows = months.map(({ month, total }) => ({
    label: monthName(month),
    to: Number(total),
    text: tracer.number(`month[${month}]/total`, about(total)),
  }));
  return card(
    t("按月份（tCO₂）", "By month, tCO₂"),
    rows.length
      ? html`${columns(rows)}${isZero(undated) ? nothing : html`<p class="hint">${t(`另有 ${about(undated)} tCO₂ 只有全年数据，不分摊到月。`, `Another ${about(undated)} tCO₂ were given for the year alone, and are not spread over the months.`)}</p>`}`
      : empty(
          t("数据均按全年填报，没有月度排放量。", "All data was given for the year, so there are no months to show."),
        ),
  );
}

function basis(
  /** @type {Report} */ { submission, path, at, query, tracer, place },
  /** @type {Record<string, string>} */ editions,
) {
  const { result, ofRecord } = submission;
  const recalculate = askButton(t("按现行因子重新核算", "Recalculate with today's editions"), {
    intro: t(
      "用同样的数据生成一个新版本。本版本保持不变。",
      "It makes a new revision of the same data. This one stays as it is.",
    ),
    send: () => post(`${path}/recalculations`, at),
  });
  const mayRecalculate = canEdit(submission) && !isA("verifier") && !query.has("revision");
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
        html`${result.factorSets.map((id) => html`<p><a href="#/factors/${id}">${editions[id] ?? id}</a></p>`)}${mayRecalculate ? recalculate : nothing}`,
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
          html`${revisionName(ofRecord)} · ${reportedTotal(submission.id, ofRecord, revisionName(ofRecord))} tCO₂`,
      ],
      [t("核算程序版本", "Engine"), result.engine],
    ]),
  );
}

/** @param {Report} report */
export async function summaryTab(report) {
  const { submission } = report;
  const years = later(() => againstBaseYears(report));
  const editions = await editionTitles();
  const findings = [...submission.findings, ...submission.result.findings];
  const place = (note) =>
    submission.findings.includes(note) && !note.pointer.startsWith("/activity")
      ? ""
      : report.placeLink({ pointer: note.pointer.replace(/^\/activity/, "") });
  return () =>
    html`<div class="halves">
        ${bySource(report)}
        ${card(html`${t("检查结果", "Findings")} <small>${findings.length || nothing}</small>`, findings.length ? html`<div class="scrolling" tabindex="0" role="group" aria-label=${t("检查结果", "Findings")}>${noteList(findings, place)}</div>` : empty(t("未发现问题。", "Nothing was found.")))}
      </div>
      ${byLine(report)} ${byMonth(report)}
      <div class="halves">
        ${card(t("与基准年比较（tCO₂）", "Against the base years, tCO₂"), years())} ${basis(report, editions)}
      </div>`;
}
