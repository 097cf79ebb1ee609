import { afterAll, expect, test } from "vitest";
import { cli, scratchFolder, workbook } from "../support/files.js";

const folder = scratchFolder();
afterAll(folder.remove);

// 512 MB for JavaScript and as much for WebAssembly, in pages of 64 kB.
const memoryCap = ["--max-old-space-size=512", "--wasm-max-mem-pages=8192"];

const numbers = (count) => Array.from({ length: count }, (_, index) => index + 1);
const everyone = numbers(2001);
const lines = (people, line) => people.map(line).join("\n");
const jsonSide = (people, list) => `{${people.map((id) => `"${id}":[${list}]`)}}`;

const people = "200,000 people a side";
const pairs = "4,000,000 acceptable pairs";

test.each([
  ["people in lists", people, () => `${lines(numbers(200_001), (id) => `${id}:`)}\n\n1:`],
  ["people in a header", people, () => "0\n999999999999\n2\n1 1\n"],
  ["people in CSV", people, () => `Side,Name,Choice 1\n${lines(numbers(3e6), (id) => `A,${id}`)}`],
  ["people in JSON", people, () => `{"men":${jsonSide(numbers(3e6), "")}}`],
  [
    "pairs in a numeric file",
    pairs,
    () => `2001 2001\n${lines([...everyone, ...everyone], (id) => `${id} ${everyone.join(" ")}`)}`,
  ],
  [
    "pairs in CSV",
    pairs,
    () => ["A", "B"].map((side) => lines(everyone, (id) => `${side},${id},${everyone}`)).join("\n"),
  ],
  [
    "pairs in JSON",
    pairs,
    () => `{"men":${jsonSide(everyone, everyone)},"women":${jsonSide(everyone, everyone)}}`,
  ],
  ["cells in a row", people, () => `A,a,${"b,".repeat(3e7)}`],
  ["columns", `${people}, and 200,100 columns`, () => `${numbers(300_000)}\n${numbers(300_000)}`],
  ["voters in PrefLib", people, () => "# DATA TYPE: soi\n# ALTERNATIVE NAME 1: a\n999999999: 1"],
  [
    "merged cells",
    "64 MB",
    () => workbook({ A: Object.assign([["a", "b"]], { merges: ["A1:XFD1000000"] }) }),
  ],
  ["entries in a JSON list", people, () => `{"men":{"a":[${"1,".repeat(3e7)}`],
  ["bytes", "64 MB", () => Buffer.alloc(2 ** 26 + 1, "\n")],
  ["bytes once unpacked", "64 MB", () => workbook({ Bomb: " ".repeat(2 ** 26) })],
  [
    "cells in a sheet",
    "64 MB",
    () => workbook({ Far: '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>' }),
  ],
  [
    "aliases in YAML",
    "2 MB of YAML",
    () =>
      `a0: &a0 [x, x]\n${lines(numbers(60), (id) => `a${id}: &a${id} [*a${id - 1}, *a${id - 1}]`)}`,
  ],
  ["levels in YAML", "20 levels", () => `---\na: ${"[".repeat(100_000)}`],
  ["levels in code", "20 levels", () => `men = ${"[".repeat(100_000)}`],
  ["bytes of code", "2 MB of YAML or code", () => `men = [${"1,".repeat(2e7)}]`],
  ["words in a line", people, () => `1\n${"1 ".repeat(3e7)}`],
  [
    "copies of a shared string",
    "64 MB",
    () =>
      workbook({
        Data: [["x".repeat(1e6)]],
        Copies: '<row><c t="s"><v>0</v></c></row>'.repeat(1e4),
      }),
  ],
])("too many %s are refused, naming the limit", (_, limit, content) => {
  const { status, stderr } = cli(["solve", folder.write("input", content())], {
    nodeFlags: memoryCap,
  });
  expect(stderr).toContain(`The limit is ${limit}`);
  expect(status).toBe(2);
});

// A table of all 40 billion pairs would not fit the cap.
test.each(["lti", "ltiu", "chain"])(
  "%s runs on the largest sides in little memory",
  (algorithm) => {
    const side = lines(numbers(200_000), (id) => `${id}: ${id}`);
    const args = ["solve", "-", "--algorithm", algorithm, "--max-steps", "50", "--json"];
    const { stdout } = cli(args, { input: `${side}\n\n${side}`, nodeFlags: memoryCap });
    expect(JSON.parse(stdout)).toMatchObject({ algorithm, upperBound: 200_000 });
  },
);

// A pattern that starts again at each digit would take many minutes.
test("a heading with a million digits is read like any other", () => {
  const input = `Student,Choice 1,Choice 2,Notes ${"9".repeat(1e6)}x1\nAna,Kiln,Loom,\nBo,Kiln,Loom,\n`;
  const { stdout } = cli(["solve", "-", "--algorithm", "chain", "--json"], { input });
  expect(JSON.parse(stdout)).toMatchObject({ size: 2 });
});
