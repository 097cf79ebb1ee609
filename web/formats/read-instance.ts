import type { Engine, TextFormat } from "../engine/engine.js";
import { InputError } from "../engine/input-error.js";
import type { InputFormat } from "../engine/types.js";
import { decode, startsWith } from "./decode.js";
import { type Encoding, encodingNames, encodings } from "./encodings.js";
import { readJson, UnusualJson } from "./json-reader.js";
import { checkBytes } from "./limits.js";
import { readNotation, readSideFiles } from "./notation.js";
import type { Interpretation, ReadOptions, Source } from "./source.js";
import { asSequences, type Syntax, syntaxesOf } from "./syntax.js";
import { hasNote, type Understanding } from "./understanding.js";

export const inputFormats: readonly InputFormat[] = [
  "lists",
  "numeric",
  "glasgow",
  "csv",
  "xlsx",
  "json",
  "yaml",
  "code",
  "preflib",
];

const mostSources = 3;
const zipSignature = [0x50, 0x4b, 0x03, 0x04];

/** How a saved marriage starts, as CSV or JSON. */
const savedText = /^(Side,Name,Partner,Rank,Why |\{\s*"version": 1,\s*"algorithm": ")/;

interface Part {
  name: string;
  /** Bytes are a workbook. */
  content: string | Uint8Array;
}

export function isWorkbook(
  content: Source["content"],
  format?: InputFormat,
): content is Uint8Array {
  if (typeof content === "string") return false;
  return format ? format === "xlsx" : startsWith(content, zipSignature);
}

/** Text copied from a chat or a README may bring its code fence along. */
export function unfenced(content: string): string {
  const text = content.replace(/^\uFEFF/, "");
  return text.startsWith("```") ? text.replace(/^```\w*$/gm, "") : text;
}

/** Adds to `used` the legacy encoding that it took, if any. */
export async function textOf(
  content: Source["content"],
  named?: Encoding,
  used = new Set<Encoding>(),
): Promise<string> {
  if (typeof content === "string") return unfenced(content);
  const { text, encoding } = await decode(content, named);
  if (encoding) used.add(encoding);
  return unfenced(text);
}

export async function refusing(read: () => Promise<Interpretation>): Promise<Interpretation> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) return { error };
    throw error;
  }
}

/** Everything that goes through tables is loaded when it is first needed. */
async function viaTables(
  ...args: Parameters<typeof import("./via-tables.js").viaTables>
): Promise<Interpretation> {
  return (await import("./via-tables.js")).viaTables(...args);
}

/** JSON in another shape than ours, or not quite JSON, is read as pasted code is. */
async function readAnyJson(
  engine: Engine,
  name: string,
  text: string,
  options: ReadOptions,
): Promise<Interpretation> {
  const asCode = () =>
    refusing(() => viaTables(engine, [{ name, content: text, syntax: "json" }], options));
  if (options.layout) return asCode();
  try {
    return { reading: readJson(engine, text) };
  } catch (error) {
    if (!(error instanceof UnusualJson)) throw error;
    const other = await asCode();
    const sawMore = other.tables && (!other.error || other.error.place.line || other.error.choices);
    const gotFurther = (other.error?.place.line ?? 0) > (error.place.line ?? 0);
    return sawMore || gotFurther ? other : { error };
  }
}

function syntaxOf(format: InputFormat): Syntax {
  if (format === "xlsx")
    throw new InputError("An XLSX workbook must be opened as a file, not as text.");
  return format === "lists" || format === "numeric" || format === "glasgow" ? "notation" : format;
}

async function readText(
  engine: Engine,
  name: string,
  text: string,
  options: ReadOptions,
): Promise<Interpretation> {
  const { format } = options;
  const read = async (syntax: Syntax): Promise<Interpretation> => {
    if (syntax === "json") return readAnyJson(engine, name, text, options);
    if (syntax === "notation") return { reading: readNotation(engine, text, format as TextFormat) };
    if (syntax === "sequences")
      return { reading: readNotation(engine, asSequences(text) ?? text, "sequences") };
    return viaTables(engine, [{ name, content: text, syntax }], options);
  };
  const [likeliest = "notation", ...others] = format ? [syntaxOf(format)] : syntaxesOf(text);
  const first = await refusing(() => read(likeliest));
  if (first.reading || first.tables || first.error.code === "limit") return first;
  for (const syntax of others) {
    const other = await refusing(() => read(syntax));
    // A reading that must invent a side is too weak to overrule a refusal.
    if (syntax === "csv" && (options.layout || other.error?.choices)) return other;
    if (other.reading && !hasNote(other.reading, "one-side")) return other;
  }
  return first;
}

async function readSources(
  engine: Engine,
  sources: readonly Source[],
  options: ReadOptions,
  used: Set<Encoding>,
): Promise<Interpretation> {
  const { format, encoding } = options;
  if (encoding && !encodingNames.includes(encoding)) {
    throw new InputError(
      `There is no encoding “${encoding}”. Choose from ${encodingNames.join(", ")}.`,
    );
  }
  if (format && !inputFormats.includes(format)) {
    throw new InputError(`There is no format “${format}”. Choose from ${inputFormats.join(", ")}.`);
  }
  checkBytes(sources.reduce((bytes, { content }) => bytes + content.length, 0));
  const parts = await Promise.all(
    sources.map(async ({ name = "", content }) => ({
      name,
      content: isWorkbook(content, format) ? content : await textOf(content, encoding, used),
    })),
  );
  const mayBeSaved = ({ content }: Part): boolean =>
    typeof content !== "string" || savedText.test(content);
  for (const part of parts.filter(mayBeSaved)) {
    const { savedIn, listsOf } = await import("./read-saved.js");
    const saved = await savedIn(part.name, part.content).catch((error) => {
      throw error instanceof InputError && parts.length > 1
        ? new InputError(error.message, { label: part.name })
        : error;
    });
    if (!saved) continue;
    const others = parts.filter((other) => other !== part);
    const read = async (): Promise<Interpretation> =>
      others.length > 0 ? readParts(engine, others, options) : { reading: listsOf(engine, saved) };
    return { ...(await refusing(read)), saved };
  }
  return readParts(engine, parts, options);
}

async function readParts(
  engine: Engine,
  parts: readonly Part[],
  options: ReadOptions,
): Promise<Interpretation> {
  const { format } = options;
  if (parts.length > mostSources) {
    throw new InputError("Give at most three files: one for each side, and one of capacities.");
  }
  const [only] = parts;
  if (parts.length === 1 && typeof only?.content === "string")
    return readText(engine, only.name, only.content, options);

  const marked = parts.map(({ name, content }) => {
    if (typeof content !== "string") return { name, content, syntax: "csv" as const };
    const [likeliest = "csv"] =
      format && format !== "xlsx" ? [syntaxOf(format)] : syntaxesOf(content);
    const isLists = likeliest === "notation" && content.includes(":");
    return {
      name,
      content,
      syntax: (likeliest === "notation" && !isLists) || likeliest === "course" ? "csv" : likeliest,
    };
  });
  const areLists = marked.every(({ syntax }) => syntax === "notation" || syntax === "sequences");
  if (areLists && marked.length === 2)
    return { reading: readSideFiles(engine, marked, format === "lists") };
  return viaTables(engine, marked, options);
}

/** Never throws at bad input, so that the caller also learns how far the reading got. */
export async function interpret(
  engine: Engine,
  sources: readonly Source[],
  options: ReadOptions = {},
): Promise<Interpretation> {
  const used = new Set<Encoding>();
  const result = await refusing(() => readSources(engine, sources, options, used));
  for (const encoding of used) {
    const text = `The file is not UTF-8, so it was read as ${encodings[encoding]}, ${encoding}. If names look wrong, choose another encoding.`;
    result.reading?.notes.unshift({ code: "encoding", text });
  }
  return { ...result, encoding: [...used][0] };
}

/** With the withdrawals and places of a saved record, if one was among the files. */
export async function takenUp(
  reading: Understanding,
  saved: Interpretation["saved"],
): Promise<Understanding> {
  return saved ? (await import("./read-saved.js")).asLeft(reading, saved) : reading;
}

/** Reads one file of any format, or up to three that hold the sides and the capacities. */
export async function readInstance(
  engine: Engine,
  sources: readonly Source[],
  options?: ReadOptions,
): Promise<Understanding> {
  const { reading, error, saved } = await interpret(engine, sources, options);
  if (error) throw error;
  return takenUp(reading, saved);
}
