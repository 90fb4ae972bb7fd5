// Where each of a verifier's clients stands.
import { html, nothing } from "lit";
import { getAll, post } from "../core/api.js";
import { methods } from "../core/catalogue.js";
import { t } from "../core/language.js";
import { statusName } from "../core/words.js";
import { askButton } from "../forms/ask.js";
import { oneMethodOf, oneOf, titlesById } from "../forms/schema.js";
import { filter, orAll, recentYears } from "../ui/paging.js";
import { card, column, figures, linkTo, table } from "../ui/parts.js";
import { dueView, engagementPage } from "./engagement.js";
import { stepTitle } from "./words.js";

/** What is due soonest comes first, and what is over last. */
const urgency = (/** @type {Api<"Engagement">} */ { next }) => (next ? (next.due ?? "8") : "9");

function addButton(/** @type {{id: string, name: string}[]} */ firms, /** @type {{id: string}[]} */ known) {
  return askButton(t("添加客户", "Add a client"), {
    intro: t(
      "仅限尚未使用本系统的企业。已在系统中的企业须由主管部门指派。",
      "Only for a plant that is not on this platform. One that is has to be assigned by its authority.",
    ),
    schema: "ClientRequest",
    value: { firm: firms[0].id, year: String(new Date().getFullYear() - 1) },
    fields: {
      firm: oneOf(titlesById(firms, ({ name }) => name)),
      method: oneMethodOf(known),
    },
    send: (body) => post("/engagements", body),
    look: "primary",
  });
}

/** @param {Route} route */
export async function clientsPage({ path: [, creditCode, ofYear], query }) {
  if (creditCode) return engagementPage(creditCode, ofYear);
  const year = query.get("year") ?? "";
  const [all, organisations, known] = await Promise.all([
    getAll("/engagements", { year }),
    getAll("/organisations"),
    methods(),
  ]);
  const firms = organisations.filter(({ kind }) => kind === "firm");
  const clients = all.toSorted((a, b) => urgency(a).localeCompare(urgency(b)));
  const late = clients.filter(({ next }) => next?.overdue).length;
  const over = clients.filter(({ next }) => !next).length;
  return () =>
    html`<div class="bar">
        <h1>${t("客户", "Clients")}</h1>
        ${firms.length ? addButton(firms, known) : nothing}
      </div>
      ${card(
        t(
          `共 ${clients.length} 项，已出结论 ${over} 项，逾期 ${late} 项`,
          `Engagements: ${clients.length}. Concluded: ${over}. Overdue: ${late}.`,
        ),
        html`${filter(t("年度", "Year"), "year", orAll(recentYears()))}
        ${table(
          clients,
          [
            column(t("企业", "Plant"), (each) =>
              linkTo(`#/clients/${each.entity.creditCode}/${each.year}`, each.entity.name),
            ),
            column(t("年度", "Year"), (each) => each.year),
            column(t("下一步", "Next step"), ({ next }) => (next ? stepTitle(next.step) : "—")),
            column(t("期限", "Due"), ({ next }) => (next ? dueView(next) : "—")),
            column(t("报告", "Report"), ({ submission, status }) =>
              status
                ? linkTo(`#/reports/${submission}/verification`, statusName(status))
                : t("尚未签发", "Not signed yet"),
            ),
            column(t("组长", "Lead"), ({ people }) => people[0]?.name ?? "—"),
            figures(t("已核对样本", "Sample checked"), (each) =>
              each.sampled === "0" ? "—" : `${each.checked} / ${each.sampled}`,
            ),
            figures(t("未关闭的发现", "Open findings"), (each) => each.openFindings),
          ],
          t(
            "还没有客户。主管部门指派后，企业会出现在这里。",
            "No client yet. A plant shows here once its authority assigns you to it.",
          ),
        )}`,
      )}`;
}
