// Clean large tables, read by each build in turn.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { workbook } from "../support/files.js";
import { printTable } from "./report.js";

const rounds = 7;
const upTo = (count) => [...Array(count).keys()];
const csv = (rows) => rows.map((row) => row.join()).join("\n");
const choicesOf = (person) => upTo(5).map((at) => `p${(7 * person + 13 * at) % 1000}`);
const headings = (count) => upTo(count).map((at) => `Choice ${at + 1}`);
const places = [["Project", "Capacity"], ...upTo(1000).map((at) => [`p${at}`, 100])];

const form = (people) => [
  ["Timestamp", "Name", ...headings(5)],
  ...upTo(people).map((at) => ["1/2/2026 10:00:00", `s${at}`, ...choicesOf(at)]),
];
const lists = (own, other) => [
  ["Name", ...headings(1000)],
  ...upTo(1000).map((row) => [
    own + row,
    ...upTo(1000).map((at) => other + ((row + 7 * at) % 1000)),
  ]),
];
const grid = (own, other) => [
  ["", ...upTo(700).map((at) => other + at)],
  ...upTo(700).map((row) => [own + row, ...upTo(700).map((at) => 1 + ((row ** 2 + 3 * at) % 700))]),
];
const pairs = () => [
  ["Student", "Project", "Rank"],
  ...upTo(40_000).flatMap((at) => choicesOf(at).map((name, rank) => [`s${at}`, name, rank + 1])),
];

const inputs = {
  "Our own CSV, 1,000 a side": (engine) =>
    engine.write(engine.generate({ n: 1000, p1: 0.2, p2: 0.2, seed: 1 }), { format: "csv" }),
  "Two files, 1,000 a side": () => [lists("m", "w"), lists("w", "m")].map(csv),
  "Two grids, 700 a side": () => [grid("m", "w"), grid("w", "m")].map(csv),
  "A form of 100,000 rows": () => [form(100_000), places].map(csv),
  "200,000 pairs": () => [pairs(), places].map(csv),
  "A workbook of 20,000 rows": () => workbook({ Form: form(20_000), Projects: places }),
};

/** The release's, and then this checkout's. */
export async function enginesOf(release) {
  const engines = [];
  for (const dist of [release, "dist"]) {
    const { loadEngine } = await import(pathToFileURL(resolve(dist, "lib/node.js")).href);
    engines.push(await loadEngine());
  }
  return engines;
}

export async function compareReading(release) {
  const engines = await enginesOf(release);
  const rows = [];
  for (const [name, make] of Object.entries(inputs)) {
    const [content, best] = [make(engines[0]), [Infinity, Infinity]];
    for (let round = 0; round < 2 * rounds; round++) {
      // Each goes first as often, since one pays for the other's garbage.
      const at = [0, 1, 1, 0][round % 4];
      const start = performance.now();
      await engines[at].read(content);
      best[at] = Math.min(best[at], performance.now() - start);
    }
    rows.push([name, (best[1] / 1000).toFixed(2), (best[0] / best[1]).toFixed(2)]);
  }
  printTable(["Reading", "Seconds", "Times as fast as the release"], rows);
}
