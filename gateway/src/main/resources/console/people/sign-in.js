// The pages before anybody is let in.
import { html, nothing } from "lit";
import { leaveForProvider, openSession } from "../core/account.js";
import { t } from "../core/language.js";
import { reload } from "../core/route.js";
import { settings, user } from "../core/session.js";
import { withoutToken } from "../core/transport.js";
import { disclosure, hint } from "../ui/parts.js";
import { Task } from "../ui/task.js";
import { loginField, newPasswordFields, secretForm } from "./secret-form.js";

export const signingIn = new Task();
const withPassword = new Task();

function passwordForm(/** @type {string} */ label) {
  const password = { name: "password", label: t("密码", "Password"), complete: "current-password" };
  return html`${secretForm(withPassword, [loginField(), password], label, (typed) => openSession("/sessions", typed).then(reload))}
  ${hint(t("没有账号或忘记密码？请本单位的负责人发给您一个新的邀请链接。", "No account, or forgot your password? Ask your manager for a new invitation link."))}`;
}

export const signInPage = (/** @type {boolean} */ expired) =>
  html`<section class="card narrow">
    <h1>${t("登录 KilnLedger", "Sign in to KilnLedger")}</h1>
    <p>
      ${t("陶瓷和平板玻璃企业二氧化碳排放的核算、核查与报送。", "Calculate, check and file the CO₂ reports of ceramics and flat-glass plants.")}
    </p>
    ${
      expired
        ? html`<p class="notice warning" role="alert">
            ${t("登录已失效。尚未提交的内容仍然保留，重新登录后可继续。", "Your sign-in is no longer valid. Unsent work is kept, and is there when you sign in again.")}
          </p>`
        : nothing
    }
    ${
      settings.issuer
        ? html`<p><button class="primary" @click=${signingIn.on(leaveForProvider)}>${t("登录", "Sign in")}</button></p>
            ${disclosure(t("我有本系统的账号", "I have an account here"), passwordForm(t("用密码登录", "Use this password")))}`
        : passwordForm(t("登录", "Sign in"))
    }
    ${signingIn.view()}
  </section>`;

/** @param {Route} route */
export async function invitationPage({ path: [, invitation = "-"] }) {
  /** @type {Api<"Invitee">} */
  const { login, name } = await withoutToken("/invitations/inspection", { invitation });
  const task = new Task();
  const accept = async (/** @type {Record<string, string>} */ typed) => {
    await openSession("/invitations/acceptance", { ...typed, invitation });
    location.replace(login ? "#/" : "#/people");
  };
  const who = () =>
    login ? [loginField(login)] : [{ name: "name", label: t("姓名", "Name"), complete: "name" }, loginField()];
  return () =>
    html`<section class="card narrow">
      <h1>${login ? t(`${name}，欢迎`, `Welcome, ${name}`) : t("创建管理员", "Make the administrator")}</h1>
      <p>
        ${
          login
            ? t(
                "请设置密码。以后凭登录名和密码登录。",
                "Choose a password. From then on you sign in with it and this login.",
              )
            : t(
                "您将成为本系统的第一位管理员，之后可以邀请其他人员。",
                "You become this system’s first administrator, and can then invite the others.",
              )
        }
      </p>
      ${
        user()
          ? html`<p class="notice warning">
              ${t(`当前登录的是 ${user()?.name}。如果这是给别人的邀请，请把链接发给本人，不要在此填写。`, `${user()?.name} is signed in here. If this invitation is for somebody else, send them the link and leave this form alone.`)}
            </p>`
          : nothing
      }
      ${secretForm(task, [...who(), ...newPasswordFields()], t("保存并登录", "Save and sign in"), accept)}
    </section>`;
}

export const noRolePage = async () => () =>
  html`<section class="card narrow">
    <h1>${t("您还没有任何角色", "You have no role yet")}</h1>
    <p>
      ${t("请本单位的负责人或系统管理员为您授权，并告知对方：", "Ask your manager or an administrator to give you one. They know you as:")}
      <code>${user()?.me?.login ?? user()?.subject}</code>
    </p>
    <button @click=${() => location.reload()}>${t("重试", "Try again")}</button>
  </section>`;
