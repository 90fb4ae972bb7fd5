// Years that were verified before the plant came to this suite.
import { html, nothing } from "lit";
import { get, getAll } from "../core/api.js";
import { methods, openApi } from "../core/catalogue.js";
import { grouped } from "../core/exact.js";
import { dotted, t } from "../core/language.js";
import { methodName } from "../core/words.js";
import { ask, askButton, fourDigits, text } from "../forms/ask.js";
import { amended, oneMethodOf, oneOf } from "../forms/schema.js";
import { Graph } from "../trace/graph.js";
import { graphOf } from "../trace/revisions.js";
import { amount, button, card, column, table } from "../ui/parts.js";
import { Task } from "../ui/task.js";
import { save } from "../forms/save.js";

/** The entries of a report that are of one kind, such as its fuels, in words by their stable names. */
const entriesOf = (/** @type {Graph} */ graph, /** @type {string} */ kind) =>
  Object.fromEntries(
    [...graph.entries.values()]
      .filter(({ name }) => name.split("/").length === 2 && name.includes(`/${kind}[`))
      .map(({ name }) => [name, graph.entryTitle(name)]),
  );

/** The newest of the plant's reports gives the lines to begin with, and the fuels and materials to choose from. */
export async function earlierYears(
  /** @type {ShownPlant} */ { path, mayKeep },
  /** @type {Api<"SubmissionSummary">[]} */ reports,
) {
  const [newest] = reports.filter((each) => each.reported).sort((a, b) => Number(b.year) - Number(a.year));
  const years = await getAll(`${path}/earlier-years`);
  const graph = newest && (mayKeep || years.length) ? await graphOf(newest.id, newest.revision) : new Graph();
  const [fuels, materials] = [entriesOf(graph, "fuel"), entriesOf(graph, "material")];
  const opening = new Task();
  const pathOf = (/** @type {string} */ year) => `${path}/earlier-years/${year}`;
  const nameOf = (/** @type {string} */ entry) =>
    fuels[entry] ?? materials[entry] ?? [...entry.matchAll(/\[(.*?)]/g)].map(([, id]) => id).join(" › ");

  /** An entry that was entered stays among the choices, though the newest report may lack it. */
  async function fieldsOf(/** @type {Api<"EarlierYear"> | undefined} */ opened) {
    const [api, all] = await Promise.all([openApi(), methods()]);
    /** @type {(label: string, known: object, values?: {entry: string}[]) => (item: Schema) => Schema} */
    const choosing = (label, known, values = []) => {
      const entered = Object.fromEntries(values.map(({ entry }) => [entry, nameOf(entry)]));
      return (item) => amended(item, api, { entry: oneOf({ ...entered, ...known }, label) });
    };
    return {
      method: oneMethodOf(all),
      measuredNcv: choosing(t("燃料", "Fuel"), fuels, opened?.measuredNcv),
      measuredCarbonates: choosing(t("原料", "Material"), materials, opened?.measuredCarbonates),
    };
  }

  async function enter() {
    const result = newest && (await get(`/submissions/${newest.id}`)).result;
    /** @type {Partial<Api<"Part">>[]} */
    const parts = result?.lines ?? result?.facilities ?? [{}];
    const lines = parts.map(({ id, name, output }) => ({
      line: id,
      name,
      output: { unit: output?.unit },
      co2: { unit: "tCO2" },
    }));
    ask({
      title: t("补录往年数据", "Enter an earlier year"),
      schema: "EarlierYearRequest",
      fields: await fieldsOf(undefined),
      first: { year: text(t("年度", "Year")) },
      value: { method: newest?.method, lines },
      without: [
        ...(Object.keys(fuels).length ? [] : ["measuredNcv"]),
        ...(Object.keys(materials).length ? [] : ["measuredCarbonates"]),
      ],
      unfolded: true,
      send: ({ year, ...body }) => save("PUT", pathOf(fourDigits(year)), undefined, body),
    });
  }

  async function change(/** @type {Api<"EarlierYear">} */ opened) {
    const { year, method, reference, measuredNcv, measuredCarbonates } = opened;
    const lines = opened.lines.map((line) => ({ ...line, co2: { value: line.co2, unit: "tCO2" } }));
    ask({
      title: `${t("修改", "Change")} · ${year}`,
      schema: "EarlierYearRequest",
      fields: await fieldsOf(opened),
      value: { method, reference, measuredNcv, measuredCarbonates, lines },
      unfolded: true,
      send: (body) => save("PUT", pathOf(year), opened, body),
    });
  }

  function measured(/** @type {Api<"EarlierYear">} */ { measuredNcv, measuredCarbonates = [] }) {
    const values = [
      ...measuredNcv.map(({ entry, ncv }) => html`${nameOf(entry)} · ${amount(ncv)}`),
      ...measuredCarbonates.map(({ entry, caco3Percent: calcium, mgco3Percent: magnesium }) =>
        dotted(nameOf(entry), calcium && `CaCO₃ ${calcium} %`, magnesium && `MgCO₃ ${magnesium} %`),
      ),
    ];
    return values.length ? values.map((value) => html`<div>${value}</div>`) : "—";
  }

  const line = (/** @type {Api<"EarlierLine">} */ { name, line: id, co2, output }) =>
    html`<div>${name ?? id} · ${grouped(co2)} tCO₂ ${output ? html`· ${amount(output)}` : nothing}</div>`;
  const actions = (/** @type {Api<"EarlierYear">} */ each) =>
    html`<div class="row">
      <button class="small" @click=${opening.on(() => change(each))}>${t("修改", "Change")}</button>
      ${askButton(t("撤回", "Withdraw"), { intro: each.year, send: () => save("DELETE", pathOf(each.year), each) })}
    </div>`;
  const add = button(t("+ 补录往年数据", "+ Enter an earlier year"), opening.on(enter), "small");
  return () =>
    card(
      t("在本系统之外核查的往年数据", "Earlier years, verified elsewhere"),
      html`${table(
        years,
        [
          column(t("年度", "Year"), (each) => each.year),
          column(t("核算方法", "Method"), (each) => methodName(each.method)),
          column(t("依据", "Reference"), (each) => each.reference),
          column(t("生产线", "Lines"), (each) => each.lines.map(line)),
          column(t("实测值", "Measured values"), measured),
          mayKeep && column(t("操作", "Actions"), actions),
        ],
        t(
          "没有补录的年度。在本系统中核查的年度无需补录。",
          "None is entered. A year that is verified here need not be.",
        ),
      )}${mayKeep ? add : nothing}${opening.view()}`,
    );
}
