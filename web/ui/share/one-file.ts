import type { Store } from "../store.js";
import { escaped } from "./snippets.js";

/** The one-file page's own script is the only one without a source. */
const isOneFilePage = (): boolean =>
  document.querySelector("script[data-page]:not([src])") !== null;

/** Only the site's own origin may read the file. */
export function canCopyPage({ environment, ownsPage }: Store): boolean {
  return ownsPage && (isOneFilePage() || (environment.siteUrl !== undefined && origin !== "null"));
}

async function pageText({ environment }: Store): Promise<string> {
  if (isOneFilePage()) {
    return `<!doctype html>\n<html lang="en">${document.documentElement.innerHTML}</html>`;
  }
  const response = await fetch(`${environment.siteUrl}smti-lab.html`).catch(() => undefined);
  if (!response?.ok) throw new Error("smti-lab.html could not be fetched. Check the connection.");
  return response.text();
}

/** The one-file page, made to open on a link's fragment. `mark` is one more attribute of its script. */
export async function copyOfPage(store: Store, fragment: string, mark = ""): Promise<string> {
  // This code is in that page too, so the pattern must not match its own text.
  return (await pageText(store)).replace(
    /(<script data-page)(?:="[^"]*")? ?>/,
    (_, tag) => `${tag}="${escaped(fragment)}" ${mark}>`,
  );
}
