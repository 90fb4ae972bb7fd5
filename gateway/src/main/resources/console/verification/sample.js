// The sample, as a checklist to go through at the plant.
import { html, nothing } from "lit";
import { get, post } from "../core/api.js";
import { about, signed } from "../core/exact.js";
import { dotted, moment, t, unitName } from "../core/language.js";
import { choiceName, statusName } from "../core/words.js";
import { askButton } from "../forms/ask.js";
import { save } from "../forms/save.js";
import { personName } from "../people/names.js";
import { readingsBehind } from "../running/origins.js";
import { may } from "../submission/review.js";
import { amount, badge, card, cellRanges, checkbox, empty, fileLink, hint } from "../ui/parts.js";
import { Task } from "../ui/task.js";
import { reasonName, stratumName } from "./words.js";
import { Screen } from "../core/screen.js";

/** @typedef {Api<"ChecklistItem">} Item */

/** Each answer brings the whole list, so that the page keeps its place while the sample widens. */
class ChecklistScreen extends Screen {
  static properties = { list: { state: true }, onlyOpen: { state: true } };

  /** @type {Map<string, Task>} */
  tasks = new Map();

  constructor(/** @type {ShownReport} */ report, /** @type {Api<"Checklist">} */ list) {
    super();
    this.report = report;
    this.list = list;
    this.onlyOpen = false;
    this.at = { revision: list.revision };
    this.readings = readingsBehind(report.path, this.at);
    /** @type {Set<string>} */
    this.unfolded = new Set();
  }

  task(/** @type {Item} */ { number }) {
    const task = this.tasks.get(number) ?? new Task();
    this.tasks.set(number, task);
    return task;
  }

  async check(/** @type {Item} */ item, /** @type {object} */ body) {
    const path = `${this.report.path}/sample/items/${item.number}`;
    this.list = await save("PUT", path, item.check && item, { ...body, revision: Number(this.list.revision) });
  }

  askButton(/** @type {Item} */ item, /** @type {string} */ outcome) {
    const { check } = item;
    return askButton(statusName(outcome), {
      title: `${item.number}. ${statusName(outcome)}`,
      intro: html`<p>${item.label}</p>
        <p><strong>${t("报告值", "Reported")} ${amount(item.value, 24)}</strong></p>`,
      schema: "ItemCheckRequest",
      value: {
        outcome,
        original: outcome === "differs" ? check?.original : undefined,
        document: check?.document,
        note: check?.note,
      },
      without: ["outcome", "revision", ...(outcome === "differs" ? [] : ["original"])],
      fields: {
        original: (own) => ({
          ...own,
          "x-label": `${t("原始凭证上的数值", "The original says")} · ${unitName(item.value.unit)}`,
        }),
      },
      send: (body) => this.check(item, body),
      done: () => {},
      look: "",
    });
  }

  /** What the plant's records hold for a value. */
  records(/** @type {Item} */ item) {
    const { path, submission } = this.report;

    const evidence = (/** @type {string} */ name, /** @type {string} */ id) =>
      fileLink(this.task(item), name, `${path}/evidence/${id}`, this.at);
    const month = item.closedMonth;
    const ofMonth = (/** @type {{name: string, sha256: string}} */ { name, sha256 }) =>
      fileLink(
        this.task(item),
        name,
        `/entities/${submission.entity.creditCode}/months/${month?.month}/files/${sha256}`,
      );
    const unfold = () => {
      this.unfolded.add(item.number);
      this.requestUpdate();
    };
    return html`<ul class="known">
      ${item.evidence.map((each) => html`<li>${evidence(each.name, each.id)} <small>${choiceName(each.kind)}</small></li>`)}
      ${item.ledgers.map(({ name, evidence: id, cells }) => html`<li>${evidence(name, id)} ${cellRanges(cells)}</li>`)}
      ${month ? html`<li class=${month.corrected ? "warning" : ""}>${month.corrected ? t("该月结账后又有改动。", "The month has changed since it was closed.") : t("企业已对该月结账。", "The plant has closed this month.")} ${month.files.map((each) => html`${ofMonth(each)} `)}</li>` : nothing}
      ${
        item.readings === "0"
          ? nothing
          : html`<li>
              <details @toggle=${unfold}>
                <summary>${t(`${item.readings} 条读数`, `Readings: ${item.readings}`)}</summary>
                ${this.unfolded.has(item.number) ? this.readings(item.pointer) : nothing}
              </details>
            </li>`
      }
    </ul>`;
  }

