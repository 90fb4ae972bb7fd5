// A method without a table of its own takes its factors from an edition that the report pins.
import { html, nothing } from "lit";
import { get } from "../core/api.js";
import { said, t } from "../core/language.js";
import { later } from "../ui/task.js";

export function tableChoice(/** @type {Editor} */ editor) {
  /** @type {(() => unknown) | undefined} */
  let view;
  const load = async () => {
    const { factorSets } = await get("/factor-sets", { status: "published" });
    const chosen = (/** @type {EventOf<HTMLSelectElement>} */ { target }) => {
      editor.remember();
      editor.body.activity.factorSets = target.value ? [target.value] : undefined;
      editor.changed();
    };
    return () => {
      const { method, factorSets: pinned = [] } = editor.body.activity;
      const tables = factorSets.filter((each) => each.methods.includes(method));
      // Several pins, or one that is no longer in force, are changed in their own field.
      if (pinned.length > 1 || (pinned[0] && !tables.some(({ id }) => id === pinned[0]))) return nothing;
      return html`<p>
        <label
          >${t("因子表", "Table of factors")}
          <select @change=${chosen}>
            <option value="" .selected=${!pinned[0]}>
              ${t("不指定：自行填写，或用主管部门为本地发布的", "None: state them, or use what your authority has published")}
            </option>
            ${tables.map(({ id, title }) => html`<option value=${id} .selected=${id === pinned[0]}>${said(title)}</option>`)}
          </select></label
        >
      </p>`;
    };
  };
  return () => (editor.method?.fuels.length === 0 ? (view ??= later(load))() : nothing);
}
