// A plant's compliance year: what it will be granted, what it holds, and what the difference costs.
import { html, nothing } from "lit";
import { get } from "../core/api.js";
import { methods, openApi } from "../core/catalogue.js";
import { isZero } from "../core/exact.js";
import { said, t } from "../core/language.js";
import { withQuery } from "../core/route.js";
import { choiceName, revisionName } from "../core/words.js";
import { askButton } from "../forms/ask.js";
import { oneMethodOf, oneOf, titlesById } from "../forms/schema.js";
import { bars } from "../ui/charts.js";
import { filter, recentYears } from "../ui/paging.js";
import { badge, card, column, empty, facts, figures, hint, linkTo, noteList, table } from "../ui/parts.js";
import { entriesCard, linesCard, measuresCard, statedCard, versionsCard } from "./lists.js";
import { numbersOf } from "./numbers.js";
import { Records } from "./records.js";
import { basisName } from "./words.js";

/** @typedef {Api<"ComplianceYear">} Year */
/** @typedef {import("./numbers.js").Numbers} Numbers */

const LISTS = ["entries", "stated", "lines", "measures"];

function settingsButton(
  /** @type {Records} */ records,
  /** @type {Api<"AllocationPlan">[]} */ plans,
  /** @type {Api<"MethodDescription">[]} */ known,
) {
  const { value } = records;
  const offered = plans.filter(({ id, status }) => status === "published" || id === value.plan);
  const sectors = offered.flatMap(({ terms }) => terms.sectors);
  const lists = Object.entries(records.sendable()).filter(([name]) => LISTS.includes(name));
  return askButton(t("方案与价格", "Plan and price"), {
    schema: "ComplianceRecords",
    fields: {
      plan: oneOf(titlesById(offered, ({ terms }) => said(terms.title))),
      sector: oneOf(titlesById(sectors, ({ title }) => said(title))),
      method: oneMethodOf(known),
    },
    value: Object.fromEntries(Object.entries(value).filter(([name]) => !LISTS.includes(name))),
    without: LISTS,
    usual: ["plan", "sector", "price", "productMixChanged", "offsetLimitPercent"],
    send: (body) => records.replace({ ...body, ...Object.fromEntries(lists) }),
    look: "primary",
  });
}

function outcome(/** @type {Year} */ { account, emissions, basis }, /** @type {Numbers} */ { bare, withUnit }) {
  if (!account) return nothing;
  const short = !isZero(account.shortfall);
  const settled = account.granted && basis?.kind === "record";
  const [title, expected, tonnes, money] = short
    ? [t("缺口", "Shortfall"), t("预计缺口", "Expected shortfall"), "shortfall", "cost"]
    : [t("盈余", "Surplus"), t("预计盈余", "Expected surplus"), "surplus", "worth"];
  return card(
    settled ? title : expected,
    html`<p class="result">${withUnit(tonnes)}</p>
      ${facts([
        [
          short ? t("补足缺口的费用", "What it costs") : t("盈余的价值", "What it is worth"),
          account.price
            ? html`<strong>${withUnit(money)}</strong> · ${withUnit("price")}`
            : t("请在“方案与价格”中填写价格。", "Enter a price under “Plan and price”."),
        ],
        [t("尚需清缴", "Still due"), withUnit("stillDue")],
        [
          t("清缴截止日期", "By"),
          account.due ??
            t("方案未规定，可在“方案与价格”中填写。", "The plan sets no day. Enter one under “Plan and price”."),
        ],
      ])}
      ${bars([
        {
          label: t("覆盖的排放量", "Covered emissions"),
          to: Number(emissions),
          text: bare("emissions"),
          tone: short ? "rise" : "",
        },
        { label: t("可用于清缴", "Available"), to: Number(account.available), text: bare("available"), tone: "teal" },
      ])}`,
  );
}

/** Rows of a title and a stable name, for the figures that the graph has. */
const statement = (/** @type {Numbers} */ { has, withUnit }, /** @type {[string, string, number?][]} */ rows) =>
  table(
    rows.filter(([, name]) => has(name)),
    [
      column(t("项目", "Item"), ([title]) => title),
      figures(t("数值", "Value"), ([, name, places]) => withUnit(name, places)),
    ],
  );

function partView(/** @type {Api<"EstimatedPart">} */ { entry, title, shape }, /** @type {Numbers} */ numbers) {
  const years = [...numbers.graph.entries.values()].filter(({ name }) => name.startsWith(`${entry}/year[`));
  /** @type {(title: string, name: string, places?: number) => Column<Api<"TraceEntry">>} */
  const ofYear = (heading, name, places) => figures(heading, (year) => numbers.bare(`${year.name}/${name}`, places));
  return html`<h3>${said(title)} <small>${choiceName(shape)}</small></h3>
    ${statement(numbers, [
      [t("产量", "Output"), `${entry}/output`],
      [t("基准值", "Benchmark"), `${entry}/benchmark`, 6],
      [t("历史强度值", "Historical intensity"), `${entry}/historicalIntensity`, 6],
      [t("历史年均排放量", "Mean of the base years"), `${entry}/historicalTotal`],
      [t("减排系数", "Decline factor"), `${entry}/decline`],
      [t("能源结构调节系数", "Factor for the gas share"), `${entry}/gasFactor`, 3],
      [t("免费比例", "Free share"), `${entry}/freeShare`],
      [t("按公式的配额", "Allowance by the formula"), `${entry}/allowance`],
      [t("覆盖的排放量", "Covered emissions"), `${entry}/emissions`],
      [t("其中燃气", "Of which from gas"), `${entry}/gasEmissions`],
    ])}
    ${
      years.length
        ? table(years, [
            column(t("基准年", "Base year"), (year) => said(year.title)),
            ofYear(t("产量", "Output"), "output", 0),
            ofYear("tCO₂", "emissions", 0),
            ofYear(t("强度", "Intensity"), "intensity", 6),
          ])
        : nothing
    }`;
}

