// The dialogs in which somebody is invited or given a role.
import { get, getAll, post } from "../core/api.js";
import { t } from "../core/language.js";
import { isA, settings, user } from "../core/session.js";
import { roleName } from "../core/words.js";
import { ask, choiceOf, group, required, text } from "../forms/ask.js";
import { titlesOf } from "../forms/schema.js";
import { showInvitation } from "./shown-once.js";
import { organisationKind } from "./words.js";

/** A longer list is of no use. Any other plant is named by its credit code. */
const MOST_PLANTS = 500;

/** The plants, firms and groups at which the user may give a role, as `entity:…` or `organisation:…`. */
export async function places() {
  const own = user()?.me?.grants.filter(({ role, entity }) => role === "manager" && entity) ?? [];
  const [plants, organisations] = await Promise.all([
    isA("admin", "authority") ? get("/entities", { limit: MOST_PLANTS }) : { items: [] },
    getAll("/organisations"),
  ]);
  return Object.fromEntries([
    ...organisations
      .filter(({ allowedActions }) => allowedActions.includes("grant"))
      .map(({ id, kind, name }) => [`organisation:${id}`, `${name} (${organisationKind(kind)})`]),
    ...own.map(({ entity, entityName }) => [`entity:${entity}`, entityName ?? entity]),
    ...plants.items.map(({ creditCode, name }) => [`entity:${creditCode}`, name]),
  ]);
}

/** @typedef {Record<string, string>} Places */

export function grantFields(/** @type {Places} */ known, roles = user()?.me?.gives ?? []) {
  const regional = {
    region: text(t("或：行政区划代码", "Or a region’s code")),
    entity: text(t("或：未列出企业的信用代码", "Or an unlisted plant’s credit code")),
  };
  return {
    role: required(choiceOf(t("角色", "Role"), titlesOf(roles, roleName))),
    place: choiceOf(t("企业或机构", "Plant or organisation"), known),
    ...(isA("admin", "authority", "platform") ? regional : {}),
  };
}

/** The API's grant from those fields. */
export function grantOf(/** @type {Record<string, string>} */ { role, place, region, entity }) {
  const [kind, id] = place?.split(":") ?? [];
  if (!role) throw new Error(t("请选择角色。", "Choose a role."));
  if (kind === "entity" && entity)
    throw new Error(
      t("请选择一家企业或填写信用代码，不要两者都填。", "Choose a plant or give a credit code, not both."),
    );
  return { role, region, entity, ...(place ? { [kind]: id } : {}) };
}

export const userPath = (/** @type {string} */ id) => /** @type {const} */ (`/users/${encodeURIComponent(id)}`);

const onlyPlace = (/** @type {Places} */ known) =>
  Object.keys(known).length === 1 && !isA("admin", "authority") ? Object.keys(known)[0] : undefined;

const USUAL = ["login", "place", "region"];

export function invite(/** @type {Places} */ known, place = onlyPlace(known)) {
  const ofProvider = settings.issuer && isA("admin");
  const login = text(t("登录名", "Login"));
  const subject = text(t("或：身份提供方的用户标识", "Or their id at the identity provider"));
  ask({
    title: t("邀请人员", "Invite a person"),
    intro: t(
      "姓名将打印在报告上。登录名可用手机号、邮箱或拼音。",
      "The name is printed on reports. A phone number or a mail address makes a good login.",
    ),
    schema: group({
      name: required(text(t("姓名", "Name"))),
      ...(ofProvider ? { login, subject } : { login: required(login) }),
      ...grantFields(known),
    }),
    usual: USUAL,
    value: { place },
    button: t("生成邀请链接", "Make the link"),
    async send({ name, login, subject, ...grant }) {
      const added = await post("/users", { name, login, subject, grants: [grantOf(grant)] });
      showInvitation(`${added.name} (${added.login})`, added.invitation);
    },
  });
}

/** Without a person it asks for a login, since somebody of another plant is in no list. */
export function giveRole(
  /** @type {Places} */ known,
  /** @type {Api<"User"> | undefined} */ person,
  place = onlyPlace(known),
) {
  ask({
    title: person
      ? `${t("添加角色", "Give a role")} · ${person.name}`
      : t("为已有账号授权", "Add somebody with an account"),
    first: person ? {} : { login: text(t("登录名", "Login")) },
    schema: group(grantFields(known)),
    usual: USUAL,
    value: { place },
    send: ({ login, ...grant }) => post(`${userPath(person?.id ?? login.trim())}/grants`, grantOf(grant)),
  });
}
