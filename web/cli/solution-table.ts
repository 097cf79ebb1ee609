import { bothSides, capacityOf, hasCapacities, nameOf, nobody } from "../engine/instance.js";
import type { Instance } from "../engine/types.js";
import type { Outcome } from "../engine/views.js";
import type { Understanding } from "../formats/understanding.js";
import { counted, duration, figure, optimality, sizeInWords } from "../formats/wording.js";
import { Allocation } from "../reports/allocation.js";
import { caveats } from "../reports/caveats.js";
import { ending } from "../reports/ending.js";
import { whyLeftOver } from "../reports/reasons.js";
import { costClaim, headline, tally } from "../reports/summary.js";
import { overloads } from "../reports/totals.js";
import { table } from "./terminal.js";

const mostNamed = 50;

/** The option that would do better, where something is left unproved. */
function advice({ algorithm, objective, optimal, costOptimal, stop }: Outcome): string[] {
  if (optimal && costOptimal) return [];
  if (algorithm === "exact") {
    return stop === "cancelled" ? [] : ["To look further, give a longer --time-limit."];
  }
  const start = algorithm === "chain" || objective !== "size" ? "" : "--algorithm chain, or ";
  return [`To look further, use ${start}--algorithm exact for a proof.`];
}

function runLines(file: string, instance: Instance, outcome: Outcome): string[] {
  const { algorithm, seed, size, stable, blockingPairs, steps, restarts } = outcome;
  const isStableButForPins = blockingPairs === outcome.pins?.blocking.length;
  const pairs = counted(blockingPairs, "blocking pair");
  const flaw = isStableButForPins ? `stable but for the pins (${pairs})` : `NOT STABLE (${pairs})`;
  const verdict = stable ? "stable" : flaw;
  const claim = optimality(instance, { ...outcome, stable: stable || isStableButForPins });
  const given = outcome.pins?.pairs.length ? claim.replace(/\.$/, ", given the pins.") : claim;
  const work = [
    counted(steps, "step"),
    counted(restarts, "restart"),
    duration(outcome.milliseconds),
  ];
  return [
    `${file}: ${verdict}, ${sizeInWords(instance, size)}. ${given}`,
    `${algorithm}, seed ${seed}: ${work.join(", ")}; ${ending(outcome)}.`,
    ...advice(outcome),
  ];
}

function keepLines({ keep }: Outcome): string[] {
  if (!keep) return [];
  const verdict = keep.optimal ? "the most possible" : "the most found so far";
  return [`${figure(keep.kept)} kept their place, ${verdict} with this many placed.`];
}

function changeTables({ sides }: Instance, { pins, keep }: Outcome): [string[], string[][]][] {
  const moves = keep?.moved.map(({ person, from, to }) => [person, from ?? "-", to ?? "-"]);
  return [
    [["Moved", "From", "To"], moves ?? []],
    [["Passed over because of a pin", sides[1].label], pins?.blocking ?? []],
  ];
}

function summaryLines(reading: Understanding, allocation: Allocation, outcome: Outcome): string {
  const { instance } = reading;
  const sentences = [
    headline(instance, outcome),
    ...keepLines(outcome),
    ...costClaim(instance, outcome).map(({ text }) => text),
    ...[...overloads(allocation, reading.details?.[1] ?? []), ...caveats(reading)].map(
      ({ text }) => `! ${text}`,
    ),
  ];
  const tallies = bothSides.map((side) => [
    instance.sides[side].label,
    tally(instance, outcome, side)
      .map(({ name, count }) => `${name}: ${figure(count)}`)
      .join(", "),
  ]);
  return `${table(sentences.map((text) => [text]))}\n${table(tallies, "  ")}`;
}

function pairRows(allocation: Allocation): string[][] {
  const { instance, partners } = allocation;
  return allocation.everyone(0).flatMap((first) => {
    const second = partners[first] ?? nobody;
    if (second === nobody) return [];
    const ranks = [allocation.choice(0, first, second), allocation.choice(1, second, first)]
      .map((rank) => rank ?? "-")
      .join(", ");
    return [[nameOf(instance, 0, first), nameOf(instance, 1, second), ranks]];
  });
}

function leftOverTables(allocation: Allocation): [string[], string[][]][] {
  const { instance } = allocation;
  const rows = (side: 0 | 1, middle: (person: number) => string[]): string[][] =>
    allocation
      .leftOver(side)
      .map((person) => [
        nameOf(instance, side, person),
        ...middle(person),
        whyLeftOver(allocation, side, person, mostNamed),
      ]);
  if (!hasCapacities(instance)) {
    const singles = bothSides.flatMap((side) => rows(side, () => [instance.sides[side].label]));
    return [[["Single", "Side", "Why"], singles]];
  }
  const empty = (owner: number): string[] => [
    `${allocation.emptyPlaces(1, owner)} of ${capacityOf(instance, 1, owner)}`,
  ];
  return [
    [["Unplaced", "Why"], rows(0, () => [])],
    [[instance.sides[1].label, "Empty places", "Why"], rows(1, empty)],
  ];
}

/** What `solve` prints for people to read. */
export function solutionTable(file: string, reading: Understanding, outcome: Outcome): string {
  const { instance, ownChoices } = reading;
  const allocation = new Allocation(instance, outcome.partners, ownChoices);
  const tables: [string[], string[][]][] = [
    ...changeTables(instance, outcome),
    ...leftOverTables(allocation),
    [[...instance.sides.map(({ label }) => label), "Ranks"], pairRows(allocation)],
  ];
  return [
    runLines(file, instance, outcome).join("\n"),
    summaryLines(reading, allocation, { ...outcome, ranks: allocation.ranks() }),
    ...tables.flatMap(([headings, rows]) =>
      rows.length > 0 ? table([headings, ...rows], "  ") : [],
    ),
  ].join("\n\n");
}
