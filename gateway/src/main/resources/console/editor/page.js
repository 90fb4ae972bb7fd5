import { html, nothing } from "lit";
import { dotted, language, t } from "../core/language.js";
import { focusOn, Screen } from "../core/screen.js";
import { user } from "../core/session.js";
import { methodName } from "../core/words.js";
import { fuelNames, oreNames } from "../forms/controls.js";
import { fields, reveal } from "../forms/fields.js";
import { button, card, empty, noteList, tabs } from "../ui/parts.js";
import { problemView } from "../ui/task.js";
import { openMerge } from "../unsent/differences.js";
import { rivalNotice } from "../unsent/views.js";
import { Editor } from "./editor.js";
import { gridStep, showInGrid } from "./grid.js";
import "./messages.js";
import "../methods/messages.js";
import { opened } from "./opening.js";
import { tableChoice } from "./table-choice.js";
import { startStep } from "./start.js";
import { totalsBar } from "./totals.js";

/** @type {EditorScreen | undefined} It lasts from one of its steps to the next. */
let open;

function leave() {
  open?.editor.keeper.close();
  open = undefined;
}

const isShown = () => open?.addresses.has(/^#\/edit\/([^/?]+)/.exec(location.hash)?.[1] ?? "");

addEventListener("hashchange", () => isShown() || leave());

addEventListener("beforeunload", (event) => {
  if (open?.editor.keeper.place === "nowhere" || open?.editor.ledgers.screen) event.preventDefault();
});

addEventListener("server-reached", () => {
  if (open?.editor.problem?.status === 0 && !open.editor.checking) open.editor.checkSoon(0);
  if (open?.editor.keeper.problem?.status === 0) open.editor.keeper.save();
});

/** @type {Record<string, string>} */
const STEP_OF_PART = { entity: "start", activity: "details", particulars: "particulars" };

function findings(/** @type {Editor} */ editor, /** @type {(pointer: string) => void} */ show) {
  const place = (/** @type {{pointer: string}} */ { pointer }) =>
    editor.place(pointer) && button(editor.place(pointer), () => show(pointer), "link");
  const none = editor.result
    ? t("未发现问题。", "Nothing was found.")
    : t("填入数据后，这里会列出发现的问题。", "Findings appear here as you enter data.");
  return html`<section class="card findings" id="findings" tabindex="-1">
    <h2>${t("检查结果", "Findings")}</h2>
    ${problemView(editor.problem)}
    ${editor.notes.length ? noteList(editor.notes.slice(0, 200), place) : editor.problem ? nothing : empty(none)}
  </section>`;
}

class EditorScreen extends Screen {
  static properties = { step: { state: true } };

  subject = user()?.subject;
  language = "";

  constructor(/** @type {Editor} */ editor, /** @type {string} */ address) {
    super();
    this.editor = editor;
    /** Every address that it has had, since Back leads to them. */
    this.addresses = new Set([address]);
    this.step = "";
    this.start = startStep(editor, (step) => this.address(step));
    this.grid = gridStep(editor);
    this.table = tableChoice(editor);
    this.bar = totalsBar(editor, () => focusOn("findings"), leave);
  }

  address(step = this.step) {
    return `#/edit/${this.editor.keeper.address ?? this.editor.id}/${step}`;
  }

  /** The address follows the work, so that a reload opens it again. */
  updated() {
    const { address = this.editor.id } = this.editor.keeper;
    if (open !== this || !isShown()) return;
    this.addresses.add(address);
    if (!location.hash.startsWith(`#/edit/${address}`)) history.replaceState(null, "", this.address());
  }

  /** @returns {Record<string, [string, () => unknown]>} */
  get steps() {
    const { editor } = this;
    return {
      start: [t("1 企业与台账", "1 Plant and ledger"), this.start],
      months: [t("2 月度数据", "2 Months"), this.grid],
      details: [
        t("3 全部活动数据", "3 All activity data"),
        () =>
          card(
            t("活动数据", "Activity data"),
            html`${this.table()}${fields(editor.slot("activity"), ["method", "year"])}`,
          ),
      ],
      particulars: [
        t("4 填报信息", "4 Particulars"),
        () => card(t("只用于报表的信息", "What only the forms print"), fields(editor.slot("particulars"))),
      ],
    };
  }

  show(/** @type {string} */ pointer) {
    if (this.step === "months" && showInGrid(pointer)) return;
    const part = /** @type {import("./editor.js").Part} */ (pointer.split("/")[1]);
    this.step = /^\/activity\/(method|year)$/.test(pointer) ? "start" : STEP_OF_PART[part];
    history.pushState(null, "", this.address());
    reveal(this.editor.slot(part).form, pointer);
  }

  render() {
    const { editor, step, steps } = this;
    editor.watch();
    editor.keeper.watch();
    const current = editor.method && Object.hasOwn(steps, step) ? step : "start";
    const offered = Object.entries(steps).slice(0, editor.method ? undefined : 1);
    const { entity, activity } = editor.body;
    const [next, [nextTitle] = []] = offered[offered.findIndex(([name]) => name === current) + 1] ?? [];
    const title = html`<div class="bar">
      <h1>
        ${entity?.name || t("新建报告", "New report")}
        <small>${dotted(activity.year, methodName(activity.method ?? ""))}</small>
      </h1>
    </div>`;
    if (editor.ledgers.screen) return html`${title}${editor.ledgers.screen}`;
    return html`${title}${rivalNotice(editor)}
      ${tabs(
        offered.map(([name, [title]]) => [name, title, this.address(name)]),
        current,
      )}
      <div class="step ${current === "months" ? "" : "beside"}">
        <div>
          ${steps[current][1]()}
          ${next && current !== "start" ? html`<p class="onward"><a class="button" href=${this.address(next)}>${t("下一步：", "Next: ")}${nextTitle?.slice(2)}</a></p>` : nothing}
        </div>
        ${findings(editor, (pointer) => this.show(pointer))}
      </div>
      ${fuelNames(editor.method?.fuels)}${oreNames()} ${this.bar()}`;
  }
}
customElements.define("kl-editor", EditorScreen);

/** @param {Route} route */
export async function editorPage({ path: [, address = "new", step], query }) {
  if (!open?.addresses.has(address) || open.subject !== user()?.subject) {
    const { hash } = location;
    leave();
    const found = await opened(address, hash.slice(`#/edit/${address}`.length), query);
    if (!(found instanceof Editor)) return found;
    if (location.hash !== hash) {
      found.keeper.close();
      return () => nothing;
    }
    open = new EditorScreen(found, address);
    if (found.keeper.rival) setTimeout(() => openMerge(found));
  }
  const screen = open;
  const { editor } = screen;
  screen.step = step ?? (editor.id === "new" ? "start" : "months");
  if (screen.language !== language() || editor.problem) editor.checkSoon(0);
  screen.language = language();
  editor.ledgers.screen?.review.notify();
  const field = query.get("field");
  if (field && STEP_OF_PART[field.split("/")[1]]) setTimeout(() => screen.show(field));
  return () => screen;
}
