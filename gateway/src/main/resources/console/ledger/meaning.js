// Saying what some cells are: one series that was found, or any range.
import { html, nothing } from "lit";
import { monthName, t } from "../core/language.js";
import { options } from "../forms/controls.js";
import { bullets, button, hint } from "../ui/parts.js";
import { addressOf, areaOf } from "./ranges.js";
import { scrollToSelection } from "./sheet.js";

/** @typedef {import("./review.js").Meaning} Meaning */

/** Each is a kind, with the field that it gives after a colon. */
const sorts = () => [
  ["values", t("消耗量", "Amounts used")],
  ["running-totals", t("消耗量（从 1 月起累计）", "Running totals from January")],
  ["meter-indexes", t("表计读数", "Meter readings")],
  ["opening-indexes", t("表计的期初读数（起码）", "Meter readings at the start of a period")],
  ["multipliers", t("表计倍率", "Multipliers of meters")],
  ["negated", t("消耗量（用负数记录）", "Amounts used, written with a minus sign")],
  ["returns", t("退库量（从当月扣除）", "Returns to store, taken off their month")],
  ["values:stock/purchased", t("购入量", "Purchases")],
  ["values:stock/opening", t("期初库存", "Opening stock")],
  ["values:stock/closing", t("期末库存", "Closing stock")],
  ["values:stock/sold", t("外销量", "Sold or passed on")],
  ["values:output", t("产量", "Output")],
  ["values:ncv", t("化验：收到基低位发热量", "Test: net calorific value as received")],
  ["values:caco3Percent", t("化验：碳酸钙（%）", "Test: calcium carbonate, in %")],
  ["values:mgco3Percent", t("化验：碳酸镁（%）", "Test: magnesium carbonate, in %")],
  ["values:caoPercent", t("化验：氧化钙（%）", "Test: calcium oxide, in %")],
  ["values:mgoPercent", t("化验：氧化镁（%）", "Test: magnesium oxide, in %")],
  ["values:moisturePercent", t("化验：含水率（%）", "Test: moisture, in %")],
  ["values:mass", t("化验批次的数量", "Masses of tested batches")],
  ["sum", t("各分项的合计（只用于核对）", "A total beside its parts, as a check")],
  ["ignored", t("不计入", "To be ignored")],
];

const OTHER_ITEMS = [
  "电网电量",
  "光伏",
  "余热发电",
  "自备电厂",
  "输出电量",
  "蒸汽",
  "热力",
  "坯料",
  "石灰石",
  "白云石",
  "纯碱",
  "玻璃",
];
const UNITS = "t kg 万Nm³ Nm³ 万m³ m³ L kWh 万kWh MWh GJ GJ/t kcal/kg MJ/Nm³ m² 万m² 重量箱 万重量箱 %".split(" ");
const PLAIN_FIELDS = [undefined, "value", "consumption"];

function sortOf(/** @type {Meaning} */ { kind = "values", field }) {
  return kind === "values" && !PLAIN_FIELDS.includes(field) ? `values:${field}` : kind;
}

/** A field that the sort does not show, such as that of running purchases, stays while the sort does. */
function meaningOf(/** @type {Record<string, string>} */ typed, /** @type {Meaning} */ before) {
  const [kind, field] = typed.sort.split(":");
  const { item, category, unit, line, multiplier } = typed;
  const kept = typed.sort === sortOf(before) ? before.field : field;
  const meaning = { kind, field: kept, item, category, unit, line, multiplier };
  return /** @type {Meaning} */ (Object.fromEntries(Object.entries(meaning).filter(([, value]) => value)));
}

const labelled = (/** @type {string} */ label, /** @type {unknown} */ control) =>
  html`<label>${label}${control}</label>`;

/** @type {(label: string, name: string, value?: string, suggestions?: string[], required?: boolean) => unknown} */
const text = (label, name, value = "", suggestions = [], required = false) =>
  labelled(
    label,
    html`<input name=${name} .value=${value} list="ledger-${name}" autocomplete="off" ?required=${required} />
      <datalist id="ledger-${name}">${suggestions.map((each) => html`<option value=${each}></option>`)}</datalist>`,
  );

/** @type {(label: string, name: string, offered: unknown[], change?: (event: EventOf<HTMLSelectElement>) => void) => unknown} */
const select = (label, name, offered, change) =>
  labelled(
    label,
    html`<select name=${name} @change=${change}>
      ${offered}
    </select>`,
  );

function rangeFields(/** @type {Area} */ { top, bottom, left, right }) {
  const likely = top === bottom ? (left === right ? "none" : "across") : "down";
  const directions = [
    ["down", t("自上而下", "Down")],
    ["across", t("从左到右", "Across")],
    ["none", t("只有一个期间", "All of one period")],
  ];
  const months = Array.from({ length: 12 }, (_, index) => [String(index + 1), monthName(index + 1)]);
  return [
    select(t("月份或日期的方向", "The periods run"), "periods", options(directions, likely).slice(1)),
    select(
      t("起始月份", "First month"),
      "firstMonth",
      options(months, undefined, t("按旁边的日期", "As the labels say")),
    ),
  ];
}

