// The months-by-items grid.
import { html, nothing } from "lit";
import { grouped } from "../core/exact.js";
import { monthName, t, unitName } from "../core/language.js";
import { focusOn } from "../core/screen.js";
import { needsReading } from "../forms/blocks.js";
import { control, gravity, unitOptions } from "../forms/controls.js";
import { append, remove } from "../forms/fields.js";
import { shortLabel, titleOf, within } from "../forms/schema.js";
import { empty, hint } from "../ui/parts.js";
import { paste } from "./paste.js";
import { givenAs, MONTHS, sections } from "./rows.js";

/** @typedef {import("./rows.js").Row} Row */

const COLUMNS = MONTHS.length + 3;
const MOST_NOTES = 3;
/** @type {Record<string, number>} */
const KEY_STEPS = { ArrowDown: 1, Enter: 1, ArrowUp: -1 };

const cellId = (/** @type {number} */ row, /** @type {number | undefined} */ month) => `cell-${row}-${month ?? "year"}`;

/** The field that names an entry of a list. */
const naming = (/** @type {Slot} */ entry) =>
  entry.fields.find((each) => entry.schema.required?.includes(each.key) && each.schema.type === "string") ??
  entry.fields.find((each) => each.schema.enum);

function add(/** @type {Slot} */ list) {
  append(list, false);
  focusOn(naming(list.items[list.items.length - 1])?.id ?? "");
}

const addButtons = (/** @type {{list: Slot, label: string}[]} */ lists) =>
  lists.map(({ list, label }) => html`<button class="small" @click=${() => add(list)}>+ ${label}</button>`);

function nameControl(/** @type {Slot} */ entry, /** @type {string} */ title) {
  const name = typeof entry.key === "number" && naming(entry);
  if (!name) return html`<span>${title}</span>`;
  const what = `${title} ${titleOf(entry.value, entry.form.fuels)}`;
  return html`${name.schema.enum ? html`<span>${title}</span>` : nothing}${control(name, name.id, `${title} · ${name.label}`)}
    <button class="plain" aria-label=${t(`删除 ${what}`, `Remove ${what}`)} @click=${() => remove(entry)}>×</button>`;
}

/** Puts the cursor in the cell that a finding is about, if the grid has one. */
export function showInGrid(/** @type {string} */ pointer) {
  const field = pointer.replace(/\/(value|unit)$/, "");
  const cell = [...document.querySelectorAll(".grid [data-pointers]")].find((each) =>
    JSON.parse(each.getAttribute("data-pointers") ?? "[]").includes(field),
  );
  if (cell) focusOn(cell.id);
  return Boolean(cell);
}

