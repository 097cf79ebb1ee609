export interface Place {
  /** Counted from 1. In a spreadsheet it is the row. */
  line?: number | undefined;
  /** Counted from 1, in characters. */
  column?: number | undefined;
  /** The place in words, if "line 3, column 5" would not describe it. */
  label?: string | undefined;
}

/** In the order of the core's ErrorCode, and then those that only the readers here give. */
export const errorCodes = [
  "invalid",
  "limit",
  "unknown-name",
  "defined-twice",
  "question",
] as const;

export type ErrorCode = (typeof errorCodes)[number];

/** One answer to a question about an input. */
export interface LayoutChoice {
  /** What to give as the `layout` option, to read it this way. */
  layout: string;
  how: string;
  /** The first few people's lists. */
  sample: string[];
}

function describe({ line, column, label }: Place): string | undefined {
  if (label || !line) return label;
  return column ? `line ${line}, column ${column}` : `line ${line}`;
}

/** Input that cannot be used. The message names the place and the cause. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    /** The message without the place. */
    readonly reason: string,
    readonly place: Place = {},
    /** If the input could be read with a layout named, the layouts to choose from. */
    readonly choices?: readonly LayoutChoice[],
    /** For programs, since the wording may change. */
    readonly code: ErrorCode = choices ? "question" : "invalid",
  ) {
    const where = describe(place);
    super(where ? `${where}: ${reason}` : reason);
  }
}

export function limitError(limit: string, place?: Place): InputError {
  return new InputError(`The limit is ${limit}`, place, undefined, "limit");
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
