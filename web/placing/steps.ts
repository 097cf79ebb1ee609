// Taking a step, and taking it back. The solver fills in what lies between `begun` and `ended`.
import { InputError } from "../engine/input-error.js";
import { capacityOf, foldName, nameOf, sizeOf } from "../engine/instance.js";
import type { Instance, NamedPair, SolveOptions } from "../engine/types.js";
import { counted, people } from "../formats/wording.js";
import { named, overfull, type Places, placesOf, type Standing } from "./standing.js";
import type { Change, Move, Proof, Work } from "./work.js";

function byPerson(pairs: readonly NamedPair[]): Map<string, NamedPair> {
  return new Map(pairs.map((pair) => [foldName(pair[0]), pair]));
}

function movesBetween(before: readonly NamedPair[], after: readonly NamedPair[]): Move[] {
  const [was, is] = [byPerson(before), byPerson(after)];
  return [...new Map([...was, ...is])].flatMap(([key, [person]]): Move[] => {
    const [from = null, to = null] = [was.get(key)?.[1], is.get(key)?.[1]];
    return foldName(from ?? "") === foldName(to ?? "") ? [] : [[person, from, to]];
  });
}

/** The allocation before the last steps. */
function pairsBefore({ pairs, steps }: Work, count = 1): NamedPair[] {
  const places = byPerson(pairs);
  for (const { moves } of steps.slice(-count).reverse()) {
    for (const [person, from] of moves) {
      if (from === null) places.delete(foldName(person));
      else places.set(foldName(person), [person, from]);
    }
  }
  return [...places.values()];
}

/** Who is elsewhere than before all the steps. */
export function netMoves(work: Work): Move[] {
  return movesBetween(pairsBefore(work, work.steps.length), work.pairs);
}

export function begun(work: Work, change: Change, keepsEveryone: boolean): Work {
  const before = change.kind === "lists" ? undefined : work.proof;
  return { ...work, steps: [...work.steps, { change, keepsEveryone, moves: [], before }] };
}

/** With this allocation as what the last step led to. */
export function ended(work: Work, pairs: NamedPair[], proof: Proof): Work {
  const last = work.steps.at(-1);
  const steps = last
    ? work.steps.with(-1, { ...last, moves: movesBetween(pairsBefore(work), pairs) })
    : [];
  return { ...work, pairs, proof, steps };
}

/** Exactly as it was before the last step, if there is a way back. */
export function takenBack(work: Work): Work {
  const proof = work.steps.at(-1)?.before;
  if (!proof) return work;
  return { ...work, pairs: pairsBefore(work), proof, steps: work.steps.slice(0, -1) };
}

/** Keeping everyone is pinning everyone, for that one step. */
function withEveryone({ instance, pins }: Standing, work: Work): Places {
  if (!work.steps.at(-1)?.keepsEveryone) return pins;
  return new Map([...placesOf(instance, pairsBefore(work)), ...pins]);
}

function thatFit(instance: Instance, places: Places): Places {
  const owners = overfull(instance, places);
  return new Map([...places].filter(([, owner]) => !owners.has(owner)));
}

/** All who are placed by decree. Where newer lists have too few places for them, the solver chooses. */
export function decreed(standing: Standing, work: Work): Places {
  const { instance, pins } = standing;
  return new Map([...thatFit(instance, withEveryone(standing, work)), ...thatFit(instance, pins)]);
}

/** Refuses a step that was begun and cannot be ended. */
export function checkStep(standing: Standing, work: Work): void {
  const { instance, pins } = standing;
  if (sizeOf(instance, 0) === 0) throw new InputError("Nobody would be left to place.");
  const refuse = (places: Places, cause: (count: string) => string): void => {
    for (const [owner, count] of overfull(instance, places)) {
      const room = counted(capacityOf(instance, 1, owner), "place");
      throw new InputError(
        `“${nameOf(instance, 1, owner)}” would have ${room} ${cause(people(count))}`,
      );
    }
  };
  refuse(pins, (count) => `and ${count} pinned to it. Give it more places, or undo a pin.`);
  refuse(
    withEveryone(standing, work),
    (count) => `for ${count}. Give it more places, or let others move.`,
  );
}

/** What to ask the solver, to end the last step. A new aim is asked afresh, or it would move nobody. */
export function questionOf(standing: Standing, work: Work): SolveOptions {
  const { objective, seed } = work.proof;
  const pins = named(standing.instance, decreed(standing, work));
  const kind = work.steps.at(-1)?.change.kind;
  return {
    objective,
    seed,
    pins: pins.length > 0 ? pins : undefined,
    keep: kind && kind !== "aim" ? pairsBefore(work) : undefined,
  };
}
