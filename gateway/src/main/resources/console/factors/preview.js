// Which reports a draft edition would move. It changes none.
import { html, nothing } from "lit";
import { get, getAll, post } from "../core/api.js";
import { grouped, signed } from "../core/exact.js";
import { t } from "../core/language.js";
import { Screen } from "../core/screen.js";
import { badge, card, column, figures, table } from "../ui/parts.js";
import { Task } from "../ui/task.js";

const POLL_MS = 700;

const outcomeName = (/** @type {string} */ outcome) =>
  ({
    moved: t("排放量会变化", "Would move"),
    flagged: t("会出现新的警告或错误", "Would be flagged"),
    computable: t("将可以核算", "Could then be calculated"),
    refused: t("将无法核算", "Could no longer be calculated"),
    unmoved: t("不受影响", "Unaffected"),
    unknown: t("未能算出", "Not known"),
  })[outcome] ?? outcome;

const effectsTable = (/** @type {Api<"RevisionEffect">[]} */ effects) =>
  table(
    effects,
    [
      column(
        t("企业", "Plant"),
        (each) =>
          html`<a href="#/reports/${each.submission}?revision=${each.revision}">${each.entity.name} · ${each.year}</a>`,
      ),
      column(t("状态", "Status"), (each) => badge(each.status)),
      column(t("影响", "Effect"), (each) => outcomeName(each.outcome)),
      figures(t("按现行因子", "As things are"), (each) => grouped(each.now?.reportedTotal)),
      figures(t("按本草稿", "With the draft"), (each) => grouped(each.then?.reportedTotal)),
      figures(t("变化（tCO₂）", "Change, tCO₂"), (each) => signed(each.reportedChange, grouped)),
    ],
    t("没有报告会受到影响。", "It would affect no report."),
  );

export class EditionPreview extends Screen {
  static properties = { job: { state: true }, effects: { state: true } };

  task = new Task();

  constructor(/** @type {string} */ factorSet) {
    super();
    this.factorSet = factorSet;
    /** @type {Api<"FactorPreview"> | undefined} */
    this.job = undefined;
    /** @type {Api<"RevisionEffect">[] | undefined} */
    this.effects = undefined;
  }

  async run() {
    this.effects = undefined;
    let job = (this.job = await post("/factor-previews", { factorSet: this.factorSet }));
    while (job.status === "running") {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      if (!this.isConnected) return;
      job = this.job = await get(`/factor-previews/${job.id}`);
    }
    const affected = Object.entries(job.outcomes).filter(([outcome, count]) => outcome !== "unmoved" && count !== "0");
    const path = /** @type {const} */ (`/factor-previews/${job.id}/effects`);
    this.effects = (await Promise.all(affected.map(([outcome]) => getAll(path, { outcome })))).flat();
  }

  render() {
    const { task, job, effects } = this;
    const counts = Object.entries(job?.outcomes ?? {})
      .filter(([, count]) => count !== "0")
      .map(([outcome, count]) => `${outcomeName(outcome)} ${count}`)
      .join(" · ");
    return card(
      t("对已提交报告的影响", "What it would do to submitted reports"),
      html` <div class="row">
          <button @click=${task.on(() => this.run())}>${t("预览影响", "Preview the effect")}</button
          ><span class="hint">${effects ? counts : t("预览不会改变任何报告。", "A preview changes no report.")}</span>
        </div>
        ${task.view(job ? t(`已核算 ${job.done} / ${job.total}`, `Calculated ${job.done} of ${job.total}`) : undefined)}
        ${effects ? effectsTable(effects) : nothing}`,
    );
  }
}
customElements.define("kl-edition-preview", EditionPreview);
