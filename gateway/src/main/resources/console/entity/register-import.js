// The register from one spreadsheet: a preview, then loading it, then the managers' links.
import { html, nothing } from "lit";
import { post, saveFile } from "../core/api.js";
import { t } from "../core/language.js";
import { Screen } from "../core/screen.js";
import { user } from "../core/session.js";
import { methodName } from "../core/words.js";
import { personName } from "../people/names.js";
import { invitationLink } from "../people/shown-once.js";
import { registerField } from "../people/words.js";
import { badge, button, card, column, downloadButton, dropZone, noteList, table } from "../ui/parts.js";
import { Task } from "../ui/task.js";

function changeView(/** @type {Api<"RegisterChange">} */ { field, year, from, to }) {
  const shown = field === "method" ? methodName : field === "verifier" ? personName : String;
  return html`<span class="change"
    ><small>${year} ${registerField(field)}</small>
    ${from ? html`<del>${shown(from)}</del> → ` : nothing}${shown(to)}</span
  > `;
}

/** A cell that begins like a formula gets an apostrophe, and stays text. */
const csvCell = (/** @type {string} */ text) => `"${text.replace(/^[=+@-]/, "'$&").replaceAll('"', '""')}"`;

const linkColumns = () => [
  t("企业", "Plant"),
  t("姓名", "Name"),
  t("登录名", "Login"),
  t("邀请链接", "Invitation link"),
];

function saveLinks(/** @type {Api<"ManagerInvitation">[]} */ invitations) {
  const rows = [
    linkColumns(),
    ...invitations.map((each) => [each.plant, each.name, each.login, invitationLink(each.invitation)]),
  ];
  const lines = rows.map((row) => row.map(csvCell).join(","));
  saveFile(t("邀请链接.csv", "invitations.csv"), new Blob(["\uFEFF", lines.join("\r\n")]));
}

function linksCard(/** @type {Api<"ManagerInvitation">[]} */ invitations) {
  const [plant, name, login, link] = linkColumns();
  return card(
    t("负责人的邀请链接", "The managers’ invitation links"),
    html`<p>
        ${t("请现在下载，并分别发给本人。离开本页后不再显示。", "Download them now, and send each to its person. They are not shown again once you leave this page.")}
      </p>
      <button class="primary" @click=${() => saveLinks(invitations)}>${t("下载邀请链接", "Download the links")}</button>
      ${table(invitations, [
        column(plant, (each) => each.plant),
        column(name, (each) => each.name),
        column(login, (each) => each.login),
        column(
          link,
          (each) =>
            html`<input readonly aria-label="${link} ${each.name}" .value=${invitationLink(each.invitation)} />`,
        ),
      ])}`,
  );
}

function summary(/** @type {Api<"RegisterImport">} */ { plants }) {
  const [added, changed, same] = ["added", "changed", "unchanged"].map(
    (outcome) => plants.filter((each) => each.outcome === outcome).length,
  );
  return t(
    `新增 ${added} 家，变更 ${changed} 家，不变 ${same} 家。`,
    `${added} new, ${changed} changed, ${same} unchanged.`,
  );
}

class RegisterImportScreen extends Screen {
  task = new Task();
  /** @type {{name: string, bytes: Blob, shown: Api<"RegisterImport">} | undefined} */
  preview;
  /** @type {Api<"RegisterImport"> | undefined} */
  loaded;
  /** @type {Api<"ManagerInvitation">[]} Of every file of this visit, since none can be had again. */
  invitations = [];

  /** It keeps a copy, so that what is loaded is what was shown, even if the file is saved again meanwhile. */
  async read(/** @type {File} */ file) {
    [this.preview, this.loaded] = [undefined, undefined];
    const bytes = new Blob([await file.arrayBuffer()]);
    this.preview = { name: file.name, bytes, shown: await post("/register/previews", bytes) };
  }

  async load(/** @type {Blob} */ bytes, /** @type {string} */ etag) {
    this.loaded = await post("/register/imports", bytes, {}, { "If-Match": etag });
    this.invitations.push(...this.loaded.invitations);
    this.preview = undefined;
  }

  previewCard(/** @type {NonNullable<RegisterImportScreen["preview"]>} */ { name, bytes, shown }) {
    const changing = shown.plants.filter((each) => each.outcome !== "unchanged");
    const next = shown.errors.length
      ? html`<p class="notice error">
          ${t("请在表格中改正以下问题，再重新拖入。尚未导入任何内容。", "Mend these in the spreadsheet and drop it again. Nothing has been loaded.")}
        </p>`
      : html`<div class="bar">
          <p role="status">${summary(shown)}</p>
          ${
            changing.length
              ? button(
                  t("确认导入", "Load these changes"),
                  this.task.on(() => this.load(bytes, shown.etag)),
                  "primary",
                )
              : nothing
          }
        </div>`;
    return card(
      `${t("预览", "Preview")} · ${name}`,
      html`${next} ${noteList([...shown.errors, ...shown.findings])}
      ${table(
        changing,
        [
          column(t("企业", "Plant"), (each) => html`${each.name}<br /><small>${each.creditCode}</small>`),
          column(t("结果", "Outcome"), (each) => badge(each.outcome)),
          column(t("内容", "What changes"), (each) => each.changes.map(changeView)),
        ],
        t("没有需要变更的内容。", "There is nothing to change."),
      )}`,
    );
  }

  render() {
    const { task, preview, loaded, invitations } = this;
    return html`<div class="bar">
        <h1>${t("导入企业名录", "Import the register")}</h1>
        ${downloadButton(task, t("下载模板", "Download the template"), "/register/template")}
      </div>
      <div class="card">
        ${dropZone(
          t("将名录表格拖到这里，或点击选择", "Drop the register’s spreadsheet here, or click to choose it"),
          t(
            "Excel 或 CSV，每家企业每个年度一行。先预览，确认后才导入；空白单元格不会清除已有内容。",
            "Excel or CSV, with a row for each plant and year. You see a preview first. A blank cell clears nothing.",
          ),
          ".xlsx,.xls,.csv",
          (file) => task.run(() => this.read(file)),
        )}
        ${task.view()}
      </div>
      ${loaded ? html`<p class="notice good" role="status">${t("已导入：", "Loaded: ")}${summary(loaded)} <a href="#/entities">${t("查看企业", "See the plants")}</a></p>` : nothing}
      ${preview ? this.previewCard(preview) : nothing} ${invitations.length ? linksCard(invitations) : nothing}`;
  }
}
customElements.define("kl-register-import", RegisterImportScreen);

/** @type {{subject: string | undefined, screen: RegisterImportScreen} | undefined} */
let open;
addEventListener("hashchange", () => location.hash !== "#/entities/import" && (open = undefined));

/** A change of language keeps the preview and the links. */
export async function registerImportPage() {
  const subject = user()?.subject;
  if (!open || open.subject !== subject) open = { subject, screen: new RegisterImportScreen() };
  const { screen } = open;
  screen.requestUpdate();
  return () => html`${screen}`;
}
