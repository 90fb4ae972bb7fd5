import { html, nothing } from "lit";
import { get } from "../core/api.js";
import { methodOf } from "../core/catalogue.js";
import { moment, t } from "../core/language.js";
import { reload, withQuery } from "../core/route.js";
import { choiceName, methodName } from "../core/words.js";
import { placeInActivity } from "../forms/schema.js";
import { traceTab } from "../trace/explorer.js";
import { storedGraph } from "../trace/revisions.js";
import { Tracer } from "../trace/tracer.js";
import { whenNoDialog } from "../ui/dialog.js";
import { card, linkTo, noteList, standing, tabs } from "../ui/parts.js";
import { later, progress } from "../ui/task.js";
import { analysisTab } from "./analysis.js";
import { crossChecksTab } from "./cross-checks.js";
import { evidenceTab } from "./evidence.js";
import { formsTab } from "./forms.js";
import { historyTab } from "./history.js";
import { notices } from "./notices.js";
import { actions, canEdit, stages, whoseTurn } from "./review.js";
import { remarksOn } from "./remarks.js";
import { recalculateButton, summaryTab } from "./summary.js";
import { uncertaintyTab } from "./uncertainty.js";
import { raiseButton } from "./verification.js";
import { verificationTab } from "../verification/tab.js";

const POLL_MS = 700;

/**
 * One revision, as its tabs are given it.
 * @typedef {object} ShownReport
 * @property {Having<Api<"Submission">, "result">} submission a tab without `needsResult` must ask whether it has one
 * @property {`/submissions/${string}`} path its route in the API
 * @property {{revision: string}} at the query that names the revision
 * @property {URLSearchParams} query
 * @property {Tracer} tracer
 * @property {(pointer: string, activity?: object) => string} place a pointer into the activity data, in words
 * @property {(note: {pointer: string}) => unknown} placeLink the same, leading to the field for those who may change it
 */

/** @returns {Record<string, {title: string, load: (report: ShownReport) => Promise<() => unknown>, needsResult?: boolean}>} */
const parts = () => ({
  summary: { title: t("概览", "Summary"), load: summaryTab, needsResult: true },
  trace: { title: t("数据追溯", "Trace"), load: traceTab, needsResult: true },
  forms: { title: t("报表", "Forms"), load: formsTab, needsResult: true },
  evidence: { title: t("支撑材料", "Evidence"), load: evidenceTab, needsResult: true },
  "cross-checks": { title: t("交叉核对", "Cross-checks"), load: crossChecksTab, needsResult: true },
  uncertainty: { title: t("不确定性", "Uncertainty"), load: uncertaintyTab, needsResult: true },
  analysis: { title: t("分析", "Analysis"), load: analysisTab, needsResult: true },
  verification: { title: t("核查", "Verification"), load: verificationTab },
  history: { title: t("版本与记录", "History"), load: historyTab },
});

/** Loads the page again once the revision is calculated, if the user is still on it. */
async function awaitResult(/** @type {ShownReport} */ { path, at }) {
  const page = location.hash;
  for (let wait = POLL_MS; ; wait = Math.min(wait * 1.3, 10_000)) {
    await new Promise((resolve) => setTimeout(resolve, wait));
    if (location.hash !== page) return;
    const now = await get(path, at).catch((failure) => ({
      calculation: failure.status === 401 ? "unknown" : "pending",
    }));
    if (now.calculation !== "pending") return whenNoDialog(() => location.hash === page && reload());
  }
}

function withoutResult(/** @type {ShownReport} */ report) {
  if (report.submission.calculation === "failed") {
    return () =>
      card(
        t("这个版本无法核算", "This revision cannot be calculated"),
        html`${noteList(report.submission.errors ?? [], report.placeLink)}${recalculateButton(report)}`,
      );
  }
  awaitResult(report);
  return () =>
    progress(t("已保存，正在核算。可以先离开本页。", "It is saved, and is being calculated. You may leave this page."));
}

/** @param {Route} route */
export async function submissionPage({ path: [, id, tab = "summary"], query }) {
  const path = /** @type {const} */ (`/submissions/${id}`);
  const asked = query.get("revision");
  const submission = await get(path, { revision: asked });
  const at = { revision: submission.revision };
  const [activity, method] = await Promise.all([get(`${path}/activity`, at), methodOf(submission.method)]);
  const place = (/** @type {string} */ pointer, /** @type {object} */ data = activity) =>
    placeInActivity(pointer, data, method);
  const editable = !asked && canEdit(submission);

  /** @type {ShownReport} */
  const report = {
    submission: /** @type {ShownReport["submission"]} */ (submission),
    path,
    at,
    query,
    place,
    placeLink: ({ pointer }) =>
      editable && place(pointer)
        ? linkTo(withQuery(`#/edit/${id}/details`, { field: `/activity${pointer}` }), place(pointer))
        : place(pointer),
    tracer: new Tracer(
      async () => {
        const graph = await storedGraph(id, at.revision, place);
        graph.remarks = await remarksOn(report, graph);
        return graph;
      },
      (figure, graph) => raiseButton(report, figure, graph),
    ),
  };
  const part = Object.hasOwn(parts(), tab) ? parts()[tab] : parts().summary;
  const content = part.needsResult && !submission.result ? withoutResult(report) : later(() => part.load(report));
  const links = Object.entries(parts()).map(([name, { title }]) => [
    name,
    title,
    withQuery(`#/reports/${id}/${name}`, { revision: asked }),
  ]);

  return () =>
    html`<div class="bar">
        <div>
          <h1>${submission.entity.name} <small>${submission.year} · ${methodName(submission.method)}</small></h1>
          <p class="hint">
            ${standing(submission)} ${t(`第 ${submission.revision} 版`, `Revision ${submission.revision}`)} ·
            ${choiceName(submission.origin)} · ${submission.preparedByName} ·
            ${moment(submission.preparedAt)}${asked ? nothing : whoseTurn(submission)}
          </p>
        </div>
        <div class="row">
          ${asked ? linkTo(`#/reports/${id}/${tab}`, t("转到最新版本", "Go to the newest revision")) : actions(report)}
        </div>
      </div>
      ${notices(submission)}
      <div class="sections">${tabs(links, tab)}${stages(submission)}</div>
      ${content()}`;
}
