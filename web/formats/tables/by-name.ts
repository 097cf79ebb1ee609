// Reading by a layout of version 2, such as `ranks` or `rows:2`.
import { InputError } from "../../engine/input-error.js";
import { type Outcome, outcomeOf } from "./outcome.js";
import { hasPriority, merged, type Plan, saying } from "./plan/plan.js";
import { fitsNames, type LayoutName, readLayoutNames } from "./plan/version2.js";
import { differing, type Follows, type Settled, settle, type Tried } from "./settle.js";
import type { Trial } from "./trial.js";
import { preferring } from "./values/sets.js";

/** An answer is given without the name, so it must say what the name made of each table. */
function saidByName({ trial, said }: Settled): Plan {
  const made = trial.plan.parts.map(({ kind, from, scale, ...area }) =>
    saying(area, { kind, from, scale: typeof scale === "string" ? scale : undefined }),
  );
  return merged(...made, said);
}

/**
 * The usual reading, and then those that differ from it by one answer. As in version 2, places come
 * before other doubts, the last table's first, and there is no priority.
 */
function readingsOf(follows: Follows, { said, open, trial }: Settled): Tried[] {
  const likeliest = preferring(
    open,
    ({ code }) => code === "maybe-places",
    ({ tried }) =>
      tried.some(({ plan }) => plan.parts.at(-1)?.table === trial.plan.parts.at(-1)?.table),
  );
  const readings = likeliest.flatMap(({ text, tried }) =>
    differing(tried)
      .filter(({ plan }) => !plan.parts.some(hasPriority))
      .map(({ label, plan }) => {
        const settled = settle(follows, merged(said, plan), true);
        return { label: `“${text}” with “${label}”`, plan: settled.said, trial: settled.trial };
      }),
  );
  return differing(readings);
}

/** A layout's number was a place in a list of readings. */
function byNumber(follows: Follows, layout: string, way: number): Pick<Tried, "label" | "plan"> {
  const settled = settle(follows, { parts: [] }, false);
  // Version 2 first offered a sheet of several tables as one.
  const only = settled.trial.plan.parts.some(({ rows }) => rows) ? [1, 2] : [1];
  if (settled.open.length === 0 && only.includes(way)) return { label: "", plan: settled.said };
  const taken = readingsOf(follows, settled)[way - 1];
  if (taken) return taken;
  throw new InputError(
    `The layout “${layout}” was a place in a list of readings that is no longer made. Leave it out, and answer what is asked.`,
  );
}

/** A name leaves much to the reader's judgement, which may differ from version 2's. So it always warns. */
export function readByName(
  follows: (said: Plan, names: LayoutName[]) => Trial,
  layout: string,
): Outcome {
  const { names, way } = readLayoutNames(layout);
  const named: Follows = (said) => follows(said, names);
  const taken = way ? byNumber(named, layout, way) : undefined;
  const unnamed: Follows = (said) => follows(said, []);
  const start = taken?.plan ?? { parts: [] };
  const first = settle(named, start, true);
  // The name is for the lists. A table of places may be refused for being taken as more of them.
  const second = first.trial.read ? undefined : settle(unnamed, start, true);
  const isPlain = second?.trial.read && fitsNames(second.trial.plan, names);
  const settled = second && isPlain ? second : first;
  const said = saidByName(settled);
  const { read, ...outcome } =
    settled.open.length > 0
      ? outcomeOf(unnamed, settle(unnamed, said, false), said)
      : outcomeOf(isPlain ? unnamed : named, settled, said);
  if (!read) return outcome;
  if (!fitsNames(outcome.plan, names))
    return { ...outcome, error: new InputError(`This does not fit the layout “${layout}”.`) };
  const doubt = taken?.label ? `was taken to answer ${taken.label}` : "does not say all";
  const text = `The layout “${layout}” ${doubt}. Check how the tables were read, and give their plan in its place (in a terminal, --plan prints it).`;
  const notes = [{ code: "guess" as const, text, isWarning: true }, ...read.notes];
  return { ...outcome, read: { ...read, notes } };
}
