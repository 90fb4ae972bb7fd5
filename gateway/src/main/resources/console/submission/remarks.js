// What is known of a figure beside its working: its evidence, the checks on it, and the verifier's findings.
import { html, nothing } from "lit";
import { get, getAll } from "../core/api.js";
import { clauseName, said, t } from "../core/language.js";
import { choiceName } from "../core/words.js";
import { within } from "../forms/schema.js";
import { readingsBehind } from "../running/origins.js";
import { badge, cellRanges, fileLink, linkTo } from "../ui/parts.js";
import { Task } from "../ui/task.js";
import { adjustmentOf, adjusts, groundsLink } from "./grounds.js";
import { personName } from "../people/names.js";

/** The checks of the register and of the calculation, each with its pointer into the activity data or with none. */
export const checksOf = (/** @type {Api<"Submission">} */ { entity, findings, result }) => [
  ...findings.map((note) => ({ ...note, pointer: /^\/activity(.*)/.exec(note.pointer)?.[1] ?? "" })),
  ...(result?.findings ?? []).map((note) => {
    const adjustment = result && adjustmentOf(note, result);
    return adjustment ? { ...note, link: groundsLink(adjustment, entity.creditCode) } : note;
  }),
];

/** @returns {Promise<Graph["remarks"]>} */
export async function remarksOn(/** @type {ShownReport} */ { submission, path, at }, /** @type {Graph} */ graph) {
  const [ledgers, files, findings, readings] = await Promise.all([
    get(`${path}/ledgers`, at),
    getAll(`${path}/evidence`, at),
    getAll(`${path}/findings`),
    get(`${path}/readings`, { ...at, limit: 1 }),
  ]);
  const adjustments = submission.result.adjustments ?? [];
  const checks = checksOf(submission).filter((check) => !("link" in check));
  const saving = new Task();
  const behind = readingsBehind(path, at);

  const fileView = (/** @type {Api<"Evidence">} */ file, /** @type {Api<"EvidenceLink">} */ { state }) =>
    html`${fileLink(saving, file.name, `${path}/evidence/${file.id}`, at)}
      <small>${choiceName(file.kind)} · ${personName(file.addedBy)}</small>
      ${state === "changed" ? badge(state) : nothing}${saving.view()}`;

  const cellsView = (/** @type {Api<"RevisionLedger">} */ { evidence, name }, /** @type {string[]} */ cells) =>
    html`${fileLink(saving, name, `${path}/evidence/${evidence}`, at)} ${cellRanges(cells)}${saving.view()}`;

  return (figure) => {
    const line = graph.lineage(figure);
    const names = line.flatMap(({ name }) => name ?? []);
    const fields = line.flatMap((each) => {
      const variable = graph.variables.get(each.id);
      if (each.origin === "input") return each.pointer ?? [];
      return variable && variable.obtained !== "default" ? (variable.pointer ?? []) : [];
    });
    // A file that supports an entry supports what was entered for it, and none of its default values.
    const supports = (/** @type {Api<"EvidenceLink">} */ link) => {
      const entry = graph.entries.get(link.figure)?.pointer;
      return names.includes(link.figure) || Boolean(entry && fields.some((field) => within(field, entry)));
    };
    const concerns = (/** @type {string} */ pointer) =>
      fields.some((field) => field === pointer || (/\/months\/\d+$/.test(pointer) && within(field, pointer)));
    return [
      ...findings
        .filter((finding) => names.includes(finding.figure))
        .map((finding) => ({
          status: finding.status === "closed" ? "finding-closed" : "finding",
          view: () =>
            html`${linkTo(`#/reports/${submission.id}/verification`, t(`第 ${finding.number} 项`, `No. ${finding.number}`))}
            ${finding.description}`,
        })),
      ...adjustments
        .filter((adjustment) => adjusts(adjustment, names, figure))
        .map((adjustment) => ({
          status: "warning",
          view: () => html`${said(adjustment.explanation)} ${groundsLink(adjustment, submission.entity.creditCode)}`,
        })),
      ...checks
        .filter(({ pointer }) => concerns(pointer))
        .sort((a, b) => Number(a.severity === "info") - Number(b.severity === "info"))
        .map((check) => ({
          status: check.severity,
          view: () => html`${check.message} <small>${clauseName(check.clause)}</small>`,
        })),
      ...ledgers.items.flatMap((ledger) => {
        const cells = [...new Set(fields)].flatMap(
          (field) => ledger.cells[field] ?? ledger.cells[field.replace(/\/value$/, "")] ?? [],
        );
        return cells.length ? [{ status: "ledger", view: () => cellsView(ledger, cells) }] : [];
      }),
      ...[...new Set(fields)]
        .filter((field) => readings.items.length && /\/(months|batches)\/\d+\//.test(field))
        .slice(0, 1)
        .map((field) => ({ status: "readings", view: () => behind(field) })),
      ...files.flatMap((file) => {
        const link = file.figures.find(supports);
        return link ? [{ status: "evidence", view: () => fileView(file, link) }] : [];
      }),
    ];
  };
}
