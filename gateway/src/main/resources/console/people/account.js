// The user's own roles, password, sessions and keys.
import { html, nothing } from "lit";
import { get, getAll, post, send } from "../core/api.js";
import { moment, t } from "../core/language.js";
import { askButton } from "../forms/ask.js";
import { card, column, tableCard } from "../ui/parts.js";
import { Task } from "../ui/task.js";
import { keysCard } from "./keys.js";
import { loginField, newPasswordFields, secretForm } from "./secret-form.js";
import { secretsView } from "./shown-once.js";
import { grantName } from "./words.js";

/** The more telling first: Edge and WeChat also call themselves Chrome, and Chrome calls itself Safari. */
const BROWSERS = { MicroMessenger: "WeChat", Edg: "Edge", Firefox: "Firefox", Chrome: "Chrome", Safari: "Safari" };
const SYSTEMS = { Windows: "Windows", iPhone: "iPhone", Android: "Android", Mac: "Mac", Linux: "Linux" };

const browserName = (/** @type {string} */ agent) =>
  [BROWSERS, SYSTEMS]
    .flatMap((known) => Object.entries(known).find(([mark]) => agent.includes(mark))?.[1] ?? [])
    .join(" · ") || t("其他程序", "Another program");

const sessionsCard = (/** @type {Api<"OwnSession">[]} */ sessions) =>
  tableCard(t("登录的设备", "Where you are signed in"), sessions, [
    column(
      t("浏览器与登录时间", "Browser, and since"),
      (each) => html`${browserName(each.browser)}<br /><small>${moment(each.createdAt)}</small>`,
    ),
    column(t("最近使用", "Last used"), (each) => moment(each.usedAt)),
    column(t("操作", "Actions"), (each) =>
      each.current
        ? t("当前设备", "This one")
        : askButton(t("结束会话", "End"), {
            intro: `${browserName(each.browser)} · ${moment(each.createdAt)}`,
            send: () => send("DELETE", `/me/sessions/${each.id}`),
          }),
    ),
  ]);

async function passwordAndSessions(/** @type {string} */ login) {
  let sessions = await getAll("/me/sessions");
  let changed = false;
  const task = new Task();
  const change = async (/** @type {Record<string, string>} */ { current, password }) => {
    changed = false;
    await post("/me/password", { current, password });
    changed = true;
    sessions = sessions.filter((each) => each.current);
  };
  return () => {
    const current = { name: "current", label: t("当前密码", "Current password"), complete: "current-password" };
    const form = secretForm(
      task,
      [loginField(login), current, ...newPasswordFields()],
      t("修改密码", "Change the password"),
      change,
    );
    const done = html`<p class="notice good" role="status">
      ${t("密码已修改，其他设备已退出。", "The password is changed, and you are signed out everywhere else.")}
    </p>`;
    return html`<div class="halves">
      ${card(t("密码", "Password"), html`${form}${changed && !task.problem ? done : nothing}`)}${sessionsCard(sessions)}
    </div>`;
  };
}

export async function accountPage() {
  const me = await get("/me");
  const [own, keys] = await Promise.all([
    me.login ? passwordAndSessions(me.login) : undefined,
    me.grants.length ? keysCard(me) : undefined,
  ]);
  return () =>
    html`<div class="bar">
        <h1>${me.name} <small class="written">${me.login}</small></h1>
      </div>
      ${secretsView()}
      ${card(t("我的角色", "Your roles"), me.grants.length ? me.grants.map((grant) => html`<div>${grantName(grant)}</div>`) : t("没有角色。", "No role."))}
      ${own?.()} ${keys?.()}`;
}
