import { figure, percent } from "../../formats/wording.js";
import { compared, likeWithLike } from "../../study/like-with-like.js";
import { measures } from "../../study/measures.js";
import { seedOf } from "../../study/plan.js";
import type { Estimate } from "../../study/statistics.js";
import type { Study } from "../../study/study.js";
import { type Contender, contenders } from "../../study/what-matters.js";
import type { BarCell, BarRow } from "../parts/bar-table.js";
import type { Store } from "../store.js";
import type { Figure } from "./figure.js";
import { settingsLine } from "./lines.js";

const columns = [
  ...["Greedy filters", "Walk filters", "Random steps", "Chooses first"].map((name) => ({
    name,
    isDetail: true,
  })),
  ...["Ends stable", "Steps to stable", "Men’s mean rank", "Women’s mean rank"].map((name) => ({
    name,
  })),
];

const leaders = { alternate: "in turn", first: "men", second: "women" };

function rank(value: number): string {
  return value.toFixed(1);
}

function resultsOf(study: Study, { id }: Contender) {
  return {
    stable: measures.stableShare(study.runsOf(id)),
    steps: compared(study, "firstStableStep", id),
    ranks: [compared(study, "firstRank", id), compared(study, "secondRank", id)],
  };
}

function cellOf(estimate: Estimate | undefined, format: typeof rank, most: number): BarCell {
  if (!estimate) return { text: "–" };
  const { value, low, high, count } = estimate;
  return {
    text: format(value),
    share: value / most,
    tooltip: `95% interval ${format(low)} to ${format(high)}, ${count} runs`,
  };
}

function settingsOf(study: Study, { changes, filters }: Contender): BarCell[] {
  const [greedy, random] = filters;
  const walk = Number(changes.walk ?? study.plan.options.walk);
  return [
    walk < 1 ? String(greedy) : "–",
    walk > 0 ? String(random) : "–",
    percent(walk),
    greedy + random > 0 ? leaders[changes.leader ?? "alternate"] : "–",
  ].map((text) => ({ text }));
}

function rowsOf(store: Store, study: Study): BarRow[] {
  const all = Object.values(contenders).map((each) => ({ ...each, ...resultsOf(study, each) }));
  const largest = (estimates: (Estimate | undefined)[]): number =>
    Math.max(1, ...estimates.map((each) => each?.value ?? 0));
  const mostSteps = largest(all.map(({ steps }) => steps));
  const worstRank = largest(all.flatMap(({ ranks }) => ranks));
  return all.map((row) => ({
    name: row.name,
    colour: store.algorithm(row.base).colour,
    cells: [
      ...settingsOf(study, row),
      cellOf(row.stable, percent, 1),
      cellOf(row.steps, figure, mostSteps),
      ...row.ranks.map((estimate) => cellOf(estimate, rank, worstRank)),
    ],
    open: () =>
      store.set({
        ...{ view: "compare", instance: "", ...study.plan.cells[0], seed: seedOf(study.plan, 0) },
        algorithms: [row.id === "ltiu" ? "lti" : row.id, "ltiu"],
      }),
  }));
}

function findingOf(study: Study): string {
  if (study.done === 0) return "";
  const stable = (contender: Contender): string =>
    percent(resultsOf(study, contender).stable?.value ?? 0);
  const [led, even] = [contenders.ledLtiu, contenders.ltiu].map((contender) =>
    resultsOf(study, contender).ranks.flatMap((each) => (each ? rank(each.value) : [])),
  );
  const price = `If the men always choose first, the sides’ mean ranks go from ${even?.join(" and ")} to ${led?.join(" and ")}.`;
  return `With no filter, ${stable(contenders.lti)} of runs end stable, and ${stable(contenders.greedyLti)} with no random steps. With both filters, ${stable(contenders.randomLtiu)} do even if every step is random. ${led?.length && even?.length ? price : ""}`;
}

export function mattersFigure(store: Store, study: Study): Figure {
  const title = "LTI and LTIU, taken apart";
  return {
    title,
    finding: findingOf(study),
    caption: `${settingsLine(study)} Rank 1 is a first choice. For steps and ranks: ${likeWithLike.replace("An", "an")}`,
    table: {
      label: title,
      corner: "Search",
      columns,
      rows: rowsOf(store, study),
      palette: store.palette,
    },
    legend: [],
  };
}
