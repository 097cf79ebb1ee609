import { html, nothing } from "lit";
import { button } from "../parts/fields.js";
import { freshChapter } from "../state/form.js";
import type { Store } from "../store.js";

/** What the race is about, and the way in. An embed without the tabs has its host's words instead. */
export function intro(store: Store): unknown {
  if (!store.shows("views") || store.isFitted) return nothing;
  const start = (): void => store.set({ ...freshChapter, view: "learn", lesson: "stability" });
  return html`<p class="intro">Two searches race to pair people up with no <b>blocking pair</b>: two
    who would both rather have each other. ${button("New to this? Start here →", start, "link")}</p>`;
}
