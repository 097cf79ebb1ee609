import type { Note } from "../formats/understanding.js";
import type { Answer } from "../placing/answer.js";
import { caveats, isCaveat } from "./caveats.js";
import { overloads } from "./totals.js";

/** What stands beside an answer's claims, and the lesser notes on how its lists were read. */
export function remarksOn({ allocation, work, details }: Answer): [Note[], string[]] {
  const { instance, ownChoices } = allocation;
  return [
    [...overloads(allocation, details[1]), ...caveats({ instance, ownChoices, notes: work.notes })],
    work.notes.flatMap((note) => (isCaveat(note) ? [] : note.text)),
  ];
}
