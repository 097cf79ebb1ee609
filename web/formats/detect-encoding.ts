import { analyse } from "chardet";
import { decodeAs, type Encoding, encodingNames } from "./encodings.js";

const bytesSampled = 100_000;

/** Windows wrote the file, so an ISO set that the detector names stands for its code page. */
const aliases: Record<string, Encoding> = {
  "iso-8859-1": "windows-1252",
  "iso-8859-2": "windows-1250",
  "iso-8859-7": "windows-1253",
  "iso-8859-8": "windows-1255",
  "iso-8859-9": "windows-1254",
  gb18030: "gbk",
};

/** What no language writes: a sign inside a word, a word all of accents, or two alphabets in one. */
const garble =
  /[\uFFFD\x80-\x9F]|\p{L}[¡-©¬-³¶¹»-¿×÷]\p{L}|[¡-¥¯]\p{Ll}{2}\p{L}*[¡-ÿ]|[À-ž]{4}|[a-z][Ͱ-\u0E7F]|[Ͱ-\u0E7F][a-z]|\p{Ll}[À-ÖØ-ÞЀ-Я]/gu;

/** The detector's likeliest that garbles least. A list of names is too short to trust it alone. */
export function detectEncoding(bytes: Uint8Array): Encoding {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 100);
  const sample = bytes.subarray(start, start + bytesSampled);
  const confidences = new Map<string, number>();
  for (const { name, confidence } of analyse(sample).reverse()) {
    confidences.set(aliases[name.toLowerCase()] ?? name.toLowerCase(), confidence);
  }
  const candidates = encodingNames.map((encoding) => {
    const confidence = confidences.get(encoding) ?? 0;
    return {
      encoding,
      garbled: decodeAs(encoding, sample).match(garble)?.length ?? 0,
      // The commonest by far gives way only to a clear lead.
      confidence: encoding === "windows-1252" ? 2 * confidence + 8 : confidence,
    };
  });
  candidates.sort((one, other) => one.garbled - other.garbled || other.confidence - one.confidence);
  const trusted = candidates.filter(
    ({ encoding, confidence }) => confidence >= 10 || encoding.startsWith("windows-125"),
  );
  return trusted[0]?.encoding ?? "windows-1252";
}
