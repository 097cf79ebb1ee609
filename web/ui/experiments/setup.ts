// The controls with which an experiment is chosen and set up.
import { html, nothing, type TemplateResult } from "lit";
import { field, segmented, select } from "../parts/fields.js";
import { runOnEach } from "../state/own-files.js";
import type { Store } from "../store.js";
import { type ExperimentId, experimentGroups, experiments } from "./catalogue.js";

function namesOf(ids: readonly ExperimentId[]): Partial<Record<ExperimentId, string>> {
  return Object.fromEntries(ids.map((id) => [id, experiments[id].name]));
}

export function experimentPicker(store: Store, choose: (id: ExperimentId) => void): unknown {
  const { experiment } = store.settings;
  if (store.isFitted) {
    return select(
      "Experiment",
      namesOf(Object.values(experimentGroups).flat()),
      experiment,
      choose,
    );
  }
  return Object.entries(experimentGroups).map(
    ([name, ids]) =>
      html`<div class="field"><span>${name}</span>${segmented(name, namesOf(ids), experiment, choose)}</div>`,
  );
}

function gridFields(store: Store): TemplateResult {
  return html`<div class="controls">
    ${field(store, "grid-n", "People a side n")}
    ${field(store, "grid-p1", "Values of incompleteness p₁", { wide: true })}
    ${field(store, "grid-p2", "Values of ties p₂", { wide: true })}
    ${field(store, "grid-instances", "Instances a cell")}
    ${field(store, "grid-seed", "First seed")}
  </div>`;
}

function filePicker(store: Store): TemplateResult {
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (input.files?.length) runOnEach(store, [...input.files]);
    input.value = "";
  };
  return html`<div class="row drop-hint">
    <label class="button">
      Choose files…<input class="unseen" type="file" multiple @change=${onChange}>
    </label>
    <span class="muted">or drop them here</span>
  </div>`;
}

/** What the current experiment needs to be told. */
export function experimentFields(store: Store): unknown {
  const { experiment } = store.settings;
  if (experiment === "files") return filePicker(store);
  return experiment === "custom" && store.shows("settings") ? gridFields(store) : nothing;
}
