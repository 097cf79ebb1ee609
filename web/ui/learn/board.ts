// A small marriage: everyone with their list, and the lines between them.
import { html, svg, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import {
  bothSides,
  bothWays,
  isAcceptable,
  largerSide,
  nobody,
  opposite,
  type Partners,
  sizeOf,
  tiesOf,
} from "../../engine/instance.js";
import type { Instance, SideIndex } from "../../engine/types.js";
import type { Explanation, Pair } from "../../engine/views.js";
import { mention } from "../../formats/wording.js";
import { legend } from "../parts/legend.js";
import { hasPair, isSamePair } from "./pair-story.js";

export interface Position {
  instance: Instance;
  explanation: Explanation;
}

/** A position, and the pairs that are marked in it. */
export interface Board extends Position {
  blocking: readonly Pair[];
  /** Among those that block. */
  dominated?: readonly Pair[];
  /** The better offer that someone has just settled in spite of. */
  passedOver?: Pair | undefined;
  refused?: readonly Pair[];
  selected: readonly Pair[];
  /** What they are, unless the reader selected them. */
  selectedAs?: string;
  /** With it, the names in the lists are buttons. */
  select?: ((pair: Pair) => void) | undefined;
  /** For a click on a dashed line, if that does more than select. */
  marry?: ((pair: Pair) => void) | undefined;
}

export function blockingIn({ candidates }: Explanation): Pair[] {
  return candidates.map(({ pair }) => pair);
}

export function couplesIn(partners: Partners): Pair[] {
  return [...partners.entries()].filter(([, second]) => second !== nobody);
}

/** The marriage with this pair joined or, if it is a couple, parted. */
export function toggled(partners: Partners, [first, second]: Pair): Partners {
  const changed = partners.map((partner) => (partner === second ? nobody : partner));
  if (partners[first] !== second) changed[first] = second;
  return changed;
}

function lists(board: Board, side: SideIndex): TemplateResult {
  const { instance, explanation, blocking, refused = [], selected, select } = board;
  const partners = bothWays(instance, explanation.partners)[side];
  const entry = (person: number, other: number, place: number): TemplateResult => {
    const pair: Pair = side === 0 ? [person, other] : [other, person];
    const state =
      (partners[person] === other && "partner") ||
      (hasPair(blocking, pair) && "blocking") ||
      (hasPair(refused, pair) && "refused") ||
      (isAcceptable(instance, ...pair) ? "" : "unreturned");
    const name = mention(instance, opposite(side), other);
    const label = [name, `choice ${place} of ${mention(instance, side, person)}`, state]
      .filter(Boolean)
      .join(", ");
    const isSelected = hasPair(selected, pair);
    const look = `entry ${state} ${isSelected ? "selected" : ""}`;
    return select
      ? html`<button class=${look} aria-label=${label} aria-pressed=${isSelected} @click=${() => select(pair)}>${name}</button>`
      : html`<span class=${look} role="img" aria-label=${label}>${name}</span>`;
  };
  const { label, names } = instance.sides[side];
  return html`<div class="lists" role="group" aria-label="Lists of the ${label}">
    <p class="muted">${label}: best first</p>
    <ul>${names.map(
      (_, person) => html`<li class=${partners[person] === nobody ? "single" : ""}>
        <b>${mention(instance, side, person)}</b>
        <span class="entries">${tiesOf(instance, side, person).map(
          (tie, at) =>
            html`<span class=${tie.length > 1 ? "tie" : ""}>${tie.map((other) => entry(person, other, at + 1))}</span>`,
        )}</span>
      </li>`,
    )}</ul>
  </div>`;
}

/** The lists say all that this does, so it is hidden from a screen reader. */
function links(board: Board): TemplateResult {
  const { instance, explanation, blocking, dominated = [], selected, marry = board.select } = board;
  const y = (side: SideIndex, person: number): string =>
    `${(100 * (person + 0.5)) / sizeOf(instance, side)}%`;
  const lookOfOffer = (pair: Pair): string =>
    `offer ${hasPair(dominated, pair) ? "dominated" : ""} ${isSamePair(board.passedOver, pair) ? "passed-over" : ""}`;
  // Keyed, so that only a new line is drawn in.
  const lines = (
    pairs: readonly Pair[],
    look: (pair: Pair) => string,
    act?: (pair: Pair) => void,
  ): unknown =>
    repeat(
      pairs,
      String,
      (
        pair,
      ) => svg`<line class=${look(pair)} x1="0" y1=${y(0, pair[0])} x2="100%" y2=${y(1, pair[1])}
      @click=${() => act?.(pair)}></line>`,
    );
  const dots = bothWays(instance, explanation.partners).flatMap((partners, side) =>
    [...partners].map(
      (partner, person) =>
        svg`<circle class=${partner === nobody ? "single" : ""} cx=${side ? "100%" : 0} cy=${y(side as SideIndex, person)} r="0.33em"></circle>`,
    ),
  );
  return html`<div class="links" aria-hidden="true"><svg>
    ${lines(selected, () => "halo")}
    ${lines(blocking, lookOfOffer)}
    ${lines(couplesIn(explanation.partners), () => "couple")}
    ${lines(marry ? blocking : [], () => "handle", marry)} ${dots}
  </svg></div>`;
}

function everyList(instance: Instance): { side: SideIndex; person: number; ties: number[][] }[] {
  return bothSides.flatMap((side) =>
    instance.sides[side].names.map((_, person) => ({
      side,
      person,
      ties: tiesOf(instance, side, person),
    })),
  );
}

/** By the longest, in characters. Short lists can be drawn large, and wide ones need the whole figure. */
function lengthOfLists(instance: Instance): "short" | "" | "wide" {
  const lengths = everyList(instance).map(({ side, person, ties }) => {
    const names = ties.flat().map((other) => mention(instance, opposite(side), other));
    return [mention(instance, side, person), ...names].join("  ").length;
  });
  const longest = Math.max(...lengths);
  if (longest > 29) return "wide";
  return longest <= 21 && largerSide(instance) <= 3 ? "short" : "";
}

/** Only the marks that this board can have. */
function key(board: Board): TemplateResult {
  const { instance, blocking, dominated, refused, selected, selectedAs } = board;
  const all = everyList(instance);
  const hasTies = all.some(({ ties }) => ties.some((tie) => tie.length > 1));
  const hasUnreturned = all.some(({ side, person, ties }) =>
    ties
      .flat()
      .some(
        (other) =>
          !(side === 0
            ? isAcceptable(instance, person, other)
            : isAcceptable(instance, other, person)),
      ),
  );
  const marks = [
    { mark: "━", colour: "var(--algorithm)", text: "couple" },
    { mark: "○", colour: "var(--ink)", text: "single" },
    blocking.length > 0 && { mark: "╍", colour: "var(--blocking)", text: "blocking pair" },
    dominated?.length && {
      mark: "┈",
      colour: "var(--blocking)",
      text: "dominated: someone would settle",
    },
    selectedAs && selected.length > 0 && { mark: "▬", colour: "var(--border)", text: selectedAs },
    refused && { mark: "✕", colour: "var(--blocking)", text: "turned away" },
    hasTies && { mark: "▢", colour: "inherit", text: "in one box: liked equally" },
    hasUnreturned && { mark: "⊘", colour: "inherit", text: "struck out: not listed back" },
  ];
  return legend(marks.flatMap((mark) => mark || []));
}

export function boardOf(board: Board): TemplateResult {
  return html`<div class="board ${lengthOfLists(board.instance)}">${lists(board, 0)} ${links(board)} ${lists(board, 1)}</div>
    ${key(board)}`;
}
