// Why the total differs from that of another revision, or of an earlier year.
import { html } from "lit";
import { get, having } from "../core/api.js";
import { about, grouped, signed } from "../core/exact.js";
import { t } from "../core/language.js";
import { revisionName, sourceName } from "../core/words.js";
import { tracerOf } from "../trace/revisions.js";
import { waterfall } from "../ui/charts.js";
import { filter } from "../ui/paging.js";
import { amounts, badge, card, column, empty, figures, table } from "../ui/parts.js";
import { later } from "../ui/task.js";

const MOST_BARS = 12;

/** @typedef {{key: string, title: string, id: string, revision: string}} Side */

const causeNote = (/** @type {Api<"DifferenceCause">} */ { kind }) =>
  kind === "added" || kind === "removed"
    ? t(
        "只有一方含有此项，它的全部排放量都计为变化。",
        "Only one side has this, so all of its tonnes count as the change.",
      )
    : t(
        "它的变化量乘以与它相乘的各项。那些项也有变化时，按 Shapley 值分摊，不偏向任何一项；它在多处起作用时，各处相加。",
        "Its change, times what it is multiplied by. Where those changed too, the tonnes are shared by the Shapley value, which favours none. Its effects in several places are added.",
      );

/** The emissions of an entry that only one side has, or the figure itself. */
const tonnesOf =
  (/** @type {Api<"DifferenceCause">} */ { name = "" }) =>
  (/** @type {Graph} */ graph) =>
    [`${name}/emissions`, `${name}/totals/total`, name].map((each) => graph.named.get(each)).find(Boolean);

async function explained(/** @type {ShownReport} */ { submission, path, tracer }, /** @type {Side} */ side) {
  const [earlier, found] = await Promise.all([
    get(`/submissions/${side.id}`, { revision: side.revision }),
    get(`${path}/differences`, { fromSubmission: side.id, from: side.revision, to: submission.revision }),
  ]);
  if (!found.causes.length) return () => empty(t("两者的排放量相同。", "Their emissions are the same."));
  const before = tracerOf(side.id, side.revision, side.title);

  /** A figure of the other side, which leads to its working there. */
  const was = (
    /** @type {Graph} */ graph,
    /** @type {string | undefined} */ name,
    /** @type {string} */ what,
    /** @type {Partial<Api<"Amount">> | undefined} */ value,
  ) =>
    graph.add({
      label: `${side.title} › ${what}`,
      ...value,
      source: side.title,
      further: name ? () => before.open(name) : undefined,
    });
  const is = (/** @type {Graph} */ graph, /** @type {Api<"DifferenceCause">} */ { name = "", label, to }) => {
    const named = graph.named.get(name);
    return named && named.unit === to?.unit && about(named.approximately ?? named.value, 6) === about(to.value, 6)
      ? named
      : graph.add({ label, ...to, source: t("本版本", "This revision"), further: named && (() => tracer.open(name)) });
  };
  function working(/** @type {Graph} */ graph, /** @type {Api<"DifferenceCause">} */ cause) {
    const further = cause.kind === "removed" ? () => before.open(tonnesOf(cause), "months") : undefined;
    return graph.add({ label: cause.label, value: cause.change, unit: "tCO2", note: causeNote(cause), further }, [
      cause.kind === "added" ? tonnesOf(cause)(graph) : undefined,
      cause.from && was(graph, cause.name, cause.label, cause.from),
      cause.to && is(graph, cause),
    ]);
  }
  const tonnes = (/** @type {Api<"DifferenceCause">} */ cause) =>
    tracer.number((graph) => working(graph, cause), signed(cause.change), "months");
  const change = (/** @type {"totals" | "reported"} */ kind, /** @type {string} */ value, /** @type {string} */ text) =>
    tracer.number(
      (graph) =>
        graph.add({ label: t("排放总量的变化", "Change of the total"), value, unit: "tCO2", operation: "difference" }, [
          graph.named.get(`${kind}/total`),
          was(graph, `${kind}/total`, sourceName("total"), { value: earlier.result?.[kind].total, unit: "tCO2" }),
        ]),
      text,
    );
  const total = (
    /** @type {string} */ label,
    /** @type {Api<"Submission">} */ { result },
    /** @type {typeof tracer} */ own,
  ) => ({
    label,
    to: Number(result?.totals.total),
    tone: "muted",
    text: own.number("totals/total", about(result?.totals.total)),
  });

  /** @type {Bar[]} */
  const steps = found.causes
    .slice(0, MOST_BARS)
    .map((cause) => ({ label: cause.label, to: Number(cause.change), text: tonnes(cause) }));
  const rest = found.causes.slice(MOST_BARS);
  if (rest.length) {
    steps.push({
      label: t(`其余 ${rest.length} 项，见下表`, `${rest.length} more, in the table`),
      to: rest.reduce((sum, cause) => sum + Number(cause.change), 0),
      text: "",
    });
  }
  return () =>
    html`<p class="result">
        ${change("totals", found.change, signed(found.change))}
        <span class="unit"
          >tCO₂ · ${t("填报值", "as reported")}
          ${change("reported", found.reportedChange, signed(found.reportedChange, grouped))}</span
        >
      </p>
      ${waterfall(total(side.title, earlier, before), steps, total(t("本版本", "This revision"), submission, tracer))}
      <p><small>${t("横轴不从 0 开始。", "The scale does not start at 0.")}</small></p>
      ${table(found.causes, [
        column(t("原因", "Cause"), (cause) => html`${cause.label} ${badge(cause.kind)}`),
        amounts(
          t("原值", "Before"),
          (cause) => cause.from,
          ({ name, label, from }, text) => tracer.number((graph) => was(graph, name, label, from), text),
        ),
        amounts(
          t("现值", "Now"),
          (cause) => cause.to,
          (cause, text) => tracer.number((graph) => is(graph, cause), text, "months"),
        ),
        figures("tCO₂", tonnes),
      ])}`;
}

/** With the submission's revisions, newest first, and the plant's other reports. */
export function differencesCard(
  /** @type {ShownReport} */ report,
  /** @type {Api<"SubmissionSummary">[]} */ revisions,
  /** @type {Api<"SubmissionSummary">[]} */ others,
) {
  const { submission, query } = report;
  const { id } = submission;
  /** @type {Side[]} */
  const sides = [
    ...revisions
      .filter((each) => each.reported && Number(each.revision) < Number(submission.revision))
      .map(({ revision }) => ({ id, revision, title: revisionName({ revision }) })),
    ...others
      .filter(having("ofRecord"))
      .filter((each) => Number(each.year) < Number(submission.year))
      .map((each) => ({
        id: each.id,
        revision: each.ofRecord.revision,
        title: t(`${each.year} 年度`, `The year ${each.year}`),
      })),
  ].map((side) => ({ ...side, key: `${side.id}.${side.revision}` }));
  const side = sides.find(({ key }) => key === query.get("from")) ?? sides[0];
  if (!side || !submission.result) return () => "";
  const content = later(() => explained(report, side));
  const options = sides.map(({ key, title }) => [key, title]);
  return () =>
    card(t("排放量为何变化", "Why the total changed"), [
      filter(t("对比", "Against"), "from", options, side.key),
      content(),
    ]);
}
