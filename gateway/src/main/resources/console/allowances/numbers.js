// The numbers of an estimate, each of which opens into its working.
import { html } from "lit";
import { about } from "../core/exact.js";
import { unitName } from "../core/language.js";
import { go, withQuery } from "../core/route.js";
import { placeOf } from "../forms/schema.js";
import { Graph } from "../trace/graph.js";
import { Tracer } from "../trace/tracer.js";

/** A figure that was taken from a report leads on to its working there. A plan is no edition of factors. */
function quoted(/** @type {Api<"TraceFigure">} */ figure) {
  if (figure.origin !== "context") return { ...figure, factorSet: undefined };
  const [, id, revision, name] = /^\/submissions\/([^/]+)\/(\d+)\/(.+)$/.exec(figure.pointer ?? "") ?? [];
  const further = id ? () => go(withQuery(`#/reports/${id}/trace`, { revision, figure: name })) : undefined;
  return { ...figure, origin: "given", further };
}

/** @typedef {ReturnType<typeof numbersOf>} Numbers */

/** With what was entered, in which the pointers of its inputs lie. */
export function numbersOf(
  /** @type {Api<"Trace"> | undefined} */ trace,
  /** @type {object} */ entered,
  /** @type {OpenApi} */ api,
) {
  const schema = api.components.schemas.ComplianceRecords;
  const graph = new Graph(trace && { ...trace, figures: trace.figures.map(quoted) }, (pointer) =>
    placeOf(pointer, entered, { root: api, schema }),
  );
  const tracer = new Tracer(async () => graph);
  const has = (/** @type {string} */ name) => graph.named.has(name);
  const bare = (/** @type {string} */ name, places = 2) => {
    const figure = graph.named.get(name);
    return figure ? tracer.number(name, about(figure.approximately ?? figure.value, places)) : "—";
  };
  const withUnit = (/** @type {string} */ name, places = 2) => {
    const unit = graph.named.get(name)?.unit;
    return unit && html`${bare(name, places)} <span class="unit">${unitName(unit)}</span>`;
  };
  return { graph, has, bare, withUnit };
}
