// The public API, which is all that the console knows of the suite.
import { methods, openApi } from "./catalogue.js";
import { exchange, jsonOf } from "./transport.js";
import { loadNames, pathInWords, reword } from "./wording.js";

export { Problem } from "./transport.js";

/** @typedef {import("./transport.js").Options} Options */

const lookUp = () => Promise.all([openApi(), methods()]);

/** The body of an answer, with its numbers as text and its messages in the page's words. */
export async function bodyOf(/** @type {Response} */ answer) {
  const body = await jsonOf(answer);
  await reword(body, lookUp);
  return body;
}

/** Gives the words for a stable name that has no title, such as that of a fuel which was removed since. */
export const stableNames = () =>
  loadNames(lookUp).then((names) => (/** @type {string} */ name) => pathInWords(name, names));

/** @type {(method: string, path: string, options?: Options) => Promise<Response>} */
export const request = (method, path, options) => exchange(method, path, options, lookUp);

/**
 * For `filter`: those that have a field which may be absent.
 * @type {<Field extends string>(field: Field) => <T extends Partial<Record<Field, unknown>>>(each: T) => each is Having<T, Field>}
 */
export const having = (field) => /** @type {any} */ ((/** @type {Entered} */ each) => each[field] !== undefined);

/** For a request whose answer is not read. */
export const send = (/** @type {string} */ method, /** @type {string} */ path, /** @type {Options} */ options = {}) =>
  request(method, path, options).then((answer) => answer.text());

/** @type {<Path extends string>(path: Path, query?: Options["query"]) => Promise<Answer<"get", Path>>} */
export const get = (path, query) => request("GET", path, { query }).then(bodyOf);

/** @type {<Path extends string>(path: Path, body: BodyOf<"post", Path>, query?: Options["query"], headers?: Options["headers"]) => Promise<Answer<"post", Path>>} */
export const post = (path, body, query, headers) => request("POST", path, { body, query, headers }).then(bodyOf);

/** @type {<Path extends string>(path: Path, body: BodyOf<"put", Path>, headers?: Options["headers"]) => Promise<Answer<"put", Path>>} */
export const put = (path, body, headers) => request("PUT", path, { body, headers }).then(bodyOf);

/**
 * Every item of a paged list.
 * @template {string} Path
 * @returns {Promise<ItemOf<Path>[]>}
 */
export async function getAll(/** @type {Path} */ path, query = {}) {
  const items = [];
  for (;;) {
    const page = await bodyOf(await request("GET", path, { query: { ...query, limit: 500, offset: items.length } }));
    items.push(...page.items);
    if (!page.items.length || items.length >= Number(page.total ?? 0)) return items;
  }
}

/** A document as its layout, which the OpenAPI document does not describe. */
export const layoutOf = (/** @type {string} */ path, query = {}) =>
  /** @type {Promise<import("../ui/preview.js").Layout>} */ (
    request("GET", path, { query: { ...query, format: "json" } }).then(bodyOf)
  );

/** Saves an answer under this name, or else the server's. A link cannot, since it carries no token. */
export async function download(/** @type {string} */ path, query = {}, name = "") {
  const answer = await request("GET", path, { query });
  const disposition = answer.headers.get("Content-Disposition") ?? "";
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  const offered = encoded ? decodeURIComponent(encoded) : /filename="([^"]+)"/.exec(disposition)?.[1];
  saveFile(name || (offered ?? ""), await answer.blob());
}

export function saveFile(/** @type {string} */ name, /** @type {Blob} */ content) {
  const link = Object.assign(document.createElement("a"), { download: name, href: URL.createObjectURL(content) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** For `catch`: passes a refusal on with its faults changed, such as to point at a dialog's own fields. */
export const changingFaults =
  (/** @type {(fault: Note) => Partial<Note>} */ change) => (/** @type {Failure} */ failure) => {
    for (const fault of failure.errors ?? []) Object.assign(fault, change(fault));
    throw failure;
  };
