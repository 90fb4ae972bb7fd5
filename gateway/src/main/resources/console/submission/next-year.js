import { get } from "../core/api.js";
import { openApi } from "../core/catalogue.js";
import { t } from "../core/language.js";
import { go } from "../core/route.js";
import { askButton } from "../forms/ask.js";
import { resolve } from "../forms/schema.js";
import { BrowserCopy } from "../unsent/copies.js";

/**
 * Short texts, such as names and addresses, last from year to year. Figures, dates, lists and narratives do not.
 * @returns {Entered}
 */
function lasting(/** @type {Entered} */ value, /** @type {Schema | undefined} */ given, /** @type {OpenApi} */ root) {
  const schema = resolve(given, root);
  if (!schema.properties) return schema.type === "string" && Number(schema.maxLength) <= 500 ? value : undefined;
  const isWhole = (schema.required ?? []).every(
    (name) => lasting(value?.[name], schema.properties?.[name], root) !== undefined,
  );
  return value && isWhole && !schema["x-units"]
    ? Object.fromEntries(
        Object.entries(value).map(([name, part]) => [name, lasting(part, schema.properties?.[name], root)]),
      )
    : undefined;
}

/** @param {ShownReport} report */
export const nextYearButton = ({ submission, path, at }) =>
  askButton(t("开始下一年度", "Start next year"), {
    intro: t(
      "沿用本报告的生产线、排放源、地址和联系人，不带任何数字。",
      "It begins with this report's lines, sources, addresses and contacts, and with none of its figures.",
    ),
    async send() {
      const [activity, stated, api] = await Promise.all([
        get(`${path}/next-year`, at),
        get(`${path}/particulars`, at),
        openApi(),
      ]);
      const particulars = lasting(stated, api.components.schemas.Particulars["x-methods"][submission.method], api);
      const copy = new BrowserCopy();
      if (!copy.save({ body: { entity: submission.entity, activity, particulars } })) {
        throw new Error(t("浏览器空间不足。", "The browser has no room to keep it."));
      }
      go(`#/edit/${copy.address}/months`);
    },
    done() {},
    look: "",
  });
