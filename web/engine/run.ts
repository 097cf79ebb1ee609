import type { CoreOptions, RunHandle } from "./core.js";
import type { Prover } from "./highs/prover.js";
import { objectives } from "./options.js";
import type { Terms } from "./terms.js";
import type { Curve, Frame, Outcome, Score, TraceRow } from "./views.js";

const sliceMilliseconds = 20;

function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

/** One algorithm at work on one problem. */
export class Run {
  constructor(
    private readonly handle: RunHandle,
    private readonly options: CoreOptions,
    private readonly terms: Terms | undefined,
    private readonly prover: Prover | undefined,
    private readonly onClose: () => void,
  ) {}

  get steps(): number {
    return this.handle.steps();
  }

  /** Works for about this long, and says whether there is more to do. */
  advance(milliseconds: number): boolean {
    if (this.handle.advance(milliseconds)) return true;
    this.prover?.ask();
    return this.prover !== undefined && this.handle.advance(0);
  }

  /** Works to the end in slices, so that the signal is heard. An abort keeps the best so far. */
  async complete(signal?: AbortSignal): Promise<Outcome> {
    const cancel = (): void => this.cancel();
    if (signal?.aborted) cancel();
    signal?.addEventListener("abort", cancel);
    try {
      const slice = signal || this.prover ? sliceMilliseconds : Number.POSITIVE_INFINITY;
      while (this.advance(slice)) await nextTask();
      return await this.finish();
    } finally {
      signal?.removeEventListener("abort", cancel);
    }
  }

  /** The best so far. */
  outcome(): Outcome {
    const { algorithm, seed, objective } = this.options;
    const { blockedByPins, keepOptimal, ...result } = this.handle.result();
    const outcome = {
      algorithm,
      seed,
      objective: objectives[objective] ?? "size",
      ...result,
      ...this.terms?.report(result.partners, blockedByPins, keepOptimal),
    };
    outcome.milliseconds += this.prover?.milliseconds ?? 0;
    const failure = this.prover?.failure;
    return failure && !outcome.costOptimal ? { ...outcome, stop: "failed", failure } : outcome;
  }

  /** The outcome, once `advance` has no more to do. A late answer from HiGHS may give it more. */
  async finish(): Promise<Outcome> {
    if (!this.prover) return this.outcome();
    await this.prover.collect();
    return this.advance(0) ? this.complete() : this.outcome();
  }

  cancel(): void {
    this.handle.cancel();
    this.prover?.cancel();
  }

  /** The best marriage's score at steps 0, `spacing`, 2 × `spacing`... It advances the run. */
  convergence(spacing: number, count: number): Score[] {
    return this.handle.convergence(spacing, count);
  }

  curve(): Curve {
    return this.handle.curve();
  }

  frame(step: number): Frame {
    return this.handle.frame(step);
  }

  /** Every recorded step, in order. */
  *rows(): Generator<TraceRow> {
    for (let step = 0, last = this.steps; step <= last; step = this.handle.stepAfter(step)) {
      yield this.handle.row(step);
    }
  }

  close(): void {
    this.prover?.cancel();
    this.handle.delete();
    this.onClose();
  }
}
