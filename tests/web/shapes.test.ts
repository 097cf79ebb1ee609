import { afterAll, expect, test } from "vitest";
import { loadEngine } from "../../dist/lib/node.js";
import { cli, scratchFolder } from "../support/files.js";
import {
  faults,
  houseRanks,
  houses,
  meaning,
  pupilRanks,
  pupils,
  shapes,
} from "../support/shapes.js";

const engine = await loadEngine();
const folder = scratchFolder();
afterAll(folder.remove);

/** The lists, without the sides' labels. */
function listsOf({ instance }) {
  const lines = engine.write(instance).trim().split("\n");
  return lines.filter((line) => !line || line.includes(":")).join("|");
}

test.each(shapes)("%s", async (_, content, wanted = meaning) => {
  const reading = await engine.read(content);
  expect(listsOf(reading)).toBe(wanted);
  expect(reading.how).toMatch(/^[A-Z].*: \d.*\.$/);
});

test.each(faults)("%s is refused by place", async (_, content, start) => {
  const { message } = await engine.read(content).catch((error) => error);
  expect(message?.slice(0, start.length)).toBe(start);
});

const numbered = [
  "Pupil,House 1,House 2,House 3\n1,2,3,1\n2,1,3,2\n3,3,1,2",
  "House,Pupil 1,Pupil 2,Pupil 3\n1,3,1,2\n2,1,2,3\n3,2,3,1",
];

test.each([
  ["numbers that may be choices or ranks", numbered],
  [
    "numbers that may be ranks or scores",
    [",Oak,Elm,Fir\nAda,10,35,20\nBen,7,5,90\nCas,4,44,14", houses],
  ],
  ["a first column that may be ids or choices", ["0,1,2\n1,2,0\n2,1,0", "0,2,1\n1,2,0\n2,0,1"]],
  ["names under a heading that explains nothing", [pupils.replace("Choice 3", "Hmm"), houses]],
  [
    "names before the first choice",
    [pupils.replace("Choice 1,Choice 2,Choice 3", "Now in,Choice 1,Choice 2"), houses],
  ],
  ["numbers that may be capacities", [pupils, "House,Foo\nOak,2\nElm,1\nFir,2"]],
  [
    "ticks that may be a ranking",
    ['Name,Which options suit you?\nAda,"Oak, Elm"\nBen,Elm\nCas,"Oak, Fir"', houses],
  ],
])("%s are asked about, and each answer leads to its own instance", async (_, content) => {
  const { choices } = await engine.read(content).catch((error) => error);
  const instances = new Set();
  for (const { layout, sample } of choices) {
    const reading = await engine.read(content, { layout });
    expect(sample[0].split(":")[0]).toContain(reading.instance.sides[0].names[0]);
    instances.add(listsOf(reading));
  }
  expect(instances.size).toBe(choices.length);
  expect(choices.length).toBeGreaterThan(1);
});

test.each([
  ["prose", "dear all please find\nthe lists attached below"],
  ["a grid of ticks", ["Name,Oak,Elm,Fir\nAda,x,x,\nBen,,x,\nCas,x,,x", houses]],
  ["a repeated number with no header", ["1,1,2\n2,2,1\n3,1", "1,2,2,1,3\n2,1,1,2"]],
  ["a lone side's unexplained names", "Name,Choice 1,Hmm\nAda,Oak,Elm\nBen,Elm,Oak"],
])("%s is not read without a word from the reader", async (_, content) => {
  await expect(engine.read(content)).rejects.toMatchObject({ code: "question" });
});

test("square brackets are ties if the format is named, or if any list has more than one pair", async () => {
  const text = "a: [x y]\n\nx: [a]\ny: [a]";
  expect(listsOf(await engine.read(text))).toMatch(/^a: x y/);
  expect(listsOf(await engine.read(text, { format: "lists" }))).toMatch(/^a: \(x y\)/);
  expect(listsOf(await engine.read(text.replace("y: [a]", "y: a")))).toMatch(/^a: \(x y\)/);
});

test("a likely slip on a side that has no table gets a note", async () => {
  const { notes } = await engine.read(pupils.replace("Ben,Elm", "Ben,Elm."));
  expect(notes.join()).toContain("“Elm” and “Elm.” were read as two");
});

test("an input with no acceptable pair gets a warning", async () => {
  const { notes } = await engine.read("Side,Name,Choice 1\nA,a,x\nA,b,y\nB,x,b\nB,y,a");
  expect(notes[0]).toMatch(/^Warning: no pair is acceptable.*lists them back/);
});

test("the command asks with exit code 2, and takes the answer", () => {
  const files = [folder.write("a.csv", numbered[0]), "--with", folder.write("b.csv", numbered[1])];
  const asked = cli(["solve", ...files]);
  expect([asked.status, asked.stdout]).toEqual([2, ""]);
  expect(asked.stderr).toMatch(
    /--layout 'table=1 kind=grid table=2 kind=grid'\n.*Ranks or scores.*\n *Pupil 1: 3 > 1 > 2/,
  );
  const answered = cli(["solve", ...files, "--layout", "ranks"]);
  expect([answered.status, answered.stderr]).toEqual([
    0,
    expect.stringContaining("A grid of ranks"),
  ]);
});

test("files' names say whose scores they hold, and a third file gives capacities", () => {
  const grid = (ranks) =>
    ranks.replace(/\d/g, (rank) => (4 - rank) / 4).replace(",", "PupilID \\ HouseID,");
  const { stdout, stderr } = cli([
    ...["solve", folder.write("house_preference.csv", grid(houseRanks)), "--json"],
    ...["--with", folder.write("house_capacity.csv", "HouseID,Capacity\nOak,2\nElm,1\nFir,0")],
    ...["--with", folder.write("pupil_preference.csv", grid(pupilRanks))],
  ]);
  expect(stderr).toContain("capacities from “Capacity”");
  expect(JSON.parse(stdout).pairs).toEqual([
    ["Ada", "Oak"],
    ["Ben", "Elm"],
    ["Cas", "Oak"],
  ]);
});
