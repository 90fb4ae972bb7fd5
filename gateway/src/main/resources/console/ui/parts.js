import { html, nothing } from "lit";
import { download } from "../core/api.js";
import { grouped } from "../core/exact.js";
import { clauseName, joined, t, unitName } from "../core/language.js";
import { statusName, stepName } from "../core/words.js";

export const badge = (/** @type {string} */ status, text = statusName(status)) =>
  html`<span class="badge" data-status=${status}>${text}</span>`;

/** A submission's status, or that of its calculation while that has no result; then each step that was only recorded. */
export const standing = (
  /** @type {Pick<Api<"SubmissionSummary">, "status" | "calculation" | "recordedSteps">} */ submission,
) =>
  html`${badge(submission.calculation === "done" ? submission.status : submission.calculation)}${recordedMark(submission.recordedSteps)}`;

const recordedMark = (/** @type {string[]} */ steps) =>
  steps.length
    ? html` ${badge("recorded", statusName("recorded") + t("：", ": ") + joined(steps.map((step) => stepName(step).toLowerCase())))}`
    : nothing;

export const empty = (/** @type {unknown} */ text) => html`<p class="empty">${text}</p>`;

export const hint = (/** @type {unknown} */ text) => html`<p class="hint">${text}</p>`;

/** @type {(tone: "good" | "warning" | "error", text: unknown, role?: "status" | "alert") => unknown} */
export const notice = (tone, text, role) => html`<p class="notice ${tone}" role=${role ?? nothing}>${text}</p>`;

/** @type {(label: unknown, press: (event: any) => unknown, look?: string) => unknown} */
export const button = (label, press, look = "") => html`<button class=${look} @click=${press}>${label}</button>`;

/** @type {(address: string, text: unknown, look?: string) => unknown} */
export const linkTo = (address, text, look = "") => html`<a class=${look} href=${address}>${text}</a>`;

export const bullets = (/** @type {unknown[]} */ items, look = "") =>
  html`<ul class=${look}>
    ${items.map((item) => html`<li>${item}</li>`)}
  </ul>`;

/** What is folded away until its summary is pressed. */
export const disclosure = (/** @type {unknown} */ summary, /** @type {unknown} */ content, look = "") =>
  html`<details class=${look}>
    <summary>${summary}</summary>
    ${content}
  </details>`;

export const amount = (/** @type {{value: string, unit?: string} | undefined} */ quantity, places = 6) =>
  quantity ? html`${grouped(quantity.value, places)} <span class="unit">${unitName(quantity.unit)}</span>` : "—";

export const card = (/** @type {unknown} */ title, /** @type {unknown} */ content) =>
  html`<section class="card">
    <h2>${title}</h2>
    ${content}
  </section>`;

/** Pairs of a term and its value, without those that have none. */
export const facts = (/** @type {unknown[][]} */ pairs) =>
  html`<dl class="facts">
    ${pairs
      .filter(([, value]) => value)
      .map(
        ([term, value]) =>
          html`<dt>${term}</dt>
            <dd>${value}</dd>`,
      )}
  </dl>`;

const fractionOf = (/** @type {string} */ number) => /\.\d+…?/.exec(number)?.[0] ?? "";

/** The longest point and fraction among numbers as they are written. */
export const placesOf = (/** @type {string[]} */ numbers) =>
  numbers.map(fractionOf).reduce((longest, each) => (each.length > longest.length ? each : longest), "");

/** Room after a number, so that the points of a column stand on one line. */
export const padding = (/** @type {string} */ number, /** @type {string} */ longest) =>
  html`<span class="padding" data-digits=${longest.slice(fractionOf(number).length)}></span>`;

/**
 * @template Row
 * @typedef {{title: unknown, cell: (row: Row) => unknown, kind?: string, number?: (row: Row) => string, unit?: (row: Row) => string | undefined}} Column
 */

/**
 * @template Row
 * @typedef {(Column<NoInfer<Row>> | false)[]} Columns
 */

/** @type {<Row>(title: unknown, cell: (row: Row) => unknown) => Column<Row>} */
export const column = (title, cell) => ({ title, cell });

