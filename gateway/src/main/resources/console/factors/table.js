// A guide's table of fuels, from a spreadsheet to a draft edition.
import { html } from "lit";
import { changingFaults, post } from "../core/api.js";
import { openApi } from "../core/catalogue.js";
import { t } from "../core/language.js";
import { go } from "../core/route.js";
import { user } from "../core/session.js";
import { ask, fourDigits, group, required, text } from "../forms/ask.js";

/** The form has no rows, so a row's fault names its fuel. */
const namingFuels = (/** @type {Api<"FactorRow">[]} */ rows) =>
  changingFaults(({ pointer, message }) => {
    const row = rows[Number(/^\/rows\/(\d+)/.exec(pointer)?.[1])];
    return { message: row ? `${row.label.zh}${t("：", ": ")}${message}` : message };
  });

export async function loadTable(/** @type {File} */ file) {
  const methods = (await openApi()).components.schemas.Particulars["x-other-production-methods"] ?? [];

  ask({
    title: t("载入指南的参数表", "Load a guide's table"),
    intro: html`<strong>${file.name}</strong>
      <p>
        ${t("载入后成为通用方法的因子版本草稿。核对无误再发布。", "It becomes a draft edition for the general method. Check it, then publish it.")}
      </p>`,
    schema: group({
      title: required(text(t("名称", "Title"))),
      source: required(text(t("出处：文件、文号和表号", "Citation: the document, its number and the table"))),
      region: text(t("适用的行政区划代码（不填为全国）", "Region code, GB/T 2260; none for everywhere")),
      fromYear: text(t("起始报告年度", "First report year")),
      oxidationPercent: text(
        t("碳氧化率（%），表中没有这一列时填写", "Oxidation rate, %, if the table has no such column"),
      ),
    }),
    usual: ["region", "fromYear", "oxidationPercent"],
    value: { region: user()?.region },
    async send({ title, source, region, fromYear, oxidationPercent }) {
      const { rows } = await post("/imports/factor-tables", file, {
        source,
        oxidationPercent: oxidationPercent?.normalize("NFKC").replace("%", "").trim(),
      });
      const draft = {
        id: `table-${Date.now().toString(36)}`,
        title: { zh: title },
        methods,
        region,
        fromYear: fromYear && fourDigits(fromYear),
        rows,
      };
      return post("/factor-sets", draft).catch(namingFuels(rows));
    },
    done: ({ id }) => go(`#/factors/${id}`),
  });
}
