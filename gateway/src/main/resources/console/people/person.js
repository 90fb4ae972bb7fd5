// One person: their roles, what can be done to their account, and all that was done.
import { html, nothing } from "lit";
import { get, post, put } from "../core/api.js";
import { moment, t } from "../core/language.js";
import { go, reload } from "../core/route.js";
import { roleName } from "../core/words.js";
import { askButton } from "../forms/ask.js";
import { pageOf, pager } from "../ui/paging.js";
import { badge, card, column, table } from "../ui/parts.js";
import { giveRole, places, userPath } from "./granting.js";
import { forgetName } from "./names.js";
import { secretsView, showInvitation } from "./shown-once.js";
import { accessChangeName, grantName, placeOfGrant } from "./words.js";

/** @returns {Record<string, unknown>} */
function buttons(/** @type {Api<"User">} */ person) {
  const path = userPath(person.id);
  const { name } = person;
  return {
    rename: askButton(t("更正姓名", "Correct the name"), {
      intro: t("已签发的报告保留原来的姓名。", "Signed reports keep the name that they have."),
      schema: "NameRequest",
      value: { name },
      send: (body) => put(`${path}/name`, body).then(() => forgetName(person.id)),
      look: "",
    }),
    reset: askButton(
      person.status === "invited" ? t("重新生成邀请链接", "New invitation link") : t("重置密码", "Reset the password"),
      {
        intro: t(
          `${name} 的密码、登录状态和以前的链接立即失效。您将得到一个新的邀请链接。`,
          `The password, sessions and earlier links of ${name} stop at once. You get a new link to send them.`,
        ),
        send: () =>
          post(`${path}/reset`, undefined).then(({ invitation }) =>
            showInvitation(`${name} (${person.login})`, invitation),
          ),
        look: "",
      },
    ),
    deactivate: askButton(t("停用", "Deactivate"), {
      intro: t(
        `${name} 将无法登录，其密钥、事件订阅和发出的邀请随即失效。其办理记录保留。`,
        `${name} can no longer sign in. Their keys, their webhooks and the invitations that they made stop. What they did stays on record.`,
      ),
      send: () => post(`${path}/deactivation`, undefined),
      look: "",
    }),
    reactivate: askButton(t("重新启用", "Reactivate"), {
      intro: t(
        `${name} 可以再次登录。已失效的密钥和事件订阅不会恢复。`,
        `${name} can sign in again. Their keys and webhooks stay stopped.`,
      ),
      send: () => post(`${path}/reactivation`, undefined),
      look: "",
    }),
  };
}

function withdrawButton(/** @type {Api<"User">} */ person, /** @type {Api<"HeldGrant">} */ grant) {
  const { role, entity, region, organisation } = grant;
  return person.withdrawable.some((each) => JSON.stringify(each) === JSON.stringify(grant))
    ? askButton(t("撤销", "Withdraw"), {
        intro: `${person.name} · ${grantName(grant)}`,
        send: () => post(`${userPath(person.id)}/grants/withdrawal`, { role, entity, region, organisation }),
        // Without a role here, they may be out of the user's sight.
        done: () => (person.grants.length > 1 ? reload() : go("#/people")),
      })
    : nothing;
}

export async function personPage(/** @type {URLSearchParams} */ query) {
  const path = userPath(query.get("id") || "-");
  const [person, history, known] = await Promise.all([get(path), pageOf(`${path}/history`, query), places()]);
  const roles = () =>
    html`${table(
      person.grants,
      [
        column(t("角色", "Role"), (each) => roleName(each.role)),
        column(t("范围", "Where"), (each) => placeOfGrant(each) || "—"),
        column(t("操作", "Actions"), (each) => withdrawButton(person, each)),
      ],
      t("没有角色。", "No role."),
    )}
    ${person.allowedActions.includes("grant") ? html`<button class="small" @click=${() => giveRole(known, person)}>+ ${t("添加角色", "Give a role")}</button>` : nothing}`;
  const changes = () =>
    table(history.items, [
      column(t("时间", "When"), (each) => moment(each.at)),
      column(t("操作人", "By"), (each) => each.actorName ?? each.actor),
      column(
        t("变更", "Change"),
        (each) =>
          html`${accessChangeName(each.action)} <small>${each.grant ? grantName(each.grant) : each.detail}</small>`,
      ),
    ]);
  return () =>
    html`<div class="bar">
        <h1>${person.name} <small class="written">${person.login}</small> ${badge(person.status)}</h1>
        <div class="row wrapping">${person.allowedActions.map((action) => buttons(person)[action] ?? nothing)}</div>
      </div>
      ${secretsView()} ${card(t("角色", "Roles"), roles())}
      ${card(t("变更记录", "Changes"), html`${changes()}${pager(history)}`)}`;
}
