// Pictures. Each is a table or a list that prints its exact figures; floating point only sizes the bars.
import { html, nothing, svg } from "../lit-html.js";

/** @typedef {{label: unknown, from?: number, to: number, text: unknown, tone?: string}} Bar */

/** Places values on a scale from 0 to 100 that takes in zero, or starts at `floor`. */
function scale(/** @type {number[]} */ values, floor = 0) {
  const low = Math.min(floor, ...values);
  const span = Math.max(floor, ...values) - low || 1;
  return (/** @type {number} */ value) => ((value - low) / span) * 100;
}

/** Horizontal bars. One with `from` floats, as in a waterfall or an interval. */
export function bars(/** @type {Bar[]} */ rows, floor = 0) {
  const at = scale(
    rows.flatMap((row) => [row.from ?? floor, row.to]),
    floor,
  );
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
            <td class="bar-cell"><svg aria-hidden="true">${shape(row)}</svg></td>
            <td class="number">${row.text}</td>
          </tr>`,
      )}
    </tbody>
  </table>`;
}

/** Upright columns, for a run of months or years. */
export function columns(/** @type {Bar[]} */ rows) {
  const at = scale(rows.map((row) => row.to));
  const shape = (/** @type {Bar} */ { to, tone = "" }) =>
    svg`<rect class=${tone} x="20%" width="60%" y="${100 - at(Math.max(0, to))}%" height="${Math.abs(at(to) - at(0))}%" rx="2" />`;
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
  return bars([start, ...floating, end], low - (Math.max(...levels) - low || 1) / 2);
}
