import { bothSides, listLength, namedTies, nobody } from "../engine/instance.js";
import type { Details, NoteCode, Understanding } from "../formats/understanding.js";
import type { Papers } from "./answer.js";
import { personNamed } from "./names.js";

/** On parts of a file that never reached the lists. No edit of the lists outdates them. */
const lasting: readonly NoteCode[] = [
  "limit-not-applied",
  "number-each",
  "unused-table",
  "already-placed",
  "together",
];

/** A reading of edited lists, with what the earlier papers knew of the same people. */
export function carriedOver(
  { lists, details, work }: Papers,
  reading: Understanding,
): Understanding {
  const { instance } = reading;
  const [people = [], owners = []] = bothSides.map((side) =>
    instance.sides[side].names.map((name) => personNamed(lists, side, name)),
  );
  const of = (before: number[], all: Details): Details =>
    all.map((detail) => ({ ...detail, values: before.map((each) => detail.values[each] ?? "") }));
  const hasSameList = (before: number, person: number): boolean =>
    before !== nobody &&
    JSON.stringify(namedTies(lists, 0, before)) === JSON.stringify(namedTies(instance, 0, person));
  const ownChoices = (before: number, person: number): number =>
    (hasSameList(before, person) ? work.ownChoices?.[before] : undefined) ??
    listLength(instance, 0, person);
  return {
    ...reading,
    details: [of(people, details[0]), of(owners, details[1])],
    ownChoices: work.ownChoices && people.map(ownChoices),
    notes: [...work.notes.filter(({ code }) => lasting.includes(code)), ...reading.notes],
  };
}
