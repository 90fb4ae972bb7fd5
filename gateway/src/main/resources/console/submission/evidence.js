// The files that support a report's figures.
import { html, nothing } from "lit";
import { getAll, post, send, stableNames } from "../core/api.js";
import { moment, t } from "../core/language.js";

import { choiceName } from "../core/words.js";
import { ask, askButton, choiceOf, group, required, text } from "../forms/ask.js";
import { badge, bullets, button, card, column, dropZone, fileLink, table } from "../ui/parts.js";
import { Task } from "../ui/task.js";
import { may } from "./review.js";
import { reload } from "../core/route.js";
import { Model } from "../core/screen.js";
import { personName } from "../people/names.js";

const KINDS = [
  "test-report",
  "supplier-document",
  "meter-record",
  "settlement",
  "invoice",
  "stock-ledger",
  "calibration-certificate",
  "licence",
  "process-flow",
  "other",
];

/** @type {Record<string, string>} */
const MARKS = { cma: "CMA", cnas: "CNAS", both: "CMA + CNAS" };

/** What a file can support, in words: each entry, and after it the values that were entered for it. */
function subjects(/** @type {Graph} */ graph) {
  const entries = [...graph.entries.keys()].map((name) => [name, graph.entryTitle(name)]);
  const values = [...graph.variables.values()]
    .flatMap(({ name = "" }) => graph.named.get(name) ?? [])
    .map((figure) => [figure.name ?? "", graph.title(figure)]);
  return Object.fromEntries([...entries, ...values].sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true })));
}

/** What is withdrawn stays in a revision that was signed with it. */
export const withdrawnMark = (/** @type {{withdrawnFrom?: string}} */ { withdrawnFrom }) =>
  withdrawnFrom
    ? badge("withdrawn", t(`自第 ${withdrawnFrom} 版起撤回`, `Withdrawn from revision ${withdrawnFrom} on`))
    : nothing;

export const withdrawalNote = (
  /** @type {string} */ name,
  /** @type {Api<"Submission">} */ { frozen },
  /** @type {{party: string}} */ { party },
) =>
  html`<p>${name}</p>
    ${frozen && party === "plant" ? html`<p>${t("已签发的版本仍保留它并标明已撤回，以后的版本不再包含它。", "The signed revision keeps it, marked as withdrawn. Later revisions go without it.")}</p>` : nothing}`;

/** Dropped files that are not attached yet. They outlast the page, which loads again after each. */
class WaitingFiles extends Model {
  /** @type {File[]} */
  files = [];

  remove(/** @type {File} */ file) {
    this.change(() => (this.files = this.files.filter((other) => other !== file)));
  }
}

/** @type {Map<string, WaitingFiles>} by the report's path */
const waitingFor = new Map();

/** The field of all that a file can support. The overview of a large graph lacks only the values of months. */
async function supportable(/** @type {Graph} */ graph) {
  if ([...graph.variables.values()].some(({ name }) => name && !graph.named.has(name))) await graph.loadNamed();
  return { type: "array", "x-label": t("支撑的数据", "What it supports"), items: choiceOf("", subjects(graph)) };
}

