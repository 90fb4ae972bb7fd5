// What the parts of a verification are called.
import { changeName, from, statusName } from "../core/words.js";
import { oneOf, titlesOf } from "../forms/schema.js";

statusName.add({
  unchecked: ["未核对", "Not checked"],
  agrees: ["一致", "Agrees"],
  differs: ["不一致", "Differs"],
  "no-original": ["未取得凭证", "No original"],
  corrected: ["已更正", "Corrected"],
  conforms: ["符合", "Conforms"],
  "does-not-conform": ["不符合", "Does not conform"],
  "not-applicable": ["不适用", "Not applicable"],
  major: ["严重", "Major"],
  minor: ["一般", "Minor"],
  observation: ["改进建议", "Observation"],
  material: ["超过阈值", "Above the threshold"],
  uncorrected: ["未予更正", "Left uncorrected"],
  "step-done": ["已完成", "Done"],
  "sent-back": ["退回核查组", "Sent back"],
  "review-outdated": ["此后记录有改动", "The papers have changed since"],
  "appeal-pending": ["待复核", "Awaits a decision"],
  "appeal-late": ["晚于期限提出", "Lodged late"],
  "opinion-stands": ["维持核查结论", "The opinion stands"],
  "opinion-set-aside": ["撤销核查结论", "The opinion is set aside"],
});

/** For a field that takes one of these statuses. */
export const statusChoice = (/** @type {string[]} */ ...codes) => oneOf(titlesOf(codes, statusName));

changeName.add({
  "engagement.changed": ["安排核查任务", "Engagement entered or changed"],
  "engagement.declared": ["声明无利益冲突", "No conflict declared"],
  "desk-review.judged": ["填写文件评审意见", "Desk review judged"],
  "sample.drawn": ["抽取样本", "Sample drawn"],
  "sample.checked": ["核对样本", "Sampled value checked"],
  "technical-review.entered": ["独立技术评审", "Technical review"],
  "appeal.lodged": ["申请复核", "Appeal lodged"],
  "appeal.decided": ["作出复核结论", "Appeal decided"],
});

export const stepTitle = from({
  team: ["组建核查组", "Team and declarations"],
  "desk-review": ["文件评审", "Desk review"],
  "visit-notice": ["通知企业", "Notice of the visit"],
  "site-visit": ["现场核查", "Site visit"],
  corrections: ["整改与关闭", "Corrections"],
  "technical-review": ["独立技术评审", "Technical review"],
  opinion: ["出具核查结论", "Opinion"],
});

export const partName = from({
  lead: ["组长", "Lead"],
  member: ["组员", "Member"],
  "technical-reviewer": ["独立技术评审员", "Technical reviewer"],
});

/** @type {Record<string, [string, string]>} */
export const POINTS = {
  basics: ["基本情况", "Basic information"],
  boundary: ["核算边界", "Boundary and sources"],
  method: ["核算方法", "Method"],
  "activity-data": ["活动数据", "Activity data and meters"],
  factors: ["排放因子", "Emission factors"],
  emissions: ["排放量", "Emissions"],
  output: ["生产数据", "Output"],
  "quality-assurance": ["质量保证和文件存档", "Quality assurance and records"],
  plan: ["数据质量控制计划", "The data-quality plan"],
  "plan-followed": ["数据质量控制计划执行", "How the plan was followed"],
  other: ["其他内容", "Other matters"],
};

export const pointName = from(POINTS);

export const stratumName = from({
  amounts: ["消耗量、电量和热量", "Amounts"],
  tests: ["实测参数", "Tests"],
  output: ["产量", "Output"],
  lines: ["只影响生产线的数据", "Values of lines alone"],
});

export const reasonName = from({
  largest: ["同类中最大", "the largest of its kind"],
  odd: ["数值异常", "odd"],
  uncertain: ["不确定度较大", "uncertain"],
  "no-evidence": ["无支撑材料", "no evidence"],
});
