/** The first side (the paper's men) is 0, and the second is 1. */
export type SideIndex = 0 | 1;

export interface Side {
  /** What the side is called, such as "Students". */
  readonly label: string;
  readonly names: readonly string[];
  /** How many partners each may take. Only the second side has them, and only if not all are 1. */
  readonly capacities?: readonly number[];
  /** Packed, and not part of the API. Read it with `tiesOf`. */
  readonly lists: unknown;
}

/** Everyone's preferences. It is plain data: nothing to free, and it can be posted to a worker. */
export interface Instance {
  readonly sides: readonly [Side, Side];
}

export interface GeneratorOptions {
  /** People a side; with a capacity, on the first side. */
  n: number;
  /** Incompleteness: the chance that a pair is unacceptable. Needed unless `listLength` is set. */
  p1?: number | undefined;
  /** Ties: the chance that an entry is tied with the one before it. */
  p2: number;
  seed: number;
  /** Keep an instance with an empty list instead of drawing again. */
  keepEmpty?: boolean | undefined;
  /** The second side has this many places each, and as few people as give n places. */
  capacity?: number | undefined;
  /** Each of the first side lists this many. Then p1 is unused, and empty lists are kept. */
  listLength?: number | undefined;
}

export interface Algorithm {
  readonly id: string;
  readonly name: string;
  readonly summary: string;
  readonly family: "local-search" | "direct" | "anytime" | "exact";
}

/** What to keep least among the largest stable marriages. */
export type Objective = "size" | "first" | "second" | "egalitarian" | "regret" | "sex-equal";

export interface SolveOptions {
  /** An algorithm's id. By default `exact` for an objective, `chain` for capacities, else `ltiu`. */
  algorithm?: string | undefined;
  /** For `chain` and `exact`. With no algorithm or limit named, it gets 30 seconds. */
  objective?: Objective | undefined;
  /** 1 by default. */
  seed?: number | undefined;
  /** The chance of a random move in a local search; 0.2 by default. */
  walk?: number | undefined;
  /** 50,000 by default for the local searches. */
  maxSteps?: number | undefined;
  /** In seconds. `chain` takes 1 if it is given no limit of either kind. */
  timeLimit?: number | undefined;
  /** The side that proposes in `gale-shapley` and `kiraly`; the first by default. */
  proposers?: "first" | "second" | undefined;
  /** People placed by decree, each with their owner, even where one does not list the other. */
  pins?: readonly (readonly [person: string, owner: string])[] | undefined;
  /**
   * The `pairs` of an earlier result. After size and before the objective, as many as possible
   * keep their place. For `chain` and `exact`; it selects `exact` as an objective does.
   */
  keep?: readonly (readonly [person: string, owner: string])[] | undefined;
}

/** Two names, first side first. */
export type NamedPair = [string, string];

/** Someone whose place is not the one that they had. Null is no place. */
export interface Moved {
  person: string;
  from: string | null;
  to: string | null;
}

export interface Result {
  algorithm: string;
  seed: number;
  /** As it was in force, so a variant's own counts. Null for an algorithm that has none. */
  walk: number | null;
  maxSteps: number | null;
  /** The number of couples. */
  size: number;
  stable: boolean;
  blockingPairs: number;
  /** On both sides together. With capacities, each empty place is one. */
  singles: number;
  steps: number;
  /** The step at which this marriage was found, if the algorithm records it. */
  bestStep: number | null;
  restarts: number;
  /** The neighbours that a local search's greedy steps chose among, added up. */
  neighbours: number;
  /** Solving alone. */
  milliseconds: number;
  stop: "finished" | "step-limit" | "time-limit" | "cancelled" | "failed";
  /** Why HiGHS could not improve on this marriage, if `stop` is "failed". */
  failure?: string;
  /** No stable marriage has more couples. */
  upperBound: number;
  /** Whether the marriage is proved to be a largest stable one. */
  optimal: boolean;
  objective: Objective;
  /** By the objective; 0 for `size`. */
  cost: number;
  /** Whether it is also proved to cost least among the largest. */
  costOptimal: boolean;
  /** For each side: how many of its partners are first choices, how many second, and so on. */
  ranks: [number[], number[]];
  /** Someone with several places is named once for each partner. */
  pairs: NamedPair[];
  /** With `pins`. What is proved then holds given the pins, and `cost` leaves them out. */
  pins?: {
    pairs: NamedPair[];
    /** The pairs that block only because of the pins. */
    blocking: NamedPair[];
  };
  /** With `keep`. */
  keep?: {
    /** How many have the place that they had. */
    kept: number;
    /** Whether it is proved that no largest stable marriage keeps more. */
    optimal: boolean;
    moved: Moved[];
    /** On people and owners who have since gone. */
    notes: string[];
  };
}

export type InputFormat =
  "lists" | "numeric" | "glasgow" | "csv" | "xlsx" | "json" | "yaml" | "code" | "preflib";
export type OutputFormat = "lists" | "numeric" | "glasgow" | "csv" | "json";

/** What was understood from a text or a file. */
export interface Reading {
  instance: Instance;
  format: InputFormat;
  /** How it was read, in one sentence. */
  how: string;
  /** What was ignored or assumed, in words. Those that could change the result start with "Warning". */
  notes: string[];
  /** For tables, the plan that was followed. It can be edited, and given back as the `layout`. */
  layout?: string;
}
