// Cuts the tables into parts, turns those that need it, and finds their headers.
import { InputError } from "../../../engine/input-error.js";
import { cellsOf, cut, type Table, turned, widthOf } from "../../cells/table.js";
import { answer, doubt, type Finding } from "../findings/finding.js";
import { isSameArea, type Part, type Plan } from "../plan/plan.js";
import type { LayoutName } from "../plan/version2.js";
import { areasOf } from "../profile/areas.js";
import type { Column, Knows } from "../profile/columns.js";
import { type Around, headersOf } from "../profile/header.js";
import { firstWide, Profile } from "../profile/profile.js";
import { isTurned } from "../profile/turned.js";
import { keyOf, possibleNames } from "../values/names.js";
import { isCounting } from "../values/numbers.js";
import { hasOwnHeader } from "../values/own-header.js";
import { areDistinct } from "../values/sets.js";
import { numbered, saysChoice } from "../values/words.js";
import type { Draft } from "./draft.js";

/** The areas are the table's own, unless others were said. */
function partsOf(tables: readonly Table[], said: Plan): Part[] {
  const stray = said.parts.find(({ table }) => !tables[table]);
  if (stray)
    throw new InputError(
      `The layout speaks of table ${stray.table + 1}, but the last is ${tables.length}.`,
    );
  return tables.flatMap((table, index) => {
    const [areas, given] = [
      areasOf(table, index),
      said.parts.filter((part) => part.table === index),
    ];
    if (!given.every((part) => areas.some((area) => isSameArea(area, part)))) return given;
    return areas.map(
      (area) => given.find((part) => isSameArea(area, part)) ?? { ...area, roles: {} },
    );
  });
}

/** What a table holds, before its header is known. */
interface Glance {
  body: Profile;
  inTop: Knows;
  inFirst: Knows;
}

/** Each table is looked at by every other. */
const glances = new WeakMap<Table, Glance>();

function glanceAt(table: Table): Glance {
  const known = glances.get(table);
  if (known) return known;
  const body = new Profile(table, table.isPlain ? 0 : firstWide(table) + 1);
  const top = new Set(body.headings.slice(0, 5000).flatMap(possibleNames));
  const key = [body.columns.find(({ type }) => type === "text") ?? body.leftmost ?? []].flat();
  const glance: Glance = {
    body,
    inTop: (name) => top.has(name),
    inFirst: (name) => body.has(name, key),
  };
  glances.set(table, glance);
  return glance;
}

function around(own: Table, tables: readonly Table[]): Around & { lines: Knows[] } {
  const others = tables.filter((table) => table !== own).map(glanceAt);
  return {
    below: (name) => others.some(({ body }) => body.has(name)),
    top: (name) => others.some(({ inTop }) => inTop(name)),
    lines: others.flatMap(({ inTop, inFirst }) => [inTop, inFirst]),
  };
}

/** A column that tells its rows apart, and shares nothing with the others, is about its own people. */
function mayList(profile: Profile, column: Column): boolean {
  const { type, heading } = column;
  if (type === "time" || type === "address")
    return numbered(heading) !== undefined || profile.isShared(column);
  if (saysChoice(heading)) return true;
  const isFirst =
    column === profile.columns.find((each) => each.type === "text" || each.type === "number");
  // Beside a key and other details, a few repeated values are one more detail.
  const mayStandAlone =
    profile.width < 3 ||
    profile.leftmost?.variety !== 1 ||
    column.names.size > column.filled.length;
  const recurs = mayStandAlone && !areDistinct(column.filled.flatMap(possibleNames));
  return !isFirst && (recurs || !heading || profile.isShared(column));
}

/** In what is called a grid, a row that may be a header is one if it counts 1, 2, 3. */
function headersFor(
  table: Table,
  others: Around,
  named: LayoutName | undefined,
): [number, number?] {
  const headers = headersOf(table, others);
  const [, more = 0] = headers;
  const row = named === "ranks" || named === "scores" ? table.rows[more - 1] : undefined;
  return row && isCounting(cellsOf(row).slice(1)) ? [more] : headers;
}

function headerDoubts(part: Part, { table, header }: Profile, more: number | undefined): Finding[] {
  const row = table.rows[(more ?? 0) - 1];
  if (!row) return [];
  const text = `Is “${cellsOf(row).find(Boolean)?.slice(0, 60)}” a person, or a heading?`;
  const answers = [
    answer("A person", part, { header }),
    answer("A heading", part, { header: more }),
  ];
  return [doubt("header", text, { area: part, rows: [row.number] }, answers)];
}

/** One name is for every table. Two are for the tables of lists in turn, and not for one of places. */
function namesFor(
  tables: readonly Table[],
  names: readonly LayoutName[],
): (LayoutName | undefined)[] {
  const wide = tables.filter(({ rows }) => widthOf(rows) > 2);
  const listers = wide.length < names.length ? tables : wide;
  return tables.map((table) => names[names.length > 1 ? listers.indexOf(table) : 0]);
}

export function draftsOf(
  tables: readonly Table[],
  plan: Plan,
  names: readonly LayoutName[],
): Draft[] {
  const parts = partsOf(tables, plan);
  const upright = parts.map((part) => cut(tables[part.table] as Table, part.rows, part.columns));
  const named = namesFor(upright, names);
  const blocks = upright.map((table, at) => {
    const kind = parts[at]?.kind ?? (hasOwnHeader(table) ? "rows" : undefined);
    return (
      kind
        ? kind === "columns"
        : isTurned(table, around(table, upright), named[at] === "columns")
    )
      ? turned(table)
      : table;
  });
  const headed = blocks.map((table, at) => {
    const said = parts[at] as Part;
    const given = said.header ?? (hasOwnHeader(table) ? 1 : undefined);
    const [header, more] =
      given === undefined
        ? headersFor(table, around(table, blocks), named[at])
        : [Math.min(given, table.rows.length)];
    const profile = new Profile(table, header);
    const lists =
      blocks.length > 1 ? profile.columns.filter((column) => mayList(profile, column)) : [];
    const part: Part = {
      ...said,
      roles: { ...said.roles },
      header,
      kind: table === upright[at] ? said.kind : "columns",
    };
    return { said, part, profile, lists, doubts: headerDoubts(part, profile, more) };
  });
  return headed.map(({ said, part, profile, doubts }, at) => {
    const others = headed.filter((each) => each.part !== part && each.part.kind !== "unused");
    const across = new Set(others.flatMap((other) => other.profile.across.map(keyOf)));
    return {
      ...{ said, part, profile, doubts, keys: [], isEvident: false, isAmbiguous: false },
      named: named[at],
      others: others.map((other) => other.profile),
      knows: (key) => across.has(key) || others.some((other) => other.profile.has(key)),
      hasRow: (key) => others.some(({ profile: other }) => other.has(key, other.keyColumns)),
      isCited: (key) =>
        across.has(key) || others.some((other) => other.profile.has(key, other.lists)),
    };
  });
}
