import { html, nothing, type TemplateResult } from "lit";
import { figure, sideSizes } from "../../formats/wording.js";
import { presets } from "../examples.js";
import { differences } from "../settings.js";
import type { Store } from "../store.js";
import { aimPicker } from "./aim-picker.js";
import "./algorithm-picker.js";
import { checkbox, field, select } from "./fields.js";
import { openButton, openFiles } from "./open-files.js";

function presetPicker(store: Store): TemplateResult {
  const { settings } = store;
  const matching = presets.find(
    (preset) => differences(settings, { ...settings, ...preset.settings }).length === 0,
  );
  const current = matching?.name ?? (settings.instance ? "Your own lists" : "Your own settings");
  const names = new Set([...presets.map(({ name }) => name), current]);
  return select("Example", new Map([...names].map((name) => [name, name])), current, (chosen) =>
    store.set(presets.find(({ name }) => name === chosen)?.settings ?? {}),
  );
}

export function seedField(store: Store): TemplateResult {
  const next = (): void => store.set({ seed: (store.settings.seed + 1) % 2 ** 32 });
  return field(store, "seed", "Seed", {
    after: html`<button @click=${next} aria-label="Next seed">Next</button>`,
  });
}

function instanceFields(store: Store): TemplateResult {
  const { instance, settings } = store;
  if (settings.instance) {
    return html`<p class="beside muted">${instance && sideSizes(instance)}</p>`;
  }
  const listLength = settings["list-length"];
  return html`${field(store, "n", settings.capacity > 1 ? "People to place n" : "People a side n")}
    ${
      listLength
        ? html`<p class="beside muted">Lists of ${figure(listLength)}</p>`
        : field(store, "p1", "Gaps p₁", { slider: true, gloss: "names left out" })
    }
    ${field(store, "p2", "Ties p₂", { slider: true, gloss: "liked equally" })}`;
}

/** The rare settings. */
export function moreSettings(store: Store): TemplateResult {
  const { settings, instance } = store;
  const [first = "First side", second = "Second side"] =
    instance?.sides.map((side) => side.label) ?? [];
  const keepEmpty = settings["keep-empty"];
  return html`<div class="more card">
    <smti-algorithms .store=${store}></smti-algorithms>
    <div class="fields">
      ${field(store, "walk", "Chance of a random move p")}
      ${field(store, "max-steps", "Step limit")}
      ${field(store, "time-limit", "Time limit in seconds", { placeholder: "auto" })}
      ${select("Who proposes", { first, second }, settings.proposers, (proposers) => store.set({ proposers }))}
      ${instance && aimPicker(store, instance, "Whose wishes count in Chain and Exact", settings.objective ?? "size")}
      ${field(store, "labels", "The sides’ labels", { wide: true, placeholder: `${first}, ${second}` })}
      ${select(
        "Theme",
        { auto: "Automatic", light: "Light", dark: "Dark" },
        settings.theme,
        (theme) => store.set({ theme }),
      )}
      ${field(store, "capacity", "Capacity, when generating")}
      ${field(store, "list-length", "List length, instead of p₁", { placeholder: "by p₁" })}
      ${checkbox("Keep people with empty lists when generating", keepEmpty, () =>
        store.set({ "keep-empty": !keepEmpty }),
      )}
    </div>
  </div>`;
}

export function moreButton(isOpen: boolean, toggle: () => void): TemplateResult {
  return html`<button class="disclosure" aria-expanded=${isOpen} @click=${toggle}>More settings</button>`;
}

/** The one row of controls, and the rare settings folded under it. */
export function controls(store: Store, isOpen: boolean, toggle: () => void): unknown {
  const showsInstance = store.shows("instance");
  if (!showsInstance && !store.shows("settings")) return nothing;
  return html`<div class="controls">
      ${showsInstance ? [presetPicker(store), instanceFields(store), seedField(store)] : nothing}
      <div class="row beside end">
        ${showsInstance ? openButton((files) => openFiles(store, files)) : nothing}
        ${store.shows("settings") ? moreButton(isOpen, toggle) : nothing}
      </div>
    </div>
    ${isOpen && store.shows("settings") ? moreSettings(store) : nothing}`;
}
