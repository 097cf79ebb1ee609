import { Engine } from "../engine/engine.js";
import { highsInNode } from "../engine/highs/in-node.js";
import { InputError } from "../engine/input-error.js";
import { partnersOf, readSavedCouples } from "../formats/read-marriage.js";
import { counted, sizeInWords } from "../formats/wording.js";
import { check as checkMarriage } from "../package/facade.js";
import { type Command, exitCodes } from "./command.js";
import { inFile, inputFlags, loadInstance, readBytes } from "./files.js";
import { print, table } from "./terminal.js";

export const check: Command = {
  name: "check",
  operands: "INSTANCE MARRIAGE",
  summary: "Say whether a marriage is stable; exit 1 and list the blocking pairs if not",
  flags: { ...inputFlags, json: { help: "print one line of JSON" } },

  async run(args) {
    const [instanceFile, marriageFile, extra] = args.operands;
    if (!instanceFile || !marriageFile || extra) {
      throw new InputError("Name two files: the instance, then the marriage.");
    }
    const engine = await Engine.load(highsInNode);
    const instance = await loadInstance(engine, instanceFile, args);
    const partners = await inFile(marriageFile, async () => {
      const bytes = await readBytes(marriageFile);
      if (!new TextDecoder().decode(bytes).trim()) {
        throw new InputError("The file is empty. Write [] for no couples at all.");
      }
      return partnersOf(instance, await readSavedCouples(instance, bytes));
    });

    const verdict = checkMarriage(engine, instance, partners);
    const { size, stable, blocking } = verdict;
    if (args.has("json")) {
      print(JSON.stringify({ ...verdict, blockingPairs: blocking.length }));
    } else if (stable) {
      print(`Stable, with ${sizeInWords(instance, size)}.`);
    } else {
      print(
        `Not stable: ${sizeInWords(instance, size)}, ${counted(blocking.length, "blocking pair")}.`,
      );
      print(`\n${table([instance.sides.map(({ label }) => label), ...blocking], "  ")}`);
    }
    return stable ? exitCodes.success : exitCodes.failure;
  },
};
