import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { strToU8, zipSync } from "fflate";

export const cliPath = resolve("dist/lib/cli.js");

export function cli(args, { input, nodeFlags = [] } = {}) {
  const options = { input, encoding: "utf8", maxBuffer: 2 ** 28 };
  return spawnSync(process.execPath, [...nodeFlags, cliPath, ...args], options);
}

export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), "smti-lab-"));
  return {
    path,
    write(name, content) {
      writeFileSync(join(path, name), content);
      return join(path, name);
    },
    remove: () => rmSync(path, { recursive: true, force: true }),
  };
}

export const lists = `Students
Zoë: Robotics (Compilers Vision)
Šárka: Robotics

Projects
Robotics: (Zoë Šárka)
Compilers: Zoë
Vision: Zoë
`;

export const table = [
  ["Side", "Name", "Choice 1", "Choice 2"],
  ["Students", "Zoë", "Robotics", "Compilers = Vision"],
  ["Students", "Šárka", "Robotics"],
  ["Projects", "Robotics", "Zoë = Šárka"],
  ["Projects", "Compilers", "Zoë"],
  ["Projects", "Vision", "Zoë"],
];

export function delimited(rows, delimiter = ",", lineEnd = "\n") {
  return rows.map((row) => row.join(delimiter) + lineEnd).join("");
}

/** A workbook as Excel lays it out, with shared strings. A sheet is rows, perhaps with `merges`, or its own XML. */
export function workbook(sheets) {
  const strings = [];
  const cell = (value, column, row) => {
    const at = `${String.fromCharCode(65 + column)}${row + 1}`;
    if (value === "" || value === undefined) return `<c r="${at}" s="0"/>`;
    if (typeof value === "number") return `<c r="${at}"><v>${value}</v></c>`;
    return `<c r="${at}" t="s"><v>${strings.push(value) - 1}</v></c>`;
  };
  const sheetData = (rows) =>
    rows
      .map(
        (cells, row) =>
          `<row r="${row + 1}">${cells.map((value, column) => cell(value, column, row)).join("")}</row>`,
      )
      .join("");

  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const names = Object.keys(sheets);
  const files = {};
  for (const [index, rows] of Object.values(sheets).entries()) {
    const data = typeof rows === "string" ? rows : sheetData(rows);
    files[`xl/worksheets/sheet${index}.xml`] =
      `<worksheet ${main}><dimension ref="A1:XFD1048576"/><sheetData>${data}</sheetData>${(rows.merges ?? []).map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</worksheet>`;
  }
  files["xl/sharedStrings.xml"] =
    `<sst ${main}>${strings.map((text) => `<si><t>${text}</t></si>`).join("")}</sst>`;
  files["xl/workbook.xml"] = `<workbook ${main} xmlns:r="${types}"><sheets>${names
    .map((name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="r${index}"/>`)
    .join("")}</sheets></workbook>`;
  files["xl/_rels/workbook.xml.rels"] = `<Relationships>${names
    .map(
      (_, index) =>
        `<Relationship Id="r${index}" Type="${types}/worksheet" Target="worksheets/sheet${index}.xml"/>`,
    )
    .join(
      "",
    )}<Relationship Id="s" Type="${types}/sharedStrings" Target="sharedStrings.xml"/></Relationships>`;
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])),
    { level: 1 },
  );
}

/** The Park–Miller generator: enough for seeded property tests. */
export function seededRandom(seed) {
  let state = 1 + ((seed * 2654435761) % 2147483646);
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}