/** @param {Editor} editor */
export function gridStep(editor) {
  /** @type {{fits: boolean, message: string} | undefined} */
  let pasted;
  /** @type {Row[]} */
  let rows = [];

  function onPaste(
    /** @type {ClipboardEvent} */ event,
    /** @type {Row} */ row,
    /** @type {number | undefined} */ month,
  ) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!needsReading(text)) return;
    event.preventDefault();
    editor.remember();
    pasted = paste(text, rows.slice(rows.indexOf(row)), month);
    if (pasted.fits) editor.changed();
    else editor.notify();
  }

  function cell(
    /** @type {Row} */ row,
    /** @type {string} */ title,
    /** @type {number | undefined} */ month,
    /** @type {boolean} */ mixed,
  ) {
    const slot = month ? row.cell(month) : row.yearly;
    const index = rows.indexOf(row);
    const sum = !month && row.sum;
    // A finding on a month as a whole, such as a spike, stands at the item's amount.
    const whole = month && row.isAmount ? /** @type {Slot | undefined} */ (slot?.parent)?.pointer : undefined;
    const notes = [
      ...(slot?.notes.filter((note) => !note.pointer.endsWith("/unit")) ?? []),
      ...editor.notes.filter((note) => note.pointer === whole),
    ];
    const typed = (/** @type {EventOf<HTMLInputElement>} */ { target }) => {
      pasted = undefined;
      row.write(month, target.value);
      editor.changed();
    };
    const moved = (/** @type {KeyboardEvent} */ event) => {
      const step = !event.isComposing && KEY_STEPS[event.key];
      if (!step) return;
      const column = [...document.querySelectorAll(`.grid [data-month="${month ?? 0}"]`)];
      const next = column[column.indexOf(/** @type {Element} */ (event.target)) + step];
      if (!(next instanceof HTMLInputElement)) return;
      event.preventDefault();
      next.select();
    };
    return html`<td>
      <input
        id=${cellId(index, month)}
        data-month=${month ?? 0}
        data-pointers=${JSON.stringify([slot?.pointer, whole])}
        class="number ${gravity(notes)} ${row.text(slot).length > 9 ? "long" : ""}"
        inputmode="decimal"
        autocomplete="off"
        aria-label="${title}, ${month ? monthName(month) : t("全年", "Year")}"
        aria-invalid=${gravity(notes) === "error"}
        title=${notes.map((note) => note.message).join("\n") || row.text(slot)}
        .value=${row.text(slot)}
        @input=${typed}
        @keydown=${moved}
        @paste=${(/** @type {ClipboardEvent} */ event) => onPaste(event, row, month)}
      />
      ${mixed && row.text(slot) ? html`<small>${unitName(slot?.value.unit)}</small>` : nothing}
      ${sum ? html`<small class="row-sum">${t("合计", "Sum")} ${grouped(sum)}</small>` : nothing}
    </td>`;
  }

  function unitCell(/** @type {Row} */ row, /** @type {string} */ title, /** @type {string[]} */ units) {
    if (!row.hasUnit) return html`<td></td>`;
    const chosen = (/** @type {EventOf<HTMLSelectElement>} */ { target }) => {
      if (!target.value && units.length > 1) return;
      editor.remember();
      row.setUnit(target.value);
      editor.changed();
    };
    return html`<td>
      <select
        aria-label=${t(`${title}的单位`, `Unit of ${title}`)}
        aria-invalid=${row.filled.some((each) => !each.value.unit)}
        @change=${chosen}
      >
        ${units.length > 1 ? unitOptions(row.schema, "", t("不一", "Mixed")) : unitOptions(row.schema, units[0])}
      </select>
    </td>`;
  }

  function itemRows(/** @type {import("./rows.js").Item} */ item, /** @type {string} */ part) {
    const { owner } = item;
    const line = (/** @type {Row} */ row, /** @type {number} */ index) => {
      const title = `${part}, ${titleOf(owner.value, owner.form.fuels) || item.title}, ${row.label}`;
      const units = row.hasUnit ? row.units : [];
      const otherwise = !index && !row.filled.length && givenAs(owner);
      return html`<tr class=${index ? "further" : ""}>
        <th scope="row">
          ${index ? nothing : html`<div class="item">${nameControl(owner, item.title)}</div>`}
          <div class="item">
            <small title=${row.label}>${row.hasUnit ? shortLabel(row.label) : row.label}</small
            >${index ? nothing : spare(item)}
          </div>
        </th>
        ${otherwise ? html`<td colspan=${COLUMNS - 1} class="hint">${t(`按“${otherwise}”填报，见下一步。`, `Given under “${otherwise}”, in the next step.`)}</td>` : [unitCell(row, title, units), [...MONTHS, undefined].map((month) => cell(row, title, month, units.length > 1))]}
      </tr>`;
    };
    const own = editor.notes.filter((note) => within(note.pointer, owner.pointer)).slice(0, 100);
    const notes = own.filter((note) => own.find((first) => first.message === note.message) === note);
    const said = (/** @type {Note} */ note) =>
      html`<p class=${note.severity ?? "error"}>
        ${editor.place(note.pointer).split(" › ").slice(1).join(" › ")}${t("：", ": ")}${note.message}
      </p>`;
    return html`${item.rows.map(line)}${
      notes.length
        ? html`<tr class="further">
            <td colspan=${COLUMNS} class="messages">
              ${notes.slice(0, MOST_NOTES).map(said)}${notes.length > MOST_NOTES ? html`<p class="info">${t("其余见表格下方的检查结果。", "The rest are in the findings below the grid.")}</p>` : nothing}
            </td>
          </tr>`
        : nothing
    }`;
  }

  const spare = (/** @type {import("./rows.js").Item} */ item) =>
    item.spare.length
      ? html`<details class="menu">
          <summary>${t("加一行", "Add row")}</summary>
          <div>
            ${item.spare.map(
              (row) =>
                html`<button
                  class="plain"
                  @click=${(/** @type {EventOf<HTMLButtonElement>} */ event) => {
                    /** @type {HTMLDetailsElement} */ (event.target.closest("details")).open = false;
                    editor.change(() => editor.opened.add(row.key));
                  }}
                >
                  ${row.label}
                </button>`,
            )}
          </div>
        </details>`
      : nothing;

  function sectionRows(/** @type {import("./rows.js").Section} */ { part, title, items, lists }) {
    const name = titleOf(part.value) || title;
    return html`<tbody>
      <tr class="section">
        <td colspan=${COLUMNS}>
          <div class="row">
            <strong>${part.value?.name ?? title}</strong>
            ${typeof part.key === "number" ? nameControl(part, title) : nothing}${addButtons(lists)}
          </div>
        </td>
      </tr>
      ${items.map((item) => itemRows(item, name))}
    </tbody>`;
  }

  return () => {
    const { parts, lists } = sections(editor.slot("activity"));
    rows = parts.flatMap((part) => part.items.flatMap((item) => item.rows));
    // A row that is emptied while it is typed in must not vanish.
    rows.filter((row) => row.filled.length).forEach((row) => editor.opened.add(row.key));
    return html`<section class="card">
      <h2 class="unseen">${t("月度数据", "Months")}</h2>
      ${hint(t("可以从 Excel 复制一块数字，粘贴到它的第一格。每行按月填写，或只填全年；库存和批次检测在下一步。", "Copy a block of numbers in Excel and paste it at its first cell. Give a row by month or for the year; stock and batch tests are in the next step."))}
      ${pasted ? html`<p class="notice pasted ${pasted.fits ? "good" : "error"}" role="status">${pasted.message}</p>` : nothing}
      ${
        parts.length
          ? html`<table class="grid">
              <thead>
                <tr>
                  <th scope="col">${t("项目", "Item")}</th>
                  <th scope="col">${t("单位", "Unit")}</th>
                  ${MONTHS.map((month) => html`<th scope="col" class="number">${monthName(month)}</th>`)}
                  <th scope="col" class="number">${t("或全年", "Or the year")}</th>
                </tr>
              </thead>
              ${parts.map(sectionRows)}
            </table>`
          : empty(t("先添加一条生产线或一个设施。", "Begin by adding a line or a facility."))
      }
      <div class="row">${addButtons(lists)}</div>
    </section>`;
  };
}
