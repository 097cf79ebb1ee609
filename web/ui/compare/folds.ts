import { html, nothing, type TemplateResult } from "lit";
import type { Store } from "../store.js";

/** What Compare folds away within a given height. The settings fold only if that is short. */
export type Fold = "settings" | "tables";

export function unfolders(
  store: Store,
  unfolded: Fold | undefined,
  unfold: (fold: Fold | undefined) => void,
): TemplateResult {
  const toggle = (fold: Fold, label: string, look = ""): TemplateResult =>
    html`<button class=${look} aria-expanded=${fold === unfolded}
      @click=${() => unfold(fold === unfolded ? undefined : fold)}>${label}</button>`;
  const hasSettings = store.shows("instance") || store.shows("settings");
  return html`<div class="row unfolders on-screen">
    ${hasSettings ? toggle("settings", "Settings", "if-short") : nothing}
    ${store.shows("results") ? toggle("tables", "Tables") : nothing}
  </div>`;
}
