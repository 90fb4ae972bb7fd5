// The editor of an allocation plan.
import { html } from "lit";
import { get, post } from "../core/api.js";
import { methods, openApi } from "../core/catalogue.js";
import { said, t, unitName } from "../core/language.js";
import { go } from "../core/route.js";
import { isA, user } from "../core/session.js";
import { ask } from "../forms/ask.js";
import { save } from "../forms/save.js";
import { amended, oneMethodOf, oneOf, titlesById } from "../forms/schema.js";

const UNITS = ["t", "万吨", "m2", "万m2", "万重量箱", "万件", "万套"];

export const mayDraft = () => isA("authority", "admin", "preparer", "reviewer", "signer", "platform");

/** The name of each fuel, by its code. */
export const fuelTitles = (/** @type {Api<"MethodDescription">[]} */ all) =>
  Object.fromEntries(all.flatMap(({ fuels }) => fuels.map(({ code, label }) => [code, said(label)])));

/** Whose a new plan is, and for which year: as the address says, or else the user's own for this year. */
function ownership(/** @type {URLSearchParams} */ query) {
  const entity = query.get("entity") ?? (isA("authority", "admin") ? undefined : user()?.entities[0]);
  return {
    entity,
    region: entity ? undefined : user()?.region,
    year: query.get("year") ?? String(new Date().getFullYear()),
  };
}

/** The values of another plan, with its base years moved along. Its title, its document and its days are not carried over. */
function copied(/** @type {Api<"AllocationTerms">} */ terms, /** @type {string} */ year) {
  const { sectors, gasFuels, mixCaps, shortfallCap, surplusCap, positionLimit, offsetLimit } = terms;
  const moved = (/** @type {string | undefined} */ base) =>
    base && String(Number(base) + Number(year) - Number(terms.year));
  return {
    ...{ gasFuels, mixCaps, shortfallCap, surplusCap, positionLimit, offsetLimit },
    sectors: sectors.map((each) => ({
      ...each,
      firstBaseYear: moved(each.firstBaseYear),
      lastBaseYear: moved(each.lastBaseYear),
    })),
  };
}

async function edit(
  /** @type {string} */ title,
  /** @type {string} */ intro,
  /** @type {{entity?: string, sectors: object[]}} */ value,
  /** @type {(body: Entered) => Promise<{id: string}>} */ send,
) {
  const [api, all, { items }] = await Promise.all([
    openApi(),
    methods(),
    get("/allocation-plans", { entity: value.entity }),
  ]);
  const replaceable = items.filter(({ allowedActions }) => allowedActions.includes("withdraw"));

  ask({
    title,
    intro: html`${intro}<datalist id="output-units">
        ${UNITS.map((unit) => html`<option value=${unit}>${unitName(unit)}</option>`)}
      </datalist>`,
    schema: amended(api.components.schemas.AllocationPlanDraft, api, {
      supersedes: oneOf(titlesById(replaceable, ({ terms }) => said(terms.title))),
      gasFuels: oneOf(fuelTitles(all)),
      mixCaps: (caps) =>
        amended(caps, api, {
          bands: (band) => ({
            ...band,
            summary: ({ fromTonnes, percent = "" }) => fromTonnes && `≥ ${fromTonnes} t → ${percent} %`,
          }),
        }),
      sectors: (sector) =>
        amended(sector, api, {
          methods: oneMethodOf(all),
          outputUnit: (unit) => ({ ...unit, suggestions: "output-units" }),
          gasBands: (band) => ({
            ...band,
            summary: ({ upToPercent, factor = "" }) => upToPercent && `≤ ${upToPercent} % → ${factor}`,
          }),
        }),
    }),
    value,
    usual: [
      "en",
      "due",
      "region",
      "outputUnit",
      "benchmark",
      "firstBaseYear",
      "lastBaseYear",
      "declinePercent",
      "freePercent",
    ],
    unfolded: value.sectors.length === 1,
    send,
    done: ({ id }) => go(`#/allowances/${id}`),
  });
}

/** A new draft, from nothing or from another plan's values. */
export function draftPlan(
  /** @type {URLSearchParams} */ query,
  /** @type {Api<"AllocationPlan"> | undefined} */ from = undefined,
) {
  const own = ownership(query);
  const start = from ? copied(from.terms, own.year) : { sectors: [{ covers: ["fuel", "purchased-power"] }] };
  const name = said(from?.terms.title);
  return edit(
    t("录入配额分配方案", "Enter an allocation plan"),
    from
      ? t(
          `以下取值来自“${name}”，基准年已顺延至 ${own.year} 年度。请对照您依据的文件，逐项核对取值和条款。`,
          `These values are those of “${name}”, with the base years moved on for ${own.year}. Check each value and clause against your own document.`,
        )
      : t("请按文件录入取值，并注明各自的条款。", "Enter the document's values, each with its clause."),
    { ...start, ...own },
    (body) => post("/allocation-plans", body),
  );
}

/** A published plan never changes, so its correction is a new draft that replaces it. */
export const correctPlan = (/** @type {Api<"AllocationPlan">} */ { id, terms }) =>
  edit(
    t("更正方案", "Correct the plan"),
    t(
      "保存后成为一份新的草稿，发布时替代原方案。",
      "Saving makes a new draft, which replaces this plan once it is published.",
    ),
    /** @type {typeof terms} */ ({ ...terms, supersedes: id }),
    (body) => post("/allocation-plans", body),
  );

export const changePlan = (/** @type {Api<"AllocationPlan">} */ plan) =>
  edit(t("修改草稿", "Change the draft"), "", plan.terms, (body) =>
    save("PUT", `/allocation-plans/${plan.id}`, plan, body),
  );
