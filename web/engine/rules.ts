// A rule is a formula that scores a blocking pair in place of f. Only the core reads and runs one.

/** In the order of the core's Term. 1 and 2 are the pair's people of the first and second side. */
export const ruleTerms = {
  f: "f after the move",
  rank1: "the rank that the first gives the second; 1 is a first choice",
  rank2: "the rank that the second gives the first",
  passed1: "the blocking pairs that the first strictly prefers to this one",
  passed2: "the blocking pairs that the second strictly prefers to this one",
  offers1: "the blocking pairs that the first is in",
  offers2: "the blocking pairs that the second is in",
  length1: "the length of the first’s list",
  length2: "the length of the second’s list",
  breaks: "the couples that the move parts: 0, 1 or 2",
};

export type Term = keyof typeof ruleTerms;

export interface RuleFault {
  /** An index into the rule's text. */
  start: number;
  /** What stands there. Empty if the rule ends too soon. */
  found: string;
  cause: string;
  /** Names that may have been meant in place of `found`. */
  likely: string[];
}

/** The terms that a rule uses, in their order there; or why the text is no rule. */
export type RuleReading = { terms: Term[] } | { fault: RuleFault };

/** What a rule makes of a blocking pair. All terms are given, used or not. */
export interface RuleScore {
  score: number;
  terms: Record<Term, number>;
}
