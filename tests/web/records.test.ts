// Saved allocations, opened again. tests/saved holds what users have stored: add to it; never change it.
import { readFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { examine } from "../../web/formats/examine.js";
import { readSavedCouples } from "../../web/formats/read-marriage.js";
import { heldAnswer } from "../../web/placing/answer.js";
import { readWork } from "../../web/placing/work.js";
import { settingsFrom } from "../../web/ui/share/link.js";
import { engine, read, sheetsOf } from "../support/desk.js";
import { workbook } from "../support/files.js";

const record = readFileSync("tests/saved/placing/record.xlsx");
const links = JSON.parse(readFileSync("tests/saved/placing/links.json", "utf8"));
const pairs = ["Bo Kiln", "Cy Shed", "Dee Loom", "Eli Loom", "Fay Kiln", "Gus Yard"].map((pair) =>
  pair.split(" "),
);
const open = (...contents) =>
  examine(
    engine,
    contents.map((content) => ({ name: "file", content })),
    {},
  );

const written = (sheets) =>
  workbook(
    Object.fromEntries(
      Object.entries(sheets).map(([name, rows]) => [
        name,
        rows.map((row) => row.map((cell) => cell ?? "")),
      ]),
    ),
  );

function expectWhole({ allocation, work, outcome }) {
  expect(work.pairs).toEqual(pairs);
  expect(work.steps.map(({ change }) => change.kind).join(" ")).toBe(
    "withdraw withdraw places fill pin undo aim",
  );
  expect(allocation.instance.sides[1].capacities).toEqual([2, 2, 2, 2]);
  expect(outcome).toMatchObject({ objective: "egalitarian", optimal: true, costOptimal: true });
  expect(outcome.pins.pairs.map(String).sort()).toEqual(["Fay,Kiln", "Gus,Yard"]);
  expect(outcome.pins.blocking.map(String)).toEqual(["Cy,Kiln", "Eli,Kiln", "Fay,Shed"]);
  expect(work.notes.map(({ code }) => code)).toContain("limit-not-applied");
}

test("a record opens whole, also after a spreadsheet has written it anew", async () => {
  const reversed = Object.fromEntries(Object.entries(await sheetsOf(record)).reverse());
  for (const bytes of [record, written(reversed)]) {
    const { reading, saved } = await open(bytes);
    expectWhole(
      heldAnswer({ lists: reading.instance, details: reading.details, work: saved.record.work }),
    );
    expect(reading.notes).toEqual(saved.record.work.notes);
    expect(reading.details[0][0].values[0]).toBe("ana@example.org");
    expect(reading.details[1][0].limits).toEqual([
      ["Dr Vale", 3],
      ["Dr West", 3],
    ]);
  }
});

test("a link to an answer opens whole, and a published one has just who goes where", async () => {
  const { settings, problems } = await settingsFrom(new URL(links.answer));
  const { instance } = await read(settings.instance);
  expect(problems).toEqual([]);
  expectWhole(
    heldAnswer({ lists: instance, details: [[], []], work: readWork(settings.allocation) }),
  );
  const { published } = (await settingsFrom(new URL(links.published))).settings;
  expect(JSON.parse(published)).toEqual([["People", "Workshops"], ...pairs]);
});

test("a program gets a record's lists as they were left, and what takes the allocation up", async () => {
  const { instance, resumed } = await read(record);
  expect(instance.sides[0].names).not.toContain("Ana");
  expect(resumed).toMatchObject({ keep: pairs, objective: "egalitarian", pins: { length: 2 } });
  expect((await readSavedCouples(instance, record)).map(({ names }) => names)).toEqual(pairs);
});

test.each(["xlsx", "csv", "json"])(
  "an earlier release's %s is an allocation to keep, and no preferences",
  async (kind) => {
    const bytes = readFileSync(`tests/saved/answer/allocation.${kind}`);
    const lists = readFileSync("tests/saved/answer/instance.txt", "utf8");
    const alone = await open(bytes);
    expect(alone.refusal.reason).toContain("holds no lists");
    expect(alone.saved.pairs.join(" ")).toBe("Ana,Loom Bo,Kiln Cy,Kiln Dee,Loom");
    const { reading, saved } = await open(bytes, lists);
    expect([engine.writeText(reading.instance, "lists"), saved.pairs]).toEqual([
      lists,
      alone.saved.pairs,
    ]);
  },
);

function withStrings(change) {
  const files = unzipSync(record);
  const path = "xl/sharedStrings.xml";
  return zipSync({ ...files, [path]: strToU8(change(strFromU8(files[path]))) });
}

test("a record with any character of its last sheet changed is refused by name, or opens whole", async () => {
  const [, [packed]] = (await sheetsOf(record)).Resume;
  const whole = (await open(record)).saved.record;
  let refusals = 0;
  for (let at = 0; at < packed.length; at += 23) {
    for (const other of [packed.slice(0, at), `${packed.slice(0, at)}A${packed.slice(at + 1)}`]) {
      const { refusal, saved } = await open(withStrings((xml) => xml.replace(packed, other)));
      if (refusal) {
        expect(refusal).toMatchObject({
          place: { label: "the sheet “Resume”" },
          reason: expect.stringContaining("damaged"),
        });
        refusals++;
      } else expect(saved.record).toEqual(whole);
    }
  }
  expect(refusals).toBeGreaterThan(packed.length / 23);
});

test("without its last sheet a record still gives its allocation, and a change by hand is pointed out", async () => {
  const { Resume, ...others } = await sheetsOf(record);
  expect((await open(written(others))).saved.pairs).toEqual(pairs);
  others.People[2][1] = "Yard";
  const { reading, saved } = await open(written({ ...others, Resume }));
  expect(saved.pairs).toEqual(pairs);
  expect(reading.notes[0]).toMatchObject({
    code: "edited-record",
    isWarning: true,
    text: expect.stringContaining("“Cy”"),
  });
});
