// A sitting as one word. It is both what a student hands in and what a host or the browser keeps.
// After the prefix comes a number in base 36, whose bytes are:
//   the count of questions; the seed (4 bytes); the count of answers; each question's kind;
//   for each answer, its count of pairs, and a byte for each pair; the name in UTF-8; a hash (4 bytes)
import { InputError } from "../../engine/input-error.js";
import { type Task, tasks } from "../../engine/lesson-views.js";
import type { Pair } from "../../engine/views.js";
import { mostQuestions } from "./questions-setting.js";
import { hash, type Marked, type Marker, markSitting, type Sitting, tidyName } from "./quiz.js";

const prefix = "SMTI1-";
/** More than the longest receipt has, over the narrowest lines of mail. */
const mostPieces = 40;

/** Where a receipt begins, of this version or another. */
export const receiptStart = /SMTI\d+-/i;

const damaged = (): InputError =>
  new InputError("The receipt is damaged: part of it is missing or was changed.");

const fourBytes = (value: number): number[] => [24, 16, 8, 0].map((by) => (value >>> by) & 255);
const numberIn = (bytes: number[]): number => bytes.reduce((sum, byte) => sum * 256 + byte, 0);

export function writeReceipt({ quiz, student, answers }: Sitting): string {
  const bytes = [
    ...[quiz.questions.length, ...fourBytes(quiz.seed), answers.length],
    ...quiz.questions.map((task) => tasks.indexOf(task)),
    ...answers.flatMap((pairs) => [pairs.length, ...pairs.map(([one, other]) => one * 16 + other)]),
    ...new TextEncoder().encode(student),
  ];
  bytes.push(...fourBytes(hash(bytes)));
  const number = bytes.reduce((sum, byte) => sum * 256n + BigInt(byte), 0n);
  return prefix + number.toString(36).toUpperCase();
}

/** The bytes before the hash, if it is theirs. */
function soundBytes(number: bigint): number[] | undefined {
  const hex = number.toString(16);
  const pairs = (hex.length % 2 ? `0${hex}` : hex).match(/../g) ?? [];
  const bytes = pairs.map((pair) => parseInt(pair, 16));
  const sum = numberIn(bytes.splice(-4));
  return bytes.length > 0 && hash(bytes) === sum ? bytes : undefined;
}

function sittingIn(bytes: number[]): Sitting {
  const take = (count: number): number[] => {
    if (count > bytes.length) throw damaged();
    return bytes.splice(0, count);
  };
  const takeNumber = (width = 1): number => numberIn(take(width));
  const [count, seed, answered] = [takeNumber(), takeNumber(4), takeNumber()];
  const questions = take(count).map((kind) => tasks[kind] as Task);
  if (count > mostQuestions || answered > count || !questions.every(Boolean)) throw damaged();
  const answers = Array.from({ length: answered }, () =>
    take(takeNumber()).map((byte): Pair => [byte >> 4, byte & 15]),
  );
  const student = tidyName(new TextDecoder().decode(Uint8Array.from(bytes)));
  return { quiz: { questions, seed }, student, answers };
}

/**
 * Reads the first receipt in a text, and says where it ends. Mail may have broken it over lines, so
 * pieces are joined until the hash agrees.
 */
export function readReceipt(text: string): { sitting: Sitting; end: number } {
  const start = receiptStart.exec(text);
  if (!start) throw damaged();
  if (start[0].toUpperCase() !== prefix) {
    throw new InputError("The receipt is from a later release of SMTI Lab, or is damaged.");
  }
  const piece = /[\s>\u00ad\u200b]*([\da-z]{1,200})/iy;
  piece.lastIndex = start.index + prefix.length;
  let number = 0n;
  for (let pieces = 0; pieces < mostPieces; pieces++) {
    const digits = piece.exec(text)?.[1];
    if (!digits) break;
    for (const digit of digits) number = number * 36n + BigInt(parseInt(digit, 36));
    const bytes = soundBytes(number);
    if (bytes) return { sitting: sittingIn(bytes), end: piece.lastIndex };
  }
  throw damaged();
}

/** A receipt holds answers and no mark, so they are marked anew. */
export async function markAgain(marker: Marker, sitting: Sitting): Promise<Marked> {
  try {
    return await markSitting(marker, sitting);
  } catch (error) {
    throw error instanceof InputError ? damaged() : error;
  }
}
