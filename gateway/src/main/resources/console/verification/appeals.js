// A plant's appeal against an opinion, and the authority's decision.
import { html, nothing } from "lit";
import { getAll, post } from "../core/api.js";
import { moment, t } from "../core/language.js";
import { isA } from "../core/session.js";
import { revisionName } from "../core/words.js";
import { askButton } from "../forms/ask.js";
import { personName } from "../people/names.js";
import { may } from "../submission/review.js";
import { badge, card, cardIfAny, column } from "../ui/parts.js";
import { statusChoice } from "./words.js";

const standingOf = (/** @type {Api<"Appeal">} */ { status, late }) =>
  html`${badge(status === "pending" ? "appeal-pending" : status)} ${late ? badge("appeal-late") : nothing}`;

function appealView(/** @type {Api<"Appeal">} */ appeal) {
  const { decision } = appeal;
  const decide = askButton(t("作出复核结论", "Decide the appeal"), {
    intro: t(
      "撤销核查结论时，报告随即退回企业，重新签发后再次核查。",
      "If the opinion is set aside, the report is returned, to be signed and verified again.",
    ),
    schema: "AppealDecisionRequest",
    fields: { outcome: statusChoice("opinion-stands", "opinion-set-aside") },
    send: (body) => post(`/submissions/${appeal.submission}/appeals/${appeal.id}/decision`, body),
    look: "primary",
  });
  return html`<li>
    ${standingOf(appeal)}
    <small>${personName(appeal.lodgedBy)} · ${moment(appeal.lodgedAt)} · ${revisionName(appeal)}</small>
    <p class="written">${appeal.grounds}</p>
    ${
      decision
        ? html`<small>${t("复核结论", "Decided")} · ${personName(decision.by)} · ${moment(decision.at)}</small>
            <p class="written">${decision.reasons}</p>`
        : html`<p class="hint">
            ${t(`主管部门应于 ${appeal.decisionDue} 前作出复核结论。`, `The authority's decision is due on ${appeal.decisionDue}.`)}
          </p>`
    }
    ${may(appeal, "decide") ? decide : nothing}
  </li>`;
}

export function appealsCard(
  /** @type {ShownReport} */ { submission, path },
  /** @type {Api<"SubmissionAppeals">} */ appeals,
) {
  if (!appeals.items.length && !appeals.lastDay) return nothing;
  const opinion = submission.steps.findLast((step) => step.action === "verify");
  const lodge = askButton(t("申请复核", "Appeal"), {
    schema: "AppealRequest",
    value: { revision: opinion?.revision },
    without: ["revision"],
    button: t("提交", "Send"),
    send: (body) => post(`${path}/appeals`, body),
    look: "",
  });
  return card(
    t("复核", "Appeals"),
    html`<ol class="notes">
        ${appeals.items.map(appealView)}
      </ol>
      ${appeals.lastDay ? html`<p>${t(`企业对核查结论有异议的，可由签发人于 ${appeals.lastDay} 前向主管部门申请复核。`, `The plant's signer can appeal to the authority against the opinion until ${appeals.lastDay}.`)}</p>` : nothing}
      ${may(appeals, "appeal") ? lodge : nothing}`,
  );
}

export const pendingAppeals = async () => (isA("authority") ? getAll("/appeals", { pending: true }) : []);

export const pendingAppealsCard = (/** @type {Api<"Appeal">[]} */ found) =>
  cardIfAny(t("待复核的申请", "Appeals that wait for you"), found, [
    column(
      t("企业", "Plant"),
      (each) => html`<a href="#/reports/${each.submission}/verification">${each.entity.name} · ${each.year}</a>`,
    ),
    column(t("状态", "Status"), standingOf),
    column(t("期限", "Due"), (each) => each.decisionDue),
  ]);
