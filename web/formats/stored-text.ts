// Text in a link, an element or a version 1 draft keeps the instance that version 1 read in it.
// Whatever the page stores is lists with round brackets, which every version reads alike.
import type { Engine } from "../engine/engine.js";
import { InputError } from "../engine/input-error.js";
import { detectKind } from "./detect.js";
import { readJson } from "./json-reader.js";
import { checkBytes } from "./limits.js";
import { readNotation } from "./notation.js";
import { interpret, readInstance, unfenced } from "./read-instance.js";
import { asSequences } from "./syntax.js";
import { hasNote, type Understanding } from "./understanding.js";

const mostCharactersCompared = 200_000;

async function readAsVersion1(engine: Engine, text: string): Promise<Understanding | undefined> {
  const kind = detectKind(text);
  try {
    if (kind === "json") return readJson(engine, text);
    if (kind === "csv") return (await import("./version1/read-table.js")).readTable(engine, text);
    const reading = readNotation(engine, text);
    // Version 1 refused a text with one side.
    return hasNote(reading, "one-side") ? undefined : reading;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export async function readStored(engine: Engine, content: string): Promise<Understanding> {
  checkBytes(content.length);
  const text = unfenced(content);
  const reading = await readAsVersion1(engine, text);
  if (!reading) return readInstance(engine, [{ content }]);
  const mayDiffer = reading.format === "csv" || (reading.format === "lists" && asSequences(text));
  if (!mayDiffer || text.length > mostCharactersCompared) return reading;

  const { reading: today } = await interpret(engine, [{ content }]);
  const { isSameInstance } = await import("./tables/answers/compare.js");
  if (today && isSameInstance(reading.instance, today.instance)) return reading;
  const how =
    reading.format === "csv" ? "every row as a list of choices" : "square brackets as ties";
  const note = `This text is read as stored text always has been, with ${how}. Pasted into Your data, it may be read otherwise.`;
  return { ...reading, notes: [{ code: "stored-text", text: note }, ...reading.notes] };
}
