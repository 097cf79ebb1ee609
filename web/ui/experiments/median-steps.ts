// The median steps to a stable marriage, which is infinite where most runs never reach one.
import { figure } from "../../formats/wording.js";
import type { Palette } from "../palette.js";
import type { Axis } from "../parts/axis.js";
import type { LegendItem } from "../parts/legend.js";
import type { Chart, Line } from "../parts/plot.js";

export const medianStepsAxis: Axis = {
  label: "Median steps to stable (log scale)",
  scale: "count",
  format(steps) {
    if (steps === Infinity) return "beyond the step limit";
    return steps < 10_000 ? figure(steps) : `${figure(steps / 1000)}k`;
  },
};

export function beyondLimitKey(palette: Palette): LegendItem {
  return { mark: "▲", colour: palette.muted, text: "most runs were never stable" };
}

/** Arrows stand for the medians beyond the step limit. A line between two would fake a plateau. */
function cutAt(limit: number, { x, y = [], band, ...style }: Line): Line[] {
  const isWithin = (at: number): boolean => (y[at] ?? Infinity) <= limit;
  const cut = (values: typeof y = []): typeof y =>
    values.map((value, at) =>
      [at - 1, at, at + 1].some(isWithin) ? value && Math.min(value, limit) : null,
    );
  const within = y.map((value, at) => (isWithin(at) ? value : null));
  const beyond = y.map((value) => (value === Infinity ? limit : null));
  return [
    { ...style, x, y: cut(y), look: "line", band: { low: cut(band?.low), high: cut(band?.high) } },
    { colour: style.colour, x, y: within, look: "dots" },
    { colour: style.colour, x, y: beyond, look: "arrows" },
  ];
}

/** The key to a chart's arrows, if it has any. */
export function arrowsKey({ lines, palette }: Chart): LegendItem[] {
  const hasArrows = lines.some(({ look, y }) => look === "arrows" && y?.some(Boolean));
  return hasArrows ? [beyondLimitKey(palette)] : [];
}

export function withStepLimit(chart: Chart, limit: number): Chart {
  return {
    ...chart,
    lines: chart.lines.flatMap((line) => cutAt(limit, line)),
    markers: [{ axis: "y", value: limit, text: "step limit", colour: chart.palette.muted }],
  };
}
