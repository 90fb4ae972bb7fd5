/** @typedef {{path: string[], query: URLSearchParams}} Route */

/** @returns {Route} */
export function currentRoute() {
  const [path, query] = location.hash.replace(/^#\/?/, "").split("?");
  return { path: path.split("/").filter((part) => /^[\w.-]*\w[\w.-]*$/.test(part)), query: new URLSearchParams(query) };
}

/**
 * A path with a query, without the parameters that are empty. A list repeats its parameter.
 * @param {string} path
 * @param {Record<string, unknown>} [parameters]
 */
export function withQuery(path, parameters = {}) {
  const given = Object.entries(parameters)
    .flatMap(([name, value]) => [value].flat().map((each) => [name, each]))
    .filter(([, value]) => value !== undefined && value !== null && value !== "");
  const query = new URLSearchParams(given.map(([name, value]) => [String(name), String(value)])).toString();
  return query ? `${path}?${query}` : path;
}

/** Loads the present page again. */
export const reload = () => dispatchEvent(new HashChangeEvent("hashchange"));

/** @param {string} address */
export function go(address) {
  if (location.hash === address) reload();
  else location.hash = address;
}
