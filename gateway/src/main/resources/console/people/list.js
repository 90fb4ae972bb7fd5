// The people within the user's reach.
import { html } from "lit";
import { t } from "../core/language.js";
import { go, withQuery } from "../core/route.js";
import { pageOf, pager } from "../ui/paging.js";
import { tabs } from "../ui/parts.js";
import { places } from "./granting.js";
import { organisationsView } from "./organisations.js";
import { personPage } from "./person.js";
import { inviteButtons, peopleTable } from "./roster.js";
import { secretsView } from "./shown-once.js";

async function peopleView(/** @type {URLSearchParams} */ query) {
  const [page, known] = await Promise.all([pageOf("/users", query, ["search"]), places()]);
  const search = (/** @type {EventOf<HTMLInputElement>} */ { target }) =>
    go(withQuery("#/people", { search: target.value.trim() }));
  return () =>
    html`<div class="card">
      <div class="bar">
        <label class="inline"
          >${t("查找", "Find")} <input type="search" .value=${query.get("search") ?? ""} @change=${search}
        /></label>
        <div class="row wrapping">${inviteButtons(known)}</div>
      </div>
      ${peopleTable(page.items, query.get("search") ? t("没有符合条件的人员。", "Nobody matches.") : undefined)}
      ${pager(page)}
    </div>`;
}

/** @param {Route} route */
export async function peoplePage({ path: [, part], query }) {
  if (part === "person") return personPage(query);
  const tab = part === "organisations" ? part : "";
  const content = await (tab ? organisationsView(query) : peopleView(query));
  return () =>
    html`<h1>${t("人员", "People")}</h1>
      ${tabs(
        [
          ["", t("人员与角色", "People and roles"), "#/people"],
          ["organisations", t("核查机构与集团", "Firms and groups"), "#/people/organisations"],
        ],
        tab,
      )}
      ${secretsView()} ${content()}`;
}
