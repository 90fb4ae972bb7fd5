import { html } from "../lit-html.js";
import { t } from "../core/language.js";
import { obligationColumns } from "../entity/years.js";
import { pageOf, pager } from "../ui/paging.js";
import { card, column, table } from "../ui/parts.js";

/** @param {import("../core/route.js").Route} route */
export async function regionPage({ query }) {
  const page = await pageOf("/obligations", query);
  const plant = column(
    t("企业", "Plant"),
    ({ entity }) => html`<a href="#/entities/${entity.creditCode}">${entity.name}</a>`,
  );
  return () =>
    html`<div class="bar"><h1>${t("区域概览", "Region")}</h1></div>
      ${card(t("报送情况", "Who has filed"), html`${table(page.items, [plant, ...obligationColumns()])}${pager("#/region", query, page)}`)}`;
}
