// The ways from page to page.
import { html, nothing, type TemplateResult } from "lit";
import { button, select } from "../parts/fields.js";
import { opensChapter, type Page, pages } from "./chapters.js";
import type { Session } from "./session.js";

const chapters = pages.filter(opensChapter);

function nameOf(page: Page): string {
  if (page.stage === "exercise") return `Exercise: ${page.title}`;
  return opensChapter(page) ? `${chapters.indexOf(page) + 1}. ${page.title}` : page.title;
}

function chapterOf(page: Page): Page | undefined {
  return pages
    .slice(0, pages.indexOf(page) + 1)
    .filter(opensChapter)
    .at(-1);
}

/** The chapters, with the exercises and further figures of the one that is open. */
export function contents(session: Session): TemplateResult {
  const { stop } = session;
  const shown = pages.filter((page) => opensChapter(page) || chapterOf(page) === chapterOf(stop));
  const item = (page: Page): TemplateResult =>
    html`<li class=${opensChapter(page) ? "" : "within"}><button aria-current=${page === stop ? "page" : "false"}
      @click=${() => session.open(page)}>${nameOf(page)}</button></li>`;
  return html`<nav class="contents on-screen" aria-label="Chapters">
    <ol>${pages.map((page) => (shown.includes(page) ? item(page) : nothing))}</ol>
  </nav>`;
}

/** The same, where there is no room for the contents. */
export function menu(session: Session): TemplateResult {
  const names = new Map(pages.map((page, at) => [`${at}`, nameOf(page)]));
  const open = (at: string): void => session.open(pages[Number(at)] as Page);
  return html`<div class="chapter-menu on-screen">${select("Chapter", names, `${pages.indexOf(session.stop)}`, open)}</div>`;
}

/** What follows a success. An embed without the choice of chapter stays within its own. */
export function onward(session: Session): unknown {
  const { stop, store } = session;
  const later = pages
    .slice(pages.indexOf(stop) + 1)
    .filter(({ id }) => store.shows("settings") || id === stop.id);
  const [next] = later;
  if (!next) return nothing;
  const chapter = later.find(opensChapter);
  const label = next.stage === "exercise" ? "Next: an exercise →" : `Next: ${next.title} →`;
  return html`<div class="row onward on-screen">
    ${button(label, () => session.open(next), "primary")}
    ${chapter && chapter !== next ? button(`Skip to ${chapter.title}`, () => session.open(chapter), "link") : nothing}
  </div>`;
}
