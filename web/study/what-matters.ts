import { type Changes, idOf } from "../engine/ids.js";

/** A search in the table that takes LTI and LTIU apart. */
export interface Contender {
  id: string;
  name: string;
  base: "lti" | "ltiu";
  changes: Changes;
  /** How many of LTIU's two filters the greedy steps and the random steps apply. */
  filters: readonly [greedy: number, walk: number];
}

function contender(name: string, base: Contender["base"], changes: Changes = {}): Contender {
  const count = (given: string | undefined): number => Number(given ?? (base === "lti" ? 0 : 2));
  const filters = [count(changes["greedy-filters"]), count(changes["walk-filters"])] as const;
  return { id: idOf({ base, changes }), name, base, changes, filters };
}

const oneFilter: Changes = { "greedy-filters": "1", "walk-filters": "1" };

export const contenders = {
  lti: contender("LTI", "lti"),
  greedyLti: contender("LTI, never random", "lti", { walk: "0" }),
  randomLti: contender("LTI, always random", "lti", { walk: "1" }),
  filteredWalk: contender("Only random steps filtered", "lti", { "walk-filters": "2" }),
  filteredGreedy: contender("Only greedy steps filtered", "lti", { "greedy-filters": "2" }),
  oneFilter: contender("One filter", "ltiu", oneFilter),
  oneFilterLed: contender("One filter, men first", "ltiu", { ...oneFilter, leader: "first" }),
  randomLtiu: contender("LTIU, always random", "ltiu", { walk: "1" }),
  greedyLtiu: contender("LTIU, never random", "ltiu", { walk: "0" }),
  ltiu: contender("LTIU", "ltiu"),
  ledLtiu: contender("LTIU, men first", "ltiu", { leader: "first" }),
};

export const contenderIds = Object.values(contenders).map(({ id }) => id);
