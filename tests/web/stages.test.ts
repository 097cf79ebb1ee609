// The table reader's stages, each on its own.
import { describe, expect, test } from "vitest";
import { Engine } from "../../web/engine/engine.js";
import { textTable } from "../../web/formats/cells/text-table.js";
import { examine } from "../../web/formats/examine.js";
import { apply, sidesOf } from "../../web/formats/tables/apply/apply.js";
import { audit } from "../../web/formats/tables/audit/audit.js";
import { readPlan, writePlan } from "../../web/formats/tables/plan/text.js";
import { areasOf } from "../../web/formats/tables/profile/areas.js";
import { headersOf } from "../../web/formats/tables/profile/header.js";
import { Profile } from "../../web/formats/tables/profile/profile.js";
import { propose } from "../../web/formats/tables/propose/propose.js";
import { dice, randomInstance, writers } from "../support/layouts.js";

const engine = await Engine.load(() => undefined);
const tableOf = (text) => textTable(text, "", "");
const alone = { below: () => false, top: () => false };

describe("the profile", () => {
  test("tells what a column is from its cells, whatever heads it", () => {
    const { columns } = new Profile(
      tableOf("Name,Rank,Email,Date,Choice\n9:30,a@b.org,2nd,Oak,\n9:45,c@d.org,1,Oak,"),
      1,
    );
    expect(columns.map(({ type, variety }) => `${type} ${variety}`)).toEqual([
      "time 1",
      "address 1",
      "number 1",
      "text 0.5",
      "empty 0",
    ]);
  });

  test("starts a new series where the numbers start again", () => {
    const series = new Profile(tableOf("Who,X 1,X 2,Y 1,Y 2,X 1,X 2\na,b,c,d,e,f,g"), 1).series();
    expect(series.map((group) => group.map(({ at }) => at))).toEqual([
      [1, 2],
      [3, 4],
      [5, 6],
    ]);
  });

  test.each([
    ["words over numbers", "Foo,Bar,Baz\nAda,1,2\nBen,2,1", [1]],
    ["cells that come again below", "Ada,1st choice,2nd choice\nBen,2nd choice,1st choice", [0]],
    ["a title and two rows of words", "Spring\nQ1,Q2,Q3\nWho,Oak,Elm\nAda,1,2\nBen,2,1", [3]],
    ["a row that nothing speaks for or against", "Ada,Ash,Yew\nBen,Oak,Elm", [0, 1]],
  ])("finds the header by %s", (_, text, headers) => {
    expect(headersOf(tableOf(text), alone)).toEqual(headers);
  });

  test.each([
    ["the other side", "Ada,Oak\nBen,Oak\n\nOak,Ada,Ben", 2],
    ["more of the same", "Name,Choice 1\nAda,Oak\nBen,Elm\n\nCas,Oak", 1],
  ])("cuts at a gap only before %s", (_, text, count) => {
    expect(areasOf(tableOf(text), 0)).toHaveLength(count);
  });
});

test("a plan is written as it is read", () => {
  const text =
    'labels=["A b","\\"C\\""] unlisted-last=both places=2 table=1 rows=3-9 columns=C:H kind=grid side=second header=2 order=F,D+E ' +
    'scale=[["Yes"],["If, need be"]] unacceptable=["No"] skip=8,9 only=["C","a b"] repeats=last partial=yes C=name D:F=choice H=high-first';
  expect(writePlan(readPlan(text))).toBe(text);
  expect(readPlan(text).parts[0].roles).toEqual({
    0: "name",
    1: "choice",
    2: "choice",
    3: "choice",
    5: "high-first",
  });
});

test("a proposal keeps what was said, and fills in the rest", () => {
  const tables = [tableOf("A,B,X 1,X 2\np,q,Oak,Elm\nr,s,Elm,Oak")];
  const planOf = (said) => writePlan({ parts: propose(tables, readPlan(said)).plan.parts });
  expect(planOf("")).toBe("table=1 kind=rows side=first header=1 A=name C:D=choice");
  expect(planOf("table=1 B=name")).toBe("table=1 kind=rows side=first header=1 B=name C:D=choice");
});

