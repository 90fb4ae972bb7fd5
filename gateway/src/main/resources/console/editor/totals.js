// The bar that stays in view: the totals as they stand, and the way to submit.
import { html, nothing } from "lit";
import { grouped, isZero } from "../core/exact.js";
import { t } from "../core/language.js";
import { go } from "../core/route.js";
import { sourceName } from "../core/words.js";
import { ask, group, text } from "../forms/ask.js";
import { sourcesIn } from "../ui/charts.js";
import { button, noteList, tally } from "../ui/parts.js";
import { Task } from "../ui/task.js";
import { openMerge } from "../unsent/differences.js";
import { keepingProblem, keptAt } from "../unsent/views.js";

function whyNoTotals(/** @type {Editor} */ { method, checking, notes, problem }) {
  if (!method) return t("请选择核算方法。", "Choose a method.");
  if (checking) return t("正在核算…", "Calculating…");
  if (problem) return problem.message;
  return notes.length
    ? t("改正错误后显示排放量。", "Totals appear once the errors are mended.")
    : t("填入数据后显示排放量。", "Totals appear as you enter data.");
}

function totals(/** @type {Editor} */ editor) {
  const { result, tracer } = editor;
  const again = button(t("重试", "Try again"), () => editor.checkSoon(0), "small");
  if (!result)
    return html`<span class="hint">${whyNoTotals(editor)}</span
      >${editor.problem && !editor.checking ? again : nothing}`;
  const keys = sourcesIn(result.reported).filter((key) => !isZero(result.reported[key]));
  return ["total", ...keys].map(
    (key) =>
      html`<span class="sum ${key === "total" ? "whole" : ""}"
        ><small>${sourceName(key)}${key === "total" ? " tCO₂" : ""}</small
        >${tracer.number(`reported/${key}`, grouped(result.reported[key]))}</span
      >`,
  );
}

export function totalsBar(
  /** @type {Editor} */ editor,
  /** @type {() => void} */ showFindings,
  /** @type {() => void} */ leave,
) {
  const sending = new Task();

  /** Whether a colleague's work has to be merged first. */
  async function meetsRival() {
    const { keeper } = editor;
    await keeper.save();
    await keeper.lookForCopy();
    await keeper.lookForRevision();
    if (keeper.rival) openMerge(editor);
    return Boolean(keeper.rival);
  }

  async function send() {
    try {
      const { id } = await editor.submit();
      leave();
      go(`#/reports/${id}`);
    } catch (failure) {
      if (failure.status === 412 && (await meetsRival())) return;
      if (failure.errors?.length) editor.change(() => (editor.notes = failure.errors));
      throw failure;
    }
  }

  /** A revision is kept for good, so one that cannot be calculated is made only on purpose. */
  async function submit() {
    if (await meetsRival()) return;
    await editor.checked();
    if (editor.result || !editor.errors.length) return send();
    ask({
      title: t("这份报告还无法核算", "This report cannot be calculated yet"),
      intro: html`${noteList(editor.errors.slice(0, 5), ({ pointer }) => editor.place(pointer))}
        <p>
          ${t("请先关闭本窗口并改正。如果只是在等主管部门发布因子，可以先提交，发布后再重新核算。", "Close this and mend it first. If it only waits for the authority's factor, you can submit it now and recalculate it then.")}
        </p>`,
      button: t("仍然提交", "Submit it anyway"),
      async send() {},
      done: () => sending.run(send),
    });
  }

  const discard = () =>
    ask({
      title: t("放弃未提交的修改？", "Discard the unsent work?"),
      intro: t(
        "同事也将看不到这些修改。已提交的版本不受影响。",
        "Your colleagues lose these changes too. What was submitted stays as it is.",
      ),
      button: t("放弃修改", "Discard it"),
      send: async () => editor.keeper.discard(),
      done() {
        leave();
        go(editor.id === "new" ? "#/" : `#/reports/${editor.id}`);
      },
    });

  const askReason = () =>
    ask({
      title: t("为什么修订？", "Why is it revised?"),
      intro: t("提交后显示在“历史”中的排放量旁。", "Once it is submitted, History shows this beside the tonnes."),
      schema: group({ reason: text(t("修订原因", "Reason")) }),
      usual: ["reason"],
      value: { reason: editor.reason },
      send: async ({ reason }) => editor.change(() => (editor.reason = reason)),
      done() {},
    });

  return () =>
    html`<section class="totals" aria-label=${t("当前排放量", "Totals as they stand")}>
      ${sending.view(t("正在提交…", "Submitting…"))} ${keepingProblem(editor)}
      <div class="row">
        <div class="row sums" role="status" aria-busy=${editor.checking}>${totals(editor)}</div>
        ${editor.notes.length ? button(tally(editor.notes), showFindings, "plain") : nothing}
        ${editor.undoable ? button(t("撤销", "Undo"), () => editor.undo()) : nothing}
        ${editor.keeper.address ? html`<small class="kept">${keptAt(editor)}</small><button @click=${discard}>${t("放弃", "Discard")}</button>` : nothing}
        ${editor.draft.revision ? html`<button @click=${askReason}>${t("修订原因", "Reason")}${editor.reason ? " ✓" : ""}</button>` : nothing}
        <button class="primary" ?disabled=${!editor.method} @click=${sending.on(submit)}>${t("提交", "Submit")}</button>
      </div>
    </section>`;
}
