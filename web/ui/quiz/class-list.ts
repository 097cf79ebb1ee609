import { InputError } from "../../engine/input-error.js";
import { type Cell, writeCsv } from "../../formats/csv.js";
import { questionsSetting } from "./questions-setting.js";
import {
  isFinished,
  type Marked,
  type Marker,
  quizKey,
  rightCount,
  type Sitting,
  scoreOf,
  studentKey,
  tidyName,
} from "./quiz.js";
import { markAgain, readReceipt, receiptStart } from "./receipt.js";

export interface Entry extends Marked {
  line: number;
  note: string;
}

/** What a lecturer pasted, marked. */
export interface ClassList {
  /** For each quiz its students, by name. The quiz that most took is first. */
  groups: Entry[][];
  /** The excerpt is the start of the line, which may say whose it is. */
  unreadable: { line: number; excerpt: string; reason: string }[];
  /** The lines that have text but no receipt. */
  passedOver: number[];
}

const beforeReceipt = new RegExp(`(?=${receiptStart.source})`, "i");
const byName = new Intl.Collator("en", { numeric: true });

const lineBreaks = (text: string): number => text.split("\n").length - 1;

function groupsOf<T>(items: T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

function leadsTo(earlier: Sitting, later: Sitting): boolean {
  const start = later.answers.slice(0, earlier.answers.length);
  return JSON.stringify(start) === JSON.stringify(earlier.answers);
}

/** One student's receipts, without those that another repeats or continues. */
function distinct(entries: Entry[]): Entry[] {
  const kept = [...entries]
    .sort((one, other) => other.answers.length - one.answers.length)
    .filter((entry, at, all) => !all.slice(0, at).some((longer) => leadsTo(entry, longer)));
  return kept.map((entry) => {
    const notes = [
      !isFinished(entry) && "Not finished.",
      kept.length > 1 && `One of ${kept.length} different receipts under this name.`,
    ];
    return { ...entry, note: notes.filter(Boolean).join(" ") };
  });
}

/** Finds the receipts in any text, such as a sheet's columns or a run of emails. */
export async function markClass(marker: Marker, pasted: string): Promise<ClassList> {
  const entries: Entry[] = [];
  const unreadable: ClassList["unreadable"] = [];
  const usedLines = new Set<number>();
  const lines = pasted.split("\n");
  let line = 1;
  for (const piece of pasted.split(beforeReceipt)) {
    try {
      if (receiptStart.test(piece)) {
        usedLines.add(line);
        const { sitting, end } = readReceipt(piece);
        for (let more = lineBreaks(piece.slice(0, end)); more > 0; more--)
          usedLines.add(line + more);
        entries.push({ ...(await markAgain(marker, sitting)), line, note: "" });
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const excerpt = tidyName(lines[line - 1] ?? "").slice(0, 40);
      unreadable.push({ line, excerpt, reason: error.reason });
    }
    line += lineBreaks(piece);
  }

  const groups = groupsOf(entries, ({ quiz }) => quizKey(quiz)).map((group) =>
    groupsOf(group, ({ student }) => studentKey(student))
      .flatMap(distinct)
      .sort((one, other) => byName.compare(one.student, other.student)),
  );
  const passedOver = lines.flatMap((text, at) =>
    text.trim() && !usedLines.has(at + 1) ? at + 1 : [],
  );
  return { groups: groups.sort((one, other) => other.length - one.length), unreadable, passedOver };
}

/** An unreadable receipt has a row too, so that it is not forgotten. */
export function classCsv({ groups, unreadable }: ClassList): string {
  const entries = groups.flat();
  const longest = Math.max(0, ...groups.map(([first]) => first?.quiz.questions.length ?? 0));
  const numbered = Array.from({ length: longest }, (_, at) => `question_${at + 1}`);
  const header = ["student", "right", "total", "percent", "note", "line", "seed", "questions"];
  const rows: Record<string, Cell>[] = [
    ...entries.map((entry) => ({
      student: entry.student,
      right: rightCount(entry),
      total: entry.quiz.questions.length,
      percent: Number((100 * scoreOf(entry)).toFixed(2)),
      note: entry.note,
      line: entry.line,
      seed: entry.quiz.seed,
      questions: questionsSetting.format(entry.quiz.questions),
      ...Object.fromEntries(entry.outcomes.map((outcome, at) => [numbered[at], outcome])),
    })),
    ...unreadable.map(({ line, excerpt, reason }) => ({ note: `“${excerpt}…”: ${reason}`, line })),
  ];
  const columns = [...header, ...numbered];
  return writeCsv([columns, ...rows.map((row) => columns.map((name) => row[name] ?? null))]);
}
