import { html } from "lit";
import { get } from "../core/api.js";
import { grouped } from "../core/exact.js";
import { dotted, moment, t } from "../core/language.js";
import { changeName, choiceName, roleName } from "../core/words.js";
import { pageOf, pager } from "../ui/paging.js";
import { badge, column, decimals, figures, notice, table } from "../ui/parts.js";

/** Which meter, file or plan it was, or what was said. */
function subjectOf(/** @type {Api<"AuditRecord">} */ { details }) {
  const { meter, name, role, due, opinion, comment, description, reason } = /** @type {Record<string, string>} */ (
    details ?? {}
  );
  return dotted(meter, name, role && roleName(role), due, opinion && choiceName(opinion), comment, description, reason);
}

/** A step that was taken outside, with whoever took it there. */
function recordedMark(/** @type {Api<"AuditRecord">} */ { details }) {
  const { external } = /** @type {{external?: Api<"ExternalStep">}} */ (details ?? {});
  return external
    ? html`${badge("recorded")} <small>${external.by} · ${external.date} · ${external.reference}</small>`
    : "";
}

/** @param {ShownPlant} plant */
export async function auditTab({ path, route: { query } }) {
  const [page, chain] = await Promise.all([pageOf(`${path}/audit`, query), get(`${path}/audit/verification`)]);
  const report = (/** @type {Api<"AuditEntry">} */ { change: { submission, year } }) =>
    submission
      ? html`<a href="#/reports/${submission.id}?revision=${submission.revision}"
            >${year} · ${t(`第 ${submission.revision} 版`, `revision ${submission.revision}`)}</a
          >
          ${badge(submission.status)}`
      : year;
  const checked = chain.intact
    ? notice(
        "good",
        t(
          `已重新校验全部 ${chain.length} 条记录的哈希链，完好无损。`,
          `The hashes of all ${chain.length} entries were worked out again, and the chain is intact.`,
        ),
      )
    : notice(
        "error",
        t(`哈希链在第 ${chain.brokenAt} 条记录处断开。`, `The chain of hashes is broken at entry ${chain.brokenAt}.`),
      );
  return () =>
    html`${checked}
      <div class="card">
        ${table(page.items, [
          figures(t("序号", "No."), ({ change }) => change.position),
          column(t("时间", "When"), ({ change }) => moment(change.at)),
          column(t("操作人", "By"), ({ actorName }) =>
            actorName === "calculation-service" ? t("系统", "The system") : actorName,
          ),
          column(
            t("操作", "Action"),
            ({ change }) =>
              html`${changeName(change.action)} ${recordedMark(change)}
                <small class="brief">${subjectOf(change)}</small>`,
          ),
          column(t("报告", "Report"), report),
          decimals("tCO₂", ({ change }) =>
            change.submission?.reportedTotal ? grouped(change.submission.reportedTotal) : "",
          ),
          column(t("哈希", "Hash"), ({ hash }) => html`<code title=${hash}>${hash.slice(0, 12)}</code>`),
        ])}
        ${pager(page)}
      </div>`;
}
