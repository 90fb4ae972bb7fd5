// What the suite says about itself: its methods, and the schemas of its requests.
import { get, Problem } from "./api.js";

/** Asks once, unless that failed. */
function once(/** @type {() => Promise<any>} */ load) {
  /** @type {Promise<any> | undefined} */
  let loaded;
  return () =>
    (loaded ??= load().catch((failure) => {
      loaded = undefined;
      throw failure;
    }));
}

export const methods = once(async () => (await get("/methods")).methods);

export const openApi = once(async () => {
  const answer = await fetch("q/openapi?format=json");
  if (!answer.ok) throw new Problem(answer.status, {});
  return answer.json();
});

/** @param {string} id */
export const methodOf = async (id) => (await methods()).find((method) => method.id === id);
