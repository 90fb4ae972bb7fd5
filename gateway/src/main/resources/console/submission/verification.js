// A verifier's findings: raised on a figure, answered by the plant, and closed.
import { html, nothing } from "../lit-html.js";
import { getAll, post } from "../core/api.js";
import { grouped, signed } from "../core/exact.js";
import { moment, t, unitName } from "../core/language.js";
import { go } from "../core/route.js";
import { isA } from "../core/session.js";
import { revisionName } from "../core/words.js";
import { ask, text } from "../forms/ask.js";
import { valueOf } from "../trace/working.js";
import { amount, badge, downloads, empty, facts } from "../ui/parts.js";
import { Task } from "../ui/task.js";

/** @typedef {import("./page.js").Report} Report */

export function raiseButton(
  /** @type {Report} */ { submission, path, at },
  /** @type {import("../trace/graph.js").Figure} */ figure,
  /** @type {import("../trace/graph.js").Graph} */ graph,
) {
  if (!isA("verifier") || !figure.name) return nothing;
  const raise = () =>
    ask({
      title: t("提出核查发现", "Raise a finding"),
      intro: html`<p><strong>${graph.title(figure)}</strong> = ${valueOf(figure)} ${unitName(figure.unit)}</p>
        <p>
          ${t("填写建议值后，系统会重新核算并给出涉及的排放量。", "With a proposed value, the year is calculated again to give the tonnes at stake.")}
        </p>`,
      schema: "FindingRequest",
      value: { figure: figure.name, clause: figure.clause, ...at },
      without: ["figure", "revision"],
      fields: {
        proposedValue: () =>
          text([t("建议值", "Proposed value"), unitName(figure.unit)].filter(Boolean).join(" · "), { type: "number" }),
      },
      send: ({ proposedValue: value, ...body }) =>
        post(`${path}/findings`, { ...body, proposedValue: value && { value, unit: figure.unit } }),
      done: () => go(`#/reports/${submission.id}/verification`),
    });
  return html`<button class="primary" @click=${raise}>${t("对此提出核查发现", "Raise a finding on it")}</button>`;
}

const atStake = (
  /** @type {Report["tracer"]} */ tracer,
  /** @type {Api<"VerifierFinding">} */ { atStake: stake, raisedOn, raisedBy },
) =>
  tracer.number(
    (graph) =>
      graph.add(
        {
          label: t("涉及排放量", "At stake"),
          value: stake.change,
          unit: "tCO2",
          note: t(
            `用建议值重新核算第 ${stake.revision} 版，排放总量的变化。填报值将为 ${grouped(stake.reportedTotal)} tCO₂。`,
            `The change of the total when revision ${stake.revision} is calculated with the proposed value. The form would print ${grouped(stake.reportedTotal)} tCO₂.`,
          ),
        },
        [
          raisedOn.value && graph.add({ label: raisedOn.label, ...raisedOn.value, source: revisionName(raisedOn) }),
          graph.add({ label: t("建议值", "Proposed"), ...stake.valueTaken, source: raisedBy }),
        ],
      ),
    `${signed(stake.change, 2)} tCO₂`,
  );

function findingCard(/** @type {Report} */ { path, tracer }, /** @type {Api<"VerifierFinding">} */ finding) {
  const note = (/** @type {string} */ title, /** @type {"answers" | "closure"} */ route) =>
    html`<button
      @click=${() => ask({ title: `${title} · ${finding.number}`, intro: finding.description, schema: "NoteRequest", send: (body) => post(`${path}/findings/${finding.id}/${route}`, body) })}
    >
      ${title}
    </button>`;
  const said = (/** @type {Api<"FindingNote">} */ each) =>
    html`<p><span class="written">${each.comment}</span> <small>${each.by} · ${moment(each.at)}</small></p>`;
  const open = finding.status !== "closed";
  return html`<section class="card">
    <div class="bar">
      <h2>${finding.number}. ${finding.raisedOn.label} ${badge(finding.status)}</h2>
      <div class="row">
        ${open && isA("preparer", "reviewer", "signer", "platform") ? note(t("答复", "Answer"), "answers") : nothing}
        ${open && isA("verifier") ? note(t("关闭此项", "Close it"), "closure") : nothing}
      </div>
    </div>
    ${said({ comment: finding.description, by: finding.raisedBy, at: finding.raisedAt })}
    ${facts([
      [t("条款", "Clause"), finding.clause],
      [
        t(`第 ${finding.raisedOn.revision} 版的数值`, `In revision ${finding.raisedOn.revision}`),
        finding.raisedOn.value && amount(finding.raisedOn.value),
      ],
      [t("现在的数值", "Now"), finding.current?.value && tracer.number(finding.figure, amount(finding.current.value))],
      [t("建议值", "Proposed"), finding.proposedValue && amount(finding.proposedValue)],
      [t("涉及排放量", "At stake"), finding.atStake && atStake(tracer, finding)],
      [t("企业答复", "Answers"), finding.answers.length > 0 && finding.answers.map(said)],
      [t("关闭意见", "Closure"), finding.closure && said(finding.closure)],
    ])}
  </section>`;
}

/** @param {Report} report */
export async function verificationTab(report) {
  const { submission, path } = report;
  const findings = await getAll(`${path}/findings`);
  const task = new Task();
  const papers = (/** @type {string} */ title, /** @type {string} */ route) =>
    html`<div class="row"><strong>${title}</strong>${downloads(task, `${path}/${route}`)}</div>`;
  const none = isA("verifier")
    ? t("还没有核查发现。点击任一数字，即可对它提出。", "No finding yet. Click any number to raise one on it.")
    : t("核查机构尚未提出任何发现。", "The verifier has raised no finding.");
  return () =>
    html`${findings.length ? findings.map((finding) => findingCard(report, finding)) : empty(none)}
    ${findings.length ? papers(t("不符合项清单", "List of non-conformities"), "non-conformities") : nothing}
    ${submission.steps.some((step) => step.action === "verify") ? papers(t("核查结论", "Conclusion"), "conclusion") : nothing}
    ${task.view()}`;
}
