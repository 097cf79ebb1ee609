import { Batch } from "../../study/batch.js";
import { type Grid, oneInstance, type PresetName, planOf, presets } from "../../study/presets.js";
import { Study } from "../../study/study.js";
import { optionsFor } from "../compare/race.js";
import type { Settings } from "../settings.js";
import { ownFilesOf, readAlone } from "../state/own-files.js";
import type { Store } from "../store.js";
import { exactFigure } from "./exact-figure.js";
import type { Figure } from "./figure.js";
import { mattersFigure } from "./matters-figure.js";
import { seedsFigure } from "./seeds-figure.js";
import { scalingFigures, walkFigure } from "./sweep-figures.js";

export type ExperimentId = Settings["experiment"];

interface Experiment {
  name: string;
  summary: string;
  /** Long ones wait for the reader to start them. */
  startsAtOnce: boolean;
  /** Undefined while something that it needs is not ready. */
  workload(store: Store): Study | Batch | undefined;
  /** Without these, a study gets the paper's figures and claims. */
  figures?(store: Store, study: Study): Figure | Figure[];
}

/** Studies have no time limit, so that their results do not depend on the machine. */
function studyOf(store: Store, grid: Grid, own: Partial<Grid> = {}): Study {
  const { walk, proposers, "max-steps": maxSteps } = store.settings;
  const keepEmpty = !own.instance && (grid.keepEmpty ?? store.settings["keep-empty"]);
  const options = { walk, proposers, maxSteps };
  return new Study(
    planOf({ ...grid, algorithms: store.chosenAlgorithms, options, keepEmpty, ...own }),
  );
}

function comparesCell({ settings: { p1, p2 } }: Store): Partial<Grid> {
  return { p1: [p1], p2: [p2] };
}

export const instanceFile = "instance.txt";

export function presetOf(id: ExperimentId): PresetName | undefined {
  return id in presets ? (id as PresetName) : undefined;
}

export const experiments: Record<ExperimentId, Experiment> = {
  quick: {
    name: "Quick look",
    summary:
      "A thin slice of the paper’s study: 20 cells of 10 random instances, with 100 people a side.",
    startsAtOnce: true,
    workload: (store) => studyOf(store, presets.quick),
  },
  full: {
    name: "Full study",
    summary:
      "The paper’s whole study: 88 cells of 100 random instances, with 100 people a side. Most of the time goes to LTI’s failures; leave LTI out under More settings to be done in seconds.",
    startsAtOnce: false,
    workload: (store) => studyOf(store, presets.full),
  },
  custom: {
    name: "Custom grid",
    summary: "Give each axis as a list, such as 0.2, 0.5, or as a range, such as 0.1:0.8:0.1.",
    startsAtOnce: false,
    workload(store) {
      const { settings } = store;
      const { "grid-n": n, "grid-p1": p1, "grid-p2": p2, "grid-instances": repeats } = settings;
      const firstSeed = settings["grid-seed"];
      return studyOf(store, presets.quick, { n: [n], p1, p2, repeats, firstSeed });
    },
  },
  seeds: {
    name: "Many seeds",
    summary:
      "One run is an anecdote. Here the instance from Compare is solved from 100 different starts.",
    startsAtOnce: true,
    workload(store) {
      const { instance, settings } = store;
      const {
        n,
        p1,
        p2,
        seed,
        capacity,
        "keep-empty": keepEmpty,
        "list-length": listLength,
      } = settings;
      const origin = settings.instance
        ? instanceFile
        : { n, p1, p2, seed, keepEmpty, capacity, listLength };
      return instance && studyOf(store, oneInstance, { instance, origin });
    },
    figures: seedsFigure,
  },
  scaling: {
    name: "Growing n",
    summary:
      "The paper stays at 100 people a side. Here n grows from 10 to 400, with the p₁ and p₂ from Compare.",
    startsAtOnce: true,
    workload: (store) => studyOf(store, presets.scaling, comparesCell(store)),
    figures: scalingFigures,
  },
  exact: {
    name: "Against the optimum",
    summary:
      "The paper’s comparison with a complete method: 10 people a side, p₁ = 0.5, and 100 instances for each p₂, each also solved exactly.",
    startsAtOnce: true,
    workload: (store) =>
      studyOf(store, presets.exact, {
        algorithms: [...new Set([...store.chosenAlgorithms, "exact"])],
      }),
    figures: exactFigure,
  },
  matters: {
    name: "What matters?",
    summary:
      "A step fixes a blocking pair: a random one, or greedily the one that leaves the best score f. LTIU puts the pairs through two filters: each person on one side chooses their favourite, then each on the other, and the sides take turns to choose first. Here those parts change one by one. Select a search to watch it in Compare.",
    startsAtOnce: true,
    workload: (store) =>
      studyOf(store, presets.matters, {
        ...comparesCell(store),
        repeats: 50,
        algorithms: presets.matters.algorithms,
      }),
    figures: mattersFigure,
  },
  walk: {
    name: "Random walk",
    summary:
      "The paper makes one step in five at random. Here that chance goes from 0 to 1, with 100 people a side and the p₁ and p₂ from Compare.",
    startsAtOnce: true,
    workload: (store) => studyOf(store, presets.walk, comparesCell(store)),
    figures: walkFigure,
  },
  files: {
    name: "Your files",
    summary:
      "Each algorithm chosen under More settings runs on each of your files, one instance a file. They stay on this device.",
    startsAtOnce: true,
    workload(store) {
      const files = ownFilesOf(store);
      if (!files) return undefined;
      const runs = store.chosenAlgorithms.map((id) => [id, optionsFor(store, id)]);
      return new Batch({ files, runs: Object.fromEntries(runs) }, (file) => readAlone(store, file));
    },
  },
};

export const experimentGroups: Record<string, readonly ExperimentId[]> = {
  "The paper’s study": ["quick", "full", "exact"],
  "Why LTIU wins": ["matters", "walk", "scaling"],
  "Your own": ["custom", "seeds", "files"],
};
