// A plan that is refused may be at fault itself. A slip in a cell must never pass for that.
import { expect, test } from "vitest";
import { answersLeadingTo, disguised, factsMeant, factsOf } from "../support/disguises.js";
import { engine, listsOf } from "../support/houses.js";
import { dice, randomInstance, writers } from "../support/layouts.js";
import { oddlyNamedInstance } from "../support/namings.js";

const textOf = (rows) => rows.map((row) => row.join("\t")).join("\n");

test("someone who lists nobody is no title of a further table, if the lists then fit", async () => {
  const content = [
    "Ada,1,2\nBen,2,4\nCas,1,4,5",
    "Spring term\n\nOak,1,3\nElm,2,1\nFir\nYew,3,2\nAsh,3",
  ];
  expect(listsOf(await engine.read(content))).toBe(
    "Ada: Oak Elm|Ben: Elm Yew|Cas: Oak Yew Ash||Oak: Ada Cas|Elm: Ben Ada|Fir:|Yew: Cas Ben|Ash: Cas",
  );
});

test("lists that look like a long table are read as lists, with a warning, if only those fit", async () => {
  const content = [
    "1,Elm,Oak\n2,Elm,Oak\n3,Elm,Fir\n4\n5\n6,Oak,Fir",
    "Oak,6,2,1\nElm,1,3,2\nFir,6,3",
  ];
  const reading = await engine.read(content);
  expect(listsOf(reading, "")).toBe("1: Elm Oak|2: Elm Oak|3: Elm Fir|4:|5:|6: Oak Fir");
  expect(reading.notes[0]).toMatch(/^Warning: how is table 1 laid out/);
  expect((await engine.read(content, { layout: reading.layout })).instance).toEqual(
    reading.instance,
  );
});

test.each([
  ["a small grid in which someone answered twice", 40065, "ranks", "our own words", true],
  ["a series between columns of numbers", 30019, "positions", "another script", true],
  ["a long table of numbers in which most list nobody", 40041, "pairs", "nonsense", false],
])("%s leads to the instance that was written", async (_, seed, layout, vocabulary, isNamed) => {
  const { written, content } = disguised(seed, layout, vocabulary, isNamed);
  const isMeant = (instance) => factsOf(instance, isNamed) === factsMeant(written, isNamed);
  expect(await answersLeadingTo(engine, content, isMeant)).toBeDefined();
});

test.each(Object.keys(writers))("in %s, no slip is read away by another layout", async (layout) => {
  let refused = 0;
  for (let seed = 0; seed < Number(process.env.LAYOUT_SEEDS ?? 30); seed++) {
    const roll = dice(seed);
    const tables = writers[layout](roll, randomInstance(roll, seed % 3 > 0));
    const row = roll.pick(roll.pick(tables).slice(1));
    const at = roll.below(row.length);
    row[at] = /^\d/.test(row[at]) ? 99 : `${row[at]}q`;
    const { instance, notes } = await engine.read(tables.map(textOf)).catch((error) => error);
    expect(notes?.join() ?? "", `seed ${seed}`).not.toContain("fit each other");
    if (!instance) refused++;
  }
  expect(refused).toBeGreaterThan(0);
});

test("a table that would be left out is read as the other side's lists, if those fit", async () => {
  const content = [
    "Oak,6,2,1\nElm,1,3,2\nFir,6,3",
    "1,Elm,Oak\n2,Elm,Oak\n3,Elm,Fir\n4\n5\n6,Oak,Fir",
  ];
  expect(listsOf(await engine.read(content))).toMatch(
    /\|1: Elm Oak\|2: Elm Oak\|3: Elm Fir\|4:\|5:\|6: Oak Fir$/,
  );
});

test("no revision is taken where an open question leads to lists that fit", async () => {
  const options = { instanceOf: oddlyNamedInstance };
  const { written, content } = disguised(70_077, "ranks", "our own words", true, options);
  const isMeant = (instance) => factsOf(instance, true) === factsMeant(written, true);
  expect(await answersLeadingTo(engine, content, isMeant)).toBeDefined();
});
