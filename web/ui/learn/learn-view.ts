import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { literal, html as staticHtml } from "lit/static-html.js";
import { button } from "../parts/fields.js";
import { define, View } from "../view.js";
import type { Page } from "./chapters.js";
import "./close-up-stage.js";
import "./crowd-stage.js";
import "./exercise-stage.js";
import { fold } from "./figure.js";
import { instanceControls } from "./instance-controls.js";
import "./loop-stage.js";
import "./own-search/duel-stage.js";
import "./own-search/race-stage.js";
import "./own-search/rule-editor.js";
import "./own-search/scores-stage.js";
import { terms } from "./own-search/terms.js";
import { contents, menu } from "./path.js";
import "./proposals-stage.js";
import "./puzzle-stage.js";
import "./search-stage.js";
import { Session } from "./session.js";

const stages: Record<Page["stage"], unknown> = {
  puzzle: literal`smti-puzzle-stage`,
  search: literal`smti-search-stage`,
  loop: literal`smti-loop-stage`,
  crowd: literal`smti-crowd-stage`,
  "close-up": literal`smti-close-up-stage`,
  proposals: literal`smti-proposals-stage`,
  exercise: literal`smti-exercise-stage`,
  "rule-race": literal`smti-rule-race-stage`,
  "rule-scores": literal`smti-rule-scores-stage`,
  duel: literal`smti-duel-stage`,
};

function paragraph(text: string): TemplateResult {
  return html`<p>${text.split("*").map((part, at) => (at % 2 ? html`<b>${part}</b>` : part))}</p>`;
}

/** Says why the board does not show the reader's instance, where they would expect it to. */
function fallback({ misfit, page, store }: Session): unknown {
  const { instance, lesson } = store.settings;
  const isExpected = page.id === "explore" || (instance && (!lesson || lesson === "gale-shapley"));
  if (!misfit || !isExpected) return nothing;
  const shown = page.id === "explore" ? "Table 1" : "the chapter’s own example";
  return html`<p class="note muted">${misfit}, so this is ${shown}.</p>`;
}

/** A guided path through the ideas, exercises, and the real search one step at a time. */
class LearnView extends View {
  /** A button that vanishes with its page hands the focus to the next one's title. */
  protected override update(changes: PropertyValues): void {
    const hadFocus = this.matches(":focus-within");
    super.update(changes);
    if (hadFocus && !this.matches(":focus-within")) this.querySelector("h2")?.focus();
  }

  protected override render(): TemplateResult {
    const { store } = this;
    // A new one each time, so that the stage follows the store too.
    const session = new Session(store);
    const { page } = session;
    const inHall = store.settings["lesson-figure"];
    const showsPath = store.shows("settings");
    const present = button(
      inHall ? "Show the text" : "Figure only",
      () => store.set({ "lesson-figure": !inHall }),
      "link",
    );
    const choosesInstance = page.id === "explore" && store.shows("instance") && !inHall;
    const hasRule = page.id === "own-search";
    const stage = staticHtml`<${stages[page.stage]} class="stage" .session=${session}></${stages[page.stage]}>`;
    return html`<div class="learn ${inHall ? "hall" : ""}">
      ${showsPath && !inHall && !store.isFitted ? contents(session) : nothing}
      <div class="page">
        <div class="page-head">
          <h2 tabindex="-1">${page.title}</h2> ${showsPath ? [menu(session), present] : nothing}
        </div>
        ${inHall ? nothing : html`<div class="prose">${paragraph(page.text)}</div>`}
        ${choosesInstance ? instanceControls(store, session) : nothing} ${fallback(session)}
        ${hasRule ? html`<smti-rule-editor .session=${session}></smti-rule-editor>` : nothing}
        ${keyed(page, stage)} ${hasRule && !inHall ? terms(page.stage === "rule-race") : nothing}
        ${page.more && !inHall ? fold("More about this", page.more.map(paragraph)) : nothing}
      </div>
    </div>`;
  }
}

define("smti-learn", LearnView);
