// A file beside its questions, and what would come of it.
import { html, nothing } from "lit";
import { t } from "../core/language.js";
import { Screen } from "../core/screen.js";
import { bullets, button, choice, disclosure, hint, noteList, notice } from "../ui/parts.js";
import { meaningView } from "./meaning.js";
import { itemsView, replacedView, tonnesView } from "./outcome.js";
import { scrollToSelection, SheetView } from "./sheet.js";

/** The findings that only repeat a question and its answer. */
const OF_QUESTIONS = ["answer-taken", "doubt-settled"];

function cellLink(/** @type {LedgerReview} */ review, /** @type {string | undefined} */ range, more = "") {
  const show = () => {
    review.goTo(range ?? "");
    scrollToSelection(review);
  };
  return range ? html`<button class="link" @click=${show}><code>${range}${more}</code></button>` : nothing;
}

function questionView(/** @type {LedgerReview} */ review, /** @type {Api<"LedgerQuestion">} */ question) {
  const { id, message, cells, choices, suggested, answer } = question;
  const taken = review.answers.get(id) ?? answer ?? suggested;
  const options = choices.map((each) => [
    each.id,
    each.label + (each.id === suggested ? t("（建议）", " (suggested)") : ""),
  ]);
  return html`<li class=${answer ? "answered" : "open"}>
    <p>${message} ${cellLink(review, cells[0], cells.length > 1 ? " …" : "")}</p>
    ${choices.length > 1 ? choice(t("回答", "Answer"), options, taken, (picked) => review.answer(id, picked)) : cells.length ? hint(options[0][1]) : nothing}
  </li>`;
}

/** One that is answered here stays in its place. Those that an earlier file answered are folded away. */
function questionsView(
  /** @type {LedgerReview} */ review,
  /** @type {Api<"LedgerProposal">} */ proposal,
  /** @type {string[]} */ order,
) {
  proposal.questions.forEach(({ id }) => order.includes(id) || order.push(id));
  const all = [...proposal.questions, ...proposal.answered];
  const asked = order.flatMap((id) => all.find((question) => question.id === id) ?? []);
  const remembered = all.filter(({ id }) => !order.includes(id));
  const list = (/** @type {typeof all} */ questions) =>
    html`<ol class="questions">
      ${questions.map((question) => questionView(review, question))}
    </ol>`;
  const none = proposal.mappingVersion
    ? t(
        "没有需要回答的问题：已按本企业保存的导入方案读取。",
        "Nothing to ask: it was read by the plant's saved mapping.",
      )
    : t("没有需要回答的问题。", "Nothing to ask.");
  return html`<h3>${t("请确认", "Questions")}${asked.length ? ` (${asked.length})` : ""}</h3>
    ${asked.length ? list(asked) : notice("good", none)}
    ${remembered.length ? disclosure(`${t("以前的回答", "Earlier answers")} (${remembered.length})`, list(remembered)) : nothing}`;
}

function remarksView(/** @type {LedgerReview} */ review, /** @type {Api<"LedgerProposal">} */ { findings, skipped }) {
  const notes = findings.filter(({ code, severity }) => severity !== "info" && !OF_QUESTIONS.includes(code));
  const shown = notes.slice(0, 100).map((note) => ({ ...note, message: note.message.replace(`${note.cell}: `, "") }));
  const found = html`<h3>${t("检查结果", "Findings")}</h3>
    ${noteList(shown, ({ cell }) => cellLink(review, cell))}`;
  const passedOver = disclosure(
    `${t("未读取的单元格", "Cells that were passed over")} (${skipped.length})`,
    bullets(skipped.slice(0, 200).map(({ cell, message }) => html`${cellLink(review, cell)} ${message}`)),
  );
  return [notes.length ? found : nothing, skipped.length ? passedOver : nothing];
}

/**
 * @typedef {object} Host what the editor supplies
 * @property {string[]} fuels
 * @property {boolean} hasData whether the report has data that the file could be added to
 * @property {number} waiting how many files come after this one
 * @property {(pointer: string, activity?: object) => string} place
 * @property {(proposal: Api<"LedgerProposal">, id?: string) => void} take
 * @property {() => void} skip
 */

const modes = () => [
  ["add", t("并入报告中已有的数据", "is added to the report's data")],
  ["replace", t("替换报告中的全部活动数据", "replaces all the report's activity data")],
];

export class LedgerScreen extends Screen {
  /** @type {string[]} the questions, in the order in which they were first asked */
  order = [];

  constructor(/** @type {LedgerReview} */ review, /** @type {Host} */ host) {
    super();
    this.review = review;
    this.host = host;
    this.sheet = new SheetView(review);
    this.meaning = meaningView(review, host.fuels);
  }

  render() {
    const { review, order, sheet, meaning } = this;
    const { hasData, waiting, place, take, skip } = this.host;
    review.watch();
    const setMode = (/** @type {string} */ mode) => {
      review.adds = mode === "add";
      review.propose();
    };
    const { proposal, task, file, adds } = review;
    const ready = proposal?.activity && !task.busy && review.current;
    const accept = task.on(async () => proposal && take(proposal, await review.accept(proposal)));
    return html`<section class="card ledger">
        <div class="bar">
          <h2>
            ${file.name}
            ${waiting ? html`<small>${t(`之后还有 ${waiting} 个文件`, `${waiting} more to come`)}</small>` : nothing}
          </h2>
          ${hasData ? choice(t("本文件", "This file"), modes(), adds ? "add" : "replace", setMode) : nothing}
        </div>
        ${review.repeated && adds ? html`<p class="notice warning repeated">${t("报告中已导入过同名文件。再次并入时，上次导入的项目仍会保留，可能重复计算；如需更正，请撤销上次导入或选择替换。", "The report already has a file of this name. What that one gave stays, and may be counted twice. To correct it, undo that import or choose to replace.")}</p>` : nothing}
        <div class="ledger-sides">
          <div>${sheet}</div>
          <div>${proposal ? html`${questionsView(review, proposal, order)}${meaning()}` : nothing}</div>
        </div>
      </section>
      ${
        proposal
          ? html`<section class="card" aria-busy=${task.busy}>
              <h2>${t("将要导入的数据", "What will be imported")}</h2>
              ${itemsView(proposal)}${adds ? replacedView(proposal, place) : nothing}${remarksView(review, proposal)}
            </section>`
          : nothing
      }
      <section class="totals" aria-label=${t("导入后的排放量", "The tonnes with this file")}>
        ${task.view(t("正在读取台账…", "Reading the ledger…"))}
        <div class="row">
          <div class="row sums" role="status">${proposal ? tonnesView(proposal, adds) : nothing}</div>
          ${task.problem && review.book ? button(t("重试", "Try again"), () => review.propose()) : nothing}
          <button @click=${skip}>${t("不导入此文件", "Leave this file out")}</button>
          <button class="primary" ?disabled=${!ready} @click=${accept}>
            ${proposal?.questions.length ? t("按这些回答导入", "Import with these answers") : t("导入", "Import")}
          </button>
        </div>
      </section>`;
  }
}
customElements.define("kl-ledger", LedgerScreen);
