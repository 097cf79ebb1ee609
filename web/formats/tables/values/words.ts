// The one table of words. They choose among what the cells leave open, and never overrule them.
import { foldName } from "../../../engine/instance.js";
import { isRoleNoun } from "../../wording.js";

/** A * stands for the rest of a word, and ^ and $ for the ends of the heading. */
const table = {
  choice: `choices?, choose, pref, prefs, prefer*(?! name), préfér*, präferenz*, picks?, wish*, options?,
    rank, ranks, ranking*, ranked, priorit*, favou?rites?, backup, reserve, fallback, alternat*, *wahl,
    *wunsch, choix, v(?:oe|œ)ux?, opci[oó]n*, opção, elecci[oó]n, scelta, keuze, voorkeur*`,
  option: "options?, alternat*, opci[oó]n*, opção",
  ordered: "rank*, order, ^(?:\\S+ )?(?:choices|pref*|list)(?: list)?$",
  never: `never, not, veto*, avoid*, exclu*, unacceptable, refus*, reject*, banned, blocked, blacklist*,
    blocklist*, conflicts?, cannot, (?:ca|wo|do|would)n['’]t, no.go, nicht, jamais`,
  reluctant: "least, worst, dislike*, last (?:choice|resort), unwanted, rather",
  refusal: "^(?:x|no|never|veto|unacceptable|not ranked)$",
  remark: "why, reasons?, comments?, remarks?, notes?, explain, motivation*, description",
  placed: "assign*, allocat*, placed, placement",
  name: "names?, person, surname, nom, pr[ée]nom, nombre, nome, naam, vorname, nachname",
  firstName: "^(?:first|(?:first|given) ?name|forename|vorname|pr[ée]nom|nombre|voornaam)$",
  surname: "^(?:last|(?:last|family) ?name|surname|nachname|nom|apellidos?|cognome|achternaam)$",
  responseId: "^response id$",
  id: "id, username, code, e-?mail",
  side: "^(?:side|group|role|type|gender|sex|seite|gruppe|côté|groupe|lado|grupo|lato|kant)$, ^(?:are you|i am) an?, your role",
  capacity: "capacit*, capacidad*, kapazit*, quotas?, vacanc*, openings",
  amount: `max*, caps?, limits?, size, places, slots, seats, spots, spaces, positions, posts, beds, intake,
    upper, how many, number of, no\\.? of, num, count, headcount, available, *plätze, anzahl, cupos?,
    plazas, vagas, posti, plaatsen`,
  minimum: "min, minimum, lower",
  aside: `time ?stamp, (?:start|completion|end) time, date, phone, gpa, age, year, totals?, sum, average,
    mean, grade, status, index, entry, (?:number|no\\.?|num) of (?:choices|pref*)`,
  room: "room",
  placesRow:
    "^(?:places|slots|seats|spots|spaces|limit|max(?:imum)? (?:*s|size)|maximum|capacit*|quotas?)$",
  sumsRow: "^(?:(?:grand )?totals?|sum|average|mean|min(?:imum)? .+)$",
  lowIsBest: "(?:1|one|low*|small*) ?(?:is|=|:|for|being)? ?(?:the )?(?:best|better|most|top)",
  highIsBest: "(?:high*|larg*|big*|5|10|100) ?(?:is|=|:|for|being)? ?(?:the )?(?:best|better)",
  ranks: "rank*, rang*, order, costs?, distances?",
  scores: "scor*, rating*, rate, points, utilit*, weights?, marks, grades?, punkte",
  filler: `pref*, choices?, rank*, scores?, ratings?, lists?, grid, pairs?, rows, columns, positions, table,
    matrix, capacit*, data, export, input, sheet, tabelle, feuille?, hoja, foglio, blad, planilha, side, form,
    responses, names?, id, title, code, no, number, your, full, first, last, person, dict, of, the, by, for, \\d+`,
};

export type Word = keyof typeof table;

const patterns = Object.fromEntries(
  Object.entries(table).map(([word, list]) => {
    const choices = list.replace(/,\s+/g, "|").replaceAll("*", "\\p{L}{0,20}");
    return [word, new RegExp(`(?<!\\p{L})(?:${choices})(?!\\p{L})`, "gu")];
  }),
) as Record<Word, RegExp>;

/** A long question says what it asks at one end or the other. */
function ends(text: string): string {
  return text.length > 400 ? `${text.slice(0, 200)} ${text.slice(-200)}` : text;
}

/** Lower case, with "StudentID", "student_id" and "pref1" taken apart. */
function wordsOf(text: string): string {
  return foldName(ends(text).replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)|_/gu, " "));
}

