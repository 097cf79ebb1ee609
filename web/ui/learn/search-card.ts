// What the search sees and does at a step, and the buttons that take it on.
import { html, nothing, type TemplateResult } from "lit";
import { coupleCount, nobody, opposite } from "../../engine/instance.js";
import type { Candidate, Explanation, Move } from "../../engine/views.js";
import { counted, figure, mention } from "../../formats/wording.js";
import { scrollable, segmented, stabilityBadge } from "../parts/fields.js";
import type { Board, Position } from "./board.js";
import { buttonRow, fold, stepButton } from "./figure.js";
import { candidateFor, isSamePair, pairName } from "./pair-story.js";
import { type Session, searchNames } from "./session.js";
import { settlerIn, takenIn } from "./step-story.js";

type Situation = Move["kind"] | "finished";

/** Each line with its depth, and the situations in which it is the current one. */
const pseudocode: readonly { text: string; depth: number; when?: Situation; filters?: true }[] = [
  { text: "M ← a random marriage", depth: 0 },
  { text: "until M is stable with all of one side married:", depth: 0 },
  { text: "if M is stable: M ← a random marriage", depth: 1, when: "restart" },
  { text: "else: N ← the blocking pairs of M", depth: 1, when: "picked" },
  { text: "on one side, each keeps their best in N", depth: 2, filters: true },
  { text: "then on the other side; swap the sides", depth: 2, filters: true },
  { text: "with chance p: marry any pair in N", depth: 2, when: "walk" },
  { text: "otherwise: marry a pair in N of least f", depth: 2, when: "greedy" },
  { text: "remember M if it is the best so far", depth: 1 },
  { text: "return the best marriage", depth: 0, when: "finished" },
];

function pseudocodeFor({ explanation }: Board, filters: boolean): TemplateResult {
  const situation = explanation.next?.kind ?? "finished";
  return html`<ol class="pseudocode" aria-label="Pseudocode">${pseudocode
    .filter((line) => filters || !line.filters)
    .map(
      ({ text, depth, when }) =>
        html`<li class="depth-${depth}" aria-current=${when === situation ? "step" : "false"}>${text}</li>`,
    )}</ol>`;
}

const dominatedMark = html`<span class="error">▲&nbsp;dominated</span>`;

/** LTIU's table has its filters to show instead. */
function marksDominated({ page, options }: Session): boolean {
  return !page.knows && options.algorithm === "lti";
}

function nextMove({ instance, explanation }: Position): TemplateResult {
  const { next, candidates } = explanation;
  if (!next)
    return html`<b>Finished.</b> It is stable, and on one side everyone who could marry has.`;
  if (next.kind === "restart") {
    return html`<b>Next: a restart.</b> Nothing blocks, but a larger stable marriage may exist.`;
  }
  const pair = pairName(instance, next.pair);
  const count = candidates.filter(({ isNeighbour }) => isNeighbour).length;
  const neighbours = counted(count, "move");
  if (next.kind === "picked") return html`<b>Next: your pick.</b> ${pair} marry.`;
  if (next.kind === "walk") {
    return html`<b>Next: a random move.</b> Of ${neighbours}, chance picks ${pair}, whatever their f.`;
  }
  const f = candidateFor(explanation, next.pair)?.f;
  if (count === 1) {
    return html`<b>Next: a greedy move.</b> Its only move marries ${pair}, for f&nbsp;=&nbsp;${f}.`;
  }
  return html`<b>Next: a greedy move.</b>
    Of ${neighbours}, marrying ${pair} gives the lowest: f&nbsp;=&nbsp;${f}.`;
}

