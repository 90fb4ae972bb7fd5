import { html, nothing } from "lit";
import { learnGrants, resumeSession } from "./core/account.js";
import { allowancesPage } from "./allowances/plans.js";
import { methods } from "./core/catalogue.js";
import { dotted, languageTag, t } from "./core/language.js";
import { currentRoute } from "./core/route.js";
import { drawn, Screen } from "./core/screen.js";
import { acceptLink, user } from "./core/session.js";
import { editorPage } from "./editor/page.js";
import { entitiesPage } from "./entity/list.js";
import { factorsPage } from "./factors/list.js";
import { groupsPage } from "./groups/page.js";
import { homePage } from "./home/page.js";
import { accountPage } from "./people/account.js";
import { peoplePage } from "./people/list.js";
import { invitationPage, noRolePage, signingIn, signInPage } from "./people/sign-in.js";
import { regionPage } from "./region/page.js";
import { risksPage } from "./region/risks.js";
import { shell } from "./shell.js";
import { submissionPage } from "./submission/page.js";
import { closeDialog } from "./ui/dialog.js";
import { button } from "./ui/parts.js";
import { problemView, progress } from "./ui/task.js";
import { clientsPage } from "./verification/clients.js";

/**
 * A page loads what it needs and gives its view.
 * @type {Map<string | undefined, (route: Route) => Promise<() => unknown>>}
 */
const PAGES = new Map([
  [undefined, homePage],
  ["edit", editorPage],
  ["reports", submissionPage],
  ["clients", clientsPage],
  ["entities", entitiesPage],
  ["groups", groupsPage],
  ["allowances", allowancesPage],
  ["region", regionPage],
  ["risks", risksPage],
  ["people", peoplePage],
  ["account", accountPage],
  ["factors", factorsPage],
]);

const missingPage = async () => () =>
  html`<h1>${t("没有这个页面", "There is no such page")}</h1>
    <a href="#/">${t("返回报告列表", "Back to the reports")}</a>`;

/** The whole console: the shell, and the page in it. */
class App extends Screen {
  static properties = { page: { state: true } };

  constructor() {
    super();
    /** @type {{view?: () => unknown, loading: boolean, topic: string}} */
    this.page = { loading: true, topic: "" };
  }

  render() {
    return shell(
      html`<div class="loading">${this.page.loading ? progress() : nothing}</div>
        ${this.page.view?.()}`,
    );
  }
}
customElements.define("kl-app", App);

const app = new App();
let expired = false;

const failedPage = (/** @type {Failure} */ problem) => () =>
  html`<h1>${t("无法打开本页", "This page cannot be opened")}</h1>
    ${problemView(problem)}
    <div class="row">
      ${button(t("重试", "Try again"), navigate)}<a href="#/">${t("返回报告列表", "Back to the reports")}</a>
    </div>`;

const PATIENCE_MS = 2000;

const hasNoRole = () => user()?.me?.grants.length === 0;

/** Pages follow the user's grants, and call methods by their names. While a service is slow or down, claims and ids will do. */
const grantsAndMethods = (/** @type {Route} */ route) =>
  Promise.race([
    Promise.allSettled([learnGrants(route.path[0] === "people"), user()?.roles.length && methods()])
      // A token may name no role, while its holder has grants.
      .then(() => Promise.allSettled([user()?.me?.grants.length && methods()]))
      .then(() => app.requestUpdate()),
    new Promise((resolve) => setTimeout(resolve, PATIENCE_MS)),
  ]);

function pageAt(/** @type {Route} */ { path: [section] }) {
  if (section === "invitation") return invitationPage;
  if (!user()) return async () => () => signInPage(expired);
  expired = false;
  return hasNoRole() && section !== "account" ? noRolePage : (PAGES.get(section) ?? missingPage);
}

/** Within one report or list the old view stays until the new one is there, and with it the keyboard's place. */
async function navigate() {
  acceptLink();
  closeDialog();
  document.documentElement.lang = languageTag();
  const route = currentRoute();
  const topic = [user()?.subject, ...route.path.slice(0, 2)].join("/");
  const waiting = { view: topic === app.page.topic ? app.page.view : undefined, loading: true, topic };
  app.page = waiting;
  if (user()) await grantsAndMethods(route);
  if (app.page !== waiting) return;
  const view = await pageAt(route)(route).catch(failedPage);
  if (app.page !== waiting) return;
  app.page = { view, loading: false, topic };
  await drawn();
  document.title = dotted(document.querySelector("h1")?.textContent?.trim(), "KilnLedger");
  if (document.activeElement === document.body) document.getElementById("page")?.focus({ preventScroll: true });
}

addEventListener("hashchange", navigate);
addEventListener("sign-in-expired", () => {
  expired = true;
  navigate();
});
// A file that misses its drop zone would otherwise replace the page.
for (const type of ["dragover", "drop"]) addEventListener(type, (event) => event.preventDefault());

if (!location.hash.startsWith("#token=")) await signingIn.run(resumeSession);
document.getElementById("console")?.append(app);
navigate();
