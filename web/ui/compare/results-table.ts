import { html, type TemplateResult } from "lit";
import { bothSides, hasCapacities, sizeOf } from "../../engine/instance.js";
import { meanRank } from "../../engine/mean-rank.js";
import type { Instance, SideIndex } from "../../engine/types.js";
import type { Outcome } from "../../engine/views.js";
import { duration, figure, placeCount } from "../../formats/wording.js";
import { ending } from "../../reports/ending.js";
import { scrollable, stabilityBadge, tinted } from "../parts/fields.js";
import type { Store } from "../store.js";

type Row = [name: string, cell: (outcome: Outcome) => unknown];

const workRows: Row[] = Object.entries<Row[1]>({
  "First stable at step": ({ firstStableStep: step }) => (step === null ? "never" : figure(step)),
  "Best found at step": ({ bestStep }) => (bestStep === null ? "–" : figure(bestStep)),
  "Steps in all": ({ steps }) => figure(steps),
  Restarts: ({ restarts }) => figure(restarts),
  "Neighbours evaluated": ({ neighbours }) => figure(neighbours),
  "Compute time": ({ milliseconds }) => duration(milliseconds),
  Ended: ending,
});

function sizeRows(instance: Instance): Row[] {
  if (!hasCapacities(instance)) {
    return [
      ["Couples", ({ size }) => figure(size)],
      ["Singles", ({ singles }) => figure(singles)],
    ];
  }
  return [
    ["Placed", ({ size }) => figure(size)],
    ["Unplaced", ({ size }) => figure(sizeOf(instance, 0) - size)],
    ["Empty places", ({ size }) => figure(placeCount(instance) - size)],
  ];
}

function rankRows({ sides }: Instance, side: SideIndex): Row[] {
  const best = ({ ranks }: Outcome): string =>
    [0, 1, 2].map((tie) => figure(ranks[side][tie] ?? 0)).join("\u00A0·\u00A0");
  const mean = (outcome: Outcome): string => {
    const rank = meanRank(outcome, side);
    return rank === null ? "–" : figure(rank);
  };
  return [
    [`${sides[side].label}: 1st · 2nd · 3rd choices`, best],
    [`${sides[side].label}: mean rank`, mean],
  ];
}

function rowsFor(instance: Instance): Row[] {
  return [
    ["Result", ({ stable }) => stabilityBadge(stable)],
    ...sizeRows(instance),
    ["Blocking pairs, at best", ({ blockingPairs }) => figure(blockingPairs)],
    [
      "Upper bound",
      ({ optimal, upperBound }) => `${figure(upperBound)}${optimal ? ", reached" : ""}`,
    ],
    ...bothSides.flatMap((side) => rankRows(instance, side)),
    ...workRows,
  ];
}

export function resultsTable(
  store: Store,
  instance: Instance,
  outcomes: readonly Outcome[],
): TemplateResult {
  return scrollable(
    "Results",
    html`<table class="results">
      <thead><tr><td></td>${outcomes.map(
        ({ algorithm }) => html`<th scope="col">${tinted(store.algorithm(algorithm))}</th>`,
      )}</tr></thead>
      <tbody>${rowsFor(instance).map(
        ([name, cell]) =>
          html`<tr>
            <th scope="row">${name}</th>
            ${outcomes.map((outcome) => html`<td>${cell(outcome)}</td>`)}
          </tr>`,
      )}</tbody>
    </table>`,
  );
}
