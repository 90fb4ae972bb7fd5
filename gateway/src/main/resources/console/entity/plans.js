// Data-quality and monitoring plans: their versions, their approval and their documents.
import { html, nothing } from "lit";
import { get, getAll, layoutOf } from "../core/api.js";
import { openApi } from "../core/catalogue.js";
import { dotted, moment, t } from "../core/language.js";
import { go } from "../core/route.js";
import { isAt } from "../core/session.js";
import { actionName, methodName, statusName } from "../core/words.js";
import { ask, askButton } from "../forms/ask.js";
import { amended, labelOf, oneOf, placeOf, resolve, titleOf } from "../forms/schema.js";
import { may } from "../submission/review.js";
import { requireOutsideStep } from "../submission/step-dialog.js";
import { badge, bullets, button, card, column, disclosure, downloads, facts, linkTo, table } from "../ui/parts.js";
import { preview } from "../ui/preview.js";
import { Task } from "../ui/task.js";
import { save } from "../forms/save.js";
import { personName } from "../people/names.js";

const mayDraft = (/** @type {ShownPlant} */ plant) => isAt(plant.entity, "preparer", "platform", "admin");

const versionName = (/** @type {Api<"PlanVersion">} */ { version }) => t(`第 ${version} 版`, `Version ${version}`);

const contentSchemas = (/** @type {OpenApi} */ api) => api.components.schemas.PlanContent["x-methods"];
const planName = (/** @type {OpenApi} */ api, /** @type {string} */ method) =>
  labelOf(resolve(contentSchemas(api)[method], api), "");

/** Reports from which a plan can be drafted, the newest first. */
async function sources(/** @type {ShownPlant} */ { entity: { creditCode } }) {
  const [reports, api] = await Promise.all([getAll("/submissions", { creditCode }), openApi()]);
  return reports
    .filter(({ calculation, method }) => calculation === "done" && method in contentSchemas(api))
    .sort((a, b) => Number(b.year) - Number(a.year));
}

/** What a version says, to be changed if it is unsigned, and else as the start of the next. */
function requestOf(
  /** @type {Api<"PlanVersion">} */ { status, method, effectiveFrom, content = {}, reason, remark, preparedOn },
) {
  return { method, effectiveFrom, content, ...(status === "draft" && { reason, remark, preparedOn }) };
}

/** A parameter is chosen by its words, from those of the plan and of the newest report. */
async function draft(
  /** @type {ShownPlant} */ plant,
  /** @type {Pick<Api<"PlanRequest">, "method" | "content">} */ value,
  /** @type {Api<"PlanVersion"> | undefined} */ opened = undefined,
  field = "",
) {
  const [api, reports] = await Promise.all([openApi(), sources(plant)]);
  const newest = reports.find(({ method }) => method === value.method);
  const offered = (newest && (await get(`/submissions/${newest.id}/plan-draft`)).content.parameters) ?? [];
  const titles = Object.fromEntries(
    [...offered, ...(value.content.parameters ?? [])].map((each) => [each.name, titleOf(each)]),
  );
  const { PlanRequest } = api.components.schemas;
  const content = amended(contentSchemas(api)[value.method], api, {
    parameters: (entry) => amended(entry, api, { name: oneOf(titles, t("参数", "Parameter")) }),
  });

  ask({
    title: `${planName(api, value.method)} · ${opened ? versionName(opened) : t("新版本", "a new version")}`,
    intro: t("可以先保存草稿，签发前再逐步补齐。", "Save it as it is, and complete it before it is signed."),
    schema: amended(PlanRequest, api, { content: (own) => ({ ...content, "x-label": own["x-label"] }) }),
    value,
    field,
    without: ["method"],
    send: (body) => save("POST", `${plant.path}/plans`, opened, { content: {}, ...body }),
    done: ({ id }) => go(`${plant.address}/${id}`),
  });
}

function steps(
  /** @type {`${ShownPlant["path"]}/plans/${string}`} */ path,
  /** @type {Api<"PlanVersion">} */ plan,
  /** @type {string} */ title,
) {
  const { binds, gaps = [] } = plan;
  const reasonAsked = t("请在意见中写明理由。", "Give the reason in the comment.");
  /** @type {Record<string, string>} */
  const consequence = {
    sign: gaps.length
      ? t(
          `计划还有 ${gaps.length} 项未填，请在意见中说明为何可以签发。`,
          `Entries that the plan lacks: ${gaps.length}. Say in the comment why it can be signed.`,
        )
      : t("签发后，本版本不能再修改。", "Once it is signed, this version cannot be changed."),
    reject: reasonAsked,
    withdraw: reasonAsked,
  };
  const step = (/** @type {string} */ action, look = "", outside = false) =>
    askButton(outside ? t("补录线下批准", "Record an outside approval") : actionName(action), {
      intro: html`<p><strong>${plan.entityName} · ${title}</strong></p>
        <p>${consequence[action]}</p>`,
      schema: "PlanTransition",
      value: { action },
      without: outside ? ["action"] : ["action", "external"],
      button: t("确认", "Confirm"),
      send(body) {
        if (outside) requireOutsideStep(body);
        return save("POST", `${path}/transitions`, plan, body);
      },
      look,
    });
  const offer = (/** @type {string} */ action, kind = "") => (may(plan, action) ? step(action, kind) : nothing);
  return [
    offer("withdraw"),
    !binds && may(plan, "record-approve") ? step("approve", "", true) : nothing,
    offer("reject"),
    offer("approve", binds ? "" : "primary"),
    offer("sign", "primary"),
  ];
}

