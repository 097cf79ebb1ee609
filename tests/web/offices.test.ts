import { expect, test } from "vitest";
import { loadEngine } from "../../dist/lib/node.js";
import { officeFacts, officeFiles } from "../support/offices.js";

const engine = await loadEngine();

test("a form and its projects are read with no question, whatever else the office keeps in them", async () => {
  for (let seed = 0; seed < 170; seed++) {
    const { content, meant } = officeFiles(seed);
    const { instance, message } = await engine.read(content).catch((error) => error);
    expect(message ?? officeFacts(instance), `seed ${seed}`).toBe(meant);
  }
});

test.each([249, 387, 463, 519, 562, 678, 736, 914, 931, 955, 979, 1401, 2150, 2445, 4098])(
  "so are those of seed %i, whose details look like names, pairs or a grid",
  async (seed) => {
    const { content, meant } = officeFiles(seed);
    expect(officeFacts((await engine.read(content)).instance)).toBe(meant);
  },
);
