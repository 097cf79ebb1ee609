import { printParseErrorCode, visit } from "jsonc-parser";
import type { Engine } from "../engine/engine.js";
import { InputError, type Place } from "../engine/input-error.js";
import { foldName } from "../engine/instance.js";
import { checkCount } from "./limits.js";
import { howOf } from "./notation.js";
import {
  cellSeparator,
  type PackedRow,
  type PackedSide,
  tieSeparator,
  validate,
} from "./packed-rows.js";
import type { Note, Understanding } from "./understanding.js";

export const jsonVersion = 1;

const shape = 'Expected {"men": {"Ana": ["Robotics", ["Compilers", "Vision"]]}, "women": {…}}.';

/** The text is not in our shape, but may be in another. */
export class UnusualJson extends InputError {}

/** How many brackets are open around each part of the document. */
const depths = { side: 1, person: 2, choice: 3, tied: 4 };

function placeAt(line: number, character: number): Place {
  return { line: line + 1, column: character + 1 };
}

type Capacity = NonNullable<PackedRow["capacity"]> & { name: string };

/**
 * Collects the sides from a stream of JSON events. `JSON.parse` would drop a person who is defined
 * twice, reorder people whose names are numbers, and not say where an error is.
 */
class Collector {
  readonly sides: PackedSide[] = [];
  readonly labels = new Map<string, string>();
  readonly capacities: Capacity[] = [];
  readonly notes: Note[] = [];
  listsNumbers = false;
  private isInSide = false;
  private depth = 0;
  private section = "";
  private key = "";
  private keyPlace: Place = {};
  private choices: string[] = [];
  private tie: string[] = [];

  property(key: string, place: Place): void {
    if (this.depth === depths.side) this.section = key;
    this.key = key;
    this.keyPlace = place;
  }

  openObject(place: Place): void {
    if (this.depth > depths.side) throw new UnusualJson(shape, place);
    this.isInSide = false;
    if (this.depth === depths.side && !/^(labels|capacities)$/.test(this.section)) this.openSide();
    this.depth++;
  }

  private openSide(): void {
    const side = { label: this.section, rows: [] };
    if (this.sides.push(side) > 2) throw new UnusualJson("This is a third side.", this.keyPlace);
    this.isInSide = true;
  }

  openArray(place: Place): void {
    const isListOrTie = this.depth === depths.person || this.depth === depths.choice;
    if (!isListOrTie || this.section === "labels") throw new UnusualJson(shape, place);
    // Version 1 let a side be called "capacities".
    if (!this.isInSide) this.openSide();
    this.depth++;
  }

  close(): void {
    if (this.depth === depths.tied)
      checkCount(this.choices.push(this.tie.splice(0).join(tieSeparator)));
    if (this.depth === depths.choice) this.addPerson();
    this.depth--;
  }

  literal(value: unknown, place: Place): void {
    if (this.depth >= depths.choice) {
      const name = typeof value === "string" || typeof value === "number" ? String(value) : "";
      if (!name.trim()) throw new InputError("A list holds names, or ties of names.", place);
      this.listsNumbers ||=
        typeof value === "number" || (this.choices.length === 0 && /^\d+$/.test(name));
      checkCount((this.depth === depths.tied ? this.tie : this.choices).push(name));
    } else if (this.depth === depths.person && this.section === "labels") {
      if (value !== null) this.labels.set(this.key, String(value));
    } else if (this.depth === depths.person && !this.isInSide) {
      checkCount(this.capacities.push({ name: this.key, text: String(value), place }));
    } else if (this.depth !== depths.side) {
      throw new UnusualJson(shape, place);
    } else if (this.key === "version" && String(value) !== String(jsonVersion)) {
      throw new InputError(`This release reads version ${jsonVersion}, not ${value}.`, place);
    } else if (this.key !== "version" && this.notes.length < 5) {
      this.notes.push({
        code: "ignored",
        text: `Ignored “${this.key.slice(0, 60)}”.`,
        isWarning: typeof value === "number",
      });
    }
  }

  private addPerson(): void {
    const rows = this.sides.at(-1)?.rows ?? [];
    const place = this.keyPlace;
    const cells = [this.key, ...this.choices.splice(0)].join(cellSeparator);
    const placeOf = (cell: number): Place =>
      cell === 0 ? place : { ...place, label: `line ${place.line}, choice ${cell}` };
    checkCount(rows.push({ cells, placeOf }));
  }
}

/** They are the second side's, unless the names fit only the first, or fit it better. */
function addCapacities(sides: readonly PackedSide[], capacities: readonly Capacity[]): void {
  const nameOf = ({ cells }: PackedRow): string => foldName(cells.split(cellSeparator, 1).join());
  const fits = sides.map(({ rows }) => {
    const byName = new Map(rows.map((row) => [nameOf(row), row]));
    const known = capacities.filter(({ name }) => byName.has(foldName(name))).length;
    return { byName, fit: known + (rows.length === capacities.length ? 0.5 : 0) };
  });
  const [own, other] = (fits[0]?.fit ?? 0) > (fits[1]?.fit ?? 0) ? fits : fits.reverse();
  for (const { name, text, place } of capacities) {
    const row = own?.byName.get(foldName(name)) ?? other?.byName.get(foldName(name));
    if (!row) throw new InputError(`“${name}” has a capacity, but is on neither side.`, place);
    if (row.capacity) throw new InputError(`“${name}” has two capacities.`, place);
    row.capacity = { text: text.trim() || '""', place };
  }
}

export function readJson(engine: Engine, text: string): Understanding {
  const collector = new Collector();
  // Separators can only come as escapes. They become a character that the core refuses.
  const harmless = text.replace(/\\(\\|u001[d-f])/gi, (found) =>
    found.length > 2 ? "\\u0001" : found,
  );
  visit(
    harmless,
    {
      onObjectProperty: (key, _at, _length, line, character) =>
        collector.property(key, placeAt(line, character)),
      onObjectBegin: (_at, _length, line, character) =>
        collector.openObject(placeAt(line, character)),
      onArrayBegin: (_at, _length, line, character) =>
        collector.openArray(placeAt(line, character)),
      onObjectEnd: () => collector.close(),
      onArrayEnd: () => collector.close(),
      onLiteralValue: (value, _at, _length, line, character) =>
        collector.literal(value, placeAt(line, character)),
      onError: (code, _at, _length, line, character) => {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
        throw new UnusualJson(`This is not valid JSON: ${cause}.`, placeAt(line, character));
      },
    },
    { allowTrailingComma: true },
  );

  const { sides, labels, capacities } = collector;
  if (sides[0]?.label === "women" && sides[1]?.label === "men") sides.reverse();
  const [first, second] = sides.map(({ label: key, rows }) => {
    const label = labels.get(key) ?? key.charAt(0).toUpperCase() + key.slice(1);
    return { label, rows };
  });
  if (!first || !second) throw new UnusualJson(`A side is missing. ${shape}`);
  if (capacities.length > 0) addCapacities([first, second], capacities);
  try {
    const { instance, notes } = validate(engine, first, second);
    return {
      instance,
      format: "json",
      how: howOf("json", instance),
      notes: [...collector.notes, ...notes],
    };
  } catch (error) {
    // Numbers that name nobody may be positions.
    const isNumber =
      error instanceof InputError && error.code === "unknown-name" && collector.listsNumbers;
    throw isNumber ? new UnusualJson(error.reason, error.place) : error;
  }
}
