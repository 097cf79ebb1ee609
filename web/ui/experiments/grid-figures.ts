import { figure, percent } from "../../formats/wording.js";
import { compared, likeWithLike } from "../../study/like-with-like.js";
import { type MeasureName, measures } from "../../study/measures.js";
import { type Cell, seedOf } from "../../study/plan.js";
import type { Estimate } from "../../study/statistics.js";
import type { Study } from "../../study/study.js";
import type { Axis } from "../parts/axis.js";
import type { Store } from "../store.js";
import { convergenceFigure } from "./convergence-figure.js";
import type { Figure } from "./figure.js";
import type { HeatMap } from "./heat-map.js";
import { algorithmsLegend, couplesAxis, linePerAlgorithm, panel, shareAxis } from "./lines.js";
import { arrowsKey, beyondLimitKey, medianStepsAxis, withStepLimit } from "./median-steps.js";

interface GridMeasure {
  estimate(study: Study, algorithm: string, where: Partial<Cell>): Estimate | undefined;
  title: string;
  caption: string;
  axis: Axis;
}

function overAllRuns(measure: MeasureName): GridMeasure["estimate"] {
  return (study, algorithm, where) => measures[measure](study.runsOf(algorithm, where));
}

const mainMeasures: readonly GridMeasure[] = [
  {
    estimate: overAllRuns("stableShare"),
    title: "Runs that end stable",
    caption: "After the paper’s Figure 1.",
    axis: shareAxis,
  },
  {
    estimate: overAllRuns("medianStableStep"),
    title: "Steps to a stable marriage",
    caption:
      "The median is over all runs, so failures count too, and the step limit does not bend it.",
    axis: medianStepsAxis,
  },
  {
    estimate: (study, algorithm, where) => compared(study, "size", algorithm, where),
    title: "Size of the marriage",
    caption: `After the paper’s Figure 2. ${likeWithLike} A line has a point only where all its cells count.`,
    axis: couplesAxis,
  },
];

const furtherMeasures: readonly GridMeasure[] = [
  {
    estimate: overAllRuns("steps"),
    title: "Steps until the run ends",
    caption:
      "After the paper’s Figure 3a. A run ends early only at a perfect marriage. Any other counts as the step limit, however soon it was stable, so this does not say which search is quicker.",
    axis: { label: "Mean steps (log scale)", scale: "count" },
  },
  {
    estimate: overAllRuns("milliseconds"),
    title: "Time taken",
    caption: "After the paper’s Figure 3b, in milliseconds on this device.",
    axis: { label: "Mean milliseconds (log scale)", scale: "log" },
  },
  {
    estimate: overAllRuns("perfectShare"),
    title: "Runs that end perfect",
    caption: "After the paper’s Figure 4. A perfect marriage is stable and has no singles.",
    axis: shareAxis,
  },
];

function shortLabel(value: number): string {
  if (value === Infinity) return "▲";
  if (value >= 1000) return `${Number((value / 1000).toPrecision(2))}k`;
  return String(Number(value.toFixed(value >= 100 ? 0 : 1)));
}

function heatMapsOf(store: Store, study: Study, { estimate, axis }: GridMeasure): HeatMap[] {
  const { plan } = study;
  const [p1, p2] = [study.valuesOn("p1"), study.valuesOn("p2")];
  const tables = plan.algorithms.map((id) =>
    p2.map((row) => p1.map((column) => estimate(study, id, { p1: column, p2: row }))),
  );
  const position = (value: number): number =>
    axis.scale ? Math.log1p(value === Infinity ? plan.options.maxSteps : value) : value;
  const positions = tables.flat(2).flatMap((cell) => (cell ? position(cell.value) : []));
  const isShare = axis.format === percent;
  const [least, most] = isShare ? [0, 1] : [Math.min(...positions), Math.max(...positions)];
  return plan.algorithms.map((id, index) => ({
    ...store.algorithm(id),
    ...{ p1, p2, palette: store.palette, estimates: tables[index] ?? [] },
    shade: (value) => (most > least ? (position(value) - least) / (most - least) : 1),
    label: isShare ? percent : shortLabel,
    format: axis.format ?? figure,
    legend: tables[index]?.flat().some((cell) => cell?.value === Infinity)
      ? [beyondLimitKey(store.palette)]
      : [],
    open: (incompleteness, ties) =>
      store.set({
        ...{ view: "compare", instance: "", n: plan.cells[0]?.n ?? 1, seed: seedOf(plan, 0) },
        ...{ p1: incompleteness, p2: ties },
      }),
  }));
}

function gridFigure(store: Store, study: Study, grid: GridMeasure, p1: number | undefined): Figure {
  const ties = study.valuesOn("p2");
  const lines = linePerAlgorithm(store, study, ties, (id) =>
    ties.map((p2) => grid.estimate(study, id, p1 === undefined ? { p2 } : { p1, p2 })),
  );
  const { chart } = panel(
    store,
    study,
    `${grid.title}, as ties grow`,
    { label: "Ties p₂" },
    grid.axis,
    lines,
  );
  const isMedian = grid.axis === medianStepsAxis;
  const title = p1 === undefined ? "Over all values of p₁" : `At p₁ = ${p1}`;
  const shown = isMedian ? withStepLimit(chart, study.plan.options.maxSteps) : chart;
  return {
    ...grid,
    charts: [{ title, chart: shown }],
    heatMaps: heatMapsOf(store, study, grid),
    legend: [...algorithmsLegend(store, study), ...arrowsKey(shown)],
  };
}

/** The line charts are for one value of p1, or for all together. */
export function mainGridFigures(store: Store, study: Study, p1: number | undefined): Figure[] {
  return mainMeasures.map((grid) => gridFigure(store, study, grid, p1));
}

/** The rest of the paper's figures. */
export function furtherGridFigures(store: Store, study: Study, p1: number | undefined): Figure[] {
  return [
    ...furtherMeasures.map((grid) => gridFigure(store, study, grid, p1)),
    convergenceFigure(store, study, "blockingPairs"),
    convergenceFigure(store, study, "singles"),
  ];
}
