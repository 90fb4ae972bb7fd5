// A plant's reports, and the years for which it has to report.
import { html, nothing } from "lit";
import { getAll } from "../core/api.js";
import { methods } from "../core/catalogue.js";
import { dotted, t } from "../core/language.js";
import { isAt } from "../core/session.js";
import { methodName } from "../core/words.js";
import { ask, askButton, choiceOf, fourDigits, group, required, text } from "../forms/ask.js";
import { oneMethodOf, titlesById, titlesOf } from "../forms/schema.js";
import { reportColumns } from "../home/page.js";
import { badge, button, card, column, linkTo, table } from "../ui/parts.js";
import { save } from "../forms/save.js";
import { earlierYears } from "./earlier.js";
import { personName } from "../people/names.js";

const furtherName = () => t("另一份报告", "further report");

/** @returns {Column<Api<"Obligation">>[]} */
const obligationColumns = () => [
  column(t("年度", "Year"), (each) => each.year),
  column(
    t("核算方法", "Method"),
    (each) => html`${methodName(each.method)} ${each.further ? html`<small>${furtherName()}</small>` : nothing}`,
  ),
  column(t("截止日期", "Due"), (each) => html`${each.due} ${each.overdue ? badge("overdue") : nothing}`),
  column(t("核查机构", "Verifier"), (each) => personName(each.verifier) || "—"),
  column(t("状态", "Status"), (each) =>
    each.submission && each.status ? linkTo(`#/reports/${each.submission}`, badge(each.status)) : badge("missing"),
  ),
];

/** What the main obligation of a year and a further one both state. */
const obligationFields = (/** @type {Api<"MethodDescription">[]} */ all) => ({
  year: required(text(t("年度", "Year"))),
  method: required(oneMethodOf(all)(text(t("核算方法", "Method")))),
  due: required(text(t("截止日期", "Due"), { format: "date" })),
});

/** @typedef {(path: string, all: Api<"MethodDescription">[], opened?: Api<"Obligation">) => Promise<void>} Setter */

/** @type {Setter} */
async function setObligation(path, all, opened) {
  const { year = "", method = "", due = "", verifier = "" } = opened ?? {};
  const verifiers = await getAll("/verifiers").catch(() => []);
  const assignable = {
    ...titlesOf(verifier ? [verifier] : [], personName),
    ...titlesById(verifiers, ({ name }) => name),
  };
  ask({
    title: dotted(t("设定报送义务", "Set an obligation"), year),
    schema: group({
      ...obligationFields(all),
      verifier: choiceOf(t("核查机构或核查员", "Verification firm or verifier"), assignable),
    }),
    value: { year, method, due, verifier },
    without: year ? ["year"] : [],
    send: ({ year: chosen, ...body }) => save("PUT", `${path}/obligations/${fourDigits(chosen)}`, opened, body),
  });
}

/** A report that is owed beside the year's main one, and has its verifier. @type {Setter} */
async function setFurther(path, all, opened) {
  const { year = "", method = "", due = "" } = opened ?? {};
  ask({
    title: dotted(t("要求另一份报告", "Ask for a further report"), year),
    intro: t(
      "用于主报告以外的生产，由该年度的核查机构一并核查。",
      "It is for production that the main report does not cover, and has that year's verifier.",
    ),
    schema: group(obligationFields(all)),
    value: { year, method, due },
    without: opened ? ["year", "method"] : [],
    async send({ year: chosen, method: by, ...body }) {
      if (!by) throw new Error(t("请选择核算方法。", "Choose a method."));
      await save("PUT", `${path}/obligations/${fourDigits(chosen)}/${by}`, opened, body);
    },
  });
}

/** @param {ShownPlant} plant */
export async function yearsTab(plant) {
  const { path } = plant;
  const { creditCode } = plant.entity;
  const [reports, obligations, all] = await Promise.all([
    getAll("/submissions", { creditCode }),
    getAll("/obligations", { creditCode }),
    methods(),
  ]);
  const earlier = await earlierYears(plant, reports);
  const keeps = isAt(plant.entity, "authority", "platform", "admin");
  const additions = [
    button(t("+ 设定报送义务", "+ Set an obligation"), () => setObligation(path, all), "small"),
    button(t("+ 要求另一份报告", "+ Ask for a further report"), () => setFurther(path, all), "small"),
  ];
  const actions = (/** @type {Api<"Obligation">} */ each) =>
    html`<div class="row">
      ${button(t("修改", "Change"), () => (each.further ? setFurther : setObligation)(path, all, each), "small")}
      ${askButton(t("撤销", "Withdraw"), { intro: `${each.year} · ${methodName(each.method)}`, send: () => save("DELETE", `${path}/obligations/${each.year}${each.further ? `/${each.method}` : ""}`, each) })}
    </div>`;

  return () =>
    html`${card(t("报告", "Reports"), table(reports, reportColumns(reports), t("还没有报告。", "No report yet.")))}${earlier()}
    ${card(t("报送义务", "Obligations"), html`${table(obligations, [...obligationColumns(), keeps && column(t("操作", "Actions"), actions)], t("主管部门尚未设定报送义务。", "The authority has set none."))}${keeps ? html`<div class="row">${additions}</div>` : nothing}`)}`;
}
