// The report from which this one takes its other production.
import { html, nothing } from "lit";
import { get, getAll, post } from "../core/api.js";
import { openApi } from "../core/catalogue.js";
import { grouped } from "../core/exact.js";
import { t } from "../core/language.js";
import { withQuery } from "../core/route.js";
import { methodName, revisionName } from "../core/words.js";
import { askButton } from "../forms/ask.js";
import { resolve } from "../forms/schema.js";
import { reportedTotal } from "../trace/revisions.js";
import { card, facts } from "../ui/parts.js";
import { canEdit } from "./review.js";

/** A new revision of the same data. A colleague's newer one is not overwritten. */
async function repost(
  /** @type {ShownReport} */ { submission, path, at },
  /** @type {Entered} */ particulars,
  /** @type {Api<"ReportReference"> | undefined} */ otherProductionFrom,
) {
  const { creditCode, name } = submission.entity;
  /** @type {Entered} */
  const body = {
    entity: { creditCode, name },
    activity: await get(`${path}/activity`, at),
    particulars: { ...particulars, otherProductionFrom },
  };
  await post("/submissions", body, {}, { "If-Match": `"${submission.revision}"` });
}

/** Nothing under a method that cannot take one, or where there is none and the reader can add none. */
export async function otherProductionCard(/** @type {ShownReport} */ report) {
  const { submission, path, at, query } = report;
  const api = await openApi();
  const { "x-methods": schemas, "x-other-production-methods": ids = [] } = api.components.schemas.Particulars;
  if (!resolve(schemas[submission.method], api).properties?.otherProductionFrom) return () => nothing;
  const plant = submission.entity.creditCode;
  const [particulars, reports] = await Promise.all([
    get(`${path}/particulars`, at),
    getAll("/submissions", { creditCode: plant, year: submission.year }),
  ]);
  const taken = particulars && "otherProductionFrom" in particulars ? particulars.otherProductionFrom : undefined;
  const other = reports.find((each) => ids.includes(each.method));
  const editable = canEdit(submission) && !query.has("revision");
  const title = t("其他生产", "Other production");
  if (!taken && !other) {
    const begin = withQuery("#/edit/new", { plant, year: submission.year, method: ids[0] });
    return () =>
      editable
        ? html`<p class="hint">
            ${t("本企业还有本方法不涵盖的生产？", "Has the plant production that this method does not cover?")}
            <a href=${begin}>${t("核算其他生产", "Account for other production")}</a>
          </p>`
        : nothing;
  }
  const change = t("这会生成一个新版本，其余数据不变。", "It makes a new revision, and changes nothing else.");
  const take =
    editable && other?.reported && other.status !== "void" && other.revision !== taken?.revision
      ? askButton(t(`计入第 ${other.revision} 版`, `Take in revision ${other.revision}`), {
          intro: `${t(`企业总量将计入其 ${grouped(other.reported.total)} tCO₂。`, `Its ${grouped(other.reported.total)} tCO₂ go into the plant's total. `)}${change}`,
          send: () => repost(report, particulars, { method: other.method, revision: other.revision }),
        })
      : nothing;
  const drop =
    editable && taken
      ? askButton(t("不再计入", "Leave it out"), { intro: change, send: () => repost(report, particulars, undefined) })
      : nothing;
  return () =>
    card(
      title,
      html`${facts([
          [
            t("核算其他生产的报告", "Its report"),
            other &&
              html`<a href="#/reports/${other.id}">${methodName(other.method)}</a> · ${revisionName(other)}
                ${other.reported ? html`· ${reportedTotal(other.id, { ...other, reported: other.reported }, title)} tCO₂` : nothing}`,
          ],
          [
            t("计入本报告", "In this report"),
            taken
              ? t(
                  `第 ${taken.revision} 版，核算过程见报表的附件`,
                  `Revision ${taken.revision}, with its working in the annex of the forms`,
                )
              : t("未计入", "Not taken in"),
          ],
        ])}
        <div class="row">${take}${drop}</div>`,
    );
}
