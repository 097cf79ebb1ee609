import type { Note } from "../formats/understanding.js";
import type { Answer } from "../placing/answer.js";
import { caveats, isCaveat } from "./caveats.js";
import { overloads } from "./totals.js";

const leftBehind: Note = {
  code: "details",
  text: "A link holds none of the file’s other columns. Open your record, or the file, to have them and their totals again.",
};

/** What stands beside an answer's claims, and the lesser notes on how its lists were read. */
export function remarksOn({ allocation, work, details }: Answer): [Note[], string[]] {
  const { instance, ownChoices } = allocation;
  return [
    [
      ...overloads(allocation, details[1]),
      ...caveats({ instance, ownChoices, notes: work.notes }),
      ...(work.hadDetails && details.flat().length === 0 ? [leftBehind] : []),
    ],
    work.notes.flatMap((note) => (isCaveat(note) ? [] : note.text)),
  ];
}
