// Finds the tables in a tree of data, so that they are read as any others are.
import { limitError, type Place } from "../../engine/input-error.js";
import { mostTables, rowOf, type Table, type TableRow } from "../cells/table.js";
import { tieSeparator, withoutSeparators } from "../packed-rows.js";
import { isHeadingWord, labelIn, says, speaksOf } from "../tables/values/words.js";
import type { Note } from "../understanding.js";
import {
  type Entry,
  type List,
  type Mapping,
  placeFinder,
  refuse,
  type Text,
  type Value,
} from "./value.js";

const isText = (value: Value): value is Text => "text" in value;
const isList = (value: Value): value is List => "items" in value;
const isMapping = (value: Value): value is Mapping => "entries" in value;
const isNumber = (value: Value): boolean => isText(value) && /^-?\d[\d.e+-]*$/.test(value.text);
const isEmpty = (value: Value): boolean =>
  isText(value) ? !value.text : (isList(value) ? value.items : value.entries).length === 0;

/** Names, or ties of names. */
function isChoices(value: Value): boolean {
  return (
    isList(value) &&
    value.items.every((item) => isText(item) || (isList(item) && item.items.every(isText)))
  );
}

/** A table before its cells are joined. The first row may be headings. */
interface Draft extends Pick<Table, "name" | "isPlain" | "hasNames"> {
  rows: Value[][];
}

function cellsOf(list: Value): Value[] {
  if (!isList(list)) return isText(list) ? [list] : [];
  return list.isSet && !list.items.every(isNumber) ? [list] : list.items;
}

/** A list of one-entry mappings, or of pairs of a name and a list, is a mapping too. */
function asMapping({ items }: List): Entry[] | undefined {
  const entries = items.flatMap((item): Entry[] => {
    if (isMapping(item)) return item.entries.length === 1 ? item.entries : [];
    const [key, value, more] = isList(item) ? item.items : [];
    return key && value && !more && isText(key) && !isNumber(key) && isList(value)
      ? [[key, value]]
      : [];
  });
  return entries.length === items.length ? entries : undefined;
}

/** People as records: a column for each field, and one for each entry of a field that is a list. */
function records(name: string, people: readonly Entry[][]): Draft {
  const widths = new Map<string, { key: Text; width: number; isMany: boolean }>();
  for (const [key, value] of people.flat()) {
    const known = widths.get(key.text) ?? { key, width: 1, isMany: false };
    const width = Math.max(known.width, cellsOf(value).length);
    widths.set(key.text, { key, width, isMany: known.isMany || isList(value) });
  }
  const fields = [...widths.values()].sort((one, other) => +one.isMany - +other.isMany);
  const lists = fields.filter(({ isMany }) => isMany);
  const headings = fields.flatMap(({ key, width, isMany }) =>
    Array.from({ length: width }, (_, at) => {
      const isChoice = isMany && lists.length === 1 && !isHeadingWord(key.text);
      return { ...key, text: isMany ? `${isChoice ? "Choice" : key.text} ${at + 1}` : key.text };
    }),
  );
  checkArea(headings.length * people.length);
  const rows = people.map((entries) => {
    const values = new Map(entries.map(([key, value]) => [key.text, cellsOf(value)]));
    const blank = { at: entries[0]?.[0].at ?? 0, text: "" };
    return fields.flatMap(({ key, width }) =>
      Array.from({ length: width }, (_, at) => values.get(key.text)?.[at] ?? blank),
    );
  });
  return { name, rows: [headings, ...rows] };
}

function checkArea(cells: number): void {
  if (cells > 4_000_000) throw limitError("4,000,000 fields in a list of records.");
}

function draftsInMapping(name: string, at: number, entries: readonly Entry[]): Draft[] {
  const values = entries.map(([, value]) => value);
  const heading = (text: string): Text => ({ at, text });
  const isFlat = (value: Value): boolean => isList(value) && value.items.every(isText);
  const isMatrix = (value: Value): boolean =>
    isList(value) &&
    value.items.length > 1 &&
    value.items.every(isList) &&
    (value.items as List[]).some((row) => row.items.length > 1) &&
    repeatsNames(value);
  if (
    values.every((value) => isChoices(value) || isText(value) || isEmpty(value)) &&
    !values.some(isMatrix)
  ) {
    // Beside lists, a lone value is a list as well, unless these are a program's variables.
    const people = name ? entries : entries.filter(([, value]) => !isNumber(value));
    return [
      {
        name,
        rows: people.map(([key, value]) => [key, ...cellsOf(value)]),
        isPlain: true,
        hasNames: true,
      },
    ];
  }
  const inner = values.flatMap((value) => (isMapping(value) ? value.entries : []));
  const areMappings = values.every((value) => isMapping(value) || isEmpty(value));
  const fields = inner.filter(
    ([key]) => says(key.text, "choice", "capacity", "amount") && key.text !== "Max",
  );
  const areFields =
    fields.length >= values.length / 2 &&
    inner.every(([, value]) => !isMapping(value) || isEmpty(value));
  if (areMappings && areFields) {
    return [
      records(
        name,
        entries.map(([key, value]) => [
          [{ ...key, text: "Name" }, key],
          ...(isMapping(value) ? value.entries : []),
        ]),
      ),
    ];
  }
  if (areMappings && inner.every(([, value]) => isNumber(value) || isEmpty(value))) {
    const rows = entries.flatMap(([key, value]) =>
      isMapping(value) && value.entries.length > 0
        ? value.entries.map((entry) => [key, ...entry])
        : [[key]],
    );
    return [{ name, rows: [["Name", "Choice", "Number"].map(heading), ...rows] }];
  }
  const flat = entries.filter(([, value]) => isFlat(value));
  return entries.flatMap(([key, value]) => {
    if (key.text === "labels" || (isEmpty(value) && flat.length > 0)) return [];
    const isVague = !labelIn(key.text) && name !== "";
    return draftsIn(isVague ? `${name} ${key.text}` : key.text || name, value);
  });
}

