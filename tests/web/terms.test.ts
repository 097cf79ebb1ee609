import { spawnSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { InputError, loadEngine, tiesOf } from "../../dist/lib/node.js";
import { sheets } from "../support/department.js";
import { workbook } from "../support/files.js";
import { dice } from "../support/layouts.js";
import { costs, plainProblem } from "../support/plain-problem.js";

const engine = await loadEngine();
const objectives = Object.keys(costs);
const read = async (text) => (await engine.read(text)).instance;

function randomNumbers(seed) {
  let state = seed + 1;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

function smallInstance(seed) {
  const capacity = 1 + (Math.floor(seed / 6) % 3);
  return engine.generate({
    n: 6,
    p1: 0.3,
    p2: (seed % 5) / 5 + 0.1,
    seed,
    capacity,
    keepEmpty: true,
  });
}

/** Each person goes, by this chance in ten, to any owner who has room, listed or not. */
function anyAllocation({ sides }, below, tenths) {
  const room = sides[1].names.map((_, owner) => sides[1].capacities?.[owner] ?? 1);
  return sides[0].names.map(() => {
    const owner = below(room.length);
    return below(10) < tenths && room[owner]-- > 0 ? owner : -1;
  });
}

const named = ({ sides }, wives) =>
  wives.flatMap((wife, man) => (wife < 0 ? [] : [[sides[0].names[man], sides[1].names[wife]]]));

const wivesIn = ({ sides }, pairs) =>
  sides[0].names.map((name) => sides[1].names.indexOf(new Map(pairs).get(name)));

test("exact keeps the most possible, and reports just the pairs that pins make block", async () => {
  let blocked = 0;
  for (let seed = 0; seed < 90; seed++) {
    const instance = smallInstance(seed);
    const below = randomNumbers(seed);
    const objective = objectives[seed % 6];
    const pinned = anyAllocation(instance, below, seed % 4 === 0 ? 0 : 2);
    const former = anyAllocation(instance, below, 9);
    const [pins, keep] = [named(instance, pinned), named(instance, former)];
    const result = await engine.solve(instance, { objective, seed, pins, keep });

    const rest = plainProblem(instance, pinned);
    const withPins = (wives) => wives.map((wife, man) => Math.max(wife, pinned[man]));
    const standing = (wives) => ({
      size: rest.merit(wives, objective).size + pins.length,
      kept: withPins(wives).filter((wife, man) => wife >= 0 && wife === former[man]).length,
      cost: rest.merit(wives, objective).cost,
    });
    const [best] = rest.stable
      .map(standing)
      .sort(
        (one, other) => other.size - one.size || other.kept - one.kept || one.cost - other.cost,
      );
    const wives = wivesIn(instance, result.pairs);
    const unpinned = wives.map((wife, man) => (pinned[man] < 0 ? wife : -1));
    expect(wives, `seed ${seed}`).toEqual(withPins(unpinned));
    expect(rest.stable).toContainEqual(unpinned);
    expect(standing(unpinned), `seed ${seed}`).toEqual(best);
    expect({ size: result.size, kept: result.keep.kept, cost: result.cost }).toEqual(best);
    expect([result.optimal, result.keep.optimal, result.costOptimal]).toEqual([true, true, true]);
    expect(result.keep.moved.map(({ person }) => person)).toEqual(
      instance.sides[0].names.filter((_, man) => wives[man] !== former[man]),
    );

    const blocking = plainProblem(instance).blocking(wives);
    expect(result.pins.blocking.map(String).sort()).toEqual(blocking.map(String).sort());
    expect([result.stable, result.blockingPairs]).toEqual([blocking.length === 0, blocking.length]);
    blocked += Math.sign(blocking.length);
  }
  expect(blocked).toBeGreaterThan(20);
}, 120_000);

test("an unfinished search with pins counts every blocking pair, and blames pins for the rest only", async () => {
  for (let seed = 0; seed < 60; seed++) {
    const instance = smallInstance(seed);
    const pinned = anyAllocation(instance, randomNumbers(seed), 2);
    const pins = named(instance, pinned);
    const result = await engine.solve(instance, { algorithm: "lti", maxSteps: 1, seed, pins });
    const wives = wivesIn(instance, result.pairs);
    const all = plainProblem(instance).blocking(wives).map(String);
    const unpinned = wives.map((wife, man) => (pinned[man] < 0 ? wife : -1));
    const anyway = plainProblem(instance, pinned).blocking(unpinned).map(String);
    expect(result.blockingPairs).toBe(all.length);
    expect(result.pins.blocking.map(String).sort()).toEqual(
      all.filter((pair) => !anyway.includes(pair)).sort(),
    );
  }
});

/** The same lists, with the rows of both sides and the names in each tie in another order. */
function shuffledText(instance, below) {
  const shuffled = (items) =>
    items
      .map((item) => [below(1e9), item])
      .sort(([one], [other]) => one - other)
      .map(([, item]) => item);
  const rows = ({ names, capacities }, side) =>
    names.map((name, person) => {
      const ties = tiesOf(instance, side, person).map((tie) => {
        const others = tie.map((other) => "op"[side] + instance.sides[1 - side].names[other]);
        return `(${shuffled(others).join(" ")})`;
      });
      return `${"po"[side]}${name}${capacities ? `: ${capacities[person]}` : ""}: ${ties.join(" ")}`;
    });
  return instance.sides.map((each, side) => shuffled(rows(each, side)).join("\n")).join("\n\n");
}

test("the order of the rows never changes a proved answer", async () => {
  for (let seed = 0; seed < 24; seed++) {
    const capacity = seed % 4 < 2 ? 1 : 4;
    const generated = engine.generate({ n: 16, p1: 0.4, p2: 0.7, seed, capacity });
    const below = randomNumbers(seed);
    const terms =
      seed % 3
        ? {}
        : {
            pins: [["p1", "o2"]],
            keep: [
              ["p2", "o1"],
              ["p3", "o3"],
            ],
          };
    const answers = [];
    for (let round = 0; round < 2; round++) {
      const instance = await read(shuffledText(generated, below));
      const result = await engine.solve(instance, {
        objective: objectives[seed % 5],
        seed,
        ...terms,
      });
      expect(result.costOptimal).toBe(true);
      answers.push(result.pairs.map(String).sort());
    }
    expect(answers[1]).toEqual(answers[0]);
  }
}, 120_000);

test("nor does the order of a workbook's sheets", async () => {
  const answers = new Set();
  for (let seed = 0; seed < 8; seed++) {
    const roll = dice(seed);
    // Without the one second answer, which the order of the rows would decide.
    const tables = Object.entries({ ...sheets, Responses: sheets.Responses.slice(0, -1) });
    const shuffled = roll
      .shuffled(tables)
      .map(([name, [header, ...rows]]) => [name, [header, ...roll.shuffled(rows)]]);
    const { instance } = await engine.read(workbook(Object.fromEntries(shuffled)));
    const { pairs, costOptimal } = await engine.solve(instance, { objective: "first" });
    expect(costOptimal).toBe(true);
    answers.add(pairs.map(String).sort().join());
  }
  expect(answers.size).toBe(1);
});

test("people with the same lists have equal chances, whatever their names", async () => {
  const instance = await read("a: x y\nab: x y\nZoë: x y\n\nx: (a ab Zoë)\ny: (a ab Zoë)");
  for (const objective of ["size", "first"]) {
    const wins = { a: 0, ab: 0, Zoë: 0 };
    for (let seed = 0; seed < 600; seed++) {
      const { pairs } = await engine.solve(instance, { algorithm: "chain", objective, seed });
      wins[pairs.find(([, owner]) => owner === "x")[0]]++;
    }
    for (const count of Object.values(wins)) expect(Math.abs(count - 200)).toBeLessThan(45);
  }
});

const lists =
  'Ann: Art Bio\nBob: Art\n"C=3": Art Bio\n\nArt: 2: Ann Bob "C=3"\nBio: "C=3" Ann\nShut: 0:';

test("terms that cannot be met are refused by name, and those who have gone get a note", async () => {
  const instance = await read(lists);
  for (const [options, name] of [
    [{ pins: [["Eve", "Art"]] }, "Eve"],
    [{ pins: [["Ann", "Zoo"]] }, "Zoo"],
    [{ pins: [["Ann", "Shut"]] }, "Shut"],
    [
      {
        pins: [
          ["Ann", "Art"],
          ["ann", "Bio"],
        ],
      },
      "Ann",
    ],
    [
      {
        pins: [
          ["Ann", "Bio"],
          ["Bob", "Bio"],
        ],
      },
      "Bio",
    ],
    [
      {
        keep: [
          ["Ann", "Art"],
          ["Ann", "Bio"],
        ],
      },
      "Ann",
    ],
    [{ keep: { Ann: "Art" } }, "keep"],
    [{ keep: [], algorithm: "ltiu" }, "ltiu"],
  ]) {
    const error = await engine.solve(instance, options).catch((each) => each);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(name);
  }
  const { keep, ranks } = await engine.solve(instance, {
    pins: [
      ["bob", "BIO"],
      ["Bob", "Bio"],
    ],
    keep: [
      ["Eve", "Art"],
      ["Ann", "Zoo"],
      ["c=3", "art"],
    ],
  });
  expect(keep).toEqual({
    kept: 1,
    optimal: true,
    moved: [
      { person: "Ann", from: "Zoo", to: "Art" },
      { person: "Bob", from: null, to: "Bio" },
    ],
    notes: [expect.stringContaining("Eve"), expect.stringContaining("Zoo")],
  });
  expect(ranks).toEqual([[2], [1, 0, 1]]);
});

test("the command pins by name, and keeps any marriage that it saved", () => {
  const cwd = mkdtempSync(join(tmpdir(), "smti-terms-"));
  const command = new URL("../../dist/lib/cli.js", import.meta.url).pathname;
  const solve = (...args) =>
    spawnSync(process.execPath, [command, "solve", ...args], { cwd, encoding: "utf8" });
  writeFileSync(join(cwd, "monday.txt"), lists);
  writeFileSync(join(cwd, "tuesday.txt"), 'Ann: (Art Bio)\n"C=3": (Art Bio)\n\nArt: 2: *\nBio: *');
  for (const format of ["--json", "--csv"]) {
    writeFileSync(
      join(cwd, "saved"),
      solve("monday.txt", "--pin", "C=3=Art", "--pin", "Ann=Bio", format).stdout,
    );
    const { stdout, stderr } = solve("tuesday.txt", "--keep", "saved", "--json");
    expect(JSON.parse(stdout).pairs).toEqual([
      ["Ann", "Bio"],
      ["C=3", "Art"],
    ]);
    expect(stderr).toContain("Bob");
  }
  expect(solve("monday.txt", "--pin", "Bob=Bio").stdout).toMatch(/Bob +Art\n/);
  for (const args of [
    ["--pin", "Ann"],
    ["--keep", "nowhere"],
    ["--keep", "tuesday.txt"],
    ["--pin", "Ann=Art", "--lp"],
  ]) {
    expect(solve("monday.txt", ...args).status).toBe(2);
  }
}, 60_000);
