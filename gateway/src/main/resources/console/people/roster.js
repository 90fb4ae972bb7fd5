// A list of people, and the ways to add to it.
import { html } from "lit";
import { t } from "../core/language.js";
import { withQuery } from "../core/route.js";
import { badge, button, column, linkTo, table } from "../ui/parts.js";
import { giveRole, invite } from "./granting.js";
import { grantName } from "./words.js";

const MOST_GRANTS_SHOWN = 4;

function grantsOf(/** @type {Api<"User">} */ { grants }) {
  const more = grants.length - MOST_GRANTS_SHOWN;
  return html`${grants.slice(0, MOST_GRANTS_SHOWN).map((grant) => html`<div>${grantName(grant)}</div>`)}
  ${more > 0 ? html`<small>${t(`另有 ${more} 项`, `and ${more} more`)}</small>` : ""}`;
}

export const peopleTable = (
  /** @type {Api<"User">[]} */ people,
  whenEmpty = t("还没有人员。点击“邀请人员”开始。", "Nobody yet. Begin with “Invite a person”."),
) =>
  table(
    people,
    [
      column(t("姓名", "Name"), ({ id, name }) => linkTo(withQuery("#/people/person", { id }), name)),
      column(
        t("登录名", "Login"),
        ({ login }) => html`<span class="written">${login ?? t("通过身份提供方", "At the provider")}</span>`,
      ),
      column(t("角色", "Roles"), grantsOf),
      column(t("状态", "Status"), (each) => badge(each.status)),
    ],
    whenEmpty,
  );

export const inviteButtons = (
  /** @type {import("./granting.js").Places} */ known,
  /** @type {string | undefined} */ place = undefined,
) =>
  html`${button(t("为已有账号授权", "Add somebody with an account"), () => giveRole(known, undefined, place))}
    <button class="primary" @click=${() => invite(known, place)}>${t("邀请人员", "Invite a person")}</button>`;
