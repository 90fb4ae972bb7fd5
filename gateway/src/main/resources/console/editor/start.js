// The first step: whose report it is, and the ledger that it starts from.
import { html, nothing } from "../lit-html.js";
import { download, post } from "../core/api.js";
import { said, t } from "../core/language.js";
import { methodName } from "../core/words.js";
import { field } from "../forms/controls.js";
import { fields } from "../forms/fields.js";
import { card, dropZone, facts, noteList } from "../ui/parts.js";
import { Task } from "../ui/task.js";

/** @typedef {import("./editor.js").Editor} Editor */

function heading(/** @type {Editor} */ editor) {
  const { entity, activity } = editor.body;
  if (editor.id !== "new") {
    return html`${facts([
      [t("统一社会信用代码", "Credit code"), entity.creditCode],
      [t("核算方法", "Method"), methodName(activity.method)],
      [t("报告年度", "Year"), activity.year],
    ])}${fields(editor.slot("entity"), ["creditCode", "region"])}`;
  }
  const [method, year] = ["method", "year"].map((name) => editor.slot("activity").at(name));
  method.schema = {
    enum: editor.methods.map(({ id }) => id),
    titles: Object.fromEntries(editor.methods.map(({ id, title }) => [id, said(title)])),
  };
  year.schema = { type: "integer" };
  return html`${fields(editor.slot("entity"))}
    <div class="fields">
      <div class="double">${field(method, t("核算方法", "Method"), true)}</div>
      ${field(year, t("报告年度", "Year"), true)}
    </div>`;
}

async function readLedger(/** @type {Editor} */ editor, /** @type {File} */ file) {
  const { method, year, gridFactor, region } = editor.body.activity;
  if (!method || !year) throw new Error(t("请先选择核算方法并填写报告年度。", "Choose the method and the year first."));
  const { activity, findings, skipped } = await post("/imports", file, { method, year });
  editor.remember();
  // A ledger seldom says which grid factor applies, so what was entered for that stays.
  editor.body.activity = Object.assign({ gridFactor, region }, activity);
  editor.imported = { file: file.name, findings: findings.filter((finding) => finding.cell), skipped };
  editor.changed();
}

export function startStep(/** @type {Editor} */ editor, /** @type {(step: string) => string} */ address) {
  const reading = new Task();
  const outcome = ({ file, findings, skipped }) =>
    html`<p class="notice good" role="status">
        ${t(`已读取 ${file}。请核对月度数据。`, `${file} was read. Check its months next.`)}
      </p>
      ${noteList(findings, (finding) => html`<code>${finding.cell}</code>`)}${
        skipped.length
          ? html`<details>
              <summary>${t("未读取的单元格", "Cells that were passed over")} (${skipped.length})</summary>
              <ul>
                ${skipped.map((each) => html`<li><code>${each.cell}</code> ${each.message}</li>`)}
              </ul>
            </details>`
          : nothing
      }`;
  return () =>
    html`${card(t("报告主体", "The plant"), heading(editor))}
    ${card(
      t("台账", "Ledger"),
      html`${dropZone(
        t("将台账拖到这里，或点击选择文件", "Drop a ledger here, or choose a file"),
        t(
          "Excel 或 CSV。它会替换本页已填的活动数据，可以撤销。",
          "Excel or CSV. It replaces the activity data entered here, and can be undone.",
        ),
        ".xlsx,.xls,.csv,.tsv,.txt",
        (file) => reading.run(() => readLedger(editor, file)),
      )}
      ${reading.view(t("正在读取台账…", "Reading the ledger…"))} ${editor.imported ? outcome(editor.imported) : nothing}
      ${
        editor.method
          ? html`<div class="row onward">
              <a class="button ${editor.imported ? "primary" : ""}" href=${address("months")}
                >${editor.imported ? t("下一步：月度数据", "Next: the months") : t("没有台账？直接按月填写", "No ledger? Type the months in")}</a
              >
              <button @click=${reading.on(() => download("/imports/template", { method: editor.method?.id }))}>
                ${t("下载空白台账模板", "Download a blank ledger")}
              </button>
            </div>`
          : nothing
      }`,
    )}`;
}
