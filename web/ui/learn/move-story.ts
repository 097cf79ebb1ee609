import { html, nothing, type TemplateResult } from "lit";
import { bothSides, nobody, opposite } from "../../engine/instance.js";
import type { FollowedMove } from "../../engine/lesson-views.js";
import type { Instance, SideIndex } from "../../engine/types.js";
import { counted, mention } from "../../formats/wording.js";
import { pairName } from "./pair-story.js";

const mostOffersShown = 8;

export function isDominated({ movers }: FollowedMove): boolean {
  return movers.some(({ passedOver }) => passedOver > 0);
}

function namesOn(instance: Instance, { pair }: FollowedMove, sides: SideIndex[]): string {
  return sides.map((side) => mention(instance, side, pair[side])).join(" and ");
}

export function moveHeadline(instance: Instance, move: FollowedMove): TemplateResult {
  const both = pairName(instance, move.pair);
  const settlers = bothSides.filter((side) => move.movers[side].passedOver > 0);
  if (settlers.length === 0) {
    return html`<b>Undominated.</b> ${both} marry, and neither has a better offer.`;
  }
  const who = settlers.length > 1 ? "both have" : `${namesOn(instance, move, settlers)} has`;
  return html`<b class="error">▲ Dominated.</b> ${both} marry, though ${who} a better offer.`;
}

/** One mover's offers, best first: those passed over, the one taken, and the rest. */
export function offersOf(instance: Instance, move: FollowedMove, side: SideIndex): TemplateResult {
  const { offers, passedOver, former } = move.movers[side];
  const name = (other: number): string => mention(instance, opposite(side), other);
  const taken = move.pair[opposite(side)];
  const better = offers.slice(0, passedOver);
  const rest = offers.slice(passedOver).filter((other) => other !== taken);
  const shown = rest.slice(0, Math.max(0, mostOffersShown - passedOver - 1));
  const chip = (look: string, meaning: string) => (other: number) =>
    html`<span class="entry ${look}" role="img" aria-label="${name(other)}, ${meaning}">${name(other)}</span>`;
  return html`<li>
    <p><b>${namesOn(instance, move, [side])}</b>
      <span class="muted">${former === nobody ? "was single" : `had ${name(former)}`}</span></p>
    <span class="entries">
      ${better.map(chip("blocking", "passed over"))} ${chip("partner", "taken")(taken)}
      ${shown.map(chip("muted", "no better"))}
      ${rest.length > shown.length ? html`<span class="small muted">+${rest.length - shown.length}</span>` : nothing}
    </span>
  </li>`;
}

/** What the move does to the blocking pairs. */
export function ledgerOf(instance: Instance, move: FollowedMove): string {
  const { movers, removed, made } = move;
  const left = bothSides.flatMap((side) =>
    movers[side].former === nobody ? [] : mention(instance, opposite(side), movers[side].former),
  );
  const ended = `It ends ${counted(removed, "blocking pair")}`;
  if (left.length === 0) return `${ended}, and leaves nobody single.`;
  const broken = left.length > 1 ? "breaks two couples" : "breaks a couple";
  return `${ended}, but ${broken}: ${left.join(" and ")}, now single, ${left.length > 1 ? "make" : "makes"} ${counted(made, "new one")}.`;
}

/** How the couple ends, given the move that ends it. */
export function fateOf(instance: Instance, move: FollowedMove, end: FollowedMove): string {
  const side = end.pair[0] === move.pair[0] ? 0 : 1;
  const { offers, passedOver } = move.movers[side];
  const lure = end.pair[opposite(side)];
  const wasPassedOver = offers.slice(0, passedOver).includes(lure);
  return `Then ${namesOn(instance, move, [side])} leaves for ${mention(instance, opposite(side), lure)}, ${wasPassedOver ? "an offer passed over here" : "a new offer"}.`;
}
