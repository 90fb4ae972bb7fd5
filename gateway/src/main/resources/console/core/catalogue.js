// What the suite says about itself: its methods, and the schemas of its requests.
import { said } from "./language.js";
import { exchange, jsonOf, Problem } from "./transport.js";
import { learnMethods } from "./words.js";

/**
 * These answers hold no messages, so they are not reworded: that needs them.
 * @type {<Path extends string>(path: Path) => Promise<Answer<"get", Path>>}
 */
const get = (path) => exchange("GET", path).then(jsonOf);

/**
 * Asks once, unless that failed.
 * @template T
 */
export function once(/** @type {() => Promise<T>} */ load) {
  /** @type {Promise<T> | undefined} */
  let loaded;
  return () =>
    (loaded ??= load().catch((failure) => {
      loaded = undefined;
      throw failure;
    }));
}

export const methods = once(async () => {
  const all = (await get("/methods")).methods;
  learnMethods(all);
  return all;
});

export const openApi = once(async () => {
  const answer = await fetch("q/openapi?format=json");
  if (!answer.ok) throw new Problem(answer.status, {});
  return /** @type {Promise<OpenApi>} */ (answer.json());
});

export async function methodOf(/** @type {string} */ id) {
  return (await methods()).find((method) => method.id === id) ?? get(`/methods/${id}`);
}

/** The title of each edition, by its id. Without them, ids will do. */
export const editionTitles = () =>
  get("/factor-sets").then(
    ({ factorSets }) => Object.fromEntries(factorSets.map(({ id, title }) => [id, said(title)])),
    () => ({}),
  );
