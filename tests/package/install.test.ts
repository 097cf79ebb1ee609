import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { chromium } from "@playwright/test";
import { build } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { chromiumOptions } from "../support/browsers.js";
import { lists, scratchFolder } from "../support/files.js";
import { serve } from "../support/site-server.js";

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

const sources = scratchFolder();
afterAll(sources.remove);

function packed() {
  run(".", "npm", "pack", "--pack-destination", sources.path);
  const { name, version } = JSON.parse(readFileSync("package.json", "utf8"));
  return join(sources.path, `${name}-${version}.tgz`);
}

/** A repository of the working tree as it stands, committed or not. */
function repository() {
  const path = join(sources.path, "repository");
  const files = run(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0").filter(existsSync)) cpSync(file, join(path, file));
  run(path, "git", "init");
  run(path, "git", "add", ".");
  run(
    path,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "commit",
    "-m",
    "Snapshot",
  );
  return `git+file://${path}`;
}

async function textInChromium(url, selector, expected) {
  const browser = await chromium.launch(chromiumOptions);
  try {
    const page = await browser.newPage();
    await page.goto(url);
    return await page.locator(selector, { hasText: expected }).innerText();
  } finally {
    await browser.close();
  }
}

const program = `
import { InputError, loadEngine, type Result } from "smti-lab";
import type { SmtiDoneEvent } from "smti-lab/element";

const engine = await loadEngine();
const instance = engine.generate({ n: 300, p1: 0.987, p2: 0.4, seed: 5, keepEmpty: true });
const result: Result = await engine.solve(instance, { algorithm: "exact" });
export const sizes = (event: SmtiDoneEvent): number[] => event.detail.results.map(({ size }) => size);
// @ts-expect-error: n is a number
export const wrong = () => engine.generate({ n: "many", p1: 0, p2: 0, seed: 1 });
console.log(result.optimal, new InputError("") instanceof Error);
`;

describe.each([
  ["npm pack", packed],
  ["a git URL", repository],
])("installed from %s", (_, source) => {
  const project = scratchFolder();
  const bin = join(project.path, "node_modules/.bin/smti-lab");
  afterAll(project.remove);
  beforeAll(() => {
    project.write("package.json", '{"type": "module"}');
    run(project.path, "npm", "install", "--prefer-offline", "--allow-git=all", source());
  });

  test("the command solves a file", () => {
    const output = run(project.path, bin, "solve", project.write("lists.txt", lists), "--json");
    expect(JSON.parse(output)).toMatchObject({ size: 2, stable: true });
  });

  test("the command serves the working page", async () => {
    const server = spawn(bin, ["serve", "--port", "0"]);
    try {
      const [url] = /http:\S+/.exec((await once(server.stdout, "data"))[0]);
      expect(await textInChromium(url, ".headline", "was stable")).toContain("LTIU was stable");
    } finally {
      server.kill();
    }
  });

  test("a TypeScript program type-checks and runs", () => {
    project.write("program.ts", program);
    run(
      project.path,
      resolve("node_modules/.bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "program.ts",
    );
    expect(run(project.path, process.execPath, "program.js")).toBe("true true\n");
  });

  test("that program reaches every type file that is shipped", () => {
    const types = join(project.path, "node_modules/smti-lab/dist/types");
    const reached = run(
      project.path,
      resolve("node_modules/.bin/tsc"),
      "--listFilesOnly",
      "--module",
      "nodenext",
      project.write("program.ts", program),
    );
    const shipped = readdirSync(types, { recursive: true }).filter((file) => file.endsWith(".ts"));
    expect(shipped).toContain("package/node.d.ts");
    expect(shipped.filter((file) => !reached.includes(`dist/types/${file}`))).toEqual([]);
  });

  test("a bundler ships the element with its on-demand parts", async () => {
    const csv = "Side,Name,Choice 1\nA,a,b\nB,b,a";
    project.write(
      "index.html",
      `<script type="module">import "smti-lab/element"</script>
      <smti-lab instance="${csv}"></smti-lab><smti-lab view="learn"></smti-lab>`,
    );
    await build({ root: project.path, base: "./", configFile: false, logLevel: "error" });
    const site = await serve(join(project.path, "dist"));
    try {
      expect(await textInChromium(site.url, ".verdict", "couple")).toContain("has 1 couple");
      expect(await textInChromium(site.url, "smti-learn", "Abe")).toContain("Stability");
    } finally {
      site.close();
    }
  });
});

test("a CMake project links the installed library", () => {
  const [library, prefix, user] = ["library", "prefix", "user"].map((name) =>
    join(sources.path, name),
  );
  run(".", "cmake", "-S", ".", "-B", library, "-G", "Ninja", "-DCMAKE_BUILD_TYPE=None");
  run(".", "cmake", "--build", library);
  run(".", "cmake", "--install", library, "--prefix", prefix);
  run(
    ".",
    "cmake",
    "-S",
    "tests/package/cmake-user",
    "-B",
    user,
    "-G",
    "Ninja",
    `-DCMAKE_PREFIX_PATH=${prefix}`,
  );
  run(".", "cmake", "--build", user);
  expect(run(".", join(user, "user"))).toBe("2 optimal\n");
});
