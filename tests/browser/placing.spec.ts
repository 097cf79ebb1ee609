import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import readExcelFile from "read-excel-file/node";
import { table1 } from "../../web/ui/examples.js";
import { department, sheets } from "../support/department.js";
import { cli, workbook } from "../support/files.js";
import { button, expect, saved, test, upload } from "./fixtures.js";

const pinned = JSON.parse(readFileSync("tests/saved/placing/links.json", "utf8"));
const hashOf = (link) => new URL(link).hash;
const claims = (page) => page.locator(".assurances");
const changes = (page) => page.getByRole("region", { name: "Changes" });
const roster = (page) => page.locator("smti-roster");

async function sheetsIn(page, name) {
  const all = await readExcelFile(await saved(page, button(page, name)));
  return Object.fromEntries(all.map(({ sheet, data }) => [sheet, data]));
}

async function placesIn(page) {
  const [[, ...rows]] = Object.values(await sheetsIn(page, "Save as Excel"));
  return Object.fromEntries(rows.map(([name, place]) => [name, place]));
}

/** Each parameter of a link, unpacked by Node. */
function contentsOf(link) {
  const unpacked = (text) => gunzipSync(Buffer.from(text, "base64url")).toString();
  return Object.fromEntries(
    [...new URLSearchParams(hashOf(link).slice(1))].map(([name, text]) => [
      name,
      name.startsWith("z") ? unpacked(text) : text,
    ]),
  );
}

async function answer(page, name) {
  await page.getByRole("button", { name }).click();
  await expect(page.getByRole("button", { name })).toBeHidden();
}

async function change(page, name) {
  await roster(page).getByRole("searchbox").fill(name);
  await button(roster(page), `Change ${name}`).click();
}

const differing = (before, after) =>
  Object.keys(before)
    .map((name) => [name, before[name], after[name] ?? null])
    .filter(([, from, to]) => from !== to)
    .sort();

