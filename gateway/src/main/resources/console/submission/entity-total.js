// The entity's total: the method's reported total plus the other production that the particulars state.
import { get, layoutOf } from "../core/api.js";
import { grouped } from "../core/exact.js";
import { t } from "../core/language.js";
import { graphOf } from "../trace/revisions.js";
import { Tracer } from "../trace/tracer.js";

/** @typedef {{reported?: Record<string, string>, entityTotal?: string}} Totals */

export const entityTotalName = () => t("企业总量（含其他产品）", "With other production");

/** The API writes the two totals alike unless there is some. */
export const hasOtherProduction = (/** @type {Totals | undefined | null} */ totals) =>
  totals?.entityTotal !== undefined && totals.entityTotal !== totals.reported?.total;

/** As the annex prints them, which a verifier sees even where the other report is a draft. */
async function takenLines(/** @type {string} */ id, /** @type {string} */ revision) {
  const { sections } = await layoutOf(`/submissions/${id}/report`, { revision });
  const totals = sections.find((each) => each.id === "other-production")?.blocks.find((block) => block.rows);
  return (totals?.rows ?? []).slice(1, -1).map((row) => ({ label: row[0].text, value: row[row.length - 1].text }));
}

/** Opens into the reported total and each other product's emissions. */
export function entityTotal(/** @type {string} */ id, /** @type {Totals & {revision: string}} */ totals) {
  const { revision, entityTotal: value } = totals;
  if (value === undefined) return "—";
  /** @type {Api<"OtherProduct">[]} */
  let others = [];
  /** @type {Api<"ReportReference"> | undefined} */
  let taken;
  /** @type {{label: string, value: string}[]} */
  let lines = [];
  const tracer = new Tracer(async () => {
    const [graph, stated] = await Promise.all([
      graphOf(id, revision),
      get(`/submissions/${id}/particulars`, { revision }),
    ]);
    others = (stated && "otherProducts" in stated && stated.otherProducts) || [];
    taken = stated && "otherProductionFrom" in stated ? stated.otherProductionFrom : undefined;
    lines = taken ? await takenLines(id, revision) : [];
    return graph;
  });
  const note = t(
    "本方法的填报值，加上“填报信息”中按其他行业指南核算的产品和计入的其他生产报告；各项按报表的规则修约。",
    "The method's reported total, plus the products under other sectors' guides that the particulars state and the report that they name, each rounded as the form rounds it.",
  );
  return tracer.number(
    (graph) =>
      graph.add({ label: entityTotalName(), value, unit: "tCO2e", note }, [
        graph.named.get("reported/total"),
        ...others.flatMap(({ product, co2, nonCo2, source }) => [
          graph.add({ label: `${product} › CO₂`, ...co2, source }),
          nonCo2 && graph.add({ label: `${product} › ${t("其他温室气体", "Other gases")}`, ...nonCo2, source }),
        ]),
        ...lines.map((line) =>
          graph.add({
            ...line,
            unit: "tCO2",
            source: t(
              `其他生产的报告，第 ${taken?.revision} 版`,
              `Revision ${taken?.revision} of the report of other production`,
            ),
          }),
        ),
      ]),
    grouped(value),
  );
}
