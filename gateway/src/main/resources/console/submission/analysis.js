// Intensity, energy against the benchmarks, and what measures would bring. None of it is filed.
import { html, nothing } from "../lit-html.js";
import { get, post } from "../core/api.js";
import { about, grouped, signed } from "../core/exact.js";
import { t, unitName } from "../core/language.js";
import { ask } from "../forms/ask.js";
import { bars, columns } from "../ui/charts.js";
import { card, column, empty, figures, table } from "../ui/parts.js";
import { redraw } from "../core/screen.js";
import { openApi } from "../core/catalogue.js";
import { labelOf } from "../forms/schema.js";

const roughly = (quantity, places = 2) =>
  quantity ? html`${about(quantity.value, places)} <span class="unit">${unitName(quantity.unit)}</span>` : "—";

const range = (/** @type {string} */ low, /** @type {string} */ high) => (low === high ? low : `${low} – ${high}`);

const titleOf = (part) => part.name ?? part.id ?? t("全厂", "The plant");

const performance = (parts) =>
  card(
    t("排放强度与能耗", "Intensity and energy"),
    table(parts, [
      column(t("范围", "Part"), titleOf),
      figures(t("排放量", "Emissions"), (part) => roughly(part.emissions)),
      figures(t("产量", "Output"), (part) => roughly(part.output)),
      figures(t("排放强度", "Intensity"), (part) => roughly(part.intensity, 6)),
      figures(t("综合能耗", "Energy"), (part) => roughly(part.energy, 0)),
      figures(t("单位产品能耗", "Energy a tonne"), (part) => roughly(part.energyPerTonne)),
      figures(t("单位产品电耗", "Power a tonne"), (part) => roughly(part.electricityPerTonne)),
    ]),
  );

/** One picture for each indicator whose value is known: the plant's bar above the standards'. */
function benchmarks(part) {
  const known = part.benchmarks.filter((each) => each.actual);
  const indicators = [...new Set(known.map((each) => each.indicator))].map((indicator) =>
    known.filter((each) => each.indicator === indicator),
  );
  const picture = (levels) =>
    html`${bars([
        {
          label: html`<strong>${t("本企业", "This plant")}</strong>`,
          to: Number(levels[0].actual.value),
          text: roughly(levels[0].actual),
        },
        ...levels.map((each) => ({
          label: html`${each.label}
            <span class="badge" data-status=${each.met ? "verified" : "warning"}
              >${each.met ? t("达到", "Met") : t("未达到", "Not met")}</span
            >`,
          to: Number(each.value.value),
          tone: "muted",
          text: roughly(each.value),
        })),
      ])}
      <p>
        <small>${[...new Set(levels.flatMap((each) => [each.source, each.caution ?? []].flat()))].join(" · ")}</small>
      </p>`;
  return indicators.length
    ? card(`${t("能耗对标", "Against the benchmarks")} · ${titleOf(part)}`, indicators.map(picture))
    : nothing;
}

function years(part) {
  const known = part.years.filter((each) => each.intensity);
  if (known.length < 2) return nothing;
  return card(
    `${t("历年排放强度", "Intensity by year")} · ${titleOf(part)}`,
    columns(
      known.map((each) => ({ label: each.year, to: Number(each.intensity.value), text: roughly(each.intensity, 6) })),
    ),
  );
}

const whatIf = (found) =>
  card(
    t("措施的减排效果（tCO₂/年）", "What the measures would bring, tCO₂ a year"),
    html` <p class="result">
        ${about(found.reduction)}
        <span class="unit"
          >${found.lowestReduction === found.highestReduction ? "" : range(about(found.lowestReduction), about(found.highestReduction))}</span
        >
      </p>
      ${bars(found.measures.map((each) => ({ label: each.description, to: Number(each.reduction), tone: "fall", text: about(each.reduction) })))}
      ${found.measures.flatMap((each) => each.notes).map((note) => html`<p><small>${note.message}</small></p>`)}`,
  );

/** @param {import("./page.js").Report} report */
export async function analysisTab({ submission, path, at }) {
  const key = `analysis.${submission.id}`;
  const lines = submission.result.lines ?? submission.result.facilities ?? [];
  const [api, catalogue] = await Promise.all([openApi(), get("/calculations/analysis/measures")]);
  let found = await get(`${path}/analysis`, at);

  // The catalogue's codes become a list to choose from.
  const { PlannedMeasure, AnalysedProduct, ProcessInputs } = api.components.schemas;
  PlannedMeasure.properties.measure.enum = catalogue.measures.map((each) => each.measure);
  PlannedMeasure.properties.measure.titles = Object.fromEntries(
    catalogue.measures.map((each) => [
      each.measure,
      `${each.title} · ${range(grouped(each.lowestPercent), grouped(each.highestPercent))} %`,
    ]),
  );
  const lacking = (/** @type {string[]} */ names) =>
    names
      .map((name) => name.split(".").at(-1) ?? "")
      .map((name) => labelOf(ProcessInputs.properties[name] ?? AnalysedProduct.properties[name] ?? {}, name))
      .join(t("、", ", "));

  const state = () =>
    ask({
      title: t("产品信息与减排措施", "Products and measures"),
      schema: "AnalysisOptions",
      key,
      value: { products: lines.map(({ id }) => ({ line: id })) },
      usual: ["products", "measures", "line", "kind", "mass", "waterAbsorptionPercent", "measure", "sharePercent"],
      button: t("分析", "Analyse"),
      send: async (body) => (found = await post(`${path}/analysis`, body, at)),
      done: redraw,
    });

  return () => {
    const parts = [...found.lines, found.plant];
    const compared = parts.some((part) => part.benchmarks.some((each) => each.actual));
    return html`<div class="bar">
        <p class="hint">${found.notice}</p>
        <div class="row">
          <button @click=${state}>${t("填写产品信息与措施", "State products and measures")}</button>
        </div>
      </div>
      ${performance(parts)} ${found.whatIf ? whatIf(found.whatIf) : nothing}
      ${compared ? parts.map(benchmarks) : card(t("能耗对标", "Against the benchmarks"), empty(t("填写产品的种类和质量后，即可与能耗标准比较。", "State each product's kind and mass to compare its energy with the standards.")))}
      <div class="halves">${parts.map(years)}</div>
      ${
        found.process?.methods.length
          ? card(
              t("过程排放的其他算法（tCO₂）", "Process emissions by other methods, tCO₂"),
              table(found.process.methods, [
                column(t("方法", "Method"), (each) => each.title),
                figures(t("排放量", "Emissions"), (each) => about(each.emissions)),
                figures(t("与报告值之差", "Against the report"), (each) => signed(each.difference)),
                column(t("还需要", "Still needs"), (each) => lacking(each.missing)),
              ]),
            )
          : nothing
      }
      ${
        found.notes.length
          ? card(
              t("假设与说明", "Assumptions"),
              html`<ul>
                ${found.notes.map((note) => html`<li>${note.message}</li>`)}
              </ul>`,
            )
          : nothing
      }`;
  };
}
