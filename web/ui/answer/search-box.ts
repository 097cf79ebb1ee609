import { html, type TemplateResult } from "lit";
import { foldName } from "../../engine/instance.js";

export function searchable(text: string): string {
  return foldName(text).normalize("NFD").replace(/\p{M}/gu, "");
}

export function searchBox(search: (event: Event) => void): TemplateResult {
  return html`<input type="text" class="search" role="searchbox" aria-label="Find a name"
    placeholder="Find a name" autocomplete="off" spellcheck="false" @input=${search}>`;
}
