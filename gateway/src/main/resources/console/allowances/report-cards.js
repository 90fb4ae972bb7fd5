// What a report's analysis gains for the plant's own people: its measures in yuan, and the statement for a customer.
import { html, nothing } from "lit";
import { post } from "../core/api.js";
import { openApi } from "../core/catalogue.js";
import { asNumber } from "../core/exact.js";
import { t } from "../core/language.js";
import { go } from "../core/route.js";
import { askButton } from "../forms/ask.js";
import { card, downloadButton, empty, hint, linkTo, table } from "../ui/parts.js";
import { later, Task } from "../ui/task.js";
import { worthColumns, worthHint } from "./lists.js";
import { numbersOf } from "./numbers.js";
import { Records } from "./records.js";
import { isOfThePlant } from "./words.js";

async function worth(/** @type {Api<"Submission">} */ { entity, year }, /** @type {Api<"WhatIf">} */ whatIf) {
  const path = /** @type {const} */ (`/entities/${entity.creditCode}/compliance/${year}`);
  const page = `#/entities/${entity.creditCode}/compliance?year=${year}`;
  const typed = whatIf.measures.map(({ description, reduction }) => ({ name: description.slice(0, 500), reduction }));
  const measures = typed.map((each) => ({ ...each, reduction: asNumber(each.reduction) }));
  const [valued, api] = await Promise.all([post(`${path}/savings`, { measures }, { trace: true }), openApi()]);
  const records = new Records(path, valued, api);
  const numbers = numbersOf(valued.trace, { ...records.value, measures: typed }, api);
  const kept = records.list("measures");
  const fresh = measures.filter(({ name }) => !kept.some((each) => each.name === name));
  const keep = askButton(t("带入履约页", "Keep them on the compliance page"), {
    intro: t(
      `将添加 ${fresh.length} 项措施，已有的同名措施不变。`,
      `${fresh.length} will be added. Those of the same name stay as they are.`,
    ),
    send: () => records.splice("measures", kept.length, 0, fresh),
    done: () => go(page),
  });
  return () =>
    numbers.has("price")
      ? html`${worthHint(valued)}${table(
          valued.measures,
          worthColumns(numbers, (each) => each),
        )}${records.mayEdit && fresh.length ? keep : nothing}`
      : empty(linkTo(page, t(`请先填写 ${year} 年度的配额价格`, `First enter the price of allowances for ${year}`)));
}

/** @returns {() => unknown} */
export function allowanceCards(
  /** @type {Api<"Submission">} */ submission,
  /** @type {Api<"Analysis">} */ { whatIf, lines },
) {
  if (!isOfThePlant(submission.entity)) return () => nothing;
  const valued = whatIf && later(() => worth(submission, whatIf));
  const saving = new Task();
  const statement = (/** @type {Api<"AnalysisOfPerformance">} */ { id, name }) =>
    downloadButton(
      saving,
      `${t("下载 PDF", "Download PDF")} · ${name ?? id}`,
      `/submissions/${submission.id}/product-statement`,
      { line: id, revision: submission.revision },
    );
  const making = lines.filter(({ output }) => output);
  return () =>
    html`${valued ? card(t("节能措施的价值", "What saving measures are worth"), valued()) : nothing}
    ${card(
      t("给客户的排放声明", "A statement for a customer"),
      making.length
        ? html`${hint(t("一页纸，中英文对照，载明一条生产线单位产品的二氧化碳排放及其涵盖范围。它不是产品碳足迹。", "One page in Chinese and English, with a line's CO₂ for each unit and what that covers. It is no life-cycle footprint."))}
            <div class="row">${making.map(statement)}</div>
            ${saving.view()}`
        : empty(t("填写生产线的产量后即可出具。", "Give a line its output to get one.")),
    )}`;
}
