// From a figure of a report to the readings that it was assembled from.
import { getAll } from "../core/api.js";
import { t } from "../core/language.js";
import { table } from "../ui/parts.js";
import { later } from "../ui/task.js";
import { readingColumns } from "./readings.js";

/** A view of the readings behind one pointer. Each list is fetched when it is first opened. */
export function readingsBehind(/** @type {`/submissions/${string}`} */ path, /** @type {object} */ at) {
  const columns = readingColumns((/** @type {Api<"PlantReading">} */ row) => row);
  /** @type {Map<string, () => unknown>} */
  const views = new Map();
  const load = async (/** @type {string} */ pointer) => {
    const readings = await getAll(`${path}/readings`, { ...at, pointer });
    const none = t("此值取自报告，而非读数。", "This value is the report's own, and no reading's.");
    return () => table(readings, columns, none);
  };
  return (/** @type {string} */ pointer) => {
    const view = views.get(pointer) ?? later(() => load(pointer));
    views.set(pointer, view);
    return view();
  };
}
