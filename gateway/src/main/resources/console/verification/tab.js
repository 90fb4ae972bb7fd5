// The parts of a report's verification.
import { html } from "lit";
import { t } from "../core/language.js";
import { withQuery } from "../core/route.js";
import { isA } from "../core/session.js";
import { findingsPart } from "../submission/verification.js";
import { later } from "../ui/task.js";
import { deskPart } from "./desk.js";
import { engagementView } from "./engagement.js";
import { reportPart } from "./report.js";
import { samplePart } from "./sample.js";

/** @returns {Record<string, {title: string, load: (report: ShownReport, asked: {revision?: string}) => Promise<() => unknown>}>} */
function parts() {
  const workingPapers = {
    desk: { title: t("文件评审", "Desk review"), load: deskPart },
    sample: { title: t("抽样与现场核查", "Sample"), load: samplePart },
  };
  return {
    engagement: {
      title: t("核查任务", "Engagement"),
      load: async ({ submission }) => (await engagementView(submission.entity.creditCode, submission.year)).view,
    },
    ...(isA("verifier", "authority", "admin") ? workingPapers : {}),
    findings: { title: t("核查发现", "Findings"), load: findingsPart },
    report: { title: t("核查报告", "Verification report"), load: reportPart },
  };
}

/** @param {ShownReport} report */
export async function verificationTab(report) {
  const { submission, query } = report;
  const signed = submission.steps.filter((step) => step.action === "sign").map((step) => step.revision);
  const disclosed = submission.origin !== "prepared" || signed.includes(submission.revision);
  // While the plant drafts a correction, the verification stays with the last signed revision.
  const asked = disclosed ? report.at : {};
  const begun = disclosed || signed.length > 0;
  const all = begun && submission.result ? parts() : { engagement: parts().engagement, findings: parts().findings };
  const wanted = query.get("part") ?? "";
  const current = Object.hasOwn(all, wanted) ? wanted : "findings";
  const content = later(() => /** @type {ReturnType<typeof parts>} */ (all)[current].load(report, asked));
  const address = (/** @type {string} */ part) =>
    withQuery(`#/reports/${submission.id}/verification`, { part, revision: query.get("revision") });
  return () =>
    html`<nav class="row parts" aria-label=${t("核查的各部分", "Parts of the verification")}>
        ${Object.entries(all).map(([part, { title }]) => html`<a class="button" href=${address(part)} aria-current=${part === current ? "page" : "false"}>${title}</a>`)}
      </nav>
      ${content()}`;
}