/** The ties of one list never name anyone twice, and the rows of a matrix do. */
function repeatsNames({ items }: List): boolean {
  const names = items.flatMap(cellsOf).flatMap((cell) => (isText(cell) ? cell.text : []));
  return new Set(names).size < names.length;
}

function draftsIn(name: string, value: Value): Draft[] {
  if (isText(value) || isEmpty(value)) return [];
  if (isMapping(value)) return draftsInMapping(name, value.at, value.entries);
  const { items } = value;
  const entries = asMapping(value);
  if (entries) return draftsInMapping(name, value.at, entries);
  if (items.every(isText)) {
    const hasNames = !items.every(isNumber) || !says(name, "capacity", "amount");
    return [{ name, rows: items.map((item) => [item]), isPlain: true, hasNames }];
  }
  if (items.every(isChoices)) {
    const hasNames = items.flatMap(cellsOf).every((cell) => !isText(cell) || isNumber(cell))
      ? false
      : undefined;
    return [{ name, rows: items.map(cellsOf), isPlain: true, hasNames }];
  }
  const people = items.filter(isMapping).map((item) => item.entries);
  const areRecords =
    people.length === items.length &&
    people.every((each) => each.some(([, field]) => isText(field)));
  return areRecords ? [records(name, people)] : items.flatMap((item) => draftsIn(name, item));
}

/** `men = ["Abe", "Bob"]` names the rows of `men_prefs`, if it has as many. */
function withNames(drafts: Draft[]): Draft[] {
  if (drafts.length > mostTables) return drafts;
  const used = new Set<Draft>();
  const named = drafts.map((draft) => {
    const roster = drafts.find(
      (other) =>
        other.hasNames &&
        other.rows.length === draft.rows.length &&
        other.rows.every((row) => row.length === 1) &&
        speaksOf(draft.name, labelIn(other.name)),
    );
    const names = new Set(roster?.rows.map(([cell]) => cell && isText(cell) && cell.text));
    const [first] = draft.rows[0] ?? [];
    if (
      !roster ||
      !draft.isPlain ||
      draft.hasNames ||
      (draft.hasNames === undefined && first && isText(first) && names.has(first.text))
    )
      return draft;
    used.add(roster);
    return {
      ...draft,
      hasNames: true,
      rows: draft.rows.map((row, at) => [...(roster.rows[at] ?? []), ...row]),
    };
  });
  return named.filter((draft) => !used.has(draft));
}

export function tablesOf(
  document: Value,
  text: string,
  file: string,
  where: string,
  notes: Note[],
): Table[] {
  const placeAt = placeFinder(text);
  const textOf = (cell: Value): string => {
    if (isText(cell)) return withoutSeparators(cell.text).replace(/\s/g, " ");
    if (isList(cell) && cell.items.every(isText)) return cell.items.map(textOf).join(tieSeparator);
    return refuse(text, cell.at, "A list holds names, or ties of names.");
  };
  const drafts = withNames(draftsIn("", document).filter(({ rows }) => rows.length > 0));
  const variables = isMapping(document) ? document.entries : [];
  for (const [key, value] of variables) {
    if (!isNumber(value) || !says(key.text, "capacity") || (isText(value) && value.text === "1"))
      continue;
    notes.push({
      code: "ignored",
      text: `Ignored “${key.text}”. Give a capacity for each name instead.`,
      isWarning: true,
    });
  }
  const holds = (value: Value, cell: Value | undefined): boolean =>
    value === cell ||
    (isList(value) ? value.items : isMapping(value) ? value.entries.flat() : []).some((inner) =>
      holds(inner, cell),
    );
  return drafts.map(({ rows, name, ...form }) => {
    const own = name
      ? variables.filter(
          ([, value]) => holds(value, rows.at(-1)?.at(-1)) || holds(value, rows.at(-1)?.[0]),
        )
      : variables;
    const cellsByRow = new Map<TableRow, Value[]>(
      rows.map((cells, at) => [rowOf(at + 1, cells.map(textOf)), cells]),
    );
    const placeOf = (row: TableRow, column: number): Place => {
      const cells = cellsByRow.get(row) ?? [];
      const place = placeAt((cells[column] ?? cells[0])?.at ?? 0);
      return where ? { ...place, label: `${where}, line ${place.line}` } : place;
    };
    return {
      ...form,
      name: name || file,
      rows: [...cellsByRow.keys()],
      variables: own.map(([key]) => key.text),
      isOptional: drafts.length > 1,
      placeOf,
    };
  });
}