test("a workbook is placed and published, and the next day its record is changed", async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}#view=data`);
  await upload(page, "department.xlsx", department.bytes);
  await answer(page, /^The last/);
  await answer(page, "The highest goes first");
  await button(page, "Solve as it is →").click();
  await expect(claims(page).locator(".warning")).toHaveText([
    /over the limit/,
    /“Staff” are not applied/,
    /2 people gave no choices: “Gil Uys” and “Hal Uys”/,
  ]);
  await expect(claims(page)).not.toContainText("afresh");
  const monday = await placesIn(page);
  const record = await saved(page, button(page, "Save as Excel"));

  await button(page, "Share").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("everyone’s lists");
  const link = page.getByRole("textbox", { name: "Link", exact: true });
  await expect(link).toHaveValue(/za=/);
  const shared = JSON.stringify(contentsOf(await link.inputValue()));
  for (const detail of [...sheets.Marks[1].toSpliced(1, 1), "Dr Vale"])
    expect(shared).not.toContain(String(detail));

  await button(page, "Publish only who goes where").click();
  await expect(page.getByRole("region", { name: "Publish" })).toContainText("over the limit");
  await expect(page.getByRole("checkbox", { name: "Average mark" })).toHaveCount(0);
  await page.getByRole("checkbox", { name: "Student ID" }).check();
  const everyone = Object.entries(monday).sort();
  const list = (await sheetsIn(page, "Save the list"))["Who goes where"];
  expect(list[0]).toEqual(["Student", "Projects", "Student ID"]);
  expect(list.slice(1).map((row) => row.slice(0, 2))).toEqual(everyone);
  const published = await page.getByRole("textbox", { name: "Link to the list" }).inputValue();
  const rows = everyone.map(([name, place]) => [name, place ?? ""]);
  expect(contentsOf(published)).toEqual({
    v: "1",
    zp: JSON.stringify([["Student", "Projects"], ...rows]),
  });
  const onPaper = await page.locator("smti-publisher").evaluate((publisher) => {
    dispatchEvent(new Event("beforeprint"));
    const printed = [location.hash, publisher.querySelectorAll("tbody tr").length];
    dispatchEvent(new Event("afterprint"));
    return printed;
  });
  expect(onPaper).toEqual(["", everyone.length]);
  await expect(page).toHaveURL(/za=/);

  await button(page, "Mail merge").click();
  const [headings, ...letters] = (await sheetsIn(page, "Save the mail merge"))["Mail merge"];
  expect(headings).toEqual(["Student", "Projects", "Email", "Reasons"]);
  expect(letters.map((row) => row.slice(0, 2))).toEqual(everyone);
  for (const [, , , reasons] of letters) expect(reasons).not.toMatch(/Roe|Tan|Uys|\d/);

  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await page.goto(published);
  await page.getByRole("searchbox").fill("ada roe");
  await expect(page.locator("tbody tr")).toHaveText(`Ada Roe${monday["Ada Roe"] ?? "unplaced"}`);
  await expect(page.locator("smti-lab").getByRole("button")).toHaveCount(0);

  await page.goto("about:blank");
  await page.goto(site.url);
  await upload(page, "private-record.xlsx", record);
  await expect(claims(page).locator(".warning")).toHaveCount(3);
  await expect(page.getByRole("table", { name: "Totals by Supervisor" })).toContainText("over by");
  expect(await placesIn(page)).toEqual(monday);

  const [leaver, mover] = everyone.filter(([, place]) => place).map(([name]) => name);
  await change(page, leaver);
  await button(page, "Withdraw").click();
  await expect(changes(page)).toContainText(`${leaver} withdrew.`);
  await expect(changes(page)).toBeFocused();
  await expect(changes(page).getByRole("heading")).toBeInViewport();

  // A full project that the student did not ask for.
  const afterLeaving = await placesIn(page);
  const [, , , ...asked] = sheets.Responses.findLast(([, , name]) => name === mover);
  const [, project, , places] = sheets.Projects.slice(1).find(
    ([, title, , count]) =>
      !asked.includes(title) &&
      Object.values(afterLeaving).filter((each) => each === title).length === count,
  );
  await change(page, mover);
  await page.getByLabel("Pin to").selectOption(project);
  await page.getByRole("checkbox", { name: "Keep everyone else" }).check();
  await button(page, "Pin").click();
  await expect(roster(page).getByRole("alert")).toContainText(`for ${places + 1} people`);
  await page.getByRole("checkbox", { name: "Keep everyone else" }).uncheck();
  await button(page, "Pin").click();
  await expect(changes(page).getByRole("table", { name: "Passed over" })).toBeVisible();
  await expect(claims(page)).not.toContainText("Nobody is passed over");
  const afterPinning = await placesIn(page);

  await button(page, "By Projects").click();
  await change(page, project);
  await page.getByLabel("Places", { exact: true }).fill(String(places + 1));
  await page.keyboard.press("Enter");
  await expect(changes(page)).toContainText(`${places + 1} places instead of ${places}`);
  const tuesday = await placesIn(page);
  expect([tuesday[leaver], tuesday[mover]]).toEqual([undefined, project]);
  const moved = await sheetsIn(page, "Save the list of changes");
  expect(
    moved["Who moved"]
      .slice(1)
      .map((row) => row.slice(0, 3))
      .sort(),
  ).toEqual(differing(monday, tuesday));
  expect(
    moved.Changes.filter(([number]) => number === 2)
      .map((row) => row.slice(2, 5))
      .sort(),
  ).toEqual(differing(afterLeaving, afterPinning));

  await button(page, "Give them what is left").click();
  await expect(changes(page)).toContainText("What was left is given");
  const filled = await placesIn(page);
  expect(differing(tuesday, filled).map(([, from]) => from)).toEqual(
    expect.arrayContaining([null]),
  );
  expect(differing(tuesday, filled).filter(([, from]) => from)).toEqual([]);

  // The address holds the work, and with it the way back.
  await expect.poll(() => contentsOf(page.url()).za).toContain('"fill"');
  await page.reload();
  await expect(claims(page)).toContainText("A link holds none of the file’s other columns");
  for (const number of [4, 3, 2, 1]) await button(page, `Undo change ${number}`).click();
  await expect(changes(page)).toHaveCount(0);
  expect(await placesIn(page)).toEqual(monday);
});

test("newer preferences keep the record's allocation, whatever the order of their rows", async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}#view=data`);
  await upload(page, "department.xlsx", department.bytes);
  await answer(page, /^The last/);
  await button(page, "Solve as it is →").click();
  await expect(claims(page)).toContainText("“Average mark” are not used");
  const before = await placesIn(page);
  const record = await saved(page, button(page, "Save as Excel"));

  const gone = Object.keys(before).find((name) => before[name]);
  const without = ([headings, ...rows]) => [headings, ...rows.filter((row) => !row.includes(gone))];
  const [headings, ...marks] = without(sheets.Marks);
  const newer = workbook({
    ...sheets,
    Responses: without(sheets.Responses),
    Marks: [headings, ...marks.reverse()],
  });
  await page.goto("about:blank");
  await page.goto(site.url);
  const file = (name, bytes) => ({
    name,
    mimeType: "application/octet-stream",
    buffer: Buffer.from(bytes),
  });
  await page
    .locator("label:visible input[type=file]")
    .setInputFiles([file("record.xlsx", record), file("newer.xlsx", newer)]);
  await answer(page, /^The last/);
  await expect(page.getByRole("region", { name: "The earlier allocation" })).toContainText(
    "“record.xlsx” placed",
  );
  await page.getByLabel("When solving").selectOption("everyone");
  await button(page, "Solve as it is →").click();
  await expect(changes(page)).toContainText("no longer in the lists");
  const after = await placesIn(page);
  expect(differing(before, after).filter(([, from]) => from)).toEqual([[gone, before[gone], null]]);

  // An edit of the bare lists keeps the allocation, the details and the warnings.
  await button(page, "← Back to the editor").click();
  const editor = page.getByRole("textbox", { name: "Preferences" });
  await editor.fill(`${await editor.inputValue()}# checked\n`);
  await button(page, "Solve →").click();
  await expect(changes(page).getByRole("listitem")).toHaveCount(2);
  await expect(claims(page)).toContainText("“Average mark” are not used");
  await expect(page.getByRole("table", { name: "Totals by Supervisor" })).toBeVisible();
});

