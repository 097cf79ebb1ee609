// Receipts are marked again later, so nothing here may change what a quiz and a student give.
import type { Mark, Task } from "../../engine/lesson-views.js";
import type { Pair } from "../../engine/views.js";
import type { Settings } from "../settings.js";
import { questionsSetting } from "./questions-setting.js";

export type Quiz = Pick<Settings, "questions" | "seed">;

/** No pairs at all give the question up. */
export type Answer = readonly Pair[];

/** One student's go at a quiz, with the answers so far. */
export interface Sitting {
  quiz: Quiz;
  student: string;
  answers: readonly Answer[];
}

export interface Question {
  task: Task;
  seed: number;
}

export type Outcome = "right" | "wrong" | "given up";

export interface Marked extends Sitting {
  outcomes: readonly Outcome[];
}

/** The core's marking of an exercise. */
export type Marker = (task: Task, seed: number, answer: Answer) => Promise<Mark>;

/** As long as SCORM lets an id be. */
export const longestName = 255;

/** 32-bit FNV-1a. */
export function hash(bytes: Iterable<number>): number {
  let sum = 0x811c9dc5;
  for (const byte of bytes) sum = Math.imul(sum ^ byte, 0x01000193);
  return sum >>> 0;
}

/** One line of whole characters, which comes back from a receipt as it went in. */
export function tidyName(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, " ").trim();
  return line
    .slice(0, longestName)
    .replace(/\p{Cs}/gu, "")
    .trim();
}

/** The same for the ways in which one student may type their name. */
export function studentKey(student: string): string {
  return tidyName(student).normalize("NFKC").toLowerCase();
}

export function quizKey({ questions, seed }: Quiz): string {
  return `${seed} ${questionsSetting.format(questions)}`;
}

export function questionAt({ quiz, student }: Sitting, at: number): Question {
  const source = [studentKey(student), quizKey(quiz), at].join("\n");
  return { task: quiz.questions[at] as Task, seed: hash(new TextEncoder().encode(source)) };
}

export function isFinished({ quiz, answers }: Sitting): boolean {
  return answers.length === quiz.questions.length;
}

export function rightCount({ outcomes }: Marked): number {
  return outcomes.filter((outcome) => outcome === "right").length;
}

/** From 0 to 1. A question that is still open counts as wrong. */
export function scoreOf(marked: Marked): number {
  return rightCount(marked) / marked.quiz.questions.length;
}

/** Throws InputError if an answer is not of a form that its question allows. */
export async function markSitting(marker: Marker, sitting: Sitting): Promise<Marked> {
  const outcomeOf = async (answer: Answer, at: number): Promise<Outcome> => {
    if (answer.length === 0) return "given up";
    const { task, seed } = questionAt(sitting, at);
    return (await marker(task, seed, answer)).verdict === "right" ? "right" : "wrong";
  };
  return { ...sitting, outcomes: await Promise.all(sitting.answers.map(outcomeOf)) };
}
