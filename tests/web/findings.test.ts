// What the table reader warns of and refuses, and where its answers lead.
import { expect, test } from "vitest";
import { cli, scratchFolder, workbook } from "../support/files.js";
import { answering, engine, listsOf, two, under } from "../support/houses.js";

test.each([
  [
    "a grade",
    two.replace("Pupil", "Pupil,Mark").replace(/\n(\w+)/g, (_, name, at) => `\n${name},${at}.5`),
    "“Mark” are not used",
  ],
  ["a minimum", [two, "House,Min,Max\nOak,1,2\nElm,1,2\nFir,2,2"], "minimum in “Min”"],
  [
    "a warden's limit",
    [two, "House,Places,Warden,Warden limit\nOak,2,Ulf,2\nElm,1,Ulf,2\nFir,1,Una,1"],
    "limit in “Warden limit”",
  ],
  [
    "a sheet of wardens",
    [two, "House,Places,Warden\nOak,2,Ulf\nElm,1,Ulf\nFir,1,Una", "Warden,Most\nUlf,2\nUna,1"],
    "limit that several share",
  ],
  ["places given already", two.replace("Choice 2", "Allocated"), "“Allocated” may be places"],
  [
    "a class list",
    [two, "Name\nAda\nBen\nCas\nDov"],
    "1 person gave no choices, and so will go without: “Dov”",
  ],
  [
    "a name that the class list spells otherwise",
    [two, "Name\nAda\nBenjamin\nCas"],
    "“Ben” answered, but",
  ],
  [
    "a wish to be together",
    "Pupil,Choice 1,Choice 2,With\nAda,Oak,Elm,Ben\nBen,Oak,Fir,Ada\nCas,Elm,Oak,",
    "together or apart",
  ],
  [
    "numbers under ids, which version 2 took for a grid",
    [
      "Pupil,Email,1,2,3\nAda,a@example.org,3,1,2\nBen,b@example.org,1,2,3",
      "House,Beds\n1,2\n2,1\n3,1",
    ],
    "and not as choices",
  ],
  ["more people than places", `${two}\nDov,Fir`, "each of the 3 takes one"],
  [
    "a remark in place of choices",
    `${two}\nDov,Fir,Oak\nEli,absent`,
    "chose “absent” chose nothing else",
  ],
  [
    "places in words",
    [two, "Project,Capacity\nOak,two\nElm,one\nFir,one"],
    "“Capacity” is not applied",
  ],
  [
    "a second column that could name the people",
    "Parent name,Child,Choice 1\nUlf,Ada,Oak\nUna,Ben,Elm\nUri,Cas,Oak\nUte,Dov,Fir",
    "“Child” could name them",
  ],
  [
    "a pivot table",
    [
      under("Name,Choice 1,Choice 2"),
      "Row Labels,Count of Name\nOak,3\nElm,1\nFir,1\nGrand Total,5",
    ],
    "just how often each was chosen",
  ],
  [
    "last year's house",
    under("Name,Your house last year,Choice 1,Choice 2", (row) => row.replace(",", ",Fir,")),
    "stand before the choices",
  ],
  [
    "a table of places in another language",
    [
      two,
      "House,Choice 1,Choice 2\nOak,Ada,Ben\nElm,Cas,Ada\nFir,Ben",
      "Talo,Paikat\nOak,2\nElm,1\nFir,2",
    ],
    "read as places",
  ],
  [
    "a missing letter",
    "Name,Choice 1\nAda,Pottery\nBen,Potery\nCas,Pottery",
    "“Potery” were read as two",
  ],
  [
    "a code for no answer",
    "id,pref1,pref2\n701,1,-9\n702,2,1\n705,3,2",
    "“-9” was read as a choice",
  ],
  [
    "both sides' ids under Name 1 and Name 2",
    [
      "Id,Name 1,Name 2,Name 3\n1,2,3,1\n2,1,3,2\n3,3,1,2",
      "Id,Name 1,Name 2,Name 3\n1,3,1,2\n2,2,3,1\n3,1,2,3",
    ],
    "read as choices",
  ],
  [
    "codes under ordinals in French, filled up with 0",
    "Nom,Premier choix,Deuxieme choix,Troisieme choix,Zorb,Quell,Plish\nAda,101,510,0,6.5,2.5,3.5\nBen,210,0,0,3.5,3.5,1.5",
    "“0” was read as a choice",
  ],
  [
    "a course before long titles, with no header",
    [
      "Ada,Bees in town,Life of owls,Keep the books",
      "Ben,Life of owls,Bees in town,Run the lab",
      "Cas,Bees in town,Life of owls,Count the bats",
      "Dov,Life of owls,Bees in town,Map the moss",
    ]
      .map((row) => row.replace(",", ",BSc,"))
      .join("\n"),
    "nothing in column B comes up",
  ],
  [
    "unexplained numbers beside a grid, which version 2 passed over",
    [two, "House,Paikat,Ada,Ben,Cas\nOak,2,1,2,3\nElm,2,2,,1\nFir,2,,1,"],
    "“Paikat” are not used. They may be places",
  ],
  [
    "small numbers under a heading that explains them",
    [two, "House,Room,Capacity notes\nOak,2,1\nElm,1,3\nFir,3,1"],
    "“Room” are not used",
  ],
  [
    "small numbers in a lone table, which version 2 passed over",
    "Tutor,Hours,Choice 1,Choice 2\nAda,2,Oak,Elm\nBen,3,Elm,Fir",
    "“Hours” are not used. They may be places",
  ],
  [
    "a grid with a row and a column of counts",
    "Slot,Tally,Ada,Ben,Cas\nTally,,1,1,2\nOak,1,2,4,3\nElm,1,4,2,3\nFir,1,2,3,4",
    "both sides have “Tally”",
  ],
  [
    "a long table whose choices take two columns",
    "Pupil,School,Course,Rank\nAda,Oak,Art,1\nAda,Elm,Art,2\nAda,Oak,Law,3\nAda,Fir,Art,4\nAda,Yew,Art,5\nBen,Elm,Law,1\nBen,Oak,Art,2\nBen,Fir,Art,3",
    "repeat a person and a choice",
  ],
  [
    "a series that nothing bears out",
    "Pupil,Zorb 1,Zorb 2\nAda,Oak,Elm\nBen,Fir,Yew",
    "were read as choices, though",
  ],
  [
    "a grid under ids beside columns of choices",
    [
      "Pupil,Email,1,2,3\n1,a@example.org,3,1,2\n2,b@example.org,1,2,3\n3,c@example.org,2,3,1\n4,d@example.org,3,2,1",
      "1,2,3\n2,2,2\n3,4,3\n1,3,4\n4,1,1",
    ],
    "and not as choices",
  ],
  [
    "two rounds of choices with no header",
    "Ada,Oak,Elm,Elm,Oak\nBen,Elm,Oak,Elm,Oak\nCas,Oak,Elm,Oak,Elm",
    "most people repeat a choice",
  ],
  [
    "small numbers under a word that version 2 knew",
    ["Pupil,Choice 1\nAda,Oak\nBen,Elm", "House,Group,Choice 1\nOak,2,Ada\nElm,3,Ben"],
    "may be places",
  ],
  [
    "numbers under a series of codes",
    ["Id,Code 1,Code 2,Code 3\n1,1,2,3\n2,3,1,2", "Nr,Code 1,Code 2\n1,2,1\n2,2,1\n3,1,2"],
    "were read as choices",
  ],
  [
    "a name that comes with two of a survey's response ids",
    "Response ID,Wer?,Choice 1\nR_1,Ada,Oak\nR_2,Ben,Elm\nR_3,Cas,Oak\nR_4,Dov,Elm\nR_5,Ben,Oak",
    "“Ben” more than once",
  ],
  [
    "rankings that all keep one order, as ticks do",
    ["Pupil,Choices\nAda,Oak;Elm;Fir\nBen,Oak;Elm;Yew\nCas,Oak;Fir;Yew\nDov,Elm;Fir;Yew"],
    "as ticked boxes do",
  ],
  [
    "rows of 1, 2, 3 under Option 1 to Option 3",
    "Pupil,Option 1,Option 2,Option 3\nAda,2,3,1\nBen,3,1,2",
    "not as ratings",
  ],
  [
    "a vague word for places on the larger side, which comes first",
    [
      "Hut,Max pupils,Choice 1\nOak,2,Ada\nElm,1,Ben\nFir,1,Ben",
      "Pupil,Choice 1,Choice 2\nAda,Oak,\nBen,Elm,Fir",
    ],
    "were read as places",
  ],
])("%s is read with a warning", async (_, content, warning) => {
  const { notes } = await engine.read(content);
  expect(notes.filter((note) => note.startsWith("Warning: ")).join()).toContain(warning);
});

