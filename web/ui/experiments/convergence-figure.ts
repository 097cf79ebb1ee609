import { figure } from "../../formats/wording.js";
import { mean } from "../../study/statistics.js";
import { convergenceSteps, type Study } from "../../study/study.js";
import { mix } from "../palette.js";
import type { Store } from "../store.js";
import type { Figure } from "./figure.js";
import { dashOf, describeLines, estimatesLine } from "./lines.js";

const looks = {
  blockingPairs: {
    noun: "Blocking pairs",
    caption:
      "After the paper’s Figure 5, but as plain counts on a log scale, where a few pairs left differ from none.",
    axis: { label: "Mean blocking pairs (log scale)", scale: "count" },
    perPerson: false,
  },
  singles: {
    noun: "Singles",
    caption:
      "After the paper’s Figure 6. It does not say how it normalises; here the count over both sides is divided by n.",
    axis: { label: "Singles ÷ n" },
    perPerson: true,
  },
} as const;

export function convergenceFigure(store: Store, study: Study, measure: keyof typeof looks): Figure {
  const { palette } = store;
  const { convergenceP2: p2, plan } = study;
  const values = study.valuesOn("p1");
  const steps = Array.from(
    { length: convergenceSteps.count },
    (_, at) => at * convergenceSteps.spacing,
  );
  const shadeOf = (colour: string, index: number): string =>
    mix(palette.card, colour, 0.5 + (0.5 * (index + 1)) / values.length);
  const { noun, caption, axis, perPerson } = looks[measure];
  const divisor = perPerson ? (plan.cells[0]?.n ?? 1) : 1;
  const names = values.map((p1) => `p₁ = ${p1}`);

  const panels = plan.algorithms.map((id) => {
    const { name, colour } = store.algorithm(id);
    const lines = values.map((p1, index) => {
      const runs = study.runsOf(id, { p1, p2 });
      const estimates = steps.map((_, at) =>
        mean(runs.map(({ convergence }) => (convergence[measure][at] ?? 0) / divisor)),
      );
      return { ...estimatesLine(shadeOf(colour, index), steps, estimates), dash: dashOf(index) };
    });
    return { name, lines };
  });
  const highs = panels.flatMap(({ lines }) => lines.flatMap(({ band }) => band?.high ?? []));
  const y = { ...axis, min: 0, max: Math.max(0.1, ...highs.map(Number)) };
  return {
    title: `${noun} of the best marriage so far`,
    caption: `At p₂ = ${p2}. ${caption}`,
    charts: panels.map(({ name, lines }) => ({
      title: name,
      chart: {
        description: describeLines(`${axis.label} over the steps of ${name}`, names, lines, figure),
        x: { label: "Steps", min: 0 },
        y,
        lines,
        palette,
      },
    })),
    legend: names.map((text, index) => ({
      mark: dashOf(index),
      colour: shadeOf(palette.ink, index),
      text,
    })),
  };
}
