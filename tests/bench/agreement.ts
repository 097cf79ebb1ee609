// Generated tables, read by each build in turn: what the release understood must keep its meaning.
import {
  answersLeadingTo,
  disguised,
  factsMeant,
  factsOf,
  vocabularies,
} from "../support/disguises.js";
import { writers } from "../support/layouts.js";
import { enginesOf } from "./reading.js";
import { printTable } from "./report.js";

const firstSeed = 10_000;
const outcomes = {
  tables: "Tables",
  misread: "Read as another instance",
  lost: "No answer leads to the meaning",
  known: "Read rightly by the release, with no question",
  asked: "Of those, asked about now",
  printed: "Layouts that the release printed for the meant reading",
  refused: "Of those, refused or asked about now",
  changed: "Of those, read as another instance now, with a warning",
};

async function outcomesOf([release, current], { written, content }, isNamed) {
  const read = (engine, layout) => engine.read(content, { layout }).catch((error) => error);
  const isMeant = (instance) =>
    instance !== undefined && factsOf(instance, isNamed) === factsMeant(written, isNamed);
  const [then, now] = [await read(release), await read(current)];
  const found = ["tables"];
  if (!(await answersLeadingTo(current, content, isMeant)))
    found.push(now.instance ? "misread" : "lost");
  if (isMeant(then.instance)) found.push("known", ...(now.instance ? [] : ["asked"]));
  for (const { layout } of then.choices ?? []) {
    if (!isMeant((await read(release, layout)).instance)) continue;
    const { instance } = await read(current, layout);
    found.push("printed", ...(isMeant(instance) ? [] : [instance ? "changed" : "refused"]));
  }
  return found;
}

export async function compareUnderstanding(release, seeds = 170) {
  const engines = await enginesOf(release);
  const [ordinary, ...disguises] = Object.keys(vocabularies);
  const columns = [[], []];
  for (let seed = firstSeed; seed < firstSeed + Number(seeds); seed++) {
    for (const [at, vocabulary] of [ordinary, disguises[seed % disguises.length]].entries()) {
      for (const layout of Object.keys(writers)) {
        for (const isNamed of [true, false]) {
          const tables = disguised(seed, layout, vocabulary, isNamed);
          columns[at].push(...(await outcomesOf(engines, tables, isNamed)));
        }
      }
    }
  }
  printTable(
    ["Generated tables", "Ordinary headings", "Disguised headings"],
    Object.entries(outcomes).map(([outcome, label]) => [
      label,
      ...columns.map((found) => found.filter((each) => each === outcome).length),
    ]),
  );
}
