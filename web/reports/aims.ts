import type { Instance, Objective, SideIndex } from "../engine/types.js";
import { groupName } from "../formats/wording.js";

interface Aim {
  /** In answer to "Whose wishes count most?" */
  name: string;
  /** What is made as good as possible. */
  goal: string;
  /** The same, exactly. */
  method: string;
}

export function aimsOf(instance: Instance): Record<Objective, Aim> {
  const favour = (side: SideIndex): Aim => ({
    name: groupName(instance, side),
    goal: `the result for the ${groupName(instance, side)}`,
    method: `the least total of choice numbers for the ${groupName(instance, side)}`,
  });
  return {
    first: favour(0),
    second: favour(1),
    egalitarian: {
      name: "Both sides, added up",
      goal: "the result for both sides together",
      method: "the least total of choice numbers over both sides",
    },
    "sex-equal": {
      name: "Both sides, kept level",
      goal: "the balance between the sides",
      method: "the least gap between the two sides’ totals of choice numbers",
    },
    regret: {
      name: "Whoever fares worst",
      goal: "the worst choice that anyone placed has",
      method: "the least choice number for whoever fares worst, on either side",
    },
    size: { name: "Nobody’s: just place the most", goal: "", method: "" },
  };
}
