// The API's codes in words. One that is new to the console shows as it is.
import { said, t } from "./language.js";

/**
 * Names the codes of a table, each `[Chinese, English]`. A feature keeps its own in a `words.js` in its folder:
 * a new table, or more codes for one of these, as in `statusName.add({...})`.
 */
export function from(/** @type {Record<string, [string, string]>} */ table) {
  const nameOf = (/** @type {string} */ code) => (Object.hasOwn(table, code) ? t(...table[code]) : code);
  nameOf.add = (/** @type {typeof table} */ more) => void (table = { ...more, ...table });
  return nameOf;
}

export const roleName = from({
  admin: ["管理员", "Administrator"],
  preparer: ["统计员", "Preparer"],
  reviewer: ["审核员", "Reviewer"],
  signer: ["签发人", "Signer"],
  verifier: ["核查机构", "Verifier"],
  authority: ["主管部门", "Authority"],
  platform: ["平台", "Platform"],
  manager: ["负责人", "Manager"],
});

export const statusName = from({
  draft: ["草稿", "Draft"],
  reviewed: ["已审核", "Reviewed"],
  signed: ["已签发", "Signed"],
  verified: ["已核查", "Verified"],
  rejected: ["未通过", "Rejected"],
  filed: ["已备案", "Filed"],
  returned: ["已退回", "Returned"],
  void: ["已作废", "Void"],
  pending: ["核算中", "Calculating"],
  failed: ["无法核算", "Cannot be calculated"],
  open: ["待答复", "Open"],
  answered: ["已答复", "Answered"],
  closed: ["已关闭", "Closed"],
  published: ["已发布", "Published"],
  superseded: ["已被替代", "Superseded"],
  withdrawn: ["已撤回", "Withdrawn"],
  drafted: ["已起草", "Drafted"],
  edited: ["已修改", "Edited"],
  recorded: ["仅作记录", "Only recorded"],
  overdue: ["已逾期", "Overdue"],
  missing: ["未报送", "Not submitted"],
  approved: ["已批准", "Approved"],
  submitted: ["已提交", "Submitted"],
  calibrated: ["校准有效", "Calibrated"],
  "out-of-tolerance": ["超差", "Out of tolerance"],
  lapsed: ["校准已过期", "Lapsed"],
  "never-calibrated": ["从未校准", "Never calibrated"],
  "out-of-service": ["已停用", "Out of service"],
  error: ["错误", "Error"],
  warning: ["警告", "Warning"],
  info: ["提示", "Note"],
  added: ["新增", "Added"],
  changed: ["变更", "Changed"],
  removed: ["删除", "Removed"],
  gone: ["已不存在", "Gone"],
  factor: ["因子版本变更", "New edition"],
  "in-progress": ["填报中", "In progress"],
  "not-started": ["未开始", "Not started"],
  replaced: ["已被取代", "Replaced"],
  unchanged: ["不变", "Unchanged"],
  evidence: ["有支撑材料", "Evidence"],
  ledger: ["来自台账", "From the ledger"],
  readings: ["来自读数", "From the readings"],
  finding: ["核查发现", "Finding"],
  "finding-closed": ["核查发现已关闭", "Closed finding"],
});

export const actionName = from({
  review: ["审核通过", "Pass the review"],
  sign: ["签发", "Sign"],
  verify: ["出具核查结论", "Give the opinion"],
  file: ["备案", "File"],
  return: ["退回", "Return"],
  void: ["作废", "Void"],
  approve: ["批准", "Approve"],
  reject: ["不予批准", "Reject"],
  withdraw: ["撤回", "Withdraw"],
});

/** The steps of the review, as things that took place. */
export const stepName = from({
  review: ["审核", "Review"],
  sign: ["签发", "Signing"],
  verify: ["核查", "Verification"],
  file: ["备案", "Filing"],
  return: ["退回", "Return"],
  void: ["作废", "Voiding"],
});

export const sourceName = from({
  total: ["排放总量", "Total"],
  combustion: ["燃料燃烧", "Combustion"],
  process: ["生产过程", "Process"],
  electricity: ["电力", "Electricity"],
  heat: ["热力", "Heat"],
  carbonPowder: ["碳粉氧化", "Carbon powder"],
  carbonates: ["碳酸盐分解", "Carbonates"],
  direct: ["直接排放小计", "Direct, subtotal"],
  purchasedElectricity: ["购入电力", "Purchased electricity"],
  exportedElectricity: ["输出电力（扣减）", "Exported electricity (deducted)"],
  purchasedHeat: ["购入热力", "Purchased heat"],
  exportedHeat: ["输出热力（扣减）", "Exported heat (deducted)"],
  stationary: ["固定源燃烧", "Stationary combustion"],
  mobile: ["移动源燃烧", "Mobile combustion"],
  measured: ["烟气实测", "Measured flue gas"],
  carbonBalance: ["碳平衡", "Carbon balance"],
});

/** What is called a method without being one. The catalogue adds the suite's methods. */
const methodTitles = new Map([["analysis", { zh: "仅用于分析", en: "The analysis alone" }]]);

