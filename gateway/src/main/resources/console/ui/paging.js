// Long lists keep their filters and their page in the address.
import { html, nothing } from "lit";
import { get } from "../core/api.js";
import { t } from "../core/language.js";
import { currentRoute, go, withQuery } from "../core/route.js";
import { choice, linkTo } from "./parts.js";

/** @typedef {Record<"offset" | "limit" | "total", string | number> & {items: unknown[], totalIsExact?: boolean}} Page */

/** @type {<Path extends string>(path: Path, query: URLSearchParams, names?: string[]) => Promise<Answer<"get", Path>>} */
export const pageOf = (path, query, names = []) =>
  get(path, Object.fromEntries([...names, "offset"].map((name) => [name, query.get(name)])));

/** The page's own address with another filter, at its first page. */
export function changed(/** @type {Record<string, string | number>} */ change) {
  const { path, query } = currentRoute();
  return withQuery(`#/${path.join("/")}`, { ...Object.fromEntries(query), offset: "", ...change });
}

const inAddress = (/** @type {string} */ name) => currentRoute().query.get(name) ?? "";

/**
 * A choice that is kept in the address, as the parameter of that name.
 * @type {(label: string, name: string, options: string[][], chosen?: string) => unknown}
 */
export const filter = (label, name, options, chosen = inAddress(name)) =>
  choice(label, options, chosen, (value) => go(changed({ [name]: value })));

export const orAll = (/** @type {string[][]} */ options, all = t("全部", "All")) => [["", all], ...options];

export const recentYears = () =>
  Array.from({ length: 12 }, (_, back) => String(new Date().getFullYear() - back)).map((year) => [year, year]);

/** The recent years, and the chosen one whatever it is. */
export const yearChoice = (/** @type {string} */ chosen) =>
  filter(
    t("年度", "Year"),
    "year",
    [...new Map([...recentYears(), [chosen, chosen]].map(([year]) => [year, year]))],
    chosen,
  );

export function searchBox() {
  const search = (/** @type {EventOf<HTMLFormElement>} */ event) => {
    event.preventDefault();
    go(changed({ search: String(new FormData(event.target).get("search")).trim() }));
  };
  const label = t("企业名称或信用代码", "Name or credit code");
  return html`<form class="inline" role="search" @submit=${search}>
    <input
      type="search"
      name="search"
      maxlength="200"
      aria-label=${label}
      placeholder=${label}
      .value=${inAddress("search")}
    />
    <button>${t("搜索", "Search")}</button>
  </form>`;
}

export function pager(/** @type {Page} */ page) {
  const [offset, limit, total] = [page.offset, page.limit, page.total].map(Number);
  if (total <= limit) return nothing;

  return html`<div class="row end">
    ${offset > 0 ? linkTo(changed({ offset: Math.max(0, offset - limit) }), t("上一页", "Previous")) : nothing}
    <span>${offset + 1}–${offset + page.items.length} / ${total}${page.totalIsExact === false ? "+" : ""}</span>
    ${offset + limit < total ? linkTo(changed({ offset: offset + limit }), t("下一页", "Next")) : nothing}
  </div>`;
}
