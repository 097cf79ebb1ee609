// The files in tests/workbooks were saved by LibreOffice 7.4, from cells with formats and formulas.
import { readFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { loadEngine } from "../../dist/lib/node.js";
import { workbook } from "../support/files.js";

const engine = await loadEngine();
const saved = (name) => readFileSync(`tests/workbooks/${name}`);

function edited(bytes, name, edit) {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [name]: strToU8(edit(strFromU8(parts[name]))) });
}

test("numbers, dates and times are what their cells show, and a hidden sheet is skipped", async () => {
  const { instance, notes } = await engine.read(saved("slots.xlsx"));
  expect(instance.sides.map(({ names }) => names)).toEqual([
    ["007", "20261234", "1.1"],
    ["2 Mar 09:00", "2 Mar 14:00", "16:30"],
  ]);
  expect(engine.write(instance)).toContain('007: "2 Mar 14:00" "2 Mar 09:00"');
  expect(notes).toEqual(["Skipped the hidden sheet “Old”."]);
});

test("scores, ranks and capacities are found among other sheets", async () => {
  const { instance } = await engine.read(saved("scores.xlsx"));
  expect(engine.write(instance)).toBe(
    "Pupil\nAda: Oak Elm\nBen: (Oak Elm)\nCas: Elm\n\nHouse\nOak: 2: Ben Ada\nElm: 1: Ada Cas Ben\n",
  );
});

test("a chart sheet is skipped", async () => {
  const withChart = edited(saved("scores.xlsx"), "xl/_rels/workbook.xml.rels", (xml) =>
    xml.replace('worksheet" Target="worksheets/sheet1', 'chartsheet" Target="chartsheets/sheet1'),
  );
  expect((await engine.read(withChart)).notes).toContain("Skipped the chart sheet “Read me”.");
});

test("a number is a name as it shows, however it is stored", async () => {
  const row = (...values) =>
    `<row>${values.map((value) => `<c><v>${value}</v></c>`).join("")}</row>`;
  const header =
    '<row><c t="inlineStr"><is><t>Name</t></is></c><c t="str"><v>Choice 1</v></c></row>';
  const { instance } = await engine.read(
    workbook({
      A: header + row("2.0261234E7", "1.1000000000000001"),
      B: header + row("1.1", "20261234.0"),
    }),
  );
  expect(engine.write(instance)).toBe("A\n20261234: 1.1\n\nB\n1.1: 20261234\n");
});

test("two sheets that could each be a side's lists are asked about", async () => {
  const sheet = (...rows) => [["Name", "Choice 1", "Choice 2"], ...rows];
  const error = await engine
    .read(
      workbook({
        May: sheet(["a", "x", "y"]),
        June: sheet(["a", "y", "x"]),
        Jobs: sheet(["x", "a"], ["y", "a"]),
      }),
    )
    .catch((refusal) => refusal);
  expect(error.choices.map(({ sample }) => sample[0])).toEqual(["a: x > y", "a: y > x"]);
});

test.each([
  [saved("failed.xlsx"), "Pupils, cell B2: This cell holds the error #N/A."],
  [saved("unsupported.ods"), "This is an OpenDocument file. In your spreadsheet, choose"],
  [
    workbook({ A: '<row r="2"><c r="C2"><f>B1</f></c></row>' }),
    "A, cell C2: This formula has no stored result.",
  ],
])("workbook %# is refused with its cause", async (bytes, message) => {
  await expect(engine.read(bytes)).rejects.toThrow(message);
});

const lists = async (bytes) => engine.write((await engine.read(bytes)).instance);
const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;

/** Gives style 1 a number format. */
function withFormat(bytes, code) {
  const styles = `<styleSheet><numFmts><numFmt numFmtId="200" formatCode="${code}"/></numFmts><cellXfs><xf/><xf numFmtId="200"/></cellXfs></styleSheet>`;
  const linked = edited(bytes, "xl/_rels/workbook.xml.rels", (xml) =>
    xml.replace("</Rel", '<Relationship Id="t" Type="x/styles" Target="styles.xml"/></Rel'),
  );
  return zipSync({ ...unzipSync(linked), "xl/styles.xml": strToU8(styles) });
}

test("a merged value fills its range, but a merged title stays a title", async () => {
  const rows = [
    ["Spring term"],
    ["Pupil", "Oak", "Elm", "Fir"],
    ["Ada", 1, "", 2],
    ["Ben", 3, 2, 1],
  ];
  const merges = ["A1:D1", "B3:C3"];
  expect(await lists(workbook({ A: Object.assign(rows, { merges }) }))).toContain(
    "Ada: (Oak Elm) Fir\nBen: Fir Elm Oak",
  );
});

test("a score or a capacity is the stored number, however it shows", async () => {
  const styled = (value) => `<c s="1"><v>${value}</v></c>`;
  const scores = `<row>${["Score", "Oak", "Elm"].map(text).join("")}</row><row>${text("Ada")}${styled(1500)}${styled(20)}</row>`;
  const places = `<row>${text("House")}${text("Places")}</row><row>${text("Oak")}${styled(0)}</row><row>${text("Elm")}${styled(1200)}</row>`;
  const book = withFormat(workbook({ A: scores, B: places }), "#,##0;(#,##0);&quot;-&quot;");
  expect(await lists(book)).toMatch(/Ada: Oak Elm\n.*Oak: 0: Ada\nElm: 1200: Ada/s);
});

test("the 0 that a program stores for a formula it never computed is refused", async () => {
  const places = `<row>${text("House")}${text("Places")}</row><row>${text("Oak")}<c><f>1+1</f><v>0</v></c></row>`;
  const book = workbook({
    A: [
      ["Name", "Choice 1"],
      ["Ada", "Oak"],
    ],
    B: places,
  });
  expect(await lists(book)).toContain("Oak: 0: Ada");
  const pending = edited(book, "xl/workbook.xml", (xml) =>
    xml.replace("</sheets>", '</sheets><calcPr fullCalcOnLoad="1"/>'),
  );
  await expect(engine.read(pending)).rejects.toThrow(
    "B, cell B2: This formula has no stored result.",
  );
});

test("a character beyond the basic plane may be written by its number", async () => {
  expect(
    await lists(
      workbook({
        A: [
          ["Name", "Choice 1"],
          ["&#134071;", "Oak &#x1F333;"],
        ],
      }),
    ),
  ).toContain('𠮷: "Oak 🌳"');
});
