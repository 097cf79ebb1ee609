import type { Instance, SolveOptions } from "../../engine/types.js";
import type { Outcome } from "../../engine/views.js";
import type { Bridge } from "../../worker/bridge.js";
import { diagonalOrder } from "../parts/matrix-drawing.js";
import type { MatrixOrder } from "../parts/scene.js";
import type { Store } from "../store.js";
import { Lane } from "./lane.js";

/** Runs that take longer than this are watched as they go. Quicker ones are played afterwards. */
const patience = 1500;

export function optionsFor(store: Store, id: string): SolveOptions {
  const { seed, walk, proposers, "max-steps": maxSteps, "time-limit": timeLimit } = store.settings;
  const { family } = store.algorithm(id);
  return {
    ...{ seed, walk, proposers, timeLimit },
    maxSteps: family === "local-search" ? maxSteps : undefined,
    objective: family === "anytime" || family === "exact" ? store.settings.objective : undefined,
  };
}

/** The largest stable result or, failing that, the least unstable. The later of equals wins. */
export function bestOf(outcomes: readonly Outcome[]): Outcome | undefined {
  return [...outcomes]
    .reverse()
    .sort((one, other) => one.blockingPairs - other.blockingPairs || other.size - one.size)[0];
}

/** The chosen algorithms on one instance. A change of setting abandons it for a new race. */
export class Race {
  readonly lanes: readonly Lane[];
  /** The exact solver's run, if the reader asked how good the results are. */
  proof: Lane | undefined;
  /** The matrix's order, once it is known. */
  order: MatrixOrder | undefined;
  /** Whether the lanes follow the runs. Until then they wait at the start. */
  isLive = false;

  private firstProgressAt: number | undefined;
  private readonly abandoned = new AbortController();

  constructor(
    private readonly store: Store,
    readonly instance: Instance,
    bridges: readonly Bridge[],
    private readonly onChange: () => void,
  ) {
    this.lanes = store.chosenAlgorithms.map(
      (id, index) =>
        new Lane(id, bridges[index] as Bridge, this.abandoned.signal, () => this.progress()),
    );
  }

  get hasEnded(): boolean {
    return this.lanes.every((lane) => lane.hasEnded);
  }

  get lastStep(): number {
    return Math.max(...this.lanes.map(({ steps }) => steps));
  }

  /** The step at which the first of them was stable, if any was. */
  get firstFinish(): number | undefined {
    const steps = this.outcomes.flatMap(({ firstStableStep }) => firstStableStep || []);
    return steps.length > 0 ? Math.min(...steps) : undefined;
  }

  get outcomes(): Outcome[] {
    return this.lanes.flatMap((lane) => this.outcomeOf(lane) ?? []);
  }

  /** The lanes that have a result, and the proof if it adds one. */
  get reported(): Lane[] {
    const hasExact = this.lanes.some(({ id }) => id === "exact");
    return this.lanes.concat(hasExact ? [] : (this.proof ?? [])).filter(({ outcome }) => outcome);
  }

  /** With the tightest bound that any run has proved. */
  outcomeOf({ outcome }: Lane): Outcome | undefined {
    if (!outcome) return undefined;
    const bounds = [...this.lanes, this.proof].flatMap((lane) => lane?.outcome?.upperBound ?? []);
    const upperBound = Math.min(...bounds);
    return { ...outcome, upperBound, optimal: outcome.stable && outcome.size === upperBound };
  }

  get best(): Outcome | undefined {
    return bestOf(this.outcomes);
  }

  async run(): Promise<void> {
    const run = async (lane: Lane): Promise<void> => {
      await lane.run(this.instance, optionsFor(this.store, lane.id));
      this.order = this.best && diagonalOrder(this.instance, this.best.partners);
    };
    await Promise.all(this.lanes.map(run));
  }

  async show(step: number): Promise<void> {
    await Promise.all(this.lanes.map((lane) => lane.show(step)));
  }

  async settle(): Promise<void> {
    const bridge = this.store.workers.newBridge();
    this.proof = new Lane("exact", bridge, this.abandoned.signal, this.onChange);
    this.onChange();
    try {
      await this.proof.run(this.instance, {
        ...optionsFor(this.store, "exact"),
        objective: "size",
      });
    } finally {
      bridge.stop();
    }
  }

  /** In place of the algorithms that refused the instance. */
  runChain(): void {
    const ids = this.lanes.map(({ id, error, outcome }) => (error && !outcome ? "chain" : id));
    this.store.set({ algorithms: [...new Set(ids)] });
  }

  cancel(): void {
    for (const lane of [...this.lanes, this.proof]) {
      if (lane && !lane.hasEnded) void this.store.attempt(() => lane.cancel());
    }
  }

  abandon(): void {
    this.abandoned.abort();
  }

  /** Patience runs from the first progress, since a slow start of the workers is no long run. */
  private progress(): void {
    this.firstProgressAt ??= performance.now();
    if (!this.isLive && !this.hasEnded && performance.now() - this.firstProgressAt > patience) {
      this.isLive = true;
      void this.store.attempt(() => this.show(Number.POSITIVE_INFINITY));
    }
    this.onChange();
  }
}
