// The working of a cross-check's figures, on top of the report's graph. Every value is the API's.
import { monthName, t } from "../core/language.js";
import { choiceName } from "../core/words.js";
import { personName } from "../people/names.js";

/** What the report counts of a subject in the year. */
export const countedInYear = (/** @type {Graph} */ graph, /** @type {Api<"CheckedSubject">} */ subject) =>
  graph.add(
    { label: `${subject.title} › ${t("报告值", "Counted")}`, ...subject.counted, operation: "sum" },
    subject.figures.map((name) => graph.named.get(name)),
  );

/** The tonnes for each unit: the grid factor, or a fuel's mean for the year. */
function rate(/** @type {Graph} */ graph, /** @type {Api<"CheckedSubject">} */ subject) {
  if (subject.subject === "electricity") return graph.named.get("gridFactor");
  const emissions = subject.figures.map((name) => graph.named.get(name.replace(/consumption$/, "emissions")));
  return graph.step("quotient", graph.step("sum", ...emissions), countedInYear(graph, subject));
}

/** The figures of a month's row or of the total's, by their fields. */
export function rowWorking(
  /** @type {Graph} */ graph,
  /** @type {Api<"CheckedSubject">} */ subject,
  /** @type {Api<"CrossCheck">} */ check,
  /** @type {Api<"CrossCheckRow">} */ row,
) {
  const unit = subject.counted?.unit;
  const label = (/** @type {string} */ what, { month } = row) => (month ? `${monthName(month)} › ${what}` : what);
  const source = `${choiceName(check.source)} · ${personName(check.enteredBy)}`;
  const secondOf = (/** @type {Api<"CrossCheckRow">} */ each, /** @type {Figure[]} */ months = []) =>
    graph.add(
      { label: label(t("第二来源", "Second source"), each), value: each.second, unit, source, operation: "sum" },
      months,
    );
  const inMonth = (/** @type {Api<"CrossCheckRow">} */ { month }) =>
    subject.figures.map((name) => graph.named.get(name.replace(/[^/]+$/, `month[${month}]/$&`)));

  const months = row.month ? [row] : check.months;
  const second = secondOf(row, row.month ? [] : months.map((each) => secondOf(each)));
  const counted = graph.add(
    { label: label(t("报告值", "Counted")), value: row.counted, unit, operation: "sum" },
    months.length % 12 ? months.flatMap(inMonth) : subject.figures.map((name) => graph.named.get(name)),
  );
  const excluded = graph.add({
    label: label(t("不计入", "Excluded")),
    value: row.excluded,
    unit,
    source: [t("活动数据中列明的不计入量", "What the activity data excludes"), ...check.exclusions].join(" · "),
  });
  const difference = graph.add(
    { label: label(t("差异", "Difference")), value: row.difference, unit, operation: "difference" },
    [graph.step("difference", second, counted), excluded],
  );
  const percent = graph.percent(
    { label: label(t("差异率", "Difference, in %")), value: row.percent },
    difference,
    second,
  );
  const tonnes = graph.add(
    {
      label: label(t("差异涉及的排放量", "The difference in tonnes")),
      value: row.tonnes,
      unit: "tCO2",
      operation: "product",
    },
    [difference, rate(graph, subject)],
  );
  return { second, counted, excluded, difference, percent, tonnes };
}
