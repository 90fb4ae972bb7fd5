import { html } from "lit";
import { get, post } from "../core/api.js";
import { methods, openApi } from "../core/catalogue.js";
import { joined, said, t } from "../core/language.js";
import { go } from "../core/route.js";
import { user } from "../core/session.js";
import { factorName, methodName } from "../core/words.js";
import { ask, fourDigits, group, required, text } from "../forms/ask.js";
import { save } from "../forms/save.js";
import { amended, oneMethodOf, oneOf, titlesById } from "../forms/schema.js";

/** What a draft states of an edition, without what the service adds. */
export function draftOf(/** @type {Partial<Api<"FactorSet">>} */ edition) {
  const { id, title, methods, region, fromYear, toYear, supersedes, rows, overridesWider } = edition;
  return { id, title, methods, region, fromYear, toYear, supersedes, rows, overridesWider };
}

/** A new draft, or a change to one. A row's key is typed, since it may be new, and those in use are suggested. */
export async function draftEdition(/** @type {Partial<Api<"FactorSet">>} */ edition = {}, etag = "") {
  const { id, region = id ? undefined : user()?.region, rows = [{}] } = edition;
  const [api, all, { factorSets }] = await Promise.all([openApi(), methods(), get("/factor-sets")]);
  // An edition for the analysis alone serves no method.
  const serves = (/** @type {{methods: string[]}} */ each) =>
    !each.methods.length || all.some((method) => each.methods.includes(method.id));
  const published = factorSets.filter((each) => each.status === "published" && serves(each));
  const standards = await Promise.all(
    published.filter((each) => each.issuer === "standard").map((each) => get(`/factor-sets/${each.id}`)),
  );
  const keys = new Map(standards.flatMap((each) => (each.rows ?? []).map((row) => [row.key, factorName(row)])));

  ask({
    title: id ? t("修改草稿", "Change the draft") : t("起草因子版本", "Draft an edition"),
    intro: html`${t("草稿在发布前只有主管部门可见。在“因子键”中输入因子的名称即可查找。", "Only the authority sees a draft. In a row's key, type a factor's name to find it.")}
      <datalist id="factor-keys">
        ${[...keys].map(([key, label]) => html`<option value=${key}>${label}</option>`)}
      </datalist>`,
    schema: amended(api.components.schemas.EditionDraft, api, {
      methods: oneMethodOf(all),
      supersedes: oneOf(titlesById(published, (each) => said(each.title))),
      rows: (row) => amended(row, api, { key: (key) => ({ ...key, suggestions: "factor-keys" }) }),
    }),
    value: { ...draftOf(edition), region, rows },
    without: id ? ["id"] : [],
    usual: ["region", "fromYear", "toYear", "methods", "value", "unit", "en"],
    unfolded: rows.length < 4,
    send: (body) => (id ? save("PUT", `/factor-sets/${id}`, { etag }, body) : post("/factor-sets", body)),
    done: (saved) => go(`#/factors/${id ?? saved.id}`),
  });
}

/** What an authority publishes each year for the methods that ask for it: one row. */
export async function draftDesignatedFactor() {
  const served = (await methods()).filter((method) => method.takesDesignatedGridFactor).map(({ id }) => id);
  const names = joined(served.map(methodName));

  ask({
    title: t("起草指定电力排放因子", "Draft a designated grid factor"),
    intro: t(`适用于${names}。草稿在发布前只有主管部门可见。`, `For ${names}. Only the authority sees a draft.`),
    schema: group({
      year: required(text(t("报告年度", "Report year"))),
      region: text(t("行政区划代码", "Region code, GB/T 2260")),
      value: required(text(t("因子（tCO₂/MWh）", "Factor, tCO₂/MWh"), { type: "number" })),
      source: required(text(t("发布文件及文号", "The document that designates it"))),
    }),
    value: { region: user()?.region },
    async send({ year: typed, region, value, source }) {
      const year = fourDigits(typed);
      const draft = {
        id: `designated-grid-${region ?? "all"}-${year}-${Date.now().toString(36)}`,
        title: { zh: `${year}年度指定电力排放因子`, en: `Designated grid factor for ${year}` },
        methods: served,
        region,
        fromYear: year,
        toYear: year,
        rows: [{ key: "grid/designated", value, unit: "tCO2/MWh", source }],
      };
      return post("/factor-sets", draft);
    },
    done: ({ id }) => go(`#/factors/${id}`),
  });
}
