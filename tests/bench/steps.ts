// The time of a step in Chromium, in the release and now; on request, also without WebAssembly.
import { execFileSync } from "node:child_process";
import { basename } from "node:path";
import { loadEngine } from "../../dist/lib/node.js";
import { contentOf } from "./files.js";
import { figure, median, printTable } from "./report.js";

// Each turn is one run, with the turn's number as its seed.
const generated = [
  { name: "easy", algorithm: "ltiu", n: 100, p1: 0.3, p2: 0.2, turns: 400 },
  { name: "restart-heavy", algorithm: "ltiu", n: 100, p1: 0.8, p2: 0, turns: 100 },
  { name: "all ties", algorithm: "ltiu", n: 100, p1: 0.8, p2: 1, turns: 100 },
  { name: "LTI failing", algorithm: "lti", n: 100, p1: 0.3, p2: 0.2, turns: 100 },
  { name: "long lists", algorithm: "ltiu", n: 1000, p1: 0.3, p2: 0.2, turns: 20 },
].map((each) => ({ ...each, maxSteps: 5000 }));

// An isolated page has a clock fine enough for runs of a third of a millisecond.
const isolated = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};

async function shortLists(file) {
  const engine = await loadEngine();
  const instance = file
    ? (await engine.read(contentOf(file))).instance
    : engine.generate({ n: 10_000, p1: 0, p2: 0.2, seed: 1, listLength: 5 });
  const name = file ? basename(file) : "lists of 5";
  const text = engine.write(instance, { format: "numeric" });
  const n = instance.sides[0].names.length;
  return { name, algorithm: "ltiu", n, text, turns: 3, maxSteps: 10_000 };
}

async function pageWithEngine(browser, server) {
  const page = await browser.newPage();
  await page.goto(server.page("/bench", "", isolated));
  await page.evaluate(
    "import('/lib/browser.js').then(async (lab) => { window.engine = await lab.loadEngine() })",
  );
  return page;
}

/** The quickest of a few times, since other work on the machine only ever adds. */
async function runInPage({ algorithm, n, p1, p2, text, seed, maxSteps }) {
  const instance = text ? (await engine.read(text)).instance : engine.generate({ n, p1, p2, seed });
  const runs = [];
  while (runs.length < 3) runs.push(await engine.solve(instance, { algorithm, seed, maxSteps }));
  const { steps, restarts, neighbours } = runs[0];
  const microseconds = 1000 * Math.min(...runs.map((run) => run.milliseconds));
  return { steps, restarts, neighbours, microseconds };
}

/** The median microseconds a step of each build, and the median of the turns' ratios. */
async function timeSteps(pages, each) {
  const turns = [];
  for (let seed = 1; seed <= each.turns; seed++) {
    const runs = [];
    for (const page of pages) runs.push(await page.evaluate(runInPage, { ...each, seed }));
    if (runs[0].neighbours !== runs[1].neighbours) {
      throw new Error(`${each.name}: the two builds took different paths`);
    }
    turns.push(runs.map(({ steps, microseconds }) => microseconds / steps));
  }
  const typical = (pick) => median(turns.map(pick));
  return [
    typical(([then]) => then),
    typical(([, now]) => now),
    typical(([then, now]) => then / now),
  ];
}

/** A rule's time to a stable marriage now, beside LTIU's in the release and now. */
async function timeRule([then, now], rule, easy) {
  const algorithm = `lti:rule=${rule}:walk=0`;
  const turns = [];
  for (let seed = 1; seed <= easy.turns; seed++) {
    const runs = [
      await now.evaluate(runInPage, { ...easy, seed, algorithm }),
      await then.evaluate(runInPage, { ...easy, seed }),
      await now.evaluate(runInPage, { ...easy, seed }),
    ];
    // A run that restarts has gone on past its first stable marriage.
    if (runs.every(({ restarts }) => restarts === 0))
      turns.push(runs.map((run) => run.microseconds));
  }
  const picks = [([ours]) => ours, ([ours, old]) => ours / old, ([ours, , ltiu]) => ours / ltiu];
  return [algorithm, ...picks.map((pick) => figure(median(turns.map(pick))))];
}

function timeNatively(implementation, { algorithm, n, p1, p2 }, instances, maxSteps) {
  const args = [implementation, algorithm, n, p1, p2, instances, maxSteps].map(String);
  const output = execFileSync("build/native/tests/step_bench", args);
  const [steps, milliseconds] = output.toString().split(" ").map(Number);
  return (1000 * milliseconds) / steps;
}

export async function compareSteps({ browser, servers }, largeFile, alsoNative) {
  const pages = await Promise.all(servers.map((server) => pageWithEngine(browser, server)));
  const rows = [];
  for (const each of [...generated, await shortLists(largeFile)]) {
    const { name, algorithm, n, p1 = "–", p2 = "–" } = each;
    rows.push([name, algorithm, figure(n), p1, p2, ...(await timeSteps(pages, each)).map(figure)]);
  }
  const ruleRow = await timeRule(pages, "passed1+passed2", generated[0]);
  for (const page of pages) await page.close();
  printTable(["Step", "Search", "n", "p1", "p2", "Release µs", "Now µs", "Times as fast"], rows);
  printTable(["To a stable marriage", "µs", "Times LTIU's in the release", "And now"], [ruleRow]);

  if (!alsoNative) return;
  printTable(
    ["Step", "Plain µs", "Native µs", "Times as fast"],
    generated.map((each) => {
      const plain = timeNatively("plain", each, 1, each.n > 100 ? 3 : 1000);
      const tuned = timeNatively("tuned", each, each.turns, each.maxSteps);
      return [each.name, ...[plain, tuned, plain / tuned].map(figure)];
    }),
  );
}
