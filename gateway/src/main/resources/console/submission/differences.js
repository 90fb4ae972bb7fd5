// Why the total differs from that of another revision, or of an earlier year.
import { html } from "../lit-html.js";
import { get } from "../core/api.js";
import { about, grouped, signed } from "../core/exact.js";
import { t } from "../core/language.js";
import { go, withQuery } from "../core/route.js";
import { waterfall } from "../ui/charts.js";
import { amount, badge, card, choice, column, empty, figures, table } from "../ui/parts.js";
import { later } from "../ui/task.js";

const MOST_BARS = 12;

/** @typedef {{key: string, title: string, id: string, revision: string}} Side */

async function explained(
  /** @type {import("./page.js").Report} */ { submission, path, tracer },
  /** @type {Side} */ side,
) {
  const [earlier, found, graph] = await Promise.all([
    get(`/submissions/${side.id}`, { revision: side.revision }),
    get(`${path}/differences`, { fromSubmission: side.id, from: side.revision, to: submission.revision }),
    tracer.graph(),
  ]);
  if (!found.causes.length) return () => empty(t("两者的排放量相同。", "Their emissions are the same."));
  const total = (/** @type {string} */ label, { result }) => ({
    label,
    to: Number(result.totals.total),
    tone: "muted",
    text: about(result.totals.total),
  });
  const steps = found.causes
    .slice(0, MOST_BARS)
    .map((cause) => ({ label: cause.label, to: Number(cause.change), text: signed(cause.change) }));
  const rest = found.causes.slice(MOST_BARS);
  if (rest.length) {
    steps.push({
      label: t(`其余 ${rest.length} 项，见下表`, `${rest.length} more, in the table`),
      to: rest.reduce((sum, cause) => sum + Number(cause.change), 0),
      text: "",
    });
  }
  const now = (cause) =>
    cause.to && graph.named.has(cause.name) ? tracer.number(cause.name, amount(cause.to)) : amount(cause.to);
  return () =>
    html`<p class="result">
        ${signed(found.change)}
        <span class="unit">tCO₂ · ${t("填报值", "as reported")} ${signed(found.reportedChange, grouped)}</span>
      </p>
      ${waterfall(total(side.title, earlier), steps, total(t("本版本", "This revision"), submission))}
      <p><small>${t("横轴不从 0 开始。", "The scale does not start at 0.")}</small></p>
      ${table(found.causes, [
        column(t("原因", "Cause"), (cause) => html`${cause.label} ${badge(cause.kind)}`),
        figures(t("原值", "Before"), (cause) => amount(cause.from)),
        figures(t("现值", "Now"), now),
        figures("tCO₂", (cause) => signed(cause.change, 6)),
      ])}`;
}

/** With the submission's revisions, newest first, and the plant's other reports. */
export function differencesCard(/** @type {import("./page.js").Report} */ report, revisions, others) {
  const { submission, query } = report;
  const { id } = submission;
  /** @type {Side[]} */
  const sides = [
    ...revisions
      .filter((each) => each.reported && Number(each.revision) < Number(submission.revision))
      .map(({ revision }) => ({ id, revision, title: t(`第 ${revision} 版`, `Revision ${revision}`) })),
    ...others
      .filter((each) => each.ofRecord && Number(each.year) < Number(submission.year))
      .map((each) => ({
        id: each.id,
        revision: each.ofRecord.revision,
        title: t(`${each.year} 年度`, `The year ${each.year}`),
      })),
  ].map((side) => ({ ...side, key: `${side.id}.${side.revision}` }));
  const side = sides.find(({ key }) => key === query.get("from")) ?? sides[0];
  if (!side || !submission.result) return () => "";
  const content = later(() => explained(report, side));
  const choose = (/** @type {string} */ from) =>
    go(withQuery(`#/reports/${id}/history`, { revision: query.get("revision"), from }));
  return () =>
    card(
      t("排放量为何变化", "Why the total changed"),
      html`${choice(
        t("对比", "Against"),
        sides.map(({ key, title }) => [key, title]),
        side.key,
        choose,
      )}${content()}`,
    );
}
