import { hasCapacities } from "../../engine/instance.js";
import type { Curve, Measure } from "../../engine/views.js";
import { figure } from "../../formats/wording.js";
import type { LegendItem } from "../parts/legend.js";
import type { Chart, Line, Marker } from "../parts/plot.js";
import type { Settings } from "../settings.js";
import type { Store } from "../store.js";
import type { Lane } from "./lane.js";

export const measureNames = {
  "blocking-pairs": "Blocking pairs",
  singles: "Singles",
  f: "Score f",
};

const measures: Record<Settings["measure"], { key: Measure; label: string }> = {
  "blocking-pairs": { key: "blockingPairs", label: "Blocking pairs" },
  singles: { key: "singles", label: "Singles" },
  f: { key: "f", label: "Score f" },
};

const meaningOfF = "is what a search lowers: the blocking pairs, plus the singles in none";

/** On a log axis, later descents crowd into a solid block. Their sizes are tabled instead. */
const mostRestartsDrawn = 5;

/** How many of a curve's spans show the current marriage. */
function spansDrawn({ restarts }: Curve): number {
  let count = 0;
  const firstHidden = restarts.findIndex((inSpan) => {
    count += inSpan;
    return count > mostRestartsDrawn;
  });
  return firstHidden < 0 ? restarts.length : firstHidden;
}

function linesOf({ curve }: Lane, measure: Measure, colour: string, until: number): Line[] {
  if (!curve) return [];
  const x = [...curve.lastStep].filter((step) => step <= until);
  const { low, high } = curve[measure];
  const best = curve[measure].best.slice(0, x.length);
  const spans = Math.min(x.length, spansDrawn(curve));
  const drawn = (values: Iterable<number>): number[] => [...values].slice(0, spans);
  const restarted = drawn(x.keys()).filter((span) => curve.restarts[span]);
  return [
    { colour, x, band: { low: drawn(low), high: drawn(high), outlined: true }, y: [...best] },
    {
      colour,
      look: "rings",
      x: restarted.map((span) => x[span] ?? 0),
      y: restarted.map((span) => high[span] ?? 0),
    },
    { colour, look: "dots", x: x.slice(-1), y: [...best.slice(-1)] },
  ];
}

/** After the first stable marriage the best has no blocking pairs, so its line hides later gains. */
function bestMarker(store: Store, { id, outcome }: Lane): Marker[] {
  if (!outcome?.restarts || outcome.bestStep === null) return [];
  const { size, bestStep } = outcome;
  const text = `best: size ${figure(size)} at step ${figure(bestStep)}`;
  return [{ axis: "x", value: bestStep, text, colour: store.algorithm(id).colour }];
}

/** The curves as far as a step, on the axes of the whole race. */
export function curvesChart(
  store: Store,
  lanes: readonly Lane[],
  until = Number.POSITIVE_INFINITY,
): Chart {
  const { key, label: usual } = measures[store.settings.measure];
  const countsPlaces = key === "singles" && store.instance && hasCapacities(store.instance);
  const label = countsPlaces ? "Unplaced and empty places" : usual;
  const courses = lanes.flatMap((lane) => {
    const { id, curve, steps } = lane;
    const best = curve?.[key].best;
    if (!best) return [];
    const found = bestMarker(store, lane).map(({ text }) => ` (${text})`);
    return `${store.algorithm(id).name} goes from ${best[0]} to ${best.at(-1)} in ${figure(steps)} steps${found}.`;
  });
  const highest = Math.max(1, ...lanes.flatMap(({ curve }) => [...(curve?.[key].high ?? [])]));
  return {
    description: `${label} of the best marriage against steps. ${courses.join(" ")}`,
    x: {
      label: "Steps (log scale)",
      scale: "count",
      min: 0,
      max: Math.max(1, ...lanes.map(({ steps }) => steps)),
    },
    y: { label: `${label} (log scale)`, scale: "count", min: 0, max: (1 + highest) ** 1.05 - 1 },
    lines: lanes.flatMap((lane) => linesOf(lane, key, store.algorithm(lane.id).colour, until)),
    markers: lanes.flatMap((lane) => bestMarker(store, lane)).filter(({ value }) => value <= until),
    palette: store.palette,
  };
}

export function curvesLegend(store: Store, lanes: readonly Lane[]): LegendItem[] {
  const { palette, instance, chosenAlgorithms } = store;
  const copies = chosenAlgorithms.some((id) => store.algorithm(id).family === "local-search");
  const text = "The local searches treat each place as a person, so their curves count by place.";
  const hasRestarts = lanes.some(({ curve }) => curve?.restarts.some(Boolean));
  const isCut = lanes.some(({ curve }) => curve && spansDrawn(curve) < curve.restarts.length);
  return [
    { mark: "━", colour: palette.ink, text: "best so far" },
    {
      mark: "▒",
      colour: palette.muted,
      text: isCut ? "first descents" : "current",
    },
    ...(hasRestarts ? [{ mark: "○", colour: palette.ink, text: "restart" }] : []),
    ...(store.settings.measure === "f"
      ? [{ mark: "f", colour: palette.ink, text: meaningOfF }]
      : []),
    ...(copies && instance && hasCapacities(instance)
      ? [{ mark: "※", colour: palette.ink, text }]
      : []),
  ];
}
