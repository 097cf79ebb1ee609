import { expect, test } from "vitest";
import { Pace } from "../../web/ui/compare/pace.js";

test.each([
  [50_000, 265],
  [1e9, undefined],
  [3, 3],
  [1, undefined],
  [20_000, 2],
])("a race of %d steps only goes forward, and ends within six seconds", (lastStep, finish) => {
  const pace = new Pace(lastStep, finish);
  expect(pace.seconds).toBeLessThan(6);
  const times = Array.from({ length: 101 }, (_, at) => (pace.seconds * at) / 100);
  const steps = times.map((time) => pace.stepAt(time));
  expect(steps).toEqual([...steps].sort((one, other) => one - other));
  expect([steps[0], pace.stepAt(pace.seconds)]).toEqual([0, lastStep]);
  for (const [at, step] of steps.entries()) expect(pace.timeOf(step)).toBeCloseTo(times[at]);
});

test("the first screen's race takes half a second over its first five moves", () => {
  expect(new Pace(50_000, 265).timeOf(5)).toBeGreaterThan(0.5);
});
