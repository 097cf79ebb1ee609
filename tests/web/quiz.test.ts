import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { afterAll, describe, expect, test } from "vitest";
import { InputError } from "../../web/engine/input-error.js";
import { tasks } from "../../web/engine/lesson-views.js";
import { classCsv, markClass } from "../../web/ui/quiz/class-list.js";
import { mostQuestions, questionsSetting } from "../../web/ui/quiz/questions-setting.js";
import { longestName, questionAt, tidyName } from "../../web/ui/quiz/quiz.js";
import { readReceipt, writeReceipt } from "../../web/ui/quiz/receipt.js";
import { settingsFrom } from "../../web/ui/share/link.js";
import { builtWorker } from "../support/worker.js";

const worker = builtWorker();
afterAll(worker.stop);

const sample = JSON.parse(readFileSync("tests/saved/quiz/sample.json", "utf8"));
const { quiz, student, answers, receipt } = sample;
const sitting = { quiz, student, answers };

describe("the questions setting", () => {
  test("keeps the order, and counts runs", () => {
    const kinds = questionsSetting.parse(
      "Predict-Move:2, find-blocking reach-largest:0,predict-move",
    );
    expect(kinds).toEqual(["predict-move", "predict-move", "find-blocking", "predict-move"]);
    expect(questionsSetting.format(kinds)).toBe("predict-move:2,find-blocking,predict-move");
  });

  test.each([
    "",
    "sizes",
    "find-blocking:0",
    "find-blocking:1:1",
    "find-blocking:1e9",
    "find-blocking:11,predict-move:10",
  ])("refuses “%s”", (text) => {
    expect(() => questionsSetting.parse(text)).toThrow(InputError);
  });
});

describe("a student's questions", () => {
  const seedsOf = (changes) =>
    quiz.questions.map((_, at) => questionAt({ ...sitting, ...changes }, at).seed);

  test("are the pinned ones", async () => {
    const { settings } = await settingsFrom(new URL(sample.link, "https://example.org"));
    expect(settings).toMatchObject({ lesson: "quiz", ...quiz });
    for (const [at, pinned] of sample.questions.entries()) {
      const { task, seed } = questionAt(sitting, at);
      const { instance, partners } = await worker.call("exercise", task, seed);
      const lists = await worker.call("write", instance, "lists");
      expect({ task, seed, lists, partners: [...partners] }).toEqual(pinned);
    }
  });

  test("do not depend on case, spacing or how an accent was typed", () => {
    const typed = ` ${student.toUpperCase().normalize("NFD").replace(" ", "\u00a0 ")}\t`;
    expect(seedsOf({ student: typed })).toEqual(seedsOf({}));
  });

  test("are nobody else's, nor those of another quiz", () => {
    const ids = Array.from({ length: 500 }, (_, id) => `s${1000 + id}`);
    const seeds = [1, 2].flatMap((seed) =>
      ids.flatMap((id) => seedsOf({ student: id, quiz: { ...quiz, seed } })),
    );
    expect(new Set(seeds).size).toBe(4000);
  });
});

