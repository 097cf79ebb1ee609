import {
  bothSides,
  capacityOf,
  hasCapacities,
  largerSide,
  nobody,
  sizeOf,
} from "../../engine/instance.js";
import type { Instance, SideIndex } from "../../engine/types.js";
import { mention } from "../../formats/wording.js";
import { translucent } from "../palette.js";
import {
  addCircle,
  addDiamond,
  type Context,
  drawText,
  fill,
  type Size,
  setFont,
  stroke,
} from "./canvas.js";
import { type Drawing, forEachPair, forSome, marriageLegend, partnerCounts } from "./scene.js";

const headerHeight = 28;
const leastRowForNames = 12;
/** Past this, more lines add nothing but time. */
const mostBlockingLines = 2000;

function rowY(instance: Instance, size: Size, side: SideIndex, person: number): number {
  return headerHeight + ((person + 0.5) * (size.height - headerHeight)) / sizeOf(instance, side);
}

/** An owner's name follows the count of their places that are filled. */
function captionOf(instance: Instance, side: SideIndex, person: number, filled: number): string {
  const name = mention(instance, side, person);
  if (side === 0 || !hasCapacities(instance)) return name;
  return `${filled}/${capacityOf(instance, side, person)} ${name}`;
}

/** As wide as when every place is filled, so that the columns stay put during a run. */
function captionWidth(
  context: Context,
  instance: Instance,
  side: SideIndex,
  fontSize: number,
): number {
  setFont(context, { size: fontSize });
  const widths = instance.sides[side].names.map((_, person) => {
    const caption = captionOf(instance, side, person, capacityOf(instance, side, person));
    return context.measureText(caption).width;
  });
  return Math.max(...widths);
}

/** Two columns of people, joined by lines. */
export const linesDrawing: Drawing = {
  legend: (palette, instance) => [
    ...marriageLegend(palette, instance, "━", "┅"),
    { mark: "◇", colour: palette.blocking, text: "one that LTIU may marry" },
  ],

  peopleAt(x, y, size, { instance }) {
    const side = x < size.width / 2 ? 0 : 1;
    const share = (y - headerHeight) / (size.height - headerHeight);
    return share >= 0 && share < 1
      ? [{ side, person: Math.floor(share * sizeOf(instance, side)) }]
      : [];
  },

  paint(context, size, { instance, picture, colour, palette }, focus = []) {
    const row = (size.height - headerHeight) / largerSide(instance);
    const fontSize = Math.min(14, row - 1);
    const radius = Math.max(1, Math.min(5, row / 3));
    const hasNames = row >= leastRowForNames;
    const [left = 0, right = 0] = bothSides.map((side) =>
      hasNames ? Math.min(0.34 * size.width, captionWidth(context, instance, side, fontSize)) : 0,
    );
    const xs = [left + 18, size.width - right - 18] as const;
    const y = (side: SideIndex, person: number): number => rowY(instance, size, side, person);
    const addLine = (first: number, second: number): void => {
      context.moveTo(xs[0], y(0, first));
      context.lineTo(xs[1], y(1, second));
    };

    if (picture) {
      const { blocking, undominated, partners } = picture;
      const isCrowded = blocking.length > 60;
      context.setLineDash([4, 4]);
      stroke(context, translucent(palette.blocking, isCrowded ? 0.3 : 0.85), 1.2, () =>
        forEachPair(blocking.subarray(0, 2 * mostBlockingLines), addLine),
      );
      context.setLineDash([]);
      stroke(context, colour, Math.max(0.6, radius / 2), () =>
        forSome(partners.length, (first) => {
          const second = partners[first] ?? nobody;
          if (second !== nobody) addLine(first, second);
        }),
      );
      // Off the middle, where lines cross most.
      const along = (from: number, to: number): number => from + 0.36 * (to - from);
      const addDiamonds = (): void =>
        forEachPair(undominated.subarray(0, 2 * mostBlockingLines), (first, second) =>
          addDiamond(context, along(...xs), along(y(0, first), y(1, second)), radius + 1),
        );
      fill(context, palette.card, addDiamonds);
      stroke(context, palette.blocking, 1.6, addDiamonds);
    }

    const counts = partnerCounts(instance, picture?.partners);
    for (const side of bothSides) {
      const { label, names } = instance.sides[side];
      const align = side === 0 ? "left" : "right";
      const heading = { colour: palette.muted, align, maxWidth: size.width / 2 - 4 } as const;
      drawText(context, label, side * size.width, headerHeight / 2, heading);
      for (const { person } of focus.filter((each) => each.side === side)) {
        fill(context, translucent(colour, 0.25), () =>
          addCircle(context, xs[side], y(side, person), 11),
        );
      }
      forSome(names.length, (person) => {
        const [x, top] = [xs[side], y(side, person)];
        const filled = counts[side][person] ?? 0;
        const hasRoom = filled < capacityOf(instance, side, person);
        fill(context, hasRoom ? palette.card : colour, () => addCircle(context, x, top, radius));
        if (hasRoom) stroke(context, palette.ink, 1.3, () => addCircle(context, x, top, radius));
        if (!hasNames) return;
        drawText(
          context,
          captionOf(instance, side, person, filled),
          x + (side === 0 ? -12 : 12),
          top,
          {
            colour: palette.ink,
            size: fontSize,
            align: side === 0 ? "right" : "left",
            maxWidth: side === 0 ? left : right,
          },
        );
      });
    }
  },
};
