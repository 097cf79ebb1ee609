// What a plan can say, and what the layouts of version 2 still mean.
import { expect, test } from "vitest";
import { cli, scratchFolder, workbook } from "../support/files.js";
import { answering, engine, houses, listsOf, two } from "../support/houses.js";

test("a layout's name is not trusted in silence, and its warnings' answers keep its reading", async () => {
  const [folder, content] = [scratchFolder(), "Pupil,Oak_1,Oak_2\nAda,9,6\nBen,4,7\nCas,5,8"];
  const { stderr } = cli(["solve", folder.write("a.csv", content), "--layout", "scores"]);
  folder.remove();
  expect(stderr).toContain("does not say all");
  const [, layout] = /--layout '(.*)'/.exec(stderr);
  const reading = await engine.read(content, { layout });
  expect(listsOf(reading, "")).toBe("Ada: Oak_1 Oak_2|Ben: Oak_2 Oak_1|Cas: Oak_2 Oak_1");
});

test("the second reading that version 2 offered of unexplained numbers is the owners' places", async () => {
  const content = [
    "Pupil,Zorb,Choice 1,Choice 2\nAda,2,Oak,Elm\nBen,1,Elm,Oak",
    "House,Choice 1,Choice 2,Quell\nOak,Ada,Ben,2\nElm,Ben,Ada,0",
  ];
  const reading = await engine.read(content, { layout: "rows:2" });
  expect(listsOf(reading)).toBe("Ada: Oak Elm|Ben: Elm Oak||Oak: 2: Ada Ben|Elm: 0: Ben Ada");
});

test("places for numbered people may be either side's, and a numbered layout says which it took", async () => {
  const content = [
    "1,2,3\n2,3,2\n1,1,3\n3,2,1",
    "1,2,3\n3,1,1\n2,3,2\n1,2,3",
    "Id,Capacity\n1,2\n2,1\n3,0",
  ];
  const first = await answering(content, ["table 1"]);
  const numbered = await engine.read(content, { layout: "columns:2" });
  expect(listsOf(first)).toBe("1: 3 2 1|2: 1 3 2|3: 1 2 3||1: 2: 2 1 3|2: 1: 3 1 2|3: 0: 2 3 1");
  expect(numbered.instance).toEqual(first.instance);
  expect(numbered.notes[0]).toMatch(/^Warning: .*“columns:2”.*table 1/);
});

test("the second reading that version 2 offered of two pasted tables is the tables apart", async () => {
  const content = `Pupil,House,Rank\nAda,Oak,1\nAda,Elm,2\nBen,Oak,1\nBen,Fir,2\n\n${houses}`;
  const { instance } = await engine.read(content, { layout: "pairs:2" });
  expect(instance).toEqual((await engine.read(content)).instance);
  expect([...instance.sides[1].capacities]).toEqual([2, 1, 1]);
});

test("a printed plan says which tables were left out, and their limits are still warned of", async () => {
  const content = [
    two,
    "House,Beds,Warden\nOak,2,Kay\nElm,1,Lee\nFir,1,Lee",
    "Warden,Max\nKay,1\nLee,2",
  ];
  const { layout, notes } = await engine.read(content);
  expect(layout).toContain("table=3 kind=unused");
  expect((await engine.read(content, { layout })).notes).toEqual(notes);
});

test("a priority breaks the other side's ties, and leaves its ranks", async () => {
  const content = [
    "Pupil,Mark,Choice 1\nAda,1,Oak\nBen,3,Oak\nCas,2,Oak\nDov,9,Oak",
    "House,Choice 1,Choice 2\nOak,Ada = Ben = Cas,Dov",
  ];
  expect(listsOf(await engine.read(content, { layout: "table=1 B=high-first" }))).toMatch(
    /Oak: Ben Cas Ada Dov$/,
  );
});

test("what is not listed may come last, but never what is vetoed", async () => {
  const content = ["Pupil,Choice 1,Never\nAda,Oak,Elm\nBen,,", houses];
  const reading = await engine.read(content, { layout: "unlisted-last=first" });
  expect(listsOf(reading, "")).toBe("Ada: Oak Fir|Ben: (Oak Elm Fir)");
});

test("marks that are kept by id reach the people whom a form names", async () => {
  const content = [
    "ID,Name,Choice 1\n9001,Ada,Oak\n9002,Ben,Oak\n9003,Cas,Oak",
    "ID,Mark\n9003,2.5\n9001,3.1\n9002,3.9",
  ];
  expect(listsOf(await engine.read(content, { layout: "table=2 B=high-first" }))).toMatch(
    /Oak: Ben Ada Cas$/,
  );
});

test("a printed plan leaves a list of names as it is", async () => {
  const content = [
    "Apprentice ranks\nApprentice;1;2;3;4;5\n1;4th;2nd;5th;3rd;1st\n2;2nd;1st;4th;3rd;5th\n3;4th;3rd;5th;2nd;1st\n4;1st;2nd;4th;3rd;5th\n5;4th;3rd;2nd;5th;1st",
    "Workshop;1;2;3;4;5;Max apprentices\n]1;1st;3Rank;2nd;4th;5th;2\n2;222222222222222222222222222222nd;1st;5th;3Rank;4th;1\n3;1st;5th;4th;2nd;3Rank;3\n4;5th;4th;2nd;1st;3Rank;0\n5;1st;4th;5th;2nd;3Rank;0",
  ];
  const { instance, layout } = await engine.read(content);
  expect((await engine.read(content, { layout })).instance).toEqual(instance);
});

