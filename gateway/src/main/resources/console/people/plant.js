// A plant's contact, its people and its groups.
import { html, nothing } from "lit";
import { get, getAll, put } from "../core/api.js";
import { t } from "../core/language.js";
import { askButton, choiceOf, group } from "../forms/ask.js";
import { save } from "../forms/save.js";
import { titlesById } from "../forms/schema.js";
import { card, column, empty, facts, table } from "../ui/parts.js";
import { places } from "./granting.js";
import { leaveButton } from "./organisations.js";
import { inviteButtons, peopleTable } from "./roster.js";
import { secretsView } from "./shown-once.js";
import { registerField } from "./words.js";

function profileCard(/** @type {ShownPlant["path"]} */ path, /** @type {Api<"StoredProfile">} */ stored) {
  const { industry, registryAccount, contact, phone, email } = stored.profile;
  const pairs = Object.entries({ industry, "registry-account": registryAccount, contact, phone, email });
  const change = askButton(t("修改", "Change"), {
    title: t("联系方式", "Contact"),
    schema: "PlantProfile",
    value: stored.profile,
    send: (body) => save("PUT", `${path}/profile`, stored, body),
  });
  return card(
    t("联系方式", "Contact"),
    html`${pairs.some(([, value]) => value) ? facts(pairs.map(([field, value]) => [registerField(field), value])) : empty(t("尚未填写。由企业负责人或主管部门填写。", "None yet. The plant’s manager or the authority enters it."))}
    ${stored.allowedActions.includes("change") ? change : nothing}`,
  );
}

async function managedCards(/** @type {ShownPlant["entity"]} */ plant) {
  const { creditCode } = plant;
  const [people, groups, all, known] = await Promise.all([
    getAll("/users", { creditCode }),
    getAll("/organisations", { creditCode }),
    getAll("/organisations"),
    places(),
  ]);
  const place = `entity:${creditCode}`;
  const others = all.filter((each) => each.kind === "group" && !groups.some(({ id }) => id === each.id));
  const join = () =>
    askButton(t("+ 加入集团", "+ Join a group"), {
      intro: t(
        "集团的人员将在本企业拥有其在集团中的角色，集团负责人也可以管理本企业的人员。",
        "The group’s people get their roles at this plant too, and its managers can manage this plant’s people.",
      ),
      schema: group({}),
      first: {
        id: choiceOf(
          t("集团", "Group"),
          titlesById(others, ({ name }) => name),
        ),
      },
      send: ({ id }) => put(`/organisations/${id}/plants/${creditCode}`, undefined),
    });
  return () =>
    html`${card(
      t("人员", "People"),
      html`${peopleTable(people, groups.length ? t("除集团的人员外，还没有人员。", "Nobody yet, beside the people of its groups.") : undefined)}
        <div class="row">${inviteButtons({ ...known, [place]: plant.name }, place)}</div>`,
    )}
    ${card(
      t("所属集团", "Groups"),
      html`${table(groups, [column(t("名称", "Name"), (each) => each.name), column(t("操作", "Actions"), (each) => leaveButton(each, plant))], t("不属于任何集团。", "It belongs to no group."))}
      ${others.length ? join() : nothing}`,
    )}`;
}

/** @param {ShownPlant} plant */
export async function plantPeopleTab({ path, entity }) {
  const stored = await get(`${path}/profile`);
  const managed = stored.allowedActions.includes("grant") ? await managedCards(entity) : undefined;
  return () => html`${secretsView()} ${profileCard(path, stored)} ${managed?.()}`;
}
