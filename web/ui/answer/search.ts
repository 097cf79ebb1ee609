import { InputError } from "../../engine/input-error.js";
import { ranges } from "../../engine/ranges.js";
import type { Instance, SolveOptions } from "../../engine/types.js";
import type { Outcome } from "../../engine/views.js";
import type { Bridge } from "../../worker/bridge.js";

const sliceMilliseconds = 250;
/** Each "keep looking" has this many times as long as the look before it. */
const patience = 4;

export function isProved({ optimal, costOptimal, keep }: Outcome): boolean {
  return optimal && costOptimal && (keep?.optimal ?? true);
}

/** The better of two outcomes of one question, with all that either has proved. */
export function bestOfBoth(old: Outcome | undefined, next: Outcome): Outcome {
  if (!old) return next;
  const lead = next.size - old.size || (next.keep?.kept ?? 0) - (old.keep?.kept ?? 0);
  const gain = lead || old.cost - next.cost;
  // A proved outcome is what the seed gives every time, so it replaces its equal.
  const best = gain > 0 || (gain === 0 && isProved(next)) ? next : old;
  const { partners, size, singles, ranks, cost, stable, blockingPairs, pins, keep } = best;
  const upperBound = Math.min(old.upperBound, next.upperBound);
  const costOptimal = gain === 0 ? old.costOptimal || next.costOptimal : best.costOptimal;
  const proved = { upperBound, optimal: size === upperBound, costOptimal };
  const keepsMost = Boolean(lead === 0 ? old.keep?.optimal || next.keep?.optimal : keep?.optimal);
  return {
    ...next,
    ...{ partners, size, singles, ranks, cost, stable, blockingPairs, ...proved },
    ...(pins && { pins }),
    ...(keep && { keep: { ...keep, optimal: keepsMost } }),
  };
}

/** The exact solver at work on one question. Its outcome only ever improves. */
export class Search {
  outcome: Outcome | undefined;
  /** Why the solver could not go on. What it had found by then stands. */
  error: string | undefined;
  state: "running" | "stopped" | "ended" = "running";
  private readonly began = performance.now();

  constructor(
    private readonly bridge: Bridge,
    private readonly signal: AbortSignal,
    private readonly instance: Instance,
    private readonly options: SolveOptions,
    readonly timeLimit: number,
    private readonly onChange = (): void => {},
  ) {}

  get isProved(): boolean {
    return this.outcome !== undefined && isProved(this.outcome);
  }

  get seconds(): number {
    return Math.min(this.timeLimit, (performance.now() - this.began) / 1000);
  }

  get nextTimeLimit(): number {
    const wanted = this.state === "stopped" ? this.timeLimit : patience * this.timeLimit;
    return Math.min(wanted, ranges.timeLimit.max);
  }

  async run(): Promise<void> {
    const { bridge, signal, instance, timeLimit } = this;
    try {
      await bridge.call(signal, "start", instance, {
        ...this.options,
        algorithm: "exact",
        timeLimit,
      });
      // The start is stable already, and on a large instance the first slice can be long.
      await this.glimpse();
      for (let running = true; running; await this.glimpse()) {
        ({ running } = await bridge.call(signal, "advance", sliceMilliseconds));
      }
      this.keep(await bridge.call(signal, "finish"));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.error = error.message;
    } finally {
      this.end("ended");
    }
  }

  /** At once, whatever the worker is in the middle of. */
  stop(): void {
    this.end("stopped");
  }

  private end(state: Search["state"]): void {
    if (this.state !== "running") return;
    this.state = state;
    // A worker never gives back its memory.
    this.bridge.stop();
    this.onChange();
  }

  /** What is saved before the end was cut short, and says so. */
  private async glimpse(): Promise<void> {
    this.keep({ ...(await this.bridge.call(this.signal, "outcome")), stop: "cancelled" });
  }

  private keep(outcome: Outcome): void {
    this.error = outcome.failure;
    const isUsable = outcome.blockingPairs === (outcome.pins?.blocking.length ?? 0);
    if (isUsable) this.outcome = bestOfBoth(this.outcome, outcome);
    this.onChange();
  }
}
