// A verifier's findings: raised on a figure, answered by the plant, and closed.
import { html, nothing } from "lit";
import { get, getAll, post } from "../core/api.js";
import { grouped, signed } from "../core/exact.js";
import { clauseName, dotted, moment, t, unitName } from "../core/language.js";
import { go } from "../core/route.js";
import { choiceName, revisionName } from "../core/words.js";
import { askButton, text } from "../forms/ask.js";
import { valueOf } from "../trace/values.js";
import { amount, badge, card, downloads, empty, facts } from "../ui/parts.js";
import { later, Task } from "../ui/task.js";
import { takenBy } from "./notices.js";
import { may } from "./review.js";
import { appealsCard } from "../verification/appeals.js";
import { materialityCard, raiseAnyButton, severityChoice } from "../verification/materiality.js";
import { pointName } from "../verification/words.js";
import { personName } from "../people/names.js";

export function raiseButton(
  /** @type {ShownReport} */ { submission, path, at },
  /** @type {Figure} */ figure,
  /** @type {Graph} */ graph,
) {
  if (!may(submission, "raise-finding") || !figure.name) return nothing;
  return askButton(t("对此提出核查发现", "Raise a finding on it"), {
    title: t("提出核查发现", "Raise a finding"),
    intro: html`<p><strong>${graph.title(figure)}</strong> = ${valueOf(figure)} ${unitName(figure.unit)}</p>
      <p>
        ${t("填写建议值后，系统会重新核算并给出涉及的排放量。", "With a proposed value, the year is calculated again to give the tonnes at stake.")}
      </p>`,
    schema: "FindingRequest",
    value: { figure: figure.name, clause: figure.clause, severity: "minor", ...at },
    without: ["figure", "revision", "point", "estimatedTonnes"],
    fields: {
      severity: severityChoice(),
      proposedValue: () => text(dotted(t("建议值", "Proposed value"), unitName(figure.unit)), { type: "number" }),
    },
    send: ({ proposedValue: value, ...body }) =>
      post(`${path}/findings`, { ...body, proposedValue: value && { value, unit: figure.unit } }),
    done: () => go(`#/reports/${submission.id}/verification`),
    look: "primary",
  });
}

function atStake(
  /** @type {Tracer} */ tracer,
  /** @type {Api<"VerifierFinding">} */ finding,
  /** @type {string} */ title,
) {
  const { atStake: stake, raisedOn, raisedBy, proposedValue } = finding;
  if (!stake) return undefined;
  const note = t(
    `用建议值重新核算第 ${stake.revision} 版，排放总量的变化。填报值将为 ${grouped(stake.reportedTotal)} tCO₂。`,
    `The change of the total when revision ${stake.revision} is calculated with the proposed value. The form would print ${grouped(stake.reportedTotal)} tCO₂.`,
  );
  const working = (/** @type {Graph} */ graph) =>
    graph.add({ label: t("涉及排放量", "At stake"), value: stake.change, unit: "tCO2", note }, [
      raisedOn.value && graph.add({ label: title, ...raisedOn.value, source: revisionName(raisedOn) }),
      graph.add({
        label: t("建议值", "Proposed"),
        ...(stake.valueTaken ?? proposedValue),
        source: personName(raisedBy),
      }),
    ]);
  return tracer.number(working, `${signed(stake.change, 2)} tCO₂`);
}

