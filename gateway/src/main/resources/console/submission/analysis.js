// Intensity, energy against the benchmarks, and what measures would bring. None of it is filed.
import { html, nothing } from "lit";
import { allowanceCards } from "../allowances/report-cards.js";
import { get, having, post } from "../core/api.js";
import { methodOf, openApi } from "../core/catalogue.js";
import { about, grouped, signed } from "../core/exact.js";
import { t, unitName } from "../core/language.js";
import { ask, askButton } from "../forms/ask.js";
import { amended, labelOf, oneOf } from "../forms/schema.js";
import { Tracer } from "../trace/tracer.js";
import { bars, columns } from "../ui/charts.js";
import { badge, bullets, card, column, disclosure, empty, figures, notice, tableCard } from "../ui/parts.js";
import { analysisGraph, scopeOf } from "./analysis-graph.js";
import { statedOptions } from "./analysis-options.js";

/** @typedef {Api<"AnalysisOfPerformance">} Part */

const range = (/** @type {string} */ low, /** @type {string} */ high) => (low === high ? low : `${low} – ${high}`);

const titleOf = (/** @type {Part} */ part) => part.name ?? part.id ?? t("全厂", "The plant");

/** Each text once. */
const smallPrint = (/** @type {string[]} */ texts) =>
  [...new Set(texts)].map((text) => html`<p><small>${text}</small></p>`);

/** An amount of a part, which opens into the figure of that name. */
const opening = (
  /** @type {Tracer} */ tracer,
  /** @type {Part} */ part,
  /** @type {string} */ name,
  /** @type {Api<"Amount"> | undefined} */ quantity,
  places = 2,
) =>
  quantity
    ? html`${tracer.number((graph) => graph.named.get(scopeOf(graph, part) + name), about(quantity.value, places))}
        <span class="unit">${unitName(quantity.unit)}</span>`
    : "—";

const performance = (/** @type {Tracer} */ tracer, /** @type {Part[]} */ parts, /** @type {string} */ year) =>
  tableCard(t("排放强度与能耗", "Intensity and energy"), parts, [
    column(t("范围", "Part"), titleOf),
    figures(t("排放量", "Emissions"), (part) => opening(tracer, part, `year[${year}]/emissions`, part.emissions)),
    figures(t("产量", "Output"), (part) => opening(tracer, part, `year[${year}]/output`, part.output)),
    figures(t("排放强度", "Intensity"), (part) => opening(tracer, part, `year[${year}]/intensity`, part.intensity, 6)),
    figures(t("综合能耗", "Energy"), (part) => opening(tracer, part, "energy", part.energy, 0)),
    figures(t("单位产品能耗", "Energy a tonne"), (part) =>
      opening(tracer, part, "energyPerTonne", part.energyPerTonne),
    ),
    figures(t("单位产品电耗", "Power a tonne"), (part) =>
      opening(tracer, part, "electricityPerTonne", part.electricityPerTonne),
    ),
  ]);

/** One picture for each indicator whose value is known: the plant's bar above the standards'. */
function benchmarks(/** @type {Tracer} */ tracer, /** @type {Part} */ part) {
  const known = part.benchmarks.filter(having("actual"));
  const indicators = [...Map.groupBy(known, (each) => each.indicator).values()];
  const bar = (/** @type {(typeof known)[number]} */ each, /** @type {"actual" | "value"} */ which) => ({
    to: Number(each[which].value),
    text: opening(tracer, part, `benchmark/${each.level}/${each.indicator}/${which}`, each[which]),
  });
  const picture = (/** @type {typeof known} */ levels) =>
    html`${bars(
      [
        { label: html`<strong>${t("实际值", "Actual")}</strong>`, ...bar(levels[0], "actual") },
        ...levels.map((each) => ({
          label: html`${each.label}
          ${each.met ? badge("verified", t("达到", "Met")) : badge("warning", t("未达到", "Not met"))}`,
          tone: "muted",
          ...bar(each, "value"),
        })),
      ],
      { mark: Number(levels[0].actual.value) },
    )}
    ${smallPrint(levels.flatMap((each) => each.caution ?? []))}
    ${disclosure(t("出处", "Sources"), smallPrint(levels.map((each) => each.source)), "more")}`;
  return indicators.length
    ? card(
        `${t("能耗对标", "Against the benchmarks")} · ${titleOf(part)}`,
        html`<div class="pair">${indicators.map((levels) => html`<div>${picture(levels)}</div>`)}</div>`,
      )
    : nothing;
}

