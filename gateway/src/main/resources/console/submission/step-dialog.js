// Asks before a step of the review is taken or recorded.
import { html, nothing } from "lit";
import { get, post } from "../core/api.js";
import { grouped } from "../core/exact.js";
import { t } from "../core/language.js";
import { reload } from "../core/route.js";
import { actionName, choiceName, revisionName, statusName } from "../core/words.js";
import { ask } from "../forms/ask.js";
import { oneOf, titlesOf } from "../forms/schema.js";
import { whenNoDialog } from "../ui/dialog.js";
import { noteList } from "../ui/parts.js";
import { later } from "../ui/task.js";
import { provisionalNotice, recordedNotice, stepsOf, stoppedBy } from "./notices.js";
import { checksOf } from "./remarks.js";
import { hasOtherProduction } from "./entity-total.js";

/** What a reviewer has to answer for in a comment, and what a signer would freeze. */
function openPoints(/** @type {ShownReport} */ { submission, path, at, place }, asksWhy = false) {
  return later(async () => {
    const { gaps } = await get(`${path}/gaps`, at);
    const warnings = checksOf(submission).filter((finding) => finding.severity !== "info");
    if (!gaps.length && !warnings.length) return () => nothing;
    return () =>
      html`<p>
          ${t(`有 ${warnings.length} 条警告或错误、${gaps.length} 项报表缺项。`, `Warnings or errors: ${warnings.length}. Gaps in the forms: ${gaps.length}.`)}
          ${gaps.length ? t("有缺项的报表每页都标有“草稿”，签发后也不会去掉。", "Forms with gaps are marked as a draft on each page, also once they are signed.") : nothing}
          ${asksWhy ? t("请在意见中说明为何可以通过。", "Say in your comment why it may pass.") : nothing}
        </p>
        ${noteList(warnings, (note) => place(note.pointer))}`;
  });
}

export function requireOutsideStep(/** @type {{external?: object}} */ { external }) {
  if (!external)
    throw new Error(t("请填写办理人、日期和文号。", "Say by whom, when and under which reference it was taken."));
}

/** The plant is shown the reason for whatever stops its report. */
function requireReason(/** @type {{action: string, opinion?: string, comment?: string}} */ body) {
  if ((["return", "void"].includes(body.action) || body.opinion === "adverse") && !body.comment?.trim())
    throw new Error(t("请写明理由，企业将看到它。", "Give the reason. The plant will be shown it."));
}

/** Says what a colleague did while the dialog was open, and shows the report anew once it is closed. */
async function overtaken(/** @type {ShownReport} */ { submission, path }) {
  const now = await get(path);
  whenNoDialog(reload);
  const happened =
    now.revision === submission.revision
      ? (stoppedBy(now) ?? t(`报告现为“${statusName(now.status)}”。`, `It is now “${statusName(now.status)}”.`))
      : t(
          `${now.preparedByName} 提交了第 ${now.revision} 版。`,
          `${now.preparedByName} submitted revision ${now.revision}.`,
        );
  return new Error(
    t(
      "未办理：其他人刚刚办理了这份报告，请关闭本窗口查看。",
      "Not done: someone acted meanwhile. Close this to look. ",
    ) + happened,
  );
}

function tonnes(/** @type {Api<"Submission">} */ { result, entityTotal }) {
  if (!result) return nothing;
  const total = `${grouped(result.reported.total)} tCO₂`;
  return hasOtherProduction({ reported: result.reported, entityTotal })
    ? ` · ${total} · ${t("含其他产品", "with other production")} ${grouped(entityTotal)} tCO₂e`
    : ` · ${total}`;
}

const consequence = (/** @type {string} */ action) =>
  ({
    sign: t("签发后，本版本和它的报表即被冻结。", "Signing freezes this revision and its forms."),
    return: t("请写明需要改正的内容。", "Say what has to be corrected."),
    void: t("作废的报告仍会保留，但不计入任何汇总。", "A void report is kept, and counts in no total."),
  })[action];

export function askToTake(/** @type {ShownReport} */ report, /** @type {string} */ action, outside = false) {
  const { submission, path } = report;
  const opinions = submission.allowedOpinions;
  const points = ["review", "sign"].includes(action) ? openPoints(report, action === "review") : () => nothing;
  ask({
    title: outside
      ? t(`补录线下步骤：${actionName(action)}`, `Record a step taken outside: ${actionName(action)}`)
      : actionName(action),
    intro: () =>
      html`<p>
          <strong
            >${submission.entity.name} · ${submission.year} · ${revisionName(submission)}${tonnes(submission)}</strong
          >
        </p>
        <p>${consequence(action)}</p>
        ${action === "file" ? recordedNotice(submission) : nothing}
        ${["verify", "file"].includes(action) ? provisionalNotice(submission) : nothing}
        ${action === "verify" && !opinions.includes("conforming") && submission.origin !== "adjustment" ? html`<p>${t("尚有未关闭的核查发现或错误，结论不能为“符合”。", "While a finding is open or an error stands, the opinion cannot be “Conforming”.")}</p>` : nothing}
        ${points()}`,
    schema: "Transition",
    fields: {
      opinion: oneOf(titlesOf(opinions, choiceName), t("核查结论", "Opinion")),
      comment: (own) => (["return", "void"].includes(action) ? { ...own, "x-label": t("理由", "Reason") } : own),
    },
    // An adverse opinion is never chosen for the user.
    value: { action, opinion: action === "verify" ? opinions.find((each) => each !== "adverse") : undefined },
    without: [
      "action",
      "revision",
      "stepsSeen",
      ...(action === "verify" ? [] : ["opinion"]),
      ...(outside ? [] : ["external"]),
    ],
    button: t("确认", "Confirm"),
    async send(body) {
      if (outside) requireOutsideStep(body);
      if (action === "verify" && !body.opinion) throw new Error(t("请选择核查结论。", "Choose the opinion."));
      requireReason(body);
      const seen = { revision: Number(submission.revision), stepsSeen: stepsOf(submission).length };
      return post(`${path}/transitions`, { ...body, ...seen }).catch(async (failure) => {
        throw ["acted-meanwhile", "stale-revision"].includes(failure.code) ? await overtaken(report) : failure;
      });
    },
  });
}