const effect = (/** @type {Api<"PlanVersion">} */ { binds, status }) =>
  binds
    ? t("报告按它核对", "Reports are checked against it")
    : ({ draft: t("待签发", "Waits for the signer"), signed: t("待主管部门批准", "Waits for the authority") }[status] ??
      t("不再适用", "No longer applies"));

/** A plant has one unsigned draft for each method, and a second would take its place. */
const draftOf = (/** @type {Api<"PlanVersion">[]} */ plans, /** @type {string} */ method) =>
  plans.find((plan) => plan.method === method && plan.status === "draft");

const draftLink = (/** @type {ShownPlant} */ plant, /** @type {Api<"PlanVersion">} */ plan) =>
  html`<a class="button" href="${plant.address}/${plan.id}">
    ${t(`继续编辑第 ${plan.version} 版草稿`, `Go on with the draft of version ${plan.version}`)}
  </a>`;

/** With all the plant's versions, among which may be a draft that has to be gone on with. */
async function planPage(
  /** @type {ShownPlant} */ plant,
  /** @type {OpenApi} */ api,
  /** @type {Api<"PlanVersion">[]} */ plans,
) {
  const path = /** @type {const} */ (`${plant.path}/plans/${plant.route.path[3]}`);
  const [plan, form] = await Promise.all([get(path), layoutOf(`${path}/document`)]);
  const { method, content, gaps = [] } = plan;
  const unsigned = draftOf(plans, method);
  const otherDraft = unsigned?.id === plan.id ? undefined : unsigned;
  const isDraft = plan.status === "draft";
  const title = `${planName(api, method)} · ${versionName(plan)}`;
  const paper = preview(form);
  const task = new Task();
  const edit = (field = "") => task.on(() => draft(plant, requestOf(plan), isDraft ? plan : undefined, field));
  const editButton = otherDraft
    ? draftLink(plant, otherDraft)
    : button(isDraft ? t("修改", "Edit") : t("修订为新版本", "Revise"), edit());

  const labels = Map.groupBy(gaps, ({ label }) => label);
  function gap(/** @type {Api<"Gap">} */ { label, pointer }) {
    const within = { root: api, schema: contentSchemas(api)[method] };
    const place = labels.get(label)?.length === 1 ? label : placeOf(pointer.replace("/content", ""), content, within);
    return may(plan, "revise") && !otherDraft ? button(place, edit(pointer), "link") : place;
  }
  const lacking = t(`计划还有 ${gaps.length} 项未填。`, `Entries that the plan still lacks: ${gaps.length}`);

  const taken = (/** @type {Api<"PlanStep">} */ { status, external, by, at, comment }) => [
    statusName(status),
    html`${dotted(external?.by ?? personName(by), external?.date ?? moment(at), external?.reference)}
      ${external ? badge("recorded") : nothing} <span class="written">${comment}</span>`,
  ];
  return () =>
    html`<div class="bar">
        <h2>${title} ${badge(plan.status)}</h2>
        <div class="row">
          ${downloads(task, `${path}/document`)} ${may(plan, "revise") ? editButton : nothing}
          ${steps(path, plan, title)}
        </div>
      </div>
      ${task.view()}
      ${facts([
        [t("施行日期", "In effect from"), plan.effectiveFrom],
        [t("效力", "Effect"), effect(plan)],
        [t("原因", "Reason"), plan.reason],
        ...plan.steps.map(taken),
      ])}
      ${gaps.length ? disclosure(lacking, bullets(gaps.map(gap)), "notice warning gaps") : nothing} ${paper()}`;
}

async function planList(
  /** @type {ShownPlant} */ plant,
  /** @type {OpenApi} */ api,
  /** @type {Api<"PlanVersion">[]} */ plans,
) {
  const reports = await sources(plant);
  const task = new Task();
  function startButton(/** @type {Api<"SubmissionSummary">} */ { id, year }) {
    const start = task.on(async () => draft(plant, await get(`/submissions/${id}/plan-draft`)));
    return button(t(`+ 根据 ${year} 年度报告起草`, `+ Draft from the report of ${year}`), start, "small");
  }
  const starts = [
    plans.filter(({ status }) => status === "draft").map((plan) => draftLink(plant, plan)),
    reports
      .filter(({ method }) => !draftOf(plans, method))
      .slice(0, 3)
      .map(startButton),
  ];
  const names = Object.keys(contentSchemas(api)).map(methodName);
  const none = reports.length
    ? t(
        "还没有计划。统计员可以根据已提交的报告起草。",
        "There is no plan yet. The preparer drafts one from a submitted report.",
      )
    : t(
        `计划根据已提交的报告起草。只有这些核算方法要求计划：${names.join("、")}。`,
        `A plan is drafted from a submitted report. Only these methods ask for one: ${names.join("; ")}.`,
      );
  const list = table(
    plans,
    [
      column(t("版本", "Version"), (plan) =>
        linkTo(`${plant.address}/${plan.id}`, `${planName(api, plan.method)} · ${versionName(plan)}`),
      ),
      column(t("施行日期", "In effect from"), (plan) => plan.effectiveFrom),
      column(t("原因", "Reason"), (plan) => plan.reason),
      column(t("状态", "Status"), (plan) => badge(plan.status)),
      column(t("效力", "Effect"), effect),
    ],
    none,
  );
  return () =>
    card(
      t("数据质量控制计划与监测计划", "Data-quality and monitoring plans"),
      html`${list}
        <div class="row">${mayDraft(plant) ? starts : nothing}</div>
        ${task.view()}`,
    );
}

/** @param {ShownPlant} plant */
export async function plansTab(plant) {
  const [api, plans] = await Promise.all([openApi(), getAll("/plans", { creditCode: plant.entity.creditCode })]);
  return (plant.route.path[3] ? planPage : planList)(plant, api, plans);
}