test("sides are named by a column or by the reader, and not after a sheet", async () => {
  const book = workbook({
    Answers: [
      ["Name", "Choice 1"],
      ["Ada", "Oak"],
      ["Ben", "Oak"],
    ],
    Grades: [
      ["Pupil ID", "Name"],
      [70001, "Ada"],
      [70002, "Ben"],
    ],
    Summer: [
      ["House", "Beds"],
      ["Oak", 2],
    ],
  });
  const labels = async (layout) =>
    (await engine.read(book, { layout })).instance.sides.map(({ label }) => label);
  expect(await labels()).toEqual(["Pupil", "House"]);
  expect(await labels('labels=["Guests","Huts"]')).toEqual(["Guests", "Huts"]);
});

test("the command offers a warning's answers, prints the plan and takes it from a file", () => {
  const folder = scratchFolder();
  const file = folder.write("a.csv", "Pupil,Mark,Choice 1\nAda,1.5,Oak\nBen,2.5,Oak");
  const [, layout] = /--layout '(.*)' +The highest/.exec(cli(["solve", file]).stderr);
  const plan = folder.write("plan.txt", cli(["solve", file, "--layout", layout, "--plan"]).stdout);
  const { stdout } = cli(["solve", file, "--layout", `@${plan}`, "--json"]);
  expect(JSON.parse(stdout).pairs).toEqual([["Ben", "Oak"]]);
  folder.remove();
});

test("a printed plan of one side is not taken for two", async () => {
  const layout = "table=1 kind=rows side=first header=0 A:B=choice";
  expect(listsOf(await engine.read("1,2\n2,3\n3,1\n2,1", { layout }), "")).toBe(
    "1: 1 2|2: 2 3|3: 3 1|4: 2 1",
  );
});

test("a layout's name is for the lists, and not for the numbers beside the places", async () => {
  const places = "House,Beds,Zorb,Quell,Plish\nOak,2,1,30,410\nElm,1,3,10,380\nFir,1,2,20,400";
  const content = [two, places];
  expect(listsOf(await engine.read(content, { layout: "rows" }))).toContain(
    "Oak: 2: (Ada Ben Cas)",
  );
  const grid = "Name,Preferred language,Oak,Elm,Fir\nAda,French,2,1,3\nBen,English,1,,2";
  expect(listsOf(await engine.read(grid, { layout: "ranks" }), "")).toBe(
    "Ada: Elm Oak Fir|Ben: Oak Fir",
  );
});

test("saying which bare numbers are choices leaves the ids their names", async () => {
  const reading = await engine.read("701,9,1,2\n705,8,2,1", {
    layout: "table=1 kind=rows B=detail C:D=choice",
  });
  expect(listsOf(reading, "")).toBe("701: 1 2|705: 2 1");
});

test("saying which columns are the choices leaves a grid of ranks a grid", async () => {
  const content = "Pupil,Oak,Elm,Fir\nAda,2,1,3\nBen,1,3,2";
  const reading = await engine.read(content, { layout: "table=1 B:D=choice" });
  expect(listsOf(reading, "")).toBe("Ada: Elm Oak Fir|Ben: Oak Fir Elm");
});

test("a printed plan with no column of sides is given none", async () => {
  const content = "Role,Name,Choice 1\nPupil,Ada,Oak\nPupil,Ben,Oak\nHouse,Oak,Ben";
  const layout = "table=1 kind=rows side=first header=1 repeats=refuse B=name C=choice";
  const { instance } = await engine.read(content, { layout });
  expect(instance.sides[0].names).toEqual(["Ada", "Ben", "Oak"]);
});

test.each([
  ["rows:2", "Zorb", "Oak: 2: Ada Ben|Elm: 0: Ben Ada"],
  ["rows:3", "Quell", "Oak: 3: Ada Ben|Elm: 2: Ben Ada"],
])("%s is the places in %s, on a sheet of two tables", async (layout, _, owners) => {
  const content =
    "Pupil,Choice 1,Choice 2,Gosk\nAda,Oak,Elm,2\nBen,Elm,Oak,1\n\nHouse,Zorb,Quell,Choice 1,Choice 2\nOak,2,3,Ada,Ben\nElm,0,2,Ben,Ada";
  expect(listsOf(await engine.read(content, { layout }))).toBe(
    `Ada: Oak Elm|Ben: Elm Oak||${owners}`,
  );
});

test("a layout's number counts through the scales of a long table", async () => {
  const content = [
    "Pupil,Choice 1,Choice 2\nAda,Oak,Elm\nBen,Oak,Elm",
    "House,Pupil,Zorb\nOak,Ada,7\nOak,Ben,9\nElm,Ada,8\nElm,Ben,4",
  ];
  expect(listsOf(await engine.read(content, { layout: "rows,pairs:2" }))).toMatch(
    /Oak: Ben Ada\|Elm: Ada Ben/,
  );
});
