import { nothing } from "lit";
import type { Term } from "../../../engine/rules.js";
import { openingGrid } from "../../experiments/opening-grid.js";
import { button } from "../../parts/fields.js";
import { buttonRow } from "../figure.js";
import { openChapter } from "../open-chapter.js";
import { Stage } from "../stage.js";

/** The chapter's figures, in the order of its pages. */
const figures = ["race", "moves", "duel"] as const;

/** A figure about the reader's own search. */
export abstract class OwnStage<Loaded> extends Stage<Loaded> {
  /** Green: the colours of variants are too near that of a blocking pair. */
  protected get colour(): string {
    return this.session.store.palette.good;
  }

  protected override startOver(): void {
    this.session.store.set({ "lesson-search": undefined, "lesson-step": 0 });
  }

  /** Those that the reader's rule uses. */
  protected async loadTerms(signal: AbortSignal): Promise<Term[]> {
    const { store, ownSearch } = this.session;
    const { rule } = (await store.bridge.call(signal, "readId", ownSearch)).changes;
    const reading = rule ? await store.bridge.call(signal, "readRule", rule) : { terms: [] };
    return "terms" in reading ? reading.terms : [];
  }

  protected toFigure(figure: (typeof figures)[number], label: string, isNext: boolean): unknown {
    const open = (): void =>
      openChapter(this.session.store, "own-search", figures.indexOf(figure) + 1);
    return button(label, open, isNext ? "primary" : "link");
  }

  /** Adds the search to those that the other views run. */
  protected elsewhere(): unknown {
    const { store, ownSearch } = this.session;
    if (!store.shows("views")) return nothing;
    const algorithms = [...new Set([...store.chosenAlgorithms, ownSearch])];
    return buttonRow(
      button("Race it in Compare", () => store.set({ view: "compare", algorithms }), "link"),
      button(
        "Study it in Experiments",
        () =>
          store.set({
            view: "experiments",
            experiment: "custom",
            ...openingGrid(store.settings),
            algorithms,
          }),
        "link",
      ),
    );
  }
}
