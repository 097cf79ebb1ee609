import { hasCapacities, largerSide } from "../../engine/instance.js";
import type { Instance } from "../../engine/types.js";
import { figure, sideSizes } from "../../formats/wording.js";
import { barTablePanel } from "../parts/bar-table.js";
import { linesDrawing } from "../parts/lines-drawing.js";
import { matrixDrawing } from "../parts/matrix-drawing.js";
import type { Drawing, Scene } from "../parts/scene.js";
import { chartPanel, type Slide } from "../parts/slide.js";
import type { Store } from "../store.js";
import { curvesChart, curvesLegend } from "./curves.js";
import type { Lane } from "./lane.js";
import type { Race } from "./race.js";
import { restartSizes } from "./restart-sizes.js";

const mostNamesThatFit = 20;

export const drawings: Record<"lines" | "matrix", Drawing> = {
  lines: linesDrawing,
  matrix: matrixDrawing,
};

export function drawingFor({ settings }: Store, instance: Instance): keyof typeof drawings {
  if (settings.drawing !== "auto") return settings.drawing;
  return largerSide(instance) <= mostNamesThatFit ? "lines" : "matrix";
}

export function orderHint({ instance }: Race): string {
  return `People are sorted so that the best result is ${hasCapacities(instance) ? "a staircase" : "the diagonal"}.`;
}

export function sceneOf(store: Store, { instance, order }: Race, lane: Lane): Scene {
  const { colour } = store.algorithm(lane.id);
  return { instance, order, colour, picture: lane.frame, palette: store.palette };
}

export function momentOf({ frame, showsResult, outcome }: Lane): string {
  if (!frame) return "";
  const isEarlier = showsResult && outcome?.stable && outcome.stop !== "finished";
  if (!isEarlier) return `step ${figure(frame.step)}`;
  const { bestStep } = outcome;
  return bestStep === null
    ? `best by step ${figure(frame.step)}`
    : `its best, from step ${figure(bestStep)}`;
}

export function describeInstance({ settings }: Store, instance: Instance): string {
  if (settings.instance) return sideSizes(instance);
  const { n, p1, p2, capacity, "list-length": listLength } = settings;
  const lists = listLength ? `lists of ${listLength}` : `gaps p₁ = ${p1}`;
  return `n = ${n}, ${capacity > 1 ? `capacity ${capacity}, ` : ""}${lists}, ties p₂ = ${p2}`;
}

export function heading(store: Store, race: Race): { title: string; subtitle: string[] } {
  const { seed, walk } = store.settings;
  return {
    title: race.lanes
      .map(({ id }) => store.algorithm(id).name)
      .join(race.lanes.length > 2 ? ", " : " against "),
    subtitle: [`${describeInstance(store, race.instance)}, seed ${seed}, random walk p = ${walk}`],
  };
}

export function marriagesSlide(store: Store, race: Race): Slide {
  const drawing = drawings[drawingFor(store, race.instance)];
  return {
    name: "marriages",
    ...heading(store, race),
    panels: race.lanes.map((lane) => {
      const { name, colour } = store.algorithm(lane.id);
      const blocking = lane.frame?.score.blockingPairs;
      return {
        title: `${name}, ${momentOf(lane)}: ${blocking ? `not stable (${figure(blocking)} blocking)` : "stable"}`,
        colour,
        paint: (context, size) => drawing.paint(context, size, sceneOf(store, race, lane)),
      };
    }),
    legend: drawing.legend(store.palette, race.instance),
    palette: store.palette,
  };
}

export function curvesSlide(store: Store, race: Race): Slide {
  const names = race.lanes.map(({ id }) => {
    const { name, colour } = store.algorithm(id);
    return { mark: "■", colour, text: name };
  });
  const sizes = restartSizes(store, race.lanes);
  return {
    name: "curves",
    ...heading(store, race),
    panels: [
      chartPanel(curvesChart(store, race.lanes)),
      ...(sizes ? [barTablePanel(sizes, sizes.label)] : []),
    ],
    legend: [...names, ...curvesLegend(store, race.lanes)],
    palette: store.palette,
  };
}
