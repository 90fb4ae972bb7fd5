// Whether the plants of a region may record an opinion or a filing that took place outside.
import { html, nothing } from "lit";
import { send } from "../core/api.js";
import { moment, t } from "../core/language.js";
import { askButton, group, required, text } from "../forms/ask.js";
import { card, column, table } from "../ui/parts.js";
import { personName } from "../people/names.js";

const put = (/** @type {string} */ region, /** @type {boolean} */ allowed) =>
  send("PUT", `/recording-rules/${encodeURIComponent(region.trim())}`, { body: { allowed } });

const whatItMeans = () =>
  t(
    "关闭后，该区域的企业和平台不能再补录核查结论或备案，须由核查机构和主管部门在本系统中办理。已补录的不受影响。",
    "While it is off, the region's plants and platforms cannot record an opinion or a filing: verifiers and the authority act here. What is already recorded stays.",
  );

/** @param {Api<"RecordingRule">} rule */
function switchButton({ region, allowed, allowedActions }) {
  if (allowedActions.includes("turn-off"))
    return askButton(t("关闭补录", "Turn recording off"), { intro: whatItMeans(), send: () => put(region, false) });
  return allowedActions.includes("turn-on") && !allowed
    ? askButton(t("允许补录", "Allow recording"), { intro: region, send: () => put(region, true) })
    : nothing;
}

const stateOf = (/** @type {Api<"RecordingRule">} */ { allowed, turnedOffBy }) =>
  turnedOffBy
    ? t(`已由上级区域 ${turnedOffBy} 关闭`, `Off, by the wider region ${turnedOffBy}`)
    : allowed
      ? t("允许", "Allowed")
      : t("已关闭", "Off");

const anotherRegion = () =>
  askButton(t("+ 关闭某一区域的补录", "+ Turn it off for a region"), {
    intro: whatItMeans(),
    schema: group({ region: required(text(t("行政区划代码", "Region code"))) }),
    async send({ region }) {
      if (!region?.trim()) throw new Error(t("请填写行政区划代码。", "Give the region's code."));
      return put(region, false);
    },
  });

export const recordingCard = (/** @type {Api<"RecordingRules">} */ { items, allowedActions }) =>
  card(
    t("补录线下的核查与备案", "Recording opinions and filings taken outside"),
    html`${table(
      items,
      [
        column(t("行政区划代码", "Region code"), (each) => each.region),
        column(t("补录", "Recording"), stateOf),
        column(t("最后修改", "Last changed"), (each) =>
          each.changedAt ? `${personName(each.changedBy)} · ${moment(each.changedAt)}` : "—",
        ),
        column(t("操作", "Actions"), switchButton),
      ],
      t("没有区域关闭补录。", "No region has turned it off."),
    )}${allowedActions.includes("turn-off") ? anotherRegion() : nothing}`,
  );
