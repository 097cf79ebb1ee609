import { html, nothing, type TemplateResult } from "lit";
import { coupleCount, nobody, sizeOf } from "../../engine/instance.js";
import type { Proposal } from "../../engine/lesson-views.js";
import { counted } from "../../formats/wording.js";
import { scrollable, segmented } from "../parts/fields.js";
import { define } from "../view.js";
import { boardOf, type Position } from "./board.js";
import { buttonRow, figureOf, fold, narration, stepButton, success, told } from "./figure.js";
import { onward } from "./path.js";
import { type Courtship, proposalStory, refusedIn } from "./proposal-story.js";
import { examine } from "./session.js";
import { Stage } from "./stage.js";

/** Each seed breaks the ties in a way of its own. */
const sampleSeeds = Array.from({ length: 20 }, (_, at) => at + 1);

interface Draw {
  seed: number;
  size: number;
  proposals: number;
}

interface Loaded extends Position, Courtship {
  total: number;
  /** Once the run has ended: how it ends with other seeds. */
  draws: Draw[];
}

function sizeAfter(proposals: readonly Proposal[]): number {
  const last = proposals.at(-1);
  return last ? coupleCount(last.partners) : 0;
}

function history(run: Loaded): TemplateResult {
  const lines = run.made.map((_, at) => html`<li>${told(proposalStory(run, at))}</li>`);
  const list = html`<ol class="proposals" reversed>${lines.reverse()}</ol>`;
  return fold(
    "The proposals so far",
    lines.length > 0 ? scrollable("Proposals", list) : "None yet.",
  );
}

/** Gale–Shapley on the board, one proposal at a time. */
class ProposalsStage extends Stage<Loaded> {
  protected inputs(): unknown[] {
    const { ownInstance, store } = this.session;
    const { seed, proposers, "lesson-step": step } = store.settings;
    return [ownInstance, seed, proposers, step];
  }

  protected async load(signal: AbortSignal): Promise<Loaded> {
    const { session } = this;
    const { seed: chosen, proposers, "lesson-step": step } = session.store.settings;
    const instance = await session.loadInstance(signal);
    const run = (seed: number): Promise<Proposal[]> =>
      session.store.bridge.call(signal, "proposals", instance, { seed, proposers });
    const draw = async (seed: number): Promise<Draw> => {
      const proposals = await run(seed);
      return { seed, size: sizeAfter(proposals), proposals: proposals.length };
    };

    const all = await run(chosen);
    const made = all.slice(0, step);
    const partners = made.at(-1)?.partners ?? new Int32Array(sizeOf(instance, 0)).fill(nobody);
    return {
      ...(await examine(session.store, signal, instance, partners)),
      proposers: proposers === "first" ? 0 : 1,
      made,
      total: all.length,
      draws: step >= all.length ? await Promise.all(sampleSeeds.map(draw)) : [],
    };
  }

  protected show(run: Loaded): TemplateResult {
    const { instance, explanation, made, total } = run;
    const hasEnded = made.length === total;
    const { session } = this;
    const latest = made.slice(-1).map(({ pair }) => pair);
    const board = {
      instance,
      explanation,
      blocking: [],
      refused: refusedIn(run),
      selected: latest,
    };
    const story = made.length > 0 ? proposalStory(run, made.length - 1) : ["Everyone is single."];
    const figure = figureOf({
      goal: session.page.goal,
      isWon: hasEnded,
      meter: `Step ${made.length} · ${counted(sizeAfter(made), "couple")}`,
      colour: session.store.algorithm("gale-shapley").colour,
      picture: boardOf(board),
      panel: [
        this.buttons(run),
        narration([told(story), hasEnded ? this.moral(run) : nothing]),
        hasEnded ? [this.sizes(run), onward(session)] : nothing,
      ],
    });
    return html`${figure} ${history(run)}`;
  }

  private buttons(run: Loaded): TemplateResult {
    const { session } = this;
    const { store } = session;
    const { instance, made, total } = run;
    const [first, second] = instance.sides;
    const sides = { first: `${first.label} propose`, second: `${second.label} propose` };
    const asked = (): number => Math.min(total, store.settings["lesson-step"]);
    return buttonRow(
      segmented("Who proposes", sides, store.settings.proposers, (proposers) =>
        store.set({ proposers, "lesson-step": 0 }),
      ),
      stepButton("← Back", made.length > 0, () => session.goTo(asked() - 1)),
      stepButton(
        "Forward →",
        made.length < total,
        () => session.goTo(asked() + 1),
        made.length < total ? "primary" : "",
      ),
      stepButton("To the end", made.length < total, () => session.goTo(total)),
    );
  }

  private moral({ made, draws }: Loaded): TemplateResult {
    const size = sizeAfter(made);
    const tries = `${draws.length} draws of the lots`;
    const headline = `Stable, with ${counted(size, "couple")}.`;
    if (draws.every((draw) => draw.size === size))
      return success(headline, `All ${tries} give that size here.`);
    return success(
      headline,
      `It always ends stable, but the ties decide the size. Here is how ${tries} fell.`,
    );
  }

  /** How often each size came up. Each button goes on to the next draw of its size. */
  private sizes({ made, draws }: Loaded): TemplateResult {
    const { store } = this.session;
    const sizes = [...new Set(draws.map(({ size }) => size))].sort((one, other) => one - other);
    const choice = (size: number): TemplateResult => {
      const alike = draws.filter((draw) => draw.size === size);
      const next = alike.find(({ seed }) => seed > store.settings.seed) ?? alike[0];
      const show = (): unknown =>
        next && store.set({ seed: next.seed, "lesson-step": next.proposals });
      return html`<button aria-pressed=${size === sizeAfter(made)} @click=${show}>
        ${counted(size, "couple")}: ${counted(alike.length, "draw")}</button>`;
    };
    return html`<div class="pills" role="group" aria-label="Sizes">${sizes.map(choice)}</div>`;
  }
}

define("smti-proposals-stage", ProposalsStage);
