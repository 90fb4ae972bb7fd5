// The dialog in which a second source is entered or changed: twelve fields and one unit, in place of a list of months.
import { Problem } from "../core/api.js";
import { monthName, t, unitName } from "../core/language.js";
import { MONTHS } from "../editor/rows.js";
import { askButton, choiceOf, group, required, text } from "../forms/ask.js";
import { save } from "../forms/save.js";
import { titlesOf } from "../forms/schema.js";

const number = (/** @type {string} */ label) => text(label, { type: "number" });

function schemaOf(/** @type {SchemaWith<"properties">} */ { properties }, /** @type {string[]} */ taken) {
  const { source, amount, density, exclusions, explanation } = properties;
  const units = /** @type {string[]} */ (amount["x-units"]);

  const months = group(Object.fromEntries(MONTHS.map((month) => [month, number(monthName(month))])));
  return group({
    source: required({ ...source, enum: source.enum?.filter((kind) => !taken.includes(kind)) }),
    unit: required(choiceOf(t("单位", "Unit"), titlesOf(units, unitName))),
    year: number(t("全年", "The year")),
    explanation,
    density,
    months: { ...months, "x-label": t("或按月", "Or by month") },
    exclusions,
  });
}

/** A fault of the request, at the field of the dialog that it came from. */
function inDialog(/** @type {Note} */ fault, /** @type {string[]} */ months) {
  const [, field, index] = fault.pointer.split("/");
  const ofAmount = field === "amount" || (field === "months" && index !== undefined);
  if (!ofAmount) return fault;
  if (fault.pointer.endsWith("/unit") || fault.code === "not-the-subjects-unit") return { ...fault, pointer: "/unit" };
  return { ...fault, pointer: field === "amount" ? "/year" : `/months/${months[Number(index)]}` };
}

/** A month keeps its explanation, for which the dialog has no field. */
async function send(
  /** @type {string} */ path,
  /** @type {Api<"CrossCheck"> | undefined} */ opened,
  /** @type {Entered} */ { unit, year, months = {}, ...rest },
) {
  const month = (/** @type {[string, unknown]} */ [number, value]) => ({
    month: Number(number),
    amount: { value, unit },
    explanation: opened?.months.find((row) => String(row.month) === number)?.explanation,
  });
  const body = { ...rest, amount: year && { value: year, unit }, months: Object.entries(months).map(month) };
  try {
    await save("POST", `${path}/cross-checks`, opened, body);
  } catch (failure) {
    if (failure instanceof Problem) {
      const faults = failure.errors.map((fault) => inDialog(fault, Object.keys(months)));
      failure.errors = [...new Map(faults.map((fault) => [fault.pointer + fault.message, fault])).values()];
    }
    throw failure;
  }
}

const USUAL = ["year", "months", "explanation", ...MONTHS.map(String)];

/** It offers only the kinds of record that the user's side has not entered yet. */
export function enterButton(
  /** @type {string} */ path,
  /** @type {Api<"CheckedSubject">} */ { subject, title, counted, crossChecks },
  /** @type {SchemaWith<"properties">} */ schema,
) {
  const taken = crossChecks.filter((check) => check.allowedActions.includes("change")).map((check) => check.source);
  return askButton(t("+ 录入第二来源", "+ Enter a second source"), {
    title,
    intro: taken.length
      ? t(
          "要给已录入的来源补充月份，请在下方点“修改或补充月份”。",
          "To add months to a source that is entered already, use “Change or add months” below.",
        )
      : t(
          "按月或按全年填写，各月可从 Excel 粘贴。",
          "Give it for the year, or by month, which can be pasted from Excel.",
        ),
    schema: schemaOf(schema, taken),
    usual: USUAL,
    value: { unit: counted?.unit },
    send: (typed) => send(path, undefined, { ...typed, subject }),
  });
}

/** It opens what was entered. What a program has sent in several units opens in the API's own form. */
export function changeButton(
  /** @type {string} */ path,
  /** @type {Api<"CheckedSubject">} */ { subject, title },
  /** @type {Api<"CrossCheck">} */ check,
  /** @type {SchemaWith<"properties">} */ schema,
  /** @type {boolean} */ signed,
) {
  const { amount, months = [], ...rest } = /** @type {Entered} */ (check.entered);
  const amounts = amount ? [amount] : months.map((/** @type {Entered} */ each) => each.amount);
  const [unit, ...others] = new Set(amounts.map((/** @type {Entered} */ each) => each.unit));
  const plain = !others.length && /** @type {unknown[]} */ (schema.properties.amount["x-units"]).includes(unit);
  const byMonth = months.map((/** @type {Entered} */ each) => [Number(each.month), each.amount.value]);
  return askButton(t("修改或补充月份", "Change or add months"), {
    title: `${title} · ${t("修改", "Change")}`,
    intro: signed
      ? t(
          "已签发的版本保留原数据，新数据列在其旁。",
          "A signed revision keeps the earlier figures, and shows the new ones beside them.",
        )
      : undefined,
    without: ["subject", "source"],
    ...(plain
      ? {
          schema: schemaOf(schema, []),
          usual: USUAL,
          value: { ...rest, source: check.source, unit, year: amount?.value, months: Object.fromEntries(byMonth) },
          send: (typed) => send(path, check, { ...typed, subject }),
        }
      : {
          schema,
          value: check.entered,
          unfolded: true,
          send: (body) => save("POST", `${path}/cross-checks`, check, body),
        }),
  });
}
