// The lists of a compliance year.
import { html, nothing } from "lit";
import { get } from "../core/api.js";
import { grouped } from "../core/exact.js";
import { dotted, joined, moment, said, t } from "../core/language.js";
import { choiceName } from "../core/words.js";
import { askButton } from "../forms/ask.js";
import { oneOf } from "../forms/schema.js";
import { personName } from "../people/names.js";
import { amount, card, column, disclosure, figures, hint, table } from "../ui/parts.js";
import { later } from "../ui/task.js";

/** @typedef {import("./records.js").Records} Records */
/** @typedef {import("./numbers.js").Numbers} Numbers */
/** @typedef {Api<"ComplianceYear">} Year */
/** @typedef {Record<string, string>} Sectors their titles, by their ids */

export const entriesCard = (/** @type {Records} */ records) =>
  card(
    t("配额台账", "Entries"),
    records.editable("entries", {
      add: t("记一笔", "Add an entry"),
      schema: "AllowanceEntry",
      intro: t(
        "“核发（最终）”填全年核定的总量，录入后即代替估算。预分配只作记录，不计入。",
        "A final grant is the year's whole amount, and takes the estimate's place. An advance is only noted.",
      ),
      empty: t(
        "在此记录核发、结转、买卖、抵销量和清缴。",
        "Note here what was granted, carried over, bought, sold, offset and surrendered.",
      ),
      columns: [
        column(
          t("类别", "Kind"),
          ({ entry }) => html`${choiceName(entry.kind)} <small>${dotted(entry.date, entry.note)}</small>`,
        ),
        figures("tCO₂", ({ entry }) => grouped(entry.tonnes)),
      ],
    }),
  );

/** @type {<Row>(numbers: Numbers, measure: (row: Row) => Api<"ValuedMeasure">) => Column<Row>[]} */
export const worthColumns = ({ bare }, measure) => [
  column(
    t("措施", "Measure"),
    (row) =>
      html`${measure(row).name}<br /><small
          >${t("盈缺量改善", "Gain in position")} ${bare(`${measure(row).entry}/gain`)} tCO₂</small
        >`,
  ),
  figures(t("元/年", "Yuan a year"), (row) => bare(`${measure(row).entry}/worth`)),
];

export const worthHint = (/** @type {Year} */ { position }) =>
  hint(
    position
      ? t(
          "每项措施单独按方案重算，已考虑分档和上限。不含节省的能源费用。",
          "Each is worked through the plan on its own, with its bands and caps. The energy that it saves is not priced.",
        )
      : t(
          "尚无配额估算，按减排量乘以价格计。不含节省的能源费用。",
          "Without an estimate, it is the tonnes saved times the price. The energy that it saves is not priced.",
        ),
  );

export const measuresCard = (
  /** @type {Records} */ records,
  /** @type {Year} */ year,
  /** @type {Numbers} */ numbers,
  /** @type {Sectors} */ sectors,
) =>
  card(
    t("节能措施的价值", "What saving measures are worth"),
    html`${year.measures.length ? worthHint(year) : nothing}
    ${records.editable("measures", {
      add: t("添加措施", "Add a measure"),
      schema: "SavingMeasure",
      fields: { sector: oneOf(sectors) },
      empty: t(
        "在此添加措施，或从报告的“分析”中带入。",
        "Add a measure here, or bring those of a report's “Analysis” over.",
      ),
      columns: worthColumns(numbers, ({ index }) => year.measures[index]),
    })}`,
  );