test("what an earlier release saved opens: its link afresh, and its workbook as what to keep", async ({
  page,
  site,
}) => {
  const { link } = JSON.parse(readFileSync("tests/saved/answer/link.json", "utf8"));
  await page.goto(site.url + hashOf(link));
  await expect(page.locator("smti-answer .headline")).toHaveText(
    "4 of 5 Students placed, 3 with their first choice.",
  );
  await expect(claims(page)).toContainText("worked out afresh");

  await page.goto("about:blank");
  await page.goto(`${site.url}#view=data`);
  await upload(page, "allocation.xlsx", readFileSync("tests/saved/answer/allocation.xlsx"));
  await expect(page.getByRole("region", { name: "The earlier allocation" })).toContainText(
    "placed 4 people",
  );
  await upload(page, "lists.txt", readFileSync("tests/saved/answer/instance.txt"));
  await expect(page.locator(".findings")).toContainText("Workshops: 3");
  await button(page, "Solve →").click();
  await expect(changes(page)).toContainText("Nobody moved.");
  expect(await placesIn(page)).toEqual({
    Ana: "Loom",
    Bo: "Kiln",
    Cy: "Kiln",
    Dee: "Loom",
    Eli: null,
  });
});

test("a snippet shows the allocation that it holds, and a bad record or change loses nothing", async ({
  page,
  site,
  host,
}) => {
  await page.goto(site.url + hashOf(pinned.answer));
  await change(page, "Bo");
  await page.getByLabel("Pin to").selectOption("Kiln");
  await button(page, "Pin").click();
  await button(page, "Undo change 8").waitFor();
  await change(page, "Cy");
  await page.getByLabel("Pin to").selectOption("Kiln");
  await button(page, "Pin").click();
  await expect(roster(page).getByRole("alert")).toContainText("2 places and 3 people pinned to it");

  await button(page, "← Back to the editor").click();
  await upload(page, "record.xlsx", workbook({ Resume: [["SMTI Lab record"], ["H4sIAAAA"]] }));
  await expect(page.getByRole("alert")).toContainText(
    "record.xlsx: the sheet “Resume”: The record is damaged.",
  );
  await button(page, "Back to the answer →").click();
  await expect(changes(page)).toContainText("Bo is pinned to Kiln.");

  await button(page, "Share").click();
  const snippet = await page.getByRole("textbox", { name: "Script tag" }).inputValue();
  await page.goto(host.page("/course", `<!doctype html><meta charset="utf-8">${snippet}`));
  await expect(changes(page)).toContainText("Bo is pinned to Kiln.");
  await page.locator("smti-lab").evaluate((lab) => lab.setAttribute("allocation", "{"));
  await expect(page.getByRole("alert")).toContainText("The allocation is damaged.");
  await expect(claims(page)).toContainText("worked out afresh");
});

test("Share warns of nothing where the lists are the product's own, and the LP model has the aim", async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}#instance=table1&objective=regret`);
  const model = async () => (await saved(page, button(page, "LP model"))).toString();
  const expected = (objective) =>
    cli(["solve", "-", "--lp", "--objective", objective], { input: table1 }).stdout;
  expect(await model()).toBe(expected("regret"));
  await button(page, "Share").click();
  await expect(page.getByRole("textbox", { name: "Link", exact: true })).toBeVisible();
  await expect(page.getByRole("dialog").getByRole("alert")).toHaveCount(0);
  await button(page, "Close").click();

  await button(page, "Your data").click();
  await page.getByRole("textbox", { name: "Preferences" }).fill(table1);
  await expect(button(page.locator("smti-data"), "LP model")).toBeHidden();
  await page.getByText("For research tools").click();
  expect(await model()).toBe(expected("regret"));
});