describe("a receipt", () => {
  test("is the pinned one, and is marked as it was", async () => {
    expect(writeReceipt(sitting)).toBe(receipt);
    const { groups } = await markClass((...given) => worker.call("mark", ...given), receipt);
    expect(groups).toMatchObject([[{ ...sitting, outcomes: sample.outcomes }]]);
  });

  test("of the longest quiz, answers and name fits SCORM's 4,096 characters", () => {
    const everyPair = Array.from({ length: 16 }, (_, at) => [at >> 2, at & 3]);
    const longest = {
      quiz: { questions: Array(mostQuestions).fill(tasks[1]), seed: 2 ** 32 - 1 },
      student: tidyName("語".repeat(2 * longestName)),
      answers: Array(mostQuestions).fill(everyPair),
    };
    const text = writeReceipt(longest);
    expect(text).toMatch(/^[\w-]{1,4096}$/);
    expect(readReceipt(text).sitting).toEqual(longest);
  });

  test.each(["0", "=1+1", "<b>Bo</b>", "محمد", "👩🏽‍🎓", "SMTI1-A", `${"a".repeat(254)}👩`])(
    "keeps name %#",
    (name) => {
      const blank = { quiz: { ...quiz, seed: 0 }, student: tidyName(name), answers: [] };
      expect(readReceipt(writeReceipt(blank)).sitting).toEqual(blank);
    },
  );

  test("is refused with any character changed, dropped or swapped, or cut short", () => {
    for (let at = 0; at < receipt.length; at++) {
      const [before, after] = [receipt.slice(0, at), receipt.slice(at + 1)];
      const changed = [..."0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ", ""].map(
        (to) => before + to + after,
      );
      const swapped = before + after.slice(0, 1) + receipt[at] + after.slice(1);
      for (const text of [...changed, swapped, before].filter((each) => each !== receipt)) {
        expect(() => readReceipt(text), text).toThrow(InputError);
      }
    }
  });

  test("that is damaged is not sought through all the text that follows", () => {
    for (const rest of ["a word ".repeat(1e5), "A".repeat(1e6)]) {
      expect(() => readReceipt(`${receipt.slice(0, -1)} ${rest}`)).toThrow(InputError);
    }
  });

  test("survives mail", () => {
    const mailed = `Hi,\n> ${receipt.toLowerCase().replace(/.{20}/g, "$&\r\n> ")} thanks`;
    expect(readReceipt(mailed).sitting).toEqual(sitting);
  });
});

describe("a class's receipts", () => {
  /** One pair is right, two are wrong, and more cannot be an answer. */
  async function marker(_task, _seed, { length }) {
    if (length > 2) throw new InputError("Choose one pair.");
    return { verdict: length === 1 ? "right" : "missed" };
  }
  const from = (name, lengths, seed = 1) =>
    writeReceipt({
      quiz: { ...quiz, seed },
      student: name,
      answers: lengths.map((length) => Array(length).fill([0, 0])),
    });

  test("are each accounted for", async () => {
    const pasted = [
      "Name,Receipt",
      `Cy,"${from("Cy", [1, 1, 1, 1], 2)}"`,
      `${from("s10", [1, 2])} ${from("s10", [1, 2, 0, 1])} ${from("s10", [1, 2, 0, 1])}`,
      from("s9", [1, 1]).replace(/.{20}/, "$&\n"),
      "",
      `Dee ${from("Dee", [1, 1, 1, 1]).slice(0, -3)}`,
      from("Bo", [0, 0, 0, 0]),
      from("bo", [1, 1, 1, 1]),
      from("Eli", [3]),
      from("Fay", [1]).replace("SMTI1", "SMTI2"),
      from("Gus", [1]).slice(2),
    ].join("\n");
    const { groups, unreadable, passedOver } = await markClass(marker, pasted);
    const brief = ({ student, line, outcomes, note }) => [student, line, outcomes.join(), note];
    const twice = expect.stringContaining("2 different");
    expect(groups.map((group) => group.map(brief))).toEqual([
      [
        ["bo", 9, "right,right,right,right", twice],
        ["Bo", 8, "given up,given up,given up,given up", twice],
        ["s9", 4, "right,right", "Not finished."],
        ["s10", 3, "right,wrong,given up,right", ""],
      ],
      [["Cy", 2, "right,right,right,right", ""]],
    ]);
    expect(unreadable.map(({ line }) => line)).toEqual([7, 10, 11]);
    expect(unreadable[0].excerpt).toMatch(/^Dee /);
    expect(passedOver).toEqual([1, 12]);
  });

  test("give a CSV in which names stay text, and the unreadable have a row", async () => {
    const names = ['=HYPERLINK("x")', "+1", "-1", "@a", 'Lee, "Al"', " \t=2"];
    const pasted = [...names.map((name) => from(name, [1, 2, 0])), "=cmd SMTI1-0"].join("\n");
    const { data } = Papa.parse(classCsv(await markClass(marker, pasted)).trim(), { header: true });
    expect(data.map((row) => row.student).sort()).toEqual(
      ['\'=HYPERLINK("x")', "'+1", "'-1", "'@a", 'Lee, "Al"', "'=2", ""].sort(),
    );
    expect(data[0]).toMatchObject({ right: "1", total: "4", percent: "25", question_2: "wrong" });
    expect(data.at(-1)).toMatchObject({ line: "7", right: "", note: expect.stringMatching(/^“/) });
  });
});
