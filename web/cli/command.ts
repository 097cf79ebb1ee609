import { parseArgs } from "node:util";
import type { Engine } from "../engine/engine.js";
import { splitIds } from "../engine/ids.js";
import { InputError } from "../engine/input-error.js";
import { parseNumber, type Range, ranges } from "../engine/ranges.js";
import type { SolveOptions } from "../engine/types.js";

export interface Flag {
  /** What the flag takes, as the help shows it. A switch takes nothing. */
  takes?: string;
  help: string;
  repeats?: boolean;
}

export interface Command {
  name: string;
  operands: string;
  summary: string;
  flags: Record<string, Flag>;
  /** Returns the exit code. */
  run(args: Arguments): Promise<number>;
}

export const exitCodes = { success: 0, failure: 1, badInput: 2, interrupted: 130 };

export class Arguments {
  readonly operands: string[];
  private readonly values: Record<string, string | boolean | (string | boolean)[] | undefined>;

  constructor(command: Command, argv: string[]) {
    const options = Object.fromEntries(
      Object.entries(command.flags).map(([name, { takes, repeats = false }]) => [
        name,
        { type: takes ? ("string" as const) : ("boolean" as const), multiple: repeats },
      ]),
    );
    try {
      const parsed = parseArgs({ args: argv, options, allowPositionals: command.operands !== "" });
      this.operands = parsed.positionals;
      this.values = parsed.values;
    } catch (error) {
      const cause = (error as Error).message.split(/\.\s/)[0];
      throw new InputError(`${cause}. See smti-lab ${command.name} --help.`);
    }
  }

  has(name: string): boolean {
    return this.values[name] !== undefined;
  }

  parsed<T>(name: string, parse: (text: string) => T): T | undefined {
    const text = this.values[name];
    try {
      return typeof text === "string" ? parse(text) : undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.reason, { label: `--${name} ${text}` });
    }
  }

  text(name: string): string | undefined {
    return this.parsed(name, String);
  }

  texts(name: string): string[] {
    return [this.values[name] ?? []].flat().map(String);
  }

  number(name: string, range: Range): number | undefined {
    return this.parsed(name, (text) => parseNumber(text, range));
  }

  choice<T extends string>(name: string, choices: readonly T[]): T | undefined {
    return this.parsed(name, (text) => oneOf(text, choices));
  }
}

function oneOf<T extends string>(text: string, choices: readonly T[]): T {
  const choice = choices.find((each) => each === text);
  if (!choice) throw new InputError(`Choose from ${choices.join(", ")}.`);
  return choice;
}

/** Ids or variants with commas between, each once. */
export function algorithmIds(engine: Engine, text: string): string[] {
  const [first = "", ...others] = splitIds(text);
  return [...new Set([first, ...others].map((id) => engine.variants.read(id).id))];
}

export const searchFlags: Record<string, Flag> = {
  "max-steps": { takes: "K", help: "step limit (default 50000 for the local searches)" },
  walk: { takes: "P", help: "chance of a random move (default 0.2)" },
  proposers: { takes: "SIDE", help: "first or second: who proposes in gale-shapley and kiraly" },
};

export function searchOptions(args: Arguments): SolveOptions {
  return {
    maxSteps: args.number("max-steps", ranges.maxSteps),
    walk: args.number("walk", ranges.walk),
    proposers: args.choice("proposers", ["first", "second"]),
  };
}
