// Closing a month, with its evidence.
import { html, nothing } from "lit";
import { post, send } from "../core/api.js";
import { moment, monthName, t } from "../core/language.js";
import { askButton } from "../forms/ask.js";
import { badge, card, column, compactTable, figures, fileLink } from "../ui/parts.js";
import { sendEach, Task } from "../ui/task.js";
import { personName } from "../people/names.js";

/** @typedef {Api<"PlantMonth">} Month */

const nameOf = (/** @type {Month} */ { month }) => monthName(Number(month.slice(5)));
const isOver = (/** @type {Month} */ { month }) =>
  month < new Date().toLocaleDateString("sv", { timeZone: "Asia/Shanghai" }).slice(0, 7);

export function monthsCard(/** @type {RunningYear} */ running, /** @type {Month[]} */ months) {
  const task = new Task();
  const pathOf = (/** @type {Month} */ { month }) => /** @type {const} */ (`${running.path}/months/${month}`);
  const saveLink = (/** @type {Month} */ month, /** @type {string} */ sha256, /** @type {string} */ title) =>
    fileLink(task, title, `${pathOf(month)}/files/${sha256}`);

  const state = (/** @type {Month} */ month) =>
    html`${month.closings.map(
      ({ closedAt, closedBy, note, hash }, index) =>
        html`<p>
          ${index ? t("更正后重新结账", "Closed again, corrected") : t("已结账", "Closed")} ${moment(closedAt)} ·
          ${personName(closedBy)} ${note} ${saveLink(month, hash, hash.slice(0, 8))}
        </p>`,
    )}
    ${month.corrected ? badge("warning", t("结账后有更正", "Corrected since")) : nothing}
    ${month.closings.length ? nothing : t("未结账", "Open")}`;

  const files = (/** @type {Month} */ month) =>
    month.files.map(
      ({ name, sha256 }) =>
        html`<p>
          ${saveLink(month, sha256, name)}
          ${running.mayClose ? askButton(t("撤回", "Withdraw"), { intro: name, send: () => send("DELETE", `${pathOf(month)}/files/${sha256}`) }) : nothing}
        </p>`,
    );

  const attach = (/** @type {Month} */ month) => (/** @type {EventOf<HTMLInputElement>} */ event) => {
    const chosen = [...(event.target.files ?? [])];
    event.target.value = "";
    const add = async (/** @type {File} */ file) =>
      Object.assign(month, await post(`${pathOf(month)}/files`, file, { name: file.name }));
    task.run(() => sendEach(chosen, add));
  };

  const close = (/** @type {Month} */ month) =>
    askButton(t("结账", "Close the month"), {
      title: `${t("结账", "Close the month")} · ${month.month}`,
      schema: "MonthClosingRequest",
      without: ["hash"],
      usual: ["note"],
      button: t("确认", "Confirm"),
      intro: t(
        `${month.readings} 条读数和 ${month.files.length} 个文件的哈希将记入操作记录。此后的改动都要填写原因，并显示为更正。`,
        `The hash of ${month.readings} readings and ${month.files.length} files goes into the audit trail. A later change needs a reason, and shows as a correction.`,
      ),
      send: (body) => post(`${pathOf(month)}/closings`, { ...body, hash: month.hash }),
    });

  const actions = (/** @type {Month} */ month) =>
    html`<div class="row">
      <label class="button small"
        >${t("添加材料", "Add evidence")}<input class="unseen" type="file" multiple @change=${attach(month)}
      /></label>
      ${isOver(month) && (month.corrected || !month.closings.length) ? close(month) : nothing}
    </div>`;

  return () =>
    card(
      t("月度结账", "Closing the months"),
      html`${task.view()}
      ${compactTable(
        months.filter((month) => month.readings !== "0" || month.closings.length),
        [
          column(t("月份", "Month"), nameOf),
          figures(t("读数", "Readings"), (month) => month.readings),
          column(t("状态", "Status"), state),
          column(t("支撑材料", "Evidence"), files),
          running.mayClose && column(t("操作", "Actions"), actions),
        ],
        t("这一年还没有可显示的月份。", "This year has no month to show yet."),
      )}`,
    );
}