describe("a plan that nobody proposed", () => {
  const profiles = [
    new Profile(tableOf("Never,Capacity,Name,Year\nAda,Oak,Elm,a@x.org\nBen,Elm,Oak,b@x.org"), 1),
  ];
  const whole = (text) => {
    const plan = readPlan(`table=1 kind=rows side=first header=1 ${text}`);
    return { plan, profiles, sides: sidesOf(plan, profiles) };
  };

  test("is applied without a look at the words, and its details travel", () => {
    const { plan, sides } = whole("order=C,B A=name B:C=choice");
    const { instance, details } = apply(engine, plan, profiles, sides);
    expect(engine.writeText(instance, "lists")).toContain("Ada: Elm Oak\nBen: Oak Elm");
    expect(details[0]).toEqual([
      { heading: "Year", isPriority: false, values: ["a@x.org", "b@x.org"] },
    ]);
  });

  test("is audited like any other", () => {
    const questions = (text) =>
      audit(whole(text)).flatMap(({ kind, code, at }) =>
        kind === "question" ? [[code, at.columns]] : [],
      );
    expect(questions("A=name B=choice")).toEqual([["unused-names", [2]]]);
    expect(questions("A=name B=choice C=ignore")).toEqual([]);
  });
});

test.each([
  [
    "beside the detail",
    ["House,Places,Warden,Warden limit\nOak,2,Ulf,3\nElm,1,Ulf,3\nFir,1,Una,1"],
  ],
  [
    "in a table of its own",
    ["House,Places,Warden\nOak,2,Ulf\nElm,1,Ulf\nFir,1,Una", "Warden,Most\nUna,1\nULF,3"],
  ],
])("a shared limit %s travels with the detail", async (_, tables) => {
  const texts = ["Pupil,Choice 1,Choice 2\nAda,Oak,Elm\nBen,Oak,Fir\nCas,Elm,Oak", ...tables];
  const { details } = (
    await examine(
      engine,
      texts.map((content) => ({ content })),
      {},
    )
  ).reading;
  expect(details[1].find(({ heading }) => heading === "Warden").limits).toEqual([
    ["Ulf", 3],
    ["Una", 1],
  ]);
});

test("a reading tells a person's own choices from those that only come last", async () => {
  const content = "Pupil,Choice 1,Choice 2\nAda,Oak,Elm\nBen,Fir,\nCas,,";
  const { reading } = await examine(engine, [{ content }], { layout: "unlisted-last=first" });
  expect(reading.ownChoices).toEqual([2, 1, 0]);
});

test("a change to any filled cell changes what is read, unless the cell is reported as unused", async () => {
  const look = (tables) =>
    examine(
      engine,
      tables.map((rows) => ({ content: rows.map((row) => row.join(";")).join("\n") })),
      {},
    );
  const gist = ({ reading, refusal }) =>
    JSON.stringify([reading?.instance, reading?.details, reading?.notes, refusal]);
  let changes = 0;
  for (let seed = 0; seed < Number(process.env.LAYOUT_SEEDS ?? 60); seed++) {
    const roll = dice(seed);
    const written = randomInstance(roll, true);
    const tables = Object.values(writers)[seed % 6](roll, written);
    const before = await look(tables);
    for (let tries = 0; before.reading && tries < 8; tries++) {
      const table = roll.below(tables.length);
      const row = roll.below(tables[table].length);
      const column = roll.below(tables[table][row].length);
      if (`${tables[table][row][column] ?? ""}` === "") continue;
      const after = await look(
        tables.with(table, tables[table].with(row, tables[table][row].with(column, "Quux"))),
      );
      const { kind, header } = before.tables.plan.parts[table];
      // A heading is used by giving its column a role. If the role stands without it, nothing is lost.
      const isHeading = kind === "columns" ? column < header : row < header;
      const isReported = before.tables.findings.some(
        ({ at }) =>
          at?.area.table === table &&
          (at.columns?.includes(column) ?? at.rows?.includes(row + 1) ?? true),
      );
      changes++;
      expect(
        isHeading || isReported || gist(after) !== gist(before),
        `seed ${seed}, table ${table}, row ${row}, column ${column}`,
      ).toBe(true);
    }
  }
  expect(changes).toBeGreaterThan(200);
});
