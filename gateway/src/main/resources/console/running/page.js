// The running year: how it stands, its months, and its readings.
import { html, nothing } from "lit";
import { get } from "../core/api.js";
import { methods } from "../core/catalogue.js";
import { t } from "../core/language.js";
import { go, withQuery } from "../core/route.js";
import { isAt } from "../core/session.js";
import { methodOptions } from "../core/words.js";
import { recentYears } from "../ui/paging.js";
import { choice } from "../ui/parts.js";
import { dashboard } from "./dashboard.js";
import { monthsCard } from "./months.js";
import { readingsCard } from "./readings.js";

/**
 * @typedef {object} RunningYear
 * @property {`/entities/${string}`} path
 * @property {string} year
 * @property {string} method
 * @property {boolean} maySend
 * @property {boolean} mayClose
 * @property {URLSearchParams} query
 
 * @property {(change: Record<string, string>) => string} link to this page with other parameters
 */

/** A plant without a report has no usual method yet, so the first is offered. */
const toDate = (/** @type {`/entities/${string}`} */ path, /** @type {string} */ year, method = "") =>
  get(`${path}/year-to-date`, { year, method }).catch(async (failure) => {
    if (failure.code !== "method-not-known-yet") throw failure;
    return get(`${path}/year-to-date`, { year, method: (await methods())[0].id });
  });

/** @param {ShownPlant} plant */
export async function runningTab({ entity, path, address, route: { query } }) {
  const year = query.get("year") ?? recentYears()[0][0];
  const inside = isAt(entity, "preparer", "reviewer", "signer", "platform", "admin", "authority", "manager");
  const [known, { items: months }, soFar] = await Promise.all([
    methods(),
    get(`${path}/months`, { year }),
    inside ? toDate(path, year, query.get("method") ?? "") : undefined,
  ]);
  const link = (/** @type {Record<string, string>} */ change) =>
    withQuery(address, { year, method: query.get("method"), ...change });
  /** @type {RunningYear} */
  const running = {
    path,
    year,
    method: soFar?.method ?? "",
    maySend: isAt(entity, "preparer", "platform", "admin"),
    mayClose: isAt(entity, "preparer", "reviewer", "signer", "platform", "admin"),
    query,
    link,
  };
  const parts = [
    soFar && dashboard(running, soFar),
    soFar && (await readingsCard(running, soFar)),
    monthsCard(running, months),
  ];

  return () =>
    html`<div class="row">
        ${choice(t("年度", "Year"), recentYears(), year, (other) => go(link({ year: other })))}
        ${soFar ? choice(t("核算方法", "Method"), methodOptions(known), soFar.method, (method) => go(link({ method }))) : nothing}
      </div>
      ${parts.map((part) => part?.())}`;
}
