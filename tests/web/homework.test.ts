import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { BrowserCopy } from "../../web/ui/quiz/browser-copy.js";
import { Homework } from "../../web/ui/quiz/homework.js";
import { readReceipt } from "../../web/ui/quiz/receipt.js";

const quiz = { questions: ["find-blocking", "predict-move"], seed: 1 };
const marker = async () => ({ verdict: "right" });

beforeEach(() => {
  vi.useFakeTimers();
  for (const name of ["localStorage", "sessionStorage"]) {
    const items = new Map();
    vi.stubGlobal(name, {
      getItem: (key) => items.get(key) ?? null,
      setItem: (key, text) => items.set(key, text),
      removeItem: (key) => items.delete(key),
    });
  }
});
afterEach(() => vi.useRealTimers());

/** A visit in the same tab, under a host that is silent until `greet` is called. */
async function visit() {
  const reported = [];
  const host = {
    open: () => new Promise((resolve) => Object.assign(host, { resolve })),
    report({ receipt }) {
      const { student, answers } = readReceipt(receipt).sitting;
      reported.push(`${student} ${answers.length}`);
      return "sent";
    },
  };
  const homework = new Homework(quiz, { marker, host, copy: new BrowserCopy(quiz) });
  await Promise.all([homework.open(), vi.runAllTimersAsync()]);
  async function greet(student) {
    host.resolve({ student, state: "" });
    if (await homework.isHostLate()) await homework.open();
  }
  return { homework, reported, greet };
}

async function visitByAna(answers) {
  const visited = await visit();
  await visited.homework.begin("Ana");
  for (let at = 0; at < answers; at++) await visited.homework.give(at, [[0, 0]]);
  return visited;
}

test("a silent host is sent only the finished quiz", async () => {
  const { homework, reported } = await visitByAna(2);
  expect(homework.contact).toBe("missing");
  expect(reported).toEqual(["Ana 2"]);
});

test("a late host gets the work that was done without it", async () => {
  const { homework, reported, greet } = await visitByAna(1);
  await greet("id-7");
  expect(homework.contact).toBe("sent");
  expect(reported).toEqual(["Ana 1"]);
});

test.each([
  ["names another student", "Bo", "Bo"],
  ["names nobody", "", "Ana"],
])("the tab's last user's mark never goes to a host that %s", async (_, id, shown) => {
  await visitByAna(2);
  const { homework, reported, greet } = await visit();
  await greet(id);
  expect(homework.sitting.student).toBe(shown);
  expect(reported).toEqual([]);
});

test("of two answers given at once, the first counts", async () => {
  const { homework } = await visitByAna(0);
  await Promise.all([homework.give(0, [[0, 0]]), homework.give(0, [[1, 1]])]);
  await homework.give(0, []);
  expect(homework.sitting.answers).toEqual([[[0, 0]]]);
});
