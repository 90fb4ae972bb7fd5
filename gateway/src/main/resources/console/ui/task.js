import { html, nothing } from "lit";
import { t } from "../core/language.js";
import { Model } from "../core/screen.js";
import { bullets, button } from "./parts.js";

/** @typedef {Error & Partial<import("../core/api.js").Problem>} Failure a refusal, or any other error */

const PATIENCE_SECONDS = 2;

/** Counts the seconds of a long wait. The style sheet writes them, so that a screen reader does not say each. */
class Elapsed extends HTMLElement {
  timer = 0;

  connectedCallback() {
    const start = performance.now();
    this.timer = window.setInterval(() => {
      const seconds = Math.round((performance.now() - start) / 1000);
      if (seconds >= PATIENCE_SECONDS) this.dataset.text = t(`已用 ${seconds} 秒`, `${seconds} s so far`);
    }, 1000);
  }

  disconnectedCallback() {
    clearInterval(this.timer);
    delete this.dataset.text;
  }
}
customElements.define("kl-elapsed", Elapsed);

export const progress = (label = t("正在加载…", "Loading…")) =>
  html`<p class="progress" role="status">
    <progress aria-hidden="true"></progress>${label}<kl-elapsed aria-hidden="true"></kl-elapsed>
  </p>`;

/** `place` names the field of a fault. */
export function problemView(
  /** @type {Failure | undefined} */ problem,
  /** @type {(fault: Note) => unknown} */ place = () => nothing,
) {
  if (!problem) return nothing;
  const errors = problem.errors ?? [];
  return html`<div class="notice error" role="alert">
    <p>
      ${problem.status === 422 && errors.length ? t("请改正以下问题：", "These have to be mended first:") : problem.message}
    </p>
    ${errors.length ? bullets(errors.slice(0, 20).map((error) => [place(error), error.message])) : nothing}
    ${Number(problem.status) >= 500 && problem.requestId ? html`<small>${t("请求编号", "Request")} ${problem.requestId}</small>` : nothing}
  </div>`;
}

/** Sends files one by one. One that is refused is named afterwards, and holds up no other. */
export async function sendEach(/** @type {File[]} */ files, /** @type {(file: File) => Promise<unknown>} */ send) {
  /** @type {string[]} */
  const refused = [];
  for (const file of files)
    await send(file).catch(({ message }) => refused.push(`${file.name}${t("：", ": ")}${message}`));
  if (refused.length) throw new Error(refused.join(" "));
}

/** Something that the user started: it shows progress, runs once at a time, and keeps its failure. */
export class Task extends Model {
  #busy = false;
  /** @type {Failure | undefined} */
  #problem;

  get busy() {
    this.watch();
    return this.#busy;
  }

  get problem() {
    this.watch();
    return this.#problem;
  }

  /** @param {() => Promise<unknown>} work */
  async run(work) {
    if (this.#busy) return;
    this.change(() => ([this.#busy, this.#problem] = [true, undefined]));
    try {
      await work();
    } catch (failure) {
      if (failure instanceof TypeError) reportError(failure);
      this.#problem = failure;
      if (failure.status === 0) addEventListener("server-reached", () => this.#reached(failure), { once: true });
    }
    this.change(() => (this.#busy = false));
  }

  /** The server answers again, so what is left to say is that this was not done. */
  #reached(/** @type {Failure} */ failure) {
    const words = t(
      "连接已恢复，但刚才的操作没有完成。请再试一次。",
      "The connection is back, but this was not done. Try it again.",
    );
    if (this.#problem === failure) this.change(() => (this.#problem = new Error(words)));
  }

  /** An event handler that runs the work. */
  on(/** @type {(event: Event) => Promise<unknown>} */ work) {
    return (/** @type {Event} */ event) => {
      event.preventDefault();
      this.run(() => work(event));
    };
  }

  view(label = t("正在处理…", "Working…")) {
    return this.busy ? progress(label) : problemView(this.problem);
  }
}

/**
 * A part of a page that loads on its own, so that the rest need not wait for it or fail with it.
 * @param {() => Promise<() => unknown>} load
 */
export function later(load, /** @type {string | undefined} */ label = undefined) {
  const task = new Task();
  /** @type {(() => unknown) | undefined} */
  let view;
  const start = () => task.run(async () => (view = await load()));
  const again = () => (task.problem ? button(t("重试", "Try again"), start) : nothing);
  queueMicrotask(start);
  return () => view?.() ?? html`${task.view(label ?? t("正在加载…", "Loading…"))}${again()}`;
}
