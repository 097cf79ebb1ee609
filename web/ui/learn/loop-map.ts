// Both searches' ways from one start: LTI's round, and LTIU's out. Each stop is a marriage.
import { html, nothing, svg, type TemplateResult } from "lit";
import type { SearchId } from "./session.js";
import type { StepStory } from "./step-story.js";

export interface Way {
  colour: string;
  moves: readonly StepStory[];
}

type Point = readonly [x: number, y: number];

/** The round is a running track, whose left end is the start. A wide map has room for captions. */
const layouts = {
  wide: { width: 900, height: 136, start: 170, radius: 36, hasCaptions: true },
  narrow: { width: 340, height: 100, start: 120, radius: 36, hasCaptions: false },
};

type Layout = (typeof layouts)["wide"];

const [exit, margin] = [20, 14];
const marks = { settles: "▲", breaks: "↯", other: "" };

/** Clockwise, by the share of its length. */
function onRound({ width, height, start, radius }: Layout, share: number): Point {
  const straight = width - margin - start - 2 * radius;
  const bend = (Math.PI / 2) * radius;
  const half = straight + 2 * bend;
  const gone = (share % 1) * 2 * half;
  // The way back mirrors the way there.
  const along = Math.min(gone, 2 * half - gone);
  const run = Math.min(straight, Math.max(0, along - bend));
  const angle = (along - run) / radius;
  const rise = radius * Math.sin(angle) * (gone > half ? -1 : 1);
  return [start + radius * (1 - Math.cos(angle)) + run, height / 2 - rise];
}

function onWayOut({ height, start }: Layout, share: number): Point {
  return [start + share * (exit - start), height / 2];
}

function wayOf(layout: Layout, { colour, moves }: Way, at: typeof onRound, taken: number): unknown {
  const upTo = (share: number): string =>
    Array.from({ length: 181 }, (_, part) => at(layout, (share * part) / 180).join()).join(" ");
  const stops = moves.map(({ kind, caption }, move) => {
    const [x, y] = at(layout, (move + 1) / moves.length);
    const mark = move < taken ? marks[kind] : "";
    const isAtStart = move === moves.length - 1 && at === onRound;
    const [dx, dy] = isAtStart ? [18, 0] : [0, y > layout.height / 2 + 1 ? 22 : -21];
    const hasCaption = layout.hasCaptions && move < taken && at === onRound;
    return svg`<circle class=${move < taken && !mark ? "passed" : ""} cx=${x} cy=${y} r=${mark ? 9 : 4}></circle>
      <text class="mark" x=${x} y=${y}>${mark}</text>
      ${hasCaption ? svg`<text class="caption ${kind} ${isAtStart ? "beside" : ""}" x=${x + dx} y=${y + dy}>${caption}</text>` : nothing}`;
  });
  return svg`<g .style=${`color:${colour}`}>
    <polyline class="ahead" points=${upTo(1)}></polyline>
    <polyline points=${upTo(Math.min(1, taken / moves.length))}></polyline> ${stops}
  </g>`;
}

/** `step` counts on through LTI's laps. On LTIU's way, LTI's round stays drawn beside it. */
export function loopMap(
  shape: keyof typeof layouts,
  ways: Record<SearchId, Way>,
  current: SearchId,
  step: number,
): TemplateResult {
  const layout = layouts[shape];
  const { width, height, start } = layout;
  const { lti, ltiu } = ways;
  const isRound = current === "lti";
  const [x, y] = (isRound ? onRound : onWayOut)(layout, step / ways[current].moves.length);
  const [centre, middle] = [(start + width - margin) / 2, height / 2];
  const lap = Math.ceil(step / lti.moves.length);
  const description = `LTI is back at the start after ${lti.moves.length} moves. LTIU is stable after ${ltiu.moves.length}.`;
  return html`<svg class="loop-map ${shape}-map" viewBox="0 0 ${width} ${height}" role="img" aria-label=${description}>
    ${wayOf(layout, ltiu, onWayOut, isRound ? 0 : step)}
    ${wayOf(layout, lti, onRound, isRound ? step : lti.moves.length)}
    <circle class="end" cx=${exit} cy=${middle} r="9"></circle>
    <text class="mark end" x=${exit} y=${middle}>✓</text>
    <text class="place" x=${exit} y=${middle + 22}>stable</text>
    <text class="place" x=${start - 19} y=${middle + 22}>start</text>
    <text class="name" x=${(exit + start) / 2} y=${middle - 20} color=${ltiu.colour}>← LTIU</text>
    <text class="name" x=${centre} y=${middle - 10} color=${lti.colour}>LTI ↻${isRound && lap > 1 ? ` lap ${lap}` : ""}</text>
    <text class="place" x=${centre} y=${middle + 8}>${marks.settles} settles  ${marks.breaks} breaks up</text>
    <circle class="here" r="12" .style=${`translate:${x}px ${y}px`}></circle>
  </svg>`;
}
