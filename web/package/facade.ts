import type { Engine } from "../engine/engine.js";
import { coupleCount, nameOf, type Partners } from "../engine/instance.js";
import type { Instance, NamedPair, SolveOptions } from "../engine/types.js";
import { type Outcome, pairsIn, resultOf } from "../engine/views.js";
import { readInstance } from "../formats/read-instance.js";
import { couplesFromPairs, partnersOf } from "../formats/read-marriage.js";
import { sentencesOf } from "../formats/understanding.js";
import { writeInstance } from "../formats/write-instance.js";
import type { Engine as PublicEngine, Verdict } from "./api.js";

export async function solve(
  engine: Engine,
  instance: Instance,
  options: SolveOptions,
  signal?: AbortSignal,
): Promise<Outcome> {
  const problem = engine.open(instance);
  try {
    return await problem.start(options).complete(signal);
  } finally {
    problem.close();
  }
}

export function check(engine: Engine, instance: Instance, partners: Partners): Verdict {
  const picture = engine.using(instance, (problem) => problem.inspect(partners));
  const blocking = pairsIn(picture.blocking).map(
    ([first, second]): NamedPair => [nameOf(instance, 0, first), nameOf(instance, 1, second)],
  );
  const size = coupleCount(partners);
  return { size, stable: blocking.length === 0, blocking };
}

/** The small, lasting face of the engine: plain data in and out, and nothing to free. */
export function facadeOf(engine: Engine): PublicEngine {
  return {
    algorithms: engine.algorithms,
    generate: (options) => engine.generate(options),
    async read(contents, options = {}) {
      const sources = [contents].flat().map((content) => ({ content }));
      const { instance, format, how, notes, layout } = await readInstance(engine, sources, options);
      return { instance, format, how, notes: sentencesOf(notes), ...(layout && { layout }) };
    },
    write: (instance, { format = "lists" } = {}) => writeInstance(engine, instance, format),
    solve: async (instance, options = {}) =>
      resultOf(instance, await solve(engine, instance, options, options.signal)),
    check: (instance, pairs) =>
      check(engine, instance, partnersOf(instance, couplesFromPairs(pairs))),
    integerProgram: (instance, { objective } = {}) =>
      engine.using(instance, (problem) => problem.integerProgram(objective)),
  };
}
