import type { InputError } from "../engine/input-error.js";
import type { InputFormat } from "../engine/types.js";
import type { Encoding } from "./encodings.js";
import type { SavedAllocation } from "./record.js";
import type { Outcome } from "./tables/outcome.js";
import type { DraftPart } from "./tables/plan/version2.js";
import type { Understanding } from "./understanding.js";

export interface Source {
  /** A file's name. It may say whose lists these are, and tells one file from another. */
  name?: string | undefined;
  content: string | Uint8Array;
}

export interface ReadOptions {
  format?: InputFormat | undefined;
  /** For text that is not Unicode. */
  encoding?: Encoding | undefined;
  /** As `--layout` spells it, or as a draft of version 2 holds it. */
  layout?: string | readonly DraftPart[] | undefined;
}

/** A reading or a refusal, with what there is of tables, a legacy encoding and a saved allocation. */
export type Interpretation = {
  tables?: Outcome;
  encoding?: Encoding | undefined;
  saved?: SavedAllocation | undefined;
} & ({ reading: Understanding; error?: undefined } | { reading?: undefined; error: InputError });