  outcome(/** @type {Item} */ { check }) {
    if (!check) return nothing;
    const finding = html`<a href="#/reports/${this.report.submission.id}/verification"
      >${t(`核查发现第 ${check.finding} 项`, `Finding ${check.finding}`)}</a
    >`;
    return html`${check.original ? html`<p>${t("原始凭证", "The original says")} <strong>${amount({ value: check.original, unit: check.stated.unit }, 24)}</strong></p>` : nothing}
    ${check.finding ? html`<p>${finding} ${check.tonnes ? `${signed(check.tonnes, 2)} tCO₂` : nothing}</p>` : nothing}
    ${hint(dotted(check.document, check.note, personName(check.by), moment(check.at)))}`;
  }

  item(/** @type {Item} */ item) {
    const task = this.task(item);
    const why = [
      ...(item.tonnes ? [`${about(item.tonnes, 0)} tCO₂`] : []),
      ...item.reasons.map((reason) => reasonName(reason)),
      ...(item.widens ? [t(`因第 ${item.widens} 项不一致而加抽`, `added since item ${item.widens} differs`)] : []),
    ];
    const tick = task.on(() =>
      this.check(item, { outcome: "agrees", document: item.check?.document, note: item.check?.note }),
    );
    return html`<section class="card sampled" data-item=${item.number}>
      <h3>${item.number}. ${item.label} ${badge(item.state)}</h3>
      <p class="stated">${amount(item.value, 24)}</p>
      <p><small>${why.join(" · ")}</small></p>
      ${this.records(item)} ${this.outcome(item)} ${task.view()}
      ${may(this.list, "check") && item.state !== "gone" ? html`<div class="row"><button class=${item.check ? "" : "primary"} @click=${tick}>${statusName("agrees")}</button>${this.askButton(item, "differs")}${this.askButton(item, "no-original")}</div>` : nothing}
    </section>`;
  }

  drawButton() {
    const drawn = this.list.seed !== undefined;
    return askButton(drawn ? t("扩大样本", "Widen the sample") : t("抽取样本", "Draw the sample"), {
      intro: t(
        "消耗量、实测参数和产量分别抽取，直至各自覆盖所填比例。样本只能扩大，不能重抽。",
        "Amounts, tests and output are each drawn until they cover this share. A sample can be widened, but never drawn afresh.",
      ),
      schema: "SampleRequest",
      value: { coveragePercent: this.list.coveragePercent ?? "50" },
      without: drawn ? ["seed"] : [],
      button: t("抽取", "Draw"),
      send: async (body) => (this.list = await post(`${this.report.path}/sample`, body)),
      done: () => {},
      look: drawn ? "" : "primary",
    });
  }

  render() {
    const { items, coverage, seed } = this.list;
    const open = items.filter(({ state }) => state === "unchecked" || state === "changed");
    const covered = coverage.map(
      (each) => `${stratumName(each.stratum)} ${each.drawn} / ${each.values} (${about(each.percent, 0)} %)`,
    );
    const summary = seed
      ? html`<p>
            <strong
              >${t(`共 ${items.length} 项，待核对 ${open.length} 项。`, `Items: ${items.length}. Left to check: ${open.length}.`)}</strong
            >
          </p>
          <p class="hint">${covered.join(" · ")} · ${t("随机种子", "Seed")} ${seed}</p>`
      : empty(
          t(
            "尚未抽样。抽取的样本就是现场核查的清单。",
            "No sample yet. Once drawn, it is the checklist for the site visit.",
          ),
        );
    return html`${card(
        t("现场核查清单", "Site checklist"),
        html`${summary}
          <div class="row">
            ${may(this.list, "draw") ? this.drawButton() : nothing}
            ${items.length ? checkbox(t("只看待核对的", "Only those left"), (on) => (this.onlyOpen = on)) : nothing}
          </div>`,
      )}
      <div class="checklist">${(this.onlyOpen ? open : items).map((item) => this.item(item))}</div>`;
  }
}
customElements.define("kl-checklist", ChecklistScreen);

export async function samplePart(/** @type {ShownReport} */ report, /** @type {{revision?: string}} */ asked) {
  const screen = new ChecklistScreen(report, await get(`${report.path}/sample`, asked));
  return () => screen;
}
