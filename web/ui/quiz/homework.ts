import { InputError } from "../../engine/input-error.js";
import type { BrowserCopy } from "./browser-copy.js";
import type { Greeting, Host, Report } from "./hosts/host.js";
import {
  type Answer,
  isFinished,
  type Marked,
  type Marker,
  markSitting,
  type Quiz,
  quizKey,
  scoreOf,
  tidyName,
} from "./quiz.js";
import { markAgain, readReceipt, receiptStart, writeReceipt } from "./receipt.js";

/** How long the student waits for the host before they may begin without it. */
const patience = 3000;

/** How things stand with the host. With "none", none was expected. */
export type Contact = "none" | "waiting" | "missing" | "refused" | "sent" | "kept";

export interface Surroundings {
  marker: Marker;
  host?: Host | undefined;
  copy?: BrowserCopy;
  /** For each answer, and for the answers that a sitting resumes with. */
  onScore?(report: Report, marked: Marked): void;
}

/** Of equals, the first. */
function furthest(...sittings: (Marked | undefined)[]): Marked | undefined {
  const present = sittings.flatMap((sitting) => sitting ?? []);
  return present.sort((one, other) => other.answers.length - one.answers.length)[0];
}

/** A student's sitting, kept in step with the host and the browser. Neither ever sets it back. */
export class Homework {
  /** Undefined until it is known who the student is. */
  sitting: Marked | undefined;
  contact: Contact;
  isNamedByHost = false;
  isKeptInBrowser = false;
  /** Something that was saved could not be used, or has replaced what was on screen. */
  notice: string | undefined;
  private greeting: ReturnType<Host["open"]> | undefined;
  private hasGreeted = false;
  /** Whether the sitting is the student's own. One that the tab remembers may be its last user's. */
  private isClaimed = false;
  private receiptAtHost = "";

  constructor(
    readonly quiz: Quiz,
    private readonly around: Surroundings,
  ) {
    this.contact = around.host ? "waiting" : "none";
  }

  /** Waits for the host, but not for long. */
  async open(): Promise<void> {
    if (this.hasGreeted) return;
    this.greeting ??= this.around.host?.open();
    const timeUp = new Promise<"missing">((resolve) => setTimeout(resolve, patience, "missing"));
    const greeting = this.greeting ? await Promise.race([this.greeting, timeUp]) : "none";
    if (typeof greeting === "object") return this.greet(greeting);
    this.adopt(furthest(this.sitting, await this.copyOf(this.around.copy?.studentAtTab)), greeting);
  }

  /** Settles when a host that `open` gave up on answers after all. Then it is time to open again. */
  async isHostLate(): Promise<boolean> {
    return !this.hasGreeted && typeof (await this.greeting) === "object";
  }

  /** Takes a name, or a receipt to go on from. Throws InputError. */
  async begin(text: string): Promise<void> {
    const given = receiptStart.test(text) ? await this.read(text) : this.blank(tidyName(text));
    if (!given?.student) throw new InputError("Type your name or student number.");
    const saved = await this.copyOf(given.student);
    this.isClaimed = true;
    this.adopt(furthest(this.sitting, saved, given));
  }

  /** Makes way for another student. The browser keeps this one's answers. */
  leave(): void {
    this.around.copy?.leaveTab();
    this.sitting = undefined;
    this.notice = undefined;
  }

  /** The first answer counts, even if it was given in another tab. */
  async give(at: number, answer: Answer): Promise<void> {
    const { sitting } = this;
    if (sitting?.answers.length !== at) return;
    const answers = [...sitting.answers, answer];
    const next = await markSitting(this.around.marker, { ...sitting, answers });
    const saved = await this.copyOf(sitting.student);
    if (this.sitting !== sitting) return;
    const isAhead = saved !== undefined && saved.answers.length > at;
    this.notice = isAhead ? "You had answered this in another tab, and that counts." : undefined;
    this.isClaimed = true;
    this.adopt(isAhead ? saved : next);
  }

  private async greet({ student, state }: Greeting): Promise<void> {
    const theirs = await this.restore(state, "The course platform");
    const named = theirs?.student ?? tidyName(student);
    const saved = await this.copyOf(named || this.around.copy?.studentAtTab);
    const chosen = furthest(
      theirs,
      saved,
      this.blank(named),
      this.isClaimed ? this.sitting : undefined,
    );
    if (this.sitting && chosen && writeReceipt(chosen) !== writeReceipt(this.sitting)) {
      this.notice =
        "The course platform has answered at last, and this is the quiz that it has for you.";
    }
    this.hasGreeted = true;
    this.isNamedByHost = named !== "";
    this.isClaimed ||= this.isNamedByHost;
    // Unless a report has gone out in the meantime, and replaced it.
    this.receiptAtHost ||= theirs ? writeReceipt(theirs) : "";
    this.adopt(chosen, theirs && this.receiptAtHost === writeReceipt(theirs) ? "kept" : "sent");
  }

  private adopt(sitting: Marked | undefined, contact = this.contact): void {
    this.sitting = sitting;
    this.contact = contact;
    if (!sitting) return;
    this.isKeptInBrowser = this.around.copy?.save(sitting) ?? false;
    // A zero before any answer would look like an attempt.
    if (sitting.answers.length === 0) return;
    const finished = isFinished(sitting);
    const report = { receipt: writeReceipt(sitting), score: scoreOf(sitting), finished };
    if (this.isClaimed && report.receipt !== this.receiptAtHost) this.tellHost(report);
    // The platform has it all, and any new attempt that it grants is to start afresh.
    if (finished && this.contact === "kept") this.around.copy?.remove(sitting.student);
    this.around.onScore?.(report, sitting);
  }

  /** A host that has not answered may still take marks, but may hold more than an unfinished quiz. */
  private tellHost(report: Report): void {
    if (!this.hasGreeted && !report.finished) return;
    const delivery = this.around.host?.report(report);
    this.receiptAtHost = delivery === "refused" ? "" : report.receipt;
    if (delivery && this.hasGreeted) this.contact = delivery;
  }

  private blank(student: string): Marked | undefined {
    return student ? { quiz: this.quiz, student, answers: [], outcomes: [] } : undefined;
  }

  private async copyOf(student = ""): Promise<Marked | undefined> {
    return this.restore((student && this.around.copy?.load(student)) || "", "This browser");
  }

  private async restore(text: string, keeper: string): Promise<Marked | undefined> {
    try {
      return text ? await this.read(text) : undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.notice = `${keeper} had saved your answers as a receipt that cannot be used. ${error.reason} Any that are missing here must be given again.`;
      return undefined;
    }
  }

  private async read(text: string): Promise<Marked> {
    const { sitting } = readReceipt(text);
    if (quizKey(sitting.quiz) !== quizKey(this.quiz)) {
      throw new InputError("The receipt is for another quiz.");
    }
    return markAgain(this.around.marker, sitting);
  }
}
