import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { coupleCount, nobody, sizeOf } from "../../engine/instance.js";
import type { Proposal } from "../../engine/lesson-views.js";
import type { Pair } from "../../engine/views.js";
import { counted } from "../../formats/wording.js";
import { scrollable, segmented } from "../parts/fields.js";
import { define } from "../view.js";
import { boardLayout, hint, summaryOf, told } from "./board.js";
import type { Board, Position } from "./lists.js";
import { isSamePair, storyOf } from "./pair-story.js";
import { type Courtship, proposalStory, refusedIn } from "./proposal-story.js";
import { examine } from "./session.js";
import { Stage, stepButton, stepper } from "./stage.js";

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

function narration(run: Loaded): TemplateResult {
  const { made, total } = run;
  const latest = made.length > 0 ? proposalStory(run, made.length - 1) : ["Everyone is single."];
  const end = html` <b>Finished:</b> no single has anyone left to ask.`;
  return html`${told(latest)}${made.length === total ? end : nothing}`;
}

function history(run: Loaded): TemplateResult {
  const lines = run.made.map((_, at) => html`<li>${told(proposalStory(run, at))}</li>`);
  const list = html`<ol class="proposals" reversed>${lines.reverse()}</ol>`;
  return html`<section class="card aside" aria-label="The proposals">
    <h3>The proposals so far</h3>
    ${lines.length > 0 ? scrollable("Proposals", list) : html`<p class="muted">None yet.</p>`}
  </section>`;
}

/** Gale–Shapley on the board, one proposal at a time. */
class ProposalsStage extends Stage<Loaded> {
  static override properties: PropertyDeclarations = { tapped: { state: true } };
  /** It holds until the board changes. */
  declare private tapped: { pair: Pair; on: Loaded } | undefined;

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
    const tapped = this.tapped?.on === run ? this.tapped.pair : undefined;
    const selected = tapped ?? made.at(-1)?.pair;
    const board: Board = {
      ...{ instance, explanation, blocking: [], refused: refusedIn(run) },
      selected: selected ? [selected] : [],
      select: (pair) => {
        this.tapped = isSamePair(tapped, pair) ? undefined : { pair, on: run };
      },
    };
    const story = tapped && told(storyOf(instance, explanation, tapped, false));
    const words = story ?? (hasEnded ? this.moral(run) : hint);
    return html`${this.stepper(run)}
      ${boardLayout(this.session.store, board, {
        algorithm: "gale-shapley",
        summary: hasEnded ? summaryOf(board) : counted(sizeAfter(made), "couple"),
        reply: html`<p role="status">${words}</p> ${hasEnded ? this.sizes(run) : nothing}`,
        pinsReply: hasEnded || tapped !== undefined,
        aside: history(run),
      })}`;
  }

  private stepper(run: Loaded): TemplateResult {
    const { session } = this;
    const { store } = session;
    const { instance, made, total } = run;
    const [first, second] = instance.sides;
    const sides = { first: `${first.label} propose`, second: `${second.label} propose` };
    const asked = (): number => Math.min(total, store.settings["lesson-step"]);
    const buttons = [
      segmented("Who proposes", sides, store.settings.proposers, (proposers) =>
        store.set({ proposers, "lesson-step": 0 }),
      ),
      stepButton("← Back", made.length > 0, () => session.goTo(asked() - 1)),
      stepButton("Forward →", made.length < total, () => session.goTo(asked() + 1), "primary"),
      stepButton("To the end", made.length < total, () => session.goTo(total)),
    ];
    return stepper(buttons, `Step ${made.length}`, narration(run));
  }

  private moral({ made, draws }: Loaded): TemplateResult {
    const size = sizeAfter(made);
    const tries = `${draws.length} draws of the lots`;
    if (draws.every((draw) => draw.size === size)) {
      return html`<b>Stable, with ${counted(size, "couple")}.</b> All ${tries} give that size here.`;
    }
    return html`<b>Stable, with ${counted(size, "couple")}, but the ties decide the size.</b>
      Every way to break them ends stable. Here is how ${tries} fell; choose one to see it.`;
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