/** @param {ShownReport} report */
export async function evidenceTab({ submission, path, at, query, tracer }) {
  const [files, nameOf] = await Promise.all([getAll(`${path}/evidence`, at), stableNames(), tracer.overview()]);
  const graph = await tracer.overviewWith(files.flatMap((file) => file.figures.map(({ figure }) => figure)));
  const titles = subjects(graph);
  const [saving, listing] = [new Task(), new Task()];
  const waiting = waitingFor.get(path) ?? new WaitingFiles();
  waitingFor.set(path, waiting);

  /** Asks about one file after another. Each begins as the same kind as the one before. */
  async function attach(/** @type {File} */ file, kind = "") {
    const more = waiting.files.length - 1;
    ask({
      title: `${t("上传", "Attach")} ${file.name}`,
      intro: more ? t(`之后还有 ${more} 个文件。`, `Files that follow this one: ${more}`) : undefined,
      schema: group({
        kind: required(text(t("材料类别", "Kind of document"), { enum: KINDS })),
        mark: choiceOf(t("检测报告的资质标志", "A test report's mark"), MARKS),
        description: text(t("说明", "Description")),
        figures: await supportable(graph),
      }),
      value: { kind, figures: [""] },
      async send({ figures = [], ...about }) {
        await post(`${path}/evidence`, file, { ...about, name: file.name, figure: figures.filter(Boolean) });
        waiting.remove(file);
        return about.kind;
      },
      done(chosen) {
        reload();
        if (waiting.files.length) listing.run(() => attach(waiting.files[0], chosen));
      },
    });
  }

  function drop(/** @type {File} */ first, /** @type {File[]} */ all) {
    waiting.change(() => waiting.files.push(...all));
    listing.run(() => attach(first));
  }

  function adding() {
    waiting.watch();
    const row = (/** @type {File} */ file) =>
      html`<button class="link" @click=${listing.on(() => attach(file))}>${file.name}</button>
        <button class="small" @click=${() => waiting.remove(file)}>${t("不上传", "Leave out")}</button>`;
    const unattached = html`<div class="notice warning">
      <p>${t("这些文件尚未上传：", "These files are not attached yet:")}</p>
      ${bullets(waiting.files.map(row))}
    </div>`;
    const zone = dropZone(
      t("将检测报告、发票等拖到这里，或点击选择文件", "Drop test reports, invoices or the like here, or choose files"),
      t("材料会随报告带入以后的版本。", "They carry over to later revisions."),
      "",
      drop,
      true,
    );
    return [waiting.files.length ? unattached : nothing, zone];
  }

  function link(/** @type {Api<"EvidenceLink">} */ { figure, state }) {
    const named = graph.named.get(figure);
    return html`<div>
      ${named ? tracer.number(figure, graph.title(named)) : (titles[figure] ?? nameOf(figure))}
      ${["changed", "gone"].includes(state) ? badge(state) : nothing}
    </div>`;
  }

  function actions(/** @type {Api<"Evidence">} */ file) {
    const changed = file.figures.filter(({ state }) => state === "changed").map(({ figure }) => figure);
    const relink = async () =>
      ask({
        title: file.name,
        intro: t(
          "把它关联到更多数据，或确认它仍能支撑已变更的数值。",
          "Link it to more figures, or confirm that it supports those that have changed.",
        ),
        schema: group({ figures: await supportable(graph) }),
        value: { figures: [...changed, ""] },
        send: (body) => post(`${path}/evidence/${file.id}/figures`, { figures: body.figures?.filter(Boolean) }),
      });
    const withdraw = askButton(t("撤回", "Withdraw"), {
      intro: withdrawalNote(file.name, submission, file),
      send: () => send("DELETE", `${path}/evidence/${file.id}`),
    });
    return html`<div class="row">
      ${may(file, "link") ? button(t("关联或确认", "Link or confirm"), listing.on(relink), "small") : nothing}
      ${may(file, "withdraw") ? withdraw : nothing}
    </div>`;
  }

  const name = (/** @type {Api<"Evidence">} */ file) =>
    html`<span title="SHA-256 ${file.sha256}">${fileLink(saving, file.name, `${path}/evidence/${file.id}`, at)}</span>
      ${withdrawnMark(file)} <small>${file.description}</small>`;
  return () =>
    card(
      t("支撑材料", "Evidence"),
      html`${table(
        files,
        [
          column(t("文件", "File"), name),
          column(t("类别", "Kind"), (file) => `${choiceName(file.kind)} ${MARKS[file.mark ?? ""] ?? ""}`),
          column(t("支撑的数据", "What it supports"), (file) => file.figures.map(link)),
          column(t("上传", "Added"), (file) => `${personName(file.addedBy)} · ${moment(file.addedAt)}`),
          files.some((file) => file.allowedActions?.length) && column(t("操作", "Actions"), actions),
        ],
        t("还没有支撑材料。", "No file is attached yet."),
      )}
      ${saving.view()} ${listing.view(t("正在加载…", "Loading…"))}
      ${may(submission, "add-evidence") && !query.has("revision") ? adding() : nothing}`,
    );
}
