import type { Greeting, Host, Report } from "./host.js";

/** SCORM 1.2's run-time. It should answer in strings, but some platforms use other types. */
interface Api {
  LMSInitialize(empty: ""): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(empty: ""): unknown;
  LMSFinish(empty: ""): unknown;
}

/** A platform's code may throw, and so does a look into a window of another origin. */
function tried<T>(act: () => T): T | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}

const succeeds = (call: () => unknown): boolean => String(tried(call)) === "true";

function findApi(frame: Window | null): Api | undefined {
  if (!frame) return undefined;
  const api = tried(() => (frame as { API?: Api }).API);
  return api ?? (frame.parent === frame ? undefined : findApi(frame.parent));
}

/** A player may open the package before its run-time is ready. */
async function awaitApi(): Promise<Api | undefined> {
  for (let tries = parent === window && !opener ? 0 : 120; tries > 0; tries--) {
    const api = findApi(window) ?? findApi(window.top?.opener);
    if (api) return api;
    await new Promise((resolve) => setTimeout(resolve, 500));
  }
  return undefined;
}

export class ScormHost implements Host {
  private api: Api | undefined;
  private isOpen = false;

  async open(): Promise<Greeting | "missing" | "refused"> {
    this.api = await awaitApi();
    if (!this.api) return "missing";
    if (!this.initialize()) {
      // A state that could not be read is not to be overwritten later.
      this.api = undefined;
      return "refused";
    }
    // Not at the last answer: a platform may then close the page, or void the attempt.
    addEventListener("pagehide", () => this.finish());
    // Moodle would otherwise take leaving for completing.
    if (this.isForCredit() && /^(not attempted)?$/.test(this.get("cmi.core.lesson_status"))) {
      this.save({ "cmi.core.lesson_status": "incomplete" });
    }
    return { student: this.get("cmi.core.student_id"), state: this.get("cmi.suspend_data") };
  }

  report({ receipt, score, finished }: Report): "kept" | "refused" {
    if (!this.isForCredit()) return "refused";
    // A platform need not support these two.
    this.set("cmi.core.score.min", "0");
    this.set("cmi.core.score.max", "100");
    const isKept = this.save({
      "cmi.core.score.raw": String(Number((100 * score).toFixed(2))),
      "cmi.core.lesson_status": finished ? "completed" : "incomplete",
      // Last, so that a state that comes back shows that its mark was taken.
      "cmi.suspend_data": receipt,
    });
    return isKept ? "kept" : "refused";
  }

  /** Also for a page that the browser's Back button has brought to life again. */
  private initialize(): boolean {
    if (this.isOpen) return true;
    this.isOpen = succeeds(() => this.api?.LMSInitialize(""));
    // However the student leaves, the next visit is to go on from here.
    if (this.isOpen) this.set("cmi.core.exit", "suspend");
    return this.isOpen;
  }

  private get(name: string): string {
    return String(tried(() => this.api?.LMSGetValue(name)) ?? "");
  }

  private set(name: string, value: string): boolean {
    return succeeds(() => this.api?.LMSSetValue(name, value));
  }

  /** A visit without credit, such as a review, takes values and records none. */
  private isForCredit(): boolean {
    return this.initialize() && this.get("cmi.core.credit") !== "no-credit";
  }

  private save(values: Record<string, string>): boolean {
    return (
      Object.entries(values).every(([name, value]) => this.set(name, value)) &&
      succeeds(() => this.api?.LMSCommit(""))
    );
  }

  private finish(): void {
    if (this.isOpen) tried(() => this.api?.LMSFinish(""));
    this.isOpen = false;
  }
}
