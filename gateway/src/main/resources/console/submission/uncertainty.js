import { html, nothing } from "lit";
import { get } from "../core/api.js";
import { about, grouped, isZero } from "../core/exact.js";
import { t } from "../core/language.js";
import { spelt } from "../core/wording.js";
import { sourceName } from "../core/words.js";
import { bars } from "../ui/charts.js";
import { bullets, card, column, empty, figures, table, tableCard } from "../ui/parts.js";
import { halfWidth, percentOf, sensitivity, share, simulated } from "./intervals.js";

const MOST_ROWS = 15;

function rest(/** @type {unknown[]} */ all) {
  const more = all.length - MOST_ROWS;
  const words = t(`另有 ${more} 项影响更小的输入。`, `Inputs that matter less: ${more}.`);
  return more > 0 ? html`<p><small>${words}</small></p>` : nothing;
}

function intervals(/** @type {Api<"Uncertainty">} */ found, /** @type {Tracer} */ tracer) {
  const { total, propagation, monteCarlo } = found;
  const end = (/** @type {"lower" | "upper"} */ which) =>
    tracer.number((graph) => simulated(graph, found, which), about(monteCarlo[which]), "all");
  const [middle, half] = [Number(total), Number(propagation.halfWidth)];
  const [lower, upper] = [Number(monteCarlo.lower), Number(monteCarlo.upper)];
  if (!half) return nothing;
  const rows = [
    {
      label: t("误差传递", "Propagation"),
      from: middle - half,
      to: middle + half,
      text: html`${tracer.number("totals/total", about(total))} ±
      ${tracer.number((graph) => halfWidth(graph, found), about(propagation.halfWidth), "all")}`,
    },
    {
      label: t(`蒙特卡洛（${grouped(monteCarlo.trials)} 次）`, `Monte Carlo, ${grouped(monteCarlo.trials)} trials`),
      from: lower,
      to: upper,
      tone: "muted",
      text: html`${end("lower")} – ${end("upper")}`,
    },
  ];
  const reach = Math.max(half, middle - lower, upper - middle) * 1.25;
  return html`${bars(rows, { floor: middle - reach, ceiling: middle + reach, mark: middle })}
    <p><small>${t("竖线为排放总量。", "The upright line is the total.")}</small></p>`;
}

/** @param {ShownReport} report */
export async function uncertaintyTab({ path, at, tracer }) {
  const found = await get(`${path}/uncertainty`, at);
  const { propagation, contributions, unstated } = found;
  const percent = (/** @type {string} */ key, /** @type {string | undefined} */ value) =>
    value ? tracer.number((graph) => percentOf(graph, found, key), `± ${about(value)} %`, "all") : "—";
  const shares = contributions.slice(0, MOST_ROWS).map((each) => ({
    label: each.label,
    to: Number(each.sharePercent),
    text: tracer.number((graph) => share(graph, found, each), `${about(each.sharePercent)} %`, "all"),
  }));
  const advice = [
    ...contributions.flatMap((each) => each.improvement ?? []).slice(0, 5),
    ...found.qualitative,
    ...found.ignored,
  ].map((each) => each.message);
  const sources = Object.entries(found.sources).filter(([, interval]) => interval.percent);
  return () =>
    html`<div class="halves">
        ${card(
          t("95% 置信区间（tCO₂）", "The 95 % interval, tCO₂"),
          html`${contributions.length ? html`<p class="result">${percent("total", propagation.percent)}</p>` : nothing}
            ${intervals(found, tracer)}
            <p class="hint">${spelt(found.summary)}</p>`,
        )}
        ${tableCard(t("按排放源", "By source"), sources, [
          column(t("排放源", "Source"), ([key]) => sourceName(key)),
          figures("tCO₂", ([key, { value }]) => tracer.number(`totals/${key}`, about(value))),
          figures(t("不确定度", "Uncertainty"), ([key, interval]) =>
            isZero(interval.halfWidth) && !isZero(interval.unstated)
              ? t("未给出", "Not stated")
              : percent(key, interval.percent),
          ),
          figures(t("未给出的输入", "Inputs unstated"), ([, interval]) => interval.unstated),
        ])}
      </div>
      <div class="halves">
        ${card(t("各输入对方差的贡献", "Each input's share of the variance"), shares.length ? [bars(shares), rest(contributions)] : empty(t("尚未填写任何不确定度。可在活动数据的“更多字段”中填写。", "No uncertainty is stated yet. State them under “More fields” in the activity data.")))}
        ${
          unstated.length
            ? card(t("未给出不确定度的输入（按 0 计）", "Inputs without a stated uncertainty, counted as 0"), [
                table(unstated.slice(0, MOST_ROWS), [
                  column(t("输入", "Input"), (each) => each.label),
                  figures(t("每 1% 对应的 tCO₂", "tCO₂ for each 1 %"), (each) =>
                    tracer.number((graph) => sensitivity(graph, each), about(each.tonnesPerPercent), "all"),
                  ),
                ]),
                rest(unstated),
              ])
            : nothing
        }
      </div>
      ${advice.length ? card(t("说明与改进建议", "Observations and improvements"), bullets(advice)) : nothing}`;
}
