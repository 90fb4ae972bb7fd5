// Pictures. Each is a table or a list that prints its exact figures; floating point only sizes the bars.
import { html, nothing, svg } from "lit";
import { sourceName } from "../core/words.js";

/** @typedef {{label: unknown, from?: number, to: number, text: unknown, tone?: string}} Bar */

/** @type {Record<string, string>} */
const TONES = {
  mobile: "light",
  process: "clay",
  carbonates: "clay",
  carbonPowder: "slate",
  carbonBalance: "slate",
  other: "slate",
  measured: "plum",
  electricity: "teal",
  purchasedElectricity: "teal",
  heat: "plum",
  purchasedHeat: "plum",
  exportedElectricity: "fall",
  exportedHeat: "fall",
};

/** A source of emissions has one colour on every page. */
export const toneOf = (/** @type {string} */ source) => TONES[source] ?? "";

/** Places values on a scale from 0 to 100 that takes in zero, or starts at `floor`. */
function scale(/** @type {number[]} */ values, floor = 0) {
  const low = Math.min(floor, ...values);
  const span = Math.max(floor, ...values) - low || 1;
  return (/** @type {number} */ value) => ((value - low) / span) * 100;
}

/**
 * Horizontal bars. One with `from` floats, as in a waterfall or an interval.
 * @param {{floor?: number, ceiling?: number, mark?: number}} options the ends of the scale, and a value to draw a line at
 */
export function bars(/** @type {Bar[]} */ rows, options = {}) {
  const { floor = 0, ceiling = floor, mark } = options;
  const at = scale([ceiling, ...rows.flatMap((row) => [row.from ?? floor, row.to])], floor);
  const line = mark === undefined ? nothing : svg`<line x1="${at(mark)}%" x2="${at(mark)}%" y1="-7" y2="23" />`;
  const shape = (/** @type {Bar} */ { from = floor, to, tone = "" }) =>
    from === to
      ? nothing
      : svg`<rect class=${tone} x="${Math.min(99.6, at(Math.min(from, to)))}%" width="${Math.max(0.4, Math.abs(at(to) - at(from)))}%" height="100%" rx="2" />`;
  return html`<table class="bars">
    <tbody>
      ${rows.map(
        (row) =>
          html`<tr>
            <th scope="row">${row.label}</th>
            <td class="bar-cell"><svg aria-hidden="true">${shape(row)}${line}</svg></td>
            <td class="number">${row.text}</td>
          </tr>`,
      )}
    </tbody>
  </table>`;
}

/** The sources among some totals, without their sums. */
export const sourcesIn = (/** @type {Record<string, string>} */ totals) =>
  Object.keys(totals).filter((key) => key !== "total" && key !== "direct");

export const sourceBars = (
  /** @type {Record<string, string>} */ totals,
  /** @type {(key: string) => unknown} */ text,
) =>
  bars(
    sourcesIn(totals).map((key) => ({
      label: sourceName(key),
      to: Number(totals[key]),
      tone: toneOf(key),
      text: text(key),
    })),
  );

/** A bar of several parts, on a scale that ends at `whole`. */
export function stack(/** @type {{to: number, tone: string}[]} */ parts, /** @type {number} */ whole) {
  let level = 0;
  const shapes = parts
    .filter(({ to }) => to > 0)
    .map(({ to, tone }) => {
      const [x, width] = [level, to].map((value) => (value / whole) * 100);
      level += to;
      return svg`<rect class=${tone} x="${x}%" width="${width}%" height="100%" />`;
    });
  return html`<svg class="stack" aria-hidden="true">${shapes}</svg>`;
}

/** A part of a whole, from 0 to 1. */
export const shareBar = (/** @type {number} */ share) => stack([{ to: Math.min(1, share), tone: "" }], 1);

/** The colour of a part, for its heading. */
export const swatch = (/** @type {string} */ tone) =>
  html`<svg class="swatch" aria-hidden="true"><rect class=${tone} width="100%" height="100%" rx="2" /></svg>`;

/** @typedef {Bar & {parts?: {to: number, tone: string}[]}} Column its parts, if it has any, add up to it */

/** Upright columns, for a run of months or years. */
export function columns(/** @type {Column[]} */ rows) {
  const at = scale(rows.map((row) => row.to));
  function shape(/** @type {Column} */ row) {
    let level = 0;
    return (row.parts ?? [row]).map(({ to, tone = "" }) => {
      const [from, end] = [at(level), at((level += to))];
      return svg`<rect class=${tone} x="20%" width="60%" y="${100 - Math.max(from, end)}%" height="${Math.abs(end - from)}%" rx="2" />`;
    });
  }
  return html`<ol class="columns">
    ${rows.map((row) => html`<li><svg aria-hidden="true">${shape(row)}</svg><span>${row.label}</span>${row.text}</li>`)}
  </ol>`;
}

/** From one total to another by steps. The scale starts near the lowest level, so that small steps show. */
export function waterfall(/** @type {Bar} */ start, /** @type {Bar[]} */ steps, /** @type {Bar} */ end) {
  let level = start.to;
  const floating = steps.map((step) => ({
    ...step,
    from: level,
    to: (level += step.to),
    tone: step.to > 0 ? "rise" : "fall",
  }));
  const levels = [start.to, end.to, ...floating.map((step) => step.to)];
  const low = Math.min(...levels);
  return bars([start, ...floating, end], { floor: low - (Math.max(...levels) - low || 1) / 2 });
}
