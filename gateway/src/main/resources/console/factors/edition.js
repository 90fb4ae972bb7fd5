import { html, nothing } from "lit";
import { bodyOf, get, post, request, send } from "../core/api.js";
import { signed } from "../core/exact.js";
import { dotted, joined, moment, said, t, unitName } from "../core/language.js";
import { go } from "../core/route.js";
import { Screen } from "../core/screen.js";
import { isA } from "../core/session.js";
import { factorName, methodName, statusName } from "../core/words.js";
import { askButton } from "../forms/ask.js";
import { loadRegionNames, regionName } from "../region/names.js";
import { badge, card, column, decimals, figures, hint, table } from "../ui/parts.js";
import { Task } from "../ui/task.js";
import { draftEdition } from "./drafting.js";
import { EditionPreview } from "./preview.js";
import { widerFactorNotice } from "./wider.js";
import { personName } from "../people/names.js";

const years = (/** @type {{fromYear?: string, toYear?: string}} */ { fromYear, toYear }) =>
  fromYear === toYear ? fromYear : `${fromYear ?? ""}–${toYear ?? ""}`;

export const scopeOf = (/** @type {Api<"FactorSet">} */ edition) =>
  dotted(
    joined(edition.methods.map(methodName)) || t("全部方法", "Every method"),
    edition.region && regionName(edition.region),
    years(edition),
  );

export const valueOf = (/** @type {Api<"FactorRow"> | undefined} */ row) =>
  row ? (row.value ?? row.text ?? `${row.lowest}–${row.highest}`) : "—";

function actions(/** @type {Api<"FactorSet">} */ edition, /** @type {string} */ version, /** @type {Task} */ opening) {
  const path = /** @type {const} */ (`/factor-sets/${edition.id}`);
  if (!isA("authority", "admin") || edition.issuer !== "authority") return nothing;
  if (edition.status === "published")
    return askButton(t("撤回", "Withdraw"), {
      schema: "Withdrawal",
      send: (body) => post(`${path}/withdrawal`, body),
      look: "",
    });
  if (edition.status !== "draft") return nothing;
  return html`${askButton(t("删除草稿", "Delete the draft"), { intro: said(edition.title), send: () => send("DELETE", path, { headers: { "If-Match": version } }), done: () => go("#/factors"), look: "" })}
    <button @click=${opening.on(() => draftEdition(edition, version))}>${t("修改", "Change")}</button>
    ${askButton(t("发布", "Publish"), {
      intro: t(
        "发布后不能修改，此后的核算都将采用它。已提交的报告保持不变。",
        "Once published it cannot be changed, and calculations use it from then on. Submitted reports stay as they are.",
      ),
      send: () => send("POST", `${path}/publication`, { headers: { "If-Match": version } }),
      look: "primary",
    })}`;
}

/** @typedef {{action: string, at: string, by?: string, reason?: string}} Change */

/**
 * The head of what an authority publishes: an edition, or an allocation plan.
 * @type {(title: Api<"Text">, status: string, scope: string, changes: Change[]) => unknown}
 */
export const publicationHead = (title, status, scope, changes) =>
  html`<div>
    <h1>${said(title)}</h1>
    <p class="hint">${badge(status)} ${scope}</p>
    ${hint(changes.map((each) => [statusName(each.action), moment(each.at), personName(each.by), each.reason].filter(Boolean).join(" ")).join(" · "))}
  </div>`;

const comparisonCard = (/** @type {Api<"EditionComparison">} */ comparison) =>
  card(
    dotted(t("与现行取值比较", "Against the values before it"), methodName(comparison.method), years(comparison)),
    table(comparison.rows, [
      column(t("项目", "Factor"), ({ before, after = before }) => after && factorName(after.row)),
      column(t("变化", "Change"), (each) => badge(each.change)),
      figures(t("原值", "Before"), (each) => `${valueOf(each.before?.row)} ${unitName(each.before?.row.unit)}`),
      figures(t("新值", "After"), (each) => `${valueOf(each.after?.row)} ${unitName(each.after?.row.unit)}`),
      figures("%", (each) => signed(each.changePercent, 2)),
    ]),
  );

class EditionValues extends Screen {
  static properties = { search: { state: true } };

  constructor(/** @type {Api<"FactorRow">[]} */ rows) {
    super();
    this.rows = rows;
    this.search = "";
  }

  render() {
    const rows = this.rows.filter((row) => `${row.key} ${factorName(row)}`.toLowerCase().includes(this.search));
    return card(
      t("取值与出处", "Values and their sources"),
      html` <input
          type="search"
          aria-label=${t("查找", "Find")}
          placeholder=${t("查找", "Find")}
          @input=${(/** @type {EventOf<HTMLInputElement>} */ event) => (this.search = event.target.value.trim().toLowerCase())}
        />
        ${table(
          rows,
          [
            column(t("项目", "Factor"), factorName),
            decimals(t("数值", "Value"), valueOf),
            column(t("单位", "Unit"), (row) => html`<span class="unit">${unitName(row.unit)}</span>`),
            column(
              t("出处", "Source"),
              (row) => html`${row.source}${row.caution ? html`<p class="warning">${said(row.caution)}</p>` : nothing}`,
            ),
          ],
          t("没有匹配的项目。", "No row matches."),
        )}`,
    );
  }
}
customElements.define("kl-edition-values", EditionValues);

/** @param {Route} route */
export async function editionPage({ path: [, id] }) {
  const path = /** @type {const} */ (`/factor-sets/${id}`);
  const answer = await request("GET", path);
  /** @type {Api<"FactorSet">} */
  const edition = await bodyOf(answer);
  const [{ comparisons }, { changes }] = await Promise.all([
    edition.issuer === "authority" ? get(`${path}/differences`) : { comparisons: [] },
    get(`${path}/history`),
    loadRegionNames(),
  ]);
  const preview = edition.status === "draft" ? new EditionPreview(id) : nothing;
  const opening = new Task();
  const values = new EditionValues(edition.rows ?? []);
  return () =>
    html`<div class="bar">
        ${publicationHead(edition.title, edition.status, scopeOf(edition), changes)}
        <div class="row">${actions(edition, answer.headers.get("ETag") ?? "*", opening)}</div>
      </div>
      ${opening.view()} ${widerFactorNotice(edition, answer.headers.get("ETag") ?? "*", comparisons)}
      ${comparisons.map(comparisonCard)} ${preview} ${values}`;
}
