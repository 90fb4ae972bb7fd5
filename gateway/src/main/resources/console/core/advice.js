// Where a message of the API says what to send, this says what to do on the page.
import { t } from "./language.js";

const WHOLE = /^[^]*$/;
const LAST_SENTENCE = /(?<=。|\. )(?:(?!。|\. )[^])+。?$/;

/** A sentence about routes, headers or the syntax of a request, which has no advice of its own. */
const API_TALK =
  /\/api\/|\?\w+=|[{[] [}\]]|Content-Type|Authorization|\b(JSON|curl)\b|(in|见) errors|(such as|如) (cq-|line\[|\/)/;

/** The page names the field above these messages, which begin with it. */
const THIS_VALUE = /** @type {const} */ ([/^.*? (?=(本年度)?为实测值|is measured)/, "该值", "This value "]);

const RELOAD = /** @type {const} */ ([
  WHOLE,
  "此后已有他人办理或提交了新版本。请刷新页面后再试。",
  "Someone has acted or submitted a revision meanwhile. Reload the page and look again.",
]);
const SUBMIT_AGAIN = /** @type {const} */ ([
  LAST_SENTENCE,
  "请点击“修改”并再次提交，以生成新版本。",
  "Press Edit and submit again to get a new revision.",
]);

/** @type {Record<string, readonly [RegExp, string, string]>} The part of a code's message to replace, and its words. */
const ADVICE = {
  "missing-field": [/^[^(（]*[(（](.*)[)）].*$/, "请填写“$1”。", "Fill in “$1”."],
  "not-a-quantity": [WHOLE, "请同时填写数值和单位。", "Give both a value and its unit."],
  "missing-unit": [LAST_SENTENCE, "请选择单位。", "Choose one."],
  "not-true-or-false": [WHOLE, "请选择“是”或“否”。", "Choose Yes or No."],
  "parameter-not-boolean": [/true (or|或) false/, "“是”或“否”", "Yes or No"],
  "gauge-not-stated": [/ ?[(（](true|false)[)）]/g, "", ""],
  "empty-stock": [
    LAST_SENTENCE,
    "请填写购入量、期初库存、期末库存或外销量。",
    "Give what was bought or sold, or the opening or closing stock.",
  ],
  "unknown-fuel": [/ ?selfProduced/, "自产煤气", " as made from coal that is counted"],
  "possible-double-count": [/ ?selfProduced/, "为自产煤气", " as made from coal that is counted"],
  "gas-without-coal": [/selfProduced/, "自产煤气", "as made from coal"],
  "incomplete-meter": [
    WHOLE,
    "请填写计量器具的规定准确度和是否按规定校准，或它在一览表中的编号。",
    "Give the meter's required accuracy and whether it was calibrated, or its identifier in the register.",
  ],
  "unknown-meter": [
    LAST_SENTENCE,
    "请在“企业 › 计量器具”中登记，或填写规定准确度和是否按规定校准。",
    "Register it under Plants › Meters, or give its required accuracy and whether it was calibrated.",
  ],
  "renewable-not-deducted": [
    LAST_SENTENCE,
    "如已证明其用于该生产线，请在 renewableProven 中选“是”。",
    "Once it is proven to serve this line, say so in the line's power.",
  ],
  "waste-heat-not-deducted": [
    LAST_SENTENCE,
    "请填写该生产线的余热供电量，或选择按比例分摊。",
    "State the line's power from waste heat, or have it apportioned.",
  ],
  "nothing-to-apportion": [
    WHOLE,
    "该生产线设为分摊，但企业层级未填写余热或可再生能源供电量，因此未作扣减。",
    "The line's power is to be apportioned, but the enterprise states none from waste heat or renewables, so nothing was deducted.",
  ],
  "process-counted-twice": [/ (materials|products)(?=（)/g, "", " $1"],
  "missing-unit-mass": [/ unitMass/, "", " the mass of a piece or a square metre"],
  "no-national-grid-factor": [
    LAST_SENTENCE,
    "请填写电力排放因子，或选用一个已发布的因子。",
    "State the grid factor, or name a published one.",
  ],
  "unknown-factor-set": [
    LAST_SENTENCE,
    "请从“排放因子”页中选取，或不指定版本。",
    "Take one from the Factors page, or name none.",
  ],
  "more-findings": [/ of the kind \S+| [a-z]+(-[a-z]+)+ /, "此", " of this kind"],
  "line-is-no-part": [
    LAST_SENTENCE,
    "请不选生产线，并填写措施涉及的用量占比。",
    "Choose no line, and give the part of the use that the measure reaches.",
  ],
  "measure-without-effect": [
    LAST_SENTENCE,
    "请填写节约率或替代燃料。",
    "Give the saving, or another fuel to switch to.",
  ],
  "saving-without-source": [WHOLE, "请选择节约的能源类别，或填写燃料品种。", "Choose what it saves, or name a fuel."],
  "measure-saves-no-fuel": [
    LAST_SENTENCE,
    "请删去燃料品种，或修改节约的能源类别。",
    "Remove the fuel, or change what it saves.",
  ],
  "whole-source-assumed": [/ ?sharePercent/, "措施涉及的用量占比", " part of the use"],
  "method-and-year-needed": [
    /^.*?\?method=\S*?2025&year=2025(。|\. )/,
    "请先选择核算方法并填写报告年度。",
    "Choose the method and the year first. ",
  ],
  "no-table": [LAST_SENTENCE, "可在第 1 步下载空白台账模板。", "A blank ledger can be downloaded in step 1."],
  "empty-file": [LAST_SENTENCE, "", ""],
  "unknown-line": [/[^。. ][^。.]*addLines=true./, "如需新增，请勾选“新增生产线”。", "To add it, tick “Add lines”."],
  "not-a-field": [/ ?[(（]?(, )?(such as|如) \/lines\/0\/name[)）]?/, "", ""],
  "not-a-scan": [
    WHOLE,
    "这不是扫描件。请选择 PDF、OFD、PNG、JPEG 或 TIFF 文件。",
    "This is no scan. Choose a PDF, OFD, PNG, JPEG or TIFF file.",
  ],
  "not-an-evidence-file": [/^.*?[:：] ?(.*?)(?:（name）(.*))?$/, "请选择 $1$2", "Choose $1"],
  "evidence-kind-missing": [WHOLE, "请选择材料类别。", "Choose the kind of document."],
  "months-or-amount": [WHOLE, "请按月或按全年填写，且只填一种。", "Give either the months or the year."],
  "no-such-name": [LAST_SENTENCE, "", ""],
  "unknown-figure": [LAST_SENTENCE, "", ""],
  "change-of-one-side": [/（(before|after)）/g, "", ""],
  "body-too-large": [/请求体|The body/, "文件或报告", "The file or report"],
  "region-fixed": [LAST_SENTENCE, "请不填行政区划代码，或联系其修改。", "Leave the region's code empty, or ask them."],
  "edition-outside-region": [
    LAST_SENTENCE,
    "请填写本辖区内的行政区划代码；不限地区的版本须由管理员办理。",
    "Give a region's code within yours. An edition for everywhere is the administrator's.",
  ],
  "comment-required": [/ ?[(（][a-z, 、-]*[)）]/, "", ""],
  "out-of-order": [/[a-z]+（(.+?)）/g, "$1", "$1"],
  "no-adjustment": [LAST_SENTENCE, "请先点击“调整数据”并提交。", "Press “Adjust the data” and submit first."],
  "calculation-failed": [LAST_SENTENCE, "请改正错误后重新提交。", "Mend its errors, and submit it again."],
  "earlier-years-changed": SUBMIT_AGAIN,
  "meter-register-changed": SUBMIT_AGAIN,
  "revision-mismatch": RELOAD,
  "stale-revision": RELOAD,
  "acted-meanwhile": RELOAD,
  "too-many-requests": [WHOLE, "请求过于频繁，请稍后重试。", "Too many requests. Try again shortly."],
  unavailable: [WHOLE, "服务器暂时无法处理，请稍后重试。", "The server cannot do this at present. Try again shortly."],
  "service-unavailable": [
    WHOLE,
    "服务暂不可用，请稍后重试。",
    "A part of the system is not available. Try again shortly.",
  ],
  "entity-not-covered": [
    /^.*?(\w{18}).*$/,
    "您的账号无权代表企业 $1。请核对统一社会信用代码，或联系管理员。",
    "Your account does not cover the plant $1. Check the credit code, or ask the administrator.",
  ],
  "test-report-missing": THIS_VALUE,
  "measured-without-report": THIS_VALUE,
  "measurement-history-unknown": THIS_VALUE,
  "first-measured-value": THIS_VALUE,
  "submission-not-found": [
    WHOLE,
    "没有这份报告，或您的账号还不能查看它。",
    "There is no such report, or your account may not see it yet.",
  ],
  "internal-error": [LAST_SENTENCE, "请将请求编号告知运维人员。", "Give its operator the request's number."],
};

export function advised(/** @type {{code?: string, message: string}} */ { code = "", message }) {
  const [part, zh, en] = Object.hasOwn(ADVICE, code) ? ADVICE[code] : [/^/, "", ""];
  const sentences = message
    .replace(part, t(zh, en))
    .replace(/\b1(、|, )2\1(?:\d+\1){9}12\b/, "1–12")
    .replace(/[此本该]令牌/, "您的账号")
    .replace(/\b(this|This|The) token\b/, (words) => (words[0] === "t" ? "your account" : "Your account"))
    .split(/(?<=。|\. )/);
  const kept = sentences.filter((sentence) => !API_TALK.test(sentence.replace(/“[^”]*”|"[^"]*"/g, ""))).join("");
  return kept.trim() || t("系统无法接受这项内容，请检查后重试。", "This cannot be accepted. Check it and try again.");
}