function years(/** @type {Tracer} */ tracer, /** @type {Part} */ part) {
  const known = part.years.filter(having("intensity"));
  if (known.length < 2) return nothing;
  return card(
    `${t("历年排放强度", "Intensity by year")} · ${titleOf(part)}`,
    columns(
      known.map(({ year, intensity }) => ({
        label: year,
        to: Number(intensity.value),
        text: html`<span>${opening(tracer, part, `year[${year}]/intensity`, intensity, 6)}</span>`,
      })),
    ),
  );
}

function whatIf(/** @type {Tracer} */ tracer, /** @type {Api<"WhatIf">} */ found) {
  const sum = (/** @type {"reduction" | "lowestReduction" | "highestReduction" | "totalAfter"} */ name) =>
    tracer.number(`analysis/${name}`, about(found[name]));
  const rows = found.measures.map((each, index) => ({
    label: each.description,
    to: Number(each.reduction),
    tone: "fall",
    text: tracer.number(`analysis/measure[${index + 1}]/reduction`, about(each.reduction)),
  }));
  return card(
    t("措施的减排效果（tCO₂/年）", "What the measures would bring, tCO₂ a year"),
    html`<p class="result">${sum("reduction")}</p>
      <p class="hint">
        ${found.lowestReduction === found.highestReduction ? nothing : html`${t("按所引范围：", "Over the printed ranges:")} ${sum("lowestReduction")} – ${sum("highestReduction")} ·`}
        ${t("采取措施后的排放总量：", "The total after them:")} ${sum("totalAfter")}
      </p>
      ${bars(rows)} ${smallPrint(found.measures.flatMap((each) => each.notes.map((note) => note.message)))}`,
  );
}

function processMethods(
  /** @type {Tracer} */ tracer,
  /** @type {Api<"ProcessComparison">} */ { counted, methods },
  /** @type {OpenApi["components"]["schemas"]} */ schemas,
) {
  const nameOf = (/** @type {Api<"ProcessMethod">} */ { method }) => `analysis/process[${method}]/emissions`;
  const difference = (/** @type {Graph} */ graph, /** @type {Api<"ProcessMethod">} */ each) =>
    graph.add(
      { label: t("与报告值之差", "Against the report"), value: each.difference, unit: "tCO2", operation: "difference" },
      [
        graph.named.get(nameOf(each)),
        graph.add({
          label: t("报告计入的过程排放", "Process emissions in the report"),
          value: counted,
          unit: "tCO2",
          source: t("本报告的“概览”", "This report's summary"),
        }),
      ],
    );
  const lacking = (/** @type {string[]} */ names) =>
    names
      .map((name) => name.split(".").at(-1) ?? "")
      .map((name) =>
        labelOf(schemas.ProcessInputs.properties[name] ?? schemas.AnalysedProduct.properties[name] ?? {}, name),
      )
      .join(t("、", "; "));
  return tableCard(t("过程排放的其他算法（tCO₂）", "Process emissions by other methods, tCO₂"), methods, [
    column(t("方法", "Method"), (each) => each.title),
    figures(t("排放量", "Emissions"), (each) =>
      each.emissions ? tracer.number(nameOf(each), about(each.emissions)) : "—",
    ),
    figures(t("与报告值之差", "Against the report"), (each) =>
      each.difference ? tracer.number((graph) => difference(graph, each), signed(each.difference)) : "—",
    ),
    column(t("还需要", "Still needs"), (each) => lacking(each.missing)),
  ]);
}

