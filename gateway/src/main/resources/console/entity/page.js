import { html } from "../lit-html.js";
import { get } from "../core/api.js";
import { t } from "../core/language.js";
import { noteList, tabs } from "../ui/parts.js";
import { later } from "../ui/task.js";
import { auditTab } from "./audit.js";
import { yearsTab } from "./years.js";

/** @typedef {{entity: any, path: string, address: string, route: import("../core/route.js").Route}} Plant */

/** @returns {Record<string, {title: string, load: (plant: Plant) => Promise<() => unknown>}>} */
const parts = () => ({
  years: { title: t("各年度", "Years"), load: yearsTab },
  audit: { title: t("操作记录", "Audit trail"), load: auditTab },
});

/** @param {import("../core/route.js").Route} route */
export async function entityPage(route) {
  const [, code, asked = ""] = route.path;
  const tab = Object.hasOwn(parts(), asked) ? asked : "years";
  const path = `/entities/${code}`;
  const entity = await get(path);
  const content = later(() => parts()[tab].load({ entity, path, address: `#${path}/${tab}`, route }));
  return () =>
    html`<div class="bar">
        <h1>${entity.name} <small>${entity.creditCode} · ${entity.region}</small></h1>
      </div>
      ${noteList(entity.findings)}
      ${tabs(
        Object.entries(parts()).map(([name, { title }]) => [name, title, `#${path}/${name}`]),
        tab,
      )}
      ${content()}`;
}
