import type { NoteCode } from "../../understanding.js";
import { type Area, type Part, type Plan, saying } from "../plan/plan.js";

export interface Answer {
  label: string;
  /** What giving this answer says. */
  plan: Plan;
  /** It is considered only if the usual answer cannot be read. */
  isLastResort?: boolean;
  /** An earlier release took it without asking. If all else is clear it still is, with this warning. */
  presumption?: string | undefined;
}

/** A question stops the reading, a warning stands out beside the result, and a note is for the record. */
export interface Finding {
  kind: "question" | "warning" | "note";
  code: NoteCode;
  text: string;
  answers: Answer[];
  /** The cells that it is about. With no rows or no columns, all of them. */
  at?: Cells | undefined;
  /** Why an answer that might be meant cannot be read. */
  fault?: string | undefined;
  /** The first answer is the usual one, and the cells may yet rule the others out. */
  hasCustom?: boolean;
}

export interface Cells {
  area: Area;
  rows?: number[];
  columns?: number[];
}

function finding(kind: Finding["kind"]) {
  return (code: NoteCode, text: string, at?: Cells, answers: Answer[] = []): Finding => ({
    kind,
    code,
    text,
    at,
    answers,
  });
}

export const [question, warning, note] = [finding("question"), finding("warning"), finding("note")];

export function doubt(...args: Parameters<typeof question>): Finding {
  return { ...question(...args), hasCustom: true };
}

export function answer(label: string, area: Area, said: Partial<Part>): Answer {
  return { label, plan: saying(area, said) };
}
