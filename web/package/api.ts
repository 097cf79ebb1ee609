import type {
  Algorithm,
  GeneratorOptions,
  InputFormat,
  Instance,
  NamedPair,
  Objective,
  OutputFormat,
  Reading,
  Result,
  SolveOptions,
} from "../engine/types.js";
import type { Encoding } from "../formats/encodings.js";

export { InputError, type LayoutChoice } from "../engine/input-error.js";
export { tiesOf } from "../engine/instance.js";
export type * from "../engine/types.js";

export interface Verdict {
  size: number;
  stable: boolean;
  blocking: NamedPair[];
}

/** Each method throws InputError for input that cannot be used. */
export interface Engine {
  readonly algorithms: readonly Algorithm[];

  generate(options: GeneratorOptions): Instance;

  /** Reads text or a file's bytes, or up to three that hold the sides and the capacities. */
  read(
    content: string | Uint8Array | readonly (string | Uint8Array)[],
    options?: {
      format?: InputFormat | undefined;
      layout?: string | undefined;
      encoding?: Encoding | undefined;
    },
  ): Promise<Reading>;

  /** In the list notation, unless another format is named. */
  write(instance: Instance, options?: { format?: OutputFormat | undefined }): string;

  /** Works on the calling thread. An abort ends the run and resolves to the best so far. */
  solve(
    instance: Instance,
    options?: SolveOptions & { signal?: AbortSignal | undefined },
  ): Promise<Result>;

  check(instance: Instance, pairs: readonly (readonly [string, string])[]): Verdict;

  /** The integer program that `exact` solves, in LP format. */
  integerProgram(instance: Instance, options?: { objective?: Objective | undefined }): string;
}
