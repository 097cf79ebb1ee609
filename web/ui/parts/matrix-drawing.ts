import {
  bothSides,
  capacityOf,
  hasCapacities,
  nobody,
  type Partners,
  sizeOf,
} from "../../engine/instance.js";
import type { Instance } from "../../engine/types.js";
import { translucent } from "../palette.js";
import { addCircle, type Context, drawText, fill, type Size, stroke } from "./canvas.js";
import {
  type Drawing,
  forEachPair,
  forSome,
  type MatrixOrder,
  marriageLegend,
  type PersonRef,
  partnerCounts,
  type Scene,
} from "./scene.js";

/** Room for the sides' labels before the grid, and for the singles' marks after it. */
const before = 18;
const after = 12;
/** More blocking pairs than this would cover each other, so they are shown as a density. */
const mostCrosses = 4000;
const mostBoldCrosses = 80;
/** In pixels. A smaller cross is a speck like a couple's. */
const shortestArm = 2.2;

/** An order in which this marriage is the diagonal. With capacities that is a staircase. */
export function diagonalOrder(instance: Instance, partners: Partners): MatrixOrder {
  const columns = new Int32Array(sizeOf(instance, 1)).fill(nobody);
  let next = 0;
  for (const second of partners) if (columns[second] === nobody) columns[second] = next++;
  const people = Int32Array.from(partners.keys());
  if (hasCapacities(instance)) {
    const columnOf = (first: number): number => columns[partners[first] ?? nobody] ?? next;
    people.sort((one, other) => columnOf(one) - columnOf(other) || one - other);
  }
  const rows = new Int32Array(people.length);
  for (const [row, first] of people.entries()) rows[first] = row;
  return { rows, columns: columns.map((column) => (column === nobody ? next++ : column)) };
}

function gridOf({ width, height }: Size, { instance, order }: Scene) {
  const span = Math.min(width, height) - before - after;
  const left = before + (width - span - before - after) / 2;
  const [rowHeight, columnWidth] = [span / sizeOf(instance, 0), span / sizeOf(instance, 1)];
  return {
    ...{ span, left, rowHeight, columnWidth },
    x: (second: number): number => left + ((order?.columns[second] ?? second) + 0.5) * columnWidth,
    y: (first: number): number => before + ((order?.rows[first] ?? first) + 0.5) * rowHeight,
  };
}

type Grid = ReturnType<typeof gridOf>;

function paintDensity(context: Context, grid: Grid, pairs: Uint32Array, colour: string): void {
  const pixels = Math.ceil(grid.span);
  const image = new ImageData(pixels, pixels);
  const opacityPerPair = Math.min(40, Math.max(8, 40 * grid.rowHeight * grid.columnWidth));
  forEachPair(pairs, (first, second) => {
    const pixel =
      Math.floor(grid.y(first) - before) * pixels + Math.floor(grid.x(second) - grid.left);
    image.data[4 * pixel + 3] = (image.data[4 * pixel + 3] ?? 0) + opacityPerPair;
  });
  const layer = Object.assign(document.createElement("canvas"), { width: pixels, height: pixels });
  const layerContext = layer.getContext("2d") as Context;
  layerContext.putImageData(image, 0, 0);
  layerContext.globalCompositeOperation = "source-in";
  fill(layerContext, colour, () => layerContext.rect(0, 0, pixels, pixels));
  context.drawImage(layer, grid.left, before);
}

function paintMarks(context: Context, grid: Grid, scene: Scene): void {
  const { instance, picture, colour, palette } = scene;
  if (!picture) return;
  const { x, y, left, span } = grid;
  const cell = Math.min(grid.rowHeight, grid.columnWidth);
  const radius = Math.min(8, Math.max(1.25, Math.min(2.2, 0.75 * cell), 0.24 * cell));
  const count = picture.blocking.length / 2;

  if (count > mostCrosses) {
    paintDensity(context, grid, picture.blocking, palette.blocking);
  } else {
    // A crowd of crosses fades to a wash, against which the couples can be followed.
    const weight = Math.min(1, Math.sqrt(mostBoldCrosses / count));
    const arm = (0.6 + 0.4 * weight) * Math.max(shortestArm, radius);
    const thickness = (0.7 + 0.6 * weight) * Math.min(1, radius / shortestArm);
    stroke(context, translucent(palette.blocking, 0.9 * weight), thickness, () =>
      forEachPair(picture.blocking, (first, second) => {
        for (const slope of [-1, 1]) {
          context.moveTo(x(second) - arm, y(first) - slope * arm);
          context.lineTo(x(second) + arm, y(first) + slope * arm);
        }
      }),
    );
  }
  fill(context, colour, () =>
    forSome(picture.partners.length, (first) => {
      const second = picture.partners[first] ?? nobody;
      if (second !== nobody)
        context.rect(x(second) - radius, y(first) - radius, 2 * radius, 2 * radius);
    }),
  );

  const counts = partnerCounts(instance, picture.partners);
  const margin = span + after / 2 + 1;
  const ring = Math.min(3.5, radius + 0.3);
  stroke(context, palette.ink, 1, () => {
    for (const side of bothSides) {
      const withRoom = [...counts[side].keys()].filter(
        (person) => (counts[side][person] ?? 0) < capacityOf(instance, side, person),
      );
      forSome(withRoom.length, (at) => {
        const person = withRoom[at] ?? 0;
        if (side === 0) addCircle(context, left + margin, y(person), ring);
        else addCircle(context, x(person), before + margin, ring);
      });
    }
  });
}

/** A row for each person of the first side, and a column for each of the second. */
export const matrixDrawing: Drawing = {
  legend: (palette, instance) => marriageLegend(palette, instance, "■", "×"),

  peopleAt(x, y, size, scene) {
    const { left, span, rowHeight, columnWidth } = gridOf(size, scene);
    const people: PersonRef[] = [];
    if (y >= before && y < before + span) {
      const row = Math.floor((y - before) / rowHeight);
      people.push({ side: 0, person: scene.order?.rows.indexOf(row) ?? row });
    }
    if (x >= left && x < left + span) {
      const column = Math.floor((x - left) / columnWidth);
      people.push({ side: 1, person: scene.order?.columns.indexOf(column) ?? column });
    }
    return people;
  },

  paint(context, size, scene, focus = []) {
    const { instance, palette } = scene;
    const grid = gridOf(size, scene);
    const { left, span } = grid;
    fill(context, palette.page, () => context.rect(left, before, span, span));
    stroke(context, palette.rule, 1, () => context.rect(left, before, span, span));

    const heading = { colour: palette.muted, align: "center", maxWidth: span } as const;
    drawText(context, instance.sides[1].label, left + span / 2, before / 2 - 1, heading);
    context.save();
    context.rotate(-Math.PI / 2);
    drawText(context, instance.sides[0].label, -before - span / 2, left - before / 2 - 1, heading);
    context.restore();

    for (const { side, person } of focus) {
      const thickness = Math.max(2, side === 0 ? grid.rowHeight : grid.columnWidth);
      fill(context, translucent(scene.colour, 0.2), () => {
        if (side === 0) context.rect(left, grid.y(person) - thickness / 2, span, thickness);
        else context.rect(grid.x(person) - thickness / 2, before, thickness, span);
      });
    }
    paintMarks(context, grid, scene);
  },
};
