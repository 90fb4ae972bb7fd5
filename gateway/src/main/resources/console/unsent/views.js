// What the pages say of unsent work.
import { html, nothing } from "lit";
import { moment, t } from "../core/language.js";
import { methodName } from "../core/words.js";
import { button, cardIfAny, column, linkTo, notice } from "../ui/parts.js";
import { browserCopies, keepsOnServer, keyOf, listed } from "./copies.js";
import { openMerge, whatHappened } from "./differences.js";
import { personName } from "../people/names.js";

/** Every copy that the user can go on with. One that waits in this browser stands for the server's. */
export async function unsentWork() {
  const onServer = await listed();
  const waiting = browserCopies().map(({ copy, draft: { body, savedAt = "" } }) => ({
    key: keyOf(body),
    address: copy.address,
    entityName: body.entity?.name,
    year: body.activity.year,
    method: body.activity.method ?? "",
    savedAt,
    savedBy: t("仅在本浏览器中", "only in this browser"),
  }));
  // The browser's copy is gone once the server has it, so the first of a key is asked for by that.
  const own = waiting.map((each) => ({
    ...each,
    address: (waiting.find(({ key }) => key === each.key) === each && each.key) || each.address,
  }));
  const others = onServer.filter(({ key }) => !own.some((each) => each.key === key));
  return [...own, ...others.map((each) => ({ ...each, address: each.key }))];
}

export const unsentCard = (/** @type {Awaited<ReturnType<typeof unsentWork>>} */ copies) =>
  cardIfAny(t("尚未提交", "Not yet submitted"), copies, [
    column(t("企业", "Plant"), (each) =>
      linkTo(`#/edit/${each.address}`, each.entityName || t("新建报告", "New report")),
    ),
    column(t("年度", "Year"), (each) => each.year),
    column(t("核算方法", "Method"), (each) => methodName(each.method)),
    column(t("最后修改", "Last changed"), (each) => `${moment(each.savedAt)} · ${personName(each.savedBy)}`),
  ]);

/** Stands over the editor until a colleague's version is merged. */
export function rivalNotice(/** @type {Editor} */ editor) {
  const { rival } = editor.keeper;
  const merge = button(t("查看差异并合并", "See the differences and merge"), () => openMerge(editor), "small");
  return rival ? notice("warning", html`${whatHappened(rival)} ${merge}`, "alert") : nothing;
}

/** Where the work is, in a few words. */
export function keptAt(/** @type {Editor} */ { keeper, draft: { held } }) {
  if (keeper.place === "server" && held)
    return t(
      `已保存：${personName(held.savedBy)}，${moment(held.savedAt)}`,
      `Saved by ${personName(held.savedBy)}, ${moment(held.savedAt)}`,
    );
  if (keeper.place !== "browser") return "";
  const underWay = keeper.key && keepsOnServer() && !keeper.problem && !keeper.rival;
  return underWay ? t("正在保存…", "Saving…") : t("仅暂存于本浏览器", "Kept in this browser only");
}

/** Why the work is not safe, where a person has to do something about it. */
export function keepingProblem(/** @type {Editor} */ { keeper: { place, problem, key, rival } }) {
  const willBeSaved = key && keepsOnServer() && !problem && !rival;
  if (place === "nowhere" && !willBeSaved)
    return html`<p class="notice error" role="alert">
      ${t("浏览器空间不足，修改未能保存。请在关闭页面前提交。", "The browser has no room to keep this work. Submit it before you close the page.")}
    </p>`;
  return problem && [409, 413, 422].includes(Number(problem.status))
    ? notice("warning", t("未能保存到服务器：", "It is not saved on the server: ") + problem.message, "alert")
    : nothing;
}
