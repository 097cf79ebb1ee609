import { html } from "lit";

/** Stands in for the site, in a copy that is not hosted. */
export const placeholderSite = "https://example.org/smti-lab/";

export const notHosted = html`<p class="small muted">
  This copy is not hosted. In what you copy, replace ${placeholderSite} with a site that is.
</p>`;
