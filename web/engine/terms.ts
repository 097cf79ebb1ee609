// Pins and an earlier marriage to keep: from names to the core's indices, and back.
import { someOf } from "../formats/wording.js";
import type { CoreTerms } from "./core.js";
import { InputError } from "./input-error.js";
import { bothSides, foldName, nameOf, nobody, type Partners } from "./instance.js";
import type { Instance, NamedPair, Result, SideIndex, SolveOptions } from "./types.js";
import { type Pair, pairsIn } from "./views.js";

type Names = readonly [string, string];

/** Where someone was. `owner` is `nobody` if that owner has gone. */
interface Former {
  owner: number;
  name: string;
}

function checked(option: string, pairs: readonly Names[] = []): readonly Names[] {
  const isPair = (pair: unknown): boolean =>
    Array.isArray(pair) && pair.length === 2 && pair.every((name) => typeof name === "string");
  if (Array.isArray(pairs) && pairs.every(isPair)) return pairs;
  throw new InputError(`${option} must be a list of pairs of names, each a person and an owner.`);
}

export class Terms {
  private indexes: Map<string, number>[] | undefined;
  private readonly pins: Pair[];
  private readonly former = new Map<number, Former>();
  private readonly gone = [new Set<string>(), new Set<string>()] as const;

  /** Throws InputError for a pin with an unknown name, and for someone who had two places. */
  constructor(
    private readonly instance: Instance,
    private readonly options: Pick<SolveOptions, "pins" | "keep">,
  ) {
    const pins = checked("pins", options.pins).map((names) => this.pinOf(names));
    this.pins = [...new Map(pins.map((pin) => [pin.join(), pin])).values()];
    for (const names of checked("keep", options.keep)) this.remember(names);
  }

  forCore(): CoreTerms {
    return {
      pins: this.pins.flat(),
      keep: [...this.former].flatMap(([person, { owner }]) =>
        owner === nobody ? [] : [person, owner],
      ),
    };
  }

  /** The parts of a result that are there only with these options. */
  report(
    partners: Partners,
    blockedByPins: Uint32Array,
    keepsMost: boolean,
  ): Pick<Result, "pins" | "keep"> {
    const named = (pairs: readonly Pair[]): NamedPair[] =>
      pairs.map(([person, owner]) => [
        nameOf(this.instance, 0, person),
        nameOf(this.instance, 1, owner),
      ]);
    return {
      ...(this.options.pins && {
        pins: { pairs: named(this.pins), blocking: named(pairsIn(blockedByPins)) },
      }),
      ...(this.options.keep && { keep: this.changes(partners, keepsMost) }),
    };
  }

  private changes(partners: Partners, optimal: boolean): NonNullable<Result["keep"]> {
    const { sides } = this.instance;
    const everyone = sides[0].names.map((person, index) => ({
      person,
      from: this.former.get(index)?.name ?? null,
      to: sides[1].names[partners[index] ?? nobody] ?? null,
    }));
    return {
      kept: everyone.filter(({ from, to }) => from === to && to !== null).length,
      optimal,
      moved: everyone.filter(({ from, to }) => from !== to),
      notes: bothSides.flatMap((side) => {
        const names = [...this.gone[side]];
        const verb = names.length > 1 ? "are" : "is";
        const note = `${someOf(names)} ${verb} no longer among the ${sides[side].label}.`;
        return names.length > 0 ? note : [];
      }),
    };
  }

  private find(side: SideIndex, name: string): number {
    this.indexes ??= this.instance.sides.map(
      ({ names }) => new Map(names.map((each, index) => [foldName(each), index])),
    );
    return this.indexes[side]?.get(foldName(name)) ?? nobody;
  }

  private pinOf(names: Names): Pair {
    const known = (side: SideIndex): number => {
      const index = this.find(side, names[side]);
      if (index !== nobody) return index;
      throw new InputError(
        `“${names[side]}” is unknown among the ${this.instance.sides[side].label}.`,
        { label: `the pin of “${names[0]}” to “${names[1]}”` },
        undefined,
        "unknown-name",
      );
    };
    return [known(0), known(1)];
  }

  private remember(names: Names): void {
    const [person, owner] = [this.find(0, names[0]), this.find(1, names[1])];
    if (owner === nobody) this.gone[1].add(names[1]);
    if (person === nobody) {
      this.gone[0].add(names[0]);
      return;
    }
    const name = this.instance.sides[1].names[owner] ?? names[1];
    if ((this.former.get(person)?.name ?? name) !== name) {
      throw new InputError(`“${names[0]}” has two places in the marriage to keep.`);
    }
    this.former.set(person, { owner, name });
  }
}