test.each([
  ["a grid with no corner", " Oak Elm Fir\nAda 2 1 3\nBen 3 2 1", "no name above it"],
  [
    "a range of places",
    [two, "Club,Group size\nOak,1-3\nElm,1-2\nFir,2-3"],
    "must be a whole number",
  ],
  ["prose", "Dear all\nSee you soon", "No choices were found"],
  ["a plan with an unknown key", two, "no key “colour”", "table=1 colour=red"],
  ["a plan with a bad value", two, "header cannot be “top”", "table=1 header=top"],
  ["a plan for a table that is not there", two, "table 3, but the last is 1", "table=3 kind=rows"],
  ["a place in a list that no question makes", two, "no longer made", "rows:2"],
])("%s is refused for its true cause", async (_, content, cause, layout) => {
  await expect(engine.read(content, { layout })).rejects.toThrow(cause);
});

test.each([" / ", "、", " then ", "\n"])(
  "lists that %j parts are not taken for names",
  async (mark) => {
    const lists = ["Oak,Elm", "Elm,Fir", "Fir,Oak"].map((list) => list.replace(",", mark));
    const content = `Pupil,Choices\n${lists.map((list, at) => `p${at},"${list}"`).join("\n")}`;
    await expect(engine.read(content)).rejects.toThrow("looks like several names");
  },
);

