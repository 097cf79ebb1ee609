// The data in a YAML file or in pasted code, with where each part stands.
import { InputError, limitError, type Place } from "../../engine/input-error.js";

/** `at` is an offset into the text. A null is a text that is empty. */
export type Value = Text | List | Mapping;
export interface Text {
  at: number;
  text: string;
}
export interface List {
  at: number;
  items: Value[];
  /** Written as a set, which has no order. */
  isSet?: boolean;
}
export interface Mapping {
  at: number;
  entries: Entry[];
}
export type Entry = [key: Text, value: Value];

export const mostDepth = 20;
/** These are parsed into a tree, which takes a hundred times the room of its text. */
export const mostCharacters = 2 * 2 ** 20;

export function checkDocumentSize(text: string): void {
  if (text.length > mostCharacters) {
    throw limitError("2 MB of YAML or code. Save more than that as JSON, CSV or lists.");
  }
}

export function placeFinder(text: string): (at: number) => Place {
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  return (at) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= at) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: at - (starts[low] ?? 0) + 1 };
  };
}

export function refuse(text: string, at: number, cause: string): never {
  throw new InputError(cause, placeFinder(text)(at));
}
