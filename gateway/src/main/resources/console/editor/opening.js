// Finds what an address of the editor stands for. Unsent work opens only by its own address.
import { html, nothing } from "lit";
import { get } from "../core/api.js";
import { methods, openApi } from "../core/catalogue.js";
import { moment, t } from "../core/language.js";
import { reload } from "../core/route.js";
import { user } from "../core/session.js";
import { askButton } from "../forms/ask.js";
import { linkTo, notice } from "../ui/parts.js";
import * as copies from "../unsent/copies.js";
import { differenceTable } from "../unsent/differences.js";
import { figuresOf } from "../unsent/keeper.js";
import { merge } from "../unsent/merge.js";
import { Editor } from "./editor.js";
import { personName } from "../people/names.js";

/** As many as one page of the register holds. Any other plant is typed in. */
const MOST_PLANTS = 500;

/** @typedef {{draft: copies.Draft, copy?: copies.BrowserCopy}} Found */

async function editorOf(/** @type {string} */ id, /** @type {Found} */ { draft, copy }) {
  const [all, api, plants] = await Promise.all([
    methods(),
    openApi(),
    id === "new" ? get("/entities", { limit: MOST_PLANTS }) : { items: [] },
  ]);
  const editor = new Editor(id, draft, all, api, copy);
  editor.plants = plants.items;
  return editor;
}

/**
 * This browser's copy comes first: saving it meets the server's.
 * @returns {Promise<Found | undefined>}
 */
async function unsentOf(/** @type {string} */ address) {
  const own = copies
    .browserCopies()
    .find(({ copy, draft }) => [copy.address, copies.keyOf(draft.body)].includes(address));
  const held = own || address.startsWith("local.") ? undefined : await copies.serverCopy(address);
  return (
    own ??
    (held && { draft: { body: structuredClone(held.body), revision: held.revision, savedAt: held.savedAt, held } })
  );
}

async function blank(/** @type {{creditCode?: string | null, year?: string | null, method?: string | null}} */ asked) {
  const own = user()?.entities ?? [];
  const creditCode = asked.creditCode ?? (own.length === 1 ? own[0] : undefined);
  const activity = { method: asked.method ?? undefined, year: asked.year ?? String(new Date().getFullYear() - 1) };
  const editor = await editorOf("new", { draft: { body: { entity: { creditCode }, activity } } });
  const { name, region } = editor.plants.find((plant) => plant.creditCode === creditCode) ?? {};
  Object.assign(editor.body.entity, { name, region });
  editor.lookAround();
  return editor;
}

async function resumed(/** @type {string} */ address) {
  const found = await unsentOf(address);
  const key = found ? copies.keyOf(found.draft.body) : address.startsWith("local.") ? undefined : address;
  const submission = key ? await copies.submissionOf(key) : undefined;
  if (!found) return () => gone(submission);
  const editor = await editorOf(found.draft.revision && submission ? submission.id : "new", found);
  await editor.keeper.lookForRevision();
  return editor;
}

const gone = (/** @type {{id: string} | undefined} */ submission) =>
  html`<h1>${t("这份未提交的内容已不存在", "This unsent work is no longer there")}</h1>
    <p>${t("它已被提交或放弃。", "It has been submitted or discarded.")}</p>
    ${submission ? linkTo(`#/reports/${submission.id}`, t("打开报告", "Open the report")) : linkTo("#/", t("返回报告列表", "Back to the reports"))}`;

/** The newest revision, or the question what is to become of unsent work on it. */
async function revised(/** @type {string} */ id, /** @type {string} */ rest) {
  const submission = await get(`/submissions/${id}`);
  const newest = await copies.submitted(submission, submission.revision);
  const key = copies.keyOf(newest.body);
  const [editor, found] = await Promise.all([editorOf(id, { draft: newest }), key ? unsentOf(key) : undefined]);
  if (!found) return editor;

  const { draft, copy } = found;
  const stale = draft.revision !== submission.revision;
  const base = draft.revision && stale ? await copies.submitted(submission, draft.revision) : newest;
  const { differences } = merge(figuresOf(base.body), figuresOf(draft.body), figuresOf(base.body));
  const by = copy ? user()?.subject : draft.held?.savedBy;
  const at = moment(draft.savedAt ?? "");
  const discard = async () => {
    if (draft.held) await copies.discardOnServer(draft.held);
    copy?.discard();
  };
  return () =>
    html`<h1>${t("这份报告有尚未提交的修改", "This report has unsent work")}</h1>
      <section class="card">
        <p>
          ${t(`${submission.entity.name}，${submission.year} 年度。${personName(by)} 最后修改于 ${at}。`, `${submission.entity.name}, ${submission.year}. ${personName(by)} last changed it at ${at}.`)}
        </p>
        ${stale ? notice("warning", t(`它不是在最新的第 ${submission.revision} 版的基础上填写的。继续时会先与该版合并。`, `It did not begin from the newest revision, ${submission.revision}. If you go on, it is merged with that first.`)) : nothing}
        ${differenceTable(editor, differences, { mine: draft.body, theirs: base.body }, { mine: t("未提交", "Unsent"), theirs: t(`第 ${base.revision} 版`, `Revision ${base.revision}`) })}
        <div class="row onward">
          <a class="button primary" href="#/edit/${key}${rest}">${t("继续填写", "Go on with it")}</a>
          ${askButton(
            t(`放弃，从第 ${submission.revision} 版开始`, `Discard it and begin from revision ${submission.revision}`),
            {
              intro: t("同事也将看不到这些修改。", "Your colleagues lose these changes too."),
              send: discard,
              done: reload,
              look: "",
            },
          )}
        </div>
      </section>`;
}

/**
 * An editor, or a page that stands in its place.
 * @param {string} address "new", a submission's id, or that of unsent work
 * @param {string} rest what follows it in the page's address
 */
export function opened(address, rest, /** @type {URLSearchParams} */ query) {
  if (address === "new")
    return blank({ creditCode: query.get("plant"), year: query.get("year"), method: query.get("method") });
  return address.includes(".") ? resumed(address) : revised(address, rest);
}
