// Makes one plan from the cells and from whatever was said already.
import { InputError } from "../../../engine/input-error.js";
import { cellsOf, cut, type Table, turned } from "../../cells/table.js";
import { answer, doubt, type Finding } from "../audit/finding.js";
import {
  columnsWith,
  hasLists,
  isSameArea,
  isUsed,
  merged,
  type Part,
  type Plan,
} from "../plan/plan.js";
import type { LayoutName } from "../plan/version2.js";
import { areasOf } from "../profile/areas.js";
import { type Around, hasOwnHeader, headersOf } from "../profile/header.js";
import { type Column, firstWide, type Knows, Profile } from "../profile/profile.js";
import { isTurned } from "../profile/turned.js";
import { keyOf, possibleNames } from "../values/names.js";
import { numbered, says, saysChoice } from "../values/words.js";
import { findListsInCells, orderOf } from "./choices.js";
import type { Draft } from "./draft.js";
import { doubtIfUnchecked, findForm } from "./form.js";
import { findLabels } from "./labels.js";
import { findPositions, numbersQuestion } from "./numbers.js";
import { findCapacities } from "./places.js";
import { findRatings } from "./ratings.js";
import { findSides, holdsBothSides, namedIn, peopleIn } from "./sides.js";

export interface Proposal {
  plan: Plan;
  /** One for each part. */
  profiles: Profile[];
  doubts: Finding[];
}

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

/** Before any header is known, each table's first row is set apart from the rest. */
function surroundings(tables: readonly Table[]): (Around & { lines: Knows[] })[] {
  const all = tables.map((table) => {
    const body = new Profile(table, table.isPlain ? 0 : firstWide(table) + 1);
    const top = new Set(
      table.rows
        .slice(Math.max(0, body.header - 1), body.header)
        .flatMap((row) => cellsOf(row, 5000).flatMap(possibleNames)),
    );
    const key = body.columns.filter(({ type }) => type === "text").slice(0, 1);
    return {
      below: (name: string) => body.has(name),
      top: (name: string) => top.has(name),
      first: (name: string) => body.has(name, key),
    };
  });
  return all.map((own) => {
    const others = all.filter((each) => each !== own);
    return {
      below: (name) => others.some(({ below }) => below(name)),
      top: (name) => others.some(({ top }) => top(name)),
      lines: others.flatMap(({ top, first }) => [top, first]),
    };
  });
}

/** A column that tells its rows apart, and has nothing in common with the others, is about its own people. */
function mayList(profile: Profile, column: Column): boolean {
  const isFirst =
    column === profile.columns.find(({ type }) => type === "text" || type === "number");
  const isShared =
    column.variety < 1 || column.filled.slice(0, 10).some((cell) => profile.recurs(cell, column));
  if (column.type === "time")
    return (
      numbered(column.heading) !== undefined ||
      column.filled.some((cell) => profile.recurs(cell, column))
    );
  return (
    column.type !== "address" &&
    (saysChoice(column.heading) || (!isFirst && (isShared || !column.heading)))
  );
}

