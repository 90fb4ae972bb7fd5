// API keys, with which a program acts for the user.
import { html, nothing } from "lit";
import { getAll, post, send } from "../core/api.js";
import { moment, t } from "../core/language.js";
import { isA } from "../core/session.js";
import { askButton, choiceOf, group, required, text } from "../forms/ask.js";
import { badge, card, column, table } from "../ui/parts.js";
import { grantFields, grantOf, places } from "./granting.js";
import { showOnce } from "./shown-once.js";
import { grantName } from "./words.js";

/** An administrator's key may have any role anywhere, and anybody else's one of their own. */
async function scope(/** @type {Api<"Me">} */ me) {
  if (isA("admin")) {
    const fields = grantFields(await places());
    return { fields: () => fields, read: grantOf };
  }
  const titles = () => Object.fromEntries(me.grants.map((grant, index) => [`own-${index}`, grantName(grant)]));
  const read = (/** @type {Record<string, string>} */ { grant }) => {
    if (!grant) throw new Error(t("请选择角色。", "Choose a role."));
    const { role, entity, region, organisation } = me.grants[Number(grant.replace("own-", ""))];
    return { role, entity, region, organisation };
  };
  return { fields: () => ({ grant: required(choiceOf(t("角色", "Role"), titles())) }), read };
}

const newKeyButton = (/** @type {Awaited<ReturnType<typeof scope>>} */ { fields, read }) =>
  askButton(t("+ 创建密钥", "+ Make a key"), {
    schema: group({
      name: required(text(t("用途，如 ERP", "What it is for, such as ERP"))),
      ...fields(),
      expires: text(t("有效期至（缺省一年）", "Last day; in a year if empty"), { format: "date" }),
    }),
    async send({ name, expires, ...grant }) {
      const made = await post("/keys", { name, expires, grants: [read(grant)] });
      showOnce({
        title: () => t(`密钥 ${made.name}`, `The key ${made.name}`),
        hint: () =>
          t(
            "请现在复制到程序的配置中，此后不再显示。",
            "Copy it into the program’s settings now. It is not shown again.",
          ),
        value: String(made.key),
      });
    },
  });

const revokeButton = (/** @type {Api<"ApiKey">} */ key) =>
  key.status === "active"
    ? askButton(t("吊销", "Revoke"), {
        intro: t(
          `使用 ${key.name} 的程序及其事件订阅将立即停止。`,
          `The program that uses ${key.name} stops at once, and so do its webhooks.`,
        ),
        send: () => send("DELETE", `/keys/${key.id}`),
      })
    : nothing;

export async function keysCard(/** @type {Api<"Me">} */ me) {
  const [keys, own] = await Promise.all([getAll("/keys"), me.makesKeys ? scope(me) : undefined]);
  return () =>
    card(
      t("API 密钥", "API keys"),
      html`${table(
        keys,
        [
          column(t("用途", "For"), (each) => each.name),
          column(t("所有人", "Owner"), (each) => each.ownerName),
          column(t("角色", "Roles"), (each) => each.grants.map((grant) => html`<div>${grantName(grant)}</div>`)),
          column(t("有效期至", "Last day"), (each) => each.expires),
          column(t("最近使用", "Last used"), (each) => (each.usedAt ? moment(each.usedAt) : "—")),
          column(t("状态", "Status"), (each) => html`${badge(each.status)} ${revokeButton(each)}`),
        ],
        own
          ? t(
              "没有密钥。ERP 等程序凭密钥代您提交数据。",
              "No key. With one, a program such as an ERP sends data in your name.",
            )
          : t("在本系统中获得授权的人员才能创建密钥。", "Only somebody who was given a role here can make a key."),
      )}
      ${own ? newKeyButton(own) : nothing}`,
    );
}
