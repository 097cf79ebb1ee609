import { InputError } from "../../engine/input-error.js";
import type { Instance, SolveOptions } from "../../engine/types.js";
import type { Curve, Frame, Outcome } from "../../engine/views.js";
import type { Bridge } from "../../worker/bridge.js";

const sliceMilliseconds = 100;

/** One algorithm's run, on a worker of its own. */
export class Lane {
  steps = 0;
  curve: Curve | undefined;
  outcome: Outcome | undefined;
  /** Why this algorithm could not run, or not to its end. */
  error: string | undefined;
  frame: Frame | undefined;
  /** What it shows from its last step on: the best stable marriage or, failing that, the last one. */
  result: Frame | undefined;

  private wanted = 0;
  private isFetching = false;

  constructor(
    readonly id: string,
    private readonly bridge: Bridge,
    private readonly signal: AbortSignal,
    private readonly onChange: () => void,
  ) {}

  get hasEnded(): boolean {
    return this.result !== undefined || this.error !== undefined;
  }

  get showsResult(): boolean {
    return this.frame !== undefined && this.frame === this.result;
  }

  async run(instance: Instance, options: SolveOptions): Promise<void> {
    const { bridge, signal } = this;
    try {
      await bridge.call(signal, "start", instance, { ...options, algorithm: this.id });
      for (let running = true; running; ) {
        const progress = await bridge.call(signal, "advance", sliceMilliseconds);
        ({ running, steps: this.steps, curve: this.curve } = progress);
        const step = Math.min(this.wanted, this.steps);
        const isDue = running || step < this.steps;
        if (isDue && step !== this.frame?.step)
          this.frame = await bridge.call(signal, "frame", step);
        this.onChange();
      }
      const outcome = await bridge.call(signal, "finish");
      const picture = outcome.stable
        ? await bridge.call(signal, "inspect", outcome.partners)
        : await bridge.call(signal, "frame", this.steps);
      this.outcome = outcome;
      this.error = outcome.failure;
      this.result = { ...picture, step: this.steps };
      if (this.wanted >= this.steps) this.frame = this.result;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.error = error.message;
      // It was refused for its size, and a worker never gives back its memory.
      bridge.stop();
    }
    this.onChange();
  }

  /** Has at most one request under way, so fast scrubbing skips frames instead of queueing them. */
  async show(step: number): Promise<void> {
    this.wanted = step;
    if (this.result && step >= this.steps) this.frame = this.result;
    if (this.isFetching || !this.result) return;
    this.isFetching = true;
    try {
      for (let shown = -1; shown !== this.wanted; this.onChange()) {
        shown = this.wanted;
        this.frame =
          shown >= this.steps ? this.result : await this.bridge.call(this.signal, "frame", shown);
      }
    } finally {
      this.isFetching = false;
    }
  }

  /** Ends the run and keeps its best marriage so far. */
  cancel(): Promise<void> {
    return this.bridge.call(new AbortController().signal, "cancel");
  }

  traceCsv(): Promise<string> {
    return this.bridge.call(this.signal, "traceCsv");
  }
}
