// What a duel with LTIU came to.
import { html, nothing, type TemplateResult } from "lit";
import { duration, figure, percent } from "../../../formats/wording.js";
import type { Comparison, Duel } from "../../../study/duel.js";

/** Whether a win is owed to the reader's chance of a random move. */
function walkNote({ stepsAtSameWalk }: Duel, walk: string | undefined): string {
  if (!stepsAtSameWalk) return "";
  const moves = Number(walk) === 0 ? "no random moves" : `${percent(Number(walk))} random moves`;
  return stepsAtSameWalk.challengerHas === "less"
    ? `You also win if LTIU, like you, makes ${moves}. `
    : `But not if LTIU, like you, makes ${moves}. `;
}

/** A headline, the difference with its interval, and what a win cost. */
export function duelVerdict(duel: Duel, walk?: string): [headline: string, details: string] {
  const { steps, failures, failureShare, milliseconds, size, rankGap, instances } = duel;
  if (!steps) return ["", ""];
  const { value, low, high } = steps.difference;
  const whole = (count: number): string => figure(Math.round(count));
  if (steps.challengerHas === "unclear") {
    return [
      "Too close to call.",
      `The difference, ${whole(value)} steps, could be luck: its 95% interval is ${whole(low)} to ${whole(high)}.`,
    ];
  }
  if (steps.challengerHas === "more") {
    const stuck = failures[0] > 0 ? `is stuck on ${failures[0]} of ${instances}, and ` : "";
    return [
      "LTIU wins.",
      `Your rule ${stuck}takes ${stuck && "at least "}${whole(value)} steps more on average (95% interval: ${whole(low)} to ${whole(high)}).`,
    ];
  }
  const costs = [
    failureShare?.challengerHas === "more" && "it is stuck more often",
    size?.challengerHas === "less" && "it marries fewer",
    rankGap?.challengerHas === "more" && "it favours one side",
    milliseconds?.challengerHas === "more" && "it takes more time",
  ].filter(Boolean);
  const price =
    costs.length > 0
      ? `The price: ${new Intl.ListFormat("en").format(costs as string[])}.`
      : "It pays no clear price in failures, couples, time or fairness.";
  return [
    "You beat LTIU.",
    `By ${whole(-value)} steps on average, more than luck (95% interval: ${whole(-high)} to ${whole(-low)}). ${walkNote(duel, walk)}${price}`,
  ];
}

export function duelTable(duel: Duel): TemplateResult {
  const means = (comparison: Comparison | undefined, format = figure): string[] =>
    comparison?.means.map(format) ?? ["–", "–"];
  const median = (steps = Number.NaN): string => (Number.isFinite(steps) ? figure(steps) : "–");
  const rank = (mean: number): string => mean.toFixed(1);
  const rows: [string, string[]][] = [
    ["Median steps", duel.medianSteps.map(median)],
    ["Stuck", duel.failures.map(figure)],
    ["Time a run", means(duel.milliseconds, duration)],
    ["Couples", means(duel.size)],
    ["Men’s mean choice", means(duel.firstRank, rank)],
    ["Women’s mean choice", means(duel.secondRank, rank)],
  ];
  const solved = duel.size?.difference.count ?? 0;
  const caption = html`<caption class="muted">Couples and choices: of the ${solved} that both finish.</caption>`;
  return html`<table class="scores">
    ${solved < duel.instances ? caption : nothing}
    <thead><tr><td></td><th scope="col">Yours</th><th scope="col">LTIU</th></tr></thead>
    <tbody>${rows.map(([name, cells]) => html`<tr><th scope="row">${name}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody>
  </table>`;
}