/** The blocking pairs, with the f that each would give and, for LTIU, its fate in each filter. */
function neighboursTable(board: Board, filters: boolean, hasMarks: boolean): TemplateResult {
  const { instance, explanation } = board;
  const { candidates, leaders, next } = explanation;
  if (candidates.length === 0) {
    return html`<p class="muted">Nothing blocks, so there is no move to make.</p>`;
  }
  const followers = opposite(leaders);

  const fate = (candidate: Candidate, stage: 0 | 1): unknown => {
    const first = candidate.dominator[leaders];
    if (stage === 1 && first !== nobody) return "";
    const [judge, better] =
      stage === 0 ? [leaders, first] : [followers, candidate.secondStageDominator];
    if (better === nobody) return "✓ kept";
    return `✕ prefers ${mention(instance, opposite(judge), better)}`;
  };
  const row = (candidate: Candidate): TemplateResult => {
    const { pair, f, blockingPairs, isNeighbour } = candidate;
    const isNext = isSamePair(next?.pair, pair);
    return html`<tr class="${isNeighbour ? "" : "muted"} ${isNext ? "chosen" : ""}">
      <th scope="row">${pairName(instance, pair)}
        ${hasMarks && settlerIn(candidate) !== undefined ? dominatedMark : nothing}</th>
      ${filters ? html`<td>${fate(candidate, 0)}</td><td>${fate(candidate, 1)}</td>` : nothing}
      <td>${blockingPairs} + ${f - blockingPairs} = <b>${f}</b>${isNext ? " ←" : ""}</td>
    </tr>`;
  };
  const ordered = [...candidates].sort(
    (one, other) => Number(other.isNeighbour) - Number(one.isNeighbour) || one.f - other.f,
  );
  return scrollable(
    "Neighbours",
    html`<table class="neighbours">
      <thead><tr>
        <th scope="col">Blocking pair</th>
        ${
          filters
            ? html`<th scope="col">${instance.sides[leaders].label} choose first</th>
              <th scope="col">then ${instance.sides[followers].label}</th>`
            : nothing
        }
        <th scope="col">f after: blocking + idle</th>
      </tr></thead>
      <tbody>${ordered.map(row)}</tbody>
    </table>`,
  );
}

/** What the search does next, in words. */
export function nextStep(session: Session, position: Position): TemplateResult {
  const taken = takenIn(position.explanation);
  const isMarked = taken && marksDominated(session) && settlerIn(taken) !== undefined;
  return html`${nextMove(position)} ${isMarked ? dominatedMark : nothing}`;
}

/** Where things stand, by the measure that the page's goal is about. */
export function meterOf({ page }: Session, { step, score, partners }: Explanation): unknown {
  const { blockingPairs, f } = score;
  const steps = `${page.stage === "search" ? "Step" : "Move"} ${figure(step)} · `;
  const state =
    blockingPairs === 0 ? stabilityBadge(true) : counted(blockingPairs, "blocking pair");
  const size = counted(coupleCount(partners), "couple");
  if (page.couples) return html`${page.stage === "search" ? steps : nothing}${size} · ${state}`;
  if (page.knows === "blocking") return state;
  return html`${steps}${blockingPairs} blocking + ${f - blockingPairs} idle: <b>f&nbsp;=&nbsp;${f}</b>`;
}

export function searchButtons(session: Session, explanation: Explanation): TemplateResult {
  const { store, options, page } = session;
  const { step, next } = explanation;
  // From the setting, which is ahead of the picture when the reader clicks quickly.
  const asked = (): number => store.settings["lesson-step"];
  const runOn = (): unknown => store.attempt(() => session.goToStable(explanation));
  const steps = [
    stepButton("← Back", step > 0, () => session.goTo(Math.min(step, asked()) - 1)),
    stepButton("Forward →", next !== null, () => session.goTo(asked() + 1), next ? "primary" : ""),
  ];
  // Restarts are the same in both searches, and take no running on.
  if (page.id === "restarts") return buttonRow(steps);
  return buttonRow(
    segmented("Algorithm", searchNames, options.algorithm, (id) => session.useAlgorithm(id)),
    steps,
    stepButton("Run on to stable", next !== null, runOn),
  );
}

/** The search's own view of the step. A figure without the search's buttons has them here. */
export function searchFold(session: Session, board: Board, buttons?: unknown): TemplateResult {
  const filters = session.options.algorithm === "ltiu";
  return fold(
    buttons ? "Let the search do it, with pseudocode" : "Every move’s f, and the pseudocode",
    [
      buttons,
      neighboursTable(board, filters, marksDominated(session)),
      pseudocodeFor(board, filters),
    ],
  );
}
