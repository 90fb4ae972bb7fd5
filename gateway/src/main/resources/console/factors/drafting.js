import { post, send } from "../core/api.js";
import { t } from "../core/language.js";
import { go } from "../core/route.js";
import { user } from "../core/session.js";
import { ask, group, text } from "../forms/ask.js";

/** A new draft, or a change to one. */
export function draftEdition(edition) {
  const { id, title, methods, region = user()?.region, fromYear, toYear, supersedes, rows = [{}] } = edition ?? {};
  let saved = id;
  ask({
    title: edition ? t("修改草稿", "Change the draft") : t("起草因子版本", "Draft an edition"),
    schema: "EditionDraft",
    value: { id, title, methods, region, fromYear, toYear, supersedes, rows },
    without: edition ? ["id"] : [],
    usual: ["region", "fromYear", "toYear", "value", "unit"],
    send: async (body) =>
      (saved = (await (edition ? send("PUT", `/factor-sets/${id}`, { body }) : post("/factor-sets", body))).id),
    done: () => go(`#/factors/${saved}`),
  });
}

/** What Chongqing's authority publishes each year: one row. */
export function draftDesignatedFactor() {
  let saved = "";
  ask({
    title: t("起草指定电力排放因子", "Draft a designated grid factor"),
    intro: t(
      "适用于重庆陶瓷指南。草稿在发布前只有主管部门可见。",
      "For Chongqing's ceramics guide. Only the authority sees a draft.",
    ),
    schema: group(
      {
        year: text(t("报告年度", "Report year")),
        region: text(t("行政区划代码", "Region code, GB/T 2260")),
        value: text(t("因子（tCO₂/MWh）", "Factor, tCO₂/MWh"), { type: "number" }),
        source: text(t("发布文件及文号", "The document that designates it")),
      },
      ["year", "value", "source"],
    ),
    value: { region: user()?.region },
    async send({ year = "", region, value, source }) {
      const draft = {
        id: `designated-grid-${region ?? "all"}-${year}-${Date.now().toString(36)}`,
        title: { zh: `${year}年度指定电力排放因子`, en: `Designated grid factor for ${year}` },
        methods: ["cq-ceramics-2025"],
        region,
        fromYear: year,
        toYear: year,
        rows: [{ key: "grid/designated", value, unit: "tCO2/MWh", source }],
      };
      saved = (await post("/factor-sets", draft)).id;
    },
    done: () => go(`#/factors/${saved}`),
  });
}