test("a question blames no cell for an answer that knows none of the names", async () => {
  const content = [two, "Pupil,Choice 1,Choice 2\nDov,Oak,Elm\nEli,Elm,Fir"];
  await expect(engine.read(content)).rejects.toThrow(/^Table 2 has lists for the same side/);
});

test("cells that start as a count would are asked about, and the answer is read", async () => {
  const reading = await answering("1\t2\t3\n9\t", ["a column for each person"]);
  expect(listsOf(reading, "")).toBe("1: 9|2:|3:");
});

test("every answer that is offered leads on, and never to its own question", async () => {
  const content = [
    "pupil,house,rank\nAda,Oak,1\nAda,Elm,2\nBen,Elm,1\nBen,Oak,2\nCas,Fir,1\nCas,Oak,2",
    "house,pupil,rank\nOak,Ben,1\nOak,Ada,2\nElm,Ben,3\nFir,Cas,22\nElm,Ada,1\nElm,Ben,2\nFir,Cas,22",
  ];
  const endsOf = async (path) => {
    const { choices, instance } = await engine
      .read(content, { layout: path.at(-1) })
      .catch((error) => error);
    if (!choices) return [Boolean(instance)];
    expect(choices.filter(({ layout }) => path.includes(layout))).toEqual([]);
    return (await Promise.all(choices.map(({ layout }) => endsOf([...path, layout])))).flat();
  };
  const ends = await endsOf([""]);
  expect(ends.length).toBeGreaterThan(1);
  expect(ends).not.toContain(false);
});

test("an answer takes along what it needs of the answers that were not asked for", async () => {
  const content = [
    "Pupil;1;2;3;4;5\n1;3rd;5th;1st;4th;2nd\n2;5th;3rd;2nd;1st;4th",
    "Talo;Year;Email;1;2;Paikat\n1;2;1@example.org;one;2nd;2\n2;3;2@example.",
  ];
  const { choices } = await engine.read(content).catch((error) => error);
  for (const { layout } of choices) {
    const next = await engine.read(content, { layout }).catch((error) => error);
    expect(next.instance ?? next.choices, layout).toBeDefined();
  }
});

test("computed capacities are refused before anything is asked", async () => {
  const code = "a = {'Ada': ['Oak, Elm'], 'Ben': ['Elm, Fir']}\ncapacities = load()";
  await expect(engine.read(code)).rejects.toThrow("computes “capacities”");
});

test("a sheet of numbers beside lists of numbers is not passed over", async () => {
  const book = workbook({
    A: [
      [1, 2, 3, 4],
      [2, 1, 1, 2],
      [1, 2],
    ],
    B: [
      [1, 2],
      [2, 1],
      [3, 2],
      [1, 4],
    ],
    C: [
      ["Workshop", "Capacity"],
      [1, 2],
      [2, 0],
    ],
  });
  expect(listsOf(await engine.read(book))).toBe("1: 2 1|2: 1 2|3: 1|4: 2||1: 2: 2 3 1|2: 0: 1 2 4");
});

test("a row is not dropped for one cell that a survey tool might have written", async () => {
  const { instance } = await engine.read(two.replace("Ben", '"{""ImportId"":""a""}"'));
  expect(instance.sides[0].names).toEqual(["Ada", '{"ImportId":"a"}', "Cas"]);
});