const basisView = (/** @type {Api<"EstimateBasis">} */ basis, /** @type {string} */ running) =>
  basis.submission && basis.revision && basis.status
    ? html`<a href="#/reports/${basis.submission}?revision=${basis.revision}">${basisName(basis.kind)}</a> ·
        ${revisionName({ revision: basis.revision })} ${badge(basis.status)}`
    : html`<a href=${running}>${basisName(basis.kind)}</a> ·
        ${t(`读数截至 ${basis.through}`, `readings to ${basis.through}`)}
        <p class="hint">${basis.forecast?.explanation}</p>`;

const estimateCard = (
  /** @type {Year} */ { plan, basis, parts },
  /** @type {Numbers} */ numbers,
  /** @type {string} */ running,
) =>
  card(
    t("配额估算", "The estimate"),
    html`${facts([
      [t("方案", "Plan"), plan && linkTo(`#/allowances/${plan.id}`, said(plan.title))],
      [t("本年数据", "This year's figures"), basis && basisView(basis, running)],
      [t("燃气占比", "Gas share"), numbers.withUnit("gasShare")],
      [t("配额", "Allowance"), numbers.withUnit("allowance")],
      [t("盈缺量", "Allowance less emissions"), numbers.withUnit("position")],
    ])}
    ${parts.map((part) => partView(part, numbers))}`,
  );

const accountCard = (/** @type {Year} */ { account }, /** @type {Numbers} */ numbers) =>
  card(
    t("配额收支", "The account"),
    account
      ? statement(numbers, [
          account.granted
            ? [t("已核发的配额", "Granted"), "granted"]
            : [t("估算的配额", "Estimated allowance"), "allowance"],
          [t("加：上年结转", "Plus carried over"), "carriedOver"],
          [t("加：买入", "Plus bought"), "bought"],
          [t("减：卖出", "Less sold"), "sold"],
          [t("加：可用的抵销量", "Plus offsets that count"), "usableOffsets"],
          [t("可用于清缴", "Available"), "available"],
          [t("减：覆盖的排放量", "Less covered emissions"), "emissions"],
          [t("结余", "Balance"), "balance"],
          [t("抵销上限", "Limit on offsets"), "offsetLimit"],
          [t("已清缴", "Surrendered"), "surrendered"],
        ])
      : empty(
          t(
            "有了估算，或录入核发的配额之后，即可显示。",
            "It shows once there is an estimate, or the grant is entered.",
          ),
        ),
  );

/** @param {ShownPlant} plant */
export async function complianceTab({ entity, path: ofPlant, route: { query } }) {
  const year = query.get("year") ?? recentYears()[0][0];
  const path = /** @type {const} */ (`${ofPlant}/compliance/${year}`);
  const own = { entity: entity.creditCode, year };
  const [found, { items: plans }, api, known] = await Promise.all([
    get(path, { trace: true }),
    get("/allocation-plans", own),
    openApi(),
    methods(),
  ]);
  const records = new Records(path, found, api);
  const numbers = numbersOf(found.trace, records.value, api);
  const sectors = Object.fromEntries(
    plans.find(({ id }) => id === found.plan?.id)?.terms.sectors.map(({ id, title }) => [id, said(title)]) ??
      found.parts.map(({ sector, title }) => [sector, said(title)]),
  );
  const versions = versionsCard(path, records);
  const years = [...new Set([year, ...recentYears().map(([each]) => each)])].toSorted().toReversed();
  const options = years.map((each) => [each, each]);
  const settings = () =>
    html`<div class="row">
      ${linkTo(withQuery("#/allowances", own), t("录入自用方案", "Enter a plan of our own"))}
      ${settingsButton(records, plans, known)}
    </div>`;
  const start = plans.some(({ status }) => status === "published")
    ? t(
        "请点击“方案与价格”，选择本年度的配额分配方案。",
        "Press “Plan and price”, and choose this year's allocation plan.",
      )
    : t(
        "本年度还没有已发布的配额分配方案。可按主管部门的文件录入自用方案。",
        "No allocation plan is published for this year. Enter your own from the authority's document.",
      );
  return () =>
    html`<div class="bar">
        <div class="row">${filter(t("履约年度", "Compliance year"), "year", options, year)}</div>
        ${records.mayEdit ? settings() : nothing}
      </div>
      ${hint(t("这里是企业自己的记录和估算，不是注册登记系统的数据。核查机构和主管部门看不到本页。", "These are the plant's own records and estimates, not a registry's. Neither verifiers nor the authority see this page."))}
      ${
        found.plan
          ? html`${outcome(found, numbers)}
              ${found.findings.length ? card(t("说明与待办", "Notes, and what is lacking"), noteList(found.findings)) : nothing}
              <div class="halves">
                ${estimateCard(found, numbers, withQuery(`#${ofPlant}/running`, { year }))}${accountCard(found, numbers)}
              </div>`
          : html`<div class="card">${empty(start)}</div>`
      }
      ${entriesCard(records)} ${measuresCard(records, found, numbers, sectors)}
      ${found.plan ? html`${statedCard(records, found, sectors)}${linesCard(records, found, sectors)}` : nothing}
      ${versions()}`;
}
