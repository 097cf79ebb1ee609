// The changes to an allocation in words: what was done, who moved, and who is passed over.
import { nobody, rankOf } from "../engine/instance.js";
import { counted, figure, people } from "../formats/wording.js";
import type { Answer } from "../placing/answer.js";
import { personNamed } from "../placing/names.js";
import type { Move, Step } from "../placing/work.js";
import { aimsOf } from "./aims.js";

export function changeInWords({ lists }: Answer, { change }: Step): string {
  switch (change.kind) {
    case "withdraw":
      return `${change.person} withdrew.`;
    case "places":
      return `${change.owner} has ${counted(change.places, "place")} instead of ${figure(change.was)}.`;
    case "pin":
      return `${change.person} is pinned to ${change.owner}.`;
    case "fill":
      return `What was left is given to ${people(change.pairs.length)}.`;
    case "undo":
      return `Change ${figure(change.step + 1)} is undone.`;
    case "aim":
      return `Solved afresh for “${aimsOf(lists)[change.objective].name}”, with seed ${change.seed}.`;
    case "lists":
      return "Newer preferences were opened.";
  }
}

/** What a move means to the person, by their own list. It is a step's, or else that of them all. */
export function effectOf({ lists, standing }: Answer, [name, from, to]: Move, step?: Step): string {
  const person = personNamed(lists, 0, name);
  if (person === nobody) return "no longer in the lists";
  const hasWithdrawn = step
    ? step.change.kind === "withdraw" && step.change.person === name
    : standing.withdrawn.has(person);
  if (to === null) return hasWithdrawn ? "withdrew" : "lost their place";
  if (from === null) return "gained a place";
  const [was = 0, is = 0] = [from, to].map((owner) =>
    rankOf(lists, 0, person, personNamed(lists, 1, owner)),
  );
  if (!Number.isFinite(is)) return "not on their list";
  if (was === is) return "an equal choice";
  return is < was ? "a higher choice" : "a lower choice";
}

/** Each person who is passed over, and the owners who would take them. */
export function passedOver({ outcome }: Answer): [person: string, owners: string][] {
  const owners = new Map<string, string[]>();
  for (const [person, owner] of outcome.pins?.blocking ?? []) {
    const theirs = owners.get(person) ?? [];
    owners.set(person, theirs);
    theirs.push(owner);
  }
  return [...owners].map(([person, theirs]) => [person, theirs.join("; ")]);
}
