// What stands around every page.
import { html, nothing } from "lit";
import { closeSession } from "./core/account.js";
import { isOfAGroup, isOfThePlant } from "./allowances/words.js";
import { language, switchLanguage, t } from "./core/language.js";
import { currentRoute, reload } from "./core/route.js";
import { focusOn } from "./core/screen.js";
import { isA, user } from "./core/session.js";
import { roleName } from "./core/words.js";
import { helpAddress } from "./help.js";
import { dialogView } from "./ui/dialog.js";
import { button } from "./ui/parts.js";
import { problemView, Task } from "./ui/task.js";

const signingOut = new Task();

function navigation() {
  const links = [
    ["", t("报告", "Reports")],
    ...(isA("verifier") ? [["clients", t("客户", "Clients")]] : []),
    ["entities", t("企业", "Plants")],
    ...(isOfAGroup() ? [["groups", t("集团", "Group")]] : []),
    ...(isA("authority", "platform", "admin")
      ? [
          ["region", t("区域概览", "Region")],
          ["risks", t("风险提示", "Risks")],
        ]
      : []),
    ...(isA("admin", "authority", "manager") ? [["people", t("人员", "People")]] : []),
    ["factors", t("排放因子", "Factors")],
    ...(isOfThePlant() || isA("authority") ? [["allowances", t("配额方案", "Allowances")]] : []),
  ];
  const [section] = currentRoute().path;
  const current = section === "account" || links.some(([id]) => id === section) ? section : "";
  return html`<nav aria-label=${t("主导航", "Main")}>
    ${links.map(([id, title]) => html`<a href="#/${id}" aria-current=${id === current ? "page" : "false"}>${title}</a>`)}
  </nav>`;
}

function otherLanguage() {
  switchLanguage();
  reload();
}

export function shell(/** @type {unknown} */ page) {
  const who = user();
  const roles = who?.roles.filter((role) => roleName(role) !== role).map(roleName);
  return html`<button class="skip" @click=${() => focusOn("page")}>${t("跳到正文", "Skip to the content")}</button>
    <header>
      <a class="brand" href="#/"><img src="console/icon.svg" alt="" />KilnLedger</a>
      ${who ? navigation() : nothing}
      <span class="who"
        >${who ? html`<a href="#/account" title=${t("我的账号", "Your account")}>${who.name}</a> · ${roles?.join(t("、", ", "))}` : nothing}</span
      >
      <a class="button plain" href=${helpAddress(currentRoute().path)} target="kilnledger-guide"
        >${t("帮助", "Help")}</a
      >
      <button class="plain" lang=${language() === "zh" ? "en" : "zh-CN"} @click=${otherLanguage}>
        ${t("English", "中文")}
      </button>
      ${who ? button(t("退出", "Sign out"), signingOut.on(closeSession), "plain") : nothing}
    </header>
    <main id="page" tabindex="-1">${problemView(signingOut.problem)}${page}</main>
    ${dialogView()}`;
}
