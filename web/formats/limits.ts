import { limitError } from "../engine/input-error.js";
import { ranges } from "../engine/ranges.js";

const maxBytes = 64 * 2 ** 20;
const roomForHeadings = 100;

export function checkBytes(bytes: number, qualifier = ""): void {
  if (bytes > maxBytes) throw limitError(`64 MB of input${qualifier}.`);
}

/** Stops a reader early, at more rows or entries than people can fill. The core checks exactly. */
export function checkCount(count: number): void {
  if (count > 2 * ranges.n.max + roomForHeadings) {
    throw limitError("200,000 people a side, and 400,000 rows or entries in a list.");
  }
}

/** One row may list the whole other side, as those that we write do. */
export function checkColumns(count: number): void {
  if (count > ranges.n.max + roomForHeadings) {
    throw limitError("200,000 people a side, and 200,100 columns.");
  }
}
