import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { basename } from "node:path";
import type { Engine } from "../engine/engine.js";
import { InputError } from "../engine/input-error.js";
import type { Instance } from "../engine/types.js";
import { encodingNames } from "../formats/encodings.js";
import { checkBytes } from "../formats/limits.js";
import { inputFormats, interpret, takenUp, textOf } from "../formats/read-instance.js";
import { merged } from "../formats/tables/plan/plan.js";
import { writePlan } from "../formats/tables/plan/text.js";
import { layoutNames } from "../formats/tables/plan/version2.js";
import { sentencesOf, type Understanding } from "../formats/understanding.js";
import type { Arguments, Flag } from "./command.js";
import { warn } from "./terminal.js";

const fileErrors: Record<string, string> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "The file may not be read.",
};

export const inputFlags: Record<string, Flag> = {
  format: { takes: "NAME", help: `${inputFormats.join(", ")} (default: detect)` },
  layout: {
    takes: "PLAN",
    help: `how tables are read: a plan, @FILE that holds one, or one of ${layoutNames.join(", ")}`,
  },
  encoding: {
    takes: "NAME",
    help: "of text that is not Unicode, such as windows-1250 or gbk (default: detect)",
  },
  with: {
    takes: "FILE",
    repeats: true,
    help: "the other side's file, or one of capacities; repeatable",
  },
};

/** Reads a file, or standard input for "-", and stops at the size limit. */
export async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  try {
    if (file !== "-") checkBytes((await stat(file)).size);
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      bytes += chunk.length;
      checkBytes(bytes);
      chunks.push(chunk);
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code ? new InputError(fileErrors[code] ?? message) : error;
  }
  return Buffer.concat(chunks);
}

function nameOf(file: string): string {
  return file === "-" ? "standard input" : file;
}

/** Puts the file's name in front of any error in it. */
export async function inFile<T>(file: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.message, { label: nameOf(file) });
  }
}

/** As it can be pasted into a shell. */
function layoutOption(layout: string): string {
  return `  --layout '${layout.replaceAll("'", "'\\''")}'`;
}

/** A question's choices, each as the option that takes it. */
function withChoices({ message, choices = [] }: InputError): string {
  const offers = choices.map(({ layout, how, sample }) =>
    [layoutOption(layout), how, ...sample].join("\n      "),
  );
  return [message, ...offers].join("\n\n");
}

async function layoutIn(args: Arguments): Promise<string | undefined> {
  const text = args.text("layout");
  const file = text?.slice(1) ?? "";
  return text?.startsWith("@") ? inFile(file, async () => textOf(await readBytes(file))) : text;
}

export async function loadReading(
  engine: Engine,
  file: string,
  args: Arguments,
): Promise<Understanding> {
  const format = args.choice("format", inputFormats);
  const paths = [file, ...args.texts("with")];
  const sources = await Promise.all(
    paths.map(async (path) => ({
      name: basename(path),
      content: await inFile(path, () => readBytes(path)),
    })),
  );
  const { reading, error, tables, saved } = await interpret(engine, sources, {
    format,
    layout: await layoutIn(args),
    encoding: args.choice("encoding", encodingNames),
  });
  if (error) {
    const namesItsFile = paths.length > 1 && error.place.label;
    throw new InputError(withChoices(error), {
      label: namesItsFile ? undefined : paths.map(nameOf).join(" with "),
    });
  }
  if (reading.isJudged) warn(`${file}: ${reading.how}`);
  for (const note of [...reading.notes].sort(
    (one, other) => Number(!one.isWarning) - Number(!other.isWarning),
  )) {
    const answers = tables?.findings.find(({ text }) => text === note.text)?.answers ?? [];
    const offers = answers.map(
      ({ label, plan }) =>
        `${layoutOption(writePlan(merged(tables?.said ?? plan, plan)))}  ${label}`,
    );
    warn([`${file}: ${sentencesOf([note])}`, ...offers].join("\n"));
  }
  return takenUp(reading, saved);
}

export async function loadInstance(
  engine: Engine,
  file: string,
  args: Arguments,
): Promise<Instance> {
  return (await loadReading(engine, file, args)).instance;
}
