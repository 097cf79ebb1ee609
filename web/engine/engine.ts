import { type Core, type CoreReading, loadCore, unwrap } from "./core.js";
import type { ProgramSolver } from "./highs/protocol.js";
import { Lessons } from "./lessons.js";
import { generatorOptions } from "./options.js";
import { Problem } from "./problem.js";
import type { Algorithm, GeneratorOptions, Instance } from "./types.js";
import { VariantReader } from "./variant-reader.js";

/** In the order of the core's TextFormat. */
const textFormats = [undefined, "lists", "numeric", "glasgow"] as const;

export type TextFormat = (typeof textFormats)[number];

/** See src/smti/io/builder.hpp. */
export interface Leniency {
  keepsFirstOfRepeats?: boolean;
  dropsOneSided?: boolean;
}

const utf8 = new TextEncoder();

const writers = { lists: "writeLists", numeric: "writeNumeric", glasgow: "writeGlasgow" } as const;

/** The core, with types. Only this folder touches embind handles. */
export class Engine {
  readonly algorithms: readonly Algorithm[];
  readonly lessons: Lessons;
  readonly variants: VariantReader;

  static async load(solveProgram: ProgramSolver): Promise<Engine> {
    return new Engine(await loadCore(), solveProgram);
  }

  private constructor(
    private readonly core: Core,
    private readonly solveProgram: ProgramSolver,
  ) {
    this.algorithms = core.algorithms();
    this.lessons = new Lessons(core);
    this.variants = new VariantReader(core);
  }

  generate(options: GeneratorOptions): Instance {
    return unwrap(this.core.generate(generatorOptions(options)));
  }

  readText(text: string, format?: TextFormat): CoreReading {
    return unwrap(this.core.readText(utf8.encode(text), textFormats.indexOf(format)));
  }

  /** See src/smti/io/packed_reader.hpp for the packing. */
  readPacked(
    labels: readonly string[],
    first: string,
    second: string,
    leniency: Leniency = {},
  ): CoreReading {
    return unwrap(this.core.readPacked(labels, utf8.encode(first), utf8.encode(second), leniency));
  }

  writeText(instance: Instance, format: keyof typeof writers): string {
    return unwrap(this.core[writers[format]](instance));
  }

  /** The caller must close the problem. Generator options spare a copy through JavaScript. */
  open(source: Instance | GeneratorOptions): Problem {
    const handle =
      "sides" in source
        ? this.core.loadProblem(source)
        : this.core.generateProblem(generatorOptions(source));
    return new Problem(unwrap(handle), source, this.algorithms, this.solveProgram);
  }

  /** Opens a problem for the time that a synchronous function takes. */
  using<T>(instance: Instance, work: (problem: Problem) => T): T {
    const problem = this.open(instance);
    try {
      return work(problem);
    } finally {
      problem.close();
    }
  }
}
