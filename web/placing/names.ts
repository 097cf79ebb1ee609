import { InputError } from "../engine/input-error.js";
import { foldName, nobody } from "../engine/instance.js";
import type { Instance, Side, SideIndex } from "../engine/types.js";
import { groupName } from "../formats/wording.js";

type Indexes = WeakMap<Side["names"], Map<string, number>>;

const [exact, folded]: [Indexes, Indexes] = [new WeakMap(), new WeakMap()];

function find(
  indexes: Indexes,
  names: Side["names"],
  keyOf: (name: string) => string,
  name: string,
): number | undefined {
  const index = indexes.get(names) ?? new Map(names.map((each, person) => [keyOf(each), person]));
  indexes.set(names, index);
  return index.get(keyOf(name));
}

/** The person of that name, or `nobody`. Folding is slow, and seldom needed. */
export function personNamed(instance: Instance, side: SideIndex, name: string): number {
  const { names } = instance.sides[side];
  return find(exact, names, String, name) ?? find(folded, names, foldName, name) ?? nobody;
}

export function known(instance: Instance, side: SideIndex, name: string): number {
  const person = personNamed(instance, side, name);
  if (person !== nobody) return person;
  throw new InputError(`“${name}” is unknown among the ${groupName(instance, side)}.`);
}

export const alphabetically = new Intl.Collator("en", { numeric: true }).compare;
