import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gunzipSync, gzipSync } from "node:zlib";
import { department } from "../support/department.js";
import { workbook } from "../support/files.js";
import { houses, pupils } from "../support/shapes.js";
import { button, enter, expect, test } from "./fixtures.js";

const editor = (page) => page.getByRole("textbox", { name: "Preferences" });
const findings = (page) => page.locator(".findings");
const questions = (page) => page.locator(".questions");

function open(page, files) {
  const given = Object.entries(files).map(([name, text]) => ({
    name,
    mimeType: "text/csv",
    buffer: Buffer.from(text),
  }));
  return page.locator("label:visible input[type=file]").setInputFiles(given);
}

test("a question leads from Compare to the importer, whose answer goes into the link", async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}#n=3`);
  await open(page, {
    "pupils.csv": pupils.replace("Choice 3", "Hmm"),
    "houses.csv": houses,
    "beds.csv": "House,Beds\nOak,2\nElm,1\nFir,0",
  });
  await expect(questions(page)).toContainText("What are the names in “Hmm”?");
  await expect(page.getByRole("button", { name: /^Solve/ })).toHaveCount(0);
  await button(page, "It is a choice").click();
  await expect(button(page, "Solve →")).toBeFocused();
  await expect(findings(page).getByRole("row", { name: /^Ada/ })).toHaveText(/Oak › Elm › Fir\s*$/);

  await button(page, "See or change the columns").click();
  await page.getByLabel("Role of column B").selectOption("Never");
  await expect(findings(page).getByRole("row", { name: /^Ada/ })).toHaveText(/Ada\s*Elm › Fir\s*$/);
  await button(page, "beds.csv").click();
  await page.getByLabel("Layout").selectOption("Leave this table out");
  await expect(editor(page)).toHaveValue(/Ada: Elm Fir\n.*\nOak: Ben Ada Cas\n/s);
  await button(page, "Hide").click();
  await expect(button(page, "See or change the columns")).toBeFocused();

  await button(page, "Solve →").click();
  await expect(page).toHaveURL(/z=/);
  const packed = new URLSearchParams(new URL(page.url()).hash.slice(1)).get("z");
  expect(gunzipSync(Buffer.from(packed, "base64url")).toString()).toContain("Ada: Elm Fir\n");
});

test("a draft keeps its layout, and stored text keeps version 1's reading", async ({
  page,
  site,
}) => {
  const withDraft = async (version, value) => {
    await page.evaluate(
      ([key, text]) => {
        localStorage.clear();
        localStorage.setItem(key, text);
      },
      [`smti-lab:draft:${version}`, value],
    );
    await page.reload();
  };
  const veto = "Name,Choice 1,Not this choice 2\na,x,y\n\nName,Choice 1\nx,a\ny,a";
  await page.goto(`${site.url}#v=1&view=data&z=${gzipSync(veto).toString("base64url")}`);
  await expect(findings(page)).toContainText("x › y");
  await expect(findings(page)).toContainText("as stored text always has been");

  const brackets = "a: [x, y]\n\nx: [a]\ny: [a]";
  await withDraft(1, brackets);
  await expect(findings(page)).toContainText("x = y");
  await editor(page).fill(`${brackets}\n`);
  await expect(findings(page)).toContainText("x › y");

  await withDraft(2, readFileSync("tests/saved/drafts/2.json", "utf8"));
  await expect(findings(page)).toContainText("A grid of ranks");
  await expect(findings(page)).toContainText("1 = 2");
  await expect(page.locator(".importer")).toHaveCount(0);

  await withDraft(2, readFileSync("tests/saved/drafts/2-with-plan.json", "utf8"));
  await expect(findings(page).getByRole("row", { name: /^Oak/ })).toHaveText(/Ben › Ada\s*$/);
});

