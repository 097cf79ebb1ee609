import { gzipSync } from "node:zlib";
import { cli, lists } from "../support/files.js";
import {
  button,
  defaultVerdict,
  enter,
  expect,
  prependToWorkers,
  saved,
  test,
  upload,
} from "./fixtures.js";

const endless = "#n=300&p1=0.1&p2=0&max-steps=1000000000";

test("the first screen races LTI against LTIU, within 270 kB and with no other host", async ({
  page,
  site,
}) => {
  const responses = [];
  page.on("response", (response) => response.url().startsWith("blob:") || responses.push(response));
  await page.goto(site.url);
  await expect(page.locator(".headline")).toHaveText(defaultVerdict);
  await expect(page.locator(".verdict")).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("row", { name: /^Result/ })).toHaveText(/Not stable.*✓ Stable/s);

  let bytes = 0;
  for (const response of responses) {
    expect(response.url()).toContain(site.url);
    bytes += gzipSync(await response.body()).length;
  }
  expect(bytes).toBeLessThanOrEqual(270_000);
});

test("the page and the command line give the same run", async ({ page, site }) => {
  await page.goto(`${site.url}#n=40&p1=0.7&p2=0.4&seed=9&walk=0.1`);
  await page.waitForFunction(() => done.length > 0);
  const input = cli("generate --n 40 --p1 0.7 --p2 0.4 --seed 9".split(" ")).stdout;
  const { file: _, ...expected } = JSON.parse(
    cli("solve - --seed 9 --walk 0.1 --json".split(" "), { input }).stdout,
  );
  expect(await page.evaluate(() => done[0].results[1])).toEqual({
    ...expected,
    milliseconds: expect.any(Number),
  });
});

test("one timeline scrubs both marriages, from the same start", async ({ page, site }) => {
  await page.goto(site.url);
  const tallies = page.locator(".tally");
  await page.getByLabel("Timeline").fill("0");
  await expect(tallies).toHaveText([/step 0$/, /step 0$/]);
  expect(new Set((await tallies.allInnerTexts()).map((text) => text.split("\n")[0])).size).toBe(1);

  await page.getByLabel("Timeline").press("ArrowRight");
  await expect(tallies).toHaveText([/step 1$/, /step 1$/]);
  await page.getByLabel("Timeline").press("End");
  await expect(tallies).toHaveText([/, 42\sblocking/, /100\scouples, 0\ssingles, 0\sblocking/]);
  await button(page, "Play").click();
  await expect(tallies.first()).toHaveText(/step \d\d?$/);
});

test("focusing a marriage shows a person's list with the partner marked", async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}#instance=table1&step=50000`);
  await expect(page.locator(".lane .badge")).toHaveCount(2);
  await page.getByRole("img", { name: /LTIU’s marriage: 4\scouples/ }).press("ArrowDown");
  await expect(page.locator(".person-lists p")).toHaveText(/m2 has w\d, choice 2\.\s*2 \(3 4\)/);
  await expect(page.locator(".person-lists mark")).toHaveText(/[34]/);
});

test("a run can be cancelled, and keeps its best so far", async ({ page, site }) => {
  await page.goto(site.url + endless);
  await expect(page.locator(".verdict")).toHaveText(/LTI is at step [1-9][\d,]*\./);
  await button(page, "Cancel").click();
  await expect(page.locator(".headline")).toHaveText(
    /LTI still had \d+ blocking pairs when cancelled/,
  );
});

test("a change during a run leaves no stale result", async ({ page, site }) => {
  await page.goto(site.url + endless);
  await expect(page.locator(".verdict")).toHaveText(/LTI is at step [1-9]/);
  await enter(page, "People a side n", "9");
  await expect(page.locator(".verdict")).toContainText("has 9 couples");
  await page.waitForTimeout(500);
  expect(
    await page.evaluate(() => done.map(({ results }) => results.map(({ size }) => size))),
  ).toEqual([[9, 9]]);
});

test("a bad value gets a message beside its field, and changes nothing", async ({ page, site }) => {
  await page.goto(site.url);
  await enter(page, "Ties p₂", "1.5");
  await expect(page.getByLabel("Ties p₂")).toHaveAccessibleDescription("Use a number from 0 to 1.");
  await expect(page.locator(".headline")).toHaveText(defaultVerdict);
  await enter(page, "Gaps p₁", "0.999");
  await expect(page.locator(".banner")).toContainText("empty list");
  await expect(page.locator(".headline")).toHaveCount(0);
});

test("a file is opened, and a bad one leaves the instance alone", async ({ page, site }) => {
  await page.goto(site.url);
  await upload(page, "projects.txt", lists);
  await expect(page.getByRole("row", { name: /Šárka/ })).toContainText("Robotics");
  await upload(page, "bad.txt", "a: (x\n\nx: a");
  await expect(page.locator(".banner")).toContainText("bad.txt: line 1, column 4");
  await expect(page.getByRole("row", { name: /Šárka/ })).toBeVisible();
});

test("if WebAssembly cannot load, the page says so and can try again", async ({ page, site }) => {
  await prependToWorkers(
    page,
    "WebAssembly.instantiate = () => Promise.reject(new Error('no WebAssembly'))",
  );
  await page.goto(site.url);
  await expect(page.locator(".banner")).toContainText("no WebAssembly");
  await page.evaluate("prelude = ''");
  await button(page, "Try again").click();
  await expect(page.locator(".headline")).toHaveText(defaultVerdict);
});

