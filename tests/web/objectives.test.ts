import loadHighs from "highs";
import { expect, test } from "vitest";
import { loadEngine } from "../../dist/lib/node.js";
import { solveProgram } from "../../web/engine/highs/solve-program.js";
import { costs, plainProblem } from "../support/plain-problem.js";

const engine = await loadEngine();

const objectives = Object.keys(costs);

function smallInstance(seed) {
  const capacity = 1 + (Math.floor(seed / 6) % 3);
  return engine.generate({ n: 6, p1: 0.35, p2: (seed % 7) / 8, seed, capacity, keepEmpty: true });
}

test("the integer program's optimum is brute force's, for each objective and with capacities", async () => {
  const highs = await loadHighs();
  for (let seed = 0; seed < 600; seed++) {
    const [instance, objective] = [smallInstance(seed), objectives[seed % 6]];
    const { isStable, merit, best, stable } = plainProblem(instance);
    const { partners } = solveProgram(highs, {
      program: engine.integerProgram(instance, { objective }),
      start: Int32Array.from(stable[0]),
    });
    expect(isStable([...partners]), `seed ${seed}`).toBe(true);
    expect(merit([...partners], objective), `seed ${seed}`).toEqual(best(objective));
  }
});

test("exact proves brute force's optimum, for each objective and with capacities", async () => {
  for (let seed = 0; seed < 150; seed++) {
    const [instance, objective] = [smallInstance(seed), objectives[seed % 6]];
    expect(await engine.solve(instance, { objective, seed }), `seed ${seed}`).toMatchObject({
      ...plainProblem(instance).best(objective),
      ...{ algorithm: "exact", objective, stable: true, optimal: true, costOptimal: true },
    });
  }
});

test("a proved answer, and one under a step limit, repeat exactly", async () => {
  const instance = engine.generate({ n: 40, p1: 0.5, p2: 0.6, seed: 3 });
  const twice = async (options) => {
    const [one, other] = [
      await engine.solve(instance, options),
      await engine.solve(instance, options),
    ];
    expect(other.pairs).toEqual(one.pairs);
    return one;
  };
  expect(await twice({ objective: "egalitarian" })).toMatchObject({ costOptimal: true });
  expect(await twice({ objective: "egalitarian", maxSteps: 20_000 })).toMatchObject({
    stop: "step-limit",
    costOptimal: false,
  });
});

test("capacities choose chain, and an objective is refused by an algorithm that cannot use it", async () => {
  const instance = engine.generate({ n: 20, p2: 0.3, seed: 1, capacity: 4, listLength: 2 });
  expect(await engine.solve(instance)).toMatchObject({ algorithm: "chain", stable: true });
  await expect(engine.solve(instance, { algorithm: "kiraly", objective: "first" })).rejects.toThrow(
    "Only chain and exact can.",
  );
  await expect(engine.solve(instance, { objective: "fair" })).rejects.toThrow(
    "Choose from size, first",
  );
});