test("on a phone, opening files brings their question or their reading into sight", async ({
  page,
  site,
}) => {
  await page.setViewportSize({ width: 390, height: 660 });
  await page.goto(`${site.url}#view=data`);
  await open(page, { "empty.csv": "" });
  await expect(page.locator(".banner")).toContainText("empty");
  await expect(button(page, "Solve →")).toBeEnabled();
  await expect(page.locator(".banner")).toBeInViewport();

  await open(page, { "pupils.csv": pupils.replace("Choice 3", "Hmm"), "houses.csv": houses });
  await expect(questions(page).getByText("What are the names")).toBeInViewport();

  await page.evaluate(() => scrollTo(0, 0));
  await open(page, { "pupils.csv": pupils, "houses.csv": houses });
  await expect(button(page, "Solve →")).toBeEnabled();
  await expect(button(page, "Solve →")).toBeInViewport();
});

test("a department's workbook goes to all its students, in order of grade", async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}#view=data`);
  await open(page, { "department.xlsx": department.bytes });
  await expect(questions(page).locator("li")).toHaveText([
    /answered twice/,
    /limit that several share/,
    /“Average mark” are not used/,
    /2 people gave no choices/,
  ]);
  await expect(questions(page).locator("li").first().locator("tbody tr")).toHaveCount(3);
  await page.getByRole("button", { name: /^The first/ }).click();
  await button(page, "Undo the last answer").click();
  await page.getByRole("button", { name: /^The last/ }).click();
  await button(page, "The highest goes first").click();
  await expect(editor(page)).toHaveValue(department.lists);

  await button(page, "Solve as it is →").click();
  await expect(page.locator(".headline")).toContainText(
    `of ${department.students.length} Students`,
  );
  await expect(page.locator(".assurances .warning")).toHaveCount(3);
});

test("the importer sets what no question asks", async ({ page, site }) => {
  await page.goto(`${site.url}#view=data`);
  await open(page, {
    "a.csv": "Pupil,Form,Choice 1,Choice 2\nAda,X,Oak,Elm\nBen,X,Fir,\nCas,Y,Elm,Oak",
  });
  await button(page, "See or change the columns").click();
  await page.getByText("More about this table").click();
  await page.getByRole("combobox", { name: "Column D", exact: true }).selectOption("1st");
  await page.getByLabel("Rows that count").selectOption("B is “X”");
  await page.getByText("Both sides: their names").click();
  await page.getByLabel("What is not listed").selectOption("Comes last for Pupil");
  await enter(page, "Second side is called", "Huts");
  await enter(page, "Places, where none are given", "2");
  await expect(editor(page)).toHaveValue(
    /^Pupil\nAda: \(Oak Elm\) Fir\nBen: Fir \(Oak Elm\)\n\nHuts\nOak: 2:/,
  );

  await page.getByText("The plan as text").click();
  await page.getByLabel("All of this as text").fill("table=1 colour=red");
  await page.keyboard.press("Tab");
  await expect(findings(page)).toContainText("no key “colour”");
  await button(page, "Undo the last answer").click();
  await expect(findings(page)).toContainText("Huts: 3");
});

test("the one-file page opens every format, and an encoding can be changed", async ({ page }) => {
  await page.goto(`${pathToFileURL(resolve("dist/site/smti-lab.html"))}#view=data`);
  const files = {
    "Excel workbook": workbook({
      A: [
        ["Name", "Choice 1"],
        ["Ada", "Oak"],
      ],
    }),
    YAML: "a:\n  Ada:\n    - Oak\nb:\n  Oak:\n    - Ada",
    "Python or JavaScript": "a = {'Ada': ['Oak']}\nb = {'Oak': ['Ada']}",
    JSON: '{"a": [{"name": "Ada", "prefs": ["Oak"]}], "b": [{"name": "Oak", "prefs": ["Ada"]}]}',
    "PrefLib orders": "# DATA TYPE: soi\n# ALTERNATIVE NAME 1: Oak\n1: 1",
    "Numeric file": "0\n1\n1\n1 1\n1 1",
    Lists: "Ada: Oak\n\nOak: Ada",
    Table: Buffer.from("Name,Choice 1\nZden\xECk,Oak", "latin1"),
  };
  for (const [format, content] of Object.entries(files)) {
    await open(page, { input: content });
    await expect(findings(page).getByRole("status")).toContainText(`✓ ${format}`);
  }
  await page.getByLabel("Encoding").selectOption("Central European");
  await expect(findings(page).getByRole("row", { name: /^Zdeněk/ })).toBeVisible();
});
