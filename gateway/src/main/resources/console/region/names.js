// The names of regions, and a way to choose one.
import { get } from "../core/api.js";
import { t } from "../core/language.js";
import { currentRoute } from "../core/route.js";
import { user } from "../core/session.js";
import { filter, orAll } from "../ui/paging.js";

/** @type {Map<string, string>} */
let names = new Map();

/** Asks once. Without the names, codes will do. */
export async function loadRegionNames() {
  if (names.size) return;
  const { items } = await get("/regions").catch(() => ({ items: [] }));
  names = new Map(items.map(({ code, name }) => [code, name]));
}

/** With its code, since several counties share a name. */
export const regionName = (/** @type {string | undefined} */ code) =>
  code ? [names.get(code), code].filter(Boolean).join(" ") : t("未填行政区划", "No region");

const prefixOf = (/** @type {string} */ code) => code.replace(/^(\d\d(?:\d\d)*?)(?:00)*$/, "$1");

/** The regions within the user's own; or else the provinces, and what lies in the chosen one. */
export function regionChoice(all = t("全部", "All")) {
  const chosen = currentRoute().query.get("region") ?? "";
  const own = user()?.region;
  const within = own ? prefixOf(own) : chosen.slice(0, 2);
  const codes = [...names.keys()].filter(
    (code) => (within && code.startsWith(within)) || (!own && code.endsWith("0000")),
  );
  const options = [...new Set([...codes, chosen])].filter(Boolean).map((code) => [code, regionName(code)]);
  return filter(t("地区", "Area"), "region", orAll(options, all));
}
