// Typing a reading, correcting one, and taking them from a ledger.
import { html, nothing } from "lit";
import { changingFaults, post } from "../core/api.js";
import { t } from "../core/language.js";
import { ask, group, text } from "../forms/ask.js";
import { save } from "../forms/save.js";
import { titlesOf } from "../forms/schema.js";
import { noteList } from "../ui/parts.js";
import { readingWord, subjectOf } from "./words.js";

/** @type {Record<string, string[]>} */
const USUAL = { index: ["meter", "multiplier"], test: ["test"], delivery: ["test"] };
const today = () => new Date().toLocaleDateString("sv", { timeZone: "Asia/Shanghai" });
const named = (/** @type {Schema} */ schema) => ({ ...schema, titles: titlesOf(schema.enum ?? [], readingWord) });

/** @type {(title: string, value: Entered, send: (reading: Entered) => Promise<unknown>, more?: string[]) => void} */
const askReading = (title, value, send, more = []) =>
  ask({
    title,
    schema: "ReadingRequest",
    value,
    without: ["id"],
    usual: ["line", "name", "type", ...(USUAL[value.type] ?? []), ...more],
    fields: { kind: named, type: named },
    // The faults of a batch of one belong at the fields of its form.
    send: (body) =>
      send(body).catch(changingFaults(({ pointer }) => ({ pointer: pointer.replace("/readings/0", "") }))),
  });

/**
 * Asks for a reading, or for the next of a series: its line, name, meter and unit stay.
 * One id serves every try, so that a lost answer cannot count it twice.
 */
export function addReading(/** @type {RunningYear} */ running, /** @type {Api<"PlantReading"> | undefined} */ like) {
  const { line, kind, name, type, meter, multiplier, rollsOverAt } = like ?? { kind: "fuel", type: "amount" };
  const amount = { unit: like?.amount.unit };
  const id = `typed-${Date.now().toString(36)}-${crypto.getRandomValues(new Uint32Array(1))[0].toString(36)}`;
  const title = like ? `${subjectOf(like)} · ${readingWord(like.type)}` : t("录入读数", "Enter a reading");
  askReading(title, { line, kind, name, type, meter, multiplier, rollsOverAt, amount, date: today() }, (body) =>
    post(`${running.path}/readings`, { readings: [{ ...body, id }] }),
  );
}

export function correctReading(/** @type {RunningYear} */ running, /** @type {Api<"StoredReading">} */ stored) {
  const { reading } = stored;
  const { id, test, ...rest } = reading;
  const { percent, ...found } = test ?? { percent: {} };
  const value = { ...rest, test: test && { ...found, ...percent } };
  askReading(
    `${t("更正", "Correct")} · ${subjectOf(reading)} · ${reading.date}`,
    value,
    (body) => save("POST", `${running.path}/readings`, stored, { readings: [{ ...body, id }] }),
    ["reason"],
  );
}

/** Shows what a ledger holds, and stores it once that is confirmed. A fault names its cell. */
export async function importLedger(/** @type {RunningYear} */ { path, year, method }, /** @type {File} */ file) {
  const { readings, cells, otherCells, findings } = await post(`${path}/readings/proposals`, file, { year, method });
  const dates = readings.map(({ date }) => date).sort();
  if (!dates.length) throw new Error(t("文件中没有带日期的行。", "The file has no dated rows."));
  const span = `${dates[0]} – ${dates.at(-1)}`;
  // A colleague may have corrected what the file holds. So a reason counts only once the changes have been shown.
  let shown = false;
  ask({
    title: file.name,
    schema: group({ reason: text(t("更正原因（改动已有读数时必填）", "Reason, if it changes stored readings")) }),
    usual: ["reason"],
    button: t("导入", "Import"),
    intro: html`<p>
        ${t(`${readings.length} 条读数，${span}。已有的读数不会重复计入。`, `${readings.length} readings, ${span}. Those that are stored already do not count twice.`)}
      </p>
      <p>${[...new Set(readings.map(subjectOf))].join(t("；", "; "))}</p>
      ${otherCells.length ? html`<p class="notice warning">${t("这些单元格不能作为读数，未导入：", "These cells cannot be readings, and are left out: ")}${otherCells.slice(0, 20).join(", ")}${otherCells.length > 20 ? " …" : ""}</p>` : nothing}
      ${noteList(findings)}`,
    send: ({ reason }) =>
      post(`${path}/readings`, {
        readings: readings.map((reading) => ({ ...reading, reason: shown ? reason : undefined })),
      }).catch((failure) => {
        if (failure.code === "readings-need-reasons") {
          shown = true;
          failure.message = t(
            "尚未导入：文件会改动下列记录。确认以文件为准，请填写原因后再点“导入”。",
            "Nothing is imported yet: the file would change what is listed here. If the file is right, give the reason and press Import again.",
          );
        }
        for (const fault of failure.errors ?? [])
          fault.message = `${cells[Number(fault.pointer.split("/")[2])] ?? ""} ${fault.message}`;
        throw failure;
      }),
  });
}
