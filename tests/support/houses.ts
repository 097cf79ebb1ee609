// Five pupils and three houses, for tests of the table reader, and a way to answer its questions.
import { expect } from "vitest";
import { loadEngine } from "../../dist/lib/node.js";

export const engine = await loadEngine();

/** The first side's lists, and the second's too if `wanted` has them. */
export function listsOf({ instance }, wanted = "||") {
  const lines = engine.write(instance).trim().split("\n");
  const all = lines.filter((line) => !line || line.includes(":")).join("|");
  return wanted.includes("||") ? all : all.split("||")[0];
}

export async function answering(content, answers) {
  let layout = "";
  for (const answer of answers) {
    const { choices, message } = await engine.read(content, { layout }).catch((error) => error);
    layout = choices?.find(({ how }) => how.includes(answer))?.layout;
    expect(layout, `${answer}, after: ${message}`).toBeDefined();
  }
  return engine.read(content, { layout });
}

export const stamp = (at) => `5/1/2027 8:0${at}:00`;
export const form = (header, ...rows) =>
  [`Timestamp,${header}`, ...rows.map((row, at) => `${stamp(at)},${row}`)].join("\n");
export const houses = "House,Beds\nOak,2\nElm,1\nFir,1";
export const clubs = ["Ada,Oak,Elm", "Ben,Elm,Fir", "Cas,Oak,Fir", "Dov,Fir,Oak", "Eli,Oak,Elm"];
export const clubLists = "Ada: Oak Elm|Ben: Elm Fir|Cas: Oak Fir|Dov: Fir Oak|Eli: Oak Elm";
export const under = (header, write = (row) => row) => [header, ...clubs.map(write)].join("\n");
export const survey = (questions) =>
  under(
    `StartDate,Status,Progress,Duration,Finished,ResponseId,Channel,Language,Latitude,Q1,Q2,Q3
Start Date,Type,Progress,Duration,Finished,Response ID,Channel,Language,Latitude,${questions}`,
    (row, at) => `${stamp(at)},Web,100,${60 + 7 * at},True,R_${at}x,link,EN,51.5,${row}`,
  );
export const boxesOf = (row, tick, blank = "") => [
  row.split(",")[0],
  ...["Oak", "Elm", "Fir"].map((name) => (row.includes(name) ? (tick ?? name) : blank)),
];
export const tickLists =
  "Ada: (Oak Elm)|Ben: (Elm Fir)|Cas: (Oak Fir)|Dov: (Oak Fir)|Eli: (Oak Elm)";
export const subheaded = (headings, subheadings, write) =>
  under(
    `Respondent,Start,Email,Your name,${headings}\n,,,Open-Ended Response,${subheadings}`,
    (row, at) => `${9100 + 7 * at},${stamp(at)},,${write(row)}`,
  );
export const two = "Pupil,Choice 1,Choice 2\nAda,Oak,Elm\nBen,Oak,Fir\nCas,Elm,Oak";
