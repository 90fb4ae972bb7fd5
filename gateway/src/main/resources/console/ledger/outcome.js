// What a file would put into the report, to be looked over before it is accepted.
import { html, nothing } from "lit";
import { about, grouped } from "../core/exact.js";
import { monthName, t, unitName } from "../core/language.js";
import { column, empty, figures, hint, table } from "../ui/parts.js";

/** @typedef {Api<"LedgerProposal">} Proposal */

const MOST_ROWS = 300;
const MONTHS = Array.from({ length: 12 }, (_, index) => String(index + 1));

/** Without the zeros that only a unit's conversion left. */
const plain = (/** @type {string | undefined} */ number) => number?.replace(/(\.\d*?)0+$/, "$1").replace(/\.$/, "");
const shown = (/** @type {string | undefined} */ number) => grouped(plain(number), 4);

function ownTotal(/** @type {Api<"LedgerItem">} */ { imported, ledgerTotal }) {
  if (ledgerTotal === undefined) return "—";
  return plain(ledgerTotal) === plain(imported)
    ? html`${shown(ledgerTotal)} <span role="img" aria-label=${t("一致", "agrees")}>✓</span>`
    : html`<strong class="warning">${shown(ledgerTotal)} ≠</strong>`;
}

const rest = (/** @type {unknown[]} */ rows) =>
  rows.length > MOST_ROWS
    ? hint(t(`另有 ${rows.length - MOST_ROWS} 行。`, `And ${rows.length - MOST_ROWS} more rows.`))
    : nothing;

const scrolling = (/** @type {string} */ label, /** @type {unknown} */ content) =>
  html`<div class="ledger-table" tabindex="0" role="region" aria-label=${label}>${content}</div>`;

export function itemsView(/** @type {Proposal} */ { items }) {
  if (!items.length) return empty(t("还没有读到任何数量。", "No amount has been read yet."));
  const months = MONTHS.filter((month) => items.some((item) => month in item.months));
  return html`${scrolling(
    t("各项目的月度数量", "Each item by month"),
    table(items.slice(0, MOST_ROWS), [
      column(t("项目", "Item"), ({ line, item }) => html`${item} <small>${line}</small>`),
      column(t("单位", "Unit"), ({ unit }) => unitName(unit)),
      figures(t("全年", "Year"), ({ year }) => html`<strong>${shown(year)}</strong>`),
      items.some(({ year, imported }) => plain(year) !== plain(imported)) &&
        figures(t("其中本文件", "In this file"), (/** @type {Api<"LedgerItem">} */ item) => shown(item.imported)),
      figures(t("台账合计", "Ledger's total"), ownTotal),
      figures(t("上年", "Last year"), ({ lastYear }) => shown(lastYear)),
      ...months.map((month) =>
        figures(monthName(month), (/** @type {Api<"LedgerItem">} */ item) => shown(item.months[month])),
      ),
    ]),
  )}${rest(items)}`;
}

/** A change's value, which is a text or a number with its unit. */
const written = (text = "—") => text.replace(/(?<=^[-\d.]+ )\S+$/, unitName);

/** What the file replaces or removes. What it only adds is among its items. */
export function replacedView(
  /** @type {Proposal} */ { changes = [], activity },
  /** @type {(pointer: string, activity?: object) => string} */ place,
) {
  const replaced = changes.filter(({ before }) => before !== undefined);
  if (!replaced.length) return nothing;
  const title = t(
    `将改变报告中已有的 ${replaced.length} 个数`,
    `It changes ${replaced.length} values that the report has`,
  );
  return html`<h3>${title}</h3>
    ${scrolling(
      title,
      table(replaced.slice(0, MOST_ROWS), [
        column(t("位置", "Place"), ({ pointer, after }) => place(pointer, after === undefined ? undefined : activity)),
        figures(t("原值", "Before"), ({ before }) => written(before)),
        figures(t("新值", "After"), ({ after }) => written(after)),
        column(t("单元格", "Cell"), ({ cell }) => cell),
      ]),
    )}${rest(replaced)}`;
}

export function tonnesView(/** @type {Proposal} */ { total, totalBefore, withoutPower }, /** @type {boolean} */ adds) {
  if (total === undefined)
    return html`<span class="hint"
      >${t("改正错误后显示排放量。", "The tonnes appear once the errors are mended.")}</span
    >`;
  return html`<span class="tonnes"
      >${adds && totalBefore ? html`${about(totalBefore)} → ` : nothing}<strong>${about(total)}</strong> tCO₂</span
    >
    ${withoutPower ? html`<small>${t("不含电力：还没有电力排放因子", "without power, which has no grid factor yet")}</small>` : nothing}`;
}
