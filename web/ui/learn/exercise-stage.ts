import { nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import type { Task } from "../../engine/lesson-views.js";
import type { Pair } from "../../engine/views.js";
import { button } from "../parts/fields.js";
import { ChangeWatch, define } from "../view.js";
import { type Attempt, exerciseFigure, type Posed, pose } from "./exercise.js";
import { stepButton } from "./figure.js";
import { onward } from "./path.js";
import { Stage } from "./stage.js";

/** An exercise for practice: any number of tries, until it is right or its answer is shown. */
class ExerciseStage extends Stage<Posed> {
  static override properties: PropertyDeclarations = { attempt: { state: true } };
  declare private attempt: Attempt | undefined;

  private readonly seed = new ChangeWatch();

  protected override willUpdate(): void {
    if (this.seed.changed(this.session.store.settings.seed)) this.attempt = undefined;
    super.willUpdate();
  }

  protected inputs(): unknown[] {
    return [this.session.store.settings.seed, this.attempt];
  }

  protected load(signal: AbortSignal): Promise<Posed> {
    const { store, page } = this.session;
    return pose(store, signal, page.id as Task, store.settings.seed, this.attempt);
  }

  protected show(posed: Posed): TemplateResult {
    const { store } = this.session;
    const { attempt, mark } = posed;
    const pairs = this.attempt?.pairs ?? posed.pairs;
    const isOver = attempt?.state === "shown" || mark?.verdict === "right";
    const answer = (state: Attempt["state"], chosen: readonly Pair[] = pairs): void => {
      this.attempt = { pairs: chosen, state };
    };
    const another = (): void => store.set({ seed: (store.settings.seed + 1) % 2 ** 32 });
    const startOver = (): void => {
      this.attempt = undefined;
    };
    const whileOpen = [
      stepButton("Check", pairs.length > 0, () => answer("checked"), "primary"),
      mark ? button("Show me", () => answer("shown")) : nothing,
      attempt && posed.task === "reach-largest" ? button("Start over", startOver, "link") : nothing,
    ];
    return exerciseFigure(store, posed, {
      name: `Exercise ${store.settings.seed}`,
      latest: this.attempt?.pairs,
      choose: isOver ? undefined : (chosen) => answer("open", chosen),
      buttons: [
        isOver ? onward(this.session) : whileOpen,
        store.shows("instance") ? button("New exercise", another, "link") : nothing,
      ],
    });
  }
}

define("smti-exercise-stage", ExerciseStage);