export function meaningView(/** @type {LedgerReview} */ review, /** @type {string[]} */ fuels) {
  /** @type {{of?: unknown, sort?: string}} the sort that was picked for a selection */
  let picked = {};

  function form(/** @type {Area} */ area) {
    const found = review.seriesAt(review.sheetName, area.top, area.left);
    const series = area.top === area.bottom && area.left === area.right ? found : undefined;
    const before = found?.meaning ?? {};
    const sort =
      (picked.of === area && picked.sort) || (before.kind === "ignored" && !series ? "values" : sortOf(before));
    const counts = !["ignored", "multipliers", "opening-indexes"].includes(sort);
    const lines = [...new Set(["全厂", ...(review.proposal?.items.map(({ line }) => line) ?? [])])];
    const categories = [
      ["fuel", t("燃料", "Fuel")],
      ["material", t("原料", "Raw material")],
      ["product", t("产品", "Product")],
      ["power", t("电力", "Power")],
      ["heat", t("热力", "Heat")],
      ["mobile", t("车辆用燃料", "Fuel of vehicles")],
    ];
    const submit = (/** @type {SubmitEvent} */ event) => {
      event.preventDefault();
      const typed = /** @type {Record<string, string>} */ (
        Object.fromEntries(new FormData(/** @type {HTMLFormElement} */ (event.target)))
      );
      const meaning = meaningOf(typed, before);
      if (series) review.redefine({ ...series, meaning });
      else
        review.addRange({
          sheet: review.sheetName || undefined,
          cells: addressOf(area),
          periods: typed.periods ?? "none",
          firstMonth: typed.firstMonth || undefined,
          meaning,
        });
    };
    const details = [
      text(t("项目", "Item"), "item", before.item, [...fuels, ...OTHER_ITEMS], sort !== "values:output"),
      select(
        t("类别", "Category"),
        "category",
        options(categories, found?.meaning.category, t("按名称判断", "By its name")),
      ),
      text(t("单位", "Unit"), "unit", before.unit, UNITS),
      text(t("生产线", "Line"), "line", before.line, lines),
      sort === "meter-indexes" ? text(t("倍率", "Multiplier"), "multiplier", before.multiplier) : nothing,
      series ? nothing : rangeFields(area),
    ];
    const sorting = select(t("这些数是", "These numbers are"), "sort", options(sorts(), sort).slice(1), ({ target }) =>
      review.change(() => (picked = { of: area, sort: target.value })),
    );
    return html`<form class="meaning" @submit=${submit}>
      ${series ? hint(t(`适用于“${series.label ?? ""}”下的所有数字。`, `For every number under "${series.label ?? ""}".`)) : nothing}
      ${sorting} ${counts ? details : nothing}
      <div class="row">
        <button class="primary">${t("按此读取", "Read them so")}</button>
        <button type="button" @click=${() => review.select(undefined)}>${t("取消", "Cancel")}</button>
      </div>
    </form>`;
  }

  function typed(/** @type {Event} */ event) {
    const field = /** @type {HTMLInputElement} */ (event.target);
    review.select(areaOf(field.value));
    field.setCustomValidity(
      review.selection || !field.value ? "" : t("请按 B3:B14 的形式填写。", "Type it as B3:B14."),
    );
    field.reportValidity();
    scrollToSelection(review);
  }

  const own = (/** @type {import("./review.js").SelectedRange} */ range) =>
    html`<code>${range.sheet ? `${range.sheet}!` : ""}${range.cells}</code> ${range.meaning.item} ·
      ${sorts().find(([sort]) => sort === sortOf(range.meaning))?.[1]}
      ${review.ranges.includes(range) ? button(t("删除", "Remove"), () => review.removeRange(range), "small") : html`<small>${t("以前保存的；重新选择这些单元格即可更改", "saved earlier; select the cells again to change it")}</small>`}`;

  return () => {
    const { selection } = review;
    const saved = (review.proposal?.mapping.ranges ?? []).filter(
      ({ cells }) => !review.ranges.some((range) => range.cells === cells),
    );
    const ranges = [...review.ranges, .../** @type {import("./review.js").SelectedRange[]} */ (saved)];
    return html`<h3>${t("自行指定", "Say what cells are")}</h3>
      ${hint(t("点击一个数字可修改它所在的系列；拖动或输入区域可指定任何单元格。", "Click a number to change its series. Drag over any cells, or type their range."))}
      <label class="inline"
        >${t("单元格区域", "Range")}
        <input class="address" placeholder="B3:B14" .value=${selection ? addressOf(selection) : ""} @change=${typed}
      /></label>
      ${selection ? form(selection) : nothing} ${ranges.length ? bullets(ranges.map(own), "ranges") : nothing}`;
  };
}
