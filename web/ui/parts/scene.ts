import { hasCapacities, nobody, type Partners, sizeOf } from "../../engine/instance.js";
import type { Instance, SideIndex } from "../../engine/types.js";
import type { Picture } from "../../engine/views.js";
import type { Palette } from "../palette.js";
import type { Context, Size } from "./canvas.js";
import type { LegendItem } from "./legend.js";

const mostMarks = 2000;

export interface PersonRef {
  side: SideIndex;
  person: number;
}

/** The row of each person of the first side, and the column of each of the second. */
export interface MatrixOrder {
  rows: Int32Array;
  columns: Int32Array;
}

/** A marriage to draw. */
export interface Scene {
  instance: Instance;
  picture: Picture | undefined;
  colour: string;
  palette: Palette;
  order?: MatrixOrder | undefined;
}

/** One way to draw a marriage. */
export interface Drawing {
  paint(context: Context, size: Size, scene: Scene, focus?: readonly PersonRef[]): void;
  peopleAt(x: number, y: number, size: Size, scene: Scene): PersonRef[];
  legend(palette: Palette, instance?: Instance): LegendItem[];
}

export function forEachPair(
  flat: Uint32Array,
  visit: (first: number, second: number) => void,
): void {
  for (let at = 0; at < flat.length; at += 2) visit(flat[at] ?? 0, flat[at + 1] ?? 0);
}

/** For each side, how many partners each person has. */
export function partnerCounts(instance: Instance, partners?: Partners): [Uint32Array, Uint32Array] {
  const firsts = new Uint32Array(sizeOf(instance, 0));
  const seconds = new Uint32Array(sizeOf(instance, 1));
  partners?.forEach((second, first) => {
    if (second === nobody) return;
    firsts[first] = 1;
    seconds[second] = (seconds[second] ?? 0) + 1;
  });
  return [firsts, seconds];
}

/** Visits everyone, or an even sample of a crowd whose marks would only cover each other. */
export function forSome(count: number, visit: (person: number) => void): void {
  const stride = Math.ceil(count / mostMarks);
  for (let person = 0; person < count; person += stride) visit(person);
}

export function marriageLegend(
  palette: Palette,
  instance: Instance | undefined,
  couple: string,
  blocking: string,
): LegendItem[] {
  const hasPlaces = instance && hasCapacities(instance);
  return [
    { mark: couple, colour: palette.ink, text: hasPlaces ? "placed" : "couple" },
    { mark: "○", colour: palette.ink, text: hasPlaces ? "unplaced, or has room" : "single" },
    { mark: blocking, colour: palette.blocking, text: "blocking pair" },
  ];
}
