// Allocations that the product saved, among the files that are opened. They are no preferences.
import { strFromU8, unzipSync } from "fflate";
import type { Engine } from "../engine/engine.js";
import { InputError } from "../engine/input-error.js";
import { foldName } from "../engine/instance.js";
import type { NamedPair } from "../engine/types.js";
import { heldAnswer } from "../placing/answer.js";
import { detailsLeft, named, ofThoseLeft, standingOf } from "../placing/standing.js";
import { decreed } from "../placing/steps.js";
import { arePairs } from "../placing/work.js";
import { readDelimited } from "./cells/delimited.js";
import { cellAt, cellsOf, type Table } from "./cells/table.js";
import { readWorkbook } from "./cells/workbook.js";
import { unguard } from "./csv.js";
import { checkBytes } from "./limits.js";
import { readNotation } from "./notation.js";
import {
  readRecord,
  reasonsHeading,
  resumeMark,
  resumeSheet,
  type SavedAllocation,
  summarySheet,
} from "./record.js";
import { readChecked, recordOf } from "./stored-json.js";
import type { Note, Understanding } from "./understanding.js";
import { someOf } from "./wording.js";

/** Spares every other workbook a second reading. */
function mayBeOurs(bytes: Uint8Array): boolean {
  const path = "xl/workbook.xml";
  try {
    const files = unzipSync(bytes, {
      filter({ name, originalSize }) {
        checkBytes(originalSize);
        return name === path;
      },
    });
    const index = strFromU8(files[path] ?? new Uint8Array());
    return [resumeSheet, summarySheet].some((sheet) => index.includes(`name="${sheet}"`));
  } catch {
    // The reader of workbooks says what is wrong with it.
    return false;
  }
}

function pairsIn({ rows }: Table): NamedPair[] {
  return rows.slice(1).flatMap((row): NamedPair[] => {
    const [person, owner] = cellsOf(row, 2);
    return person && owner ? [[person, owner]] : [];
  });
}

function editsByHand(sheet: Table, pairs: readonly NamedPair[]): Note[] {
  const keyed = (all: readonly NamedPair[]) =>
    new Map(all.map((pair) => [JSON.stringify(pair.map(foldName)), pair[0]]));
  const [shown, saved] = [keyed(pairsIn(sheet)), keyed(pairs)];
  const edited = [...shown, ...saved].filter(([key]) => shown.has(key) !== saved.has(key));
  const names = [...new Set(edited.map(([, person]) => person))];
  const text = `The sheet “${sheet.name}” of the record was changed by hand for ${someOf(names)}. That is not applied: withdraw or pin them here.`;
  return names.length > 0 ? [{ code: "edited-record", text, isWarning: true }] : [];
}

async function inWorkbook(name: string, bytes: Uint8Array): Promise<SavedAllocation | undefined> {
  const sheets = mayBeOurs(bytes) ? readWorkbook(bytes, "", []) : [];
  const headings = ({ rows: [first] }: Table): string[] => (first ? cellsOf(first) : []);
  const people = sheets.find((sheet) => headings(sheet).includes(reasonsHeading));
  const resume = sheets.find(
    (sheet) => headings(sheet)[0]?.startsWith(resumeMark) || (people && sheet.name === resumeSheet),
  );
  const shown = people && pairsIn(people);
  if (!resume)
    return shown && people === sheets[0] ? { name, pairs: shown, shown, notes: [] } : undefined;
  const record = await readRecord(resume.rows.map((row) => cellAt(row, 0)));
  const { pairs } = record.work;
  return {
    name,
    pairs,
    shown: shown ?? pairs,
    record,
    notes: people ? editsByHand(people, pairs) : [],
  };
}

/** It starts with the first side, and names each couple again under the second. */
function pairsInCsv(text: string): NamedPair[] {
  const rows = readDelimited(text)
    .slice(1)
    .map((row) => cellsOf(row).map(unguard));
  return rows.flatMap(([side, person, owner]): NamedPair[] =>
    side === rows[0]?.[0] && person && owner ? [[person, owner]] : [],
  );
}

function pairsInJson(text: string): NamedPair[] {
  const isMarriage = recordOf({ pairs: arePairs });
  return readChecked<{ pairs: NamedPair[] }>(text, isMarriage, "The saved marriage").pairs;
}

/** Text must be a saved marriage. Bytes may be any workbook. */
export async function savedIn(
  name: string,
  content: string | Uint8Array,
): Promise<SavedAllocation | undefined> {
  if (typeof content !== "string") return inWorkbook(name, content);
  const pairs = content.startsWith("{") ? pairsInJson(content) : pairsInCsv(content);
  return { name, pairs, shown: pairs, notes: [] };
}

/** The lists that the file itself holds. */
export function listsOf(engine: Engine, { record, notes }: SavedAllocation): Understanding {
  if (!record) {
    throw new InputError(
      "This is a saved allocation, and holds no lists. Open it together with the preferences, to keep people where it has them.",
    );
  }
  const { lists, details, work } = record;
  const { instance } = readNotation(engine, lists, "lists");
  heldAnswer({ lists: instance, details, work });
  return {
    ...{ instance, details, ownChoices: work.ownChoices, format: "xlsx" },
    how: "The lists of a saved record.",
    notes: [...notes, ...work.notes.filter(({ code }) => code !== "edited-record")],
  };
}

/** For those who do not keep the record's steps: the lists as these left them, and what to ask. */
export function asLeft(reading: Understanding, { pairs, record }: SavedAllocation): Understanding {
  if (!record) return { ...reading, resumed: { keep: pairs } };
  const { work } = record;
  const { objective, seed } = work.proof;
  const standing = standingOf(reading.instance, work.steps);
  const { instance } = standing;
  const pins = named(instance, decreed(standing, work));
  return {
    ...reading,
    instance,
    details: reading.details && detailsLeft(standing, reading.details),
    ownChoices: reading.ownChoices && ofThoseLeft(standing, reading.ownChoices),
    resumed: { objective, seed, keep: pairs, ...(pins.length > 0 && { pins }) },
  };
}
