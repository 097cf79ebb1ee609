import { figure, percent } from "../../formats/wording.js";
import type { Estimate } from "../../study/statistics.js";
import type { Study } from "../../study/study.js";
import type { Axis } from "../parts/axis.js";
import type { LegendItem } from "../parts/legend.js";
import type { Line } from "../parts/plot.js";
import type { Store } from "../store.js";
import type { TitledChart } from "./figure.js";

export const shareAxis: Axis = {
  label: "Share of runs",
  format: percent,
  min: 0,
  max: 1.04,
  ticks: [0, 0.25, 0.5, 0.75, 1],
};

export const couplesAxis: Axis = {
  label: "Mean couples",
  format: (value) => String(Number(value.toFixed(2))),
};

const dashes = [
  [],
  [6, 5],
  [2, 4],
  [13, 4],
  [9, 3, 2, 3],
  [2, 3, 2, 9],
  [9, 3, 2, 3, 2, 3],
  [5, 10],
];

/** Lines that coincide stay visible, and no two differ by colour alone. */
export function dashOf(index: number): readonly number[] {
  const round = Math.floor(index / dashes.length);
  return [...(round > 0 ? [12 + 5 * round, 3] : []), ...(dashes[index % dashes.length] ?? [])];
}

export function estimatesLine(
  colour: string,
  x: readonly number[],
  estimates: readonly (Estimate | undefined)[],
): Line {
  const values = (key: keyof Estimate): (number | null)[] =>
    estimates.map((each) => each?.[key] ?? null);
  return { colour, x, y: values("value"), band: { low: values("low"), high: values("high") } };
}

/** A line for each algorithm of the study. */
export function linePerAlgorithm(
  store: Store,
  { plan }: Study,
  x: readonly number[],
  estimates: (algorithm: string) => (Estimate | undefined)[],
  look: Line["look"] = "line-and-dots",
): Line[] {
  return plan.algorithms.map((id, index) => ({
    ...estimatesLine(store.algorithm(id).colour, x, estimates(id)),
    look,
    dash: dashOf(index),
  }));
}

export function algorithmsLegend(store: Store, { plan }: Study): LegendItem[] {
  const lines = plan.algorithms.map((id, index) => {
    const { name, colour } = store.algorithm(id);
    return { mark: dashOf(index), colour, text: name };
  });
  return [...lines, { mark: "▒", colour: store.palette.muted, text: "95% confidence interval" }];
}

/** A chart's text alternative: where each line starts and ends. */
export function describeLines(
  title: string,
  names: readonly string[],
  lines: readonly Line[],
  format: (value: number) => string,
): string {
  const courses = lines.flatMap(({ y = [] }, index) => {
    const known = y.flatMap((value) => value ?? []).map(format);
    return known.length > 0 ? `${names[index]} goes from ${known[0]} to ${known.at(-1)}.` : [];
  });
  return `${title}. ${courses.join(" ")}`;
}

/** A titled chart with a line for each algorithm of the study. */
export function panel(
  store: Store,
  study: Study,
  title: string,
  x: Axis,
  y: Axis,
  lines: Line[],
): TitledChart {
  const names = study.plan.algorithms.map((id) => store.algorithm(id).name);
  const description = describeLines(title, names, lines, y.format ?? figure);
  return { title, chart: { description, x, y, lines, palette: store.palette } };
}

/** For a study at one p1 and p2. */
export function settingsLine({ plan: { cells, options } }: Study): string {
  return `At p₁ = ${cells[0]?.p1} and p₂ = ${cells[0]?.p2}, with at most ${figure(options.maxSteps)} steps.`;
}
