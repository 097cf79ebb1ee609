// How many people each value of an owners' detail has, such as each supervisor.
import { capacityOf, foldName } from "../engine/instance.js";
import type { Detail, Details, Note } from "../formats/understanding.js";
import { figure } from "../formats/wording.js";
import { alphabetically } from "../placing/names.js";
import type { Allocation } from "./allocation.js";

const mostNamed = 6;

export interface Total {
  value: string;
  placed: number;
  places: number;
  limit: number | undefined;
  /** By how many the limit is exceeded, or 0. */
  excess: number;
}

/** The most overloaded first. */
export function totalsBy(allocation: Allocation, { values, limits = [] }: Detail): Total[] {
  const limitOf = new Map(limits.map(([value, most]) => [foldName(value), most]));
  const totals = new Map<string, Total>();
  for (const owner of allocation.everyone(1)) {
    const value = values[owner] ?? "";
    const key = foldName(value);
    const limit = limitOf.get(key);
    const total = totals.get(key) ?? { value, placed: 0, places: 0, limit, excess: 0 };
    const places = capacityOf(allocation.instance, 1, owner);
    total.places += places;
    total.placed += places - allocation.emptyPlaces(1, owner);
    total.excess = Math.max(0, total.placed - (limit ?? total.placed));
    totals.set(key, total);
  }
  return [...totals.values()].sort(
    (one, other) =>
      other.excess - one.excess ||
      other.placed - one.placed ||
      alphabetically(one.value, other.value),
  );
}

/** Those that have limits, and then those that several owners share. */
export function worthTotals(details: Details): Details {
  const isShared = ({ values }: Detail): boolean => {
    const given = values.filter(Boolean);
    return new Set(given).size < given.length;
  };
  return [
    ...details.filter(({ limits }) => limits),
    ...details.filter((detail) => !detail.limits && isShared(detail)),
  ];
}

export function overloads(allocation: Allocation, details: Details): Note[] {
  return details.flatMap((detail): Note[] => {
    const over = detail.limits ? totalsBy(allocation, detail).filter(({ excess }) => excess) : [];
    const loads = over
      .slice(0, mostNamed)
      .map(({ value, placed, limit = 0 }) => `${value}, ${figure(placed)} of ${figure(limit)}`);
    if (over.length > mostNamed) loads.push(`and ${figure(over.length - mostNamed)} more`);
    const text = `By “${detail.heading}”, ${figure(over.length)} ${over.length === 1 ? "is" : "are"} over the limit: ${loads.join("; ")}.`;
    return over.length > 0 ? [{ code: "limit-not-applied", text, isWarning: true }] : [];
  });
}
