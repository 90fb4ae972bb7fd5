// Years that were verified before the plant came to this suite.
import { html, nothing } from "../lit-html.js";
import { get, getAll, send } from "../core/api.js";
import { methods, openApi } from "../core/catalogue.js";
import { grouped } from "../core/exact.js";
import { said, t } from "../core/language.js";
import { methodName } from "../core/words.js";
import { ask, askButton, fourDigits, text } from "../forms/ask.js";
import { amended, oneOf } from "../forms/schema.js";
import { graphOf } from "../trace/revisions.js";
import { amount, card, column, table } from "../ui/parts.js";
import { Task } from "../ui/task.js";

/** The fuels of a report, by their stable names. */
async function fuelEntries(/** @type {Api<"SubmissionSummary"> | undefined} */ report) {
  if (!report) return {};
  const graph = await graphOf(report.id, report.revision);
  return Object.fromEntries(
    [...graph.entries.values()]
      .filter(({ name }) => /^[^/]+\/fuel\[[^/]+\]$/.test(name))
      .map((entry) => [
        entry.name,
        [...graph.entriesOf(entry.name), entry].map(({ title }) => said(title)).join(" › "),
      ]),
  );
}

/** The newest of the plant's reports gives the lines to begin with, and the fuels to choose from. */
export async function earlierYearsCard(
  /** @type {import("./page.js").Plant} */ { path, mayKeep },
  /** @type {Api<"SubmissionSummary">[]} */ reports,
) {
  const years = await getAll(`${path}/earlier-years`);
  const [newest] = reports.filter((each) => each.reported).sort((a, b) => Number(b.year) - Number(a.year));
  const yearPath = (/** @type {string} */ year) => `${path}/earlier-years/${encodeURIComponent(year)}`;
  const opening = new Task();

  async function schema() {
    const [api, all, fuels] = await Promise.all([openApi(), methods(), fuelEntries(newest)]);
    return amended(api.components.schemas.EarlierYearRequest, api, {
      method: oneOf(Object.fromEntries(all.map(({ id }) => [id, methodName(id)]))),
      measuredNcv: (entry) => amended(entry, api, { entry: oneOf(fuels, t("燃料", "Fuel")) }),
    });
  }

  const change = (/** @type {Api<"EarlierYear">} */ { year, method, reference, lines, measuredNcv }) =>
    opening.on(async () =>
      ask({
        title: `${t("修改", "Change")} · ${year}`,
        schema: await schema(),
        value: {
          method,
          reference,
          measuredNcv,
          lines: lines.map((line) => ({ ...line, co2: { value: line.co2, unit: "tCO2" } })),
        },
        unfolded: true,
        send: (body) => send("PUT", yearPath(year), { body }),
      }),
    );
  const actions = (/** @type {Api<"EarlierYear">} */ each) =>
    html`<div class="row">
      <button class="small" @click=${change(each)}>${t("修改", "Change")}</button>
      ${askButton(t("撤回", "Withdraw"), { intro: each.year, send: () => send("DELETE", yearPath(each.year)) })}
    </div>`;

  const enter = opening.on(async () => {
    const result = newest && (await get(`/submissions/${newest.id}`)).result;
    const lines = (result?.lines ?? result?.facilities ?? [{}]).map(({ id, name, output }) => ({
      line: id,
      name,
      output: { unit: output?.unit },
      co2: { unit: "tCO2" },
    }));
    ask({
      title: t("补录往年数据", "Enter an earlier year"),
      schema: await schema(),
      first: { year: text(t("年度", "Year")) },
      value: { method: newest?.method, lines },
      without: newest ? [] : ["measuredNcv"],
      unfolded: true,
      async send({ year, ...body }) {
        if (years.some((each) => each.year === fourDigits(year)))
          throw new Error(t("该年度已经补录，请修改它。", "That year is entered already: change it instead."));
        await send("PUT", yearPath(fourDigits(year)), { body });
      },
    });
  });
  const add = html`<button class="small" @click=${enter}>${t("+ 补录往年数据", "+ Enter an earlier year")}</button>`;
  return () =>
    card(
      t("在本系统之外核查的往年数据", "Earlier years, verified elsewhere"),
      html`${table(
        years,
        [
          column(t("年度", "Year"), (each) => each.year),
          column(t("核算方法", "Method"), (each) => methodName(each.method)),
          column(t("依据", "Reference"), (each) => each.reference),
          column(t("生产线", "Lines"), (each) =>
            each.lines.map(
              (line) =>
                html`<div>
                  ${line.name ?? line.line} · ${grouped(line.co2)} tCO₂
                  ${line.output ? html`· ${amount(line.output)}` : nothing}
                </div>`,
            ),
          ),
          ...(mayKeep ? [column(t("操作", "Actions"), actions)] : []),
        ],
        t(
          "没有补录的年度。在本系统中核查的年度无需补录。",
          "None is entered. A year that is verified here need not be.",
        ),
      )}${mayKeep ? add : nothing}${opening.view()}`,
    );
}
