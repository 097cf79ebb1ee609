import { InputError } from "../engine/input-error.js";
import { decodeAs, type Encoding } from "./encodings.js";

export interface Decoded {
  text: string;
  /** Missing for Unicode. */
  encoding?: Encoding;
}

export function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, at) => bytes[at] === byte);
}

/** By the byte-order mark or, without one, by the zero bytes that ASCII has in UTF-16. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  const sample = bytes.subarray(0, 2000);
  const zeros = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > sample.length / 8) return "utf-16le";
  return zeros(0) > sample.length / 8 ? "utf-16be" : undefined;
}

/** Other encodings make far more faults than characters of UTF-8, so a few faults are damage. */
function refuseDamagedUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, "").length;
  if (count(/[\x80-\uFFFC]/g) < 4 * count(/\uFFFD/g)) return;
  const line = text.slice(0, text.indexOf("\uFFFD")).split("\n").length;
  throw new InputError("This text is UTF-8, but for a damaged character here. Type it again.", {
    line,
  });
}

async function decodeAnyText(bytes: Uint8Array, named?: Encoding): Promise<Decoded> {
  const order = utf16Order(bytes);
  if (order) return { text: new TextDecoder(order).decode(bytes) };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    if (!named) refuseDamagedUtf8(bytes);
    const encoding = named ?? (await import("./detect-encoding.js")).detectEncoding(bytes);
    return { text: decodeAs(encoding, bytes), encoding };
  }
}

/** A named encoding applies to text that is not Unicode, since files of both kinds come together. */
export async function decode(bytes: Uint8Array, encoding?: Encoding): Promise<Decoded> {
  if (startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0])) {
    throw new InputError("This is an old or encrypted Excel file. Save it as XLSX or CSV.");
  }
  const decoded = await decodeAnyText(bytes, encoding);
  if (decoded.text.includes("\0")) {
    throw new InputError("This is neither text in UTF-8 or UTF-16, nor an XLSX workbook.");
  }
  return decoded;
}