test("a column of numbers at a grid's edge is asked about, or can be taken back in", async () => {
  const slipped = "Oak\tElm\tFir\nAda\t1,2\t2,1\t3,1\nBen\t3,1\t1,2\t2,1\nCas\t1,2\t3,1\t2,1";
  await expect(engine.read(slipped)).rejects.toThrow("no name above it");
  const [folder, content] = [
    scratchFolder(),
    "Pupil,Oak,Elm,Status page\nAda,1,2,3\nBen,2,1,\nCas,1,2,2",
  ];
  const { stderr } = cli(["solve", folder.write("a.csv", content)]);
  folder.remove();
  const [, layout] = /--layout '(.*)' +Yes/.exec(stderr);
  expect(listsOf(await engine.read(content, { layout }), "")).toContain(
    'Ada: Oak Elm "Status page"',
  );
});

test("a name that is made of other names is asked about", async () => {
  const content = "Pupil,Choices\nAda,H1_H2\nBen,H1\nCas,H2\nDov,H1";
  await expect(engine.read(content)).rejects.toThrow("“H1_H2” looks like several names");
});

test("a table with a column for each person is spoken of by its rows", async () => {
  const content = [
    "Ada,Ben,Cas\nOak,Elm,Oak\nElm,Oak,Elm",
    "Oak,Elm\n2,3\nAda,Ben\nBen,Cas\nCas,Ada",
  ];
  await expect(engine.read(content)).rejects.toThrow("numbers in row 2");
});

test("an answer is not offered if all that was tried after it ends in a refusal", async () => {
  const pieces = [
    "person,choice,rank\nBen,Fir,3\nAda,Elm,",
    "Ada,Fir,3\nBen,Elm,1\nBen,Oak,",
    "Ben,Fir,3\nCas,Oak,1\nCas,Fir,",
    "Cas,Elm,3\nOak,Ben,1\nOak,Ada,",
    "Oak,Cas,3\nElm,Cas,1\nElm,Ada,",
    "Elm,Ben,3\nFir,Ada,1\nFir,Cas,",
    "Fir,Ben,3",
  ];
  const read = (layout) => engine.read(pieces.join("\n\n\n"), { layout }).catch((error) => error);
  const { choices } = await read("rows");
  expect(choices.length).toBeGreaterThan(0);
  for (const { layout } of choices) {
    const next = await read(layout);
    expect(next.instance ?? next.choices, layout).toBeDefined();
  }
});

test("a class list is not solved with its last column for the choices", async () => {
  const content = "Name,Gender\nAda,F\nBen,M\nCas,F";
  await expect(engine.read(content)).rejects.toThrow("Are the names in “Gender” choices?");
});

test("lists with no header are not lost beside a table that has none of their names", async () => {
  const content = [
    "Ada,1. Oak,2. Elm\nBen,2. Elm,3. Fir\nCas,1. Oak,3. Fir",
    "1,Oak\n2,Elm\n3,Fir",
  ];
  await expect(engine.read(content)).rejects.toThrow("does not fit the other tables");
});

test("a file with nothing but a colon does not crash the reader", async () => {
  const content = [",Oak,Elm,Fir\nAda,1,2,3\nBen,2,1,3\nCas,1,3,2", ":"];
  const outcome = await engine.read(content).catch((error) => error);
  expect(outcome).not.toBeInstanceOf(TypeError);
  expect(outcome.instance ?? outcome.reason).toBeDefined();
});

test("a long broken dictionary is refused at its first fault", async () => {
  const code = `b = {'Oak': sor ${'r="X" '.repeat(150_000)}}\na = {'Ada': ['Oak']}`;
  await expect(engine.read(code)).rejects.toThrow("line 1, column 17");
});

test("long code that is broken outside its data is refused there, and short code is read", async () => {
  const code = (count) =>
    `a = {'Ada': ['Oak']}\nb = {'Oak': ['Ada']}\nrun(${'r="X" '.repeat(count)})`;
  const { place } = await engine.read(code(150_000)).catch((error) => error);
  expect(place?.line).toBe(3);
  expect((await engine.read(code(2))).instance.sides[0].names).toEqual(["Ada"]);
});

test("a long table that starts with the chosen is asked about, though its ranks run both ways", async () => {
  const content = "Option,Student,Rank\nOak,Ada,1\nElm,Ada,2\nElm,Ben,1\nOak,Ben,2";
  expect(listsOf(await answering(content, ["Student"]))).toContain("Ada: Oak Elm|Ben: Elm Oak");
});
