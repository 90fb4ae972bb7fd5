import { html, nothing } from "../lit-html.js";
import { get, post } from "../core/api.js";
import { about, grouped, isZero } from "../core/exact.js";
import { monthName, t, unitName } from "../core/language.js";
import { isA } from "../core/session.js";
import { sourceName } from "../core/words.js";
import { askButton } from "../forms/ask.js";
import { bars, columns } from "../ui/charts.js";
import { amount, card, column, empty, facts, figures, noteList, table } from "../ui/parts.js";
import { later } from "../ui/task.js";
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
function ofPart(/** @type {Report["tracer"]} */ tracer, { lines, facilities }, part, /** @type {string} */ name, text) {
  const place = facilities ? `/facilities/${facilities.indexOf(part)}` : `/lines/${lines.indexOf(part)}`;
  return tracer.number(
    (graph) => graph.named.get(`${[...graph.entries.values()].find(({ pointer }) => pointer === place)?.name}/${name}`),
    text,
  );
}

function byLine(/** @type {Report} */ { submission: { result }, tracer }) {
  const parts = result.facilities ?? result.lines ?? [];
  if (!parts.length) return nothing;
  const reported = (part, /** @type {string} */ key) =>
    ofPart(tracer, result, part, `reported/${key}`, grouped(part.reported[key]));
  const keys = Object.keys(parts[0].reported).filter(
    (key) => key !== "total" && parts.some((part) => !isZero(part.reported[key])),
  );
  const title = (part) => part.name ?? part.id;
  const outputs = parts.some((part) => part.output)
    ? [
        figures(t("产量", "Output"), (part) =>
          part.output ? ofPart(tracer, result, part, "product/reported/output", amount(part.output)) : "—",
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

/** Line by line: the years of record or entered for the plant, and else those that the particulars state. */
function againstBaseYears(/** @type {Report} */ { submission: { year, result }, path, at, tracer }) {
  return later(async () => {
    const [{ years }, particulars] = await Promise.all([get(`${path}/earlier-years`), get(`${path}/particulars`, at)]);
    const stated = (particulars?.baseYears ?? []).filter((base) => !years.some((known) => known.year === base.year));
    const earlier = [
      ...years.flatMap((known) => known.lines.map((line) => ({ ...line, year: known.year }))),
      ...stated.flatMap((base) =>
        (base.lines ?? [])
          .filter((line) => /^t ?CO[2₂]/.test(line.co2?.unit))
          .map((line) => ({ ...line, year: base.year, co2: line.co2.value })),
      ),
    ].sort((a, b) => a.year - b.year);
    const parts = result.lines ?? result.facilities ?? [];
    const rows = [...new Set(earlier.map(({ line }) => line))].flatMap((id) => {
      const part = parts.find((each) => each.id === id);
      const label = (/** @type {string} */ when) => `${part?.name ?? id} · ${when}`;
      const past = earlier
        .filter(({ line }) => line === id)
        .map((each) => ({ label: label(each.year), to: Number(each.co2), text: grouped(each.co2), tone: "muted" }));
      return part
        ? [
            ...past,
            {
              label: label(year),
              to: Number(part.reported.total),
              text: ofPart(tracer, result, part, "reported/total", grouped(part.reported.total)),
            },
          ]
        : past;
    });
    return () =>
      rows.length
        ? bars(rows)
        : empty(
            t(
              "没有经核查的往年报告，也没有填写基准年数据。",
              "No earlier year is of record, and no base year is stated.",
            ),
          );
  });
}

function basis(/** @type {Report} */ { submission, path, at, query, tracer, place }) {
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
        html`<div class="row">
          ${result.factorSets.map((id) => html`<a href="#/factors/${id}">${id}</a>`)}${mayRecalculate ? recalculate : nothing}
        </div>`,
      ],
      [
        t("已列明但不计入", "Listed, not counted"),
        result.notCounted.map((each) => `${each.name ?? place(each.pointer)}`).join(t("、", ", ")),
      ],
      [
        t("记录在案的数据", "Of record"),
        ofRecord &&
          `${t(`第 ${ofRecord.revision} 版`, `Revision ${ofRecord.revision}`)} · ${grouped(ofRecord.reported.total)} tCO₂`,
      ],
      [t("核算程序版本", "Engine"), result.engine],
    ]),
  );
}

/** @param {Report} report */
export async function summaryTab(report) {
  const { submission } = report;
  const years = againstBaseYears(report);
  const findings = [...submission.findings, ...submission.result.findings];
  const place = (note) =>
    submission.findings.includes(note) && !note.pointer.startsWith("/activity")
      ? ""
      : report.placeLink({ pointer: note.pointer.replace(/^\/activity/, "") });
  return () =>
    html`<div class="halves">
        ${bySource(report)}
        ${card(t("检查结果", "Findings"), findings.length ? html`<div class="scrolling" tabindex="0" role="group" aria-label=${t("检查结果", "Findings")}>${noteList(findings, place)}</div>` : empty(t("未发现问题。", "Nothing was found.")))}
      </div>
      ${byLine(report)} ${byMonth(report)}
      <div class="halves">
        ${card(t("与基准年比较（tCO₂）", "Against the base years, tCO₂"), years())} ${basis(report)}
      </div>`;
}
