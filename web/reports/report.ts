import { bothSides, hasCapacities, nameOf, opposite, type Partners } from "../engine/instance.js";
import type { Instance, SideIndex } from "../engine/types.js";
import { type Outcome, resultOf, type TraceRow } from "../engine/views.js";
import { type Cell, writeCsv, writeRecords } from "../formats/csv.js";
import { Allocation } from "./allocation.js";
import { whyLeftOver } from "./reasons.js";

interface PersonReport {
  side: string;
  name: string;
  partner: string | null;
  /** 1 if the partner is in the person's first tie, 2 if in the second, and so on. Null if not listed. */
  rank: number | null;
  whySingle: string | null;
}

export type MarriageFormat = "csv" | "json";

const resultVersion = 1;
/** Keeps a trace within what a spreadsheet can open. */
const mostTraceRows = 1_000_000;

/** A report for each of the person's partners, and one more for having none, or room for more. */
function reportsOn(allocation: Allocation, side: SideIndex, person: number): PersonReport[] {
  const { instance } = allocation;
  const report = (
    partner: string | null,
    rank: number | null,
    whySingle: string | null,
  ): PersonReport => ({
    side: instance.sides[side].label,
    name: nameOf(instance, side, person),
    partner,
    rank,
    whySingle,
  });
  const reports = allocation
    .partnersOf(side, person)
    .map((partner) =>
      report(
        nameOf(instance, opposite(side), partner),
        allocation.choice(side, person, partner) ?? null,
        null,
      ),
    );
  if (reports.length === 0 || allocation.emptyPlaces(side, person) > 0) {
    reports.push(report(null, null, whyLeftOver(allocation, side, person)));
  }
  return reports;
}

function reportOnEveryone(allocation: Allocation): PersonReport[] {
  return bothSides.flatMap((side) =>
    allocation.everyone(side).flatMap((person) => reportsOn(allocation, side, person)),
  );
}

export function marriageCsv(instance: Instance, partners: Partners, ownChoices?: number[]): string {
  const rows = reportOnEveryone(new Allocation(instance, partners, ownChoices)).map(
    (person): Cell[] => Object.values(person),
  );
  const why = hasCapacities(instance) ? "Why unplaced or empty" : "Why single";
  return writeCsv([["Side", "Name", "Partner", "Rank", why], ...rows]);
}

function marriageJson(instance: Instance, outcome: Outcome, ownChoices?: number[]): string {
  const people = reportOnEveryone(new Allocation(instance, outcome.partners, ownChoices));
  const saved = { version: resultVersion, ...resultOf(instance, outcome), people };
  return `${JSON.stringify(saved, null, 2)}\n`;
}

export function writeMarriage(
  instance: Instance,
  outcome: Outcome,
  format: MarriageFormat,
  ownChoices?: number[],
): string {
  return format === "csv"
    ? marriageCsv(instance, outcome.partners, ownChoices)
    : marriageJson(instance, outcome, ownChoices);
}

export function resultsCsv(instance: Instance, outcomes: readonly Outcome[]): string {
  const rows = outcomes.map((outcome) => {
    const {
      pairs: _,
      ranks: _ranks,
      pins: _pins,
      keep: _keep,
      ...figures
    } = resultOf(instance, outcome);
    return figures;
  });
  return writeRecords(rows);
}

export function traceCsv(instance: Instance, outcome: Outcome, trace: Iterable<TraceRow>): string {
  const { algorithm, seed, walk, maxSteps } = outcome;
  const settings = { algorithm, seed, walk, maxSteps };
  function* rows(): Generator<Cell[]> {
    const labels = instance.sides.map(({ label }) => label);
    yield ["step", "move", ...labels, "blockingPairs", "singles", "f", ...Object.keys(settings)];
    for (const { step, move, score } of trace) {
      if (step > mostTraceRows) return;
      const kind = move.kind === "start" && step > 0 ? null : move.kind;
      const pair = bothSides.map((side) => nameOf(instance, side, move.pair[side]));
      yield [
        step,
        kind,
        ...pair,
        score.blockingPairs,
        score.singles,
        score.f,
        ...Object.values(settings),
      ];
    }
  }
  return writeCsv(rows());
}
