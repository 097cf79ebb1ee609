// The page's way from lists to an answer and through its changes, without a page.
import readExcelFile from "read-excel-file/node";
import { Engine } from "../../web/engine/engine.js";
import { readInstance } from "../../web/formats/read-instance.js";
import { solve } from "../../web/package/facade.js";
import { foundAnswer } from "../../web/placing/answer.js";
import { standingOf } from "../../web/placing/standing.js";
import { begun, checkStep, questionOf } from "../../web/placing/steps.js";
import { writeWorkbook } from "../../web/reports/workbooks/write-workbook.js";

/** Without HiGHS, the search's own answer stands. */
export const engine = await Engine.load(() => Promise.reject(new Error("No HiGHS here.")));

export const read = (content, layout) => readInstance(engine, [{ content }], { layout });

async function answered(papers) {
  const standing = standingOf(papers.lists, papers.work.steps);
  checkStep(standing, papers.work);
  const options = { ...questionOf(standing, papers.work), algorithm: "chain", maxSteps: 200 };
  return foundAnswer(papers, standing, await solve(engine, standing.instance, options));
}

export function firstAnswer({ instance, details = [[], []], notes, ownChoices }) {
  const proof = { objective: "first", seed: 1, upperBound: 0, cost: 0, costOptimal: false };
  const work = { version: 1, pairs: [], proof, steps: [], notes, ownChoices };
  return answered({ lists: instance, details, work });
}

export function changed(answer, change, keepsEveryone = false) {
  return answered({ ...answer, work: begun(answer.work, change, keepsEveryone) });
}

export async function workbookBytes(answer, kind, picked) {
  return Buffer.from(await (await writeWorkbook(engine, answer, kind, picked)).arrayBuffer());
}

/** By a reader that is not the product's. */
export async function sheetsOf(bytes) {
  return Object.fromEntries((await readExcelFile(bytes)).map(({ sheet, data }) => [sheet, data]));
}