/** The options, with the lines and the catalogue's measures as lists to choose from. */
function optionsSchema(
  /** @type {OpenApi} */ api,
  /** @type {Part[]} */ lines,
  /** @type {Api<"MeasureCatalogue">} */ { measures },
) {
  const line = oneOf(
    Object.fromEntries(lines.map((part) => [part.id, titleOf(part)])),
    t("生产线或设施（全厂不选）", "Line or facility; none for the plant"),
  );
  const measure = oneOf(
    Object.fromEntries(
      measures.map((each) => [
        each.measure,
        each.title +
          (each.lowestPercent ? ` · ${range(grouped(each.lowestPercent), grouped(each.highestPercent))} %` : ""),
      ]),
    ),
    t("目录中的措施", "A measure of the catalogue"),
  );
  return amended(api.components.schemas.AnalysisOptions, api, {
    products: (entry) => amended(entry, api, { line }),
    measures: (entry) => amended(entry, api, { line, measure }),
    otherYears: (entry) => amended(entry, api, { line }),
  });
}

/** The analysis under what the user has stated. Stating something else loads it again. */
export async function analysisTab(/** @type {ShownReport} */ { submission, path, at, tracer: ofReport }) {
  const [api, catalogue, method] = await Promise.all([
    openApi(),
    get("/calculations/analysis/measures"),
    methodOf(submission.method),
  ]);
  const kept = statedOptions(submission.id, api);
  let options = kept.request ?? {};
  let unfit = false;
  // What was stated for one revision may name a line that another lacks.
  const found = await post(`${path}/analysis`, options, at).catch((failure) => {
    if (failure.status !== 422 || !kept.request) throw failure;
    [options, unfit] = [{}, true];
    return post(`${path}/analysis`, options, at);
  });
  const tracer = new Tracer(async () => {
    const [graph, traced] = await Promise.all([
      ofReport.graph(),
      post(`${path}/analysis`, options, { ...at, trace: true }),
    ]);
    return analysisGraph(graph, traced, options, api);
  });

  const state = () =>
    ask({
      title: t("产品信息与减排措施", "Products and measures"),
      schema: optionsSchema(api, found.lines, catalogue),
      value: kept.typed ?? { products: found.lines.map(({ id }) => ({ line: id })) },
      usual: ["products", "measures", "line", "kind", "mass", "waterAbsorptionPercent", "measure", "sharePercent"],
      fuels: method.fuels,
      unfolded: true,
      button: t("分析", "Analyse"),
      send: (body) => post(`${path}/analysis`, body, at).then(() => kept.save(body)),
    });

  const forThePlant = allowanceCards(submission, found);
  const parts = [...found.lines, found.plant];
  const compared = parts.some((part) => part.benchmarks.some((each) => each.actual));
  const notCompared = submission.result.production
    ? t(
        "生产线填有产量，且设计产能不低于每天 500 t 时，即可与国家能效水平比较。",
        "A line is compared with the national levels once it has its output, and a design capacity of 500 t a day or more.",
      )
    : t(
        "填写产品的种类和质量后，即可与能耗标准比较。",
        "State each product's kind and mass to compare its energy with the standards.",
      );
  return () =>
    html`<div class="bar">
        <p class="hint">${found.notice}</p>
        <div class="row">
          ${kept.request ? askButton(t("清除所填内容", "Clear what was stated"), { send: async () => kept.clear(), look: "" }) : nothing}
          <button @click=${state}>${t("填写产品信息与措施", "State products and measures")}</button>
        </div>
      </div>
      ${unfit ? notice("warning", t("此前填写的产品信息与措施不适用于本版本，未予采用。请打开后改正。", "The products and measures that you stated do not fit this revision, and are left out. Open them to mend them.")) : nothing}
      ${performance(tracer, parts, found.year)} ${found.whatIf ? whatIf(tracer, found.whatIf) : nothing}
      ${compared ? parts.map((part) => benchmarks(tracer, part)) : card(t("能耗对标", "Against the benchmarks"), empty(notCompared))}
      ${forThePlant()}
      <div class="halves">${parts.map((part) => years(tracer, part))}</div>
      ${found.process.methods.length ? processMethods(tracer, found.process, api.components.schemas) : nothing}
      ${found.notes.length ? card(t("假设与说明", "Assumptions"), bullets(found.notes.map((note) => note.message))) : nothing}`;
}
