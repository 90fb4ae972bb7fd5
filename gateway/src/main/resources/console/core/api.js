// The public API, which is all that the console knows of the suite.
import { parse, stringify } from "./exact.js";
import { languageTag, t } from "./language.js";
import { renew } from "./oidc.js";
import { withQuery } from "./route.js";
import { forget, tokens } from "./session.js";

/** @typedef {{pointer: string, message: string, code?: string, severity?: string, clause?: string}} Note */
/** @typedef {{query?: Record<string, unknown>, body?: unknown, headers?: Record<string, string>}} Options */

/** A refusal in the user's language, with the faults of each field. */
export class Problem extends Error {
  constructor(
    /** @type {number} */ status,
    /** @type {{detail?: string, title?: string, code?: string, errors?: Note[], requestId?: string}} */ body,
  ) {
    super(body.detail ?? body.title ?? t(`服务器返回了 ${status}。`, `The server answered ${status}.`));
    this.status = status;
    this.code = body.code;
    this.errors = body.errors ?? [];
    this.requestId = body.requestId;
  }
}

function attempt(
  /** @type {string} */ method,
  /** @type {string} */ path,
  /** @type {Options} */ { query, body, headers },
) {
  const type = body instanceof Blob ? "application/octet-stream" : "application/json";
  return fetch(withQuery(`api/v1${path}`, query), {
    method,
    cache: "no-store",
    body: body instanceof Blob || body === undefined ? body : stringify(body),
    headers: {
      Authorization: `Bearer ${tokens()?.access}`,
      "Accept-Language": languageTag(),
      ...(body === undefined ? {} : { "Content-Type": type }),
      ...headers,
    },
  }).catch(() => {
    throw new Problem(0, {
      detail: t("无法连接服务器，请检查网络后重试。", "The server cannot be reached. Check the network and try again."),
    });
  });
}

export async function request(
  /** @type {string} */ method,
  /** @type {string} */ path,
  /** @type {Options} */ options = {},
) {
  let answer = await attempt(method, path, options);
  if (answer.status === 401 && (await renew())) answer = await attempt(method, path, options);
  if (answer.status === 401) {
    forget();
    dispatchEvent(new Event("sign-in-expired"));
  }
  if (!answer.ok) throw new Problem(answer.status, await answer.json().catch(() => ({})));
  return answer;
}

export async function send(
  /** @type {string} */ method,
  /** @type {string} */ path,
  /** @type {Options} */ options = {},
) {
  const text = await (await request(method, path, options)).text();
  return text ? parse(text) : undefined;
}

export const get = (/** @type {string} */ path, query = {}) => send("GET", path, { query });

export const post = (/** @type {string} */ path, body, query = {}) => send("POST", path, { body, query });

/** Every item of a paged list. */
export async function getAll(/** @type {string} */ path, query = {}) {
  const items = [];
  for (;;) {
    const page = await get(path, { ...query, limit: 500, offset: items.length });
    items.push(...page.items);
    if (!page.items.length || items.length >= Number(page.total ?? 0)) return items;
  }
}

/** Saves an answer under the name that the server gives it. A link cannot, since it carries no token. */
export async function download(/** @type {string} */ path, query = {}) {
  const answer = await request("GET", path, { query });
  const disposition = answer.headers.get("Content-Disposition") ?? "";
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  const link = document.createElement("a");
  link.download = encoded ? decodeURIComponent(encoded) : (/filename="([^"]+)"/.exec(disposition)?.[1] ?? "");
  link.href = URL.createObjectURL(await answer.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