/** @type {typeof column} */
export const figures = (title, cell) => ({ title, cell, kind: "number" });

/** Its title is for screen readers alone. @type {typeof column} */
export const picture = (title, cell) => ({ title: html`<span class="unseen">${title}</span>`, cell, kind: "picture" });

/**
 * Numbers of unlike precision, aligned at the point. `open` makes a number's text lead to its working.
 * @type {<Row>(title: unknown, number: (row: Row) => string, open?: (row: Row, text: string) => unknown) => Column<Row>}
 */
export const decimals = (title, number, open = (_, text) => text) => ({
  ...figures(title, (row) => (number(row) === "—" ? "—" : open(row, number(row)))),
  number,
});

/**
 * The same, each with its own unit.
 * @type {<Row>(title: unknown, quantity: (row: Row) => Api<"Amount"> | undefined, open?: (row: Row, text: string) => unknown) => Column<Row>}
 */
export const amounts = (title, quantity, open) => ({
  ...decimals(title, (row) => grouped(quantity(row)?.value, 6), open),
  kind: "number measured",
  unit: (row) => quantity(row)?.unit,
});

/**
 * A column that is `false` is left out.
 * @template Row
 */
export function table(
  /** @type {Row[]} */ rows,
  /** @type {Columns<Row>} */ offered,
  whenEmpty = t("暂无内容。", "Nothing here yet."),
) {
  if (!rows.length) return empty(whenEmpty);
  const columns = offered.filter((each) => each !== false);
  const places = columns.map(({ number }) => (number ? placesOf(rows.map(number)) : ""));
  const cell = (/** @type {Row} */ row, /** @type {Column<Row>} */ each, /** @type {number} */ index) =>
    html`<td class=${each.kind ?? ""}>
      ${each.cell(row)}${each.number ? padding(each.number(row), places[index]) : nothing}${each.unit ? html` <span class="unit">${unitName(each.unit(row))}</span>` : nothing}
    </td>`;
  return html`<table>
    <thead>
      <tr>
        ${columns.map((each) => html`<th scope="col" class=${each.kind ?? ""}>${each.title}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (row) =>
          html`<tr>
            ${columns.map((each, index) => cell(row, each, index))}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

/** A table that gives up some room, so that its last column is in sight on a phone. @type {typeof table} */
export const compactTable = (...given) => html`<div class="compact">${table(...given)}</div>`;

/** @type {<Row>(title: unknown, rows: Row[], columns: Columns<Row>) => unknown} */
export const tableCard = (title, rows, columns) => card(title, table(rows, columns));

/** Nothing where there are no rows. @type {typeof tableCard} */
export const cardIfAny = (title, rows, columns) => (rows.length ? tableCard(title, rows, columns) : nothing);

/** Links to the parts of a page, each `[id, title, address]`. */
export const tabs = (/** @type {string[][]} */ links, /** @type {string} */ current) =>
  html`<nav class="tabs" aria-label=${t("本页各部分", "Parts of this page")}>
    ${links.map(([id, title, address]) => html`<a href=${address} aria-current=${id === current ? "page" : "false"}>${title}</a>`)}
  </nav>`;

/** A labelled list of `[value, title]` to choose from. */
export const choice = (
  /** @type {unknown} */ label,
  /** @type {string[][]} */ options,
  /** @type {string | undefined} */ chosen,
  /** @type {(value: string) => unknown} */ choose,
) =>
  html`<label class="inline"
    >${label}
    <select @change=${(/** @type {EventOf<HTMLSelectElement>} */ event) => choose(event.target.value)}>
      ${options.map(([value, title]) => html`<option value=${value} .selected=${value === chosen}>${title}</option>`)}
    </select>
  </label>`;

export function checkbox(/** @type {string} */ label, /** @type {(on: boolean) => unknown} */ set) {
  const changed = (/** @type {EventOf<HTMLInputElement>} */ { target }) => set(target.checked);
  return html`<label class="inline"><input type="checkbox" @change=${changed} />${label}</label>`;
}

/** @type {Record<string, string>} */
const FORMATS = { xlsx: "Excel", docx: "Word", pdf: "PDF", csv: "CSV" };

/** @type {(task: Task, name: unknown, path: string, query?: object, look?: string) => unknown} */
export const downloadButton = (task, name, path, query, look) =>
  button(
    name,
    task.on(() => download(path, query)),
    look,
  );

/** A stored file by its name. @type {typeof downloadButton} */
export const fileLink = (task, name, path, query) => downloadButton(task, name, path, query, "link");

/** @type {(task: Task, path: string, query?: object, formats?: string[]) => unknown} */
export const downloads = (task, path, query, formats = ["xlsx", "docx", "pdf"]) =>
  formats.map((format) =>
    downloadButton(task, `${t("下载", "Download")} ${FORMATS[format]}`, path, { ...query, format }),
  );

/** The files of a document that is not the page's own. */
export const listLinks = (
  /** @type {Task} */ task,
  /** @type {string} */ title,
  /** @type {string} */ path,
  query = {},
) =>
  html`<p>
    ${title}${t("：", ": ")}
    ${["xlsx", "docx", "pdf"].map(
      (format) =>
        html`<button
          class="small"
          aria-label="${title} ${FORMATS[format]}"
          @click=${task.on(() => download(path, { ...query, format }))}
        >
          ${FORMATS[format]}
        </button> `,
    )}
  </p>`;

const MOST_RANGES = 12;

/** The cells of a ledger that a value came from. */
export const cellRanges = (/** @type {string[]} */ cells) =>
  html`<code>${cells.slice(0, MOST_RANGES).join(", ")}${cells.length > MOST_RANGES ? " …" : ""}</code>`;

const SEVERITIES = ["error", "warning", "info"];

/** How many notes there are of each severity that occurs. */
export const tally = (/** @type {Note[]} */ notes) =>
  SEVERITIES.map((severity) => {
    const count = notes.filter((note) => (note.severity ?? "error") === severity).length;
    return count ? html`${badge(severity, `${statusName(severity)} ${count}`)} ` : nothing;
  });

/** What a list knows of a report's errors, warnings and open findings. */
export const findingCounts = (/** @type {Api<"FindingCounts"> | undefined} */ counts) =>
  [
    ["error", statusName("error"), counts?.errors],
    ["warning", statusName("warning"), counts?.warnings],
    ["open", t("未关闭的核查发现", "Open findings"), counts?.openFindings],
  ].map(([status, name, count]) =>
    Number(count) ? html` <span class="badge" data-status=${status}>${name} ${count}</span>` : nothing,
  );

/**
 * Findings or faults, the gravest first, each with a way to its place.
 * @template {Note} Note
 */
export function noteList(/** @type {Note[]} */ notes, /** @type {(note: Note) => unknown} */ place = () => nothing) {
  const rank = (/** @type {Note} */ note) => SEVERITIES.indexOf(note.severity ?? "error");
  const view = (/** @type {Note} */ note) =>
    html`${badge(note.severity ?? "error")} ${place(note)}
      <p>${note.message} <small>${clauseName(note.clause)}</small> ${"link" in note ? note.link : nothing}</p>`;
  return bullets(notes.toSorted((a, b) => rank(a) - rank(b)).map(view), "notes");
}

/** A place to drop a file on, which is also a button that picks one. */
export function dropZone(
  /** @type {unknown} */ title,
  /** @type {unknown} */ advice,
  /** @type {string} */ accept,
  /** @type {(first: File, all: File[]) => unknown} */ take,
  several = false,
) {
  const dropped = (/** @type {DragEvent} */ event) => {
    event.preventDefault();
    if (event.dataTransfer?.files[0]) take(event.dataTransfer.files[0], [...event.dataTransfer.files]);
  };
  const picked = (/** @type {{target: HTMLInputElement & {files: FileList}}} */ { target }) => {
    if (target.files[0]) take(target.files[0], [...target.files]);
    target.value = "";
  };
  return html`<label
    class="drop"
    @dragover=${(/** @type {DragEvent} */ event) => event.preventDefault()}
    @drop=${dropped}
  >
    <strong>${title}</strong><span>${advice}</span
    ><input class="unseen" type="file" accept=${accept} ?multiple=${several} @change=${picked} />
  </label>`;
}
