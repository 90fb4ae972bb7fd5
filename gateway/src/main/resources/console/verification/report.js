// The verification report, what it lacks, and its technical review.
import { html, nothing } from "lit";
import { get, layoutOf, post } from "../core/api.js";
import { moment, t } from "../core/language.js";
import { isA } from "../core/session.js";
import { choiceName, revisionName } from "../core/words.js";
import { askButton } from "../forms/ask.js";
import { personName } from "../people/names.js";
import { may } from "../submission/review.js";
import { badge, bullets, card, downloads, empty } from "../ui/parts.js";
import { preview } from "../ui/preview.js";
import { Task } from "../ui/task.js";

/** @typedef {import("../ui/preview.js").Layout & {revision: string, draft: boolean, gaps: {label: string, english: string}[]}} Paper */

function reviewCard(/** @type {ShownReport} */ { path }, /** @type {Api<"TechnicalReviews">} */ reviews) {
  const review = askButton(t("进行技术评审", "Review it"), {
    intro: t(
      "认可之后，核查记录如有任何改动，须重新评审。",
      "Any change to the papers after your approval calls for a new review.",
    ),
    schema: "TechnicalReviewRequest",
    without: ["papersSeen"],
    send: (body) => post(`${path}/technical-reviews`, { ...body, papersSeen: reviews.papers }),
    look: "primary",
  });
  return card(
    t("独立技术评审", "Technical review"),
    html`<ol class="notes">
        ${reviews.items.map(
          (each) =>
            html`<li>
              ${badge(each.approved ? "approved" : "sent-back")} ${each.opinion ? choiceName(each.opinion) : nothing}
              ${each.approved && !each.current ? badge("review-outdated") : nothing}
              <small>${personName(each.by)} · ${moment(each.at)} · ${revisionName(each)}</small>
              <p class="written">${each.comment}</p>
            </li>`,
        )}
      </ol>
      ${reviews.items.length ? nothing : empty(t("尚未评审。由核查任务中指定的技术评审员进行。", "Not reviewed yet. That is for the technical reviewer whom the engagement names."))}
      ${may(reviews, "review") ? review : nothing}`,
  );
}

export async function reportPart(/** @type {ShownReport} */ report, /** @type {{revision?: string}} */ asked) {
  const { submission, path } = report;
  const route = `${path}/verification-report`;
  const [paper, reviews] = await Promise.all([
    /** @type {Promise<Paper>} */ (layoutOf(route, asked)),
    isA("verifier", "authority", "admin") ? get(`${path}/technical-reviews`, asked) : undefined,
  ]);
  const others = new Set(
    submission.steps
      .filter((step) => step.action === "verify" && step.revision !== paper.revision)
      .map((step) => step.revision),
  );
  const task = new Task();
  const pages = preview(paper);
  const gaps = html`<details data-gaps>
    <summary class="warning">${t(`有 ${paper.gaps.length} 项未填写`, `Not entered: ${paper.gaps.length}`)}</summary>
    ${bullets(paper.gaps.map((gap) => t(gap.label, gap.english)))}
  </details>`;
  const own = () =>
    card(
      t(`核查报告（第 ${paper.revision} 版）`, `Verification report of revision ${paper.revision}`),
      html`<p>
          ${paper.draft ? t("草稿。出具核查结论时，报告随之封存。", "A draft. It is frozen when the opinion is given.") : t("核查结论已出具，报告不再改变。", "The opinion is given, and the report no longer changes.")}
        </p>
        <div class="row">${downloads(task, route, { revision: paper.revision })}</div>
        ${task.view()}
        ${[...others].map((revision) => html`<p><a href="#/reports/${submission.id}/verification?part=report&revision=${revision}">${t(`第 ${revision} 版的核查报告`, `The report of revision ${revision}`)}</a></p>`)}
        ${paper.gaps.length ? gaps : nothing}`,
    );
  return () =>
    html`<div class="halves">${own()}${reviews ? reviewCard(report, reviews) : nothing}</div>
      ${pages()}`;
}
