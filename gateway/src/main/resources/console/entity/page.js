import { html, nothing } from "lit";
import { complianceTab } from "../allowances/compliance.js";
import { isOfThePlant } from "../allowances/words.js";
import { get } from "../core/api.js";
import { dotted, t } from "../core/language.js";
import { isAt } from "../core/session.js";
import { plantPeopleTab } from "../people/plant.js";
import { runningTab } from "../running/page.js";
import { noteList, tabs } from "../ui/parts.js";
import { later } from "../ui/task.js";
import { askButton } from "../forms/ask.js";
import { save } from "../forms/save.js";
import { auditTab } from "./audit.js";
import { metersTab } from "./meters.js";
import { plansTab } from "./plans.js";
import { yearsTab } from "./years.js";

/** @typedef {{entity: Api<"RegisteredEntity">, path: `/entities/${string}`, address: string, mayKeep: boolean, route: Route}} ShownPlant */

/** @returns {Record<string, {title: string, load: (plant: ShownPlant) => Promise<() => unknown>}>} */
const parts = () => ({
  years: { title: t("各年度", "Years"), load: yearsTab },
  running: { title: t("本年度", "This year"), load: runningTab },
  ...(isOfThePlant() && { compliance: { title: t("履约", "Compliance"), load: complianceTab } }),
  meters: { title: t("计量器具", "Meters"), load: metersTab },
  plans: { title: t("计划", "Plans"), load: plansTab },
  people: { title: t("人员与联系方式", "People and contacts"), load: plantPeopleTab },
  audit: { title: t("操作记录", "Audit trail"), load: auditTab },
});

const changeButton = (/** @type {string} */ path, /** @type {Api<"RegisteredEntity">} */ entity) =>
  askButton(t("修改名称或区划", "Rename or move"), {
    schema: "EntityRequest",
    value: { name: entity.name, region: entity.region },
    send: (body) => save("PUT", path, entity, body),
  });

/** @param {Route} route */
export async function entityPage(route) {
  const [, code, asked = ""] = route.path;
  const tab = Object.hasOwn(parts(), asked) ? asked : "years";
  const path = /** @type {const} */ (`/entities/${code}`);
  const entity = await get(path);
  const mayKeep = isAt(entity, "preparer", "platform", "admin", "verifier");
  const content = later(() => parts()[tab].load({ entity, path, mayKeep, address: `#${path}/${tab}`, route }));
  return () =>
    html`<div class="bar">
        <h1>${entity.name} <small>${dotted(entity.creditCode, entity.region)}</small></h1>
        ${isAt(entity, "authority", "platform", "admin") ? changeButton(path, entity) : nothing}
      </div>
      ${noteList(entity.findings)}
      ${tabs(
        Object.entries(parts()).map(([name, { title }]) => [name, title, `#${path}/${name}`]),
        tab,
      )}
      ${content()}`;
}
