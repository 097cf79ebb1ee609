import { html } from "lit";
import type { Store } from "../store.js";

/** Stands in for the site, in a copy that is not hosted. */
export const placeholderSite = "https://example.org/smti-lab/";

export const notHosted = html`<p class="small muted">
  This copy is not hosted. In what you copy, replace ${placeholderSite} with a site that is.
</p>`;

/** Where a link is to lead, before its fragment. */
export function pageAddress({ ownsPage, environment }: Store): string {
  return ownsPage ? location.href.replace(/[?#].*/, "") : (environment.siteUrl ?? placeholderSite);
}
