// What survey tools export, in five languages and among other questions.
import { expect, test } from "vitest";
import { answersLeadingTo } from "../support/disguises.js";
import { formFacts, formFiles, shapes } from "../support/forms.js";
import { engine } from "../support/houses.js";

const seeds = [
  ...Array(Number(process.env.LAYOUT_SEEDS ?? 12)).keys(),
  13,
  18,
  21,
  24,
  26,
  27,
  29,
  34,
  50,
  52,
  64,
  78,
];

test.each(Object.keys(shapes))(
  "%s leads to the lists that were given",
  { timeout: 120_000 },
  async (shape) => {
    for (const seed of seeds) {
      const { content, meant } = formFiles(seed, shape);
      const isMeant = (instance) => formFacts(instance) === meant;
      expect(await answersLeadingTo(engine, content, isMeant, "", 6), `seed ${seed}`).toBeDefined();
    }
  },
);

test("a ranking in one cell needs no question beside its table of places", async () => {
  const { instance } = await engine.read([
    "Timestamp,Your name,Order the clubs\n3/4/2027 9:10:07,Ada,Oak;Elm;Fir;\n3/4/2027 9:12:44,Ben,Fir;Oak;Elm;",
    "Option,Capacity\nOak,2\nElm,1\nFir,1",
  ]);
  expect(formFacts(instance)).toBe(
    '[[["Oak"],["Elm"],["Fir"]],[["Fir"],["Oak"],["Elm"]]]Elm,1,Fir,1,Oak,2',
  );
});
