// Generated tables, read by each build in turn: what the release understood must keep its meaning.
import {
  answersLeadingTo,
  disguised,
  factsMeant,
  factsOf,
  vocabularies,
  warned,
} from "../support/disguises.js";
import { formFacts, formFiles, shapes } from "../support/forms.js";
import { writers } from "../support/layouts.js";
import { oddlyNamedInstance, textbookInstance } from "../support/namings.js";
import { officeFacts, officeFiles, offices } from "../support/offices.js";
import { enginesOf } from "./reading.js";
import { printTable } from "./report.js";

const firstSeed = 70_000;
const outcomes = {
  tables: "Tables",
  misread: "Read as another instance",
  offered: "Read without its places, under a warning that offers them",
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
  const answers = await answersLeadingTo(current, content, isMeant, undefined, depth);
  if (!answers) found.push(now.instance ? "misread" : "lost");
  if (answers?.includes(warned)) found.push("offered");
  if (isMeant(then.instance)) found.push("known", ...(isMeant(now.instance) ? [] : ["asked"]));
  for (const { layout } of then.choices ?? []) {
    if (!isMeant((await read(release, layout)).instance)) continue;
    const { instance } = await read(current, layout);
    found.push("printed", ...(isMeant(instance) ? [] : [instance ? "changed" : "refused"]));
  }
  return found;
}

function laidOut(seed, vocabulary, namings, instanceOf) {
  return Object.keys(writers).flatMap((layout) =>
    namings.map((isNamed) => {
      const { written, content } = disguised(seed, layout, vocabulary, isNamed, { instanceOf });
      return [content, (instance) => factsOf(instance, isNamed) === factsMeant(written, isNamed)];
    }),
  );
}

const [ordinary, ...disguises] = Object.keys(vocabularies);

/** Each gives a seed's tables, with a test of their reading and the most answers to try. */
const kinds = {
  "Ordinary headings": (seed) => laidOut(seed, ordinary, [true, false]),
  "Disguised headings": (seed) => laidOut(seed, disguises[seed % disguises.length], [true, false]),
  "A textbook's names": (seed) => laidOut(seed, ordinary, [true], textbookInstance),
  "Odd names": (seed) => laidOut(seed, ordinary, [true], oddlyNamedInstance),
  "An office's details": (seed) =>
    offices.flatMap((office) =>
      [0, 1, 2].map((at) => {
        const { content, meant } = officeFiles(3 * seed + at, office);
        return [content, (instance) => officeFacts(instance, office) === meant, 3];
      }),
    ),
  "Survey exports": (seed) =>
    Object.keys(shapes)
      .filter((_, at) => (at + seed) % 3 === 0)
      .map((shape) => {
        const { content, meant } = formFiles(seed, shape);
        return [content, (instance) => formFacts(instance) === meant, 6];
      }),
};

export async function compareUnderstanding(release, seeds = 100) {
  const engines = await enginesOf(release);
  const columns = [];
  for (const tablesOf of Object.values(kinds)) {
    const found = [];
    for (let seed = firstSeed; seed < firstSeed + Number(seeds); seed++)
      for (const table of tablesOf(seed)) found.push(...(await outcomesOf(engines, ...table)));
    columns.push(found);
  }
  printTable(
    ["Generated tables", ...Object.keys(kinds)],
    Object.entries(outcomes).map(([outcome, label]) => [
      label,
      ...columns.map((found) => found.filter((each) => each === outcome).length),
    ]),
  );
}
