// Lists and numeric files, which the core parses.
import type { Engine, TextFormat } from "../engine/engine.js";
import { InputError } from "../engine/input-error.js";
import { hasCapacities, withLabels } from "../engine/instance.js";
import type { Instance } from "../engine/types.js";
import type { Source } from "./source.js";
import { asSequences } from "./syntax.js";
import { type Understanding, withCodes } from "./understanding.js";
import { figure, placedLabels } from "./wording.js";

const shapes = {
  lists: "Lists, best first, with ties in brackets",
  sequences: "Lists in square brackets, each in order, best first",
  numeric: "A numeric file, with ties in brackets",
  glasgow: "A numeric file with a capacity after each id of the second side",
  table: "A row of choices for each person",
  json: "JSON lists, best first, with inner lists as ties",
};

/** The sentence on a reading whose format leaves nothing open. */
export function howOf(shape: keyof typeof shapes, { sides }: Instance): string {
  const who = sides.map(({ label, names }) => `${figure(names.length)} “${label}”`).join(" and ");
  return `${shapes[shape]}: ${who}${sides[1].capacities ? ", with capacities" : ""}.`;
}

export function readNotation(
  engine: Engine,
  text: string,
  shape?: TextFormat | "sequences",
): Understanding {
  const read = withCodes(engine.readText(text, shape === "sequences" ? "lists" : shape));
  const hasPlaces = read.format === "glasgow" && hasCapacities(read.instance);
  const instance = withLabels(read.instance, hasPlaces ? placedLabels : []);
  const how = howOf(shape ?? (read.format as keyof typeof shapes), instance);
  return { ...read, instance, how, isJudged: shape === "sequences" };
}

/** A file of lists for each side is one text with a blank line between. */
export function readSideFiles(
  engine: Engine,
  files: readonly Source[],
  bracketsAreTies: boolean,
): Understanding {
  const texts = files.map(({ content }) => String(content).replace(/\r\n?/g, "\n"));
  const joined = texts.join("\n\n");
  const sequences = bracketsAreTies ? undefined : asSequences(joined);
  try {
    return readNotation(engine, sequences ?? joined, sequences ? "sequences" : "lists");
  } catch (error) {
    if (!(error instanceof InputError) || !error.place.line) throw error;
    const before = (texts[0]?.split("\n").length ?? 0) + 1;
    const [file, line] =
      error.place.line > before ? [1, error.place.line - before] : [0, error.place.line];
    const label = `${files[file]?.name || `file ${file + 1}`}, line ${line}`;
    throw new InputError(error.reason, { ...error.place, line, label }, undefined, error.code);
  }
}