export function says(text: string, ...words: Word[]): boolean {
  const plain = /\p{L}/u.test(text) ? wordsOf(text) : "";
  return plain !== "" && words.some((word) => plain.search(patterns[word]) >= 0);
}

/** "Why is it your first choice?" and "Least preferred" head no choices. */
export function saysChoice(heading: string): boolean {
  return says(heading, "choice") && !says(heading, "remark", "never", "reluctant", "minimum");
}

/** Whether a cell is likely to be a heading, if it is nobody's name. "Max" is as likely a person. */
export function isHeadingWord(cell: string): boolean {
  const words: Word[] = ["choice", "never", "remark", "name", "id", "side", "capacity", "amount"];
  return !/^max$/i.test(cell) && says(cell, ...words, "minimum", "aside", "ranks", "scores");
}

/** Which numbers some words call better, if they agree. */
export function scaleIn(text: string): "ranks" | "scores" | undefined {
  const differ = (low: Word, high: Word) =>
    says(text, low) === says(text, high) ? undefined : says(text, low) ? "ranks" : "scores";
  return differ("lowIsBest", "highIsBest") ?? differ("ranks", "scores");
}

const ordinals = "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");
const numerals = [..."一二三四五六七八九十"];
const numberPatterns = [
  /(?<!\d)\d+(?:st|nd|rd|th|er|ère|e|ème|ª|º)(?!\p{L})(?!.*\b(?:first|second|third)\b)/u,
  new RegExp(`\\b(?:${ordinals.join("|")})\\b(?! name)|(?<=第)[${numerals.join("")}]`),
  /(?<!\d)\d+(?=\D*$)/,
];

/** "Choice 2" and "Second choice" both have the number 2 and the rest "choice". */
export function numbered(heading: string): { number: number; rest: string } | undefined {
  if (/^\S+@\S+$/.test(ends(heading))) return undefined;
  // A form puts what differs from column to column in brackets, after its question.
  const words = wordsOf(/\[([^[\]]*)\]$/.exec(ends(heading))?.[1] ?? heading);
  for (const pattern of numberPatterns) {
    const found = pattern.exec(words)?.[0];
    if (!found) continue;
    const number =
      Math.max(ordinals.indexOf(found), numerals.indexOf(found)) + 1 || Number.parseInt(found, 10);
    return { number, rest: foldName(words.replace(pattern, " ").replace(/[.#:]/g, " ")) };
  }
  return undefined;
}

/** Whether these words differ only by a number. */
export function areSteps(words: readonly string[]): boolean {
  const rests = new Set(words.map((word) => numbered(word)?.rest));
  return words.length > 1 && rests.size === 1 && !rests.has(undefined);
}

/** "1st choice" and "2. Wahl" say their own rank. */
export function rankIn(cell: string): number {
  const { number = Number.NaN, rest = "" } = numbered(cell) ?? {};
  return rest === "" || saysChoice(rest) ? number : Number.NaN;
}

/** The part of a heading that could name a side: "Student" of "student_id". */
export function labelIn(text: string): string {
  const plain = ends(text)
    .replace(/\.(csv|tsv|txt|xlsx|json|ya?ml|py|js)$/i, "")
    .trim();
  const words = wordsOf(plain.replace(/['’]s\b/, ""));
  const telling = words.replace(patterns.filler, " ");
  const kept = telling.match(/[\p{L}\p{M}]{2,}/gu) ?? [];
  if (kept.length > 2 || plain.includes("?")) return "";
  // Split at its capitals, a word such as "PhD" leaves a letter that is no stray.
  const isProse = telling === words && /^(\p{Lu}|\p{L}{2,}( \p{L}{2,})?)$/u.test(plain);
  const label = isProse || kept.join(" ") === words ? plain : kept.join(" ");
  return label.charAt(0).toUpperCase() + label.slice(1);
}

function stemOf(word: string): string {
  return word.replace(/men$/, "man").replace(/s$/, "");
}

/** Whether a text speaks of this side, as "Students' wishes" does of "Student". */
export function speaksOf(text: string, label: string): boolean {
  const stem = stemOf(wordsOf(label).split(" ").at(-1) ?? "");
  return (
    stem !== "" &&
    wordsOf(text)
      .split(/[^\p{L}]+/u)
      .map(stemOf)
      .includes(stem)
  );
}

/** Whether a label surely names people or places, as "Students" does and "Grades" does not. */
export function namesASide(label: string): boolean {
  return isRoleNoun(stemOf(wordsOf(label))) || /^(wo)?men$/i.test(label);
}
