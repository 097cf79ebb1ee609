import { counted, percent } from "../../formats/wording.js";
import { type MeasureName, measures } from "../../study/measures.js";
import type { Estimate } from "../../study/statistics.js";
import type { Study } from "../../study/study.js";
import type { Axis } from "../parts/axis.js";
import type { Store } from "../store.js";
import type { Figure, TitledChart } from "./figure.js";
import { algorithmsLegend, linePerAlgorithm, panel, settingsLine, shareAxis } from "./lines.js";
import { arrowsKey, medianStepsAxis, withStepLimit } from "./median-steps.js";

/** A study in which one setting varies. */
interface Sweep {
  store: Store;
  study: Study;
  setting: "n" | "walk";
  x: Axis;
}

function estimatesOf(
  { study, setting }: Sweep,
  measure: MeasureName,
  id: string,
): (Estimate | undefined)[] {
  return study
    .valuesOn(setting)
    .map((value) => measures[measure](study.runsOf(id, { [setting]: value })));
}

function chartOf(sweep: Sweep, title: string, measure: MeasureName, y: Axis): TitledChart {
  const { store, study, setting, x } = sweep;
  const estimates = (id: string): (Estimate | undefined)[] => estimatesOf(sweep, measure, id);
  const lines = linePerAlgorithm(store, study, study.valuesOn(setting), estimates);
  return panel(store, study, title, x, y, lines);
}

function stepsChart(sweep: Sweep): TitledChart {
  const title = "Steps to a stable marriage";
  const { chart } = chartOf(sweep, title, "medianStableStep", medianStepsAxis);
  return { title, chart: withStepLimit(chart, sweep.study.plan.options.maxSteps) };
}

function stabilityFigure(sweep: Sweep, title: string, course: (id: string) => string): Figure {
  const { store, study } = sweep;
  const { algorithms, cells } = study.plan;
  const findings = algorithms.map((id) => `${store.algorithm(id).name} ${course(id)}.`);
  const steps = stepsChart(sweep);
  return {
    title,
    caption: `${settingsLine(study)} The median is over all runs, so failures count too.`,
    finding: study.done < cells.length ? "" : findings.join(" "),
    charts: [steps, chartOf(sweep, "Runs that end stable", "stableShare", shareAxis)],
    legend: [...algorithmsLegend(store, study), ...arrowsKey(steps.chart)],
  };
}

function growth(sweep: Sweep, id: string): string {
  const points = sweep.study
    .valuesOn("n")
    .map((n, at) => ({ n, steps: estimatesOf(sweep, "medianStableStep", id)[at]?.value ?? 0 }));
  const failing = points.find(({ steps }) => steps === Infinity);
  const solved = points.filter(({ n }) => n < (failing?.n ?? Infinity));
  const needs = [...new Set([solved[0], solved.at(-1)])].flatMap((point) =>
    point ? `${counted(point.steps, "step")} at n = ${point.n}` : [],
  );
  return [
    ...(needs.length > 0 ? [`needs ${needs.join(" and ")}`] : []),
    ...(failing ? [`mostly runs out of steps at n = ${failing.n}`] : []),
  ].join(", and ");
}

export function scalingFigures(store: Store, study: Study): Figure[] {
  const ticks = [10, 20, 50, 100, 200, 400];
  const x: Axis = { label: "People a side n (log scale)", scale: "log", ticks };
  const sweep: Sweep = { store, study, setting: "n", x };
  const logAxis = (label: string): Axis => ({ label: `${label} (log scale)`, scale: "log" });
  return [
    stabilityFigure(sweep, "How the work grows", (id) => growth(sweep, id)),
    {
      title: "What a step costs",
      caption:
        "Means over each whole run. A search that stalls spends most of its steps near a stable marriage, where few pairs block, so its means are not those of a descent.",
      charts: [
        chartOf(
          sweep,
          "Size of the neighbourhood",
          "neighboursPerStep",
          logAxis("Neighbours a step"),
        ),
        chartOf(sweep, "Cost of a step", "microsecondsPerStep", logAxis("Microseconds")),
      ],
      legend: algorithmsLegend(store, study),
    },
  ];
}

export function walkFigure(store: Store, study: Study): Figure {
  const x = { label: "Chance that a step is random" };
  const sweep: Sweep = { store, study, setting: "walk", x };
  return stabilityFigure(sweep, "From no random steps to all", (id) => {
    const shares = estimatesOf(sweep, "stableShare", id).flatMap((share) => share?.value ?? []);
    const ends = new Set([Math.min(...shares), Math.max(...shares)].map(percent));
    return `ends stable in ${[...ends].join(" to ")} of runs`;
  });
}
