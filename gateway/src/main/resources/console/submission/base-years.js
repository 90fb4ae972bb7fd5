// Line by line: the base years that a signed form prints. Before signing, the years of record or entered
// for the plant, and else those that the particulars state.
import { html, nothing } from "lit";
import { get, getAll, layoutOf } from "../core/api.js";
import { grouped } from "../core/exact.js";
import { t } from "../core/language.js";
import { tracerOf } from "../trace/revisions.js";
import { bars } from "../ui/charts.js";
import { empty, hint } from "../ui/parts.js";

/** @typedef {{line: string, name?: string, year: string, co2: string, number: unknown}} Past */

/** A line's or a facility's reported total, whichever the method has. */
const totalOf = (/** @type {string} */ id) => (/** @type {Graph} */ graph) =>
  graph.named.get(
    `${[...graph.entries.values()].find(({ name, facts }) => facts.id === id && /^(line|facility)\[/.test(name))?.name}/reported/total`,
  );

/** @type {(tracer: Tracer, year: string, value: string, source: string) => unknown} */
const quoted = (tracer, year, value, source) =>
  tracer.quoted({ label: t(`${year} 年排放量`, `Emissions in ${year}`), value, unit: "tCO2", source }, grouped(value));

/** @returns {Promise<Past[]>} */
async function pastYears(/** @type {ShownReport} */ { submission, path, at, tracer }) {
  const [{ years }, particulars, reports] = await Promise.all([
    get(`${path}/earlier-years`),
    get(`${path}/particulars`, at),
    getAll("/submissions", { creditCode: submission.entity.creditCode, method: submission.method }),
  ]);

  const known = years.flatMap(({ year, revision, reference, lines }) => {
    const report = revision && reports.find((each) => each.year === year);
    const own = report && tracerOf(report.id, revision, t(`${year} 年度`, `the year ${year}`));
    const source = t(`补录的往年数据：${reference}`, `Entered as an earlier year: ${reference}`);
    return lines.map((line) => ({
      ...line,
      year,
      number: own ? own.number(totalOf(line.line), grouped(line.co2)) : quoted(tracer, year, line.co2, source),
    }));
  });
  const source = t("本报告“填报信息”中的基准年数据", "The base years in this report's particulars");
  const stated = (particulars && "baseYears" in particulars ? (particulars.baseYears ?? []) : [])
    .filter((base) => !years.some(({ year }) => year === base.year))
    .flatMap(({ year, lines = [] }) =>
      lines
        .filter(({ co2 }) => /^t ?CO[2₂]/.test(co2?.unit))
        .map(({ line, co2 }) => ({ line, year, co2: co2.value, number: quoted(tracer, year, co2.value, source) })),
    );
  return [...known, ...stated].sort((a, b) => Number(a.year) - Number(b.year));
}

/**
 * A form names the sum of each base year, and the lines stand above it, each with its name after its number.
 * @returns {Promise<Past[] | undefined>} nothing if the method's form has no base years
 */
async function signedYears(/** @type {ShownReport} */ { submission, path, at, tracer }) {
  const { sections } = await layoutOf(`${path}/report`, at);
  const source = t("签发时冻结的报表", "The form as it was signed");
  const lines = submission.result.lines ?? [];
  const found = sections
    .flatMap(({ blocks }) => blocks)
    .flatMap(({ rows = [], headerRows = "0" }) => {
      const sums = rows.at(-1) ?? [];
      return sums.flatMap((sum, index) => {
        const year = /^form\/year\[(\d+)]\/co2$/.exec(sum.name ?? "")?.[1];
        if (!year) return [];
        return rows.slice(Number(headerRows), -1).flatMap((row, place) => {
          const value = row.at(index - sums.length)?.value;
          if (value === undefined) return [];
          const name = row[1].text;
          const line = lines[place]?.id ?? `${place}. ${name}`;
          return [{ line, name, year, co2: value, number: quoted(tracer, year, value, source) }];
        });
      });
    });
  return found.length ? found : undefined;
}

/** @param {ShownReport} report */
export async function againstBaseYears(report) {
  const { year, result, frozen } = report.submission;
  const printed = frozen ? await signedYears(report) : undefined;
  const earlier = printed ?? (await pastYears(report));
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
  const basis = printed
    ? t("基准年数据取自签发的报表。", "The base years are those of the signed form.")
    : t(
        "签发的报表中没有基准年数据。以下是目前已知的往年数据，不属于已签发的内容。",
        "The signed form has no base years. These are the earlier years as known today, and are no part of what was signed.",
      );
  return () => (rows.length ? html`${frozen ? hint(basis) : nothing}${bars(rows)}` : empty(none));
}
