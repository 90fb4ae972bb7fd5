import { html } from "./lit-html.js";
import { languageTag, t } from "./core/language.js";
import { finishSignIn } from "./core/oidc.js";
import { currentRoute } from "./core/route.js";
import { mount, redraw } from "./core/screen.js";
import { acceptLink, user } from "./core/session.js";
import { editorPage } from "./editor/page.js";
import { entitiesPage } from "./entity/list.js";
import { factorsPage } from "./factors/list.js";
import { homePage } from "./home/page.js";
import { regionPage } from "./region/page.js";
import { shell, signingIn, signInPage } from "./shell.js";
import { submissionPage } from "./submission/page.js";
import { closeDialog } from "./ui/dialog.js";
import { later } from "./ui/task.js";

/**
 * A page loads what it needs and gives its view.
 * @type {Map<string | undefined, (route: import("./core/route.js").Route) => Promise<() => unknown>>}
 */
const PAGES = new Map([
  [undefined, homePage],
  ["edit", editorPage],
  ["reports", submissionPage],
  ["entities", entitiesPage],
  ["region", regionPage],
  ["factors", factorsPage],
]);

const missingPage = async () => () =>
  html`<h1>${t("没有这个页面", "There is no such page")}</h1>
    <a href="#/">${t("返回报告列表", "Back to the reports")}</a>`;

/** @type {() => unknown} */
let page = () => "";
let expired = false;

function navigate() {
  acceptLink();
  closeDialog();
  document.documentElement.lang = languageTag();
  const route = currentRoute();
  page = user() ? later(() => (PAGES.get(route.path[0]) ?? missingPage)(route)) : () => signInPage(expired);
  redraw();
  if (document.activeElement === document.body) document.getElementById("page")?.focus({ preventScroll: true });
}

addEventListener("hashchange", navigate);
addEventListener("sign-in-expired", () => {
  expired = true;
  navigate();
});
// A file that misses its drop zone would otherwise replace the page.
for (const type of ["dragover", "drop"]) addEventListener(type, (event) => event.preventDefault());

await signingIn.run(finishSignIn);
mount(() => shell(page()));
navigate();
