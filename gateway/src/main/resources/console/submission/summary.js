import { html, nothing } from "../lit-html.js";
import { get, getAll } from "../core/api.js";
import { about, grouped, isZero } from "../core/exact.js";
import { monthName, t, unitName } from "../core/language.js";
import { sourceName } from "../core/words.js";
import { bars, columns } from "../ui/charts.js";
import { amount, card, column, empty, facts, figures, noteList, table } from "../ui/parts.js";
import { later } from "../ui/task.js";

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

function byLine(/** @type {Report} */ { submission: { result }, tracer }) {
  const list = result.facilities ? "facilities" : "lines";
  const parts = result[list] ?? [];
  if (!parts.length) return nothing;
  const number = (part, /** @type {string} */ name, text) => {
    const entry = (graph) =>
      [...graph.entries.values()].find(({ pointer }) => pointer === `/${list}/${parts.indexOf(part)}`);
    return tracer.number((graph) => graph.named.get(`${entry(graph)?.name}/${name}`), text);
  };
  const reported = (part, /** @type {string} */ key) => number(part, `reported/${key}`, grouped(part.reported[key]));
  const keys = Object.keys(parts[0].reported).filter(
    (key) => key !== "total" && parts.some((part) => !isZero(part.reported[key])),
  );
  const title = (part) => part.name ?? part.id;
  const outputs = parts.some((part) => part.output)
    ? [
        figures(t("产量", "Output"), (part) =>
          part.output ? number(part, "product/reported/output", amount(part.output)) : "—",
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

/** The earlier years of record, and the base years that the particulars state line by line. */
function againstBaseYears(/** @type {Report} */ { submission, path, at, tracer }) {
  return later(async () => {
    const { entity, method, year, result } = submission;
    const [all, particulars] = await Promise.all([
      getAll("/submissions", { creditCode: entity.creditCode, method }),
      get(`${path}/particulars`, at),
    ]);
    const recorded = all
      .filter((each) => each.ofRecord && Number(each.year) < Number(year))
      .sort((a, b) => a.year - b.year)
      .slice(-3);
    const stated = (particulars?.baseYears ?? []).filter((base) => !recorded.some((each) => each.year === base.year));
    const row = (
      /** @type {string} */ label,
      /** @type {string} */ value,
      tone = "muted",
      /** @type {unknown} */ text = grouped(value),
    ) => ({ label, to: Number(value), text, tone });
    const ofPlant = recorded.map((each) =>
      row(
        each.year,
        each.ofRecord.reported.total,
        "muted",
        html`<a href="#/reports/${each.id}?revision=${each.ofRecord.revision}"
          >${grouped(each.ofRecord.reported.total)}</a
        >`,
      ),
    );
    const ofLines = (result.lines ?? []).flatMap((line) => {
      const earlier = stated.flatMap((base) =>
        (base.lines ?? [])
          .filter((each) => each.line === line.id && /^t ?CO[2₂]/.test(each.co2?.unit))
          .map((each) => row(`${line.name ?? line.id} · ${base.year}`, each.co2.value)),
      );
      return earlier.length
        ? [
            ...earlier,
            row(
              `${line.name ?? line.id} · ${year}`,
              line.reported.total,
              "",
              tracer.number(`line[${line.id}]/reported/total`, grouped(line.reported.total)),
            ),
          ]
        : [];
    });
    const now = row(year, result.reported.total, "", tracer.number("reported/total", grouped(result.reported.total)));
    const rows = [...(ofPlant.length ? [...ofPlant, now] : []), ...ofLines];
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

function basis(/** @type {Report} */ { submission: { result, ofRecord }, tracer, place }) {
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
        html`<div class="row">${result.factorSets.map((id) => html`<a href="#/factors/${id}">${id}</a>`)}</div>`,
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
        ${card(t("检查结果", "Findings"), findings.length ? noteList(findings, place) : empty(t("未发现问题。", "Nothing was found.")))}
      </div>
      ${byLine(report)} ${byMonth(report)}
      <div class="halves">
        ${card(t("与基准年比较（tCO₂）", "Against the base years, tCO₂"), years())} ${basis(report)}
      </div>`;
}
