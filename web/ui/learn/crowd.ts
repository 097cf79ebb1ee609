import type { Job } from "../../study/trial.js";
import { firstRace } from "./chapters.js";

export const crowdSizes = [8, 50, 75, 100];
export const crowdSteps = 10_000;

export const contenders = [
  { algorithm: "lti", walk: 0, note: "no walk" },
  { algorithm: "lti", walk: 0.2, note: "with walk" },
  { algorithm: "ltiu", walk: 0.2, note: "with walk" },
];

/** The first twenty seeds of Compare's kind of instance, at one size. */
export function crowdJobs(n: number): Job[] {
  return Array.from({ length: 20 }, (_, at) => ({
    source: { ...firstRace, n, seed: at + 1 },
    runs: contenders.map(({ algorithm, walk }) => ({
      algorithm,
      walk,
      seed: at + 1,
      maxSteps: crowdSteps,
    })),
    convergence: undefined,
    timedMilliseconds: 0,
  }));
}
