// Mutates samples of every shape and reads them. Takes the seconds to run for, and a first seed.
// A finding is an error that is no InputError, a slow read, or a reading that does not read back.
import { writeFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { InputError, loadEngine } from "../../dist/lib/node.js";
import { workbook } from "../support/files.js";
import { contentOf, dice, randomInstance, writers } from "../support/layouts.js";
import { mutated } from "../support/mutations.js";
import { faults, shapes } from "../support/shapes.js";

const engine = await loadEngine();
const [seconds = 600, firstSeed = 0] = process.argv.slice(2).map(Number);
const mostProcessorSeconds = 5;
const layouts = Object.keys(writers);

function mutatedWorkbook(roll, bytes) {
  if (roll.chance(0.1)) return bytes.map((byte) => (roll.chance(0.003) ? roll.below(256) : byte));
  const parts = unzipSync(bytes);
  const name = roll.pick(Object.keys(parts));
  return zipSync({ ...parts, [name]: strToU8(mutated(roll, strFromU8(parts[name]))) });
}

function inputOf(roll) {
  const sample = roll.chance(0.2)
    ? contentOf(roll, writers[roll.pick(layouts)](roll, randomInstance(roll, roll.chance(0.5))))
    : roll.pick([...shapes, ...faults])[1];
  const files = [sample].flat();
  const target = roll.below(files.length);
  return files.map((file, at) => {
    if (at !== target) return file;
    if (typeof file !== "string") return mutatedWorkbook(roll, file);
    const asSheet = () =>
      workbook({
        Data: file
          .replace(/[<&]/g, "")
          .split("\n")
          .map((row) => row.split(",", 20)),
      });
    return roll.chance(0.1) ? mutatedWorkbook(roll, asSheet()) : mutated(roll, file);
  });
}

async function examine(files, options) {
  try {
    const { instance, layout } = await engine.read(files, options);
    const planned =
      layout &&
      (await engine.read(files, { ...options, layout }).catch(({ message }) => {
        throw new Error(`Its own plan is refused: ${message}`);
      }));
    if (planned && engine.write(planned.instance) !== engine.write(instance))
      throw new Error("Its own plan reads otherwise.");
    for (const format of ["lists", "csv", "json"]) {
      const text = engine.write(instance, { format });
      const back = await engine.read(text).catch((error) => {
        throw new Error(`Its ${format} export is refused: ${error.message}`);
      });
      if (engine.write(back.instance, { format }) !== text)
        throw new Error(`Its ${format} export reads otherwise.`);
    }
    return "read";
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const layout = error.choices?.at(-1)?.layout;
    if (!layout) return "refused";
    await engine.read(files, { ...options, layout }).catch(({ message, choices }) => {
      if (choices?.every((next) => next.layout !== layout)) return;
      throw new Error(`The offered layout ${layout} is refused: ${message}`);
    });
    return "asked";
  }
}

const counts = { read: 0, asked: 0, refused: 0, findings: 0 };
const end = Date.now() + 1000 * seconds;
for (let seed = firstSeed; Date.now() < end && counts.findings < 20; seed++) {
  const roll = dice(seed);
  const files = inputOf(roll);
  const options = {
    layout: roll.chance(0.15) ? roll.pick(layouts) : undefined,
    format: roll.chance(0.05) ? roll.pick(["csv", "yaml", "code", "json"]) : undefined,
  };
  try {
    const start = process.cpuUsage();
    counts[await examine(files, options)]++;
    if (process.cpuUsage(start).user > 1e6 * mostProcessorSeconds) throw new Error("It is slow.");
  } catch (error) {
    counts.findings++;
    for (const [at, file] of files.entries()) writeFileSync(`build/finding-${seed}-${at}`, file);
    console.error(`build/finding-${seed}-*`, options, error);
  }
}
console.log(counts);
process.exitCode = counts.findings > 0 ? 1 : 0;
