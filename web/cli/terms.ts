// What --pin and --keep say.
import { InputError } from "../engine/input-error.js";
import { foldName } from "../engine/instance.js";
import type { Instance, NamedPair, SolveOptions } from "../engine/types.js";
import { readSavedCouples } from "../formats/read-marriage.js";
import type { Understanding } from "../formats/understanding.js";
import type { Arguments } from "./command.js";
import { inFile, readBytes } from "./files.js";

export function hasTerms(args: Arguments): boolean {
  return args.has("pin") || args.has("keep");
}

/** A name may hold "=" too, so the one that counts is the one that leaves most known names. */
function pinIn({ sides }: Instance, text: string): NamedPair {
  const known = (pair: NamedPair): number =>
    sides.filter(({ names }, side) =>
      names.some((name) => foldName(name) === foldName(pair[side] ?? "")),
    ).length;
  const [pin] = [...text.matchAll(/=/g)]
    .map(({ index }): NamedPair => [text.slice(0, index), text.slice(index + 1)])
    .sort((one, other) => known(other) - known(one));
  if (!pin) throw new InputError("Write it as PERSON=OWNER.", { label: `--pin ${text}` });
  return pin;
}

async function pairsToKeep(instance: Instance, file: string): Promise<NamedPair[]> {
  const couples = await readSavedCouples(instance, await readBytes(file));
  const pairs = couples.flatMap(({ names, place }): NamedPair[] => {
    const [person = "", owner, extra] = names;
    if (extra !== undefined) throw new InputError("A couple is two names.", place);
    return owner === undefined ? [] : [[person, owner]];
  });
  const people = new Set(instance.sides[0].names.map(foldName));
  if (pairs.some(([person]) => people.has(foldName(person)))) return pairs;
  throw new InputError(
    `It places none of the ${instance.sides[0].label}, so there is nothing to keep.`,
  );
}

/** The options of one run. A saved record that was read gives those that the flags do not. */
export async function withTerms(
  options: SolveOptions,
  { instance, resumed = {} }: Understanding,
  args: Arguments,
): Promise<SolveOptions> {
  const file = args.text("keep");
  const pins = args.texts("pin").map((text) => pinIn(instance, text));
  const pinned = new Set(pins.map(([person]) => foldName(person)));
  const earlier = resumed.pins?.filter(([person]) => !pinned.has(foldName(person))) ?? [];
  return {
    ...options,
    objective: options.objective ?? resumed.objective,
    seed: options.seed ?? resumed.seed,
    pins: earlier.length + pins.length > 0 ? [...earlier, ...pins] : undefined,
    keep: file === undefined ? resumed.keep : await inFile(file, () => pairsToKeep(instance, file)),
  };
}