function draftsOf(tables: readonly Table[], said: Plan, names: readonly LayoutName[]): Draft[] {
  const parts = partsOf(tables, said);
  const upright = parts.map((part) => cut(tables[part.table] as Table, part.rows, part.columns));
  const before = surroundings(upright);
  const turns = parts.map(({ kind }, at) => {
    const around = before[at] as (typeof before)[number];
    return kind
      ? kind === "columns"
      : isTurned(upright[at] as Table, around, around.lines, names.includes("columns"));
  });
  const blocks = upright.map((table, at) => (turns[at] ? turned(table) : table));
  const arounds = turns.includes(true) ? surroundings(blocks) : before;
  const headers = blocks.map((table, at) => {
    const given = parts[at]?.header ?? (hasOwnHeader(table) ? 1 : undefined);
    return given === undefined
      ? headersOf(table, arounds[at] as Around)
      : [Math.min(given, table.rows.length)];
  });
  const profiles = blocks.map((table, at) => new Profile(table, headers[at]?.[0] ?? 0));
  const listColumns = new Map(
    profiles.map((profile) => [
      profile,
      profile.columns.filter((column) => mayList(profile, column)),
    ]),
  );
  return profiles.map((profile, at): Draft => {
    const [given, [header = 0, more]] = [parts[at] as Part, headers[at] ?? []];
    const part: Part = {
      ...given,
      roles: { ...given.roles },
      header,
      kind: turns[at] ? "columns" : given.kind,
    };
    const others = profiles.filter(
      (each, index) => each !== profile && parts[index]?.kind !== "unused",
    );
    const across = new Set(others.flatMap((other) => other.across.map(keyOf)));
    const listed = others.map((other) => listColumns.get(other));
    const row = profile.table.rows[(more ?? 0) - 1];
    const text = `Is “${row && cellsOf(row).find(Boolean)?.slice(0, 60)}” a person, or a heading?`;
    const answers = [
      answer("A person", part, { header }),
      answer("A heading", part, { header: more }),
    ];
    return {
      ...{ said: given, part, profile, others, keys: [], isEvident: false, isAmbiguous: false },
      knows: (key) => across.has(key) || others.some((other) => other.has(key)),
      isCited: (key) =>
        across.has(key) || others.some((other, index) => other.has(key, listed[index])),
      doubts: row ? [doubt("header", text, { area: part, rows: [row.number] }, answers)] : [],
    };
  });
}

export function propose(
  tables: readonly Table[],
  said: Plan,
  names: readonly LayoutName[] = [],
): Proposal {
  const drafts = draftsOf(tables, said, names);
  for (const draft of drafts) if (draft.part.kind !== "unused") findForm(draft, names);
  const numbers = numbersQuestion(drafts, names);
  if (numbers?.answers[0]) {
    const usual = propose(tables, merged(said, numbers.answers[0].plan), names);
    const isOpen = numbers.answers.length > 1 || numbers.code === "guess";
    return {
      ...usual,
      doubts: [
        ...usual.doubts.filter(({ code }) => code === "header"),
        ...(isOpen ? [numbers] : []),
        ...usual.doubts.filter(({ code }) => code !== "header"),
      ],
    };
  }
  findSides(drafts);
  const used = drafts.filter(({ part }) => isUsed(part));
  const foreign = used.filter(({ profile }) => !hasOwnHeader(profile.table));
  const owner = findRatings(used, names);

  /** The tables that say who is on the side across from this one. */
  const facing = (draft: Draft): ReadonlySet<string>[] =>
    used.flatMap((each) => {
      if (holdsBothSides(each) || each.part.side !== draft.part.side) return peopleIn(each);
      return each.part.kind === "grid" && each !== draft ? namedIn(each) : [];
    });
  const from = findPositions(foreign, facing, names);
  for (const draft of foreign) {
    const { part, profile } = draft;
    const sets = facing(draft);
    const count = peopleIn(draft).size;
    findCapacities(
      draft,
      part.side === 0 &&
        !holdsBothSides(draft) &&
        part.kind !== "pairs" &&
        !says(profile.table.name, "capacity") &&
        count > Math.max(namedIn(draft).size, ...sets.map(({ size }) => size)),
    );
    if (hasLists(part) && sets.length === 0) doubtIfUnchecked(draft);
    for (const at of columnsWith(part, "name").length > 1 ? columnsWith(part, "name") : []) {
      if (says(profile.headings[at] ?? "", "surname")) part.roles[at] = "surname";
    }
    if (part.kind !== "rows" && part.kind !== "columns") continue;
    part.order ??= orderOf(draft);
    findListsInCells(
      draft,
      sets.some(({ size }) => size > 0) ? (key) => sets.some((keys) => keys.has(key)) : undefined,
    );
  }
  const doubts = used.flatMap((draft) => draft.doubts);
  return {
    plan: {
      ...said,
      labels: said.labels ?? findLabels(drafts),
      parts: drafts.map(({ part }) => part),
    },
    profiles: drafts.map(({ profile }) => profile),
    doubts: [...doubts, owner ?? [], from ?? []].flat(),
  };
}
