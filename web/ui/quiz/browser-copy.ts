import { type Quiz, quizKey, type Sitting, studentKey } from "./quiz.js";
import { writeReceipt } from "./receipt.js";

/** The number is the format's version. */
const prefix = "smti-lab:quiz:1";

/** Storage may be forbidden, as in a sandboxed frame, or full. */
function orElse<T>(fallback: T, use: () => T | null): T {
  try {
    return use() ?? fallback;
  } catch {
    return fallback;
  }
}

/**
 * Each student's receipt so far, in the browser's storage. Only the tab remembers who is at it, so
 * that the next person at a shared computer does not walk into another's quiz.
 */
export class BrowserCopy {
  private readonly key: string;

  constructor(quiz: Quiz) {
    this.key = `${prefix}:${quizKey(quiz)}`;
  }

  get studentAtTab(): string {
    return orElse("", () => sessionStorage.getItem(this.key));
  }

  load(student: string): string {
    return orElse("", () => localStorage.getItem(this.keyFor(student)));
  }

  save(sitting: Sitting): boolean {
    return orElse(false, () => {
      localStorage.setItem(this.keyFor(sitting.student), writeReceipt(sitting));
      sessionStorage.setItem(this.key, sitting.student);
      return true;
    });
  }

  remove(student: string): void {
    orElse(undefined, () => localStorage.removeItem(this.keyFor(student)));
  }

  leaveTab(): void {
    orElse(undefined, () => sessionStorage.removeItem(this.key));
  }

  private keyFor(student: string): string {
    return `${this.key}:${studentKey(student)}`;
  }
}
