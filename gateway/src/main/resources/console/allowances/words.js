import { isA, isAt, user } from "../core/session.js";
import { choiceName, from } from "../core/words.js";

choiceName.add({
  benchmark: ["基准线法", "Benchmark"],
  "historical-intensity": ["历史强度法", "Historical intensity"],
  "historical-total": ["历史总量法", "Historical total"],
  "equal-to-emissions": ["等量法", "Equal to emissions"],
  "whole-plant": ["全厂", "The whole plant"],
  "production-lines": ["生产线", "The production lines"],
  furnaces: ["仅熔窑", "The furnaces alone"],
  "purchased-power": ["净购入电力", "Net purchased power"],
  "captive-power": ["自备电厂电量", "Captive power"],
  report: ["报告", "The report"],
  forecast: ["全年预测", "The forecast"],
  granted: ["核发（最终）", "Granted, final"],
  advance: ["预分配", "Advance"],
  "carried-over": ["上年结转", "Carried over"],
  bought: ["买入", "Bought"],
  sold: ["卖出", "Sold"],
  offset: ["抵销量（如 CCER）", "Offsets, such as CCER"],
  surrendered: ["已清缴", "Surrendered"],
});

export const basisName = from({
  record: ["核定数据", "Figures of record"],
  report: ["尚未核查的报告", "A report not yet verified"],
  forecast: ["全年预测", "The forecast"],
});

const PLANTS_OWN = ["preparer", "reviewer", "signer", "platform", "admin", "manager"];

/** Neither a verifier nor the authority is offered a plant's allowances. Without a plant, of any. */
export const isOfThePlant = (/** @type {{creditCode: string, region?: string} | undefined} */ plant = undefined) =>
  plant ? isAt(plant, ...PLANTS_OWN) : isA(...PLANTS_OWN);

/** A firm's manager has an organisation too, and no plants. */
export const isOfAGroup = () =>
  isA("admin") ||
  (user()?.me?.grants.some(({ organisation }) => organisation) && user()?.entities.length && isOfThePlant());
