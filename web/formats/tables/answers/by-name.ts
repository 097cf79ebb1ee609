// Reading by a layout of version 2, such as `ranks` or `rows:2`.
import { InputError } from "../../../engine/input-error.js";
import type { Finding } from "../findings/finding.js";
import { type Outcome, outcomeOf } from "../outcome.js";
import { hasPriority, isSameArea, merged, type Plan, saying } from "../plan/plan.js";
import { fitsNames, type LayoutName, readLayoutNames } from "../plan/version2.js";
import type { Trial } from "../trial.js";
import { preferring } from "../values/sets.js";
import { revised } from "./revise.js";
import { differing, type Follows, type Settled, settle, type Tried } from "./settle.js";

const mostWays = 40;

/** An answer is given without the name, so it must say what the name made of each table. */
function saidByName({ trial, said }: Settled): Plan {
  const made = trial.plan.parts.map(({ kind, from, scale, ...area }) =>
    saying(area, { kind, from, scale: typeof scale === "string" ? scale : undefined }),
  );
  return merged(...made, said);
}

/** A reading, and the answers that it took. Custom is against as many of them as `departures`. */
interface Way extends Tried {
  departures: number;
}

/**
 * The readings that the answers lead to, in the order of version 2: the last table's doubts are varied first,
 * and a table's places before its other doubts. It knew no priority.
 */
function waysFrom(follows: Follows, given: Plan, trials = { left: mostWays }): Way[] {
  const { said, open, trial } = settle(follows, given, false);
  const tableOf = ({ at }: Finding): number =>
    trial.plan.parts.findIndex((part) => at && isSameArea(part, at.area));
  const [question] = preferring(open.toReversed(), ({ code }) => code !== "maybe-places").sort(
    (one, other) => tableOf(one) - tableOf(other),
  );
  if (!question) return [{ label: "", plan: said, trial, departures: 0 }];
  const answers = differing(question.tried).filter(({ plan }) => !plan.parts.some(hasPriority));
  return answers.flatMap(({ label, plan }, at) =>
    (trials.left-- > 0 ? waysFrom(follows, merged(said, plan), trials) : []).map((way) => ({
      ...way,
      label: [`“${question.text}” with “${label}”`, way.label].filter(Boolean).join(", and "),
      departures: way.departures + Number(at > 0 && question.hasCustom === true),
    })),
  );
}

/** A layout's number was a place in a list of readings. */
function byNumber(follows: Follows, layout: string, number: number): Way {
  const ways = differing(
    waysFrom(follows, { parts: [] }).sort((one, other) => one.departures - other.departures),
  );
  // Version 2 first offered a sheet of several tables as one.
  const isShifted = ways.length === 1 && ways[0]?.trial.plan.parts.some(({ rows }) => rows);
  const taken = ways[isShifted && number === 2 ? 0 : number - 1];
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
  const settled = second && isPlain ? second : revised(named, start, first);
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
