// The list of a month's readings, and the ways to add to it.
import { html, nothing } from "lit";
import { get, getAll } from "../core/api.js";
import { grouped } from "../core/exact.js";
import { dotted, moment, monthName, t, unitName } from "../core/language.js";
import { go } from "../core/route.js";
import { askButton, group, required, text } from "../forms/ask.js";
import { save } from "../forms/save.js";
import { openDialog } from "../ui/dialog.js";
import { pager } from "../ui/paging.js";
import { amount, button, card, choice, column, compactTable, dropZone, figures } from "../ui/parts.js";
import { later, Task } from "../ui/task.js";
import { addReading, correctReading, importLedger } from "./entry.js";
import { readingWord, subjectOf } from "./words.js";
import { personName } from "../people/names.js";

const MOST_SHORTCUTS = 12;

const testOf = (/** @type {Api<"PlantReading">} */ { test }) =>
  [
    test?.ncv && `${grouped(test.ncv.value)} ${unitName(test.ncv.unit)}`,
    ...Object.entries(test?.percent ?? {}).map(
      ([field, value]) => `${readingWord(field.replace("Percent", ""))} ${value} %`,
    ),
  ].filter(Boolean);

/** @type {<Row>(reading: (row: Row) => Api<"PlantReading">) => Column<Row>[]} */
export const readingColumns = (reading) => [
  column(t("日期", "Date"), (row) => [reading(row).from, reading(row).date].filter(Boolean).join(" – ")),
  column(t("项目", "Item"), (row) => {
    const each = reading(row);
    const more = [each.type !== "amount" && readingWord(each.type), each.multiplier && `× ${each.multiplier}`];
    return html`${subjectOf(each)} <small>${dotted(...more, ...testOf(each))}</small>`;
  }),
  figures(t("数量", "Amount"), (row) => amount(reading(row).amount)),
];

const showVersions = (/** @type {RunningYear} */ { path }, /** @type {string} */ id) =>
  openDialog(
    t("更正记录", "Its corrections"),
    later(async () => {
      const versions = await getAll(`${path}/readings`, { id });
      return () =>
        compactTable(versions, [
          ...readingColumns((/** @type {Api<"StoredReading">} */ row) => row.reading),
          column(t("录入", "Entered"), (row) => `${moment(row.enteredAt)} · ${personName(row.enteredBy)}`),
          column(t("原因", "Reason"), (row) => `${row.withdrawn ? t("撤回：", "Withdrawn: ") : ""}${row.reason ?? ""}`),
        ]);
    }),
  );

function actions(/** @type {RunningYear} */ running, /** @type {Api<"StoredReading">} */ stored) {
  const { id, reading, version, withdrawn } = stored;
  const history = html`<button class="link" @click=${() => showVersions(running, id)}>
    ${withdrawn ? t("已撤回", "Withdrawn") : t("已更正", "Corrected")}
  </button>`;
  const withdraw = askButton(t("撤回", "Withdraw"), {
    intro: html`${subjectOf(reading)} · ${reading.date} · ${amount(reading.amount)}`,
    schema: group({ reason: required(text(t("撤回原因", "Reason"))) }),
    send: ({ reason }) => save("POST", `${running.path}/readings/withdrawals`, stored, { ids: [id], reason }),
  });
  return html`<div class="row">
    ${version === "1" ? nothing : history}
    ${running.maySend ? button(t("更正", "Correct"), () => correctReading(running, stored), "small") : nothing}
    ${running.maySend && !withdrawn ? withdraw : nothing}
  </div>`;
}

/** One button for each series that was read lately, so that the day's reading takes one number. */
function shortcuts(/** @type {RunningYear} */ running, /** @type {Api<"StoredReading">[]} */ latest) {
  const series = new Map(
    [...latest].reverse().map(({ reading }) => [`${subjectOf(reading)} · ${readingWord(reading.type)}`, reading]),
  );
  return [...series]
    .sort(([one], [other]) => one.localeCompare(other))
    .slice(0, MOST_SHORTCUTS)
    .map(([title, like]) => html`<button class="small" @click=${() => addReading(running, like)}>+ ${title}</button>`);
}

export async function readingsCard(/** @type {RunningYear} */ running, /** @type {Api<"YearToDate">} */ { through }) {
  const { path, year, query, link } = running;
  const month = query.get("month") ?? through?.slice(0, 7) ?? `${year}-01`;
  const [page, latest] = await Promise.all([
    get(`${path}/readings`, { month, offset: query.get("offset") }),
    get(`${path}/readings`, { limit: 200 }),
  ]);
  const months = Array.from({ length: 12 }, (_, index) => [
    `${year}-${String(index + 1).padStart(2, "0")}`,
    monthName(index + 1),
  ]);
  const task = new Task();
  const adding = () =>
    html`<div class="row">
        ${button(t("+ 录入读数", "+ Enter a reading"), () => addReading(running, undefined), "small primary")}
        ${shortcuts(running, latest.items)}
      </div>
      ${dropZone(
        t("导入按日记录的台账", "Import a ledger with dated rows"),
        t("按本企业已保存的对应关系读取。", "It is read by the plant's saved mapping."),
        ".xlsx,.xls,.et,.csv,.txt",
        (file) => task.run(() => importLedger(running, file)),
      )}
      ${task.view()}`;
  return () =>
    card(
      t("读数", "Readings"),
      html`${running.maySend ? adding() : nothing}
      ${choice(t("月份", "Month"), months, month, (other) => go(link({ month: other })))}
      ${compactTable(
        page.items,
        [
          ...readingColumns((/** @type {Api<"StoredReading">} */ row) => row.reading),
          column(t("操作", "Actions"), (row) => actions(running, row)),
        ],
        t("本月没有读数。", "This month has no readings."),
      )}
      ${pager(page)}`,
    );
}
