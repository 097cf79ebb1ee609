import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { interpret } from "../../web/formats/read-instance.js";
import { writeInstance } from "../../web/formats/write-instance.js";
import { publishable } from "../../web/reports/publication.js";
import { department, sheets } from "../support/department.js";
import { changed, engine, firstAnswer, read, sheetsOf, workbookBytes } from "../support/desk.js";

const answer = await firstAnswer(
  await read(department.bytes, "table=1 repeats=last table=4 D=high-first"),
);
const everything = publishable(answer).map((_, at) => at);
const allText = (bytes) =>
  Object.values(unzipSync(bytes))
    .map((part) => strFromU8(part))
    .join();

test("the list is who goes where, by the alphabet, with only the details that were picked", async () => {
  const supervisor = publishable(answer).findIndex(({ heading }) => heading === "Supervisor");
  const bytes = await workbookBytes(answer, "list", [supervisor]);
  const places = new Map(answer.work.pairs);
  const supervisorOf = new Map(sheets.Projects.map(([, title, name]) => [title, name]));
  const rows = department.students
    .toSorted()
    .map((name) => [name, places.get(name) ?? null, supervisorOf.get(places.get(name)) ?? null]);
  expect(await sheetsOf(bytes)).toEqual({
    "Who goes where": [["Student", "Projects", "Supervisor"], ...rows],
  });
  expect(allText(bytes)).not.toContain("example.org");
});

test.each(["list", "letters"])(
  "the grade that ranks people cannot get into the %s",
  async (kind) => {
    const text = allText(await workbookBytes(answer, kind, everything));
    expect(text).toContain("@example.org");
    for (const [, , , mark] of sheets.Marks) expect(text).not.toContain(mark);
  },
);

test("a letter has each refused choice, in the order of the alphabet, and no rank or rival", async () => {
  const nameOf = (side, number) =>
    `${["Person", "Owner"][side]}-${String.fromCharCode(96 + Number(number))}`;
  let refusals = 0;
  for (let seed = 1; seed <= 12; seed++) {
    const numbered = engine.generate({
      n: 16,
      listLength: 4,
      p2: 0.3,
      seed,
      capacity: 1 + (seed % 3),
    });
    const sides = numbered.sides.map((side, at) => ({
      ...side,
      names: side.names.map((name) => nameOf(at, name)),
    }));
    const first = await firstAnswer({ instance: { sides }, notes: [] });
    const pinned = await changed(first, { kind: "pin", person: "Person-a", owner: "Owner-b" });
    const [, ...rows] = (await sheetsOf(await workbookBytes(pinned, "letters", [])))["Mail merge"];
    const lists = JSON.parse(writeInstance(engine, { sides }, "json")).men;
    expect(rows).toHaveLength(16);
    for (const [name, place, reasons, ...rest] of rows) {
      const ties = lists[name].map((tie) => [tie].flat());
      const granted = ties.findIndex((tie) => tie.includes(place));
      const refused = ties.slice(0, granted < 0 ? undefined : granted).flat();
      const named = reasons.split(". ").map((sentence) => sentence.match(/Owner-\w/g) ?? []);
      expect(named.flat().sort()).toEqual(refused.sort());
      for (const owners of named) expect(owners).toEqual(owners.toSorted());
      expect([reasons, ...rest].join()).not.toMatch(/Person|\d|first|second|last/);
      refusals += refused.length;
    }
  }
  expect(refusals).toBeGreaterThan(100);
});

test.each(["record", "list", "letters", "changes"])(
  "odd names come out of the %s as they went in",
  async (kind) => {
    const names = ["A_x0041_B", "_x005f_x0041_", "constructor", "=1+1", "007", "<b>&amp;"];
    const { instance } = await read(
      JSON.stringify({
        labels: { men: "_x0041_", women: "Summary" },
        men: Object.fromEntries(names.map((name) => [name, [`${name}!`]])),
        women: Object.fromEntries(names.map((name) => [`${name}!`, [name]])),
      }),
    );
    let odd = await firstAnswer({ instance, notes: [] });
    if (kind === "changes")
      for (const owner of instance.sides[1].names)
        odd = await changed(odd, { kind: "places", owner, places: 0, was: 1 });
    const [[headings, ...rows]] = Object.values(await sheetsOf(await workbookBytes(odd, kind, [])));
    expect(headings[0]).toBe("_x0041_");
    expect(rows.map((row) => row.slice(0, 2)).sort()).toEqual(
      names.map((name) => [name, `${name}!`]).sort(),
    );
  },
);

test("no cell is longer than Excel allows, and the record still holds all of it", async () => {
  const values = ["_x0041_".repeat(6000), "😀".repeat(20_000), `a${"😀".repeat(20_000)}`];
  const reading = await read("Ana: Kiln\nBo: Kiln\nCy: Kiln\n\nKiln: Ana Bo Cy");
  const noise = Array.from({ length: 9000 }, (_, at) => Math.sin(at)).join();
  const details = [[{ heading: noise, values }], []];
  const notes = [{ code: "guess", text: noise, isWarning: true }];
  const bytes = await workbookBytes(await firstAnswer({ ...reading, details, notes }), "record");
  const cells = [...allText(bytes).matchAll(/<t[^>]*>(.*?)<\/t>/g)].map(([, text]) => text.length);
  expect(Math.max(...cells)).toBe(32_767);
  const { Men, Resume } = await sheetsOf(bytes);
  for (const [at, value] of values.entries())
    expect(value.startsWith(Men[at + 1][4].slice(0, -1))).toBe(true);
  expect(Resume.length).toBeGreaterThan(3);
  const { reading: again } = await interpret(engine, [{ content: bytes }]);
  expect(again.details).toEqual(details);
});

test("the record says what was left out right under its claims", async () => {
  const { Summary, Totals } = await sheetsOf(await workbookBytes(answer, "record"));
  const lines = Summary.map(([text]) => text);
  const below = lines
    .slice(lines.indexOf(null) + 1)
    .join("\n")
    .split("\n\n")[0];
  for (const { code, text } of answer.work.notes)
    if (code !== "no-answer") expect(below).toContain(text);
  for (const name of department.students.slice(-2)) expect(below).toContain(name);
  expect(Totals[0]).toEqual(["Supervisor", "Placed", "Places", "Limit, not applied", "Over by"]);
});
