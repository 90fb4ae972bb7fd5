// The official forms, as they will be printed, and their downloads.
import { html, nothing } from "lit";
import { get, getAll, layoutOf, post } from "../core/api.js";
import { moment, t } from "../core/language.js";
import { withQuery } from "../core/route.js";
import { Screen } from "../core/screen.js";
import {
  bullets,
  card,
  checkbox,
  column,
  disclosure,
  downloadButton,
  downloads,
  dropZone,
  fileLink,
  linkTo,
  listLinks,
  table,
} from "../ui/parts.js";
import { preview } from "../ui/preview.js";
import { sendEach, Task } from "../ui/task.js";
import { canEdit, may } from "./review.js";
import { personName } from "../people/names.js";

/** What the forms lack. A document's own list of it is in Chinese alone. */
export async function gapList(/** @type {ShownReport} */ { submission, path, at, query }) {
  const { gaps } = await get(`${path}/gaps`, at);
  const gap = (/** @type {(typeof gaps)[number]} */ { label, pointer }) =>
    canEdit(submission) && !query.has("revision")
      ? linkTo(withQuery(`#/edit/${submission.id}/particulars`, { field: pointer }), label)
      : label;
  const lacking = t(
    `报表还有 ${gaps.length} 项未填，每页会标有“草稿”。`,
    `Entries that the forms still lack: ${gaps.length}. Until they are filled in, each page is marked as a draft.`,
  );
  return () => (gaps.length ? disclosure(lacking, bullets(gaps.map(gap)), "notice warning gaps") : nothing);
}

function scans(
  /** @type {ShownReport} */ { submission, path },
  /** @type {Api<"Attachment">[]} */ attachments,
  /** @type {Task} */ task,
) {
  if (!submission.frozen) return nothing;
  const attach = async (/** @type {File} */ file) => {
    const added = await post(`${path}/attachments`, file, { name: file.name });
    if (!attachments.some(({ id }) => id === added.id)) attachments.push(added);
  };
  const upload = (/** @type {File} */ _, /** @type {File[]} */ files) => task.run(() => sendEach(files, attach));
  const list = table(
    attachments,
    [
      column(t("文件", "File"), (each) => fileLink(task, each.name, `${path}/attachments/${each.id}`)),
      column(t("上传", "Added"), (each) => `${personName(each.addedBy)} · ${moment(each.addedAt)}`),
      column("SHA-256", (each) => html`<code>${each.sha256}</code>`),
    ],
    t("尚未上传盖章扫描件。", "No stamped scan has been added."),
  );
  return card(
    t("盖章扫描件", "Stamped scans"),
    html`${list}${may(submission, "attach-scan") ? dropZone(t("上传盖章扫描件", "Add a stamped scan"), "PDF, OFD, PNG, JPEG, TIFF", ".pdf,.ofd,.png,.jpg,.jpeg,.tif,.tiff", upload, true) : nothing}${task.view()}`,
  );
}

/** The report's files, with or without the appendix. */
class ReportDownloads extends Screen {
  static properties = { appendix: { state: true } };

  saving = new Task();

  constructor(/** @type {ShownReport} */ report) {
    super();
    this.report = report;
    this.appendix = false;
  }

  render() {
    const { path, at } = this.report;
    return html`<div class="row">
        ${downloads(this.saving, `${path}/report`, { ...at, appendix: this.appendix })}
        ${downloadButton(this.saving, t("下载完整档案（ZIP）", "Download the whole filing (ZIP)"), `${path}/bundle`, at)}
        ${checkbox(t("附核查附录（每个数字的计算过程）", "With the verifier's appendix (the working of each number)"), (on) => (this.appendix = on))}
      </div>
      ${listLinks(this.saving, t("碳排放源一览表", "Graded list of sources"), `${path}/source-list`, at)}
      ${this.saving.view(t("正在生成文件…", "Making the file…"))}`;
  }
}
customElements.define("kl-report-downloads", ReportDownloads);

/** @param {ShownReport} report */
export async function formsTab(report) {
  const { path, at, tracer } = report;
  const [graph, form, attachments, gaps] = await Promise.all([
    tracer.overview(),
    layoutOf(`${path}/report`, at),
    getAll(`${path}/attachments`, at),
    gapList(report),
  ]);
  const [files, uploading] = [new ReportDownloads(report), new Task()];
  // A sum that only a form makes, such as that of the base years, is not in the graph.
  const paper = preview(form, ({ name = "", text }) => (graph.mayHave(name) ? tracer.number(name, text) : text));
  return () => html`${gaps()} ${files} ${paper()} ${scans(report, attachments, uploading)}`;
}
