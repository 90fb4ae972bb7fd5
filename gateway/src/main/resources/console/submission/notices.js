// What a reader must know before the figures: who stopped the report and why, what comes next, and what was only recorded.
import { html, nothing } from "lit";
import { t } from "../core/language.js";
import { stepName } from "../core/words.js";
import { checksOf } from "./remarks.js";

/** @typedef {Api<"Submission">} Submission */

/** The steps of the revision that is shown. The submission lists those of every revision. */
export const stepsOf = (/** @type {Submission} */ { steps, revision }) =>
  steps.filter((step) => step.revision === revision);

/** Who took a step, and who recorded it if it was taken outside. */
export const takenBy = (/** @type {Api<"ReviewStep">} */ { actorName: actor, external }) =>
  external
    ? t(
        `${external.by}（${external.date}，${external.reference}；由 ${actor} 补录）`,
        `${external.by} (${external.date}, ${external.reference}; recorded by ${actor})`,
      )
    : actor;

/** Who stopped the revision and why, if its last step did. */
export function stoppedBy(/** @type {Submission} */ submission) {
  const last = stepsOf(submission).at(-1);
  if (!last) return undefined;
  const who = takenBy(last);
  const what = {
    returned: t(`${who} 退回了报告：`, `${who} returned it: `),
    rejected: t(`${who} 出具了“不符合”的核查结论：`, `${who} gave an adverse opinion: `),
    void: t(`${who} 作废了报告：`, `${who} voided it: `),
  }[last.status];
  return what && what + (last.comment ?? t("（未说明理由）", "(no reason was given)"));
}

/** How a report goes on after an adverse opinion or a void. */
export function wayOn(/** @type {Submission} */ { status, waitsFor }) {
  if (status === "void")
    return t(
      "它不计入任何汇总。如仍须报送，由统计员点击“修改”后重新提交。",
      "It counts in no total. If the year is still to be reported, the preparer presses Edit and submits it again.",
    );
  if (status !== "rejected") return undefined;
  const first = {
    verifier: t("由核查机构退回报告", "the verifier returns it"),
    authority: t("由主管部门退回报告", "the authority returns it"),
    signer: t("由签发人补录核查机构的退回", "the signer records the verifier's return"),
  }[waitsFor ?? ""];
  return (
    first &&
    t(
      `本版本不能备案。下一步：${first}，企业改正后重新审核、签发并提交核查。`,
      `This revision cannot be filed. Next, ${first}. The plant then corrects it, reviews it and signs it again.`,
    )
  );
}

const warning = (/** @type {string} */ kind, /** @type {unknown[]} */ ...lines) =>
  html`<div class="notice warning" data-notice=${kind}>
    ${lines.filter(Boolean).map((line) => html`<p class="written">${line}</p>`)}
  </div>`;

/** The opinion and the filing, where nobody but the plant or a platform vouches for them here. */
export function recordedNotice(/** @type {Submission} */ submission) {
  const steps = submission.recordedSteps
    .filter((action) => action === "verify" || action === "file")
    .flatMap((action) => stepsOf(submission).findLast((step) => step.action === action) ?? []);
  if (!steps.length) return nothing;
  const awaitsFiling = submission.status === "verified" && submission.ofRecord?.revision !== submission.revision;
  return warning(
    "recorded",
    ...steps.map((step) =>
      t(
        `${stepName(step.action)}在系统外完成，此处仅作记录：${takenBy(step)}`,
        `${stepName(step.action)} took place outside, and is only recorded here: ${takenBy(step)}`,
      ),
    ),
    awaitsFiling &&
      t(
        "主管部门已在本系统中办理过本年度的报告，因此本版本经其备案后才计入汇总。",
        "The authority has acted on this year here, so this revision counts in the totals once it has filed it.",
      ),
  );
}

export function provisionalNotice(/** @type {Submission} */ { result }) {
  const factor = result?.gridFactor;
  return factor?.provisional
    ? warning(
        "provisional",
        t(
          `本报告的电力排放因子 ${factor.value} 为暂用值，不是主管部门的指定值。指定值发布后，排放量可能改变。`,
          `This report's grid factor, ${factor.value}, is provisional and not the authority's designated one. Its tonnes may change once that is published.`,
        ),
      )
    : nothing;
}

function errorsNotice(/** @type {Submission} */ submission) {
  const errors = checksOf(submission).filter(({ severity }) => severity === "error").length;
  return errors && submission.waitsFor && ["draft", "reviewed", "returned"].includes(submission.status)
    ? warning(
        "errors",
        t(
          `本版本有 ${errors} 条错误，不能审核或签发。请由统计员改正后提交新版本。`,
          `Errors in this revision: ${errors}. It cannot be passed or signed; the preparer mends them in a new one.`,
        ),
      )
    : nothing;
}

const regionNotice = (/** @type {Submission} */ { entity }) =>
  entity.region
    ? nothing
    : warning(
        "region",
        t(
          "本企业没有行政区划代码，各地主管部门都看不到这份报告。请系统管理员在企业页面补填。",
          "This plant has no region, so no region’s authority sees this report. Ask an administrator to enter it on the plant’s page.",
        ),
      );

/** Those of the report's head. */
export function notices(/** @type {Submission} */ submission) {
  const stopped = stoppedBy(submission);
  return [
    stopped ? warning(submission.status, stopped, wayOn(submission)) : nothing,
    submission.result ? errorsNotice(submission) : nothing,
    recordedNotice(submission),
    regionNotice(submission),
    ["verified", "filed"].includes(submission.status) ? provisionalNotice(submission) : nothing,
  ];
}
