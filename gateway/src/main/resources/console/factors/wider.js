// A county's designated factor beside a wider region's. It takes that one's place only when asked to.
import { html, nothing } from "lit";
import { t, unitName } from "../core/language.js";
import { askButton } from "../forms/ask.js";
import { save } from "../forms/save.js";
import { regionName } from "../region/names.js";
import { draftOf } from "./drafting.js";

export function widerFactorNotice(
  /** @type {Api<"FactorSet">} */ edition,
  /** @type {string} */ etag,
  /** @type {Api<"EditionComparison">[]} */ comparisons,
) {
  const wider = comparisons.find((each) => each.givesWayTo)?.givesWayTo;
  if (!wider) return nothing;
  const { id, region } = edition;
  const value = `${wider.row.value} ${unitName(wider.row.unit)}`;
  const override = () =>
    askButton(t("改用本版本的因子", "Use this edition's factor instead"), {
      intro: t(
        `发布后，${regionName(region)} 的企业将不再采用上级区域指定的 ${value}。请确认上级主管部门已同意。`,
        `Once it is published, the plants of ${regionName(region)} will no longer take the wider region's ${value}. Make sure that its authority agrees.`,
      ),
      send: () => save("PUT", `/factor-sets/${id}`, { etag }, { ...draftOf(edition), overridesWider: true }),
    });
  return html`<p class="notice warning" data-wider>
    ${t(`上级区域已指定电力排放因子 ${value}，仍以它为准，本版本的指定因子不生效。`, `A wider region has designated ${value}. That stays in force, and this edition's designated factor gives way to it.`)}
    <a href="#/factors/${wider.factorSet}">${t("查看该版本", "See that edition")}</a>
    ${edition.status === "draft" ? override() : nothing}
  </p>`;
}