export const learnMethods = (/** @type {Api<"MethodDescription">[]} */ methods) =>
  methods.forEach(({ id, shortTitle }) => methodTitles.set(id, shortTitle));

export const methodName = (/** @type {string} */ id) => said(methodTitles.get(id)) || id;

export const methodOptions = (/** @type {{id: string}[]} */ methods) => methods.map(({ id }) => [id, methodName(id)]);

/** The values of the schemas' enumerations. */
export const choiceName = from({
  conforming: ["符合", "Conforming"],
  adjusted: ["经调整后符合", "Conforming as adjusted"],
  adverse: ["不符合", "Adverse"],
  measured: ["实测值", "Measured"],
  default: ["缺省值", "Default"],
  calculated: ["计算值", "Calculated"],
  "waste-heat": ["余热", "Waste heat"],
  boiler: ["锅炉", "Boiler"],
  "captive-plant": ["自备电厂", "Captive plant"],
  purchased: ["外购", "Purchased"],
  meter: ["计量器具", "Meter"],
  settlement: ["结算单", "Settlement"],
  invoice: ["发票", "Invoice"],
  "stock-ledger": ["购销存台账", "Stock ledger"],
  "production-record": ["生产记录", "Production record"],
  "test-report": ["检测报告", "Test report"],
  supplier: ["供应商数据", "Supplier"],
  estimate: ["估算", "Estimate"],
  other: ["其他", "Other"],
  normal: ["正态分布", "Normal"],
  lognormal: ["对数正态分布", "Lognormal"],
  uniform: ["均匀分布", "Uniform"],
  triangular: ["三角分布", "Triangular"],
  ancillary: ["附属生产系统", "Ancillary"],
  construction: ["基建", "Construction"],
  research: ["研发", "Research"],
  living: ["生活", "Living"],
  "cold-repair": ["冷修", "Cold repair"],
  vehicles: ["车辆", "Vehicles"],
  "abnormal-operation": ["非正常工况", "Abnormal operation"],
  "net-as-received": ["收到基低位", "Net, as received"],
  gross: ["高位", "Gross"],
  dry: ["干燥基", "Dry basis"],
  "air-dry": ["空气干燥基", "Air-dry basis"],
  both: ["燃烧和过程", "Both"],
  combustion: ["燃烧", "Combustion"],
  process: ["过程", "Process"],
  "new-line": ["新增生产线", "New line"],
  facilities: ["设施变化", "Facilities"],
  "product-mix": ["产品结构变化", "Product mix"],
  fuel: ["燃料", "Fuel"],
  electricity: ["电力", "Electricity"],
  heat: ["热力", "Heat"],
  energy: ["全部能源", "All energy"],
  prepared: ["企业填报", "Prepared by the plant"],
  "as-received": ["核查机构代录", "Entered as received"],
  adjustment: ["核查调整", "Verifier's adjustment"],
  authority: ["主管部门", "Authority"],
  standard: ["标准", "Standard"],
  "ultra-clear": ["超白玻璃", "Ultra-clear"],
  tinted: ["本体着色玻璃", "Tinted"],
  clear: ["无色玻璃", "Clear"],
  "ultra-thin": ["超薄玻璃", "Ultra-thin"],
  "carbon-balance": ["碳质量平衡法", "Carbon balance"],
  "supplier-document": ["供应商证明", "Supplier's document"],
  "meter-record": ["抄表记录", "Meter record"],
  "calibration-certificate": ["校准证书", "Calibration certificate"],
  licence: ["证照", "Licence"],
  "process-flow": ["工艺流程图", "Process flow"],
  "statistics-return": ["统计报表", "Statistics return"],
  "solid-fuel-by-batch": ["固体燃料（静态计量）", "Solid fuel, by batch"],
  "solid-fuel-continuous": ["固体燃料（动态计量）", "Solid fuel, continuously"],
  "refined-oil": ["成品油", "Refined oil"],
  "heavy-oil": ["重油、渣油", "Heavy oil"],
  gas: ["气体燃料", "Gas"],
  material: ["原料", "Material"],
  output: ["产量", "Output"],
  "by-month": ["按月", "By month"],
  "for-the-year": ["全年", "For the year"],
  "not-yet": ["尚未填写", "Not yet"],
  tile: ["陶瓷砖", "Tiles"],
  sanitary: ["卫生陶瓷", "Sanitary ware"],
  porcelain: ["日用瓷", "Household porcelain"],
  "fine-pottery": ["日用精陶", "Fine pottery"],
  "dolomite-pottery": ["日用白云陶", "Dolomite pottery"],
});

/** The ores that flat glass knows by name, in the shape of a method's fuels. */
export const ORES = Object.entries({
  limestone: ["石灰石", "Limestone"],
  dolomite: ["白云石", "Dolomite"],
  "soda-ash": ["纯碱", "Soda ash"],
  calcite: ["方解石", "Calcite"],
  aragonite: ["文石", "Aragonite"],
  magnesite: ["菱镁石", "Magnesite"],
  siderite: ["菱铁矿", "Siderite"],
  ankerite: ["铁白云石", "Ankerite"],
  rhodochrosite: ["菱锰矿", "Rhodochrosite"],
}).map(([code, [zh, en]]) => ({ code, label: { zh, en } }));

