// The files that support a report's figures.
import { html, nothing } from "../lit-html.js";
import { download, getAll, post, send } from "../core/api.js";
import { moment, said, t } from "../core/language.js";
import { isA } from "../core/session.js";
import { choiceName } from "../core/words.js";
import { ask, askButton, group, text } from "../forms/ask.js";
import { badge, card, column, dropZone, table } from "../ui/parts.js";
import { Task } from "../ui/task.js";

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

/** What a file can support, in words: each entry, and after it the values that were entered for it. */
function subjects(/** @type {import("../trace/graph.js").Graph} */ graph) {
  const entries = [...graph.entries.values()].map((entry) => [
    entry.name,
    [...graph.entriesOf(entry.name), entry].map((each) => said(each.title)).join(" › "),
  ]);
  const values = [...graph.variables.values()]
    .flatMap(({ name }) => graph.named.get(name) ?? [])
    .map((figure) => [figure.name ?? "", graph.title(figure)]);
  return Object.fromEntries([...entries, ...values].sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true })));
}

export const mayAdd = () => isA("preparer", "platform", "admin", "verifier");

/** @param {import("./page.js").Report} report */
export async function evidenceTab({ path, at, tracer, query }) {
  const [files, graph] = await Promise.all([getAll(`${path}/evidence`, at), tracer.graph()]);
  const titles = subjects(graph);
  const figures = {
    type: "array",
    "x-label": t("支撑的数据", "What it supports"),
    items: { type: "string", enum: Object.keys(titles), titles },
  };
  const adds = mayAdd() && !query.has("revision");
  const saving = new Task();

  const attach = (/** @type {File} */ file) =>
    ask({
      title: `${t("上传", "Attach")} ${file.name}`,
      schema: group(
        {
          kind: text(t("材料类别", "Kind of document"), { enum: KINDS }),
          mark: text(t("检测报告的资质标志", "A test report's mark"), {
            enum: ["cma", "cnas", "both"],
            titles: { cma: "CMA", cnas: "CNAS", both: "CMA + CNAS" },
          }),
          description: text(t("说明", "Description")),
          figures,
        },
        ["kind"],
      ),
      value: { figures: [""] },
      send: ({ figures: figure = [], ...about }) =>
        post(`${path}/evidence`, file, { ...about, name: file.name, figure: figure.filter(Boolean) }),
    });

  const link = (/** @type {Api<"EvidenceLink">} */ { figure, state }) => {
    const named = graph.named.get(figure);
    return html`<div>
      ${named ? tracer.number(figure, graph.title(named)) : (titles[figure] ?? figure)}
      ${["changed", "gone"].includes(state) ? badge(state) : nothing}
    </div>`;
  };

  const actions = (/** @type {Api<"Evidence">} */ file) =>
    html`<div class="row">
      ${askButton(t("关联或确认", "Link or confirm"), {
        title: file.name,
        intro: t(
          "把它关联到更多数据，或确认它仍能支撑已变更的数值。",
          "Link it to more figures, or confirm that it supports those that have changed.",
        ),
        schema: group({ figures }),
        value: {
          figures: [...file.figures.filter(({ state }) => state === "changed").map(({ figure }) => figure), ""],
        },
        send: (body) => post(`${path}/evidence/${file.id}/figures`, { figures: body.figures?.filter(Boolean) }),
      })}
      ${askButton(t("撤回", "Withdraw"), { intro: file.name, send: () => send("DELETE", `${path}/evidence/${file.id}`) })}
    </div>`;

  return () =>
    card(
      t("支撑材料", "Evidence"),
      html`${table(
        files,
        [
          column(
            t("文件", "File"),
            (file) =>
              html`<button
                  class="link"
                  title="SHA-256 ${file.sha256}"
                  @click=${saving.on(() => download(`${path}/evidence/${file.id}`, at))}
                >
                  ${file.name}
                </button>
                <small>${file.description}</small>`,
          ),
          column(
            t("类别", "Kind"),
            (file) =>
              `${choiceName(file.kind)} ${file.mark === "both" ? "CMA + CNAS" : (file.mark?.toUpperCase() ?? "")}`,
          ),
          column(t("支撑的数据", "What it supports"), (file) => file.figures.map(link)),
          column(t("上传", "Added"), (file) => `${file.addedBy} · ${moment(file.addedAt)}`),
          ...(adds ? [column(t("操作", "Actions"), actions)] : []),
        ],
        t("还没有支撑材料。", "No file is attached yet."),
      )}
      ${saving.view()}
      ${adds ? dropZone(t("将检测报告、发票等拖到这里，或点击选择文件", "Drop a test report, an invoice or the like here, or choose a file"), t("材料会随报告带入以后的版本。", "It carries over to later revisions."), "", attach) : nothing}`,
    );
}
