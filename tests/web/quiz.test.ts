import { describe, expect, test } from "vitest";
import { InputError } from "../../web/engine/input-error.js";
import { questionsSetting } from "../../web/ui/quiz/questions-setting.js";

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
