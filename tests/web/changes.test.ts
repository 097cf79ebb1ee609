import { expect, test } from "vitest";
import { InputError } from "../../web/engine/input-error.js";
import { namedPairs, namedTies } from "../../web/engine/instance.js";
import { solve } from "../../web/package/facade.js";
import { heldAnswer } from "../../web/placing/answer.js";
import { carriedOver } from "../../web/placing/carry-over.js";
import { netMoves, takenBack } from "../../web/placing/steps.js";
import { whatIsLeft } from "../../web/placing/what-is-left.js";
import { readWork } from "../../web/placing/work.js";
import { effectOf } from "../../web/reports/changes.js";
import { remarksOn } from "../../web/reports/remarks.js";
import { writeMarriage } from "../../web/reports/report.js";
import { claims, headline, tally } from "../../web/reports/summary.js";
import { totalsBy } from "../../web/reports/totals.js";
import { department, sheets } from "../support/department.js";
import { changed, engine, firstAnswer, read } from "../support/desk.js";
import { seededRandom } from "../support/files.js";

const byGrade = "table=1 repeats=last table=4 D=high-first";
const lists = `Students
Ana: Kiln Loom
Bo: Kiln Loom
Cy: Kiln
Dee:

Workshops
Kiln: 1: Ana Bo Cy
Loom: 2: Ana Bo
Shed: 1: Cy`;

const placesIn = ({ work }) => Object.fromEntries(work.pairs);
const sorted = (rows) => rows.map(String).sort();

function differences(before, after) {
  const names = new Set([...Object.keys(before), ...Object.keys(after)]);
  return [...names]
    .map((name) => [name, before[name] ?? null, after[name] ?? null])
    .filter(([, from, to]) => from !== to);
}

/** The lists after the changes, as a person would edit them. */
function edited(instance, gone, places) {
  const side = (at) =>
    instance.sides[at].names.flatMap((name, person) => {
      if (at === 0 && gone.has(name)) return [];
      const ties = namedTies(instance, at, person)
        .map((tie) => tie.filter((other) => at === 0 || !gone.has(other)))
        .filter((tie) => tie.length > 0);
      return [
        [name, ties, at === 0 ? 1 : (places[name] ?? instance.sides[1].capacities?.[person] ?? 1)],
      ];
    });
  return [side(0), side(1)];
}

test("any run of changes edits the lists, says who moved, reopens as it is, and can be taken back", async () => {
  const seen = new Set();
  for (let seed = 1; seed <= 40; seed++) {
    const random = seededRandom(seed);
    const anyOf = (all) => all[Math.floor(random() * all.length)];
    const capacity = 1 + (seed % 3);
    const instance = engine.generate({ n: 12, listLength: 2, p2: 0.4, seed, capacity });
    const history = [await firstAnswer({ instance, notes: [] })];
    const [gone, places, pins] = [new Set(), {}, {}];
    for (let step = 0; step < 6; step++) {
      const before = history.at(-1);
      const [person, owner] = before.allocation.instance.sides.map(({ names }) => anyOf(names));
      const change = anyOf([
        { kind: "withdraw", person },
        { kind: "places", owner, places: anyOf([0, 1, 2, 5]), was: capacity },
        { kind: "pin", person, owner },
      ]);
      const keepsEveryone = random() < 0.3;
      const after = await changed(before, change, keepsEveryone).catch((error) => {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).toContain(`“${owner}”`);
        seen.add("refused");
      });
      if (!after) continue;
      history.push(after);
      if (change.kind === "withdraw") gone.add(person) && delete pins[person];
      if (change.kind === "places") places[owner] = change.places;
      if (change.kind === "pin") pins[person] = owner;

      expect(edited(after.allocation.instance, new Set(), {})).toEqual(
        edited(instance, gone, places),
      );
      expect(placesIn(after)).toMatchObject(pins);
      const { moves } = after.work.steps.at(-1);
      expect(sorted(moves)).toEqual(sorted(differences(placesIn(before), placesIn(after))));
      if (keepsEveryone)
        expect(moves.filter(([name, from]) => from !== null && name !== change.person)).toEqual([]);

      const { outcome } = heldAnswer({ ...after, work: readWork(JSON.stringify(after.work)) });
      expect(outcome.partners).toEqual(after.outcome.partners);
      expect(sorted(outcome.pins?.blocking ?? [])).toEqual(
        sorted(after.outcome.pins?.blocking ?? []),
      );
      const told = (each) => [
        claims(instance, each),
        tally(instance, each, 0),
        tally(instance, each, 1),
        each.singles,
      ];
      expect(told(outcome)).toEqual(told(after.outcome));
      expect(claims(instance, outcome)[0].isProved).toBe(after.outcome.stable);
      seen.add(`${change.kind} ${after.outcome.stable}`);
    }
    let { work } = history.at(-1);
    expect(sorted(netMoves(work))).toEqual(
      sorted(differences(placesIn(history[0]), placesIn({ work }))),
    );
    for (const earlier of history.slice(0, -1).reverse()) {
      work = takenBack(work);
      expect({ ...work, pairs: sorted(work.pairs) }).toEqual({
        ...earlier.work,
        pairs: sorted(earlier.work.pairs),
      });
    }
  }
  expect(seen.size).toBe(7);
});

test("an earlier change is undone without the later ones", async () => {
  let answer = await firstAnswer(await read(lists));
  answer = await changed(answer, { kind: "withdraw", person: "Ana" });
  const effects = () =>
    answer.work.steps
      .at(-1)
      .moves.map((move) => `${move[0]}: ${effectOf(answer, move, answer.work.steps.at(-1))}`);
  expect(effects()).toEqual(["Ana: withdrew", "Bo: a higher choice"]);
  answer = await changed(answer, { kind: "pin", person: "Dee", owner: "Shed" });
  answer = await changed(answer, { kind: "undo", step: 0 });
  expect(placesIn(answer)).toEqual({ Ana: "Kiln", Bo: "Loom", Dee: "Shed" });
  expect(effects()).toEqual(["Bo: a lower choice", "Ana: gained a place"]);
});