export const statedCard = (
  /** @type {Records} */ records,
  /** @type {Year} */ { year, parts },
  /** @type {Sectors} */ sectors,
) =>
  card(
    t("自行填报的数据", "Figures that you state"),
    records.editable("stated", {
      add: t("填报一年的数据", "State a year's figures"),
      schema: "StatedFigures",
      fields: { sector: oneOf(sectors) },
      start: { year, sector: parts[0]?.sector },
      intro: t(
        "填全年的数值。所填的项目代替报告或预测中的数值，其余不变。",
        "Give the whole year's. What you fill in takes the place of the report's or the forecast's, and the rest stays.",
      ),
      empty: t(
        "缺少某个基准年，或报告的边界与方案不同时，在此填报。",
        "Use this for a base year that has no report here, or where the plan's boundary is not the report's.",
      ),
      columns: [
        column(
          t("年度与行业", "Year and sector"),
          ({ entry }) =>
            html`${entry.year} · ${sectors[entry.sector] ?? entry.sector}<br /><small>${entry.source}</small>`,
        ),
        figures(t("产量", "Output"), ({ entry }) => amount(entry.output)),
        figures("tCO₂", ({ entry }) => grouped(entry.emissions)),
        figures(t("其中燃气", "From gas"), ({ entry }) => grouped(entry.gasEmissions)),
      ],
    }),
  );

export function linesCard(
  /** @type {Records} */ records,
  /** @type {Year} */ { lines },
  /** @type {Sectors} */ sectors,
) {
  if (lines.length < 2 && !records.list("lines").length) return nothing;
  const titles = Object.fromEntries(lines.map(({ line, title }) => [line, said(title)]));
  const sectorName = (/** @type {string | undefined} */ id) => (id ? (sectors[id] ?? id) : t("不纳入", "Not covered"));
  const groups = [...new Set(lines.map(({ sector }) => sector))].map(
    (sector) =>
      html`<p>
        ${sectorName(sector)}${t("：", ": ")}${joined(lines.filter((each) => each.sector === sector).map(({ line }) => titles[line]))}
      </p>`,
  );
  return card(
    t("生产线所属的行业", "The lines' sectors"),
    html`${groups}
    ${records.editable("lines", {
      add: t("为生产线指定行业", "Choose a line's sector"),
      schema: "LineSector",
      fields: { line: oneOf(titles, t("生产线", "Line")), sector: oneOf(sectors) },
      empty: t(
        "某条线属于其他行业或不纳入时，在此指定。",
        "Use this for a line that is in another sector, or is not covered.",
      ),
      columns: [
        column(t("生产线", "Line"), ({ entry }) => titles[entry.line] ?? entry.line),
        column(t("行业", "Sector"), ({ entry }) => sectorName(entry.sector)),
      ],
    })}`,
  );
}

/** Each saving, with a way back to it. */
export function versionsCard(
  /** @type {`/entities/${string}/compliance/${string}`} */ path,
  /** @type {Records} */ records,
) {
  if (!records.saved) return () => nothing;
  const summary = (/** @type {Api<"ComplianceVersion">} */ { records: { price, entries = [] } }) =>
    joined([
      ...(price ? [t(`${price} 元/吨`, `${price} yuan a tonne`)] : []),
      ...entries.map(({ kind, tonnes }) => `${choiceName(kind)} ${grouped(tonnes)}`),
    ]);
  const restore = (/** @type {Api<"ComplianceVersion">} */ each) =>
    records.mayEdit && each.etag !== records.saved?.etag
      ? askButton(t("恢复", "Restore"), {
          intro: t(
            `本年度的全部记录将回到第 ${each.version} 版。当前版本仍会保留。`,
            `All of this year's records go back to version ${each.version}. The present version is kept.`,
          ),
          send: () => records.replace(records.sendable(each.records)),
        })
      : nothing;
  const view = later(async () => {
    const { items } = await get(`${path}/versions`, { limit: 20 });
    return () =>
      table(items, [
        column(
          t("版本", "Version"),
          (each) => html`${each.version} · ${moment(each.savedAt)}<br /><small>${personName(each.savedBy)}</small>`,
        ),
        column(t("价格与台账", "Price and entries"), summary),
        column(t("操作", "Actions"), restore),
      ]);
  });
  return () => disclosure(t("最近的修改", "Recent changes"), view(), "more");
}
