// Who verifies a plant's year, and by when.
import { html, nothing } from "lit";
import { get, post } from "../core/api.js";
import { openApi } from "../core/catalogue.js";
import { moment, t } from "../core/language.js";
import { withQuery } from "../core/route.js";
import { ask, askButton } from "../forms/ask.js";
import { save } from "../forms/save.js";
import { amended, oneOf, titlesById } from "../forms/schema.js";
import { may } from "../submission/review.js";
import { badge, button, card, column, facts, hint, linkTo, table } from "../ui/parts.js";
import { Task } from "../ui/task.js";
import { partName, stepTitle } from "./words.js";
import { user } from "../core/session.js";

/** @typedef {Api<"Engagement">} Engagement */

const pathOf = (/** @type {string} */ creditCode, /** @type {string} */ year) =>
  /** @type {const} */ (`/entities/${creditCode}/engagements/${year}`);

export const dueView = (/** @type {Api<"EngagementStep">} */ step) =>
  html`${step.due ?? "—"} ${step.overdue ? badge("overdue") : nothing}`;

async function askForTerms(/** @type {Engagement} */ { entity, year, firm, terms, people, colleagues, etag }) {
  const root = await openApi();
  const names = titlesById([...people, ...colleagues], ({ name }) => name);
  const member = (/** @type {Schema} */ schema) => (firm ? amended(schema, root, { person: oneOf(names) }) : schema);
  const me = user()?.subject;
  ask({
    title: t("核查任务", "Engagement"),
    schema: "EngagementTerms",
    value: terms ?? { lead: { person: me } },
    fields: { lead: member, team: member, technicalReviewer: member },
    unfolded: true,
    send: (body) => save("PUT", pathOf(entity.creditCode, year), terms && { etag }, body),
  });
}

const declareButton = (/** @type {Engagement} */ { entity, year }) =>
  askButton(t("声明无利益冲突", "Declare no conflict"), {
    intro: t(
      `本人声明：近三年与${entity.name}没有雇佣关系，没有为其提供过排放或碳交易咨询，本人及所在机构与其没有资产或管理方面的利益关系。`,
      `I declare that in the last three years I have neither worked for ${entity.name} nor advised it on emissions or carbon trading, and that neither I nor my firm shares assets or management with it.`,
    ),
    send: () => post(`${pathOf(entity.creditCode, year)}/declarations`, { noConflict: true }),
    look: "primary",
  });

function teamCard(/** @type {Engagement} */ engagement, /** @type {Task} */ task) {
  const { firm, terms, people } = engagement;
  const visit = terms?.visit;
  return card(
    t("核查组", "Team"),
    html`${table(
        people,
        [
          column(t("分工", "Part"), (each) => partName(each.role)),
          column(t("姓名", "Name"), (each) => each.name),
          column(t("声明无利益冲突", "No conflict declared"), (each) =>
            each.declaredAt ? moment(each.declaredAt) : t("尚未声明", "Not yet"),
          ),
        ],
        may(engagement, "change")
          ? t(
              "请先安排组长、组员、技术评审员和现场核查日期。",
              "Begin by naming the lead, the team and the technical reviewer, and the days of the visit.",
            )
          : t("核查机构尚未安排核查组。", "The verifier has not named a team yet."),
      )}
      ${facts([
        [t("核查机构", "Firm"), firm ?? terms?.firm?.name],
        [t("报告编号", "Report number"), terms?.reportNumber],
        [
          t("现场核查", "Site visit"),
          visit ? [visit.from, visit.to].filter(Boolean).join(" – ") : terms?.visitWaived?.reason,
        ],
      ])}
      <div class="row">
        ${may(engagement, "declare") ? declareButton(engagement) : nothing}
        ${
          may(engagement, "change")
            ? button(
                terms ? t("修改核查任务", "Change the engagement") : t("安排核查任务", "Set up the engagement"),
                task.on(() => askForTerms(engagement)),
                terms ? "" : "primary",
              )
            : nothing
        }
      </div>
      ${task.view()}`,
  );
}

const stepsCard = (/** @type {Engagement} */ { steps }) =>
  card(
    t("步骤与期限", "Steps and due dates"),
    html`${table(steps, [
      column(t("步骤", "Step"), (each) => html`${stepTitle(each.step)} ${each.done ? badge("step-done") : nothing}`),
      column(t("期限", "Due"), (each) => dueView(each)),
    ])}
    ${hint(t("期限按核查指南的工作日推算，未扣除法定节假日。", "Due dates follow the guide's working days, and do not allow for public holidays."))}`,
  );

export async function engagementView(/** @type {string} */ creditCode, /** @type {string} */ year) {
  const engagement = await get(pathOf(creditCode, year));
  const task = new Task();
  return {
    engagement,
    view: () => html`<div class="halves">${teamCard(engagement, task)}${stepsCard(engagement)}</div>`,
  };
}

export async function engagementPage(/** @type {string} */ creditCode, /** @type {string} */ year) {
  const { engagement, view } = await engagementView(creditCode, year);
  const onward = engagement.submission
    ? linkTo(`#/reports/${engagement.submission}/verification?part=desk`, t("打开报告", "Open the report"), "button")
    : html`<span class="hint"
          >${t("企业签发报告后即可开始评审。", "The review can begin once the plant has signed its report.")}</span
        >
        ${may(engagement, "change") ? linkTo(withQuery("#/edit/new", { plant: creditCode, year }), t("代为录入报告", "Enter its report"), "button") : nothing}`;
  return () =>
    html`<div class="bar">
        <h1>${engagement.entity.name} <small>${year}</small></h1>
        <div class="row">${onward}</div>
      </div>
      ${view()}`;
}
