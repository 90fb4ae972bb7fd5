// The register of meters, with their calibrations.
import { html, nothing } from "lit";
import { getAll } from "../core/api.js";
import { dotted, t } from "../core/language.js";
import { choiceName } from "../core/words.js";
import { askButton, text } from "../forms/ask.js";
import { badge, card, cardIfAny, column, figures, hint, listLinks, table } from "../ui/parts.js";
import { Task } from "../ui/task.js";
import { save } from "../forms/save.js";

const meterPath = (/** @type {string} */ plant, /** @type {string} */ id) =>
  `${plant}/meters/${encodeURIComponent(id)}`;

/** @param {ShownPlant} plant */
export async function metersTab({ entity: { creditCode }, path, mayKeep }) {
  const meters = await getAll("/meters", { creditCode });

  const saving = new Task();
  const add = askButton(t("+ 登记计量器具", "+ Register a meter"), {
    schema: "MeterDetails",
    first: { id: text(t("编号", "Identifier")) },
    send: ({ id, ...body }) => save("PUT", meterPath(path, id.trim()), undefined, body),
  });

  const calibrationPath = (/** @type {string} */ id, /** @type {string} */ date) =>
    `${meterPath(path, id)}/calibrations/${encodeURIComponent(date.replace(/[/.]/g, "-"))}`;
  const actions = (/** @type {Api<"RegisteredMeter">} */ { id, details, etag }) =>
    html`<div class="row">
      ${askButton(t("记录校准", "Add a calibration"), {
        title: `${t("记录校准", "Add a calibration")} · ${id}`,
        schema: "CalibrationRequest",
        first: { date: text(t("校准日期", "Calibrated on"), { format: "date" }) },
        send: ({ date, ...body }) => save("PUT", calibrationPath(id, date), undefined, body),
      })}
      ${askButton(t("修改", "Change"), {
        title: `${t("修改", "Change")} · ${id}`,
        schema: "MeterDetails",
        value: details,
        send: (body) => save("PUT", meterPath(path, id), { etag }, body),
      })}
    </div>`;
  const calibrations = meters.flatMap(({ id, etag, calibrations: own }) => own.map((each) => ({ ...each, id, etag })));
  const calibrationActions = (/** @type {(typeof calibrations)[number]} */ { id, etag, date, ...value }) =>
    html`<div class="row">
      ${askButton(t("更正", "Correct"), {
        title: `${t("更正校准记录", "Correct a calibration")} · ${id} · ${date}`,
        schema: "CalibrationRequest",
        value,
        send: (body) => save("PUT", calibrationPath(id, date), { etag }, body),
      })}
      ${askButton(t("撤回", "Withdraw"), {
        intro: `${id} · ${date}`,
        send: () => save("DELETE", calibrationPath(id, date), { etag }),
      })}
    </div>`;
  return () =>
    html`${card(
      t("计量器具", "Meters"),
      html` ${hint(t("在活动数据的“更多字段 › 计量器具”中填写编号，核算即采用这里的校准记录。", "Give a meter's identifier under “More fields › Meter” in the activity data, and its calibrations count in the calculation."))}
      ${table(
        meters,
        [
          column(t("编号", "Identifier"), (meter) => meter.id),
          column(t("名称", "Name"), (meter) => meter.details.name),
          column(t("计量对象", "Measures"), (meter) => choiceName(meter.details.measures)),
          figures(t("准确度（%）", "Accuracy, %"), (meter) => meter.details.accuracyPercent),
          column(t("今日状态", "Today"), (meter) => badge(meter.status)),
          column(t("有效期至", "Valid until"), (meter) => meter.calibrationDue ?? "—"),
          mayKeep && column(t("操作", "Actions"), actions),
        ],
        t("还没有登记计量器具。", "No meter is registered yet."),
      )}
      ${meters.length ? listLinks(saving, t("计量器具一览表", "List of meters"), `${path}/meter-list`) : nothing}
      ${saving.view()} ${mayKeep ? add : nothing}`,
    )}
    ${cardIfAny(t("校准记录", "Calibrations"), calibrations, [
      column(t("编号", "Identifier"), (each) => each.id),
      column(t("有效期", "Covers"), (each) => `${each.date} – ${each.validUntil}`),
      figures(t("实测准确度（%）", "Accuracy found, %"), (each) => each.foundAccuracyPercent ?? "—"),
      column(t("证书与机构", "Certificate"), (each) => dotted(each.certificate, each.by)),
      mayKeep && column(t("操作", "Actions"), calibrationActions),
    ])}`;
}
