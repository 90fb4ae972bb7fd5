// The working of the uncertainty's figures, on top of the report's graph. Every value is the API's.
import { grouped } from "../core/exact.js";
import { t } from "../core/language.js";
import { choiceName, sourceName } from "../core/words.js";

/** @typedef {Api<"UncertaintyContribution">} Contribution */

/** An input of the calculation, by its name or else by its field. */
const inputOf = (/** @type {Graph} */ graph, /** @type {{name?: string, pointer: string}} */ { name, pointer }) =>
  graph.named.get(name ?? "") ?? graph.figures.find((figure) => figure.pointer === pointer);

const basisName = (/** @type {string} */ basis) =>
  ({
    samples: t("由多次测量值求得", "Worked out from samples"),
    meter: t("计量器具的准确度", "The meter's accuracy"),
  })[basis] ?? t("活动数据中填写", "Stated in the activity data");

const effect = (/** @type {Graph} */ graph, /** @type {Contribution} */ each) =>
  graph.add(
    {
      label: `${each.label} › ${t("引起的不确定度", "Its effect")}`,
      value: each.halfWidth,
      unit: "tCO2",
      note: t(
        "该输入变动一个不确定度时，排放总量的变动：总量对它的偏导数 × 它的数值 × 它的不确定度。",
        "How far the total moves when this input moves by its uncertainty: the total's derivative by it × its value × its uncertainty.",
      ),
    },
    [
      inputOf(graph, each),
      graph.add({
        label: `${each.label} › ${t("不确定度", "Uncertainty")}`,
        value: each.uncertaintyPercent,
        unit: "%",
        source: `${basisName(each.basis)} · ${choiceName(each.distribution)}`,
      }),
    ],
  );

export const halfWidth = (/** @type {Graph} */ graph, /** @type {Api<"Uncertainty">} */ found) =>
  graph.add(
    {
      label: t("95% 置信区间的半宽", "Half-width of the 95 % interval"),
      value: found.propagation.halfWidth,
      unit: "tCO2",
      operation: "root-sum-of-squares",
    },
    found.contributions.map((each) => effect(graph, each)),
  );

/** The uncertainty of the total, or of one source's. */
export function percentOf(/** @type {Graph} */ graph, /** @type {Api<"Uncertainty">} */ found, key = "total") {
  const interval = key === "total" ? found.propagation : found.sources[key];
  const total = graph.named.get(`totals/${key}`);
  const beneath = new Set(total ? [total] : []);
  for (const each of beneath) graph.operands(each).forEach((operand) => beneath.add(operand));
  const ofSource = () =>
    graph.add(
      {
        label: t("95% 置信区间的半宽", "Half-width of the 95 % interval"),
        value: interval.halfWidth,
        unit: "tCO2",
        note: t(
          "各输入对本排放源的影响的平方和的平方根。",
          "The root of the sum of the squares of what each input does to this source.",
        ),
      },
      found.contributions.map((each) => inputOf(graph, each)).filter((input) => input && beneath.has(input)),
    );
  return graph.percent(
    { label: `${sourceName(key)} › ${t("不确定度", "Uncertainty")}`, value: interval.percent },
    key === "total" ? halfWidth(graph, found) : ofSource(),
    total,
  );
}

export const share = (
  /** @type {Graph} */ graph,
  /** @type {Api<"Uncertainty">} */ found,
  /** @type {Contribution} */ each,
) =>
  graph.percent(
    { label: `${each.label} › ${t("对方差的贡献", "Share of the variance")}`, value: each.sharePercent },
    graph.step("square", effect(graph, each)),
    graph.step("square", halfWidth(graph, found)),
  );

export function simulated(
  /** @type {Graph} */ graph,
  /** @type {Api<"Uncertainty">} */ { monteCarlo, contributions },
  /** @type {"lower" | "upper"} */ end,
) {
  const [percentile, trials] = [end === "lower" ? "2.5" : "97.5", grouped(monteCarlo.trials)];
  return graph.add(
    {
      label: t(`蒙特卡洛模拟的第 ${percentile} 百分位数`, `The ${percentile}th percentile of Monte Carlo`),
      value: monteCarlo[end],
      unit: "tCO2",
      note: t(
        `按各自的分布抽取下列输入，将排放总量重算 ${trials} 次（随机数种子为 ${monteCarlo.seed}）。`,
        `The total was calculated ${trials} times, with each of these inputs drawn from its distribution (seed ${monteCarlo.seed}).`,
      ),
    },
    contributions.map((each) => inputOf(graph, each)),
  );
}

export const sensitivity = (/** @type {Graph} */ graph, /** @type {Api<"UnstatedUncertainty">} */ each) =>
  graph.add(
    {
      label: `${each.label} › ${t("每 1% 对应的排放量", "Tonnes for each 1 %")}`,
      value: each.tonnesPerPercent,
      unit: "tCO2",
      note: t(
        "该输入变动 1% 时，排放总量的变动：总量对它的偏导数 × 它的数值 × 1%。",
        "How far the total moves when this input moves by 1 %: the total's derivative by it × its value × 1 %.",
      ),
    },
    [inputOf(graph, each)],
  );