test("what is left goes to the unplaced, and is nobody's first choice", async () => {
  const before = await firstAnswer(await read(lists.replace("Cy: Kiln", "Cy: Kiln Loom")));
  const { instance } = await read(whatIsLeft(before.allocation));
  const { partners } = await solve(engine, instance, { algorithm: "chain", objective: "first" });
  const after = await changed(before, { kind: "fill", pairs: namedPairs(instance, partners) });
  expect(placesIn(after)).toEqual({ Ana: "Kiln", Bo: "Loom", Cy: "Loom", Dee: "Shed" });
  expect(tally(after.lists, after.outcome, 0).map(Object.values).join(" ")).toBe(
    "1st,1 2nd,2 Not listed,1 Unplaced,0",
  );
});

test("a last resort is no choice, and those who gave none are named", async () => {
  const reading = await read(department.bytes, `unlisted-last=first ${byGrade}`);
  const answer = await firstAnswer(reading);
  const wishes = new Map(sheets.Responses.map(([, , name, ...list]) => [name, list]));
  const choices = answer.work.pairs.map(([name, place]) => wishes.get(name)?.indexOf(place) ?? -1);
  const count = (choice) => choices.filter((each) => each === choice).length;
  expect(count(-1)).toBeGreaterThan(0);
  expect(headline(answer.lists, answer.outcome)).toContain(`, ${count(0)} with their first`);
  expect(tally(answer.lists, answer.outcome, 0).at(-2)).toEqual({
    name: "Not listed",
    count: count(-1),
  });
  const csv = writeMarriage(answer.lists, answer.outcome, "csv", reading.ownChoices);
  expect(csv.match(/^Student,.*,1,$/gm)).toHaveLength(count(0));
  const silent = remarksOn(answer)[0].filter(({ code }) => code === "no-answer");
  expect(silent.map(({ text }) => text.match(/(?<=“).*?(?=”)/g))).toEqual([
    department.students.slice(-2),
  ]);

  // The editor's text is bare lists. One student is deleted from it.
  const text = engine
    .writeText(reading.instance, "lists")
    .replace(/^"Ada Roe":.*\n| ?"Ada Roe"/gm, "");
  const carried = carriedOver(answer, await read(text));
  const others = (values) =>
    values.filter((_, person) => reading.instance.sides[0].names[person] !== "Ada Roe");
  expect(carried.ownChoices).toEqual(others(reading.ownChoices));
  expect(carried.details[0].map(({ values }) => values)).toEqual(
    reading.details[0].map(({ values }) => others(values)),
  );
  expect(carried.notes.map(({ code }) => code)).toContain("limit-not-applied");
});

test("totals by supervisor stand beside the file's limits, and an excess beside the claims", async () => {
  const answer = await firstAnswer(await read(department.bytes, byGrade));
  const supervisorOf = new Map(sheets.Projects.map(([, title, name]) => [title, name]));
  const expected = sheets.Staff.slice(1).map(([value, limit]) => {
    const placed = answer.work.pairs.filter(
      ([, title]) => supervisorOf.get(title) === value,
    ).length;
    return { value, placed, limit, excess: Math.max(0, placed - limit) };
  });
  const detail = answer.details[1].find(({ heading }) => heading === "Supervisor");
  const totals = totalsBy(answer.allocation, detail);
  expect(totals.toSorted((one, other) => one.value.localeCompare(other.value))).toMatchObject(
    expected,
  );
  const [first] = remarksOn(answer)[0];
  expect(totals[0].excess).toBeGreaterThan(0);
  for (const { value, placed, limit, excess } of expected)
    expect(first.text.includes(`${value}, ${placed} of ${limit}`)).toBe(excess > 0);
});

test.each([
  [[["Zed", "Kiln"]], "“Zed” is unknown among the Students."],
  [
    [
      ["Ana", "Kiln"],
      ["ana", "Loom"],
    ],
    "“ana” is placed twice.",
  ],
  [[["Dee", "Kiln"]], "“Dee” and “Kiln” do not both list each other."],
  [
    [
      ["Ana", "Kiln"],
      ["Bo", "Kiln"],
    ],
    "“Kiln” has more people than places.",
  ],
  [
    [
      ["Ana", "Loom"],
      ["Bo", "Kiln"],
    ],
    "“Ana” would be passed over by “Kiln”.",
  ],
])("a held allocation that does not fit its lists is refused: %j", async (pairs, message) => {
  const answer = await firstAnswer(await read(lists));
  expect(() => heldAnswer({ ...answer, work: { ...answer.work, pairs } })).toThrow(message);
});

test("an allocation with any part of the wrong kind is refused, or opens", async () => {
  const answer = await changed(await firstAnswer(await read(lists)), {
    kind: "pin",
    person: "Cy",
    owner: "Kiln",
  });
  const text = JSON.stringify(answer.work);
  let refusals = 0;
  for (const { index, 0: token } of text.matchAll(/"[^"]*"|\d+|true|false|null/g)) {
    for (const other of ["null", "-1", "[]", '"x"', "{}"]) {
      try {
        const work = readWork(text.slice(0, index) + other + text.slice(index + token.length));
        remarksOn(heldAnswer({ ...answer, work }));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        refusals++;
      }
    }
  }
  expect(refusals).toBeGreaterThan(200);
  expect(() => readWork('{"version":2}')).toThrow("newer release");
});
