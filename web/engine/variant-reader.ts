import { type Core, unwrap } from "./core.js";
import type { Changes } from "./ids.js";
import type { RuleReading } from "./rules.js";
import type { Algorithm } from "./types.js";
import { wordsFor } from "./variant-names.js";

/** An algorithm with its id in parts. A plain id has no changes. */
export interface Variant extends Algorithm {
  /** The id of the algorithm that is changed. */
  readonly base: string;
  readonly changes: Changes;
}

/** The core's reading of ids and rules. */
export class VariantReader {
  constructor(private readonly core: Core) {}

  /** Throws InputError, with the choices or the place in a rule. */
  read(id: string): Variant {
    const { base, changes } = unwrap(this.core.readId(id));
    return { ...base, ...(id !== base.id && wordsFor(base, changes)), id, base: base.id, changes };
  }

  readRule(text: string): RuleReading {
    return this.core.readRule(text);
  }
}
