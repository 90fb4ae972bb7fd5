// A year's reports, the one most worth a look first.
import { html, nothing } from "lit";
import { get } from "../core/api.js";
import { about, grouped } from "../core/exact.js";
import { t } from "../core/language.js";
import { reload } from "../core/route.js";
import { methodName } from "../core/words.js";
import { reportedTotal } from "../trace/revisions.js";
import { shareBar } from "../ui/charts.js";
import { pager, yearChoice } from "../ui/paging.js";
import { badge, bullets, disclosure, empty, hint } from "../ui/parts.js";
import { loadRegionNames, regionChoice, regionName } from "./names.js";

const PAGE = 20;
const WAIT_SECONDS = 4;
const FIRST_REASONS = 3;
const FULL_SCORE = 200;

/** The tab of a report on which a reason can be followed up. */
const TAB_OF = new Map([
  ["second-source-differs", "cross-checks"],
  ["evidence-thin", "evidence"],
  ["steps-only-recorded", "history"],
]);

const reasonList = (/** @type {Api<"RiskReason">[]} */ reasons) => bullets(reasons.map((each) => each.message));

function reportView(/** @type {Api<"RankedReport">} */ report, /** @type {number} */ place) {
  const { submission, entity, reasons } = report;
  const more = reasons.slice(FIRST_REASONS);
  return html`<li class="card risk">
    <div>
      <h2>
        ${place}.
        <a href="#/reports/${submission}/${TAB_OF.get(reasons[0]?.code) ?? "summary"}">${entity.name}</a>
        ${badge(report.status)}
      </h2>
      <p class="hint">${regionName(entity.region)} · ${methodName(report.method)}</p>
      <p>${reportedTotal(submission, report, entity.name)} <span class="unit">tCO₂</span></p>
    </div>
    <div>
      ${reasons.length ? reasonList(reasons.slice(0, FIRST_REASONS)) : hint(t("没有值得关注之处。", "Nothing stands out."))}
      ${more.length ? disclosure(t(`另有 ${more.length} 条`, `${more.length} more`), reasonList(more)) : nothing}
    </div>
    <div>
      <p><span class="hint">${t("关注度", "Score")}</span> <strong>${about(report.score, 0)}</strong></p>
      ${shareBar(Number(report.score) / FULL_SCORE)}
    </div>
  </li>`;
}

const pendingNotice = (/** @type {string} */ plants) =>
  html`<p class="notice warning" role="status">
    ${t(`还有 ${grouped(plants)} 家企业的最新情况尚未筛查，排序可能变化。`, `Plants whose latest state is not screened yet: ${grouped(plants)}. The order may change.`)}
    <button class="small" @click=${reload}>${t("刷新", "Refresh")}</button>
  </p>`;

/** @param {Route} route */
export async function risksPage({ query }) {
  const asked = Object.fromEntries(["year", "region", "offset"].map((name) => [name, query.get(name)]));
  const [page] = await Promise.all([get("/risks", { ...asked, limit: PAGE, wait: WAIT_SECONDS }), loadRegionNames()]);
  return () =>
    html`<h1>${t("风险提示", "Risks")}</h1>
      <p class="hint">
        ${t(
          "最值得查看的报告排在最前，草稿也在其中。这里只是查看的理由，不是核查发现；关注度 40 以上的通常值得一看。",
          "The report most worth a look comes first, drafts included. These are reasons to look, and no findings. A score of 40 or more usually deserves one.",
        )}
      </p>
      <div class="row">${yearChoice(page.year)}${regionChoice()}</div>
      ${page.pending === "0" ? nothing : pendingNotice(page.pending)}
      ${
        page.items.length
          ? html`<ol class="risks">
              ${page.items.map((each, index) => reportView(each, Number(page.offset) + index + 1))}
            </ol>`
          : empty(
              t(
                "这一年度和地区还没有已核算的报告。请另选年度或地区。",
                "This year and area have no calculated report yet. Choose another year or area.",
              ),
            )
      }
      ${pager(page)}`;
}