test("if a worker dies, the page says so and can try again", async ({ page, site, errors }) => {
  await page.goto(site.url);
  await expect(page.locator(".headline")).toHaveText(defaultVerdict);
  await page.workers().at(-1).evaluate("setTimeout(() => { throw new Error('out of luck') })");
  await expect(page.locator(".banner")).toContainText("out of luck");
  await button(page, "Try again").click();
  await expect(page.locator(".headline")).toHaveText(defaultVerdict);
  errors.splice(0, errors.length, ...errors.filter((error) => !error.includes("out of luck")));
});

test("n = 1,000 runs while the page answers", async ({ page, site }) => {
  await page.goto(`${site.url}#n=1000&max-steps=1000000000`);
  await expect(page.locator(".tally").last()).toContainText(
    "1,000 couples, 0 singles, 0 blocking pairs",
  );
  await page.getByLabel("Measure").selectOption("Singles");
  await expect(page.getByRole("img", { name: /^Singles of the best marriage/ })).toBeVisible();
  await expect(page.locator(".headline")).toHaveText("Running…");
});

test("200 runs in a row do not grow memory", async ({ page, site }) => {
  await prependToWorkers(
    page,
    `const instantiate = WebAssembly.instantiate;
     WebAssembly.instantiate = async (...args) => self.core = await instantiate(...args)`,
  );
  await page.goto(`${site.url}#n=150&max-steps=1000`);
  await page.waitForFunction(() => done.length > 0);
  const session = await page.context().newCDPSession(page);
  const memoryAfter = async (firstSeed, count) => {
    await page.evaluate(
      async ([first, end]) => {
        const lab = document.querySelector("smti-lab");
        for (let seed = first; seed < end; seed++) {
          lab.setAttribute("seed", seed);
          await new Promise((resolve) =>
            lab.addEventListener("smti-done", resolve, { once: true }),
          );
        }
        done.length = 0;
      },
      [firstSeed, firstSeed + count],
    );
    await session.send("HeapProfiler.collectGarbage");
    const sizes = page
      .workers()
      .map((worker) =>
        worker.evaluate(
          "Object.values(core.exports).find((each) => each.buffer).buffer.byteLength",
        ),
      );
    const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
    return { wasm: await Promise.all(sizes), page: usedSize + backingStorageSize };
  };
  const before = await memoryAfter(2, 30);
  const after = await memoryAfter(100, 200);
  expect(after.wasm).toEqual(before.wasm);
  expect(after.page - before.page).toBeLessThan(2_000_000);
});

test("“largest possible” waits for a proof, which loads HiGHS on demand", async ({
  page,
  site,
}) => {
  await page.goto(
    `${site.url}#n=300&p1=0.987&p2=0.4&seed=5&keep-empty&algorithms=gale-shapley,chain&time-limit=5`,
  );
  await expect(page.locator(".verdict")).toContainText(/might have up to \d+ more/);
  await expect(page.locator(".verdict")).not.toContainText("largest possible");
  await button(page, "Settle it").click();
  await expect(page.locator(".verdict")).toContainText("That is the largest possible.");
  expect(JSON.parse(await saved(page, button(page, "Marriage as JSON")))).toMatchObject({
    algorithm: "exact",
    optimal: true,
  });
});

test("if HiGHS cannot load, the results stay and the page says why", async ({ page, site }) => {
  site.page("/courses/matching/smti-lab-highs.js", "");
  await page.goto(`${site.url}#n=300&p1=0.987&p2=0.4&seed=5&keep-empty&algorithms=kiraly`);
  await button(page, "Settle it").click();
  await expect(page.locator(".verdict")).toContainText(/Király found.*did not load.*Settle it/s);
  await expect(page.getByRole("row", { name: /^Result/ })).toHaveText(/Stable.*Stable/s);
  await expect(page.getByRole("row", { name: /^Ended/ })).toContainText("HiGHS could not run");
});

test("the exact solver can be cancelled", async ({ page, site }) => {
  await page.goto(`${site.url}#n=300&p1=0.5&p2=0.7&algorithms=exact&objective=egalitarian`);
  await expect(page.locator(".verdict")).toHaveText(/Exact is at step [1-9]/);
  await page.waitForTimeout(2500);
  await button(page, "Cancel").click();
  await expect(page.getByRole("row", { name: /^Ended/ })).toContainText("cancelled");
  await expect(page.getByRole("row", { name: /^Result/ })).toContainText("✓ Stable");
});

test("every algorithm can be picked", async ({ page, site }) => {
  await page.goto(`${site.url}#n=30`);
  await button(page, "More settings").click();
  for (const box of await page
    .getByRole("group", { name: "Algorithms" })
    .getByRole("checkbox")
    .all())
    await box.check();
  await expect(page.getByRole("row", { name: /^Result/ }).locator(".good")).toHaveCount(7);
});

test("results, traces and pictures can be saved", async ({ page, site }) => {
  await page.goto(site.url);
  const text = async (name) =>
    (await saved(page, button(page, name))).toString().trim().split("\n");
  expect(await text("Results as CSV")).toEqual([
    expect.stringContaining("algorithm,seed,size,stable"),
    expect.stringMatching(/^lti,1,100,false,7,.*,0\.2,50000,/),
    expect.stringMatching(/^ltiu,1,100,true,0,/),
  ]);
  expect(await text("LP model")).toEqual(expect.arrayContaining(["Maximize", "Binary", "End"]));
  const trace = await text("Trace as CSV");
  expect(trace).toHaveLength(267);
  expect(trace.at(-1)).toMatch(/^265,(greedy|walk),\d+,\d+,0,0,0,ltiu,1,0\.2,50000$/);
  for (const name of ["Marriages picture", "Curves picture"]) {
    const png = await saved(page, button(page, name));
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([1920, 1080]);
  }
});
