import { html, nothing, type TemplateResult } from "lit";
import { openChapter } from "../learn/open-chapter.js";
import { define, View } from "../view.js";
import { button, checkbox, tinted } from "./fields.js";

/** The algorithms to tick, and the way to one of your own. */
class AlgorithmPicker extends View {
  /** A variant that is unticked stays listed, so that it can be ticked again. */
  private listed: string[] = [];

  private choose(id: string, isChosen: boolean): void {
    const chosen = this.store.chosenAlgorithms;
    const algorithms = this.listed.filter((each) =>
      each === id ? isChosen : chosen.includes(each),
    );
    this.store.set(algorithms.length > 0 ? { algorithms } : {});
  }

  protected override willUpdate(): void {
    const { algorithms, chosenAlgorithms } = this.store;
    const ids = algorithms.map(({ id }) => id);
    this.listed = [...new Set([...ids, ...this.listed, ...chosenAlgorithms])];
  }

  protected override render(): TemplateResult {
    const { store } = this;
    const chosen = store.chosenAlgorithms;
    const writeOwn = (): void => openChapter(store, "own-search");
    return html`<fieldset>
      <legend>Algorithms</legend>
      ${this.listed.map((id) => {
        const algorithm = store.algorithm(id);
        return checkbox(
          html`${tinted(algorithm)} <span class="muted">${algorithm.summary}</span>`,
          chosen.includes(id),
          () => this.choose(id, !chosen.includes(id)),
        );
      })}
      ${store.shows("views") ? button("Write your own search →", writeOwn, "link") : nothing}
    </fieldset>`;
  }
}

define("smti-algorithms", AlgorithmPicker);
