import { html, nothing } from "lit";
import { openChapter } from "../learn/open-chapter.js";
import { button } from "../parts/fields.js";
import type { Store } from "../store.js";

/** What the race is about, and the way in. An embed without the tabs has its host's words instead. */
export function intro(store: Store): unknown {
  if (!store.shows("views") || store.isFitted) return nothing;
  const start = (): void => openChapter(store, "stability");
  return html`<p class="intro">Two searches race to pair people up with no <b>blocking pair</b>: two
    who would both rather have each other. ${button("New to this? Start here →", start, "link")}</p>`;
}
