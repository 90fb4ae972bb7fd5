// Whose turn it is, and what the user can do. The reporting service says both.
import { html, nothing } from "lit";
import { t } from "../core/language.js";
import { isA } from "../core/session.js";
import { actionName, roleName, statusName } from "../core/words.js";
import { button, linkTo } from "../ui/parts.js";
import { nextYearButton } from "./next-year.js";
import { askToTake } from "./step-dialog.js";

/** @typedef {Pick<Api<"SubmissionSummary">, "status" | "allowedActions" | "waitsFor">} Standing */

const STAGES = ["draft", "reviewed", "signed", "verified", "filed"];

/**
 * The step that each role is waited for to take, in the review's order.
 * @type {Record<string, string>}
 */
const STEP_OF = { reviewer: "review", signer: "sign", verifier: "verify", authority: "file" };

export const may = (/** @type {{allowedActions?: string[]}} */ { allowedActions = [] }, /** @type {string} */ action) =>
  allowedActions.includes(action);

export const canEdit = (/** @type {Standing} */ submission) => may(submission, "revise");

/** Others may be able to act as well, such as an administrator, and no report waits for them. */
export function waitsForMe(/** @type {Standing} */ submission) {
  const { waitsFor: role, status } = submission;
  if (!role) return false;
  if (role === "preparer") return canEdit(submission) && isA("preparer", "platform");
  if (status === "rejected")
    return role === "signer" ? may(submission, "record-return") : isA(role) && may(submission, "return");
  return may(submission, STEP_OF[role]);
}

export function whoseTurn(/** @type {Standing} */ submission) {
  const role = submission.waitsFor;
  if (!role) return nothing;
  return waitsForMe(submission)
    ? html` · <strong>${t("待您办理", "Your turn")}</strong>`
    : ` · ${t(`待${roleName(role)}办理`, `Waits for the ${roleName(role).toLowerCase()}`)}`;
}

export function stages(/** @type {Standing} */ { status }) {
  const reached = STAGES.indexOf({ returned: "draft", rejected: "signed" }[status] ?? status);
  if (reached < 0) return nothing;
  return html`<ol class="stages" aria-label=${t("进度", "Progress")}>
    ${STAGES.map((stage, index) => html`<li class=${index <= reached ? "done" : ""} aria-current=${index === reached ? "step" : "false"}>${statusName(stage)}</li>`)}
  </ol>`;
}

/** @param {ShownReport} report */
export function actions(report) {
  const { submission } = report;
  const offer = (/** @type {string} */ action, /** @type {unknown} */ control) =>
    may(submission, action) ? control : nothing;
  const take = (/** @type {string} */ action, kind = "") =>
    offer(
      action,
      button(actionName(action), () => askToTake(report, action), kind),
    );
  const record = (/** @type {string} */ action, /** @type {string} */ label) =>
    may(submission, action)
      ? nothing
      : offer(
          `record-${action}`,
          button(label, () => askToTake(report, action, true)),
        );
  const forward = Object.values(STEP_OF);
  const next = [STEP_OF[submission.waitsFor ?? ""], ...forward].find((action) => may(submission, `record-${action}`));
  const editTitle = may(submission, "verify") ? t("调整数据", "Adjust the data") : t("修改", "Edit");
  return [
    take("void"),
    take("return"),
    record("void", t("补录作废", "Record a void")),
    record("return", t("补录退回", "Record a return")),
    offer("start-next-year", nextYearButton(report)),
    offer("add-ledger", linkTo(`#/edit/${submission.id}/start`, t("补充台账", "Add a ledger"), "button")),
    next ? record(next, t("补录线下步骤", "Record an outside step")) : nothing,
    offer("revise", linkTo(`#/edit/${submission.id}`, editTitle, "button")),
    forward.map((action) => take(action, "primary")),
  ];
}
