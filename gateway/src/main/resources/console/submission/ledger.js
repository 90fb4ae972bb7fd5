// A further ledger, such as one month's, merged into the newest revision after its changes were seen.
import { html, nothing } from "../lit-html.js";
import { bodyOf, download, request, send } from "../core/api.js";
import { t, unitName } from "../core/language.js";
import { reload } from "../core/route.js";
import { openDialog } from "../ui/dialog.js";
import { column, dropZone, figures, noteList, table } from "../ui/parts.js";
import { Task } from "../ui/task.js";

/** A change's value, which is a text or a number with its unit. */
const written = (text = "—") => text.replace(/(?<=^[-\d.]+ )\S+$/, unitName);

function merging(/** @type {import("./page.js").Report} */ { path, at, place }) {
  const task = new Task();
  /** @type {Api<"Imported"> & {file: File, version: string} | undefined} */ let read;
  /** @type {File | undefined} */
  let dropped;
  let addLines = false;

  const tryOut = (/** @type {File} */ file) =>
    task.run(async () => {
      [read, dropped] = [undefined, file];
      const answer = await request("POST", `${path}/imports`, { body: file, query: { addLines } });
      read = { ...(await bodyOf(answer)), file, version: answer.headers.get("ETag") };
    });

  const apply = ({ file, version }) =>
    task.on(() =>
      send("POST", `${path}/imports`, {
        body: file,
        query: { apply: true, addLines },
        headers: { "If-Match": version },
      }).then(reload),
    );

  const allowLines = ({ target }) => {
    addLines = target.checked;
    if (dropped) tryOut(dropped);
  };

  const outcome = (/** @type {NonNullable<typeof read>} */ found) =>
    html`${table(
      found.changes,
      [
        column(t("位置", "Place"), (change) => place(change.pointer, found.activity)),
        figures(t("原值", "Before"), (change) => written(change.before)),
        figures(t("新值", "After"), (change) => written(change.after)),
        column(t("单元格", "Cell"), (change) => change.cell),
      ],
      t("这个文件不会改变任何数据。", "This file would change nothing."),
    )}
    ${noteList(found.findings, (finding) => finding.cell)}
    ${found.changes.length ? html`<div class="row end"><button class="primary" @click=${apply(found)}>${t("提交为新版本", "Submit as a new revision")}</button></div>` : nothing}`;

  return () =>
    html`${dropZone(
        t("将台账拖到这里，或点击选择文件", "Drop a ledger here, or choose a file"),
        t("只替换文件中出现的项目和月份，其余数据不变。", "Only its items and months are replaced. All else stays."),
        ".xlsx,.xls,.csv,.tsv,.txt",
        tryOut,
      )}
      <p>
        <label class="inline"
          ><input
            type="checkbox"
            ?disabled=${task.busy}
            @change=${allowLines}
          />${t("新增生产线：文件中有而本报告中没有的", "Add lines that the file has and this report lacks")}</label
        >
      </p>
      <p>
        <button class="link" @click=${task.on(() => download(`${path}/ledger`, at))}>
          ${t("下载本版本的台账，在 Excel 中修改", "Download this revision as a ledger, to change it in Excel")}
        </button>
      </p>
      ${task.view()} ${read ? outcome(read) : nothing}`;
}

/** @param {import("./page.js").Report} report */
export function ledgerButton(report) {
  const title = t("补充台账", "Add a ledger");
  return html`<button @click=${() => openDialog(title, merging(report))}>${title}</button>`;
}
