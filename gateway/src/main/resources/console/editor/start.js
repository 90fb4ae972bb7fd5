// The first step: whose report it is, and the ledger that it starts from.
import { html, nothing } from "lit";
import { download } from "../core/api.js";
import { joined, moment, said, t } from "../core/language.js";
import { methodName } from "../core/words.js";
import { ask, askButton, choiceOf, fourDigits, group, required, text } from "../forms/ask.js";
import { field } from "../forms/controls.js";
import { fields } from "../forms/fields.js";
import { oneOf, titlesById } from "../forms/schema.js";
import { button, card, choice, downloadButton, dropZone, facts, linkTo, notice } from "../ui/parts.js";
import { Task } from "../ui/task.js";
import { keyOf } from "../unsent/copies.js";
import { personName } from "../people/names.js";

function plantChoice(/** @type {Editor} */ editor) {
  if (editor.plants.length < 2) return nothing;
  const choose = (/** @type {string} */ code) => {
    const { creditCode, name, region } = editor.plants.find((plant) => plant.creditCode === code) ?? {};
    editor.slot("entity").enter({ creditCode, name, region });
  };
  const plants = editor.plants.map(({ creditCode, name }) => [creditCode, name]);
  return html`<div class="row intro">
    ${choice(t("已登记的企业", "A registered plant"), [["", t("其他企业", "Another")], ...plants], editor.body.entity?.creditCode, choose)}
  </div>`;
}

/** Each method has fields of its own, and those of another could be neither seen nor removed. */
function methodSlot(/** @type {Editor} */ editor) {
  const slot = editor.slot("activity").at("method");
  slot.schema = oneOf(titlesById(editor.methods, ({ title }) => said(title)))({});
  const { activity } = editor.body;
  if (!editor.worthKeeping) return slot;
  slot.enter = (method) => {
    /** @type {HTMLSelectElement} */ (document.getElementById(slot.id)).value = activity.method;
    ask({
      title: t("更换核算方法？", "Change the method?"),
      intro: t(
        "各方法的数据结构不同，已填的活动数据和填报信息将被清空。台账可以重新导入。",
        "Each method takes its own data, so the activity data and the particulars are cleared. A ledger can be dropped again.",
      ),
      button: t("清空并更换", "Clear and change"),
      async send() {
        editor.remember();
        editor.keeper.rival = undefined;
        editor.draft.body = { entity: editor.body.entity, activity: { method, year: activity.year } };
        editor.changed();
      },
      done() {},
    });
  };
  return slot;
}

/** Figures go to another plant or year only when that is asked for in so many words. */
function moveButton(/** @type {Editor} */ editor) {
  const { entity, activity } = editor.body;
  const plants = Object.fromEntries(editor.plants.map(({ creditCode, name }) => [creditCode, name]));
  const code = text(t("统一社会信用代码", "Credit code"));
  return askButton(t("移到其他企业或年度", "Move to another plant or year"), {
    intro: t(
      "已填的全部数据将移过去，不再留在原企业、原年度下。如果要另起一份报告，请回到报告列表点击“新建报告”。",
      "All that was entered moves there, and no longer stays with this plant and year. For a second report, press New report in the list of reports.",
    ),
    schema: group({
      ...(editor.plants.length > 1 ? { plant: choiceOf(t("已登记的企业", "A registered plant"), plants) } : {}),
      code,
      year: required(text(t("报告年度", "Year"))),
    }),
    value: { year: activity.year },
    button: t("移动", "Move it"),
    async send({ plant, code: typed, year }) {
      const creditCode = typed || plant || entity.creditCode;
      const { name, region } =
        creditCode === entity.creditCode
          ? entity
          : (editor.plants.find((each) => each.creditCode === creditCode) ?? {});
      const moved = {
        ...editor.body,
        entity: { creditCode, name, region },
        activity: { ...activity, year: fourDigits(year) },
      };
      if (!keyOf(moved))
        throw new Error(
          t("请核对统一社会信用代码（18 位）和年度。", "Check the credit code, which has 18 characters, and the year."),
        );
      editor.draft.revision = undefined;
      editor.keeper.rival = undefined;
      editor.replace(moved);
    },
    done() {},
  });
}

