import { expect, test } from "vitest";
import { loadEngine } from "../../dist/lib/node.js";
import { answersLeadingTo } from "../support/disguises.js";
import { officeFacts, officeFiles, offices } from "../support/offices.js";

const engine = await loadEngine();
const upTo = (count) => [...Array(count).keys()];

test("a form and its projects are read with no question, whatever else the office keeps in them", async () => {
  // In the later ones, details look like names, pairs or a grid.
  const seeds = [
    249, 387, 463, 519, 562, 678, 736, 914, 931, 955, 979, 1401, 2150, 2445, 4098, 10_448,
  ];
  for (const seed of [...upTo(170), ...seeds]) {
    const { content, meant } = officeFiles(seed);
    const { instance, message } = await engine.read(content).catch((error) => error);
    expect(message ?? officeFacts(instance), `seed ${seed}`).toBe(meant);
  }
});

test.each(offices.slice(1))("an office's %s files lead to their lists", async (office) => {
  for (const seed of [
    ...upTo(150),
    169,
    170,
    1005,
    1029,
    1170,
    1259,
    1346,
    10_073,
    10_124,
    10_129,
    10_262,
    10_304,
    10_387,
    40_256,
    60_035,
    60_095,
    90_108,
    90_223,
    90_228,
  ]) {
    const { content, meant } = officeFiles(seed, office);
    const isMeant = (instance) => officeFacts(instance, office) === meant;
    expect(await answersLeadingTo(engine, content, isMeant, "", 3), `seed ${seed}`).toBeDefined();
  }
});
