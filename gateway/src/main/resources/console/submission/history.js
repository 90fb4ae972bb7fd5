import { html } from "lit";
import { getAll } from "../core/api.js";

import { moment, t } from "../core/language.js";
import { choiceName, revisionName } from "../core/words.js";
import { reportedTotal } from "../trace/revisions.js";
import { badge, card, column, figures, linkTo, standing, table, tableCard } from "../ui/parts.js";
import { differencesCard } from "./differences.js";
import { takenBy } from "./notices.js";
import { personName } from "../people/names.js";

/** @param {ShownReport} report */
export async function historyTab(report) {
  const { submission, path } = report;
  const revisions = (await getAll(`${path}/revisions`)).sort((a, b) => Number(b.revision) - Number(a.revision));
  const others = await getAll("/submissions", { creditCode: submission.entity.creditCode, method: submission.method });
  const differences = differencesCard(report, revisions, others);
  return () =>
    html`${differences()}${tableCard(t("版本", "Revisions"), revisions, [
      column(t("版本", "Revision"), (each) =>
        linkTo(`#/reports/${submission.id}?revision=${each.revision}`, revisionName(each)),
      ),
      column(t("状态", "Status"), standing),
      column(t("来源", "Origin"), (each) => choiceName(each.origin)),
      column(t("提交", "Submitted"), (each) => `${personName(each.preparedBy)} · ${moment(each.preparedAt)}`),
      figures("tCO₂", (each) => reportedTotal(submission.id, each, revisionName(each))),
      column(t("修订原因", "Reason"), (each) => html`<span class="written">${each.reason}</span>`),
    ])}
    ${card(
      t("审核、签发、核查与备案", "Steps of the review"),
      table(
        submission.steps,
        [
          column(t("时间", "When"), (step) => moment(step.at)),
          figures(t("版本", "Revision"), (step) => step.revision),
          column(
            t("结果", "Outcome"),
            (step) =>
              html`${badge(step.status)} ${step.recorded ? badge("recorded") : ""}
              ${step.opinion ? choiceName(step.opinion) : ""}`,
          ),
          column(t("办理人", "By"), takenBy),
          column(t("意见", "Comment"), (step) => html`<span class="written">${step.comment}</span>`),
        ],
        t("还没有人办理。", "Nobody has acted yet."),
      ),
    )}`;
}
