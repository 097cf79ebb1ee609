// One side, from all the tables that know it.
import { InputError, type Place } from "../../../engine/input-error.js";
import { cellSeparator, type PackedRow, tieSeparator } from "../../packed-rows.js";
import { isInteger, keyOf, People } from "../values/names.js";
import { preferring, range } from "../values/sets.js";
import type { List, Party } from "./party.js";

export interface Member {
  name: string;
  place(): Place;
  /** Their index in each table that has them. */
  entries: Map<Party, number>;
}

export interface Side {
  parties: Party[];
  members: Member[];
  people: People;
}

const separators = new RegExp(`[${cellSeparator}${tieSeparator}]`);
export const everyoneElse = "*";
const nobody = new People([]);

export function entriesIn(ties: string): string[] {
  return ties.split(separators).flatMap((name) => name.trim() || []);
}

/** Everyone whom some tables list, as a table of their own. */
function listedBy(listers: readonly Party[]): Party | undefined {
  const names = new Map<string, string>();
  for (const { size, listOf } of listers) {
    for (const name of range(0, listOf ? size : 0).flatMap((person) =>
      entriesIn(listOf?.(person, nobody).ties ?? ""),
    )) {
      if (name !== everyoneElse && !names.has(keyOf(name))) names.set(keyOf(name), name);
    }
  }
  const listed = [...names.values()];
  if (listed.every(isInteger)) listed.sort((one, other) => +one - +other);
  return (
    listers[0] && {
      ...{ part: listers[0].part, side: 0, standing: "roster" },
      names: listed,
      size: listed.length,
      placeOf: () => ({}),
    }
  );
}

/** A table's strangers are added, unless it also lacks someone. Then one is likely a slip for the other. */
function join(members: Member[], party: Party, names: readonly string[]): void {
  const known = new People(members.map(({ name }) => name));
  const byId = new Map(
    members.flatMap((member) =>
      [...member.entries].flatMap(([{ ids }, at]) => (ids ? [[ids[at], member] as const] : [])),
    ),
  );
  const memberAt = (name: string, at: number): Member | undefined =>
    party.names
      ? (members[known.indexOf(known.meantBy(name))] ?? byId.get(keyOf(name)))
      : members[at];
  const strangers = names.flatMap((name, at): Member[] => {
    const member = members.length > 0 ? memberAt(name, at) : undefined;
    if (!member || (party.listOf && [...member.entries.keys()].some(({ listOf }) => listOf))) {
      return [{ name, place: () => party.placeOf(at), entries: new Map([[party, at]]) }];
    }
    member.entries.set(party, at);
    return [];
  });
  const [stranger, left] = [strangers[0], members.find(({ entries }) => !entries.has(party))];
  if (stranger && left && party.capacityOf && !party.listOf && !party.part.isPartial) {
    throw new InputError(
      `“${stranger.name}” has a capacity but is in no other table, while “${left.name}” has none.`,
      stranger.place(),
    );
  }
  const adds =
    members.length === 0 ||
    party.listOf ||
    party.standing === "roster" ||
    (party.standing === "whole" && party.names && !left);
  if (adds) for (const each of strangers) members.push(each);
}

/** Those with no names take a roster's, or are numbered as the other side counts. */
export function sideOf(own: readonly Party[], facing: readonly Party[]): Side {
  const isDefined = own.some(
    ({ part, names, size }) =>
      !part.isPartial &&
      (names || size > 0) &&
      (names || facing.some(({ from }) => from !== undefined) || own.some(({ listOf }) => listOf)),
  );
  const inferred = isDefined ? undefined : listedBy(facing);
  const parties = preferring(
    own,
    ({ listOf }) => listOf,
    ({ standing }) => standing === "whole",
    ({ standing }) => standing === "roster",
    ({ names }) => names,
  );
  const from = facing.find((party) => party.listOf)?.from ?? 1;
  const members: Member[] = [];
  for (const party of inferred ? [inferred, ...parties] : parties) {
    const roster = parties.find(
      ({ names, standing }) => names?.length === party.size && standing !== "chosen",
    )?.names;
    join(members, party, party.names ?? roster ?? range(from, from + party.size).map(String));
  }
  return { parties, members, people: new People(members.map(({ name }) => name)) };
}

export function capacityOf({ name, entries }: Member): PackedRow["capacity"] {
  const [first, ...more] = [...entries].flatMap(([party, at]) => party.capacityOf?.(at) ?? []);
  const other = more.find(({ text }) => text !== first?.text);
  if (other)
    throw new InputError(`“${name}” has the capacity ${first?.text} elsewhere.`, other.place);
  return first;
}

export function listOf(
  { entries }: Member,
  others: People,
  of: "listOf" | "vetoesOf" = "listOf",
): List | undefined {
  for (const [party, at] of entries) if (party[of]) return party[of](at, others);
  return undefined;
}
