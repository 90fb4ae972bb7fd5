// Years that were verified before the plant came to this suite.
import { html, nothing } from "../lit-html.js";
import { getAll, send } from "../core/api.js";
import { methods, openApi } from "../core/catalogue.js";
import { grouped } from "../core/exact.js";
import { t } from "../core/language.js";
import { methodName } from "../core/words.js";
import { askButton, text } from "../forms/ask.js";
import { amount, card, column, table } from "../ui/parts.js";

/** @param {import("./page.js").Plant} plant */
export async function earlierYearsCard({ path, mayKeep }) {
  const years = await getAll(`${path}/earlier-years`);
  const ids = (await methods()).map(({ id }) => id);
  const { EarlierYearRequest: request } = (await openApi()).components.schemas;
  const choice = {
    ...request.properties.method,
    enum: ids,
    titles: Object.fromEntries(ids.map((id) => [id, methodName(id)])),
  };
  const schema = { ...request, properties: { ...request.properties, method: choice } };
  const yearPath = (/** @type {string} */ year) => `${path}/earlier-years/${encodeURIComponent(year)}`;
  const actions = ({ year, method, reference, lines, measuredNcv }) =>
    html`<div class="row">
      ${askButton(t("修改", "Change"), {
        title: `${t("修改", "Change")} · ${year}`,
        schema,
        value: {
          method,
          reference,
          measuredNcv,
          lines: lines.map((line) => ({ ...line, co2: { value: line.co2, unit: "tCO2" } })),
        },
        send: (body) => send("PUT", yearPath(year), { body }),
      })}
      ${askButton(t("撤回", "Withdraw"), { intro: year, send: () => send("DELETE", yearPath(year)) })}
    </div>`;
  const add = askButton(t("+ 补录往年数据", "+ Enter an earlier year"), {
    schema,
    first: { year: text(t("年度", "Year")) },
    async send({ year, ...body }) {
      if (years.some((each) => each.year === year.trim()))
        throw new Error(t("该年度已经补录，请修改它。", "That year is entered already: change it instead."));
      await send("PUT", yearPath(year.trim()), { body });
    },
  });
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
              (line) => html`<div>${line.name ?? line.line} · ${grouped(line.co2)} tCO₂ · ${amount(line.output)}</div>`,
            ),
          ),
          ...(mayKeep ? [column(t("操作", "Actions"), actions)] : []),
        ],
        t(
          "没有补录的年度。在本系统中核查的年度无需补录。",
          "None is entered. A year that is verified here need not be.",
        ),
      )}${mayKeep ? add : nothing}`,
    );
}
