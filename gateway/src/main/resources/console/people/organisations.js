// Verification firms and groups of plants.
import { html, nothing } from "lit";
import { getAll, post, put, send } from "../core/api.js";
import { moment, t } from "../core/language.js";
import { withQuery } from "../core/route.js";
import { isA } from "../core/session.js";
import { roleName } from "../core/words.js";
import { askButton, choiceOf, group, required, text } from "../forms/ask.js";
import { titlesOf } from "../forms/schema.js";
import { openDialog } from "../ui/dialog.js";
import { pageOf, pager } from "../ui/paging.js";
import { button, card, column, compactTable, empty, facts, linkTo } from "../ui/parts.js";
import { later } from "../ui/task.js";
import { invite, places } from "./granting.js";
import { forgetName } from "./names.js";
import { showInvitation } from "./shown-once.js";
import { organisationChangeName, organisationKind } from "./words.js";

const addButton = () =>
  askButton(t("添加机构或集团", "Add a firm or a group"), {
    intro: t(
      "负责人可邀请本机构的其他人员。已有账号的负责人只填登录名。",
      "Its manager invites its other people. For a manager who has an account, give the login alone.",
    ),
    schema: group({
      kind: required(choiceOf(t("类型", "Kind"), titlesOf(["firm", "group"], organisationKind))),
      name: required(text(t("名称", "Name"))),
      creditCode: text(t("统一社会信用代码", "Credit code")),
      manager: {
        ...group({ login: required(text(t("登录名", "Login"))), name: text(t("姓名", "Name")) }),
        "x-label": t("负责人", "Its manager"),
        needed: !isA("admin"),
      },
    }),
    async send(body) {
      const { invitation } = await post("/organisations", body);
      showInvitation(`${body.manager?.name} (${body.manager?.login})`, invitation);
    },
    look: "primary",
  });

/** @typedef {Api<"OrganisationDetails">} Organisation */

export const leaveButton = (
  /** @type {Organisation} */ { id, name },
  /** @type {{creditCode: string, name: string}} */ plant,
) =>
  askButton(t("退出集团", "Take out of the group"), {
    intro: t(`${name} 的人员将不能再访问 ${plant.name}。`, `The people of ${name} will no longer reach ${plant.name}.`),
    send: () => send("DELETE", `/organisations/${id}/plants/${plant.creditCode}`),
  });

const showChanges = (/** @type {Organisation} */ { id, name }) =>
  openDialog(
    `${t("变更记录", "Changes")} · ${name}`,
    later(async () => {
      const changes = await getAll(`/organisations/${id}/history`);
      return () =>
        compactTable(changes, [
          column(t("时间", "When"), (each) => moment(each.at)),
          column(t("操作人", "By"), (each) => each.actorName ?? each.actor),
          column(
            t("变更", "Change"),
            (each) => html`${organisationChangeName(each.action)} <small>${each.detail}</small>`,
          ),
        ]);
    }),
  );

function organisationCard(/** @type {Organisation} */ each, /** @type {import("./granting.js").Places} */ known) {
  const runs = each.allowedActions.includes("grant");
  const people = each.people.map(
    ({ id, name, roles }) =>
      html`<div>
        ${runs ? linkTo(withQuery("#/people/person", { id }), name) : name}
        <small>${roles.map(roleName).join(" · ")}</small>
      </div>`,
  );
  const plants = each.plants.map(
    (plant) => html`<div><a href="#/entities/${plant.creditCode}/people">${plant.name}</a></div>`,
  );
  const noPlant =
    each.kind === "group" &&
    t("在企业的“人员与联系方式”页加入本集团。", "A plant joins on its own page, under “People and contacts”.");
  const rename = askButton(t("更正名称", "Correct the name"), {
    schema: "OrganisationName",
    value: { name: each.name },
    send: (body) => put(`/organisations/${each.id}/name`, body).then(() => forgetName(each.id)),
  });
  const add = button(`+ ${t("邀请人员", "Invite a person")}`, () => invite(known, `organisation:${each.id}`), "small");
  const changes = button(t("变更记录", "Changes"), () => showChanges(each), "small");
  return card(
    html`${each.name} <small>${organisationKind(each.kind)} ${each.creditCode}</small>`,
    html`${facts([
      [t("人员", "People"), people.length && people],
      [t("企业", "Plants"), plants.length ? plants : noPlant],
    ])}
    ${runs ? html`<div class="row">${add}${rename}${changes}</div>` : nothing}`,
  );
}

export async function organisationsView(/** @type {URLSearchParams} */ query) {
  const [page, known] = await Promise.all([pageOf("/organisations", query), places()]);
  return () =>
    html`${isA("admin", "authority") ? html`<div class="row end">${addButton()}</div>` : nothing}
    ${
      page.items.length
        ? page.items.map((each) => organisationCard(each, known))
        : empty(
            t(
              "还没有核查机构或集团。由主管部门或系统管理员添加。",
              "No firm or group yet. An authority or an administrator adds them.",
            ),
          )
    }
    ${pager(page)}`;
}
