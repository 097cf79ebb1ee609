import { html, type TemplateResult } from "lit";
import type { Term } from "../../../engine/rules.js";

type Stem<Name> = Name extends `${infer Start}${1 | 2}` ? Start : Name;

/** Every term of the core's, in the words of the chapters. */
const meanings: Record<Stem<Term>, string> = {
  f: "the trouble left: blocking pairs + idle singles",
  breaks: "couples that the move parts: 0, 1 or 2",
  rank: "where he ranks her, and she him; 1 is best",
  passed: "better offers that he, or she, passes over",
  offers: "all the offers that he, or she, has",
  length: "how long his list is, or hers",
};

export function terms(isOpen: boolean): TemplateResult {
  const entry = ([stem, meaning]: [string, string]): TemplateResult => {
    const names = stem === "f" || stem === "breaks" ? stem : `${stem}1 ${stem}2`;
    return html`<div><dt><code>${names}</code></dt> <dd>${meaning}</dd></div>`;
  };
  return html`<details class="fold terms" ?open=${isOpen}>
    <summary>Terms for a rule, with numbers, + - * /, brackets, min, max and abs</summary>
    <dl>${Object.entries(meanings).map(entry)}</dl>
  </details>`;
}
