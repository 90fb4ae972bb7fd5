// What waits for the user, and what has happened to their reports that they must know.
import { html, nothing } from "lit";
import { get, getAll } from "../core/api.js";
import { signed } from "../core/exact.js";
import { t } from "../core/language.js";
import { isA } from "../core/session.js";
import { methodName } from "../core/words.js";
import { stoppedBy, wayOn } from "../submission/notices.js";
import { waitsForMe } from "../submission/review.js";
import { badge, bullets, card, cardIfAny, column, figures, hint, standing } from "../ui/parts.js";

/** The lists worth asking for, by role. Each item says whether it waits for the user. */
const QUEUES = {
  preparer: [{ status: "returned" }, { calculation: "failed" }],
  platform: [{ status: "returned" }, { calculation: "failed" }, { status: "rejected" }],
  reviewer: [{ status: "draft" }],
  signer: [{ status: "reviewed" }, { status: "rejected" }],
  verifier: [{ status: "signed" }, { status: "draft" }, { status: "rejected" }],
  authority: [{ status: "verified" }, { status: "rejected" }],
};

const MOST_STOPPED = 10;

const isOfThePlant = () => isA("preparer", "reviewer", "signer", "platform");

export async function waiting() {
  const queries = Object.entries(QUEUES).flatMap(([role, each]) => (isA(role) ? each : []));
  if (!queries.length) return undefined;
  const pages = await Promise.all(queries.map((query) => get("/submissions", { ...query, limit: 100 })));
  const mine = pages.flatMap((page) => page.items).filter(waitsForMe);
  return [...new Map(mine.map((each) => [each.id, each])).values()];
}

/** A finding waits for the plant until it is answered, and then for the verifier. */
export async function findings() {
  const statuses = [...(isOfThePlant() ? ["unanswered"] : []), ...(isA("verifier") ? ["answered"] : [])];
  const pages = await Promise.all(statuses.map((status) => get("/findings", { status })));
  return pages
    .flatMap((page) => page.items)
    .filter(({ status, allowedActions }) => allowedActions?.includes(status === "open" ? "answer" : "close"));
}

/** The plant's last rejected and void reports, each until another report of its year stands in its place. */
export async function stopped() {
  if (!isOfThePlant()) return [];
  const pages = await Promise.all(
    ["rejected", "void"].map((status) => get("/submissions", { status, limit: MOST_STOPPED })),
  );
  const found = await Promise.all(
    pages
      .flatMap((page) => page.items)
      .map(async ({ id, status, year, entity: { creditCode } }) => {
        const ofYear = status === "void" ? await getAll("/submissions", { creditCode, year }) : [];
        return ofYear.some((each) => each.status !== "void") ? [] : [await get(`/submissions/${id}`)];
      }),
  );
  return found.flat();
}

const stoppedView = (/** @type {Api<"Submission">} */ each) =>
  html`${standing(each)}
    <a href="#/reports/${each.id}">${each.entity.name} · ${each.year} · ${methodName(each.method)}</a>
    <p class="written">${stoppedBy(each)}</p>
    ${hint(wayOn(each))}`;

export const stoppedCard = (/** @type {Api<"Submission">[]} */ found) =>
  found.length
    ? card(t("未通过或已作废的报告", "Rejected or void"), bullets(found.map(stoppedView), "notes"))
    : nothing;

export const findingsCard = (
  /** @type {Api<"VerifierFinding">[]} */ found,
  /** @type {Map<string, string>} */ plants,
) =>
  cardIfAny(t("待处理的核查发现", "Findings that wait for you"), found, [
    column(
      t("核查发现", "Finding"),
      (each) =>
        html`<a class="brief" href="#/reports/${each.submission}/verification">${each.number}. ${each.description}</a>`,
    ),
    column(
      t("企业与年度", "Plant and year"),
      (each) => `${plants.get(each.creditCode) ?? each.creditCode} · ${each.year}`,
    ),
    column(t("状态", "Status"), (each) => badge(each.overdue ? "overdue" : each.status)),
    column(t("答复期限", "Answer due"), (each) => each.due ?? "—"),
    figures(t("涉及 tCO₂", "tCO₂ at stake"), (each) => signed(each.atStake?.change ?? each.estimatedTonnes, 2)),
  ]);
