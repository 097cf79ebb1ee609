import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { inlinable } from "../../scripts/bundle/inline-script.js";
import { delimited, lists, table } from "../support/files.js";
import { button, defaultVerdict, expect, saved, test, upload } from "./fixtures.js";

const needsHighs = 'n="300" p1="0.987" p2="0.4" seed="5" keep-empty algorithms="exact"';
const script = (site) => `<script src="${site.url}smti-lab.js"></script>`;

async function snippet(page, name) {
  await button(page, "Share").click();
  const box = page.getByRole("textbox", { name, exact: true });
  await expect(box).toHaveValue(/v=1|<smti-lab/);
  return box.inputValue();
}

test("a link shows the same run of a custom instance at the same step", async ({ page, site }) => {
  await page.goto(`${site.url}#seed=4`);
  await upload(page, "projects.txt", lists);
  await expect(page.locator(".verdict")).toContainText("2 couples");
  await page.getByLabel("Timeline").fill("0");
  await expect(page.locator(".tally").first()).toContainText("step 0 ");
  const [before] = (await page.locator(".tally").first().innerText()).split("·");
  const link = await snippet(page, "Link");
  await expect(page).toHaveURL(link);

  await page.goto("about:blank");
  await page.goto(link);
  await expect(page.locator(".tally").first()).toContainText(before, { useInnerText: true });
  await expect(page.getByRole("row", { name: /Šárka/ })).toBeVisible();
  await expect(button(page, "Play")).toBeVisible();

  await page.goto(link.replace(/z=(.{30})[^&]*/, "z=$1"));
  await expect(page.locator(".banner")).toContainText("damaged");
});

test("the script snippet works from another origin, in a page of any encoding", async ({
  page,
  site,
  host,
}) => {
  await page.goto(`${site.url}#instance=table1&step=1`);
  await page.goto(host.page("/", await snippet(page, "Script tag")));
  await expect(page.locator(".verdict")).toContainText("has 4 couples");
  await expect(page.getByRole("heading", { name: "Step 1" })).toBeVisible();
  await expect(page.getByText("Open a file…")).toBeVisible();
});

test("the iframe snippet works with nothing but allow-scripts", async ({ page, site, host }) => {
  await page.goto(`${site.url}#n=300&p1=0.987&p2=0.4&seed=5&keep-empty&algorithms=exact`);
  const frame = (await snippet(page, "Iframe")).replace(
    /sandbox="[^"]*"/,
    'sandbox="allow-scripts"',
  );
  await page.goto(host.page("/", frame));
  const inside = page.frameLocator("iframe");
  await expect(inside.locator(".verdict")).toContainText("largest possible");
  await button(inside, "Your data").click();
  await inside.getByRole("textbox", { name: "Preferences" }).fill(delimited(table));
  await expect(inside.locator(".findings")).toContainText("Šárka");
});

test("the one-file page works offline from disk, and says what it leaves out", async ({
  page,
  context,
}) => {
  await context.setOffline(true);
  const url = pathToFileURL(resolve("dist/site/smti-lab.html")).href;
  await page.goto(url);
  await expect(page.locator(".headline")).toHaveText(defaultVerdict);
  await upload(page, "projects.csv", delimited(table));
  await expect(page.getByRole("row", { name: /Šárka/ })).toBeVisible();
  await page.goto(`${url}#n=300&p1=0.987&p2=0.4&seed=5&keep-empty&algorithms=exact`);
  await expect(page.locator(".banner")).toContainText("left out of the one-file page");
});

test("an inlined script means what it did, whatever characters it has", async ({ page, host }) => {
  const characters = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
  const pieces = [...characters, "\r\n", "</script>", "</ScRiPt ", "<!--<script>"];
  const literals = pieces
    .flatMap((piece) => ["", "\\", "\\\\"].map((before) => `${before}${piece}1`))
    .flatMap((text) => [`"${text}"`, `\`${text}\``, `/[${text}]/.test("\\0")`]);
  const meanings = literals.flatMap((literal) => {
    try {
      return [[literal, new Function(`return ${literal}`)()]];
    } catch {
      return [];
    }
  });
  const code = `self.values = [${meanings.map(([literal]) => literal)}]`;
  await page.goto(host.page("/", `<script>${inlinable(code)}</script>`));
  expect(await page.evaluate("values")).toEqual(meanings.map(([, value]) => value));
});

test("the one-file page reads YAML, whose parser has NUL in its code", async ({ page }) => {
  await page.goto(pathToFileURL(resolve("dist/site/smti-lab.html")).href);
  const yaml =
    "students:\n  Šárka: [Vision]\n  Bo: [Law]\nprojects:\n  Vision: [Šárka]\n  Law: [Bo]\n";
  await upload(page, "projects.yaml", yaml);
  await expect(page.getByRole("row", { name: /Šárka/ })).toBeVisible();
});

test("a downloaded one-file page opens on what was on screen", async ({ page, site }, info) => {
  await page.goto(site.url);
  await upload(page, "projects.txt", lists);
  await expect(page.locator(".verdict")).toContainText("2 couples");
  await snippet(page, "Link");
  writeFileSync(
    info.outputPath("saved.html"),
    await saved(page, page.getByText("Download smti-lab.html")),
  );
  await page.goto(pathToFileURL(info.outputPath("saved.html")).href);
  await expect(page.getByRole("row", { name: /Šárka/ })).toBeVisible();
});

