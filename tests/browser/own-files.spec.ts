import axe from "axe-core";
import Papa from "papaparse";
import { cli, lists, scratchFolder } from "../support/files.js";
import { button, expect, saved, test } from "./fixtures.js";

const files = {
  "a2.txt": lists,
  "a10 <b>.txt": "a: x y\nb: x\nc: x y\n\nx: 2: b (a c)\ny: a c",
  "bad.txt": "a: (x\n\nx: a",
};

function drop(target, contents) {
  const dataTransfer = new DataTransfer();
  for (const [name, text] of Object.entries(contents))
    dataTransfer.items.add(new File([text], name));
  target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}

function withoutPathsAndTimes(csv) {
  const { data } = Papa.parse(csv.trim(), { header: true });
  return data.map(({ file, milliseconds: _, ...row }) => ({ ...row, file: file.split("/").pop() }));
}

test("files dropped on the page give the command's table, and a bad one stops no other", async ({
  page,
  site,
}) => {
  const algorithms = "lti:walk=0.5,kiraly";
  await page.goto(`${site.url}#n=5&seed=3&algorithms=${encodeURIComponent(algorithms)}`);
  await page.locator(".verdict").evaluate(drop, files);
  await expect(page.getByText(/Done: 3 of 3 files/)).toBeVisible();
  await expect(page.locator(".files tbody th")).toContainText(Object.keys(files));
  await expect(page.getByRole("row", { name: /bad.txt/ })).toContainText("line 1, column 4");

  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) folder.write(name, text);
  const { stdout } = cli(["solve", folder.path, "--algorithm", algorithms, "--seed", "3", "--csv"]);
  folder.remove();
  const csv = (await saved(page, button(page, "Save as CSV"))).toString();
  expect(withoutPathsAndTimes(csv)).toEqual(withoutPathsAndTimes(stdout));

  await page.evaluate(axe.source);
  for (const [colorScheme, width] of [
    ["light", 1366],
    ["dark", 390],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await page.screenshot({ path: test.info().outputPath(`${width}.png`), fullPage: true });
    const { violations } = await page.evaluate(() =>
      axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag22aa"] }),
    );
    expect(violations).toEqual([]);
  }

  const unclear = "Name,Lab,Art\nAna,7,3\nBo,2,9\n";
  await page.locator(".files").evaluate(drop, { "one.txt": lists, "unclear.csv": unclear });
  await expect(page.getByText(/Done: 2 of 2 files/)).toBeVisible();
  await expect(page.getByRole("row", { name: /unclear.csv/ })).toContainText("under Your data");

  // Two sides' sheets are still one instance.
  await button(page, "Compare").click();
  await page.locator(".verdict").evaluate(drop, {
    "students.csv": "Name,Choice 1\nAna,Lab\n",
    "projects.csv": "Name,Choice 1\nLab,Ana\n",
  });
  await expect(page.getByText("Students: 1 · Projects: 1").filter({ visible: true })).toBeVisible();
});
