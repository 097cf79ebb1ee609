// A reading as the page and the command hold it. The API gives its notes as sentences.
import type { CoreReading } from "../engine/core.js";
import type { Reading, SolveOptions } from "../engine/types.js";

/** In the order of the core's NoteCode. */
const coreCodes = [
  "title",
  "one-side",
  "no-preferences",
  "both-open",
  "repeat",
  "not-returned",
  "no-pair",
  "sides-swapped",
] as const;

export type NoteCode =
  | (typeof coreCodes)[number]
  // Of files and cells.
  | ("encoding" | "hidden" | "rounded" | "stored-text" | "code" | "ignored")
  // Of a table's shape.
  | ("header" | "numbers" | "guess" | "owner" | "scale" | "cell-lists" | "row-order" | "unlisted")
  // Of what a plan leaves out or assumes.
  | (
      | "unused-table"
      | "unused-names"
      | "second-question"
      | "details"
      | "rows-left-out"
      | "name-repeated"
    )
  | ("answered-twice" | "no-answer" | "not-on-roster" | "lookalikes" | "already-placed")
  | ("lone-choice" | "other-names")
  | (
      | "priority"
      | "maybe-places"
      | "places-assumed"
      | "number-each"
      | "limit-not-applied"
      | "together"
    )
  // Of an allocation that was saved, or was not.
  | ("edited-record" | "afresh");

/** The code is for programs, since the text may be reworded. */
export interface Note {
  code: NoteCode;
  text: string;
  /** The lists are clear, but this could change the result. */
  isWarning?: boolean | undefined;
}

/** A column that travels with the people of a side. */
export interface Detail {
  heading: string;
  /** One for each person. */
  values: string[];
  /** It orders the other side's lists, as a grade does. */
  isPriority?: boolean | undefined;
  /** The most people for some of its values, such as a supervisor's. They are never applied. */
  limits?: [value: string, most: number][] | undefined;
}

export type Details = Detail[];

export interface Understanding extends Omit<Reading, "notes"> {
  notes: Note[];
  /** Whether the format left something open, so that `how` is worth showing. */
  isJudged?: boolean;
  /** They stay on this computer: no link holds them. */
  details?: [Details, Details] | undefined;
  /** If the first side's lists were filled up with a last resort: how many entries each wrote. */
  ownChoices?: number[] | undefined;
  /** If a saved allocation was among the files: the options that take it up. */
  resumed?: SolveOptions;
}

export function withCodes({ notes, noteCodes, ...read }: CoreReading): Omit<Understanding, "how"> {
  return {
    ...read,
    notes: notes.map((text, at) => {
      const code = coreCodes[noteCodes[at] ?? 0] ?? "title";
      return { code, text, isWarning: code === "no-pair" };
    }),
  };
}

export function hasNote({ notes }: Pick<Understanding, "notes">, code: NoteCode): boolean {
  return notes.some((note) => note.code === code);
}

/** Warnings first, and marked. */
export function sentencesOf(notes: readonly Note[]): string[] {
  return [
    ...notes.flatMap(({ text, isWarning }) =>
      isWarning ? `Warning: ${text.replace(/^./, (letter) => letter.toLowerCase())}` : [],
    ),
    ...notes.flatMap(({ text, isWarning }) => (isWarning ? [] : text)),
  ];
}

/** All that there is to say of a reading. Where the format leaves nothing open, `how` would be noise. */
export function wordsOn({ isJudged, how, notes }: Understanding): string[] {
  return [...(isJudged ? [how] : []), ...sentencesOf(notes)];
}
