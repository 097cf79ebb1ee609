/** What a platform knows of the student. Either may be empty. */
export interface Greeting {
  student: string;
  /** Text that holds the receipt that was last reported. */
  state: string;
}

export interface Report {
  receipt: string;
  /** From 0 to 1. */
  score: number;
  finished: boolean;
}

/** A learning platform around the page. */
export interface Host {
  /** It may never answer. */
  open(): Promise<Greeting | "missing" | "refused">;
  /** "sent" is all that can be said where the protocol has no reply. */
  report(report: Report): "kept" | "sent" | "refused";
}
