// The desk review: what is known of each point, and the verifier's judgement.
import { html, nothing } from "lit";
import { get } from "../core/api.js";
import { joined, moment, t } from "../core/language.js";
import { revisionName, statusName } from "../core/words.js";
import { askButton } from "../forms/ask.js";
import { save } from "../forms/save.js";
import { reload } from "../core/route.js";
import { personName } from "../people/names.js";
import { may } from "../submission/review.js";
import { badge, button, hint, noteList } from "../ui/parts.js";
import { Task } from "../ui/task.js";
import { raiseAnyButton } from "./materiality.js";
import { statusChoice } from "./words.js";

function pointCard(
  /** @type {ShownReport} */ report,
  /** @type {Api<"DeskReview">} */ review,
  /** @type {Api<"DeskPoint">} */ point,
  /** @type {Task} */ task,
) {
  const { judgement, title } = point;
  const judge = (/** @type {object} */ body) =>
    save("PUT", `${report.path}/desk-review/${point.point}`, judgement, { ...body, revision: Number(review.revision) });
  const actions = html`${
    judgement
      ? nothing
      : button(
          statusName("conforms"),
          task.on(() => judge({ verdict: "conforms" }).then(reload)),
        )
  }
  ${askButton(judgement ? t("修改评价", "Change") : t("填写评价", "Judge with a note"), {
    title,
    schema: "JudgementRequest",
    value: { verdict: judgement?.verdict, note: judgement?.note },
    without: ["revision"],
    fields: { verdict: statusChoice("conforms", "does-not-conform", "not-applicable") },
    send: judge,
    look: "",
  })}
  ${raiseAnyButton(report, point.point)}`;
  const findings = joined(point.findings);
  return html`<section class="card" data-point=${point.point}>
    <h2>${title} <small>${point.clause}</small> ${judgement ? badge(judgement.verdict) : nothing}</h2>
    <div class="pair">
      <div>
        <ul class="known">
          ${point.facts.map((fact) => html`<li class=${fact.attention ? "warning" : ""}>${fact.text}</li>`)}
        </ul>
        ${noteList(point.checks, ({ pointer }) => report.place(pointer.replace(/^\/(activity|entity.*)/, "")))}
        ${point.facts.length + point.checks.length ? nothing : hint(t("系统中没有这方面的记录，请查阅企业的文件。", "The system holds nothing on this. Look at the plant's own documents."))}
      </div>
      <div>
        ${
          judgement
            ? html`<p class="written">${judgement.note}</p>
                <p>
                  <small>${personName(judgement.by)} · ${moment(judgement.at)} · ${revisionName(judgement)}</small>
                </p>`
            : nothing
        }
        ${findings ? html`<p><a href="#/reports/${report.submission.id}/verification">${t(`核查发现第 ${findings} 项`, `Findings: no. ${findings}`)}</a></p>` : nothing}
        ${may(review, "judge") ? html`<div class="row">${actions}</div>` : nothing} ${task.view()}
      </div>
    </div>
  </section>`;
}

export async function deskPart(/** @type {ShownReport} */ report, /** @type {{revision?: string}} */ asked) {
  const review = await get(`${report.path}/desk-review`, asked);
  const tasks = review.points.map(() => new Task());
  const judged = review.points.filter((point) => point.judgement).length;
  return () =>
    html`<p class="hint">
        ${t(
          `第 ${review.revision} 版：${review.points.length} 个要点中已评价 ${judged} 个。条款为《企业温室气体排放报告核查指南（试行）》的条款；标色的内容值得留意。`,
          `Revision ${review.revision}: ${judged} of ${review.points.length} points judged. Clauses are those of the MEE's verification guide, and what is coloured is worth a look.`,
        )}
      </p>
      ${review.points.map((point, index) => pointCard(report, review, point, tasks[index]))}`;
}
