// Figures and phrases that the page and the command line share.
import { hasCapacities, nameOf } from "../engine/instance.js";
import type { Instance, Result, SideIndex } from "../engine/types.js";

const wholeNumbers = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const smallNumbers = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
const ordinalRules = new Intl.PluralRules("en", { type: "ordinal" });
const ordinalEndings: Partial<Record<string, string>> = { one: "st", two: "nd", few: "rd" };

/** Whole from 100 up, and to three digits below that. */
export function figure(value: number): string {
  return (Math.abs(value) >= 100 ? wholeNumbers : smallNumbers).format(value);
}

export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function people(count: number): string {
  return count === 1 ? "1 person" : `${figure(count)} people`;
}

/** Only nouns that are surely English, since a label may be in any language. */
const endsInRole =
  /\b(student|pupil|applicant|candidate|apprentice|intern|trainee|resident|doctor|participant|volunteer|employee|worker|mentee|mentor|tutor|teacher|supervisor|lecturer|project|topic|course|school|college|hospital|workshop|employer|team|group|job|slot|room)$/i;

/** What the sides are called if one has capacities, and the file calls them nothing. */
export const placedLabels = ["Residents", "Hospitals"];

export function isRoleNoun(label: string): boolean {
  return endsInRole.test(label);
}

/** A few names in quotes, and a count of the rest. */
export function someOf(names: readonly string[], most = 5): string {
  const shown = names
    .slice(0, most)
    .map((name) => `“${name.length > 60 ? `${name.slice(0, 60)}…` : name}”`);
  if (names.length > most) shown.push(`${figure(names.length - most)} more`);
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join();
}

/** A side as a whole, for a sentence. A column's heading names one of them, such as "Student". */
export function groupName(instance: Instance, side: SideIndex): string {
  const { label } = instance.sides[side];
  return isRoleNoun(label) ? `${label}s` : label;
}

export function ordinal(rank: number): string {
  return figure(rank) + (ordinalEndings[ordinalRules.select(rank)] ?? "th");
}

/** A name for a sentence. A bare number could be on either side, so it gets its side's initial. */
export function mention(instance: Instance, side: SideIndex, person: number): string {
  const name = nameOf(instance, side, person);
  if (!/^\d+$/.test(name)) return name;
  const initials = instance.sides.map(({ label }) => [...label][0]?.toLowerCase());
  const isTelling = initials[0] !== initials[1] && /\p{L}/u.test(initials[side] ?? "");
  return isTelling ? initials[side] + name : `${instance.sides[side].label} ${name}`;
}

export function placeCount({ sides: [, owners] }: Instance): number {
  return owners.capacities?.reduce((sum, places) => sum + places, 0) ?? owners.names.length;
}

export function sideSizes(instance: Instance): string {
  const sizes = instance.sides.map(({ label, names }) => `${label}: ${figure(names.length)}`);
  const places = hasCapacities(instance) ? `, with ${counted(placeCount(instance), "place")}` : "";
  return sizes.join(" · ") + places;
}

export function sizeInWords(instance: Instance, size: number): string {
  return hasCapacities(instance) ? `${figure(size)} placed` : counted(size, "couple");
}

/** Never rounds to 0% or 100% what is not. */
export function percent(share: number): string {
  const whole = Math.round(100 * share);
  return `${share > 0 && share < 1 ? Math.min(99, Math.max(1, whole)) : whole}%`;
}

export function duration(milliseconds: number): string {
  // Browsers do not tell shorter times apart.
  if (milliseconds < 0.1) return "under 0.1 ms";
  if (milliseconds < 1000) return `${figure(Number(milliseconds.toFixed(1)))} ms`;
  return `${figure(milliseconds / 1000)} s`;
}

export const stopReasons: Record<Result["stop"], string> = {
  finished: "finished",
  "step-limit": "reached the step limit",
  "time-limit": "reached the time limit",
  cancelled: "cancelled",
  failed: "HiGHS could not run",
};

/** Says "largest possible" only when that is proved. */
export function optimality(instance: Instance, result: Omit<Result, "pairs">): string {
  const { stable, size, upperBound } = result;
  if (!stable) return `A stable marriage has at most ${sizeInWords(instance, upperBound)}.`;
  if (size === upperBound) return "That is the largest possible.";
  return `A stable marriage might have up to ${figure(upperBound - size)} more.`;
}