/** A new report says so when its plant has one for the year already. */
function existingNotice(/** @type {Editor} */ editor) {
  const { key, unsent, submission } = editor.existing;
  const leadingTo = (/** @type {string} */ words, /** @type {unknown} */ address, /** @type {string} */ link) =>
    notice("warning", html`${words} ${linkTo(`#/edit/${address}`, link)}`, "status");
  if (unsent && !editor.keeper.address)
    return leadingTo(
      t(
        `该企业本年度已有一份未提交的报告，${personName(unsent.savedBy)} 保存于 ${moment(unsent.savedAt)}。`,
        `This plant has unsent work for the year, saved by ${personName(unsent.savedBy)} at ${moment(unsent.savedAt)}.`,
      ),
      key,
      t("继续填写", "Go on with it"),
    );
  return submission && !editor.draft.revision
    ? leadingTo(
        t("该企业已提交过本年度的报告。", "This plant has already submitted a report for the year."),
        submission.id,
        t("修改那份报告", "Edit that one"),
      )
    : nothing;
}

function heading(/** @type {Editor} */ editor) {
  const { entity, activity } = editor.body;
  const isNew = editor.id === "new";
  if (!isNew || editor.keeper.key) {
    return html`${facts([
      [t("统一社会信用代码", "Credit code"), entity.creditCode],
      [t("核算方法", "Method"), !isNew && methodName(activity.method)],
      [t("报告年度", "Year"), activity.year],
    ])}${isNew ? html`<p>${moveButton(editor)}</p>` : nothing}${fields(editor.slot("entity"), isNew ? ["creditCode"] : ["creditCode", "region"])}
    ${isNew ? html`<div class="fields">${field(methodSlot(editor), t("核算方法", "Method"), true, "double")}</div>` : nothing}`;
  }
  const year = editor.slot("activity").at("year");
  year.schema = { type: "integer" };
  return html`${plantChoice(editor)}${fields(editor.slot("entity"))}
    <div class="fields">
      ${field(methodSlot(editor), t("核算方法", "Method"), true, "double")} ${field(year, t("报告年度", "Year"), true)}
    </div>`;
}

const blankLedger = (method = "") =>
  download(
    "/imports/template",
    { method },
    `${t("空白台账", "Blank ledger")} ${methodName(method).replaceAll("/", "")}.xlsx`,
  );

export function startStep(/** @type {Editor} */ editor, /** @type {(step: string) => string} */ address) {
  const task = new Task();
  const { ledgers } = editor;
  const saveLedger = () =>
    editor.id === "new"
      ? button(
          t("下载空白台账模板", "Download a blank ledger"),
          task.on(() => blankLedger(editor.method?.id)),
        )
      : downloadButton(
          task,
          t("下载本版本的台账，在 Excel 中修改", "Download this revision as a ledger, to change it in Excel"),
          `/submissions/${editor.id}/ledger`,
          { revision: editor.draft.revision },
        );
  return () => {
    const names = joined(ledgers.taken.map(({ name }) => name));
    return html`${card(t("报告主体", "The plant"), [heading(editor), existingNotice(editor)])}
    ${card(
      t("台账", "Ledger"),
      html`${dropZone(
        t("将台账拖到这里，或点击选择文件", "Drop ledgers here, or choose files"),
        t(
          "Excel 或 CSV，不用改格式，可以一次多个。导入前会先给您核对。",
          "Excel or CSV, as the plant keeps them, one or several. You look each over before it is imported.",
        ),
        ".xlsx,.xls,.csv,.tsv,.txt",
        (_, files) => task.run(async () => ledgers.drop(files)),
        true,
      )}
      ${task.view()}
      ${names ? notice("good", t(`已读取 ${names}。请核对月度数据，然后提交。`, `Read: ${names}. Check the months, then submit.`), "status") : nothing}
      ${
        editor.method
          ? html`<div class="row onward">
              <a class="button ${names ? "primary" : ""}" href=${address("months")}
                >${names || editor.id !== "new" ? t("下一步：月度数据", "Next: the months") : t("没有台账？直接按月填写", "No ledger? Type the months in")}</a
              >
              ${saveLedger()}
            </div>`
          : nothing
      }`,
    )}`;
  };
}
