// Reading by a layout of version 2, such as `ranks` or `rows:2`.
import { InputError } from "../../engine/input-error.js";
import type { Note } from "../understanding.js";
import { type Outcome, outcomeOf } from "./outcome.js";
import { hasLists, merged, type Plan, saying } from "./plan/plan.js";
import { fitsNames, type LayoutName, readLayoutNames } from "./plan/version2.js";
import { areNumbers, type Profile } from "./profile/profile.js";
import { differing, type Follows, type Settled, settle } from "./settle.js";
import type { Trial } from "./trial.js";

/** An answer is given without the name, so it must say what the name made of each table. */
function afterName(follows: Follows, { trial, said: given }: Settled): Outcome {
  const made = trial.plan.parts.map(({ kind, from, scale, ...area }) =>
    saying(area, { kind, from, scale: typeof scale === "string" ? scale : undefined }),
  );
  const said = merged(...made, given);
  return outcomeOf(follows, settle(follows, said, false), said);
}

/** A layout's number counted the readings of a file. Where it raises one question, it counts the answers. */
function byNumber(follows: Follows, layout: string, way: number): { said: Plan; notes: Note[] } {
  const { said, open, trial } = settle(follows, { parts: [] }, false);
  const [question, another] = open;
  const takenAs = (meaning: string): Note[] => {
    const text = `The layout “${layout}” was taken to ${meaning}. Check that, and give a plan in its place.`;
    return [{ code: "guess", text, isWarning: true }];
  };
  if (!question && way === 1) return { said, notes: [] };
  // Version 2 first offered a sheet of several tables as one.
  if (!question && way === 2 && trial.plan.parts.some(({ rows }) => rows))
    return { said, notes: takenAs("mean tables that stand under each other") };
  const taken = question && !another ? differing(question.tried)[way - 1] : undefined;
  if (!question || !taken) {
    throw new InputError(
      `The layout “${layout}” was a place in a list of readings that is no longer made. Leave it out, and answer what is asked.`,
    );
  }
  const notes = takenAs(`answer “${question.text}” with “${taken.label}”`);
  return { said: merged(said, taken.plan), notes };
}

/** Version 2 may have read otherwise a table that is not named, or that has nothing but numbers. */
function isLoose({ plan, profiles }: Outcome, names: readonly LayoutName[]): boolean {
  const isBare = (profile: Profile | undefined): boolean =>
    profile !== undefined && !profile.isHeaded && areNumbers(profile.columns);
  return plan.parts.some(
    (part, at) =>
      hasLists(part) &&
      (isBare(profiles[at]) || !names.some((name) => fitsNames({ parts: [part] }, [name]))),
  );
}

export function readByName(
  follows: (said: Plan, names: LayoutName[]) => Trial,
  layout: string,
): Outcome {
  const { names, way } = readLayoutNames(layout);
  const named: Follows = (said) => follows(said, names);
  const { said, notes } = way ? byNumber(named, layout, way) : { said: { parts: [] }, notes: [] };
  const settled = settle(named, said, true);
  const { read, ...outcome } =
    settled.open.length > 0
      ? afterName((plan) => follows(plan, []), settled)
      : outcomeOf(named, settled, settled.said);
  if (!read) return outcome;
  if (!fitsNames(outcome.plan, names))
    return { ...outcome, error: new InputError(`This does not fit the layout “${layout}”.`) };
  if (notes.length === 0 && (way || isLoose(outcome, names))) {
    const text = `The layout “${layout}” does not say all about these tables. Check how they were read, and give their plan in its place.`;
    notes.push({ code: "guess", text, isWarning: true });
  }
  return { ...outcome, read: { ...read, notes: [...notes, ...read.notes] } };
}
