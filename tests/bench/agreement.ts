// Generated tables, read by each build in turn: what the release understood must keep its meaning.
import {
  answersLeadingTo,
  disguised,
  factsMeant,
  factsOf,
  vocabularies,
} from "../support/disguises.js";
import { writers } from "../support/layouts.js";
import { officeFacts, officeFiles, offices } from "../support/offices.js";
import { enginesOf } from "./reading.js";
import { printTable } from "./report.js";

const firstSeed = 10_000;
const outcomes = {
  tables: "Tables",
  misread: "Read as another instance",
  lost: "No answer leads to the meaning",
  known: "Read rightly by the release, with no question",
  asked: "Of those, not read so now",
  printed: "Layouts that the release printed for the meant reading",
  refused: "Of those, refused or asked about now",
  changed: "Of those, read as another instance now, with a warning",
};

async function outcomesOf([release, current], content, fits, depth) {
  const read = (engine, layout) => engine.read(content, { layout }).catch((error) => error);
  const isMeant = (instance) => instance !== undefined && fits(instance);
  const [then, now] = [await read(release), await read(current)];
  const found = ["tables"];
  if (!(await answersLeadingTo(current, content, isMeant, undefined, depth)))
    found.push(now.instance ? "misread" : "lost");
  if (isMeant(then.instance)) found.push("known", ...(isMeant(now.instance) ? [] : ["asked"]));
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
  const columns = [[], [], []];
  for (let seed = firstSeed; seed < firstSeed + Number(seeds); seed++) {
    for (const [at, vocabulary] of [ordinary, disguises[seed % disguises.length]].entries()) {
      for (const layout of Object.keys(writers)) {
        for (const isNamed of [true, false]) {
          const { written, content } = disguised(seed, layout, vocabulary, isNamed);
          const fits = (instance) => factsOf(instance, isNamed) === factsMeant(written, isNamed);
          columns[at].push(...(await outcomesOf(engines, content, fits)));
        }
      }
    }
  }
  for (let seed = firstSeed; seed < firstSeed + 3 * seeds; seed++) {
    for (const office of offices) {
      const { content, meant } = officeFiles(seed, office);
      const fits = (instance) => officeFacts(instance, office) === meant;
      columns[2].push(...(await outcomesOf(engines, content, fits, 3)));
    }
  }
  printTable(
    ["Generated tables", "Ordinary headings", "Disguised headings", "With an office's details"],
    Object.entries(outcomes).map(([outcome, label]) => [
      label,
      ...columns.map((found) => found.filter((each) => each === outcome).length),
    ]),
  );
}