test("two elements are independent, and neither touches the host", async ({ page, site, host }) => {
  const url = host.page(
    "/",
    `<meta charset="utf-8"><style>html { font-size: 40px } * { color: red !important; letter-spacing: 9px } button { display: none }</style>
    ${script(site)}${script(site)}<h2 id="outside">Host</h2>
    <smti-lab id="a" n="5" labels="Pilots,Planes" controls="instance results" theme="dark"></smti-lab>
    <smti-lab id="b" algorithms="kiraly" controls="none"><script type="text/plain">${lists}</script></smti-lab>`,
  );
  await page.setViewportSize({ width: 1200, height: 2400 });
  await page.goto(`${url}#section`);
  const [a, b] = [page.locator("#a"), page.locator("#b")];
  await expect(a.getByRole("columnheader", { name: "Pilots" })).toBeVisible();
  await expect(b.locator(".headline")).toHaveText("Király found 2 stable couples.");
  await expect(b.getByRole("button")).toHaveCount(0);
  await expect(a.locator(".headline")).toHaveCSS("color", "rgb(236, 238, 242)");
  await expect(a.locator(".tally").first()).toHaveCSS("letter-spacing", "normal");
  await expect(page.locator("#outside")).toHaveCSS("font-size", "60px");

  await button(a, "Next seed").click();
  await expect
    .poll(() => page.evaluate(() => done.map(({ id }) => id).sort()))
    .toEqual(["a", "a", "b"]);
  expect(page.url()).toBe(`${url}#section`);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  const untouched = (key) =>
    document.body.dispatchEvent(
      new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }),
    );
  for (const key of [" ", "ArrowRight"]) expect(await page.evaluate(untouched, key)).toBe(true);
});

test("an element starts in sight, frees its workers when removed, and can come back", async ({
  page,
  site,
  host,
}) => {
  await page.goto(
    host.page("/", `${script(site)}<div style="height: 3000px"></div><smti-lab></smti-lab>`),
  );
  await page.waitForTimeout(500);
  expect(page.workers()).toHaveLength(0);
  await page.locator("smti-lab").scrollIntoViewIfNeeded();
  await expect(page.locator(".headline")).toHaveText(defaultVerdict);

  const lab = await page.locator("smti-lab").elementHandle();
  await lab.evaluate((element) => element.remove());
  await expect.poll(() => page.workers().length).toBe(0);
  await lab.evaluate((element) => {
    element.setAttribute("n", "6");
    document.body.replaceChildren(element);
  });
  await expect(page.locator(".verdict")).toContainText("has 6 couples");
});

for (const [browser, lacks] of [
  ["Chrome 116", "subgrid"],
  ["Firefox 120", ":has("],
]) {
  test(`a browser without ${lacks}, as ${browser} is, is told so`, async ({ page, site }) => {
    await page.addInitScript((feature) => {
      const { supports } = CSS;
      CSS.supports = (...query) => !query.join().includes(feature) && supports(...query);
    }, lacks);
    await page.goto(site.url);
    await expect(page.getByRole("alert")).toContainText("too old");
    expect(page.workers()).toHaveLength(0);
  });
}

test("bad attributes get a message", async ({ page, site, host }) => {
  await page.goto(
    host.page("/", `${script(site)}<smti-lab p1="lots" algorithms="ltiu magic"></smti-lab>`),
  );
  await expect(page.locator(".banner")).toHaveText([
    /p1="lots" was ignored/,
    /no algorithm “magic”/,
  ]);
});

test("the documented Content-Security-Policy is enough", async ({ page, site, host }) => {
  const [, documented] = /^Content-Security-Policy: (.*)$/m.exec(
    readFileSync("docs/embedding.md", "utf8"),
  );
  const policy = `default-src 'none'; ${documented.replace("https://example.org", site.origin)}`;
  expect(policy).not.toMatch(/'unsafe-(eval|inline)'/);
  const html = `<link rel="icon" href="data:,">${script(site)}<smti-lab ${needsHighs}></smti-lab>`;
  await page.goto(host.page("/", html, { "content-security-policy": `${policy}; img-src data:` }));
  await expect(page.locator(".verdict")).toContainText("largest possible");
  await upload(page, "projects.csv", delimited(table));
  await expect(page.locator(".verdict")).toContainText("has 2 couples");
  await button(page, "Learn").click();
  await expect(page.locator(".lists").first()).toContainText("Šárka");
  await button(page, "Experiments").click();
  await expect(page.locator(".figure canvas").first()).toBeVisible();
});

test("the example course page runs all its elements", async ({ page, site }) => {
  await page.goto(`${site.url}course.html`);
  const expected = ["Compilers", defaultVerdict, "Done: 100 of 100"];
  for (const [index, lab] of (await page.locator("smti-lab").all()).entries()) {
    await lab.scrollIntoViewIfNeeded();
    await expect(lab.locator(".lab")).toContainText(expected[index]);
  }
});

test("a link that is followed within the page stays as it was written", async ({ page, site }) => {
  await page.goto(`${site.url}#n=5`);
  await expect(page.locator(".verdict")).toContainText("5 couples");
  await page.goto(`${site.url}#n=6&p2=7`);
  await expect(page.locator(".verdict")).toContainText("6 couples");
  await page.waitForTimeout(400);
  expect(page.url()).toBe(`${site.url}#n=6&p2=7`);
});