export const revisionName = (/** @type {{revision: string}} */ { revision }) =>
  t(`第 ${revision} 版`, `Revision ${revision}`);

/** The entries of the audit trail. */
export const changeName = from({
  "submission.revised": ["提交报告", "Report submitted"],
  "submission.calculated": ["完成核算", "Calculated"],
  "submission.calculation-failed": ["无法核算", "Could not be calculated"],
  "submission.recalculation-requested": ["要求重新核算", "Recalculation asked for"],
  "submission.reviewed": ["审核通过", "Review passed"],
  "submission.signed": ["签发报告", "Report signed"],
  "submission.verified": ["核查通过", "Report verified"],
  "submission.rejected": ["核查未通过", "Adverse opinion"],
  "submission.filed": ["备案", "Report filed"],
  "submission.returned": ["退回报告", "Report returned"],
  "submission.voided": ["作废报告", "Report voided"],
  "finding.raised": ["提出核查发现", "Finding raised"],
  "finding.answered": ["答复核查发现", "Finding answered"],
  "finding.closed": ["关闭核查发现", "Finding closed"],
  "attachment.added": ["上传盖章扫描件", "Scan added"],
  "evidence.added": ["上传支撑材料", "Evidence added"],
  "evidence.linked": ["关联支撑材料", "Evidence linked"],
  "ledger.imported": ["导入台账", "Ledger imported"],
  "evidence.withdrawn": ["撤回支撑材料", "Evidence withdrawn"],
  "cross-check.entered": ["录入第二来源", "Second source entered"],
  "cross-check.withdrawn": ["撤回第二来源", "Second source withdrawn"],
  "entity.registered": ["登记企业", "Plant registered"],
  "entity.changed": ["修改企业信息", "Plant changed"],
  "obligation.set": ["设定报送义务", "Obligation set"],
  "obligation.withdrawn": ["撤销报送义务", "Obligation withdrawn"],
  "further-obligation.set": ["设定另一份报告的报送义务", "Further obligation set"],
  "further-obligation.withdrawn": ["撤销另一份报告的报送义务", "Further obligation withdrawn"],
  "readings.entered": ["录入读数", "Readings entered"],
  "readings.corrected": ["更正读数", "Readings corrected"],
  "readings.month-missing": ["缺少某月读数", "A month has no readings"],
  "readings.odd": ["读数异常", "An odd reading"],
  "month.closed": ["月度结账", "Month closed"],
  "month.file-added": ["添加月度材料", "Evidence added to a month"],
  "month.file-withdrawn": ["撤回月度材料", "A month's evidence withdrawn"],
  "targets.set": ["设定年度目标", "Targets set"],
  "forecast.over-budget": ["预测超出预算", "Forecast over budget"],
  "readings.assembled": ["由读数生成报告", "Report made from readings"],
  "plan.drafted": ["起草计划", "Plan drafted"],
  "plan.signed": ["签发计划", "Plan signed"],
  "plan.approved": ["批准计划", "Plan approved"],
  "plan.rejected": ["不予批准计划", "Plan rejected"],
  "plan.withdrawn": ["撤回计划", "Plan withdrawn"],
  "earlier-year.entered": ["补录往年数据", "Earlier year entered"],
  "earlier-year.withdrawn": ["撤回往年数据", "Earlier year withdrawn"],
  "meter.described": ["登记或修改计量器具", "Meter entered or changed"],
  "meter.calibrated": ["记录校准", "Calibration entered"],
  "meter.calibration-withdrawn": ["撤回校准记录", "Calibration withdrawn"],
});

/** Why something that was entered adds nothing to the total. */
export const uncountedName = from({
  excluded: ["在核算边界之外", "Outside the boundary"],
  "self-produced": ["自产，其原料煤已计入", "Made from coal that is counted"],
  "reported-apart": ["单独报告", "Reported apart"],
  "cross-check": ["仅用于核对", "For comparison alone"],
  "minor-process": ["不足总量的 1%", "Under 1 % of the total"],
  "no-effect": ["不影响本方法的结果", "No effect under this method"],
});

/** The last part of the key of a fuel's or a carbonate's row, whose label names only the fuel or the carbonate. */
const propertyName = from({
  ncv: ["低位发热量", "Net calorific value"],
  carbonContent: ["单位热值含碳量", "Carbon content"],
  oxidationPercent: ["碳氧化率", "Oxidation rate"],
  density: ["密度", "Density"],
  factor: ["排放因子", "Emission factor"],
});

export function factorName(/** @type {Api<"FactorRow">} */ { key, label }) {
  const property = /^(?:fuel|carbonate)\/[^/]+\/(\w+)$/.exec(key)?.[1];
  return property ? `${said(label)} › ${propertyName(property)}` : said(label);
}
