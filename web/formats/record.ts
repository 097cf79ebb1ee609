// The sheet by which a saved record reopens. It is plain cells, so that it outlives a spreadsheet's Save.
import { InputError } from "../engine/input-error.js";
import type { NamedPair } from "../engine/types.js";
import { isWork, type Work } from "../placing/work.js";
import { pack, unpack } from "./packed-text.js";
import {
  isFlag,
  isNumber,
  isText,
  listOf,
  optional,
  readChecked,
  recordOf,
  tupleOf,
} from "./stored-json.js";
import type { Details, Note } from "./understanding.js";

export const resumeSheet = "Resume";
export const summarySheet = "Summary";
/** Marks the first sheet of every release's workbook. */
export const reasonsHeading = "Why not a higher choice";
export const resumeMark = "SMTI Lab record";

/** Within Excel's limit for a cell, whatever must be escaped. */
const charactersInCell = 16_000;

export interface SavedRecord {
  version: 1;
  /** In the list notation, before any change. */
  lists: string;
  details: [Details, Details];
  work: Work;
}

/** What a saved file of any release holds. */
export interface SavedAllocation {
  /** The file's. */
  name: string;
  pairs: NamedPair[];
  /** As its first sheet has them, which may have been changed by hand. */
  shown: NamedPair[];
  /** Missing if the file holds only who goes where, as earlier releases' workbooks do. */
  record?: SavedRecord | undefined;
  /** On the file itself. */
  notes: Note[];
}

const areDetails = listOf(
  recordOf({
    heading: isText,
    values: listOf(isText),
    isPriority: optional(isFlag),
    limits: optional(listOf(tupleOf(isText, isNumber))),
  }),
);

const isRecord = recordOf({
  version: (version) => version === 1,
  lists: isText,
  details: tupleOf(areDetails, areDetails),
  work: isWork,
});

export async function resumeRows(record: SavedRecord): Promise<string[][]> {
  const packed = await pack(JSON.stringify(record));
  const cells = packed.match(new RegExp(`.{1,${charactersInCell}}`, "g")) ?? [];
  return [
    [
      `${resumeMark}. Open this workbook under Your data to take up the work. The cells below hold everyone’s lists: leave them as they are.`,
    ],
    ...cells.map((cell) => [cell]),
  ];
}

/** From the sheet's first column. */
export async function readRecord([, ...cells]: readonly string[]): Promise<SavedRecord> {
  try {
    return readChecked(
      await unpack(cells.join(""), "The record is damaged."),
      isRecord,
      "The record",
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `${error.reason} To keep its allocation, delete this sheet, and open the workbook together with the preferences.`,
      { label: `the sheet “${resumeSheet}”` },
    );
  }
}
