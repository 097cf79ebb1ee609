// What must be read with an answer's claims: all that was assumed, or left out.
import { listLength, sizeOf } from "../engine/instance.js";
import type { Note, NoteCode, Understanding } from "../formats/understanding.js";
import { people, someOf } from "../formats/wording.js";

const mostNamed = 12;

/** No warnings, since the reader meant them. But each says what the answer heeds or ignores. */
const weighty: readonly NoteCode[] = [
  "priority",
  "no-preferences",
  "not-returned",
  "unused-table",
  "afresh",
];

export function isCaveat({ code, isWarning }: Note): boolean {
  return Boolean(isWarning) || weighty.includes(code);
}

/** Warnings first. Who gave no answer is counted here, since that holds for every format. */
export function caveats({
  instance,
  notes,
  ownChoices,
}: Pick<Understanding, "instance" | "notes" | "ownChoices">): Note[] {
  const silent = instance.sides[0].names.filter(
    (_, person) => (ownChoices?.[person] ?? listLength(instance, 0, person)) === 0,
  );
  const who = silent.length === sizeOf(instance, 0) ? "" : `: ${someOf(silent, mostNamed)}`;
  const text = `${people(silent.length)} gave no choices${who}.`;
  const all = notes.filter((note) => isCaveat(note) && note.code !== "no-answer");
  if (silent.length > 0) all.push({ code: "no-answer", text, isWarning: true });
  return all.sort((one, other) => Number(!one.isWarning) - Number(!other.isWarning));
}
