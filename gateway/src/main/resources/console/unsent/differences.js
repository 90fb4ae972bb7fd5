// Shows how two versions of a report differ, and lets a person merge them.
import { html, nothing } from "lit";
import { moment, t, unitName } from "../core/language.js";
import { Screen } from "../core/screen.js";
import { choiceName } from "../core/words.js";
import { isBlank, titleOf } from "../forms/schema.js";
import { closeDialog, openDialog } from "../ui/dialog.js";
import { button, column, hint, table } from "../ui/parts.js";
import { UNRELATED } from "./merge.js";
import { personName } from "../people/names.js";

/** @typedef {import("./merge.js").Difference} Difference */
/** @typedef {import("./merge.js").Side} Side */

const MOST_ROWS = 200;
const MOST_AMOUNTS = 12;

/** @returns {string[]} */
function amountsIn(
  /** @type {Entered} */ value,
  /** @type {Api<"FuelDescription">[] | undefined} */ fuels,
  title = "",
) {
  if (isBlank(value) || typeof value !== "object") return [];
  if ("value" in value) return [`${title} ${value.value} ${unitName(value.unit)}`.trim()];
  return Object.values(value).flatMap((part) =>
    amountsIn(part, fuels, Array.isArray(value) ? `${title} ${titleOf(part, fuels)}` : title),
  );
}

/** A value, or the amounts of a whole entry. */
function inBrief(/** @type {Entered} */ value, /** @type {Editor} */ { method }) {
  if (isBlank(value)) return "—";
  if (typeof value === "boolean") return value ? t("是", "Yes") : t("否", "No");
  if (typeof value !== "object") return choiceName(String(value));
  const amounts = amountsIn(value, method?.fuels);
  const names = [value].flat().map((each) => (typeof each === "object" ? titleOf(each, method?.fuels) : each));
  const parts = amounts.length ? amounts : names.filter(Boolean);
  return parts.slice(0, MOST_AMOUNTS).join("; ") + (parts.length > MOST_AMOUNTS ? " …" : "") || t("已填写", "Entered");
}

/** `bodies` and `titles` are those of the two sides. */
export function differenceTable(
  /** @type {Editor} */ editor,
  /** @type {Difference[]} */ rows,
  /** @type {Record<Side, import("./copies.js").Body>} */ bodies,
  /** @type {Record<Side, string>} */ titles,
  /** @type {Column<Difference>[]} */ more = [],
) {
  const rest = rows.length - MOST_ROWS;
  return html`<div class="differences" tabindex="0" role="region" aria-label=${t("差异", "Differences")}>
      ${table(rows.slice(0, MOST_ROWS), [
        column(
          t("位置", "Place"),
          ({ pointer, side }) => editor.place(pointer, bodies[side]) || t("填报信息", "Particulars"),
        ),
        column(titles.theirs, ({ theirs }) => inBrief(theirs, editor)),
        column(titles.mine, ({ mine }) => inBrief(mine, editor)),
        ...more,
      ])}
    </div>
    ${rest > 0 ? hint(t(`另有 ${rest} 处。`, `And ${rest} more.`)) : nothing}`;
}

export const whatHappened = (/** @type {import("./keeper.js").Rival} */ { by, at, revision }) =>
  revision
    ? t(
        `${personName(by)} 于 ${moment(at)} 提交了第 ${revision} 版，您的数据不是在它的基础上填写的。`,
        `${personName(by)} submitted revision ${revision} at ${moment(at)}, and your work did not begin from it.`,
      )
    : t(
        `${personName(by)} 于 ${moment(at)} 保存了这份报告的另一些修改。`,
        `${personName(by)} saved other changes to this report at ${moment(at)}.`,
      );

class MergeScreen extends Screen {
  /** @type {Map<string, Side>} */
  chosen = new Map();

  constructor(/** @type {Editor} */ editor) {
    super();
    this.editor = editor;
    this.rival = editor.keeper.rival;
  }

  choose(/** @type {Difference[]} */ rows, /** @type {Side} */ side) {
    rows.forEach(({ id }) => this.chosen.set(id, side));
    this.requestUpdate();
  }

  outcome(/** @type {Difference} */ row) {
    const names = { theirs: t("对方的", "Theirs"), mine: t("我的", "Mine") };
    if (row.by !== "both") return names[row.by];
    const option = (/** @type {Side} */ side) =>
      html`<button
        class="small"
        aria-pressed=${this.chosen.get(row.id) === side}
        @click=${() => this.choose([row], side)}
      >
        ${names[side]}
      </button>`;
    return html`<span class="sides">${option("theirs")}${option("mine")}</span>`;
  }

  render() {
    const { editor, chosen } = this;
    const { keeper } = editor;
    keeper.watch();
    const { rival } = keeper;
    if (!rival) return nothing;
    if (rival.at !== this.rival?.at) chosen.clear();
    this.rival = rival;
    const order = ["both", "theirs", "mine"];
    const rows = keeper.differences().sort((a, b) => order.indexOf(a.by) - order.indexOf(b.by));
    const disputed = rows.filter(({ by }) => by === "both");
    const open = disputed.filter(({ id }) => !chosen.has(id)).length;
    const settle = () => {
      keeper.settle(chosen);
      closeDialog();
    };
    return html`<p>
        ${whatHappened(rival)}
        ${
          rival.base === UNRELATED
            ? t(
                "两份数据是各自填写的，请逐项选择保留哪一个。",
                "The two were entered apart, so choose which of each stays.",
              )
            : t(
                "只有一方改过的内容会保留该方的修改；双方都改过的，请您选择。",
                "What only one of you changed keeps that change. Where both did, choose.",
              )
        }
      </p>
      ${differenceTable(
        editor,
        rows,
        { mine: editor.body, theirs: rival.body },
        { mine: t("我的", "Mine"), theirs: t("对方的", "Theirs") },
        [column(t("保留", "What stays"), (row) => this.outcome(row))],
      )}
      <div class="foot">
        <div class="row end">
          ${
            disputed.length
              ? html`<span class="hint" role="status">${t(`还有 ${open} 处待选择`, `Still to choose: ${open}`)}</span>
                  ${button(t("全部选对方的", "Choose all theirs"), () => this.choose(disputed, "theirs"))}
                  <button @click=${() => this.choose(disputed, "mine")}>${t("全部选我的", "Choose all mine")}</button>`
              : nothing
          }
          <button class="primary" ?disabled=${open > 0} @click=${settle}>${t("合并", "Merge")}</button>
        </div>
      </div>`;
  }
}
customElements.define("kl-merge", MergeScreen);

export function openMerge(/** @type {Editor} */ editor) {
  const screen = new MergeScreen(editor);
  openDialog(t("合并同事的修改", "Merge with a colleague's work"), () => screen);
}