function findingCard(
  /** @type {ShownReport} */ { path, tracer },
  /** @type {Api<"VerifierFinding">} */ finding,
  /** @type {string} */ title,
) {
  const note = (/** @type {string} */ label, /** @type {"answers" | "closure"} */ route) =>
    askButton(label, {
      title: `${label} · ${finding.number}`,
      intro: finding.description,
      schema: "NoteRequest",
      without: route === "closure" ? [] : ["uncorrected"],
      send: (body) => post(`${path}/findings/${finding.id}/${route}`, body),
      look: "",
    });
  const said = (/** @type {string} */ what, /** @type {Api<"FindingNote">} */ each) =>
    html`<li>
      <small>${what} · ${personName(each.by)} · ${moment(each.at)}</small>
      <p class="written">${each.comment}</p>
    </li>`;
  return html`<section class="card">
    <div class="bar">
      <h2>
        ${finding.number}. ${title} ${badge(finding.status)} ${finding.severity ? badge(finding.severity) : nothing}
        ${finding.overdue ? badge("overdue") : nothing} ${finding.closure?.uncorrected ? badge("uncorrected") : nothing}
      </h2>
      <div class="row">
        ${may(finding, "answer") ? note(t("答复", "Answer"), "answers") : nothing}
        ${may(finding, "close") ? note(t("关闭此项", "Close it"), "closure") : nothing}
      </div>
    </div>
    <div class="pair">
      <ol class="notes">
        ${said(t("提出", "Raised"), { comment: finding.description, by: finding.raisedBy, at: finding.raisedAt })}
        ${finding.answers.map((answer) => said(t("答复", "Answered"), answer))}
        ${finding.closure ? said(t("关闭", "Closed"), finding.closure) : nothing}
      </ol>
      ${facts([
        [t("答复期限", "Answer due"), !finding.closure && finding.due],
        [t("条款", "Clause"), clauseName(finding.clause)],
        [
          t(`第 ${finding.raisedOn.revision} 版的数值`, `In revision ${finding.raisedOn.revision}`),
          finding.raisedOn.value && amount(finding.raisedOn.value),
        ],
        [
          t("现在的数值", "Now"),
          finding.current?.value &&
            (finding.part
              ? amount(finding.current.value)
              : tracer.number(finding.figure, amount(finding.current.value))),
        ],
        [t("建议值", "Proposed"), finding.proposedValue && amount(finding.proposedValue)],
        [t("涉及排放量", "At stake"), atStake(tracer, finding, title)],
        [t("估算的排放量", "Estimated"), finding.estimatedTonnes && `${signed(finding.estimatedTonnes, grouped)} tCO₂`],
      ])}
    </div>
  </section>`;
}

/** @param {ShownReport} report */
export async function findingsPart(report) {
  const { submission, path, tracer } = report;
  const [findings, appeals] = await Promise.all([getAll(`${path}/findings`), get(`${path}/appeals`)]);
  const sum =
    findings.length && submission.result
      ? later(async () => {
          const found = await get(`${path}/materiality`, submission.frozen ? report.at : {});
          return () => materialityCard(found);
        })
      : () => nothing;
  // A finding's own label is in Chinese, as the list of non-conformities prints it.
  const graph =
    findings.length && submission.result
      ? await tracer.overviewWith(findings.flatMap(({ figure }) => figure ?? []))
      : undefined;
  const titleOf = (/** @type {Api<"VerifierFinding">} */ { figure, raisedOn, point }) => {
    if (!figure) return pointName(point ?? "other");
    const named = graph?.named.get(figure);
    return graph && named ? graph.title(named) : raisedOn.label;
  };
  const task = new Task();
  const papers = (/** @type {string} */ route, query = {}) =>
    html`<div class="row">${downloads(task, `${path}/${route}`, query)}</div>`;
  const opinion = submission.steps.findLast(
    (step) => step.action === "verify" && Number(step.revision) <= Number(submission.revision),
  );
  const conclusion = opinion
    ? card(
        t("核查结论", "Conclusion"),
        html`<p>
            <strong>${choiceName(opinion.opinion ?? "")}</strong> · ${revisionName(opinion)} · ${takenBy(opinion)} ·
            ${moment(opinion.at)} ${opinion.recorded ? badge("recorded") : nothing}
          </p>
          <p class="written">${opinion.comment}</p>
          ${papers("conclusion", { revision: opinion.revision })}`,
      )
    : nothing;
  const unclosed = findings.filter(({ status }) => status !== "closed").length;
  const none = may(submission, "raise-finding")
    ? t(
        "还没有核查发现。可点击任一数字对它提出，或在此提出其他问题。",
        "No finding yet. Click any number to raise one on it, or raise another kind here.",
      )
    : t("核查机构尚未提出任何发现。", "The verifier has raised no finding.");
  const list = findings.length
    ? html`<p>
          ${t(`共 ${findings.length} 项，其中 ${unclosed} 项未关闭。`, `Findings: ${findings.length}. Not yet closed: ${unclosed}.`)}
        </p>
        ${papers("non-conformities")}`
    : empty(none);
  return () =>
    html`<div class="halves">
        ${conclusion}${card(
          t("不符合项清单", "List of non-conformities"),
          html`${list}
            <p>${raiseAnyButton(report)}</p>`,
        )}${sum()}${appealsCard(report, appeals)}
      </div>
      ${task.view()} ${findings.map((finding) => findingCard(report, finding, titleOf(finding)))}`;
}
