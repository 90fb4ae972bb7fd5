// Line by line: the years of record or entered for the plant, and else those that the particulars state.
import { get, getAll } from "../core/api.js";
import { grouped } from "../core/exact.js";
import { t } from "../core/language.js";
import { tracerOf } from "../trace/revisions.js";
import { bars } from "../ui/charts.js";
import { empty } from "../ui/parts.js";

/** @typedef {import("./page.js").Report} Report */
/** @typedef {{line: string, name?: string, year: string, co2: string, number: unknown}} Past */

/** A line's or a facility's reported total, whichever the method has. */
const totalOf = (/** @type {string} */ id) => (/** @type {import("../trace/graph.js").Graph} */ graph) =>
  graph.named.get(
    `${[...graph.entries.values()].find(({ name, facts }) => facts.id === id && /^(line|facility)\[/.test(name))?.name}/reported/total`,
  );

/** @returns {Promise<Past[]>} */
async function pastYears(/** @type {Report} */ { submission, path, at, tracer }) {
  const [{ years }, particulars, reports] = await Promise.all([
    get(`${path}/earlier-years`),
    get(`${path}/particulars`, at),
    getAll("/submissions", { creditCode: submission.entity.creditCode, method: submission.method }),
  ]);
  const given = (/** @type {string} */ year, /** @type {string} */ value, /** @type {string} */ source) =>
    tracer.number(
      (graph) => graph.add({ label: t(`${year} 年排放量`, `Emissions in ${year}`), value, unit: "tCO2", source }),
      grouped(value),
    );
  const known = years.flatMap(({ year, revision, reference, lines }) => {
    const report = revision && reports.find((each) => each.year === year);
    const own = report && tracerOf(report.id, revision, t(`${year} 年度`, `the year ${year}`));
    const source = t(`补录的往年数据：${reference}`, `Entered as an earlier year: ${reference}`);
    return lines.map((line) => ({
      ...line,
      year,
      number: own ? own.number(totalOf(line.line), grouped(line.co2)) : given(year, line.co2, source),
    }));
  });
  const source = t("本报告“填报信息”中的基准年数据", "The base years in this report's particulars");
  const stated = (particulars && "baseYears" in particulars ? particulars.baseYears : [])
    .filter((base) => !years.some(({ year }) => year === base.year))
    .flatMap(({ year, lines = [] }) =>
      lines
        .filter(({ co2 }) => /^t ?CO[2₂]/.test(co2?.unit))
        .map(({ line, co2 }) => ({ line, year, co2: co2.value, number: given(year, co2.value, source) })),
    );
  return [...known, ...stated].sort((a, b) => Number(a.year) - Number(b.year));
}

/** @param {Report} report */
export async function againstBaseYears(report) {
  const { year, result } = report.submission;
  const earlier = await pastYears(report);
  const rows = [...new Set(earlier.map(({ line }) => line))].flatMap((id) => {
    const part = (result.lines ?? result.facilities ?? []).find((each) => each.id === id);
    const past = earlier.filter(({ line }) => line === id);
    const co2 = part?.reported.total;
    const now = co2 ? [{ year, co2, number: report.tracer.number(totalOf(id), grouped(co2)) }] : [];
    return [...past, ...now].map((each) => ({
      label: `${part?.name ?? past[0].name ?? id} · ${each.year}`,
      to: Number(each.co2),
      text: each.number,
      tone: each.year === year ? "" : "muted",
    }));
  });
  const none = t(
    "没有经核查的往年报告，也没有填写基准年数据。",
    "No earlier year is of record, and no base year is stated.",
  );
  return () => (rows.length ? bars(rows) : empty(none));
}
