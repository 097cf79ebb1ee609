// What survey tools export, in five languages and among other questions.
import { expect, test } from "vitest";
import { answersLeadingTo } from "../support/disguises.js";
import { formFacts, formFiles, shapes } from "../support/forms.js";
import { engine } from "../support/houses.js";

const seeds = Number(process.env.LAYOUT_SEEDS ?? 6);

async function expectLists(seed, shape) {
  const { content, meant } = formFiles(seed, shape);
  const isMeant = (instance) => formFacts(instance) === meant;
  expect(await answersLeadingTo(engine, content, isMeant, "", 6), `seed ${seed}`).toBeDefined();
}

test.each(Object.keys(shapes))("%s leads to the lists that were given", async (shape) => {
  for (let seed = 0; seed < seeds; seed++) await expectLists(seed, shape);
});

test.each([
  ["ids of responses before the names of a class list", 70_077, "a question for each choice"],
  ["a class list before the form", 13, "a question for each choice"],
  ["a class list before a form that nothing else marks", 24, "a ranking in one cell"],
  ["friends whom a class list knows", 26, "a ranking in one cell"],
  ["friends beside the only list", 52, "checkboxes"],
  ["friends beside two rounds", 29, "the first of two rounds"],
  ["few options in two rounds", 18, "the first of two rounds"],
  ["a round that could name three people", 21, "the first of two rounds"],
  ["options with a dash in them", 18, "Moodle's columns for each option"],
  ["boxes beside marks for skills", 27, "a box for each option"],
  ["a ranking beside marks for skills", 34, "a ranking in one cell"],
  ["ranks beside words for skills", 50, "a grid of ranks"],
  ["three rows of headings above few answers", 78, "a question for each choice"],
])("a form with %s leads to the lists that were given", (_, seed, shape) =>
  expectLists(seed, shape),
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
