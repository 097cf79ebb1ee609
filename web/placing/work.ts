// An allocation and how it came about, as links and the saved record hold it. People go by name,
// so that it still means something beside newer lists.
import { objectives } from "../engine/options.js";
import { ranges } from "../engine/ranges.js";
import type { NamedPair, Objective } from "../engine/types.js";
import {
  type Check,
  isFlag,
  isNumber,
  isText,
  listOf,
  optional,
  readChecked,
  recordOf,
  tupleOf,
  upTo,
} from "../formats/stored-json.js";
import type { Note } from "../formats/understanding.js";

export type Change =
  | { kind: "withdraw"; person: string }
  | { kind: "places"; owner: string; places: number; was: number }
  | { kind: "pin"; person: string; owner: string }
  /** The unplaced are pinned to what was left. */
  | { kind: "fill"; pairs: NamedPair[] }
  /** An earlier step, by its index, is no longer in force. */
  | { kind: "undo"; step: number }
  | { kind: "aim"; objective: Objective; seed: number }
  /** Newer lists took the place of those before. */
  | { kind: "lists" };

/** Null is no place. */
export type Move = [person: string, from: string | null, to: string | null];

/** What the solver was asked, and what it knows of its answer. */
export interface Proof {
  objective: Objective;
  seed: number;
  upperBound: number;
  cost: number;
  costOptimal: boolean;
  keep?: { kept: number; optimal: boolean } | undefined;
}

export interface Step {
  change: Change;
  /** Otherwise as many as possible stay where they were. */
  keepsEveryone: boolean;
  moves: Move[];
  /** Missing if there is no way back, since the lists were others. */
  before?: Proof | undefined;
}

export interface Work {
  version: 1;
  pairs: NamedPair[];
  proof: Proof;
  steps: Step[];
  /** What was assumed or left out in reading the lists, which the lists themselves do not show. */
  notes: Note[];
  /** See `Understanding`. */
  ownChoices?: number[] | undefined;
  /** The lists came with details, which a link leaves behind. */
  hadDetails?: boolean | undefined;
}

const isCount = upTo(Number.MAX_SAFE_INTEGER);
const isPlace: Check = (value) => value === null || isText(value);
export const arePairs = listOf(tupleOf(isText, isText));
const aim = {
  objective: (value: unknown) => objectives.some((each) => each === value),
  seed: upTo(ranges.seed.max),
};

const changeFields: Record<Change["kind"], Record<string, Check>> = {
  withdraw: { person: isText },
  places: { owner: isText, places: upTo(ranges.capacity.max), was: isCount },
  pin: { person: isText, owner: isText },
  fill: { pairs: arePairs },
  undo: { step: isCount },
  aim,
  lists: {},
};

const isChange: Check = (value) =>
  Object.entries(changeFields).some(([name, fields]) =>
    recordOf({ kind: (kind) => kind === name, ...fields })(value),
  );

const isProof = recordOf({
  ...aim,
  upperBound: isCount,
  cost: isNumber,
  costOptimal: isFlag,
  keep: optional(recordOf({ kept: isCount, optimal: isFlag })),
});

export const isWork = recordOf({
  version: (version) => version === 1,
  pairs: arePairs,
  proof: isProof,
  steps: listOf(
    recordOf({
      change: isChange,
      keepsEveryone: isFlag,
      moves: listOf(tupleOf(isText, isPlace, isPlace)),
      before: optional(isProof),
    }),
  ),
  notes: listOf(recordOf({ code: isText, text: isText, isWarning: optional(isFlag) })),
  ownChoices: optional(listOf(isCount)),
  hadDetails: optional(isFlag),
});

export function readWork(text: string): Work {
  return readChecked(text, isWork, "The allocation");
}
